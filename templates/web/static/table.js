// A dropped force table: it is read, what it does not say is asked for, and its rows are checked.

import { guarded, on, runTask } from "./actions.js";
import { $, $$, Refusal, element, notify, words } from "./common.js";
import { onFile } from "./drops.js";
import { assign, drawGroups } from "./groups.js";
import { fetchFile, stem } from "./notes.js";
import { replaceJob, state, subscribe, uploads } from "./store.js";

let survey = null; // the server's reading of the table, for the job as it is
let checked = null;
let busy = false;
const sent = (more) => ({ upload: uploads.table, ...more });

function ask(option, text) {
  for (const field of $$("#table-options [data-option]")) field.classList.toggle("wanted", field.dataset.option === option);
  $("#table-asks").replaceChildren(...(text ? [element("p", { className: "warning" }, text)] : []));
}

function draw() {
  const ways = Object.keys(survey?.ways ?? {});
  const way = ways.includes($("#way").value) ? $("#way").value : ways[0];
  $("#way").replaceChildren(...ways.map((name) => new Option(words[`way_${name}`], name, false, name === way)));
  $("#way-field").hidden = !way;
  $("#table-options").hidden = !uploads.table;
  $("#table-actions").hidden = !survey;
  $("#table-files").hidden = !checked;
  $("#check-table").textContent = way ? words.assign_and_check : words.forces;
  $("#forces-result").innerHTML = checked?.html ?? "";
  drawGroups(survey?.taken ?? [], survey?.ways[way] ?? [], checked?.verdicts ?? {});
}

async function read() {
  [survey, checked] = [null, null];
  ask();
  try {
    survey = uploads.table && (await runTask("groups", sent()));
    if (survey?.asks_kind) ask("kind", words.ask_kind);
  } catch (error) {
    const unitless = error.errors?.[0].code === "header/no_unit";
    ask(unitless && "units", unitless ? words.ask_units : error.message);
  }
  draw();
}

async function check() {
  if (!survey?.taken.length) throw new Refusal([{ text: words.assign_first }]);
  checked = await runTask("forces", sent());
  draw();
}

// A table all of whose elements have their members is checked at once.
async function refresh() {
  await read();
  if (survey && !Object.keys(survey.ways).length) await check();
}

// Changes of the job that these steps make must not start another reading.
const alone = (steps) => async () => {
  busy = true;
  try {
    await steps();
  } finally {
    busy = false;
  }
};

async function assigned() {
  if (await assign()) await read();
  return survey;
}

async function design() {
  const done = (await assigned()) && (await runTask("table_design", sent()));
  if (!done) return;
  replaceJob({ job: { ...state.job, members: done.members } });
  notify(element("div", {}, ...done.said.map((line) => element("p", {}, line))));
  await read();
  await check();
}

onFile("table", () => {
  $("#way").value = "";
  return refresh();
});
on("#table-options [data-option]", "change", refresh);
on("#way", "change", draw);
on("#check-table", "click", alone(async () => (await assigned()) && check()));
on("#design-table", "click", alone(design));
on("[data-download=forces]", "click", ({ dataset: { output } }) => fetchFile("forces", sent({ output }), `${stem(uploads.table.name)}-${words.checks_name}${output}`));

subscribe((what) => {
  if (busy || what === "result" || what === "member") return;
  if (what !== "tab") [survey, checked] = [null, null];
  draw();
  if (state.tab === "forces" && uploads.table && !survey) guarded(refresh)({ type: "input", currentTarget: $("#groups") });
});
