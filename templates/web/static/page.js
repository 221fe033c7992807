// The page's buttons and tabs.

import { on, runTask } from "./actions.js";
import { resultOf } from "./checks.js";
import { $, $$, call, download, element, encoded, notify, settings } from "./common.js";
import { markErrors } from "./errors.js";
import { draw } from "./form.js";
import { addMembers, announce, attach, canUndo, filled, keepUploads, member, replaceJob, restored, select, showTab } from "./store.js";
import { state, subscribe, undo, uploads } from "./store.js";
import "./views.js";

const form = {
  changed() {
    state.edited = true;
    announce("edit");
  },
  redraw(focus) {
    drawForms();
    const box = $$("#inputs [data-path]").find((one) => one.dataset.path === focus);
    box?.querySelector(".fields :is(input, select, textarea)")?.focus();
  },
};

function drawMembers() {
  const buttons = state.job.members.map((one, index) =>
    element("button", { ariaPressed: String(index === state.member), onclick: () => select(index) }, String(one.id || index + 1)),
  );
  $("#members").replaceChildren(...buttons);
  $("#remove-member").hidden = buttons.length < 2;
}

function drawForms() {
  const model = settings.schema.members[String(member().type).toLowerCase()];
  $("#member-form").replaceChildren(...draw(form, member(), model, "members[0]", model ? ["type"] : []));
  $("#head-form").replaceChildren(...draw(form, state.job, settings.schema.head, "", ["members", "format"]));
}

subscribe((what) => {
  for (const tab of $$("[data-tab]")) tab.ariaSelected = String(tab.dataset.tab === state.tab);
  for (const panel of $$("[data-panel]")) panel.hidden = panel.dataset.panel !== state.tab;
  $(state.job ? "#start" : "#work").hidden = true;
  $("#save").disabled = !state.job;
  $("#undo").hidden = !canUndo();
  $("#files").textContent = Object.keys(uploads.files).join(", ");
  if (!state.job) return;
  if (what !== "result") drawMembers();
  if (what === "job" || what === "member") drawForms();
  markErrors(resultOf().errors ?? []);
});

async function adopt({ files, table = uploads.table, ...opened }) {
  uploads.table = table;
  Object.assign(uploads.files, files);
  await keepUploads();
  replaceJob({ tab: "job", ...opened, edited: false, member: 0 });
}

const withMembers = (members, member) => replaceJob({ job: { ...state.job, members }, member });

on("[data-tab]", "click", ({ dataset }) => showTab(dataset.tab));
on("[data-start]", "click", async ({ dataset }) => adopt(await call(`/start/${dataset.start}`)));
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
on("#add-member", "change", async (select) => {
  const key = select.value;
  select.value = "";
  addMembers((await call(`/start/${key}`)).job.members);
});
on("#remove-member", "click", () => withMembers(state.job.members.toSpliced(state.member, 1), 0));
on("#design", "click", async () => {
  const done = await runTask("design");
  if (!done) return;
  if (done.entry) withMembers(state.job.members.with(state.member, done.entry), state.member);
  notify(element("div", { innerHTML: done.html }), !done.entry);
});
// A file dropped anywhere else would replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}

await restored;
announce("job");
