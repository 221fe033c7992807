// A list of like rows as a table. What its columns do not hold stands under the row.

import { element, words } from "../common.js";
import { member } from "../store.js";
import { fields, itemsOf } from "./fields.js";
import { button, input, unitMenu, watched } from "./inputs.js";
import { isLoad, loadCell, neededBy, selfWeightWarning, settle } from "./loads.js";
import { pasteTools } from "./paste.js";
import { Place, isBare, isEmpty, isKeys, isPair, isWithin, steps } from "./place.js";
import { blank, fieldAt, hintOf, keysOf, labelOf, layout } from "./schema.js";
import { parted, spelled } from "./units.js";

const LONG = 6; // rows. A longer table of the scheme scrolls, and leaves the loads in sight
const isPoint = (shape) => shape.kind === "list" && shape.max === 2 && shape.item.kind === "value";
export const tableOf = ({ item }) => layout.tables[isPoint(item) ? "point" : item.model];

const unfolded = new Map(); // by a row's path, where the user has opened or closed its details
const chosenUnits = new Map(); // by a column's path, while it is empty
export function forgetTables() {
  unfolded.clear();
  chosenUnits.clear();
}

// `cells` are the column's places. A measure of one kind has its unit in the header.
export function column(path, field, cells, owner, usual = field.shape.unit) {
  const label = words[`column.${path}`] ?? labelOf(field);
  const { offered } = field.shape;
  if (!offered || offered.length > 2) return { path, field, label };
  const name = `${owner.path}/${path}`;
  const read = (cell) => isBare(cell.value) && parted(cell.value, offered);
  let unit = cells.map(read).find(Boolean)?.unit ?? chosenUnits.get(name) ?? usual;
  const menu = unitMenu(offered, label, () =>
    owner.edit(() => {
      for (const cell of cells) if (read(cell)?.unit === unit) cell.put(spelled(read(cell).number, menu.value));
      chosenUnits.set(name, (unit = menu.value));
    }, null),
  );
  menu.value = unit;
  return { path, field, label, menu, options: { unit: () => unit, shared: true } };
}

export function header(columns) {
  const cell = ({ path, field, label, menu }) => {
    const made = element("th", { scope: "col", title: field?.entry ? hintOf(field) : "" }, label, menu);
    made.dataset.column = path;
    return made;
  };
  return element("thead", {}, element("tr", {}, ...columns.map(cell), element("td")));
}

export function cell(place, field, label, options) {
  const made = element("td", {}, isBare(place.value) || isPair(place.value) ? input(place, field, label, options) : "…");
  made.dataset.path = place.path;
  return made;
}

export function rowTools(list, index, name) {
  const copy = button(
    "",
    `${words.copy_row}: ${name}`,
    () => list.insert(index + 1, structuredClone(list.items[index]?.value ?? "")),
    "quiet copy",
  );
  const remove = () => list.replace(list.items.map((one) => one.value).toSpliced(index, 1));
  return [copy, button("✕", `${words.remove_row}: ${name}`, remove)];
}

export function table(place, { shape }, label) {
  const spec = tableOf(shape);
  const rows = itemsOf(place, shape);
  const all = spec.columns.map((marked) => {
    const path = marked.replace("?", "");
    if (path === "by_code") return { path, label: words["column.by_code"] };
    const cells = rows.map((row) => row.at(path));
    return {
      ...column(path, fieldAt(shape.item, path), cells, place),
      waits: path !== marked && cells.every((one) => one.value === undefined),
    };
  });
  const columns = all.filter(({ waits }) => !waits);
  const bodies = rows.map((row, index) => body(place, row, index, shape.item, columns, `${label} ${index + 1}`));
  const grid = element("table", { className: "grid", ariaLabel: label }, header(columns), ...bodies);
  grid.dataset.rows = isLoad(shape.item) ? "loads" : "";
  const add = button(`+ ${words.add_row}`, `${words.add}: ${label}`, () => place.insert(rows.length, blank(shape.item)), "link");
  const paste = pasteTools(grid, label, target(place, shape, all, columns));
  const frame = element("div", { className: rows.length > LONG ? "frame scrolls" : "frame" }, grid);
  const under = element("div", { className: "under" }, add, paste);
  return { controls: [frame, under, ...(isLoad(shape.item) ? [selfWeightWarning(place)] : [])], wide: true, tabular: true };
}

// What a paste needs to know of this table, and how its records become rows.
function target(place, shape, all, columns) {
  const isScalar = ({ key, shape: inner }) => ["value", "text"].includes(inner.kind) && !all.some(({ path }) => path === key);
  const others = keysOf(shape.item.model)
    .filter(isScalar)
    .map((field) => ({ path: field.key, field, label: labelOf(field) }));
  const write = (records, from, whole, replaces) => {
    const rows = replaces ? [] : place.items.map((one) => one.value);
    records.forEach((record, n) => {
      const index = Math.min(from + n, rows.length);
      const fresh = whole || !rows[index];
      const row = Place.root(fresh ? (isPoint(shape.item) ? [] : {}) : structuredClone(rows[index]), place.path);
      for (const [path, value] of Object.entries(record)) if (path !== "by_code" && (value || !fresh)) row.at(path).put(value);
      for (const path of Object.keys(record)) level(row, path);
      if (isLoad(shape.item)) settle(row, shape.item, record, fresh ? undefined : (rows[index].value ?? ""));
      if (row.at("at").value || row.at("line").value) row.inner("on_axes").drop();
      rows[index] = row.value;
    });
    place.replace(rows, null);
  };
  return { columns, known: [...all, ...others], count: () => place.items.findLastIndex((one) => !isBlankRow(one, shape)) + 1, write };
}

const isBlankRow = (row, shape) => isEmpty(isKeys(row.value) && tableOf(shape).fresh ? { ...row.value, kind: "" } : row.value);

// A zone's bars lie at the level of the main mesh, unless the row says otherwise.
function level(row, path) {
  const [, layer] = /^((?:bottom|top)\.[xy])\.bars$/.exec(path) ?? [];
  if (!layer) return;
  if (isEmpty([row.at(path).value, row.at(`${layer}.area`).value])) return row.at(layer).value && row.at(layer).put("");
  const keys = layout.alternatives["bars.Row"];
  const main = Place.root(member(), "").at(layer);
  if (keys.some((key) => row.at(layer).inner(key).value)) return;
  for (const key of keys) if (main.inner(key).value) row.at(layer).inner(key).put(main.inner(key).value);
}

function body(list, row, index, shape, columns, name) {
  const made = element("tbody");
  const onAxes = row.inner("on_axes").value === "true";
  const cells = columns.map(({ path, field, label, options }) => {
    if (isLoad(shape)) return loadCell(row, shape, path, `${name}, ${label}`);
    if (onAxes && /^(at|line)\./.test(path) && isEmpty(row.at(path).value)) return element("td", { className: "void" });
    const unplace = () => ["at", "line"].forEach((key) => row.inner(key).drop());
    return cell(
      row.at(path),
      field,
      `${name}, ${label}`,
      path === "on_axes" ? { redraws: true, also: unplace } : { ...options, typical: onAxes, also: () => level(row, path) },
    );
  });
  const tools = element("td", { className: "row-tools" }, ...rowTools(list, index, name));
  made.append(element("tr", {}, ...cells, tools));
  made.dataset.path = row.path;
  if (shape.kind === "keys") tools.prepend(details(made, row, shape, columns, name));
  return made;
}

// Adds the row's other keys to `holder`, and returns the button that shows them.
function details(holder, row, shape, columns, name) {
  const inside = element("div", { className: "fields" });
  const line = element("tr", { className: "details" }, element("td", { colSpan: columns.length + 1 }, inside));
  const toggle = button("⋯", `${words.add_key}: ${name}`, () => {
    unfolded.set(row.path, line.hidden);
    show(line.hidden);
  });
  const shownPaths = [...holder.querySelectorAll("td[data-path]")].map(({ dataset }) => dataset.path);
  const isCovered = (place) => {
    if (isPair(place.value)) return false; // a cell shows one language
    if (!isBare(place.value)) return Object.keys(place.value).every((key) => isCovered(place.inner(steps(key)[0])));
    return shownPaths.some((path) => path === place.path || (!place.value && isWithin(path, place.path)));
  };
  const hidden = keysOf(shape.model)
    .map(({ key }) => key)
    .filter((key) => isCovered(row.inner(key)));
  const hasMore = Object.keys(isKeys(row.value) ? row.value : {}).some(
    (key) => !hidden.includes(key) && !isPair(row.value[key]) && row.value[key] !== "",
  );
  let needed;
  function show(open) {
    line.hidden = !open;
    toggle.ariaExpanded = String(open);
    inside.replaceChildren(...(open ? fields(row, shape.model, name, { hidden, needed }) : []));
  }
  toggle.classList.toggle("marked", hasMore);
  holder.append(
    watched(line, () => {
      const now = isLoad(shape) ? neededBy(row, shape) : [];
      if (String(now) === String(needed) || line.contains(document.activeElement)) return;
      needed = now;
      show(needed.length > 0 || (unfolded.get(row.path) ?? (hasMore && !layout.tables[shape.model].folded)));
    }),
  );
  return toggle;
}

export const unfold = (row) => unfolded.set(row.path, true);
