// A floor by the spacings of its axes. The job holds the axes' places and the slab's size, and both follow the typing.

import { element, words } from "../common.js";
import { typeOverCopies } from "./copies.js";
import { box } from "./fields.js";
import { watched } from "./inputs.js";
import { isEmpty } from "./place.js";
import { inMetres, metres, millimetres, spelled, unitCalled, unitName } from "./units.js";

const AXES = ["x", "y"];
const MOST = 49; // spacings: the reader takes fifty axes

// "6 7,2 6", "3×6" or "6000 + 7200 мм", in mm. Null if it cannot be read.
function spacingsOf(text) {
  const tidy = text.replace(/(?<=\d)\s*[x×х*]\s*(?=\d)/gi, "*").replace(/\s+(?=\p{L})/gu, "");
  const parts = tidy
    .split(/[\s;+]+|,\s/)
    .filter(Boolean)
    .map((part) => /^(?:(\d{1,2})\*)?(.+)$/.exec(part.replace(/,$/, "")) ?? []);
  const last = unitCalled(/\p{L}*$/u.exec(tidy.trim())[0]) ?? "m";
  const found = parts.flatMap(([, times = 1, length = ""]) => Array(Number(times)).fill(millimetres(spelled(length, last))));
  return found.length <= MOST && found.every((length) => length > 0) ? found : null;
}

const placesOf = (member, axis) =>
  member
    .at(`axes.${axis}`)
    .items.map(({ value }) => millimetres(value))
    .toSorted((one, other) => one - other);
const isRectangle = (member) => ["outline", "plan", "size.d"].every((path) => isEmpty(member.at(path).value));

// The slab beyond the first and the last axis, in mm.
function marginsOf(member, axis) {
  const places = placesOf(member, axis);
  return places.length > 1
    ? [places[0], millimetres(member.at(`size.${axis}`).value) - places.at(-1)].map((one) => Math.round(one * 10) / 10)
    : [];
}

function lay(member, axis, spacings, [before, after]) {
  const places = spacings.reduce((found, length) => [...found, found.at(-1) + length], [before]);
  member.at(`axes.${axis}`).put(spacings.length ? places.map(metres) : "");
  if (spacings.length && isRectangle(member)) member.at(`size.${axis}`).put(metres(places.at(-1) + after));
}

const between = (places) => places.slice(1).map((place, index) => place - places[index]);

export function axesRow(member) {
  // Kept here, as the job has none while a spacing is half typed.
  const margins = Object.fromEntries(AXES.map((axis) => [axis, [0, 0]]));
  const noteMargins = () => {
    for (const axis of AXES) marginsOf(member, axis).forEach((margin, end) => Number.isNaN(margin) || (margins[axis][end] = margin));
  };

  function typed(place, label, hint, shown, edit, properties) {
    const field = element("input", { name: place.path, ariaLabel: label, autocomplete: "off", ...properties });
    field.oninput = () => typeOverCopies(place, () => edit(field.value));
    const refresh = () => {
      noteMargins();
      field.value = shown();
    };
    field.onchange = refresh;
    const control = element(
      "span",
      { className: "measure" },
      watched(field, refresh),
      element("span", { className: "unit" }, unitName("m")),
    );
    return box(place, { controls: [control] }, label, hint);
  }

  const spacings = AXES.map((axis) => {
    const place = member.at(`axes.${axis}`);
    const shown = () =>
      placesOf(member, axis).some(Number.isNaN)
        ? [...new Set(place.items.map(({ value }) => value))].join("; ")
        : between(placesOf(member, axis)).map(inMetres).join("  ");
    // What cannot be read goes into the job as two like axes, which are refused: no verdict on the old spacings may stay.
    const edit = (text) => (spacingsOf(text) ? lay(member, axis, spacingsOf(text), margins[axis]) : place.put([text, text]));
    return typed(place, words[`spacings_${axis}`], words.spacings_hint, shown, edit, { className: "spacings" });
  });

  const gridded = () => AXES.filter((axis) => placesOf(member, axis).length > 1 && !placesOf(member, axis).some(Number.isNaN));
  const shown = () => {
    const all = new Set(gridded().flatMap((axis) => marginsOf(member, axis)));
    return all.size === 1 && !all.has(NaN) ? inMetres([...all][0]) : "";
  };
  const edit = (text) => {
    const margin = text.trim() ? millimetres(spelled(text, "m")) : 0;
    for (const axis of AXES) if (margin >= 0) margins[axis] = [margin, margin];
    for (const axis of gridded()) {
      if (margin >= 0) lay(member, axis, between(placesOf(member, axis)), margins[axis]);
      else member.at(`size.${axis}`).put(text);
    }
  };
  const overhang =
    isRectangle(member) &&
    typed(member.inner("axes"), words.overhang, words.overhang_hint, shown, edit, { placeholder: gridded().length ? words.uneven : "" });
  return [...spacings, overhang].filter(Boolean);
}
