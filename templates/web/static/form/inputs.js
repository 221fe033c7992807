// The control of one value: a number with its unit, a choice, a flag or a text.

import { $$, element, settings, words } from "../common.js";
import { member, type } from "../store.js";
import { typeOverCopies } from "./copies.js";
import { inOwnLanguage, isPair } from "./place.js";
import { choiceName, typeOf } from "./schema.js";
import { isNumber, localised, parted, spelled, unitName } from "./units.js";

const watchers = new WeakMap();

// An edit may change other values than the one typed. `refresh` shows this node's, now and after each edit.
export function watched(node, refresh) {
  node.dataset.watched = "";
  watchers.set(node, refresh);
  refresh();
  return node;
}

export function refreshOthers() {
  for (const node of $$("[data-watched]")) if (node !== document.activeElement) watchers.get(node)();
}

export function button(text, title, onclick, className = "quiet") {
  return element("button", { type: "button", className, title, ariaLabel: title, onclick }, text);
}

// `field` has the key, the shape and the default. Of the options: `unit()` is that of a bare number, and with `shared` it stands in
// the column's header; `also` makes the edits that follow; `redraws` if they change the form;
// `typical` for a size of what stands on all the axes.
export function input(place, field, label, options = {}) {
  const { shape } = field;
  const set = (value) => {
    const edit = () => {
      place.put(value);
      options.also?.();
    };
    if (options.redraws) place.edit(edit);
    else if (options.typical) typeOverCopies(place, edit);
    else type(place.path, edit);
  };
  const named = { name: place.path, ariaLabel: label };
  if (shape.offered) return measure(place, shape, named, set, options);
  if (shape.choices?.[0] === "true" && field.default) return flag(place, field, named, set);
  if (shape.choices?.length && (!shape.others || !place.value || shape.choices.includes(place.value)))
    return choice(place, field, named, set);
  return text(place, field, named, set);
}

export function unitMenu(offered, label, onchange) {
  const options = offered.flat().map((unit) => element("option", { value: unit }, unitName(unit)));
  // A unit can also be typed, so the Tab key stops only where the choice changes what the value is.
  return element(
    "select",
    { className: "unit", ariaLabel: `${label}: ${words.unit_of}`, tabIndex: offered.length > 2 ? 0 : -1, onchange },
    ...options,
  );
}

function measure(place, shape, named, set, { unit: usual = () => shape.unit, shared }) {
  const box = element("input", { ...named, autocomplete: "off" });
  const menu = unitMenu(shape.offered, named.ariaLabel, () => {
    chosen = menu.value;
    if (isNumber(box.value)) set(spelled(box.value, chosen));
  });
  let chosen;
  const showUnit = () => {
    menu.value = chosen ?? usual();
    menu.hidden = (shared && menu.value === usual()) || (box.value.trim() !== "" && !isNumber(box.value));
  };
  const show = () => {
    const found = parted(place.value, shape.offered);
    chosen = found?.unit ?? (shared ? undefined : chosen);
    box.value = found?.number ?? place.value ?? "";
    showUnit();
    // A file may hold a number with no unit, which the reader refuses until one is chosen.
    if (isNumber(place.value ?? "")) menu.selectedIndex = -1;
  };
  box.oninput = () => {
    showUnit();
    set(spelled(box.value, menu.value));
  };
  box.onchange = show;
  return element("span", { className: "measure" }, watched(box, show), menu);
}

function flag(place, field, named, set) {
  const box = element("input", { ...named, type: "checkbox", onchange: () => set(String(box.checked)) });
  return watched(box, () => (box.checked = ["true", "yes", "on", "да"].includes((place.value || field.default).toLowerCase())));
}

function choice(place, field, named, set) {
  const { choices, others } = field.shape;
  const menu = element("select", named);
  const option = (value) => element("option", { value }, value ? choiceName(field.key, value) : "—");
  const other = others && element("option", { value: "" }, words.other_choice);
  menu.onchange = () => {
    if (menu.selectedOptions[0] !== other) return set(menu.value);
    const box = text(place, field, named, set);
    menu.replaceWith(box);
    box.focus();
    box.select();
  };
  return watched(menu, () => {
    const value = place.value || field.default || "";
    const listed = new Set([...(field.default || (field.required && value) ? [] : [""]), ...choices, value]);
    menu.replaceChildren(...[...listed].map(option), ...(other ? [other] : []));
    menu.value = value;
    menu.title = menu.selectedOptions[0].text;
  });
}

function example(place, { key, shape }) {
  if (!key?.startsWith("bars")) return shape.example ?? "";
  if (/stirrups|links/.test(place.path)) return words["example.stirrups"];
  const isMesh = ["slab", "plate"].includes(typeOf(member())) && !/beams|tendons/.test(place.path);
  return words[isMesh || /flange|horizontal/.test(place.path) ? "example.mesh" : "example.bars"];
}

// "d12@200" as a drawing writes it.
const asDrawn = (bars) => bars.replace(/d(?=\d)/g, "Ø").replaceAll("@", settings.lang !== "ru" ? "@" : bars.includes("+") ? "/" : " шаг ");

// Of a text in two languages, the page's own is shown.
function text(place, field, named, set) {
  const { shape } = field;
  const isText = shape.kind === "text";
  const isFigure = !isText && Boolean(shape.limits);
  const placeholder = field.default ? localised(field.default) : example(place, field);
  const className = isText ? "text" : isFigure ? "figure" : "word";
  const box = element(isText && Number(shape.limits[1]) > 400 ? "textarea" : "input", {
    ...named,
    className,
    placeholder,
    autocomplete: "off",
  });
  box.oninput = () => set(isPair(place.value) ? { ...place.value, [settings.lang]: box.value } : box.value);
  return watched(box, () => {
    const value = inOwnLanguage(place.value) ?? "";
    box.value = field.key?.startsWith("bars") ? asDrawn(value) : isFigure && isNumber(value) ? localised(value) : value;
  });
}
