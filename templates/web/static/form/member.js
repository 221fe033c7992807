// The form of one member, in the groups of the layout.

import { element, words } from "../common.js";
import { axesRow } from "./axes.js";
import { inSight, keyed, strangers, waitsAsButton } from "./fields.js";
import { button } from "./inputs.js";
import { isKeys } from "./place.js";
import { blank, isUsual, labelOf, layout, modelOf, typeOf } from "./schema.js";
import { spansRow } from "./spans.js";

const groupOf = (key) => layout.groups.find(({ keys }) => keys.includes(key))?.name ?? "other";

export function memberForm(member) {
  const [model, type] = [modelOf(member.value), typeOf(member.value)];
  const spans = ["slab", "beam"].includes(type) && spansRow(member, model);
  const elsewhere = ["id", "type", ...(spans ? ["spans", "supports"] : [])];
  const shown = inSight(member, model, type).filter(({ key }) => !elsewhere.includes(key));

  return layout.groups.flatMap(({ name: group, keys: order }) => {
    const own = shown
      .filter(({ key }) => groupOf(key) === group)
      .toSorted((one, other) => order.indexOf(one.key) - order.indexOf(other.key));
    const waits = ({ key }) => {
      const { value } = member.inner(key);
      return isUsual(type, key, member.value) && waitsAsButton(type, key) && (!value || value.length === 0);
    };
    const boxes = own.filter((field) => !waits(field)).flatMap((field) => drawn(member, field, type));
    const buttons = own.filter(waits).map((field) => {
      const label = labelOf(field);
      return button(`+ ${label}`, `${words.add}: ${label}`, () => member.inner(field.key).replace(blank(field.shape)), "link");
    });
    if (group === "scheme" && spans) boxes.unshift(spans);
    if (group === "other") boxes.push(...strangers(member, model));
    if (!boxes.length && !buttons.length) return [];
    const body = element("div", { className: "fields" }, ...boxes, buttons.length && element("div", { className: "under" }, ...buttons));
    const made = element(
      "section",
      { className: "group", ariaLabel: words[`group.${group}`] },
      element("h2", {}, words[`group.${group}`]),
      body,
    );
    made.dataset.group = group;
    return [made];
  });
}

function drawn(member, field, type) {
  const { value } = member.inner(field.key);
  if (field.key === "axes" && (!value || isKeys(value))) return axesRow(member);
  const made = keyed(member, field, type);
  // The group's heading names it already.
  made.classList.toggle("bare", ["section", "size", "loads", "forces"].includes(field.key));
  return [made];
}
