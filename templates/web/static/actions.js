// What a click may do: wait for the kept files, run a long job under the page's progress bar, and say why it was refused.

import { $, $$, Refusal, Runner, notify, showProgress, words } from "./common.js";
import { request, restored, state } from "./store.js";

const runner = new Runner();
$("#busy button").onclick = () => {
  runner.cancel();
  showProgress($("#busy"));
};

// An answer to inputs that have changed since must not be shown as theirs. A file is of the inputs at the click: `anyway`.
export async function runTask(kind, more = {}, anyway = false) {
  const inputs = () => JSON.stringify([state.job, state.member, state.audit, state.options]);
  const asked = inputs();
  try {
    const done = await runner.run(kind, request(more), (progress) => showProgress($("#busy"), progress));
    if (done && !anyway && asked !== inputs()) throw new Refusal([{ text: words.changed_meanwhile }]);
    return done;
  } finally {
    if (!runner.current) showProgress($("#busy"));
  }
}

export const guarded = (action) => async (event) => {
  const target = event.currentTarget;
  if (event.type !== "input") notify("");
  try {
    await restored;
    await action(target, event);
  } catch (error) {
    const nameless = error.errors?.map((one) => (one.file === "job.yaml" ? { key: one.key, text: one.text } : one));
    notify(nameless && target.id !== "open" ? new Refusal(nameless).message : error.message, true);
  } finally {
    if (target.type === "file") target.value = "";
  }
};

export function on(selector, type, action) {
  for (const target of $$(selector)) target.addEventListener(type, guarded(action));
}
