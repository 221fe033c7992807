// Takes cells copied from a spreadsheet into a table: at a cell, or through a dialogue.

import { $, $$, element, notify, words, worded } from "../common.js";
import { read } from "./cells.js";
import { button } from "./inputs.js";

function report({ records, without, skipped }) {
  const listed = (key, names) => (names.length ? worded(key, { names: names.join("; ") }) : "");
  notify(
    [worded("pasted", { n: records.length }), listed("pasted_without", without), listed("pasted_skipping", skipped)].join(" "),
    without.length > 0,
  );
}

function take(text, target, first, write, told) {
  try {
    const found = read(text, target, first, told);
    if (found.ask) return askColumns(found.ask, target.known, (answer) => take(text, target, first, write, answer));
    write(found);
    report(found);
  } catch (error) {
    if (!error.errors) throw error;
    notify(error.message, true);
  }
}

// Each heading gets a column of its own, or is left out. One that is not known starts with no answer.
function askColumns(headings, known, answered) {
  const dialog = $("#paste-columns");
  const menus = () => $$("#paste-columns select");
  const refuseRepeats = () => {
    const chosen = menus().map(({ value }) => value);
    menus().forEach((menu, n) => menu.setCustomValidity(known[menu.value] && chosen.indexOf(menu.value) < n ? words.pasted_twice : ""));
  };
  const field = ({ text, column, unknown }, n) => {
    const options = known.map(({ label, title = label }, index) => new Option(title, index));
    const menu = element("select", { required: true, onchange: refuseRepeats }, new Option("", ""), new Option(words.pasted_skip, -1), ...options);
    menu.value = unknown ? "" : known.indexOf(column);
    return element("label", {}, text || worded("pasted_column", { n: n + 1 }), menu);
  };
  dialog.querySelector(".labelled").replaceChildren(...headings.map(field));
  dialog.returnValue = "";
  dialog.onclose = () => dialog.returnValue && answered(menus().map(({ value }) => known[value] ?? null));
  dialog.showModal();
  $("#paste-columns select:invalid").focus();
}

// Makes the grid take a paste, and returns the button of the dialogue. `target.write(records, from, whole, replaces, line)`
// puts records from a row on: as whole rows or into the rows' cells, and in place of all the rows or not.
export function pasteTools(grid, label, target) {
  grid.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    const cell = event.target.closest("td");
    if (!/[\t\n]/.test(text.trim()) || cell.closest(".details") || cell.closest("table") !== grid) return;
    event.preventDefault();
    // Counted from the right, since a combination's name spans its rows.
    const cells = [...cell.parentNode.children].filter((one) => !one.matches(".row-tools"));
    const first = target.columns.length - cells.length + cells.indexOf(cell);
    const from = [...grid.tBodies].indexOf(cell.closest("tbody"));
    take(text, target, first, ({ records, headed }) => target.write(records, from, headed || first === 0, headed && from === 0, cell.parentNode));
  });
  return button(words.paste, `${words.paste}: ${label}`, () => ask(label, target), "link");
}

function ask(label, target) {
  const dialog = $("#paste");
  const box = dialog.querySelector("textarea");
  dialog.querySelector("h2").textContent = label;
  dialog.querySelector("p").textContent = worded("paste_about", { columns: target.columns.map((one) => one.label).join("; ") });
  [box.value, dialog.returnValue] = ["", ""];
  dialog.onclose = () => {
    if (!dialog.returnValue || !box.value.trim()) return;
    const from = dialog.returnValue === "append" ? target.count() : 0;
    take(box.value, target, 0, ({ records }) => target.write(records, from, true, from === 0));
  };
  dialog.showModal();
}
