// The greatest live load that the member on show carries.

import { on, runTask } from "./actions.js";
import { $ } from "./common.js";
import { typeOf } from "./form/schema.js";
import { changeMember, member, requestAlone, subscribe } from "./store.js";

const RATABLE = ["slab", "beam", "plate", "waffle"];

on("#capacity", "click", async () => {
  const done = await runTask("capacity", requestAlone());
  if (!done) return;
  $("#rating-result").innerHTML = done.html;
  $("#rating-in-note").checked = String(member().capacity) === "true";
  $("#rating").showModal();
});
on("#rating-in-note", "change", ({ checked }) => changeMember((one) => (checked ? (one.capacity = "true") : delete one.capacity)));
subscribe(() => ($("#capacity").hidden = !RATABLE.includes(typeOf(member()))));
