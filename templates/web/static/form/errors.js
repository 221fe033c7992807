// Shows each error at its field.

import { $$, element } from "../common.js";
import { isWithin } from "./place.js";

export function focusOn(path) {
  if (!path) return;
  const controls = $$(":is(#member-form, #head-form) [name]");
  (controls.find(({ name }) => name === path) ?? controls.find(({ name }) => isWithin(name, path)))?.focus();
}

function boxOf(form, key) {
  const holds = ({ dataset: { path } }) => isWithin(key, path);
  const nearest = () =>
    [...form.querySelectorAll("[data-path]")]
      .filter(holds)
      .toSorted((one, other) => one.dataset.path.length - other.dataset.path.length)
      .at(-1);
  // A fault in a row's details opens them.
  const box = nearest();
  if (box?.matches("tbody") && box.dataset.path !== key) box.querySelector(".marked[aria-expanded=false]")?.click();
  return nearest();
}

// Each goes to its field, or to the nearest one that holds it, or else to the top.
export function markErrors(form, errors) {
  for (const old of form.querySelectorAll(".error")) old.remove();
  for (const box of form.querySelectorAll(".invalid")) box.classList.remove("invalid");
  for (const field of form.querySelectorAll("[aria-invalid]")) field.ariaInvalid = null;
  for (const { file, key, text } of errors) {
    const box = file === "job.yaml" && boxOf(form, key);
    const message = element("div", { className: "error", role: "alert" }, text);
    if (!box) {
      form.prepend(message);
      continue;
    }
    box.classList.add("invalid");
    if (box.matches(".field, td")) for (const field of box.querySelectorAll("[name]")) field.ariaInvalid = "true";
    const rows = box.matches("tbody, tr, td") && box.closest("tbody");
    if (rows)
      rows.append(
        element("tr", { className: "error" }, element("td", { colSpan: rows.parentNode.rows[0].cells.length, role: "alert" }, text)),
      );
    else box.append(message);
  }
}
