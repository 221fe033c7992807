// A dropped force table: it is read, what it does not say is asked for, and its rows are checked.

import { guarded, noInputs, on, runTask } from "./actions.js";
import { $, $$, Refusal, element, notify, stem, words } from "./common.js";
import { onFile } from "./drops.js";
import { assign, drawGroups, showVerdicts } from "./groups.js";
import { fetchFile } from "./notes.js";
import { setTableVerdicts } from "./project.js";
import { keep, replaceMembers, state, subscribe, uploads } from "./store.js";

const OPTIONS = "#table-options [data-option]";
let survey = null; // the server's reading of the table
let surveyed = {}; // what it was read from
let checked = null;
let busy = false; // with steps that change the job, and read the table again themselves

const sent = (more) => ({ upload: uploads.table, ...more });
const inputs = () => JSON.stringify([state.options, state.job?.members.map((one) => [one.type, one.elements])]);
const isCurrent = () => surveyed.table === uploads.table && surveyed.inputs === inputs();

function ask(option, text) {
  for (const field of $$(OPTIONS)) field.classList.toggle("wanted", field.dataset.option === option);
  $("#table-asks").replaceChildren(...(text ? [element("p", { className: "warning" }, text)] : []));
}

function draw() {
  if (!isCurrent()) survey = null;
  const ways = Object.keys(survey?.ways ?? {});
  const way = ways.includes($("#way").value) ? $("#way").value : ways[0];
  if (survey) $("#way").replaceChildren(...ways.map((name) => new Option(words[`way_${name}`], name, false, name === way)));
  for (const field of $$(OPTIONS)) field.value = state.options[field.dataset.option] ?? "";
  $("#way-field").hidden = !way;
  $("#table-options").hidden = !uploads.table;
  $("#groups").hidden = $("#table-actions").hidden = !survey;
  $("#check-table").textContent = way ? words.assign_and_check : words.forces;
  if (survey) drawGroups(survey.taken, survey.ways[way] ?? []);
  drawChecked();
}

function drawChecked() {
  $("#table-files").hidden = !checked;
  $("#forces-result").innerHTML = checked?.html ?? "";
  showVerdicts(checked?.verdicts);
  setTableVerdicts(checked?.verdicts);
}

async function read() {
  if (survey && isCurrent()) return survey;
  checked = null;
  ask();
  draw();
  const asked = { table: uploads.table, inputs: inputs() };
  try {
    const answer = uploads.table && (await runTask("groups", sent(), noInputs));
    if (!answer) return null;
    [survey, surveyed] = [answer, asked];
    if (survey.asks_kind) ask("kind", words.ask_kind);
  } catch (error) {
    const unitless = error.errors?.[0].code === "header/no_unit";
    ask(unitless && "units", unitless ? words.ask_units : error.message);
  }
  draw();
  return survey;
}

async function run(kind) {
  if (!survey.taken.length) throw new Refusal([{ text: words.assign_first }]);
  return runTask(kind, sent());
}

async function check() {
  checked = await run("forces");
  draw();
  $("#table-actions").scrollIntoView({ block: $$("#groups .card").length > 2 ? "start" : "nearest" });
}

// A table all of whose elements have their members is checked at once.
async function refresh() {
  if ((await read()) && !Object.keys(survey.ways).length) await check();
}

async function design() {
  const done = await run("table_design");
  if (!done) return;
  replaceMembers(done.members);
  notify(element("div", {}, ...done.said.map((line) => element("p", {}, line))));
  if (await read()) await check();
}

const afterAssigning = (action) => async () => {
  busy = true;
  try {
    assign();
    if (await read()) await action();
  } finally {
    busy = false;
  }
};

// What was said of one table must not pass to the next.
onFile("table", () => {
  for (const field of $$(OPTIONS)) delete state.options[field.dataset.option];
  keep();
  $("#way").value = "";
  return refresh();
});
on(OPTIONS, "change", refresh);
on("#way", "change", draw);
// These fields reach the job only when they are left, but their verdicts are void from the first key.
on("#groups, #table-options input", "input", () => {
  checked = null;
  drawChecked();
});
on("#check-table", "click", afterAssigning(check));
on("#design-table", "click", afterAssigning(design));
on("[data-download=forces]", "click", ({ dataset: { output } }) =>
  fetchFile("forces", sent({ output }), `${stem(uploads.table.name)}-${words.checks_name}${output}`),
);

subscribe((what) => {
  if (what === "result" || what === "member") return;
  if (what !== "tab") checked = null;
  draw();
  const isDue = !survey || (what === "tab" && !checked);
  if (!busy && state.tab === "forces" && uploads.table && isDue) guarded(refresh)({ type: "input", currentTarget: $("#groups") });
});
