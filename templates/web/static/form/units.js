// A measure as the job spells it, "7,2 м", and as a field shows it: a number beside a unit.

import { settings } from "../common.js";

const NUMBER = /^\s*([-+−–]?\s?(?:\d{1,3}(?:\s\d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d*)?(?:e[-+]?\d+)?)\s*(.*?)\s*$/is;
const SHORT = { кгс: "кг", тс: "т", kgf: "kg", tf: "t" };
const MILLIMETRES = { mm: 1, cm: 10, m: 1000 };

const plain = (unit) =>
  unit
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("^", "")
    .replace(/\p{L}+/gu, (atom) => SHORT[atom] ?? atom)
    .replace(/[\s*·⋅]/g, "");
const KNOWN = new Map(Object.entries(settings.units).flatMap(([unit, names]) => Object.values(names).map((name) => [plain(name), unit])));

export const unitCalled = (name) => KNOWN.get(plain(name));
export const startsWithNumber = (text) => NUMBER.test(text);
export const isNumber = (text) => NUMBER.exec(text)?.[2] === "";
export const unitName = (unit) => settings.units[unit][settings.lang].replace("*", "·").replace(/[234]$/, (power) => "²³⁴"[power - 2]);

// A bare number takes the unit. Whatever else was typed is for the reader to judge.
export function spelled(text, unit) {
  if (!isNumber(text)) return text.trim();
  return `${text.trim().replace(/[.,]$/, "")} ${settings.units[unit]?.[settings.lang] ?? unit}`;
}

// With the page's decimal mark. A comma that may mark thousands stays, as the reader will ask about it.
export function localised(number) {
  if (/^\D?[1-9]\d{0,2}[.,]\d{3}$/.test(number)) return number;
  return settings.lang === "ru" ? number.replace(".", ",") : number.replace(",", ".");
}

// The number and the unit of a value, if the unit is one of `offered`.
export function parted(value, offered) {
  const [, number, name] = NUMBER.exec(value ?? "") ?? [];
  const unit = name && unitCalled(name);
  return offered.flat().includes(unit) ? { number: localised(number), unit } : null;
}

// NaN for what is not a length.
export function millimetres(value) {
  const found = typeof value === "string" && parted(value, Object.keys(MILLIMETRES));
  return found ? Number(found.number.replace(",", ".").replace(/[−–]/, "-").replace(/\s/g, "")) * MILLIMETRES[found.unit] : NaN;
}

export function inMetres(length) {
  const number = String(Number((length / 1000).toFixed(6)));
  return settings.lang === "ru" ? number.replace(".", ",") : number;
}

export const metres = (length) => spelled(inMetres(length), "m");
