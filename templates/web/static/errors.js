// Shows each error at its field.

import { $, $$, element } from "./common.js";

// Each error goes to its field, or to the nearest one that holds it. Returns those that have no field in sight.
export function markErrors(errors) {
  for (const old of $$("#inputs .error")) old.remove();
  for (const box of $$("#inputs .invalid")) box.classList.remove("invalid");
  const boxes = $$("#inputs [data-path]");
  return errors.filter(({ file, key, text }) => {
    const holds = ({ dataset: { path } }) => key === path || key.startsWith(`${path}.`) || key.startsWith(`${path}[`);
    const box = file === "job.yaml" && boxes.findLast(holds);
    if (!box) return true;
    box.classList.add("invalid");
    box.append(element("div", { className: "error", role: "alert" }, text));
    if (box.closest("#head")) $("#head").open = true;
    return false;
  });
}
