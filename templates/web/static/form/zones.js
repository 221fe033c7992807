// Zones of bars keep their coordinates when the supports move. The page says so until they are changed or accepted.

import { $ } from "../common.js";
import { keep, member, state, subscribe } from "../store.js";
import { Place, isEmpty } from "./place.js";
import { millimetres } from "./units.js";

const KEPT = 100; // sets of zones

function supportsOf(one) {
  const places = (key) => Place.root(one, "").inner(key).items.map(({ value }) => value?.at ?? value?.line);
  const all = [one.spans, one.axes, ...["columns", "walls", "beams"].map((key) => places(key).filter(Boolean))];
  return JSON.stringify(all, (_, value) => (typeof value === "string" ? Math.round(millimetres(value)) : value));
}

// A beam's zone that names its span or support goes with it.
const isFixed = (zone) => !zone.value?.span && !zone.value?.support && !isEmpty(zone.value);
function zonesOf(one) {
  const fixed = Place.root(one, "").inner("zones").items.filter(isFixed);
  return fixed.length ? JSON.stringify([one.id, fixed.map(({ value }) => value)]) : "";
}

// `state.zoned` holds, for each member's zones, the supports that they were first seen with.
export function acceptZones(one) {
  if (zonesOf(one)) state.zoned[zonesOf(one)] = supportsOf(one);
}

export const hasLeftZones = (one) => (state.zoned[zonesOf(one)] ?? supportsOf(one)) !== supportsOf(one);

function draw() {
  for (const one of state.job?.members ?? []) if (!state.zoned[zonesOf(one)]) acceptZones(one);
  state.zoned = Object.fromEntries(Object.entries(state.zoned).slice(-KEPT));
  keep();
  $("#left-zones").hidden = !state.job || !hasLeftZones(member());
}

$("#left-zones button").onclick = () => {
  acceptZones(member());
  draw();
};
subscribe((what) => ["job", "edit", "member"].includes(what) && draw());
