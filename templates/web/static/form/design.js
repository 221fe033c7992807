// "Choose bars", offered only for a member that design takes.

import { guarded, runTask } from "../actions.js";
import { $, call, element, notify, words } from "../common.js";
import { keyOf } from "../checks.js";
import { change, filled, member, requestAlone, state, subscribe } from "../store.js";
import { dropCopies } from "./copies.js";
import { button } from "./inputs.js";
import { Place, isEmpty } from "./place.js";
import { typeOf } from "./schema.js";
import { acceptZones, hasLeftZones } from "./zones.js";

const PAUSE = 300; // ms after the last key
const CAGE = ["bottom", "top", "sides", "stirrups"];

// Design leaves a plate's given bars as they are, so to be chosen anew they go first.
function withoutBars(entry) {
  const plate = Place.root(structuredClone(entry), "");
  dropCopies(plate);
  for (const key of ["bottom", "top", "zones"]) plate.inner(key).drop();
  for (const part of [...plate.inner("columns").items, ...plate.inner("loads").items, plate.at("plan.columns")]) part.inner("links").drop();
  for (const beam of [...plate.inner("beams").items, plate.at("plan.beams")]) CAGE.forEach((key) => beam.inner(key).drop());
  return plate.value;
}

function asking(anew) {
  const body = requestAlone();
  if (anew && typeOf(member()) === "plate") body.job.members = [filled(withoutBars(member()))];
  // Those of other spans may not even fit on the member.
  else if (hasLeftZones(member())) delete body.job.members[0].zones;
  return body;
}

// Other members can be worked on meanwhile: the bars go to the one that still has these inputs.
async function choose(anew) {
  const [asked, mark] = [keyOf(state.member), member().id];
  const place = () => state.job?.members.findIndex((_, index) => keyOf(index) === asked) ?? -1;
  const done = await runTask("design", asking(anew), () => place() >= 0, "design");
  if (!done) return;
  if (done.entry) {
    acceptZones(done.entry);
    change((job) => (job.members[place()] = done.entry));
  }
  notify(element("div", { className: "marked-notice" }, element("b", {}, mark), element("div", { innerHTML: done.html })), !done.entry);
}

const main = $("#design");
main.onclick = guarded(() => choose(true));
export const addToGiven = button(
  words.design_more,
  words.design_more,
  guarded(() => choose(false)),
  "link",
);
addToGiven.title = words.design_more_hint;

let timer;
let turn = 0;

async function offer() {
  const mine = ++turn;
  const { offered } = await call("/form/design", asking(true)).catch(() => ({}));
  if (mine !== turn) return;
  main.hidden = !offered;
  addToGiven.hidden = !offered || typeOf(member()) !== "plate" || isEmpty([member().bottom, member().top]);
}

subscribe((what) => {
  if (!["job", "edit", "member"].includes(what)) return;
  turn++;
  clearTimeout(timer);
  if (what === "member") main.hidden = addToGiven.hidden = true;
  if (state.job) timer = setTimeout(offer, what === "edit" ? PAUSE : 0);
});
