// The places where a file is dropped or chosen. Each keeps its file, by the place's name, among the uploads.

import { guarded, on } from "./actions.js";
import { $, $$, Refusal, element, encoded, words, worded } from "./common.js";
import { keepUploads, subscribe, uploads } from "./store.js";

const actions = {};
export const onFile = (name, action) => (actions[name] = action);
export const isDrawing = (file) => /\.(dxf|dwg)$/i.test(file?.name ?? "");
export const isAccepted = (file, { accept }) => accept.split(",").some((ending) => file.name.toLowerCase().endsWith(ending));

function draw() {
  for (const zone of $$("[data-drop]")) {
    const upload = uploads[zone.dataset.drop];
    const clear = element("button", { className: "quiet", ariaLabel: words.remove, onclick: guarded(() => take(zone.dataset.drop)) }, "×");
    zone.querySelector(".chosen").replaceChildren(...(upload ? [upload.name, clear] : []));
  }
}

// A file of another kind leaves the last one in its place.
async function take(name, file) {
  const input = $(`#${name}`);
  if (file && !isAccepted(file, input))
    throw new Refusal([{ file: file.name, text: worded("other_kind", { kinds: input.accept.replaceAll(",", ", ") }) }]);
  uploads[name] = file ? { ...(await encoded(file)), modified: file.lastModified } : null;
  await keepUploads();
  draw();
  await actions[name]();
}

on("[data-drop] input", "change", ({ id, files }) => files.length && take(id, files[0]));
for (const zone of $$("[data-drop]")) {
  // The browser gives the file only while the event lasts.
  zone.closest("section").addEventListener("drop", (event) => {
    const [file] = event.dataTransfer.files;
    if (file && !isDrawing(file)) guarded(() => take(zone.dataset.drop, file))(event);
  });
}
subscribe((what) => what === "job" && draw());
