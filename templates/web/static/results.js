// The sketch, the verdict and the formulas of the member on show.

import { resultOf, resume, stop } from "./checks.js";
import { $, $$, call, element, notify, showProgress, words } from "./common.js";
import { state, subscribe } from "./store.js";

let shown; // the answer that is on show
let shownMember;

function draw() {
  if (!state.job) return;
  const { status, answer, sketch, errors, progress } = resultOf();
  if (shownMember !== state.member) for (const box of $$("#sketch, #result")) box.replaceChildren();
  // A verdict on other inputs must never look current.
  $("#outputs").classList.toggle("stale", !answer);
  $("#run").hidden = status !== "stopped";
  showProgress($("#running"), status === "running" && { name: words.doing_run, ...progress });
  if (sketch) $("#sketch").innerHTML = sketch;
  if (errors) refused(errors);
  else if (answer && (answer !== shown || shownMember !== state.member)) show(answer);
  [shown, shownMember] = [answer, state.member];
}

function show({ html }) {
  const opened = $$(".check[open]").map((check) => check.dataset.check);
  $("#result").innerHTML = html ?? "";
  for (const check of $$(".check")) check.open = opened.includes(check.dataset.check);
}

function refused(errors) {
  const lines = errors.map(({ file, line, text }) => [...(file === "job.yaml" ? [] : [file, line]), text].filter(Boolean).join(": "));
  const listed = lines.map((line) => element("p", { className: "warning" }, line));
  $("#result").replaceChildren(element("p", { className: "verdict incomplete" }, words.mend), ...listed);
}

async function steps(index) {
  const holder = element("div");
  holder.innerHTML = (await call(`/trace/${shown.result}/${index}`)).html;
  return [...holder.children];
}

async function opened({ target }) {
  const box = target.matches(".check[open]") && target.querySelector(".steps");
  if (box && !box.children.length) box.replaceChildren(...(await steps(target.dataset.index)));
}

async function followed(event) {
  const link = event.target.closest("a[data-step], a[data-input]");
  if (!link) return;
  event.preventDefault();
  const key = link.dataset.step ?? link.dataset.input;
  const box = link.closest(".steps");
  const find = () => [...box.querySelectorAll("[data-shown]")].find((one) => one.dataset.shown === key);
  if (!find()) link.closest(".step").after(...(await steps(key)));
  for (const old of $$(".origin")) old.classList.remove("origin");
  Object.assign(find(), { hidden: false }).classList.add("origin");
  find().scrollIntoView({ block: "nearest" });
}

const guarded = (action) => (event) => action(event).catch((error) => notify(error.message, true));
$("#result").addEventListener("toggle", guarded(opened), true);
$("#result").addEventListener("click", guarded(followed));
$("#run").onclick = () => resume();
$("#running button").onclick = () => stop();
subscribe(draw);
