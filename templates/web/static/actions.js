// What a click may do: wait for the kept files, run a long job under the page's progress bar, and say why it was refused.

import { $$, Refusal, Runner, notify, showProgress, words } from "./common.js";
import { inJob } from "./form/faults.js";
import { request, restored, state, subscribe, uploads } from "./store.js";

// A task takes the place of the last in its lane, so a download stops no choice of bars.
const lanes = {};
for (const bar of $$("[data-lane]")) {
  const { runner } = (lanes[bar.dataset.lane] = { bar, runner: new Runner() });
  bar.querySelector("button").onclick = () => {
    runner.cancel();
    showProgress(bar);
  };
}

const allInputs = () =>
  JSON.stringify([state.job, state.member, state.audit, state.options, [uploads.table, uploads.calculation].map((one) => one?.name)]);
export const noInputs = () => "";

// An answer to inputs that have changed since must not be shown as theirs. `inputs` gives those that it depends on.
export async function runTask(kind, more = {}, inputs = allInputs, lane = "answer") {
  const { bar, runner } = lanes[lane];
  const [asked, body] = [inputs(), request(more)];
  const done = await runner
    .run(kind, body, (progress) => showProgress(bar, progress))
    .catch((error) => Promise.reject(error.errors ? new Refusal(inJob(error.errors, body.job)) : error))
    .finally(() => runner.current || showProgress(bar));
  if (done && asked !== inputs()) throw new Refusal([{ text: words.changed_meanwhile }]);
  return done;
}

// A notice such as "all the checks pass with these bars" is of the inputs as they were.
subscribe((what) => ["job", "edit"].includes(what) && notify(""));

export const guarded = (action) => async (event) => {
  const target = event.currentTarget;
  if (event.type !== "input") notify("");
  try {
    await restored;
    await action(target, event);
  } catch (error) {
    notify(error.message, true);
  } finally {
    if (target.type === "file") target.value = "";
  }
};

export function on(selector, type, action) {
  for (const target of $$(selector)) target.addEventListener(type, guarded(action));
}
