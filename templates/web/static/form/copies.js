// Design gives links to one column of a grid by copying the typical column to its crossing.
// Such a copy must not outlive its links, its axes or the typical column's sizes.

import { announce, member, type } from "../store.js";
import { Place } from "./place.js";
import { millimetres } from "./units.js";

const OWN = ["at", "on_axes", "links"];

function sizesOf(column) {
  const shared = Object.entries(column).filter(([key, value]) => value && !OWN.includes(key));
  return String(shared.map(([key, value]) => [key, Math.round(millimetres(value)) || value]).toSorted());
}

// Returns whether there were any.
export function dropCopies(plate) {
  const columns = plate.inner("columns").items.map(({ value }) => value);
  const typical = columns.find((column) => column?.on_axes === "true");
  if (!typical) return false;
  const onAxis = (axis, at) => plate.at(`axes.${axis}`).items.some(({ value }) => Math.abs(millimetres(value) - millimetres(at)) < 1);
  const isCopy = (column) =>
    column?.links && onAxis("x", column.at?.[0]) && onAxis("y", column.at?.[1]) && sizesOf(column) === sizesOf(typical);
  // Only those after the typical one, as design adds them: the row that is being typed keeps its place.
  const kept = columns.filter((column, index) => index <= columns.indexOf(typical) || !isCopy(column));
  if (kept.length < columns.length) plate.inner("columns").put(kept);
  return kept.length < columns.length;
}

// An edit of the axes or of the typical column. If rows go, the form is drawn anew with the field as it was being typed.
export function typeOverCopies(place, edit) {
  const { value } = document.getElementsByName(place.path)[0];
  let dropped;
  type(place.path, () => {
    dropped = dropCopies(Place.root(member(), ""));
    edit();
  });
  if (!dropped) return;
  announce("job");
  document.getElementsByName(place.path)[0].value = value;
}
