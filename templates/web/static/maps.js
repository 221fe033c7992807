// What lies on a floor's plan among the results: a map with its peaks and its scale, and the place of a check.

import { element, settings } from "./common.js";
import { corners, limits, shape } from "./plan.js";

const APART = 70; // px between the peaks that are written

// The part of a triangle where the value is above a level. Each corner is [x, y, value].
function above(triangle, level) {
  return triangle.flatMap((corner, n) => {
    const next = triangle[(n + 1) % 3];
    const share = (level - corner[2]) / (next[2] - corner[2]);
    const crossing = corner[2] > level !== next[2] > level ? [corner.map((value, k) => value + share * (next[k] - value))] : [];
    return corner[2] > level ? [corner, ...crossing] : crossing;
  });
}

// Each colour is laid over the one before, so no seam shows between them. The paths are in mm, and are made once.
export function bands(view, map) {
  map.paths ??= map.colours.map((_, band) =>
    map.triangles
      .map((nodes) => nodes.map((node) => [...map.points[node], map.values[node]]))
      .map((triangle) => (band ? above(triangle, map.levels[band]) : triangle))
      .map((ring) => (ring.length ? `M${ring.map(([x, y]) => [Math.round(x), Math.round(y)]).join("L")}Z` : ""))
      .join(""),
  );
  const transform = `translate(${view.pixel([0, 0])}) scale(${view.scale} ${-view.scale})`;
  return [shape("g", { class: "map", transform }, ...map.paths.map((d, band) => shape("path", { d, fill: map.colours[band] })))];
}

// The largest comes first, and on a small plan those that would crowd it are left out.
export function peaks(view, map) {
  const kept = [];
  const isClear = ({ at }) => kept.every((other) => Math.hypot(at[0] - other.at[0], at[1] - other.at[1]) * view.scale > APART);
  for (const peak of map.peaks) if (isClear(peak)) kept.push(peak);
  return kept.flatMap(({ at, text }) => {
    const [cx, cy] = view.pixel(at);
    const [left, up] = [cx > view.centre[0] + 1, cy > view.centre[1] - 1];
    const label = view.text(at, text, { class: "peak", "text-anchor": left ? "end" : "start" }, [left ? -6 : 6, up ? -6 : 15]);
    return [shape("circle", { class: "spot", cx, cy, r: 2.5 }), label];
  });
}

export function legend(map) {
  const band = (colour, n) => {
    const made = element("span", {}, element("i", {}, map.labels[n]), n === map.colours.length - 1 && element("i", {}, map.labels[n + 1]));
    made.style.background = colour;
    return made;
  };
  return map.colours.map(band);
}

// At the nearest node.
export function reading(map, [x, y]) {
  const distances = map.points.map((point) => Math.hypot(point[0] - x, point[1] - y));
  const node = distances.reduce((best, distance, n) => (distance < distances[best] ? n : best), 0);
  const value = map.values[node] > 99 * Math.max(...map.levels.map(Math.abs)) ? Infinity : map.values[node];
  return `(${map.points[node].join("; ")}): ${value.toLocaleString(settings.lang, { maximumSignificantDigits: 3, useGrouping: false })}`;
}

export function place(view, plan, { points = [], cuts = [], ...parts }) {
  const extent = [0, 1].map((axis) => limits(plan.outline, axis));
  const cut = ([axis, at]) => (axis === "x" ? extent[1].map((y) => [at, y]) : extent[0].map((x) => [x, at]));
  const named = Object.entries(parts).flatMap(([kind, indices]) => indices.map((index) => plan.parts[kind][index]).filter(Boolean));
  const paths = [...cuts.map((one) => view.path(cut(one), false)), ...named.map((one) => view.path(one.line ?? corners(one), !one.line))];
  const ring = ([cx, cy]) => ["halo", "place"].map((kind) => shape("circle", { class: kind, cx, cy, r: 14 }));
  return [...paths.map((d) => shape("path", { class: "place", d })), ...points.map(view.pixel).flatMap(ring)];
}
