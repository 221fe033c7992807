// The plan of the floor on show, as the server reads it from the member's keys.

import { call, notify } from "./common.js";
import { typeOf } from "./form/schema.js";
import { member, requestAlone, state, subscribe } from "./store.js";

export const isFloor = () => typeOf(member()) === "plate";
// `plan` is null while there is none to draw. `current` says that it is of the inputs as they are now.
export const floor = { plan: null, current: false, member: null };
const listeners = [];
export const onPlan = (listener) => listeners.push(listener);
let turn = 0;
let timer;

function tell(changes) {
  Object.assign(floor, changes);
  for (const listener of listeners) listener();
}

async function read(mine) {
  const plan = await call("/plan", requestAlone());
  if (mine === turn) tell({ plan: plan.outline ? plan : null, current: true });
}

subscribe((what) => {
  if (what === "result" || what === "tab") return;
  const mine = ++turn;
  clearTimeout(timer);
  tell({ current: false, member: state.member, plan: isFloor() && floor.member === state.member ? floor.plan : null });
  if (isFloor()) timer = setTimeout(() => read(mine).catch((error) => notify(error.message, true)), what === "edit" ? 120 : 0);
});
