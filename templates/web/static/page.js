// The page's tabs, and starting, opening and saving a job.

import { on } from "./actions.js";
import { $, $$, call, download, encoded, settings } from "./common.js";
import "./forms.js";
import { isPair } from "./form/place.js";
import { addMembers, announce, attach, canUndo, filled, keepUploads, replaceJob, restored, showTab } from "./store.js";
import { state, subscribe, undo, uploads } from "./store.js";
import "./views.js";

subscribe((what) => {
  if (what === "result") return;
  const panel = !state.job && ["job", "project"].includes(state.tab) ? "start" : state.tab;
  for (const tab of $$("header [data-tab]"))
    tab.ariaSelected = String(tab.dataset.tab === (["start", "project"].includes(panel) ? "job" : panel));
  for (const link of $$("#project [data-tab]")) link.ariaCurrent = String(link.dataset.tab === panel);
  for (const one of $$("[data-panel]")) one.hidden = one.dataset.panel !== panel;
  for (const part of $$("[data-with-job]")) part.hidden = !state.job;
  for (const part of $$("[data-without-job]")) part.hidden = Boolean(state.job);
  $("#save").disabled = !state.job;
  $("#undo").disabled = !canUndo();
  $("#files").textContent = Object.keys(uploads.files).join(", ");
});

async function adopt({ files, table = uploads.table, ...opened }) {
  uploads.table = table;
  Object.assign(uploads.files, files);
  await keepUploads();
  replaceJob({ tab: "job", sampleTitle: null, ...opened, edited: false, member: 0 });
}

// A name that a start gives in two languages would keep the one that the user does not see.
function inOneLanguage(value) {
  if (isPair(value)) return value[settings.lang];
  if (value === null || typeof value !== "object") return value;
  return Array.isArray(value)
    ? value.map(inOneLanguage)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inOneLanguage(item)]));
}

on("[data-tab]", "click", ({ dataset }) => showTab(dataset.tab));
on("[data-goto]", "click", ({ dataset }) => showTab(dataset.goto));
on("[data-start^=sample-]", "click", async ({ dataset }) => {
  const sample = await call(`/start/${dataset.start}`);
  await adopt({ ...sample, sampleTitle: JSON.stringify(sample.job.project?.title) });
});
on("[data-start^=type-]", "click", async ({ dataset }) => {
  const { job } = await call(`/start/${dataset.start}`);
  state.tab = "job";
  addMembers(inOneLanguage(job.members));
  // A sample's title does not suit a project that has outgrown it.
  if (state.sampleTitle && state.sampleTitle === JSON.stringify(state.job.project?.title)) {
    delete state.job.project.title;
    announce("job");
  }
});
on("#new", "click", () => replaceJob({ job: null, tab: "job" }));
on("#undo", "click", undo);
on("#open", "change", async ({ files }) => adopt(await call("/open", { upload: await encoded(files[0]) })));
on("#save", "click", async () => {
  const asOpened = state.text && !state.edited;
  const { text } = asOpened ? state : await call("/save", { job: filled(state.job), text: state.text });
  download(new Blob([text]), asOpened ? state.name : state.name.replace(/\.\w+$/, "") + ".yaml");
});
on("#attach", "change", async ({ files }) => {
  const read = await Promise.all([...files].map(encoded));
  await attach(Object.fromEntries(read.map(({ name, content }) => [name, content])));
});
// A file dropped anywhere else would replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}

await restored;
announce("job");
