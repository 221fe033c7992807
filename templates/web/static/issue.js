// A finished note: whether it matches the job inside it, and its certifying sheet.

import { noInputs, on, runTask } from "./actions.js";
import { $, stem, words } from "./common.js";
import { onFile } from "./drops.js";
import { fetchFile } from "./notes.js";
import { subscribe, uploads } from "./store.js";

function draw() {
  if (!$("#verify")) return; // without Pango
  $("#verify").disabled = !/\.pdf$/i.test(uploads.finished?.name ?? "");
  $("#sheet").disabled = !uploads.finished;
}

async function verify() {
  $("#issue-result").replaceChildren();
  const upload = uploads.finished;
  const done = !$("#verify").disabled && (await runTask("verify", { upload, job: {}, files: {} }, noInputs));
  if (done && upload === uploads.finished) $("#issue-result").innerHTML = done.html;
}

onFile("finished", () => {
  draw();
  return verify();
});
on("#verify", "click", verify);
on("#sheet", "click", () => {
  const upload = uploads.finished;
  return fetchFile("sheet", { upload, options: { checksum: $("#checksum").value } }, `${stem(upload.name)}-${words.sheet_name}.pdf`);
});
subscribe((what) => what === "job" && draw());
