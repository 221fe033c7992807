// Draws a form from the job's schema, and edits the job's own data in place, so that no key of it is ever lost.

import { element, settings, words } from "./common.js";

const { models } = settings.schema;
const isKeys = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
const isText = (value) => isKeys(value) && Object.keys(value).length > 0 && Object.keys(value).every((key) => key in { ru: 1, en: 1 });
const isBare = (value) => value === null || value === undefined || typeof value === "string";

// One value of the job: where it is held, and the name by which errors know it.
class Place {
  constructor(form, holder, key, path) {
    Object.assign(this, { form, holder, key, path });
  }

  get value() {
    return this.holder[this.key];
  }

  inner(key) {
    const path = typeof key === "number" ? `${this.path}[${key}]` : [this.path, key].filter(Boolean).join(".");
    return new Place(this.form, this.value, key, path);
  }

  type(value) {
    this.holder[this.key] = value;
    this.form.changed();
  }

  replace(value, focus = this.path) {
    this.type(value);
    this.form.redraw(focus);
  }

  remove() {
    if (Array.isArray(this.holder)) this.holder.splice(this.key, 1);
    else delete this.holder[this.key];
    this.form.changed();
    this.form.redraw();
  }
}

// `form` has `changed()` and `redraw(focus)`.
export function draw(form, data, model, path, hidden) {
  return fields(new Place(form, [data], 0, path), model, hidden);
}

function blank(shape) {
  if (shape.kind === "either") return blank(shape.options[0]);
  if (shape.kind === "list") return Array.from({ length: shape.min ?? 1 }, () => blank(shape.item));
  if (shape.kind !== "keys" || shape.short) return "";
  const keys = models[shape.model];
  const shown = keys.filter((field) => field.required || field.usual);
  return Object.fromEntries(shown.map((field) => [field.key, blank(field.shape)]));
}

function button(text, title, onclick) {
  return element("button", { type: "button", className: "quiet", title, ariaLabel: title, onclick }, text);
}

function fields(place, model, hidden = []) {
  const known = (models[model] ?? []).filter((field) => !hidden.includes(field.key));
  const shown = known.filter((field) => field.required || Object.hasOwn(place.value, field.key));
  const strange = Object.keys(place.value).filter((key) => !hidden.includes(key) && !known.some((field) => field.key === key));
  const absent = known.filter((field) => !shown.includes(field));
  const more = element("select", { className: "more", ariaLabel: words.add_key }, element("option", {}, `+ ${words.add_key}`));
  more.append(...absent.map((field) => element("option", { value: field.key }, settings.labels[field.entry][0])));
  more.onchange = () => {
    const field = absent.find((one) => one.key === more.value);
    place.inner(field.key).replace(field.default ?? blank(field.shape));
  };
  const boxes = shown.map((field) => named(place.inner(field.key), field.shape, settings.labels[field.entry], !field.required));
  return [
    ...boxes.toSorted((one, other) => one.matches(".group") - other.matches(".group")),
    ...strange.map((key) => named(place.inner(key), { kind: "unknown" }, [key, ""], true)),
    ...(absent.length ? [more] : []),
  ];
}

function named(place, shape, [label, hint], removable) {
  const { controls, tools = [], group } = drawn(place, shape, label);
  if (removable) tools.push(button("✕", `${words.remove}: ${label}`, () => place.remove()));
  const name = element("div", { className: "label" }, element("span", { title: hint }, label), ...tools);
  const box = element("div", { className: group ? "group" : "field" }, name, element("div", { className: "fields" }, ...controls));
  if (hint) box.append(element("div", { className: "hint" }, hint));
  box.dataset.path = place.path;
  return box;
}

function drawn(place, shape, label) {
  const { value } = place;
  if (value === null && ["either", "list", "keys"].includes(shape.kind)) {
    return { controls: [button("+", `${words.add}: ${label}`, () => place.replace(blank(shape)))] };
  }
  if (shape.kind === "either") return either(place, shape, label);
  if (shape.kind === "list" && (Array.isArray(value) || !value || shape.lone)) return list(place, shape, label);
  if (shape.kind === "keys" && shape.short && (isBare(value) || isText(value))) {
    const inner = drawn(place, models[shape.model].find((field) => field.key === shape.short).shape, label);
    const expand = button("⋯", `${words.expand}: ${label}`, () => place.replace({ [shape.short]: place.value ?? "" }));
    return { ...inner, tools: [...(inner.tools ?? []), expand] };
  }
  if (shape.kind === "keys" && (isKeys(value) || !value)) {
    if (!value) place.holder[place.key] = blank(shape);
    return { controls: fields(place, shape.model), group: true };
  }
  if (shape.kind === "text" && isText(value)) {
    const order = settings.lang === "ru" ? ["ru", "en"] : ["en", "ru"];
    return { controls: order.map((lang) => input(place.inner(lang), { ...shape, example: lang }, `${label}, ${lang}`)) };
  }
  if (shape.kind === "text" && isBare(value)) {
    const pair = button("ru/en", words.two_languages, () => place.replace({ ru: place.value ?? "", en: place.value ?? "" }));
    return { controls: [input(place, shape, label)], tools: [pair] };
  }
  if (isBare(value)) return { controls: [input(place, shape, label)] };
  return { controls: [element("code", { title: words.kept }, JSON.stringify(value).slice(0, 200))] };
}

function either(place, shape, label) {
  const { value } = place;
  const fit = (option) => {
    if (option.kind !== "keys") return (option.kind === "list" ? Array.isArray(value) : isBare(value)) ? 1 : -1;
    return isKeys(value) ? models[option.model].filter((field) => field.key in value).length : -1;
  };
  const chosen = shape.options.reduce((best, option) => (fit(option) > fit(best) ? option : best));
  const names = shape.options.map((option) => words[`as.${option.model ?? option.kind}`] ?? option.kind);
  const pick = element("select", { ariaLabel: `${label}: ${words.given_as}` }, ...names.map((name) => element("option", {}, name)));
  pick.selectedIndex = shape.options.indexOf(chosen);
  pick.onchange = () => place.replace(blank(shape.options[pick.selectedIndex]));
  const inner = drawn(place, chosen, label);
  return { ...inner, tools: [pick, ...(inner.tools ?? [])] };
}

function list(place, shape, label) {
  if (!place.value) place.holder[place.key] = shape.min ? blank(shape) : [];
  const lone = !Array.isArray(place.value);
  const fixed = shape.min !== undefined && shape.min === shape.max;
  const items = lone ? [place] : place.value.map((_, index) => place.inner(index));
  const controls = items.map((item, index) => {
    const inner = drawn(item, shape.item, `${label} ${index + 1}`);
    const removable = !lone && (!fixed || items.length > shape.max);
    const remove = removable && button("✕", `${words.remove}: ${label} ${index + 1}`, () => item.remove());
    const body = element("div", { className: "fields" }, ...inner.controls);
    const box = element("div", { className: inner.group ? "item wide" : "item" }, body, ...(inner.tools ?? []), remove);
    if (!lone) box.dataset.path = item.path;
    return box;
  });
  const add = () => place.replace([...items.map((item) => item.value), blank(shape.item)], `${place.path}[${items.length}]`);
  if (items.length < (shape.max ?? Infinity)) controls.push(button("+", `${words.add}: ${label}`, add));
  return { controls, group: shape.item.kind !== "value" };
}

function input(place, shape, label) {
  const value = place.value ?? "";
  const choices = shape.choices ?? [];
  const option = (choice) => element("option", { value: choice }, settings.choices[choice] ?? choice);
  const oninput = (event) => place.type(event.target.value);
  if (choices.length && !shape.others) {
    const listed = choices.includes(value) ? choices : [value, ...choices];
    return Object.assign(element("select", { ariaLabel: label, name: place.path, oninput }, ...listed.map(option)), { value });
  }
  const placeholder = shape.example || (shape.units ?? []).map((unit) => words[`unit.${unit}`] ?? unit).join(", ");
  const long = shape.kind === "text" && Number(shape.limits[1]) > 200;
  const className = shape.kind === "text" ? "text" : "";
  const field = element(long ? "textarea" : "input", { ariaLabel: label, name: place.path, value, placeholder, className, oninput });
  if (!choices.length) return field;
  field.setAttribute("list", `list-${place.path}`);
  return element("span", {}, field, element("datalist", { id: `list-${place.path}` }, ...choices.map((value) => element("option", { value }))));
}
