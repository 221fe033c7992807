// What is particular to a table of loads: the unit and the table of SP 20 that suit each kind, and where a load stands.

import { element, settings, words, worded } from "../common.js";
import { member } from "../store.js";
import { button, watched } from "./inputs.js";
import { choiceCalled } from "./cells.js";
import { inOwnLanguage, isBare } from "./place.js";
import { fieldOf, folded, layout, typeOf } from "./schema.js";
import { cell } from "./table.js";
import { parted, spelled } from "./units.js";

const { floor, storage, parking } = settings.uses;
const USES = { short: [...floor, ...parking], long: storage };

export const isLoad = (shape) => Boolean(layout.tables[shape.model]?.columns.includes("by_code"));

function usualUnit(row) {
  const alongLine = typeOf(member()) === "beam" || row.path.includes("contour_beam");
  return alongLine && !["snow", "partitions"].includes(row.inner("kind").value) ? "kN/m" : "kPa";
}

// The field of the column "by SP 20", with the choices that the load's kind allows.
function sourceOf(row, shape) {
  const kind = row.inner("kind").value;
  const field = Object.hasOwn(layout.by_code, kind) && fieldOf(shape.model, layout.by_code[kind]);
  return field && (USES[kind] ? { ...field, shape: { ...field.shape, choices: USES[kind] } } : field);
}

// A value takes the place of a tabulated one, and the other way round. Those of stores and car parks may stand together.
function displace(row, typed) {
  const tabulated = [row.inner("region"), ...(floor.includes(row.inner("occupancy").value) ? [row.inner("occupancy")] : [])];
  if (typed === "value" && row.inner("value").value) tabulated.forEach((one) => one.drop());
  else if (tabulated.some((one) => one.key === typed && one.value)) row.inner("value").drop();
}

function dropOtherSources(row, shape) {
  const source = sourceOf(row, shape);
  for (const key of new Set(Object.values(layout.by_code))) {
    if (key !== source?.key || !source.shape.choices.includes(row.inner(key).value)) row.inner(key).drop();
  }
}

// The factor of one kind of load is not that of another. A row that had no kind keeps its own.
function changeKind(row, shape, was) {
  dropOtherSources(row, shape);
  if (was) row.inner("factor").drop();
}

export function loadCell(row, shape, path, label) {
  const field = path === "by_code" ? sourceOf(row, shape) : fieldOf(shape.model, path);
  if (!field) return element("td", { className: "void" });
  const kind = row.inner("kind").value;
  const options = path === "kind" ? { redraws: true, also: () => changeKind(row, shape, kind) } : { also: () => displace(row, field.key) };
  const shown = path === "factor" ? { ...field, shape: { ...field.shape, example: words.by_default } } : field;
  const made = cell(row.inner(field.key), shown, label, { ...options, unit: () => usualUnit(row) });
  const box = path === "value" && made.querySelector("input");
  return box
    ? watched(made, () => (box.placeholder = row.inner("occupancy").value || row.inner("region").value ? words.tabulated : ""))
    : made;
}

// The keys that say where a load of this unit stands.
export function neededBy(row, shape) {
  const { offered } = fieldOf(shape.model, "value").shape;
  const { value } = row.inner("value");
  const unit = isBare(value) && parted(value, offered)?.unit;
  const needed = offered[2].includes(unit) ? ["at"] : offered[1].includes(unit) && !row.inner("edge").value ? ["line"] : [];
  return needed.filter((key) => fieldOf(shape.model, key));
}

// Completes a pasted row. `was` is the value of a row that is pasted into, whose unit a bare number keeps.
export function settle(row, shape, record, was) {
  const { offered } = fieldOf(shape.model, "value").shape;
  if (record.value) row.inner("value").put(spelled(record.value, parted(was, offered)?.unit ?? usualUnit(row)));
  // A table of layers shows the thickness and density that its values came from.
  if (record.value) for (const key of ["thickness", "density"]) row.inner(key).drop();
  if (record.kind && was !== undefined) dropOtherSources(row, shape);
  if (record.by_code) {
    const source = sourceOf(row, shape) || fieldOf(shape.model, "occupancy");
    row.inner(source.key).put(choiceCalled(source, record.by_code));
  }
  if (!record.by_code && !record.occupancy && !record.region) displace(row, "value");
}

function ownWeightPattern() {
  const { words: weight, nouns, slab_names: slab } = layout.own_weight;
  const isBeam = typeOf(member()) === "beam";
  return new RegExp(`^(?:${weight})(?: ?[,(\\d]|$| .*(?:${isBeam ? nouns.beam : nouns.slab}))${isBeam ? "" : `|^(?:${slab})`}`);
}

// Says that a row repeats the self-weight. It is not left out unasked: it may hold more than the member's own weight.
export function selfWeightWarning(loads) {
  const pattern = ownWeightPattern();
  const nameOf = ({ value }) => inOwnLanguage(value?.name);
  const isOwnWeight = (row) => typeof nameOf(row) === "string" && pattern.test(folded(nameOf(row)));
  const found = () => loads.path === "members[0].loads" && !/^(false|no|off|нет)$/i.test(member().self_weight) && loads.items.find(isOwnWeight);
  const text = element("span");
  const made = element("p", { className: "warning" }, text, " ", button(words.remove_row, words.remove_row, () => found().remove(), "link"));
  return watched(made, () => {
    made.hidden = !found();
    if (found()) text.textContent = worded("weight_twice", { name: nameOf(found()) });
  });
}
