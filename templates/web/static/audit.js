// The audit of a pasted or dropped calculation.

import { on, runTask } from "./actions.js";
import { $, Refusal, stem, words } from "./common.js";
import { onFile } from "./drops.js";
import { fetchFile } from "./notes.js";
import { keep, requestAlone, state, subscribe, uploads } from "./store.js";

function asked(more = {}) {
  if (!state.job && state.options.against) throw new Refusal([{ text: words.needs_job }]);
  const own = { upload: uploads.calculation, text: state.audit, ...more };
  return state.job ? requestAlone(state.member, own) : own;
}

function show(html = "") {
  $("#audit-result").innerHTML = html;
  $("#audit-files").hidden = !html;
  $("#audit-text").hidden = Boolean(uploads.calculation);
  $("[data-output='.comments.docx']").hidden = !/\.docx$/i.test(uploads.calculation?.name ?? "");
}

async function audit() {
  show();
  show((await runTask("audit", asked()))?.html);
}

onFile("calculation", () => (uploads.calculation ? audit() : show()));
on("[data-show=audit]", "click", audit);
on("[data-download=audit]", "click", ({ dataset: { output } }) => {
  const name = [stem(uploads.calculation?.name ?? ""), words.review_name].filter(Boolean).join("-");
  return fetchFile("audit", asked({ output }), name + output);
});
on("#audit-text", "input", ({ value }) => {
  state.audit = value;
  keep();
  show();
});
on("[data-option=against]", "change", () => show());
subscribe((what) => ["job", "edit", "member"].includes(what) && show());
$("#audit-text").value = state.audit;
