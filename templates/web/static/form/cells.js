// Reads cells copied from a spreadsheet as the records of a table.

import { Refusal, words } from "../common.js";
import { choiceName, folded, layout } from "./schema.js";
import { isNumber, spelled, startsWithNumber, unitCalled } from "./units.js";

const TOTAL = /^(итого|всего|сумма|total|sum)(?!\p{L})/u;
const TOTAL_OF_PERMANENT = /^\S+ (постоянн\p{L}+|permanent|dead)( нагруз\p{L}+| loads?)?:?$/u;
const DESIGN = /расч|design/i;
const ROW_NUMBER = /^(№|#|no\.?$|n п)/;
const FLAGS = { true: /^(да|yes|true|истина|1|\+)$/, false: /^(нет|no|false|ложь|0)$/ };

// A spreadsheet puts quotes round a cell that has a line break.
function cellsOf(text) {
  const mark = text.includes("\t") || !text.includes(";") ? "\t" : ";";
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${mark}\\n]*))(${mark}|\\n|$)`, "g");
  const rows = [[]];
  for (const [, quoted, bare, end] of text.replace(/\r\n?/g, "\n").matchAll(cell)) {
    rows.at(-1).push(
      (quoted?.replaceAll('""', '"') ?? bare)
        .replace(/\s+/g, " ")
        .trim()
        .replace(/^[-–—]$/, ""),
    );
    if (end !== mark) rows.push([]);
    if (!end) break;
  }
  return rows.filter((row) => row.some(Boolean));
}

const fits = (pattern, text) => Boolean(pattern) && new RegExp(`^(?:${pattern})`).test(text);
const takesNumbers = ({ field }) => Boolean(field?.shape.limits) && field.shape.kind === "value";

// A word that is not known stays as it is, for the reader to refuse.
export function choiceCalled({ key, shape, names }, typed) {
  const word = folded(typed);
  const name = (choice, index) => folded(names?.[index] ?? choiceName(key, choice));
  const starting = shape.choices.filter((choice, index) => word.length > 3 && name(choice, index).startsWith(word));
  return (
    shape.choices.find((choice, index) => word === folded(choice) || word === name(choice, index) || FLAGS[choice]?.test(word)) ??
    layout.synonyms[key]?.find(([choice, pattern]) => shape.choices.includes(choice) && fits(pattern, word))?.[0] ??
    (starting.length === 1 ? starting[0] : typed)
  );
}

// "Значение, кН/м²", "N (тс)" and "M кН·м" each have a name and a unit.
function headingOf(text) {
  const [, name, unit] = /^(.*?)\s*[([]([^()[\]]*)[)\]]$/.exec(text) ?? /^(.*),\s*(.*)$/.exec(text) ?? [];
  if (name) return { name: folded(name), unit, text };
  const [, before, last] = /^(.*) (\S+)$/.exec(text) ?? [];
  return last && unitCalled(last) ? { name: folded(before), unit: last, text } : { name: folded(text), text };
}

// For each heading, its column: first by the column's own name, then by the layout's patterns.
function matched(headings, rows, known) {
  const found = headings.map(() => null);
  // Beside a position, the keys x and y are sizes.
  const keyOf = ({ path }) => (/^[xy]$/.test(path) && known.some((one) => one.path === "at.0") ? [] : [path]);
  const byName = (one, { name, text }) => [one.label, ...keyOf(one)].some((own) => own && [name, folded(text)].includes(folded(own)));
  const byPattern = (one, { name, text }) =>
    fits(layout.headers[one.path], one.path === "value" && DESIGN.test(text) ? folded(text) : name);
  for (const test of [byName, byPattern]) {
    headings.forEach((heading, index) => {
      const cells = rows
        .filter((row) => row.filter(Boolean).length > 1 || headings.length === 1)
        .map((row) => row[index])
        .filter(Boolean);
      const holdsNumbers = cells.some(startsWithNumber);
      const namesChoices = (one) =>
        2 * cells.filter((text) => one.field.shape.choices.includes(choiceCalled(one.field, text))).length >= cells.length;
      const suits = (one) =>
        test === byName ||
        (takesNumbers(one) ? holdsNumbers : one.field?.shape.choices?.length ? namesChoices(one) : !heading.unit || !holdsNumbers);
      const candidates = known.filter((one) => !found.includes(one) && test(one, heading) && suits(one));
      found[index] ??= candidates.find((one) => one.path !== "name") ?? candidates[0] ?? null;
    });
  }
  return found;
}

function valueOf(column, text, unit) {
  if (!text || !column.field) return text;
  if (column.field.shape.choices?.length) return choiceCalled(column.field, text);
  // A load's own unit depends on its kind, and is settled with its row.
  const own = unit || column.options?.unit() || (column.path !== "value" && column.field.shape.unit);
  return column.field.shape.offered && own ? spelled(text, unitCalled(own) ?? own) : text;
}

// With no header, cells follow the table's columns from `first`, but for leading ones that they evidently lack.
function inOrder(rows, columns, first) {
  const width = Math.max(...rows.map((row) => row.length));
  const isFigures = (index) =>
    rows.every(
      (row) => !row[index] || isNumber(row[index]) || (startsWithNumber(row[index]) && unitCalled(row[index].replace(/^[^\p{L}]+/u, ""))),
    );
  const found = [];
  for (const column of columns.slice(first)) {
    if (found.length === width) break;
    const cells = rows.map((row) => row[found.length]).filter(Boolean);
    const isChoice = cells.every((text) => column.field?.shape.choices?.includes(choiceCalled(column.field, text)));
    const lacks =
      column.path === "on_axes"
        ? !isChoice || isFigures(found.length)
        : ["set", "kind", "by_code"].includes(column.path) && isFigures(found.length);
    const unnamed = column.path === "name" && isFigures(0) && width <= columns.filter(takesNumbers).length;
    if (!cells.length || !(lacks || unnamed)) found.push(column);
  }
  if (found.length < width) throw new Refusal([{ text: words.pasted_too_many }]);
  return found;
}

// Figures under a heading that is not known may be a force or a load, so only the user may leave them out.
function doubtful(headings, found, rows) {
  const hasValue = found.some((one) => one?.path === "value");
  const isSpare = ({ name, text }) => ROW_NUMBER.test(name) || (hasValue && DESIGN.test(text));
  const width = Math.max(headings.length, ...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, index) => ({
    text: headings[index]?.text ?? "",
    column: found[index],
    unknown: !found[index] && !(headings[index] && isSpare(headings[index])) && rows.some((row) => startsWithNumber(row[index] ?? "")),
  }));
}

// A load with no kind of its own takes that of the total below it, or else the one that its name gives.
function completeKinds(records, permanent, field) {
  for (const record of records.filter(({ kind }) => !kind)) {
    const kind = permanent.has(record) ? "permanent" : choiceCalled(field, record.name ?? "");
    if (field.shape.choices.includes(kind)) record.kind = kind;
  }
}

// The pasted rows as records by their columns' paths, and what was left out. Or `ask`, the headings, if the user must say
// what they are. `told` is the answer: a column for each, or null.
export function read(text, { columns, known }, first, told) {
  let rows = cellsOf(text);
  let headings = rows[0]?.some(startsWithNumber) ? [] : (rows[0] ?? []).map(headingOf);
  let found = matched(headings, rows.slice(1), known);
  const headed = rows.length > 1 && (found.filter(Boolean).length > 1 || found.some((one) => one && takesNumbers(one)));
  if (headed) {
    const hasUnits = !rows[1].some(startsWithNumber) && rows[1].some((one) => unitCalled(one));
    if (hasUnits) headings = headings.map((one, index) => ({ ...one, unit: rows[1][index] || one.unit }));
    rows = rows.slice(hasUnits ? 2 : 1);
    const ask = doubtful(headings, found, rows);
    if (told) found = told;
    else if (ask.some(({ unknown }) => unknown)) return { ask };
  } else [headings, found] = [[], inOrder(rows, columns, first)];

  const kindColumn = known.find(({ path }) => path === "kind");
  const [records, skipped, permanent] = [[], [], new Set()];
  let summed = 0; // the records above the last total
  let kind; // of the rows under a subheading such as "Постоянные"
  for (const row of rows) {
    const [lead, ...others] = row.filter(Boolean);
    const subheading = kindColumn && !others.length && found.length > 1 && choiceCalled(kindColumn.field, lead);
    if (kindColumn?.field.shape.choices.includes(subheading)) kind = subheading;
    else if (TOTAL.test(folded(lead))) {
      if (TOTAL_OF_PERMANENT.test(folded(lead))) records.slice(summed).forEach((record) => permanent.add(record));
      summed = records.length;
      skipped.push(lead);
    } else {
      const values = found.flatMap((one, index) => (one ? [[one.path, valueOf(one, row[index] ?? "", headings[index]?.unit)]] : []));
      const record = Object.fromEntries(values);
      records.push(kind && !record.kind ? { ...record, kind } : record);
    }
  }
  if (kindColumn && (headed || first === 0)) completeKinds(records, permanent, kindColumn.field);
  const without = headings.filter((one, index) => one.name && !found[index] && !ROW_NUMBER.test(one.name)).map((one) => one.text);
  return { records, skipped, without, headed };
}
