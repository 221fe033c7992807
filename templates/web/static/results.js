// The verdict, the checks and their formulas for the member on show.

import { isAway, resultOf, resume, stop } from "./checks.js";
import { $, $$, call, element, notify, showProgress, words } from "./common.js";
import { fieldName } from "./form/faults.js";
import { focusOn } from "./form/errors.js";
import { waitsForTable } from "./project.js";
import { announce, member, requestAlone, showTab, state, subscribe } from "./store.js";
import { onFailure, showFigures, showPlace } from "./viewer.js";

let shown; // the answer that is on show
let shownMember;
let shownErrors;
let clicked; // the check

const failed = (error) => (error.errors?.[0].code === "page/expired" ? resume() : notify(error.message, true));

function draw() {
  if (!state.job) return void (shownMember = null);
  const { status, answer, errors, progress } = resultOf();
  const another = shownMember !== `${state.member} ${member().type}`;
  shownMember = `${state.member} ${member().type}`;
  // The last figures and checks stay, dimmed, until there are new ones.
  const isKept = !another && !answer?.html && Boolean(shown?.html) && !errors;
  $("#outputs").classList.toggle("stale", isKept || Boolean(errors));
  $("#run").hidden = status !== "stopped" && !isAway();
  showProgress($("#running"), status === "running" && progress);
  if (!isKept && (another || answer !== shown)) show(answer, another, errors);
  if (errors && errors !== shownErrors) refused(errors).catch(failed);
  shownErrors = errors;
  if (errors || answer?.html) return;
  // A verdict on other inputs is never on show. So that result must be drawn anew, should its inputs come back.
  const waiting = status === "stopped" ? words.no_verdict_yet : words.not_yet;
  $("#verdict").replaceChildren(element("p", { className: "verdict pending" }, `${member().id ?? ""}: ${waiting}`));
  if (isKept) shown = { ...shown };
}

function show(answer, another, errors) {
  const opened = another ? [] : $$(".check[open]").map((check) => check.dataset.check);
  [shown, shownErrors] = [answer, null];
  $("#result").innerHTML = answer?.html ?? "";
  $("#verdict").replaceChildren(...$$("#result > .verdict"));
  $("#viewer").classList.remove("pinned");
  if (another) $("#answer").scrollTop = 0;
  if (answer || another || !errors) showFigures(answer ?? {}, another).catch(failed);
  for (const check of $$(".check")) check.open = opened.includes(check.dataset.check);
}

async function refused(errors) {
  if (waitsForTable()) {
    $("#verdict").replaceChildren(element("p", { className: "verdict pending" }, `${member().id}: ${words.from_table}`));
    const picture = element("div", { id: "bare-section" });
    $("#result").replaceChildren(picture, element("button", { onclick: () => showTab("forces") }, words.to_table));
    return void (picture.innerHTML = (await call("/section", requestAlone())).html);
  }
  const listed = errors.map(({ file, line, key = "", text }) => {
    const place = file === "job.yaml" ? [fieldName(key, member())] : [file, line];
    return element("button", { className: "warning", onclick: () => focusOn(key) }, [...place, text].filter(Boolean).join(": "));
  });
  $("#verdict").replaceChildren(element("p", { className: "verdict incomplete" }, isAway() ? words.no_verdict : words.mend), ...listed);
  $("#result").replaceChildren();
}

async function steps(index) {
  const holder = element("div");
  holder.innerHTML = (await call(`/trace/${shown.result}/${index}`)).html;
  return [...holder.children];
}

// One check is open at a time, and its place stays in sight above its formulas.
async function toggled({ target }) {
  if (!target.matches(".check") || !target.isConnected || (!target.open && $(".check[open]"))) return;
  for (const other of $$(".check[open]")) other.open = other === target;
  const box = target.querySelector(".steps");
  const filled = target.open && !box.children.length && steps(target.dataset.index).then((found) => box.replaceChildren(...found));
  const [placed] = await Promise.all([showPlace(target.open ? target.dataset.index : undefined), filled]);
  $("#viewer").classList.toggle("pinned", placed);
  target.style.scrollMarginTop = `${placed ? $("#viewer").offsetHeight : 0}px`;
  // One that only stays open in a new result must not push the new verdict out of sight.
  if (target.open && target === clicked) target.scrollIntoView({ block: placed ? "start" : "nearest" });
}

async function followed(event) {
  clicked = event.target.closest(".check");
  const link = event.target.closest("a[data-step], a[data-input]");
  if (!link) return;
  event.preventDefault();
  const key = link.dataset.step ?? link.dataset.input;
  const box = link.closest(".steps");
  const find = () => [...box.querySelectorAll("[data-shown]")].find((one) => one.dataset.shown === key);
  if (!find()) link.closest(".step").after(...(await steps(key)));
  for (const old of $$(".origin")) old.classList.remove("origin");
  Object.assign(find(), { hidden: false }).classList.add("origin");
  find().style.scrollMarginTop = link.closest(".check").style.scrollMarginTop;
  find().scrollIntoView({ block: "nearest" });
}

$("#result").addEventListener("toggle", (event) => toggled(event).catch(failed), true);
$("#result").addEventListener("click", (event) => followed(event).catch(failed));
// After the server was away, every part of the page asks again.
$("#run").onclick = () => (isAway() ? announce("job") : resume());
$("#running button").onclick = () => stop();
onFailure(failed);
subscribe(draw);
