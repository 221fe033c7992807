// The groups of a force table's elements: each goes to a member of the job, or becomes a new one.

import { $, element, words } from "./common.js";
import { typeOf } from "./form/schema.js";
import { NEW, fields, fill, pathsOf } from "./sections.js";
import { changeMember, member, replaceMembers, select, showTab, state } from "./store.js";

const SUGGESTED = { column: "column", beam: "beam", tie: "beam", slab: "slab", wall: "wall" };
const LONGEST = 40; // letters of a member's mark

const isPlates = ({ work }) => NEW[SUGGESTED[work]].type === "plate";
const takes = (one, group) => (isPlates(group) ? ["plate"] : ["section", "column"]).includes(typeOf(one));
const fresh = (kind) => JSON.parse(JSON.stringify(NEW[kind])); // a clone would keep the two faces as one object
let cards = []; // each has its group, its element, and a function that brings that up to date

function card(group, elements, ...controls) {
  const name = [group.name, words[`work_${group.work}`]].filter(Boolean).join(": ");
  const counts = element("span", { className: "hint" }, `${words.group_count} ${group.count}, ${words.group_rows} ${group.rows}`);
  const head = element("div", { className: "row" }, element("b", {}, name), counts, element("span", { innerHTML: group.forces }));
  const numbers = element("label", {}, words.groups_elements, element("input", { className: "elements", ...elements }));
  return element("div", { className: "card" }, head, element("div", { className: "row labelled" }, numbers, ...controls));
}

function takenCard(group) {
  const edit = (action) => changeMember(action, group.member);
  const open = () => {
    select(group.member);
    showTab("job");
  };
  const link = element("button", { title: words.open_member, onclick: open }, `${member(group.member).id} ✎`);
  const sizes = element("span", { className: "sizes" }, ...fields(member(group.member), edit));
  const elements = { value: member(group.member).elements, onchange: ({ target }) => edit((one) => (one.elements = target.value)) };
  const box = card(group, elements, element("label", {}, words.groups_member, link), sizes);
  const said = box.firstChild.appendChild(element("span"));
  return { box, said, id: member(group.member).id, update: () => fill(sizes, member(group.member)) };
}

function proposedCard(group) {
  const members = (state.job?.members ?? []).flatMap((one, index) => (takes(one, group) ? [new Option(one.id, index)] : []));
  const kinds = (isPlates(group) ? ["slab", "wall"] : ["column", "beam"]).map((kind) => new Option(words[`new_${kind}`], kind));
  const target = element("select", { className: "target" }, ...kinds, ...members, new Option(words.leave_out, ""));
  const sizes = element("span", { className: "sizes" });
  const made = { target, box: card(group, { value: group.elements }, element("label", {}, words.groups_member, target), sizes) };
  target.value = SUGGESTED[group.work];
  target.onchange = () => {
    made.entry = NEW[target.value] && fresh(target.value);
    sizes.replaceChildren(...(made.entry ? fields(made.entry, (action) => action(made.entry)) : []));
    fill(sizes, made.entry);
  };
  target.onchange();
  made.box.classList.add("proposed");
  return made;
}

// A card stays, with what was typed in it, for as long as its group and the members do.
export function drawGroups(taken, free) {
  const members = state.job?.members.map((one) => [one.id, one.type, pathsOf(one)]);
  const kept = (make) => (group) => {
    const key = JSON.stringify([group, members]);
    return cards.find((old) => old.key === key) ?? Object.assign(make(group), { group, key });
  };
  const next = [...taken.map(kept(takenCard)), ...free.map(kept(proposedCard))];
  if (next.length !== cards.length || next.some((one, n) => one !== cards[n])) $("#groups").replaceChildren(...next.map(({ box }) => box));
  cards = next;
  for (const { update } of cards) update?.();
}

export function showVerdicts(verdicts = {}) {
  for (const { said, id } of cards.filter((one) => one.said))
    Object.assign(said, { className: `said ${verdicts[id] ?? ""}`, textContent: words[verdicts[id]] ?? "" });
}

// The table's own name for the group, unless that is only a number.
function mark({ group, target }, members) {
  const isFree = (id) => !members.some((one) => one.id === id);
  const own = group.name.slice(0, LONGEST);
  let number = 1;
  while (!isFree(words[`new_mark_${target.value}`] + number)) number++;
  return /\p{L}/u.test(own) && isFree(own) ? own : words[`new_mark_${target.value}`] + number;
}

export function assign() {
  const members = structuredClone(state.job?.members ?? []);
  const chosen = cards.filter(({ target }) => target?.value);
  for (const one of chosen) {
    if (one.entry) members.push({ id: mark(one, members), ...one.entry });
    const entry = members.at(one.entry ? -1 : Number(one.target.value));
    const earlier = /^\s*\d/.test(entry.elements) ? `${entry.elements}, ` : "";
    entry.elements = earlier + one.box.querySelector(".elements").value;
  }
  if (chosen.length) replaceMembers(members);
}
