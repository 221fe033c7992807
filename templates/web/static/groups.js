// The groups of a force table's elements: each goes to a member of the job, or becomes a new one.

import { $, $$, Refusal, call, element, words } from "./common.js";
import { sizeText } from "./shapes.js";
import { change, replaceJob, select, showTab, state } from "./store.js";

// What a group may become: the start that it is made from, and the sizes that are asked for, in mm.
const NEW = {
  column: { start: "column", sizes: { b: 400, h: 400, length: 3000 } },
  beam: { start: "section", sizes: { b: 300, h: 600 } },
  slab: { start: "plate", sizes: { thickness: 200 } },
};
const SUGGESTED = { column: "column", beam: "beam", tie: "beam", slab: "slab", wall: "slab" };
const CONCRETES = ["B15", "B20", "B25", "B30", "B35", "B40", "B45", "B50", "B60"];
const KEPT = ["type", "concrete", "steel", "bottom", "top", "stirrups"]; // of a start

const typeOf = (one) => String(one.type).toLowerCase();
const isPlates = ({ work }) => SUGGESTED[work] === "slab";
const takes = (one, group) => (isPlates(group) ? ["plate"] : ["section", "column"]).includes(typeOf(one));
const cell = (...children) => element("td", {}, ...children);
let proposed = []; // each group, with its row

function opening(group) {
  const name = [group.name, words[`work_${group.work}`]].filter(Boolean).join(": ");
  const counts = element("div", { className: "hint" }, `${words.group_count} ${group.count}, ${words.group_rows} ${group.rows}`);
  const elements = element("input", { className: "elements", value: group.elements, title: group.elements, ariaLabel: words.groups_elements });
  return [cell(name, counts), cell(elements), element("td", { innerHTML: group.forces })];
}

function takenRow(group, verdicts) {
  const one = state.job.members[group.member];
  const open = () => {
    select(group.member);
    showTab("job");
  };
  const verdict = verdicts[one.id] && element("span", { className: verdicts[one.id] }, words[verdicts[one.id]]);
  const link = element("button", { title: words.open_member, onclick: open }, `${one.id} ✎`);
  const row = element("tr", {}, ...opening(group), cell(link), cell(verdict));
  Object.assign(row.querySelector(".elements"), {
    value: one.elements,
    onchange: ({ target }) => change((job) => (job.members[group.member].elements = target.value)),
  });
  return row;
}

function sizeFields(kind) {
  if (!NEW[kind]) return [];
  const field = ([name, value]) => element("label", {}, words[`size_${name}`] ?? name, element("input", { name, value, inputMode: "decimal" }));
  const concrete = element("select", { name: "concrete", ariaLabel: words.concrete_class }, ...CONCRETES.map((name) => new Option(name)));
  concrete.value = "B25";
  return [...Object.entries(NEW[kind].sizes).map(field), element("span", { className: "hint" }, words["unit.mm"]), concrete];
}

function proposedRow(group) {
  const members = (state.job?.members ?? []).map((one, index) => takes(one, group) && new Option(one.id, index)).filter(Boolean);
  const fresh = (isPlates(group) ? ["slab"] : ["column", "beam"]).map((kind) => new Option(words[`new_${kind}`], kind));
  const sizes = element("div", { className: "sizes" }, ...sizeFields(SUGGESTED[group.work]));
  const onchange = ({ target }) => sizes.replaceChildren(...sizeFields(target.value));
  const target = element("select", { className: "target", ariaLabel: words.groups_member, onchange }, ...fresh, ...members, new Option(words.leave_out, ""));
  target.value = SUGGESTED[group.work];
  return element("tr", { className: "proposed" }, ...opening(group), cell(target), cell(sizes));
}

export function drawGroups(taken, free, verdicts) {
  // What was typed in a proposal stays for as long as the same proposal does.
  const key = (group) => JSON.stringify([group, state.job?.members.map((one) => [one.id, one.type])]);
  proposed = free.map((group) => proposed.find((old) => old.key === key(group)) ?? { group, key: key(group), row: proposedRow(group) });
  $("#groups tbody").replaceChildren(...taken.map((group) => takenRow(group, verdicts)), ...proposed.map(({ row }) => row));
  $("#groups").hidden = !$$("#groups tbody tr").length;
}

function typedSize(input) {
  const value = Number(input.value.replace(/\s/g, "").replace(",", "."));
  if (!(value >= 20)) throw new Refusal([{ key: input.closest("label").textContent, text: words.type_mm }]);
  return [input.name, sizeText(value)];
}

async function newMember(kind, { group, row }, members) {
  const { b, h, length, thickness } = Object.fromEntries([...row.querySelectorAll(".sizes input")].map(typedSize));
  const [start] = (await call(`/start/type-${NEW[kind].start}`)).job.members;
  let number = 1;
  const mark = group.work === "wall" ? words.mark_walls : words[`new_mark_${kind}`];
  while (members.some((one) => one.id === `${mark}${number}`)) number++;
  const named = /\p{L}/u.test(group.name) && !members.some((one) => one.id === group.name.slice(0, 40));
  return {
    id: named ? group.name.slice(0, 40) : `${mark}${number}`,
    ...Object.fromEntries(KEPT.filter((key) => start[key]).map((key) => [key, start[key]])),
    concrete: row.querySelector("[name=concrete]").value,
    ...(thickness ? { h: thickness } : { section: { b, h } }),
    ...(length && { length, l_0: length }),
    ...(group.work === "wall" && { cast_upright: "true" }),
  };
}

// Returns whether the job changed.
export async function assign() {
  const members = structuredClone(state.job?.members ?? []);
  const chosen = proposed.filter(({ row }) => row.querySelector(".target").value);
  for (const one of chosen) {
    const target = one.row.querySelector(".target").value;
    if (NEW[target]) members.push(await newMember(target, one, members));
    const entry = members.at(NEW[target] ? -1 : Number(target));
    const earlier = /^\s*\d/.test(entry.elements) ? `${entry.elements}, ` : "";
    entry.elements = earlier + one.row.querySelector(".elements").value;
  }
  if (chosen.length) replaceJob({ ...(!state.job && { name: "project.yaml", text: "", member: 0 }), job: { format: "1", ...state.job, members } });
  return chosen.length > 0;
}
