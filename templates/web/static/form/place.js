// One value of the job, which need not exist yet. The job's own data is edited in place, so that no key of it is ever lost.

import { settings } from "../common.js";
import { change } from "../store.js";

export const isKeys = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
export const isBare = (value) => value === null || value === undefined || typeof value === "string";
export const isEmpty = (value) => (isBare(value) ? !value : Object.values(value).every(isEmpty));
export const isPair = (value) =>
  isKeys(value) && Object.keys(value).length > 0 && Object.keys(value).every((key) => key === "ru" || key === "en");
export const inOwnLanguage = (text) => (isKeys(text) ? (text[settings.lang] ?? Object.values(text)[0]) : text);
export const isWithin = (path, outer) => path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);
export const steps = (path) => path.split(".").map((step) => (/^\d+$/.test(step) ? Number(step) : step));

// The path of the field that takes the focus when the form is drawn next.
export const wanted = { focus: null };

export class Place {
  // `path` is the name by which errors know it.
  constructor(parent, key, path) {
    Object.assign(this, { parent, key, path });
  }

  static root(data, path) {
    return new Place({ value: [data] }, 0, path);
  }

  get value() {
    const holder = this.parent.value;
    return isBare(holder) || !Object.hasOwn(holder, this.key) ? undefined : holder[this.key];
  }

  inner(key) {
    return new Place(this, key, typeof key === "number" ? `${this.path}[${key}]` : [this.path, key].filter(Boolean).join("."));
  }

  at(path) {
    return steps(path).reduce((place, step) => place.inner(step), this);
  }

  // A list of one may be written without its brackets.
  get items() {
    if (Array.isArray(this.value)) return this.value.map((_, index) => this.inner(index));
    return this.value ? [this] : [];
  }

  // `put` and `drop` tell nobody: they are for use inside an edit.
  put(value) {
    if (isBare(this.parent.value)) this.parent.put(typeof this.key === "number" ? [] : {});
    const holder = this.parent.value;
    while (Array.isArray(holder) && holder.length < this.key) holder.push("");
    holder[this.key] = value;
  }

  drop() {
    if (this.value === undefined) return;
    if (Array.isArray(this.parent.value)) this.parent.value.splice(this.key, 1);
    else delete this.parent.value[this.key];
  }

  // Draws the form anew.
  edit(action, focus = this.path) {
    wanted.focus = focus;
    change(action);
  }

  replace(value, focus) {
    this.edit(() => this.put(value), focus);
  }

  remove() {
    this.edit(() => this.drop(), this.parent.path);
  }

  insert(index, item) {
    const items = this.items.map((one) => one.value);
    while (items.length < index) items.push(Array.isArray(item) ? [""] : isKeys(item) ? { ...item } : "");
    this.replace(items.toSpliced(index, 0, item), `${this.path}[${index}]`);
  }
}
