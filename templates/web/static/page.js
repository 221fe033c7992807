// The page's tabs, and starting, opening and saving a job.

import { guarded, on } from "./actions.js";
import { $, $$, Refusal, call, download, encoded, notify, settings, stem, words } from "./common.js";
import { isAccepted, isDrawing } from "./drops.js";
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
  replaceJob({ tab: "job", sampleTitle: null, zoned: {}, ...opened, edited: false, member: 0 });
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
on("#new", "click", () => {
  const closes = Boolean(state.job);
  replaceJob({ job: null, tab: "job", zoned: {} });
  if (closes) notify(words.closed);
});
on("#undo", "click", undo);
const open = async (file) => adopt(await call("/open", { upload: await encoded(file) }));
on("#open", "change", ({ files }) => open(files[0]));
on("#save", "click", async () => {
  const asOpened = state.text && !state.edited;
  const { text } = asOpened ? state : await call("/save", { job: filled(state.job), text: state.text });
  download(new Blob([text]), asOpened ? state.name : stem(state.name) + ".yaml");
});
on("#attach", "change", async ({ files }) => {
  const read = await Promise.all([...files].map(encoded));
  await attach(Object.fromEntries(read.map(({ name, content }) => [name, content])));
});
// A dropped file would replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
document.body.addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file || isDrawing(file) || event.target.closest("section:has([data-drop])")) return;
  guarded(() => (isAccepted(file, $("#open")) ? open(file) : Promise.reject(new Refusal([{ file: file.name, text: words.drop_elsewhere }]))))(event);
});

await restored;
announce("job");
