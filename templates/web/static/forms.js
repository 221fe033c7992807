// Keeps the forms of the member and of the project in step with the job, and their errors with the answers.

import { isAway, resultOf } from "./checks.js";
import { $, $$, call, settings, words } from "./common.js";
import { addToGiven } from "./form/design.js";
import { focusOn, markErrors } from "./form/errors.js";
import { fields } from "./form/fields.js";
import { refreshOthers } from "./form/inputs.js";
import { memberForm } from "./form/member.js";
import { Place, wanted } from "./form/place.js";
import "./form/search.js";
import { forgetTables } from "./form/table.js";
import "./form/zones.js";
import { nounOf, waitsForTable } from "./project.js";
import { member, request, state, subscribe, type } from "./store.js";

const PAUSE = 600; // ms after the last key: a value that is half typed is not yet a fault
const [memberBox, headBox, mark, planEditor] = ["#member-form", "#head-form", "#mark", "#plan-editor"].map($);
let timer, drawnMember;
let headErrors = [];

// While the plan is being worked on it must not move, though the tables above it grow.
function noteScroll() {
  const tables = () => $$("#member-form .scrolls").map((one) => [one.closest("[data-path]").dataset.path, one]);
  const tops = new Map(tables().map(([path, one]) => [path, one.scrollTop]));
  const { scrollTop } = memberBox;
  const planTop = planEditor.matches(":hover, :focus-within") && planEditor.getBoundingClientRect().top;
  return () => {
    for (const [path, one] of tables()) one.scrollTop = tops.get(path) ?? 0;
    memberBox.scrollTop = scrollTop;
    if (planTop !== false) memberBox.scrollTop += planEditor.getBoundingClientRect().top - planTop;
  };
}

function draw() {
  const focused = document.activeElement.name;
  if (drawnMember !== state.member) {
    forgetTables();
    requestAnimationFrame(() => (memberBox.scrollTop = 0)); // it may be hidden as yet
  }
  drawnMember = state.member;
  const restoreScroll = noteScroll();
  const groups = memberForm(Place.root(member(), "members[0]"));
  // The plan stays where it is, and so keeps the focus. It follows the loads, which must be in sight at once.
  for (const old of [...memberBox.children]) if (old !== planEditor) old.remove();
  const above = groups.findIndex(({ dataset }) => dataset.group === "loads") + 1;
  planEditor.before(...groups.slice(0, above));
  planEditor.after(...groups.slice(above));
  memberBox.querySelector("[data-group=bars] > h2")?.append(addToGiven);
  restoreScroll();
  headBox.replaceChildren(...fields(Place.root(state.job, ""), settings.schema.head, "", { hidden: ["members", "format"] }));
  mark.value = member().id ?? "";
  $("#noun").textContent = nounOf(member());
  focusOn(wanted.focus ?? (planEditor.contains(document.activeElement) ? null : focused));
  wanted.focus = null;
}

function showErrors() {
  if (!state.job) return;
  const { status, errors = [] } = resultOf();
  const twice = state.job.members.some((other) => other !== member() && other.id === member().id);
  if (status !== "waiting") markErrors(memberBox, [...(waitsForTable() || isAway() ? [] : errors), ...(twice ? [{ text: words.same_mark }] : [])]);
  markErrors(headBox, headErrors);
}

async function checkHead() {
  const asked = JSON.stringify(state.job);
  const errors = await call("/form/project", request()).then(
    () => [],
    (error) => error.errors,
  );
  if (asked !== JSON.stringify(state.job)) return;
  headErrors = errors;
  showErrors();
}

// The author's additions to the note name their member by its mark.
mark.oninput = () =>
  type("mark", () => {
    for (const addition of Place.root(state.job, "").at("project.additions").items) {
      if (member().id && addition.value?.member === member().id) addition.value.member = mark.value;
    }
    member().id = mark.value;
  });

subscribe((what) => {
  if (!state.job) return;
  if (what === "job" || what === "member") draw();
  if (what === "edit") refreshOthers();
  if (what === "result" && timer) return;
  const settle = () => {
    timer = null;
    showErrors();
    if (state.job && state.tab === "project" && what !== "result") checkHead();
  };
  clearTimeout(timer);
  if (what === "edit") timer = setTimeout(settle, PAUSE);
  else settle();
});
