// The figures of the member on show, in tabs, and the place of a check on them.

import { $, call, element, words } from "./common.js";
import { floor, isFloor, onPlan } from "./floor.js";
import { bands, legend, peaks, place, reading } from "./maps.js";
import { PlanView } from "./plan.js";

const PLAN = { key: "plan", tab: "other", label: words.tab_plan, caption: "" };
const canvas = $("#sketch");
const view = new PlanView(canvas, paint);
let answer = {}; // the server's, for the member on show
let loaded = new Map(); // its figures' contents, by key
let figure = null; // the one on show
let content = {};
let wanted = {}; // the tab that the user chose, and the position in it
let marked = null; // a check's place: the figure's key, and marks for a plan or the marked figure itself

const figures = () => {
  const listed = answer.figures ?? [];
  return isFloor() ? listed.toSpliced(listed.findIndex(({ tab }) => tab === "other"), 0, PLAN) : listed;
};
const inTab = (tab) => figures().filter((one) => one.tab === tab);

function paint() {
  const onPlan = figure === PLAN || Boolean(content.map);
  $("#viewer").classList.toggle("on-plan", onPlan);
  if (!onPlan) return;
  if (!floor.plan) return canvas.replaceChildren();
  const { map } = content;
  const over = () => [...(marked?.marks ? place(view, floor.plan, marked.marks) : []), ...(map ? peaks(view, map) : [])];
  view.draw(floor.plan, { under: () => (map ? bands(view, map) : []), over, named: !map });
}

function drawTabs() {
  const choose = (tab, position) => () => {
    wanted = { tab, position };
    show(inTab(tab)[position]).catch(failed);
  };
  const tabs = answer.figures ? [...new Set(figures().map(({ tab }) => tab))] : [];
  const tab = (name) => element("button", { name, ariaSelected: String(name === figure?.tab), onclick: choose(name, 0) }, words[`tab_${name}`]);
  $("#figure-tabs").replaceChildren(...tabs.map(tab));
  const chip = (one, n) => element("button", { innerHTML: one.label, ariaPressed: String(one === figure), onclick: choose(one.tab, n) });
  const listed = inTab(figure?.tab);
  $("#figure-list").replaceChildren(...(listed.length > 1 || (isFloor() && answer.figures) ? listed.map(chip) : []));
}

function fetched(one) {
  if (one === PLAN) return {};
  if (marked?.html && marked.key === one?.key) return marked;
  const key = one?.key ?? "";
  if (!loaded.has(key)) loaded.set(key, call(one ? `/figure/${answer.result}/${key}` : `/sketch/${answer.sketch}`));
  return loaded.get(key);
}

// With no figure, a member that has no result yet shows its sketch.
async function show(one) {
  const asked = answer;
  figure = one;
  drawTabs();
  const found = one || answer.sketch ? await fetched(one) : {};
  if (asked !== answer || one !== figure) return;
  content = found;
  if (!found.map && one !== PLAN) canvas.innerHTML = found.html ?? "";
  $("#legend").replaceChildren(...(found.map ? legend(found.map) : []));
  $("#figure-caption").innerHTML = one?.caption ?? "";
  paint();
}

let failed = () => {};
export const onFailure = (action) => (failed = action);

export function showFigures(next, another) {
  if (another) {
    [wanted, content] = [{}, {}];
    canvas.replaceChildren();
  }
  [answer, loaded, marked] = [next, new Map(), null];
  const kept = inTab(wanted.tab);
  return show(kept[wanted.position] ?? kept[0] ?? figures()[0]);
}

// With no check, takes the marks away. Returns whether there is a place to see.
export async function showPlace(index) {
  const asked = answer;
  const found = index === undefined ? {} : await call(`/place/${answer.result}/${index}`);
  if (asked !== answer) return false;
  marked = found.key || found.marks ? found : null;
  if (marked) view.reset();
  await show(marked ? (figures().find(({ key }) => key === found.key) ?? PLAN) : figure);
  return Boolean(marked);
}

canvas.addEventListener("pointermove", (event) => {
  canvas.title = content.map && view.active && event.target.closest(".map") ? reading(content.map, view.pointed(event)) : "";
});
onPlan(paint);
