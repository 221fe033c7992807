// Checks each member once for each state of its inputs: the one on show first, the others in the background.

import { Runner, call, words } from "./common.js";
import { announce, requestAlone, state, subscribe } from "./store.js";

const KEPT = 60; // results, besides those of the present members
const PAUSE = { quick: 150, long: 700 }; // ms after the last key, before the formulas and before a long run
const results = new Map();
const runner = new Runner();
let keys = []; // of each member's inputs
let running; // the result that the long run is for
let asking = false;
let timers = [];
let typing = false;

function keyOf(index) {
  const { job, files } = requestAlone(index);
  return JSON.stringify([{ ...job, project: null }, Object.entries(files).map(([name, content]) => [name, content.length])]);
}

// `status` is waiting, queued (for its long run), running, stopped, done or refused. `answer` is the server's last.
export function resultOf(index = state.member) {
  if (!results.has(keys[index])) results.set(keys[index], { status: "waiting" });
  return results.get(keys[index]);
}

function update(result, changes) {
  Object.assign(result, changes);
  announce("result");
}

const answered = (result, answer) => update(result, { answer, status: answer.more ? "queued" : "done" });
const refused = (result, error) => update(result, { status: "refused", answer: null, errors: error.errors ?? [{ text: words.failed }] });
const first = (status) => [state.member, ...keys.keys()].find((index) => keys[index] && resultOf(index).status === status);

async function askNext() {
  const index = first("waiting");
  if (asking || index === undefined) return;
  asking = true;
  const result = resultOf(index);
  try {
    const answer = await call("/check", requestAlone(index));
    answered(result, answer);
    update(result, { sketch: (await call(`/sketch/${answer.sketch}`)).html });
  } catch (error) {
    refused(result, error);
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
  const { more } = result.answer;
  const report = (progress) => update(result, { status: "running", progress });
  try {
    const answer = await runner.run(more === true ? "run" : more, requestAlone(index), report);
    if (!answer) return;
    answered(result, answer);
  } catch (error) {
    refused(result, error);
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
  // A refusal may be of the project's own fields, or of a server that was away.
  const others = [...results.keys()].filter((key) => !keys.includes(key));
  for (const key of others.slice(0, -KEPT)) results.delete(key);
  if (what !== "member") for (const [key, { status }] of results) if (status === "refused") results.delete(key);
  timers.forEach(clearTimeout);
  typing = what === "edit";
  const rested = () => {
    typing = false;
    runNext();
  };
  timers = [setTimeout(askNext, typing ? PAUSE.quick : 0), setTimeout(rested, typing ? PAUSE.long : 0)];
});
