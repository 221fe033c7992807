// Files that the server makes, and the note's language, detail and scope.

import { noInputs, on, runTask } from "./actions.js";
import { $, $$, call, download, element, settings, stem, words } from "./common.js";
import { keep, member, request, requestAlone, state, subscribe } from "./store.js";

const chosen = () => ({ lang: settings.lang, detail: "full", scope: "project", ...state.note });

// The file is of the inputs at the click.
export async function fetchFile(kind, more, name) {
  const { lang, detail } = chosen();
  const done = await runTask(kind, { ...more, note_lang: lang, detail }, noInputs, "file");
  if (done) download(await (await fetch(`/tasks/${done.task}/file`)).blob(), done.file_name || name);
}

function draw() {
  for (const select of $$("[data-note]")) select.value = chosen()[select.dataset.note];
  $("#note-scope").hidden = !(state.job?.members.length > 1);
}

on("[data-note]", "change", ({ dataset, value }) => {
  state.note = { ...state.note, [dataset.note]: value };
  keep();
  draw();
});
on("[data-download=note], [data-download=project]", "click", async ({ dataset: { download: place, output } }) => {
  const alone = place === "note" && chosen().scope === "member" && state.job.members.length > 1;
  const name = [stem(state.name), alone && member().id].filter(Boolean).join("-") + output;
  await fetchFile("note", alone ? requestAlone(state.member, { output }) : { output }, name);
});

let noticed; // the title page that the notices are of
async function drawNotices() {
  const mine = (noticed = JSON.stringify(state.job?.project));
  const { notices } = await call("/notices", request()).catch(() => ({ notices: [] }));
  if (mine !== noticed) return;
  $("#note-notices").hidden = !notices.length;
  $("#note-notices summary").textContent = `${words.notices}: ${notices.length}`;
  for (const box of $$("[data-notices]")) box.replaceChildren(...notices.map((line) => element("p", { className: "warning" }, line)));
}

subscribe((what) => {
  if (what === "job") draw();
  if (["job", "project"].includes(state.tab) && noticed !== JSON.stringify(state.job?.project)) drawNotices();
});
