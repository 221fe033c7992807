// Checks each member once for each state of its inputs: the one on show first, the others in the background.

import { Runner, call, settings, words } from "./common.js";
import { reworded } from "./form/faults.js";
import { isKeys } from "./form/place.js";
import { announce, fromShelf, requestAlone, state, subscribe, toShelf } from "./store.js";

const KEPT = 60; // results, besides those of the present members
const PAUSE = { quick: 150, long: 700 }; // ms after the last key, before the formulas and before a long run
const results = new Map();
const runner = new Runner();
let keys = []; // of each member's inputs
let running; // the result that the long run is for
let asking = false;
let timers = [];
let typing = false;

// The title page has no bearing on a check.
function inputsOf(index) {
  const body = requestAlone(index);
  delete body.job.project;
  return body;
}

export function keyOf(index) {
  const { job, files } = inputsOf(index);
  const sorted = (_, value) =>
    isKeys(value)
      ? Object.fromEntries(
          Object.keys(value)
            .toSorted()
            .map((key) => [key, value[key]]),
        )
      : value;
  const text = JSON.stringify(job, sorted);
  const named = Object.keys(files).filter((name) => text.includes(name) || (job.rules && /\.ya?ml$/i.test(name)));
  return JSON.stringify([settings.run, text, named.map((name) => digest(files[name]))]);
}

const digests = new Map();
function digest(content) {
  if (!digests.has(content)) {
    let hash = 0;
    for (let index = 0; index < content.length; index++) hash = (Math.imul(hash, 31) + content.charCodeAt(index)) | 0;
    digests.set(content, `${content.length} ${hash}`);
  }
  return digests.get(content);
}

// Finished results outlive a reload, for as long as this run of the server lasts. One in the other language is worded anew.
const recalled = fromShelf("results").then((kept) => {
  for (const [key, result] of kept ?? []) {
    const recall = result.lang === settings.lang ? result : { status: "waiting", foreign: result.answer };
    if (results.get(key)?.status !== "done") results.set(key, recall);
  }
});
const keepResults = () =>
  toShelf(
    "results",
    [...results].filter(([key, { status }]) => status === "done" && keys.includes(key)),
  );

// `status` is waiting, queued (for its long run), running, stopped, done or refused. `answer` is the server's last.
export function resultOf(index = state.member) {
  if (!results.has(keys[index])) results.set(keys[index], { status: "waiting" });
  return results.get(keys[index]);
}

export const isAway = (index) => resultOf(index).errors?.[0].code === "away";

function update(result, changes) {
  Object.assign(result, changes);
  if (result.status === "done") keepResults();
  announce("result");
}

const answered = (result, answer) => update(result, { answer, lang: settings.lang, status: answer.more ? "queued" : "done" });
const refused = (result, error, { job }) =>
  update(result, { status: "refused", answer: null, errors: reworded(error.errors ?? [{ text: words.failed }], job.members?.[0] ?? {}) });
const first = (status) => [state.member, ...keys.keys()].find((index) => keys[index] && resultOf(index).status === status);

async function askNext() {
  await recalled;
  const index = first("waiting");
  if (asking) return;
  if (index === undefined) return announce("result");
  asking = true;
  const [result, inputs] = [resultOf(index), inputsOf(index)];
  try {
    const translated = result.foreign && (await call(`/result/${result.foreign.result}`).catch(() => null));
    answered(result, translated ?? (await call("/check", inputs)));
  } catch (error) {
    refused(result, error, inputs);
  }
  asking = false;
  askNext();
  runNext();
}

async function runNext() {
  const index = first("queued");
  if (typing || index === undefined || (running && index !== state.member)) return;
  if (running) running.status = "queued";
  const result = (running = resultOf(index));
  const inputs = inputsOf(index);
  const { more } = result.answer;
  const report = (progress) => update(result, { status: "running", progress });
  try {
    const answer = await runner.run(more === true ? "run" : more, inputs, report);
    if (!answer) return;
    answered(result, answer);
  } catch (error) {
    refused(result, error, inputs);
  }
  running = null;
  runNext();
}

function halt(status) {
  runner.cancel();
  running.status = status;
  running = null;
}

export function stop() {
  if (running) halt("stopped");
  announce("result");
  runNext();
}

// Checks again a member whose run was stopped, or whose result the server no longer holds.
export function resume(index = state.member) {
  if (running === resultOf(index)) halt("stopped");
  results.delete(keys[index]);
  announce("result");
  askNext();
}

subscribe((what) => {
  if (what === "result" || what === "tab") return;
  keys = state.job?.members.map((_, index) => keyOf(index)) ?? [];
  if (running && !keys.some((key) => results.get(key) === running)) halt("queued");
  const others = [...results.keys()].filter((key) => !keys.includes(key));
  for (const key of others.slice(0, -KEPT)) results.delete(key);
  // A refusal may have come from a server that was away.
  if (what === "job") for (const [key, { status }] of results) if (status === "refused") results.delete(key);
  timers.forEach(clearTimeout);
  typing = what === "edit";
  const rested = () => {
    typing = false;
    runNext();
  };
  timers = [setTimeout(askNext, typing ? PAUSE.quick : 0), setTimeout(rested, typing ? PAUSE.long : 0)];
});
