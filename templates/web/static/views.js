// The audit, the force table and the downloads.

import { on, runTask } from "./actions.js";
import { $, $$, Refusal, download, element, encoded, words } from "./common.js";
import "./results.js";
import { keep, keepUploads, state, subscribe, uploads } from "./store.js";

function drawUploads() {
  for (const zone of $$("[data-drop]")) {
    const upload = uploads[zone.dataset.drop];
    const clear = element("button", { className: "quiet", ariaLabel: words.remove, onclick: () => take(zone.dataset.drop) }, "×");
    zone.querySelector(".chosen").replaceChildren(...(upload ? [upload.name, clear] : []));
  }
  $("#audit-text").disabled = Boolean(uploads.calculation);
}

async function take(kind, file) {
  uploads[kind] = file ? await encoded(file) : null;
  await keepUploads();
  drawUploads();
  if (file) await work(kind === "table" ? "forces" : "audit");
}

async function work(kind, output = "") {
  if (!state.job && (kind === "forces" || state.options.against)) throw new Refusal([{ text: words.needs_job }]);
  const upload = { audit: uploads.calculation, forces: uploads.table }[kind];
  if (!output) $(`#${kind}-result`).replaceChildren();
  const options = { note_lang: $("#note-lang").value, detail: $("#detail").value };
  const done = await runTask(kind, { output, upload, text: state.audit, ...options }, Boolean(output));
  if (done?.file) {
    const stem = (upload?.name ?? (kind === "audit" ? "" : state.name)).replace(/\.\w+$/, "");
    const name = [stem, { audit: words.review_name, forces: words.checks_name }[kind]].filter(Boolean).join("-");
    download(await (await fetch(`/tasks/${done.task}/file`)).blob(), name + output);
  } else if (done) $(`#${kind}-result`).innerHTML = done.html;
}

on("[data-show]", "click", ({ dataset }) => work(dataset.show));
on("[data-download]", "click", ({ dataset }) => work(dataset.download, dataset.output));
on("#audit-text", "input", ({ value }) => {
  state.audit = value;
  keep();
  $("#audit-result").replaceChildren();
});
on("[data-option]", "change", (select) => {
  state.options[select.dataset.option] = select.value;
  keep();
  $(`#${state.tab}-result`).replaceChildren();
});
on("[data-drop] input", "change", ({ id, files }) => take(id, files[0]));
on("[data-drop]", "drop", ({ dataset }, event) => take(dataset.drop, event.dataTransfer.files[0]));

subscribe((what) => {
  if (what === "job" || what === "edit") for (const box of $$("#forces-result, #audit-result")) box.replaceChildren();
  if (what === "member") $("#audit-result").replaceChildren();
  if (what === "job") drawUploads();
});
$("#audit-text").value = state.audit;
for (const select of $$("[data-option]")) select.value = state.options[select.dataset.option] ?? "";
