// What every part of the page uses: its settings and words, elements, and calls to the server.

export const settings = JSON.parse(document.getElementById("settings").textContent);
export const words = settings.words;
export const worded = (key, values) => words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
export const $ = (selector) => document.querySelector(selector);
export const $$ = (selector) => [...document.querySelectorAll(selector)];

// Strings among the children become text, never markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export class Refusal extends Error {
  constructor(errors) {
    super(errors.map((error) => [error.file, error.line, error.key, error.text].filter(Boolean).join(": ")).join("\n"));
    this.errors = errors;
  }
}

export async function call(path, body, method = body ? "POST" : "GET") {
  const options = { method, headers: { "Content-Type": "application/json" }, body: body && JSON.stringify(body) };
  const response = await fetch(`${path}?lang=${settings.lang}`, options).catch(() => {
    throw new Refusal([{ text: words.no_server, code: "away" }]);
  });
  const answer = await response.json().catch(() => ({ errors: [{ text: words.failed }] }));
  if (answer.errors) throw new Refusal(answer.errors);
  return answer;
}

export function notify(content, bad = false) {
  const notice = $("#notice");
  notice.hidden = !content;
  notice.className = bad ? "bad" : "";
  const close = element("button", { className: "quiet", ariaLabel: words.close, onclick: () => notify("") }, "×");
  notice.replaceChildren(element("div", {}, content), close);
}

export const stem = (name) => name.replace(/\.\w+$/, "");

export function encoded(file) {
  if (file.size > settings.maxUpload) throw new Refusal([{ file: file.name, text: words.too_large }]);
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onerror: reject });
    reader.onload = () => resolve({ name: file.name, content: reader.result.split("base64,").pop().replace("data:", "") });
    reader.readAsDataURL(file);
  });
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// `progress` has a name and the share done, if that is known. With none, the bar is hidden.
export function showProgress(bar, progress) {
  bar.hidden = !progress;
  if (!progress) return;
  bar.querySelector("span").textContent = progress.name;
  if (progress.share >= 0) bar.querySelector("progress").value = progress.share;
  else bar.querySelector("progress").removeAttribute("value");
}

// A long job on the server. Starting another cancels the first.
export class Runner {
  constructor() {
    addEventListener("pagehide", () => this.cancel());
  }

  cancel() {
    if (this.current?.task) fetch(`/tasks/${this.current.task}`, { method: "DELETE", keepalive: true }).catch(() => {});
    this.current = null;
  }

  // Resolves to null if it was cancelled.
  async run(kind, body, report) {
    this.cancel();
    const mine = (this.current = {});
    const name = words[`doing_${kind}`] ?? words.doing_run;
    try {
      report({ name });
      mine.task = (await call(`/tasks/${kind}`, body)).task;
      if (this.current !== mine) await call(`/tasks/${mine.task}`, null, "DELETE");
      while (this.current === mine) {
        const state = await call(`/tasks/${mine.task}`);
        if (this.current !== mine) break;
        if (state.done) return { ...state, task: mine.task };
        report({ ...state, name: state.name || name });
      }
    } catch (error) {
      if (this.current === mine) throw error;
    } finally {
      if (this.current === mine) this.current = null;
    }
    return null;
  }
}
