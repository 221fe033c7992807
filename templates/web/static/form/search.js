// Finds any key of the member or of the project by its label, its hint or one of its choices, and puts it in sight.

import { $, element, settings, words } from "../common.js";
import { member, showTab, state } from "../store.js";
import { itemsOf } from "./fields.js";
import { Place, isBare, isPair } from "./place.js";
import { blank, choiceName, folded, formOf, hintOf, keysOf, labelOf, modelOf } from "./schema.js";
import { unfold } from "./table.js";

const MOST = 12;
const ENDING = /(?<=\p{L}{4})(ая|ое|ые|ый|ой|ий|ия|ие|[аеиоуыьяs])$/u;
const box = $("#search");
const list = $("#found");
let found = [];
let current = 0;

// Every key below a place, with the way to it. Of a list, the last item stands for all.
function* entries(place, model, trail = []) {
  for (const field of keysOf(model)) {
    if (!trail.length && ["id", "type", "format", "members"].includes(field.key)) continue;
    let inner = place.inner(field.key);
    let shape = formOf(field.shape, inner.value);
    const entry = { place: inner, field, trail };
    yield entry;
    if (shape.kind === "list") [inner, shape] = [itemsOf(inner, shape).at(-1) ?? inner.inner(0), shape.item];
    if (shape.kind === "keys") yield* entries(inner, shape.model, [...trail, { place: inner, field, short: shape.short }]);
  }
}

function matches(query) {
  const stems = folded(query)
    .split(" ")
    .map((word) => word.replace(ENDING, ""));
  const all = [
    ...entries(Place.root(member(), "members[0]"), modelOf(member())),
    ...entries(Place.root(state.job, ""), settings.schema.head),
  ];
  const scored = all.map((entry) => {
    const { field, trail } = entry;
    const own = `${labelOf(field)} ${field.key}`;
    const named = `${own} ${trail.map((step) => labelOf(step.field)).join(" ")}`;
    const choices = (field.shape.choices ?? []).map((choice) => choiceName(field.key, choice)).join(" ");
    const has = (text, test = "every") => stems[test]((stem) => folded(text).includes(stem));
    const rank = [has(own), has(named) && has(own, "some"), has(`${own} ${hintOf(field)} ${choices}`)].indexOf(true);
    return { ...entry, rank };
  });
  return scored.filter(({ rank }) => rank >= 0).toSorted((one, other) => one.rank - other.rank || one.trail.length - other.trail.length);
}

function reveal({ place, field, trail }) {
  box.value = "";
  show([]);
  if (!place.path.startsWith("members[")) showTab("project");
  place.edit(() => {
    for (const step of trail) {
      const { value } = step.place;
      if (step.short && (isBare(value) || isPair(value))) step.place.put({ [step.short]: value ?? "" });
      unfold(step.place);
    }
    if (!place.value || place.value.length === 0) place.put(blank(field.shape));
  });
}

function show(matching, index = 0) {
  [found, current] = [matching, index];
  const options = found.map((entry, n) => {
    const where = entry.trail.map((step) => labelOf(step.field)).join(" › ");
    const hint = [where, hintOf(entry.field)].filter(Boolean).join(". ");
    const option = element(
      "li",
      { id: `found-${n}`, role: "option", ariaSelected: String(n === current) },
      labelOf(entry.field),
      element("small", {}, hint),
    );
    // Not a click, which would come after the box has lost the focus.
    option.onmousedown = (event) => {
      event.preventDefault();
      reveal(entry);
    };
    return option;
  });
  list.replaceChildren(...(options.length ? options : [element("li", { className: "hint" }, words.nothing_found)]));
  list.hidden = !box.value.trim();
  box.ariaExpanded = String(!list.hidden);
  box.setAttribute("aria-activedescendant", found.length ? `found-${current}` : "");
  options[current]?.scrollIntoView({ block: "nearest" });
}

box.oninput = box.onfocus = () => show(box.value.trim() ? matches(box.value).slice(0, MOST) : []);
box.onblur = () => (list.hidden = true);
box.onkeydown = (event) => {
  const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
  if (!found.length || (step === undefined && event.key !== "Enter")) return;
  event.preventDefault();
  if (step === undefined) reveal(found[current]);
  else show(found, (current + step) % found.length);
};
