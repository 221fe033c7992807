// Combinations of forces as a table: a row for each kind of forces of each combination.

import { Refusal, element, words, worded } from "../common.js";
import { member } from "../store.js";
import { fields, itemsOf } from "./fields.js";
import { button } from "./inputs.js";
import { pasteTools } from "./paste.js";
import { Place, isEmpty, isKeys } from "./place.js";
import { fieldOf, hintOf, keysOf, labelOf, layout, typeOf } from "./schema.js";
import { cell, column, header, rowTools } from "./table.js";

export const isForces = ({ key, shape }) => key === "forces" && Boolean(fieldOf((shape.item ?? shape).model, "design"));

const LONG = "design_long"; // a pasted table may have these in columns of their own
const keysIn = (place) => Object.keys(isKeys(place.value) ? place.value : {});

export function forcesTable(place, shape, label) {
  const many = shape.kind === "list";
  const { model } = many ? shape.item : shape;
  const combinations = many ? itemsOf(place, shape) : [place];
  const sets = keysOf(model).filter((field) => field.shape.kind === "keys");
  const forces = keysOf(sets[0].shape.model);
  const perMetre = member().element === "wall";
  const all = forces.map((field) => {
    const cells = combinations.flatMap((one) => sets.map(({ key }) => one.inner(key).inner(field.key)));
    const usual = layout.forces[perMetre ? "wall" : typeOf(member())]?.includes(field.key) ?? true;
    const unit = perMetre ? field.shape.units.at(-1) : field.shape.unit;
    return { ...column(field.key, field, cells, place, unit), waits: !usual && cells.every(({ value }) => value === undefined) };
  });
  const named = many ? [{ path: "name", field: fieldOf(model, "name"), label: words.add_combination }] : [];
  const setField = { key: "set", shape: { choices: sets.map(({ key }) => key) }, names: sets.map(labelOf) };
  const set = { path: "set", field: setField, label: words["column.set"] };
  const shown = all.filter(({ waits }) => !waits);
  const width = named.length + shown.length + 2;

  const bodies = combinations.map((one, index) => {
    const name = many ? `${label} ${index + 1}` : label;
    const rows = sets.filter(({ key }, n) => combinations.length === 1 || n === 0 || one.inner(key).value !== undefined);
    const lines = rows.map((kind) => {
      const cells = shown.map(({ path, field, label: force, options }) =>
        cell(one.inner(kind.key).inner(path), field, `${name}, ${labelOf(kind)}, ${force}`, options),
      );
      const line = element("tr", {}, element("th", { scope: "row" }, labelOf(kind)), ...cells);
      line.dataset.path = one.inner(kind.key).path;
      return line;
    });
    const rowSpan = lines.length;
    const tools = element("td", { className: "row-tools", rowSpan });
    if (many) {
      lines[0].prepend(Object.assign(cell(one.inner("name"), named[0].field, `${name}, ${labelOf(named[0].field)}`), { rowSpan }));
      const complete = () => one.edit(() => sets.forEach(({ key }) => one.inner(key).put(one.inner(key).value ?? "")));
      if (rows.length < sets.length) tools.append(button("⋯", `${words["column.set"]}: ${name}`, complete));
      tools.append(...rowTools(place, index, name));
    }
    lines[0].append(tools);
    // Keys that the table has no place for can still be seen and removed.
    const strange = [[one, model], ...sets.map((kind) => [one.inner(kind.key), kind.shape.model])]
      .filter(([holder, inner]) => keysIn(holder).some((key) => !fieldOf(inner, key)))
      .flatMap(([holder, inner]) => fields(holder, inner, name, { hidden: keysOf(inner).map(({ key }) => key) }));
    const made = element("tbody", {}, ...lines, strange.length && element("tr", {}, element("td", { colSpan: width }, ...strange)));
    made.dataset.path = one.path;
    return made;
  });

  const grid = element("table", { className: "grid", ariaLabel: label }, header([...named, set, ...shown]), ...bodies);
  grid.dataset.rows = "forces";
  const add =
    many && button(`+ ${words.add_combination}`, `${words.add}: ${label}`, () => place.insert(combinations.length, { design: "" }), "link");
  const first = many && !combinations.length ? place.inner(0) : combinations[0];
  const more = all
    .filter(({ waits }) => waits)
    .map(({ path, label: force }) =>
      button(`+ ${force}`, `${words.add}: ${force}`, () => first.inner("design").inner(path).replace(""), "link"),
    );
  const sustained = (one) => ({ ...one, path: `${LONG}.${one.path}`, label: "", title: worded("pasted_sustained", { name: one.label }) });
  const target = {
    columns: [...named, set, ...shown],
    known: [...named, set, ...all, ...all.map(sustained)],
    count: () => place.items.findLastIndex((one) => !isEmpty(one.value)) + 1,
    write: (records, from, whole, replaces, line) => {
      const kept = replaces ? [] : place.items.map((one) => structuredClone(one.value));
      const start = sets.findIndex(({ key }) => line?.dataset.path.endsWith(`.${key}`));
      const rows = (!whole && overwritten(kept, records, from, start, sets)) || spliced(kept, from, gathered(records, setField));
      if (!many && rows.length > 1) throw new Refusal([{ text: words.pasted_one_set }]);
      place.replace(many ? rows : rows[0], null);
    },
  };
  const signs = shown
    .filter(({ field }) => hintOf(field))
    .map(({ field }) => `${labelOf(field)}: ${hintOf(field).replace(/^./, (first) => first.toLowerCase())}.`);
  const under = element("div", { className: "under" }, add, ...more, pasteTools(grid, label, target));
  return { controls: [grid, under, element("div", { className: "hint" }, signs.join(" "))], wide: true, tabular: true };
}

const spliced = (list, from, items) => list.toSpliced(from, items.length, ...items);

// Rows of one name make one combination; so do unnamed rows, until a kind of forces comes again.
function gathered(records, { shape, names }) {
  const combinations = [];
  for (const { name, set, ...forces } of records) {
    const key = set || "design";
    if (!shape.choices.includes(key)) throw new Refusal([{ text: worded("pasted_unknown_set", { name: set, names: names.join(", ") }) }]);
    let one = name ? combinations.findLast((other) => other.name === name) : combinations.at(-1);
    if (!one || key in one) combinations.push((one = name ? { name } : {}));
    for (const [path, value] of Object.entries(forces))
      if (value)
        Place.root(one, "")
          .at(path.includes(".") ? path : `${key}.${path}`)
          .put(value);
    one[key] ??= "";
  }
  return combinations;
}

// Bare figures pasted at a cell fill the rows in sight from there down. Null if they are more: then each is a combination.
function overwritten(combinations, records, from, start, sets) {
  if (!combinations.length) combinations.push({});
  const slots = combinations.flatMap((one, index) =>
    sets.flatMap(({ key }, n) => {
      const inSight = combinations.length === 1 || n === 0 || key in one;
      return inSight && (index > from || (index === from && n >= start)) ? [[one, key]] : [];
    }),
  );
  if (records.length > slots.length) return null;
  records.forEach((record, n) => {
    const [one, key] = slots[n];
    one[key] = { ...(isKeys(one[key]) ? one[key] : {}), ...record };
  });
  return combinations;
}
