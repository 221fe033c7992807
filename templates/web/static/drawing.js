// A dropped DXF: its layers are shown with what each was read as, and its plan becomes an ordinary member.

import { guarded, on } from "./actions.js";
import { $, $$, Refusal, Runner, call, element, encoded, words } from "./common.js";
import "./editor.js";
import { floor, isFloor, onPlan } from "./floor.js";
import { PlanView } from "./plan.js";
import { BEAM_BARS, sizeText, typedNumber } from "./shapes.js";
import { isDrawing } from "./drops.js";
import { addMembers, changeMember, member, request, showTab } from "./store.js";

const ROLES = ["", "outline", "openings", "walls", "columns", "beams", "axes"];
const JOINTS = { concrete: "monolithic", masonry: "resting" };
const GEOMETRY = ["plan", "size", "outline", "edges", "axes", "openings", "walls", "columns", "beams", "mesh"];

const dialog = $("#import");
const runner = new Runner();
const view = new PlanView($("#import-plan"), paint);
let upload;
let imported = false; // and its plan is still to be brought into sight
let found = {}; // the server's reading

function paint() {
  if (found.plan) view.draw(found.plan);
  else $("#import-plan").replaceChildren();
}

function say(className, lines) {
  $("#import-said").replaceChildren(...lines.map((line) => element("p", { className }, line)));
}

function layerRow({ name, role, count, taken }) {
  const options = ROLES.map((value) => element("option", { value, selected: value === role }, words[`role_${value || "none"}`]));
  const select = element("select", { ariaLabel: name, onchange: () => read() }, ...options);
  select.dataset.layer = name;
  const cells = [name, select, role && taken !== undefined ? `${taken} / ${count}` : `– / ${count}`];
  return element("tr", { className: role ? "" : "unchecked" }, ...cells.map((cell) => element("td", {}, cell)));
}

async function read() {
  const layers = Object.fromEntries($$("#layers select").map((select) => [select.dataset.layer, select.value]));
  for (const button of $$("#import-new, #import-into")) button.disabled = true;
  const sent = request({ job: {}, files: {}, upload, layers, options: { units: $("#import-units").value } });
  const answer = await runner.run("drawing", sent, () => say("hint", [words.doing_drawing])).catch((error) => ({ fault: error.message }));
  if (!answer) return;
  found = answer;
  // The layers that hold something come first, and then keep their places.
  const order = Object.keys(layers).length ? $$("#layers select").map((select) => select.dataset.layer) : null;
  const listed = (found.layers ?? []).toSorted((a, b) => (order ? order.indexOf(a.name) - order.indexOf(b.name) : !a.role - !b.role));
  if (found.layers) $("#layers tbody").replaceChildren(...listed.map(layerRow));
  if (found.fault) say("warning", [found.fault, ...(found.layers ? [words.mend_layers] : [])]);
  else say("warning", found.warnings);
  const { columns = [], walls = [], beams = [] } = found.plan?.parts ?? {};
  const asked = { storey: columns.length + walls.length, walls: walls.length, beam_h: beams.length, beam_b: found.lone_beams?.includes(true) };
  for (const [key, needed] of Object.entries(asked)) $(`#import-${key}`).closest("label").hidden = !needed;
  for (const button of $$("#import-new, #import-into")) button.disabled = !found.plan;
  paint();
}

async function open(file) {
  upload = await encoded(file);
  found = {};
  $("#import h2").textContent = upload.name;
  $("#layers tbody").replaceChildren();
  $("#import-units").value = "";
  Object.assign($("#import-into"), { hidden: !isFloor(), textContent: `${words.import_into} ${member()?.id ?? ""}` });
  dialog.showModal();
  paint();
  await read();
}

function typedSize(key) {
  const input = $(`#import-${key}`);
  const value = typedNumber(input.value);
  input.setCustomValidity(value >= 100 || input.closest("[hidden]") ? "" : words.type_mm);
  return input.reportValidity() ? sizeText(value || 0) : null;
}

// The entry keeps all but its geometry.
function drawInto(entry, [height, h, b]) {
  const keys = structuredClone(found.plan.keys);
  for (const column of keys.columns ?? []) column.height = height;
  const material = $("#import-walls").value;
  for (const wall of keys.walls ?? []) Object.assign(wall, { material, height, joint: JOINTS[material] });
  keys.beams?.forEach((beam, n) => {
    Object.assign(beam.section, { h }, found.lone_beams[n] && { b });
    if (entry.bottom || entry.top) Object.assign(beam, structuredClone(BEAM_BARS));
  });
  for (const key of GEOMETRY) delete entry[key];
  return Object.assign(entry, keys);
}

async function plainSlab() {
  const [entry] = (await call("/start/type-plate")).job.members;
  delete entry.zones;
  return entry;
}

on("#import-new, #import-into", "click", async ({ id }) => {
  const sizes = ["storey", "beam_h", "beam_b"].map(typedSize);
  if (sizes.includes(null)) return;
  dialog.close();
  if (id === "import-into") changeMember((entry) => drawInto(entry, sizes));
  else addMembers([drawInto(await plainSlab(), sizes)]);
  showTab("job");
  imported = true;
});
onPlan(() => {
  if (!imported || !floor.current) return;
  imported = false;
  $("#plan-editor").scrollIntoView({ block: "nearest" });
});
on("#drawing, [data-drawing]", "change", ({ files }) => open(files[0]));
$("#import-units").onchange = () => read();
$("#import-close").onclick = () => dialog.close();
dialog.onclose = () => runner.cancel();

// Anywhere on the page.
async function dropped(file) {
  if (/\.dwg$/i.test(file.name)) throw new Refusal([{ file: file.name, text: words.save_as_dxf }]);
  await open(file);
}
document.body.addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (isDrawing(file)) guarded(() => dropped(file))(event);
});
