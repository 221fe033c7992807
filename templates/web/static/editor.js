// A floor is corrected on its plan: a part is selected, moved, resized, deleted or added.

import { resultOf } from "./checks.js";
import { $, $$, element, words } from "./common.js";
import { floor, isFloor, onPlan } from "./floor.js";
import { PlanView, partName, shape } from "./plan.js";
import { dimensions, guides, handles, isSound, moved, onSlab, pointsOf, resized, shifted, snapped, spanning, spelled, typedNumber, typical, within } from "./shapes.js";
import { canUndo, changeMember, member, subscribe, undo } from "./store.js";

const REACH = 9; // px, of snapping
const STILL = 4; // px that a click may slip
const ARROWS = { ArrowLeft: [-50, 0], ArrowRight: [50, 0], ArrowUp: [0, 50], ArrowDown: [0, -50] };

const editor = $("#plan-editor");
editor.classList.add("enlargeable");
editor.append($("#editor-parts").content);
const canvas = $("#plan");
const view = new PlanView(canvas, paint);
let tool = ""; // the kind of part that is being added
let chosen = null; // { kind, index }
let gesture = null; // { start, handle, draft }

const chosenPart = () => chosen && floor.plan?.parts[chosen.kind][chosen.index];

function paint() {
  if (!floor.plan) return canvas.replaceChildren();
  const part = gesture?.draft ?? chosenPart();
  const handle = (point, n) => {
    const [x, y] = view.pixel(point);
    // A column's handles stand clear of it, or they would hide it.
    const [dx, dy] = part.at ? [0, 1].map((axis) => 5 * Math.sign(point[axis] - part.at[axis])) : [0, 0];
    return shape("rect", { class: "handle", "data-handle": n, x: x + dx - 4, y: y - dy - 4, width: 8, height: 8 });
  };
  const outline = () => shape("path", { class: "chosen", d: view.path(pointsOf(part), !part.line) });
  const over = () => (part ? [outline(), ...(tool ? [] : handles(part).map(handle))] : []);
  view.draw(floor.plan, { over, measured: !part ? [] : part.at ? [part.at] : pointsOf(part) });
  markFaults();
}

// A fault's key counts the job's own entries, which are the plan's only if none stands for several.
function markFaults() {
  const { errors = [] } = resultOf();
  $("#plan-fault").textContent = errors[0]?.text ?? "";
  for (const { key } of errors) {
    const [, kind, index] = /^members\[0\]\.(\w+)\[(\d+)\]/.exec(key) ?? [];
    if (member()[kind]?.length === floor.plan.parts[kind]?.length) $(`#plan [data-kind="${kind}"][data-index="${index}"]`)?.classList.add("faulty");
  }
}

function inspect() {
  const holder = $("#part");
  const part = gesture?.draft ?? chosenPart();
  if (!part) {
    holder.dataset.shown = "";
    const hint = floor.plan ? words[tool ? `place_${tool}` : "plan_hint"] : words.no_outline;
    return holder.replaceChildren(element("p", { className: "hint" }, floor.plan || floor.current ? hint : ""));
  }
  const sizes = dimensions(part);
  const title = tool ? words[`part_${tool}`] : partName(chosen.kind, chosen.index);
  const shown = String([title, ...sizes.map(({ name }) => name)]);
  // The same fields stay in place, so that Tab leads from one to the next.
  if (holder.dataset.shown !== shown) {
    const field = ({ name }, n) =>
      element("label", {}, words[`size_${name}`] ?? name, element("input", { name, inputMode: "decimal", onchange: ({ target }) => typed(target, n) }));
    const remove = element("button", { id: "remove-part", onclick: removeChosen }, words.remove);
    holder.replaceChildren(element("b", {}, title), ...sizes.map(field), element("span", { className: "hint" }, words["unit.mm"]), remove);
    holder.dataset.shown = shown;
  }
  $$("#part input").forEach((input, n) => {
    if (input !== document.activeElement) input.value = sizes[n].value === null ? "" : Math.round(sizes[n].value);
  });
}

function refresh() {
  editor.hidden = !isFloor();
  canvas.hidden = !floor.plan;
  canvas.classList.toggle("adding", Boolean(tool));
  for (const button of $$("[data-tool]")) Object.assign(button, { ariaPressed: String(button.dataset.tool === tool), disabled: !floor.plan });
  $("#plan-undo").disabled = !canUndo();
  view.locked = Boolean(gesture);
  paint();
  inspect();
}

// With no part, the one at `index` is deleted. Parts that stood on the axes, or in a drawing, are each spelled out from now on.
function commit({ kind, index }, part, others = floor.plan.keys[kind]?.[index]) {
  const { parts, keys } = floor.plan;
  parts[kind] = parts[kind].toSpliced(index, 1, ...(part ? [part] : []));
  keys[kind] = (keys[kind] ?? []).toSpliced(index, 1, ...(part ? [spelled(part, others)] : []));
  changeMember((entry) => {
    if (entry.plan) Object.assign(entry, structuredClone(keys));
    delete entry.plan;
    entry[kind] = structuredClone(keys[kind]);
    if (!entry[kind].length) delete entry[kind];
  });
}

function typed(input, n) {
  const { set, size } = dimensions(chosenPart())[n];
  const value = typedNumber(input.value);
  const sound = Number.isFinite(value) && (!size || value >= 20);
  input.setCustomValidity(sound ? "" : words.type_mm);
  if (input.reportValidity()) commit(chosen, set(value));
}

function removeChosen() {
  const removed = chosen;
  chosen = null;
  commit(removed, null);
}

// Alt holds the part off the axes.
function drafted(event) {
  const { plan } = floor;
  const [point, part] = [onSlab(view.pointed(event), plan.outline), chosenPart()];
  const pulled = [guides(plan, part), event.altKey ? 0 : REACH / view.scale];
  if (tool) {
    const [start, end] = [onSlab(gesture.start, plan.outline), point].map((one) => snapped(one, ...pulled));
    const [last] = typical(plan, tool);
    if (tool === "columns") return within({ ...last, at: end }, plan.outline);
    const square = end.map((value, axis) => (Math.abs(value - start[axis]) < pulled[1] ? start[axis] : value));
    return tool === "openings" ? spanning(start, end) : { ...last, line: [start, square] };
  }
  if (gesture.handle) return resized(part, Number(gesture.handle), part.at ? point : snapped(point, ...pulled));
  const draft = moved(part, point.map((value, axis) => value - gesture.start[axis]), ...pulled);
  return part.line || chosen.kind === "columns" ? within(draft, plan.outline) : draft;
}

function pressed(event) {
  if (event.button || !floor.plan || !view.active || gesture) return;
  const { handle, kind, index } = event.target.closest("[data-handle], [data-kind]")?.dataset ?? {};
  if (!handle) chosen = kind && !tool ? { kind, index: Number(index) } : null;
  if (tool || chosen) gesture = { start: view.pointed(event), handle };
  if (tool) gesture.draft = drafted(event);
  event.preventDefault();
  canvas.focus({ preventScroll: true });
  canvas.setPointerCapture(event.pointerId);
  refresh();
}

function dragged(event) {
  if (!gesture || !floor.plan) return;
  const slip = Math.hypot(...view.pointed(event).map((value, axis) => value - gesture.start[axis])) * view.scale;
  if (gesture.draft || slip > STILL) gesture.draft = drafted(event);
  refresh();
}

// A wall, a beam or an opening is drawn by dragging, or by a click at each end.
function released(event) {
  if (tool && gesture) gesture.draft = drafted(event);
  const draft = gesture?.draft;
  if (tool && draft && !isSound(draft)) return;
  const added = tool;
  gesture = null;
  if (draft && added) {
    [tool, chosen] = ["", { kind: added, index: floor.plan.parts[added].length }];
    commit(chosen, draft, typical(floor.plan, added)[1]);
  } else if (draft && isSound(draft) && JSON.stringify(draft) !== JSON.stringify(chosenPart())) commit(chosen, draft);
  refresh();
}

function keyed(event) {
  if (event.key === "Escape" && (tool || gesture || chosen)) [tool, gesture, chosen] = ["", null, null];
  else if (chosenPart() && ["Delete", "Backspace"].includes(event.key)) removeChosen();
  else if (chosenPart() && ARROWS[event.key]) commit(chosen, shifted(chosenPart(), ARROWS[event.key]));
  else if ((event.ctrlKey || event.metaKey) && event.code === "KeyZ" && canUndo()) undo();
  else return;
  event.preventDefault();
  event.stopPropagation();
  refresh();
}

for (const button of $$("[data-tool]")) {
  button.onclick = () => {
    [tool, gesture, chosen] = [tool === button.dataset.tool ? "" : button.dataset.tool, null, null];
    canvas.focus({ preventScroll: true });
    refresh();
  };
}
$("#plan-undo").onclick = () => undo();
Object.assign(canvas, { onpointerdown: pressed, onpointermove: dragged, onpointerup: released, onkeydown: keyed });
subscribe((what) => {
  if (what === "result" && floor.plan && isFloor()) markFaults();
  if (what !== "member") return;
  [tool, gesture, chosen] = ["", null, null];
  refresh();
});
onPlan(refresh);
