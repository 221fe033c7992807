// The results side of the page, and what its parts share.

import { $, $$ } from "./common.js";
import { keep, state } from "./store.js";
import "./audit.js";
import "./capacity.js";
import "./drawing.js";
import "./issue.js";
import "./results.js";
import "./table.js";

// Captured, so that an option is in the state before its own tab hears of it.
addEventListener("change", ({ target: { dataset, value } }) => {
  if (!dataset.option) return;
  state.options[dataset.option] = value;
  keep();
}, true);
for (const field of $$("[data-option]")) field.value = state.options[field.dataset.option] ?? "";

for (const button of $$("[data-enlarge]")) button.onclick = () => button.closest(".enlargeable").classList.toggle("enlarged");
addEventListener("keydown", ({ key }) => key === "Escape" && $(".enlarged")?.classList.remove("enlarged"));
