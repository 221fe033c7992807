// Draws the keys of the job from its schema: each as a field, a line of fields, a list or a table.

import { element, settings, words } from "../common.js";
import { forcesTable, isForces } from "./forces.js";
import { button, input } from "./inputs.js";
import { isBare, isKeys, isPair } from "./place.js";
import { blank, fieldOf, formOf, hintOf, isUsual, keysOf, labelOf, layout } from "./schema.js";
import { table, tableOf } from "./table.js";

const within = (outer, label) => [outer, label].filter(Boolean).join(", ");
const given = (place, key) => place.inner(key).value !== undefined;

// The keys in sight. `name` is the model's, or the member's type.
export function inSight(place, model, name = model) {
  return keysOf(model).filter(({ key, required }) => required || given(place, key) || isUsual(name, key, place.value));
}

export function strangers(place, model) {
  const keys = Object.keys(isKeys(place.value) ? place.value : {}).filter((key) => !fieldOf(model, key));
  return keys.map((key) => box(place.inner(key), drawn(place.inner(key), { shape: {} }, key), key, "", true));
}

// The fields of a model, and a menu of its others. `hidden` keys are shown elsewhere; `needed` ones even while empty.
export function fields(place, model, outer = "", { hidden = [], needed = [] } = {}) {
  const sight = inSight(place, model);
  const known = keysOf(model).filter(({ key }) => !hidden.includes(key));
  const shown = known.filter((field) => sight.includes(field) || needed.includes(field.key));
  const boxes = shown.map((field) => keyed(place, field, model, outer));
  const absent = known.filter((field) => !shown.includes(field));
  const isWide = (one) => one.matches(".line");
  return [
    ...boxes.filter((one) => !isWide(one)),
    moreMenu(place, absent, outer),
    ...boxes.filter(isWide),
    ...strangers(place, model),
  ].filter(Boolean);
}

function moreMenu(place, absent, outer) {
  if (!absent.length) return null;
  const options = absent.map((field) => element("option", { value: field.key }, labelOf(field)));
  const menu = element("select", { className: "more", title: words.add_key, ariaLabel: within(outer, words.add_key) });
  menu.append(element("option", { value: "" }, "⋯"), ...options);
  menu.onchange = () => place.inner(menu.value).replace(blank(absent.find(({ key }) => key === menu.value).shape));
  return menu;
}

// One key of the model or member type `name`.
export function keyed(holder, field, name, outer = "") {
  const place = holder.inner(field.key);
  const [label, hint] = [labelOf(field), hintOf(field)];
  const twins = layout.alternatives[name] ?? [];
  const sole = twins.includes(field.key) && !twins.some((key) => key !== field.key && given(holder, key));
  const stays = isUsual(name, field.key, holder.value) && !waitsAsButton(name, field.key) && !layout.clearable.includes(field.key);
  const removable = !field.required && !sole && !stays;
  const made = box(place, drawn(place, field, within(outer, label)), label, hint, removable);
  if (sole) made.querySelector(".label").replaceChildren(twinMenu(holder, field, name, outer));
  return made;
}

export const waitsAsButton = (name, key) => layout.buttons.includes(key) || layout.buttons.includes(`${name}.${key}`);

function twinMenu(holder, field, model, outer) {
  const options = layout.alternatives[model].map((key) => element("option", { value: key }, labelOf(fieldOf(model, key))));
  const menu = element("select", { ariaLabel: within(outer, words.given_as), tabIndex: -1 }, ...options);
  menu.value = field.key;
  menu.onchange = () => {
    const [old, chosen] = [holder.inner(field.key), holder.inner(menu.value)];
    chosen.edit(() => {
      chosen.put(old.value ?? "");
      old.drop();
    });
  };
  return menu;
}

export function box(place, { controls, tools = [], wide, tabular }, label, hint, removable) {
  if (removable) tools.push(button("✕", `${words.remove}: ${label}`, () => place.remove()));
  const body = element("div", { className: "fields" }, ...controls);
  const focus = () => body.querySelector("input, select, textarea")?.focus();
  const isFlag = controls[0]?.type === "checkbox";
  const name = element(
    "span",
    { className: "label", title: hint, onclick: (event) => event.target === name && (isFlag ? controls[0].click() : focus()) },
    label,
  );
  const className = wide ? `line${tabular ? " tabular" : ""}` : `field${isFlag ? " flag" : ""}`;
  const made = element("div", { className }, name, body, tools.length && element("span", { className: "tools" }, ...tools));
  if (hint) made.append(element("div", { className: "hint" }, hint));
  made.dataset.path = place.path;
  return made;
}

function drawn(place, field, label) {
  const { value } = place;
  const { shape } = field;
  if (isForces(field) && (isBare(value) ? !value : place.items.every((item) => isKeys(item.value))))
    return forcesTable(place, shape, label);
  if (shape.kind === "either") return either(place, field, label);
  if (shape.kind === "list" && (Array.isArray(value) || !value || shape.lone)) return (tableOf(shape) ? table : list)(place, field, label);
  if (shape.kind === "keys" && shape.short && (isBare(value) || isPair(value))) {
    const inner = drawn(place, { ...fieldOf(shape.model, shape.short), required: field.required }, label);
    const expand = button("⋯", `${words.expand}: ${label}`, () => place.replace({ [shape.short]: place.value ?? "" }));
    return { ...inner, tools: [...(inner.tools ?? []), expand] };
  }
  if (shape.kind === "keys" && (isKeys(value) || !value)) return { controls: fields(place, shape.model, label), wide: true };
  if (shape.kind === "text" && isPair(value)) {
    const order = settings.lang === "ru" ? ["ru", "en"] : ["en", "ru"];
    return { controls: order.map((lang) => input(place.inner(lang), { shape: { ...shape, example: lang } }, `${label}, ${lang}`)) };
  }
  if (shape.kind === "text" && isBare(value)) {
    const pair = button("ru/en", words.two_languages, () => place.replace({ ru: place.value ?? "", en: place.value ?? "" }));
    return { controls: [input(place, field, label)], tools: [Object.assign(pair, { tabIndex: -1 })] };
  }
  if (isBare(value)) return { controls: [input(place, field, label)] };
  return { controls: [element("code", { title: words.kept }, JSON.stringify(value).slice(0, 200))] };
}

function either(place, field, label) {
  const { options } = field.shape;
  const chosen = formOf(field.shape, place.value);
  const names = options.map((option) =>
    element("option", {}, words[`as.${field.key}.${option.kind}`] ?? words[`as.${option.model ?? option.kind}`] ?? option.kind),
  );
  const pick = element("select", { className: "form-of", ariaLabel: `${label}: ${words.given_as}` }, ...names);
  pick.selectedIndex = options.indexOf(chosen);
  pick.onchange = () =>
    place.edit(() => {
      for (const key of layout.bars_of[chosen.model] ?? []) place.parent.inner(key).drop();
      place.put(blank(options[pick.selectedIndex]));
    });
  const inner = drawn(place, { ...field, shape: chosen }, label);
  return { ...inner, controls: [...inner.controls, pick] };
}

// The items to draw: a list that is not given shows its first ones empty.
export function itemsOf(place, shape) {
  if (place.value) return place.items;
  return shape.lone && shape.item.kind !== "list" ? [place] : Array.from({ length: shape.min || 1 }, (_, index) => place.inner(index));
}

function list(place, field, label) {
  const { shape } = field;
  const items = itemsOf(place, shape);
  const fixed = shape.min !== undefined && shape.min === shape.max;
  const isKeyed = shape.item.kind === "keys";
  const controls = items.map((item, index) => {
    const name = items.length > 1 ? `${label} ${index + 1}` : label;
    const inner = drawn(item, { key: field.key, shape: shape.item }, name);
    const removable = fixed ? items.length > shape.max : items.length > 1 || isKeyed;
    const tools = [...(inner.tools ?? [])];
    if (isKeyed && index === items.length - 1) tools.push(adder());
    if (removable) tools.push(button("✕", `${words.remove}: ${name}`, () => item.remove()));
    const made = element(
      "div",
      { className: inner.wide ? "item wide" : "item" },
      element("div", { className: "fields" }, ...inner.controls),
      ...tools,
    );
    if (item !== place) made.dataset.path = item.path;
    return made;
  });
  function adder() {
    return button("+", `${words.add}: ${label}`, () => place.insert(items.length, blank(shape.item)));
  }
  if (items.length < (shape.max ?? Infinity) && !(isKeyed && items.length)) controls.push(adder());
  return { controls, wide: shape.item.kind !== "value" };
}
