// The project's members with their verdicts: the list that is always in sight, and the overview.

import { on } from "./actions.js";
import { isAway, resultOf } from "./checks.js";
import { $, element, notify, settings, words, worded } from "./common.js";
import { button } from "./form/inputs.js";
import { inOwnLanguage } from "./form/place.js";
import { typeOf } from "./form/schema.js";
import { addMembers, announce, member, replaceMembers, select, showTab, state, subscribe, uploads } from "./store.js";

const markOf = (index) => String(member(index).id || index + 1);
export const nounOf = (one) => words[`noun.${one.element === "wall" ? "wall" : typeOf(one)}`] ?? String(one.type ?? "");

export function waitsForTable(index = state.member) {
  return Boolean(member(index).elements) && ["section/forces_missing", "plate/no_plan"].includes(resultOf(index).errors?.[0].code);
}

let tableVerdicts; // by mark, while the table's check is of the present inputs
export function setTableVerdicts(verdicts) {
  if (verdicts === tableVerdicts) return;
  tableVerdicts = verdicts;
  announce("result");
}

// A pass by the formulas alone, or a plate's first answer, is not yet a verdict.
// Nor is a pass under a member's own forces, while a table has others for it.
function standing(index) {
  const { status, answer } = resultOf(index);
  const summary = answer?.summary;
  const inTable = member(index).elements && uploads.table;
  if (waitsForTable(index) || (inTable && summary?.ok)) return { kind: tableVerdicts?.[member(index).id] ?? "table" };
  if (status === "refused") return { kind: isAway(index) ? "away" : "refused" };
  if (status === "done" && summary) return { ...summary, kind: summary.verdict };
  return { ...summary, kind: status === "stopped" ? "stopped" : "waiting" };
}

// Rounded up past 1, so that a failure never reads as 1.00.
function figure({ utilization }) {
  if (typeof utilization !== "number") return "";
  const shown = utilization > 99 ? ">99" : (utilization > 1 + 1e-9 ? Math.max(utilization, 1.01) : utilization).toFixed(2);
  return settings.lang === "ru" ? shown.replace(".", ",") : shown;
}

function open(index) {
  notify("");
  select(index);
  if (["project", "start"].includes(state.tab)) showTab("job");
}

function listed(found, index) {
  const current = index === state.member && !["project", "start"].includes(state.tab);
  const made = element(
    "button",
    { className: `member is-${found.kind}`, ariaCurrent: String(current), title: found.check ?? "", onclick: () => open(index) },
    element("b", {}, markOf(index)),
    element("span", { className: "figure" }, figure(found)),
    element("small", {}, inOwnLanguage(member(index).title) || nounOf(member(index))),
    element("small", { className: "status" }, words[`status.${found.kind}`]),
  );
  return element("li", {}, made);
}

function row(found, index) {
  const share = Math.min(found.utilization ?? 0, 1);
  const bar = element("span", { className: "share" }, element("span", { style: `width: ${share * 100}%` }));
  const raise = () => {
    const members = state.job.members.toSpliced(index - 1, 2, member(index), member(index - 1));
    replaceMembers(members, members.indexOf(member()));
  };
  const cells = [
    [button(markOf(index), markOf(index), () => open(index), "link")],
    [inOwnLanguage(member(index).title) || nounOf(member(index))],
    [element("span", { className: "status" }, words[`status.${found.kind}`])],
    figure(found) ? [bar, element("span", { className: "figure" }, figure(found))] : [],
    [found.check],
    [index > 0 && button("↑", `${words.move_up}: ${markOf(index)}`, raise)],
  ];
  return element("tr", { className: `is-${found.kind}` }, ...cells.map((inside) => element("td", {}, ...inside)));
}

// Only what has changed is replaced, so that a result that arrives takes neither a click nor the focus.
function update(holder, made) {
  made.forEach((node, index) => {
    const old = holder.children[index];
    if (old?.isEqualNode(node)) return;
    const focused = old?.contains(document.activeElement);
    if (old) old.replaceWith(node);
    else holder.append(node);
    if (focused) node.querySelector("button").focus();
  });
  while (holder.children.length > made.length) holder.lastChild.remove();
}

subscribe(() => {
  if (!state.job) return;
  const all = state.job.members.map((_, index) => standing(index));
  const count = (kind) => all.filter((one) => one.kind === kind).length;
  const [passes, fails] = [count("passes"), count("fails")];
  update($("#members"), all.map(listed));
  update($("#overview tbody"), all.map(row));
  $("#tally").textContent = worded("tally", { all: all.length, passes, fails, open: all.length - passes - fails });
  $("#project-title").textContent = inOwnLanguage(state.job.project?.title) || words.overview_link;
});

on("#duplicate", "click", () => {
  addMembers([member()]);
  $("#mark").select();
});
on("#remove-member", "click", () => {
  const id = markOf(state.member);
  const members = state.job.members.toSpliced(state.member, 1);
  replaceMembers(members, Math.max(0, Math.min(state.member, members.length - 1)));
  notify(worded("removed", { id }));
});
