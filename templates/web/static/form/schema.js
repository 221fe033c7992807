// What the job's schema and the form's layout say of a key.

import { settings, words } from "../common.js";
import { Place, isBare, isEmpty, isKeys, steps } from "./place.js";

export const { layout } = settings;
export const keysOf = (model) => settings.schema.models[model] ?? [];
export const fieldOf = (model, key) => keysOf(model).find((field) => field.key === key);
export const labelOf = (field) => settings.labels[field.entry][0];
export const hintOf = (field) => settings.labels[field.entry][1];
export const typeOf = (member) => String(member?.type).toLowerCase();
export const modelOf = (member) => settings.schema.members[typeOf(member)];
export const choiceName = (key, choice) => words[`choice.${key}.${choice}`] ?? settings.choices[choice] ?? choice;
export const folded = (text) => text.toLowerCase().replaceAll("ё", "е").replace(/\s+/g, " ").trim();

// `name` is a model's or a member type's.
export function isUsual(name, key, data) {
  const at = (path) => Place.root(data, "").at(path).value;
  if (layout.with[name]?.[key]) return at(layout.with[name][key]) !== undefined;
  const displaced = (layout.unless[`${name}.${key}`] ?? layout.unless[key])?.some((other) => !isEmpty(at(other)));
  const twins = layout.alternatives[name] ?? [];
  const twinGiven = twins.includes(key) && twins.some((other) => other !== key && at(other) !== undefined);
  return Boolean(layout.usual[name]?.includes(key)) && !displaced && !twinGiven;
}

// A new value, with nothing typed in it yet.
export function blank(shape) {
  if (shape.kind === "either") return blank(shape.options[0]);
  if (shape.kind === "list") return Array.from({ length: shape.min || 1 }, () => blank(shape.item));
  if (shape.kind !== "keys" || shape.short) return "";
  const table = layout.tables[shape.model];
  const keys = table
    ? table.columns.filter((path) => !path.endsWith("?")).map((path) => steps(path)[0])
    : (layout.usual[shape.model] ?? []);
  const shown = keysOf(shape.model).filter((field) => field.required || keys.includes(field.key));
  return { ...Object.fromEntries(shown.map((field) => [field.key, ""])), ...table?.fresh };
}

// Of a value's several forms, the one that it has.
export function formOf(shape, value) {
  if (shape.kind !== "either") return shape;
  const fit = (option) => {
    if (option.kind !== "keys") return (option.kind === "list" ? Array.isArray(value) : isBare(value)) ? 1 : -1;
    if (isBare(value)) return 0;
    return isKeys(value) ? keysOf(option.model).filter((field) => field.key in value).length : -1;
  };
  return shape.options.reduce((best, option) => (fit(option) > fit(best) ? option : best));
}

// The field that a path leads to, with the shape of the value at its end.
export function fieldAt(shape, path) {
  const step = (field, key) => (typeof key === "number" ? { ...field, shape: field.shape.item } : fieldOf(field.shape.model, key));
  return steps(path).reduce(step, { shape });
}
