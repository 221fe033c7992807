// A beam's supports and spans in one row, as they stand. There is always one more support than spans.

import { element, words, worded } from "../common.js";
import { box, itemsOf } from "./fields.js";
import { button, input } from "./inputs.js";
import { isBare } from "./place.js";
import { fieldOf } from "./schema.js";

// Null if the job's lists do not fit together; they are then shown apart.
export function spansRow(member, model) {
  const [spans, supports] = [member.inner("spans"), member.inner("supports")];
  const [lengths, ends] = [itemsOf(spans, fieldOf(model, "spans").shape), supports.items];
  if (!lengths.length || ends.length !== lengths.length + 1 || ![...lengths, ...ends].every(({ value }) => isBare(value))) return null;

  const one = (place, key, label) =>
    box(place, { controls: [input(place, { key, required: true, shape: fieldOf(model, key).shape.item }, label)] }, label, "");
  const parts = ends.flatMap((end, index) => [
    one(end, "supports", worded("support", { n: index + 1 })),
    lengths[index] && one(lengths[index], "spans", worded("span", { n: index + 1 })),
  ]);
  const values = (places) => places.map(({ value }) => value ?? "");
  const grow = () => {
    spans.put([...values(lengths), lengths.at(-1).value ?? ""]);
    supports.put(values(ends).toSpliced(-1, 0, "pinned"));
  };
  const shrink = () => {
    spans.put(values(lengths).slice(0, -1));
    supports.put(values(ends).toSpliced(-2, 1));
  };
  const tools = [
    button("+", words.add_span, () => spans.edit(grow, spans.inner(lengths.length).path), "nudge"),
    lengths.length > 1 && button("−", words.remove_span, () => spans.edit(shrink), "nudge"),
  ];
  const row = element("div", { className: "fields spans" }, ...parts, ...tools);
  row.dataset.path = supports.path;
  return row;
}
