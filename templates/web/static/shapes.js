// The geometry of editing a plan's parts: snapping, moving, handles, sizes to type, and the keys that a job spells them in.

import { corners, limits } from "./plan.js";

const GRID = 50; // mm
const LEAST = 100; // mm, of a side that is dragged
const AXES = ["x", "y"];
const onGrid = (value) => Math.round(value / GRID) * GRID;
export const pointsOf = (part) => part.line ?? corners(part);

// Along each direction, what a point is drawn to: the axes first, then the outline, and the other columns, walls and beams.
export function guides(plan, except) {
  const others = [...plan.parts.columns, ...plan.parts.walls, ...plan.parts.beams].filter((one) => one && one !== except);
  const points = [...(plan.outline.length > 40 ? [] : plan.outline), ...others.flatMap((one) => one.line ?? [one.at])];
  return AXES.map((name, axis) => [plan.axes[name], points.map((point) => point[axis])]);
}

// The shift that puts one of `values` on a guide within reach, or else the first of them on the grid.
function pull(values, ranks, reach) {
  for (const lines of ranks) {
    const shifts = values.flatMap((value) => lines.map((line) => line - value)).filter((shift) => Math.abs(shift) <= reach);
    if (shifts.length) return shifts.reduce((best, shift) => (Math.abs(shift) < Math.abs(best) ? shift : best));
  }
  return onGrid(values[0]) - values[0];
}

export const snapped = (point, lines, reach) => point.map((value, axis) => Math.round(value + pull([value], lines[axis], reach)));

export function shifted(part, by) {
  const move = (point) => point.map((value, axis) => Math.round(10 * (value + by[axis])) / 10);
  if (part.at) return { ...part, at: move(part.at) };
  if (part.line) return { ...part, line: part.line.map(move) };
  if (part.outline) return { outline: part.outline.map(move) };
  const [low, high] = [0, 1].map((end) => move([part.x[end], part.y[end]]));
  return { x: [low[0], high[0]], y: [low[1], high[1]] };
}

export function moved(part, by, lines, reach) {
  const anchors = part.at ? [part.at] : pointsOf(part);
  return shifted(part, by.map((shift, axis) => shift + pull(anchors.map((point) => point[axis] + shift), lines[axis], reach)));
}

// Inside the outline's limits. So a column on an axis that runs along the slab's edge stands flush with that edge.
export function within(part, outline) {
  const inward = (axis) => {
    const [[low, high], [least, most]] = [pointsOf(part), outline].map((points) => limits(points, axis));
    return Math.max(least - low, 0) + Math.min(most - high, 0);
  };
  return shifted(part, [0, 1].map(inward));
}

export const onSlab = (point, outline) => within({ line: [point] }, outline).line[0];

export const handles = (part) => (part.d ? [[part.at[0] + part.d / 2, part.at[1]]] : pointsOf(part));

// With its handle `n` at a point. A column grows about its centre, and a rectangle from its opposite corner.
export function resized(part, n, point) {
  const across = (axis) => Math.max(onGrid(2 * Math.abs(point[axis] - part.at[axis])), LEAST);
  if (part.d) return { ...part, d: Math.max(across(0), across(1)) };
  if (part.at) return { ...part, x: across(0), y: across(1) };
  if (part.line) return { ...part, line: part.line.map((old) => (String(old) === String(part.line[n]) ? point : old)) }; // a loop stays closed
  return part.outline ? { outline: part.outline.with(n, point) } : spanning(corners(part)[(n + 2) % 4], point);
}

export const spanning = (start, end) => ({ x: limits([start, end], 0), y: limits([start, end], 1) });

export function isSound(part) {
  const sides = [0, 1].map((axis) => limits(pointsOf(part), axis)).map(([low, high]) => high - low);
  return part.at || (part.line ? Math.hypot(...sides) : Math.min(...sides)) >= LEAST;
}

// What can be typed of a part: each with its name, its value and the part that a new value gives.
export function dimensions(part) {
  const own = (name, key) => ({ name, value: part[key], size: true, set: (value) => ({ ...part, [key]: value }) });
  const origin = part.at ?? [0, 1].map((axis) => limits(pointsOf(part), axis)[0]);
  const position = AXES.map((name, axis) => ({ name, value: origin[axis], set: (value) => shifted(part, [0, 0].with(axis, value - origin[axis])) }));
  if (part.at) return [...position, ...(part.d ? [own("d", "d")] : [own("along_x", "x"), own("along_y", "y")])];
  if (part.outline) return position;
  if (!part.line) {
    const side = (name, [low, high]) => ({ name: `along_${name}`, value: high - low, size: true, set: (value) => ({ ...part, [name]: [low, low + value] }) });
    return [...position, ...AXES.map((name) => side(name, part[name]))];
  }
  const end = (point, n) =>
    AXES.map((name, axis) => ({ name: `${name}${n + 1}`, value: point[axis], set: (value) => resized(part, n, point.with(axis, value)) }));
  return [...(part.line.length === 2 ? part.line.flatMap(end) : position), ...(part.h ? [own("b", "width"), own("h", "h")] : [own("thickness", "width")])];
}

export const typedNumber = (text) => Number(text.replace(/\s/g, "").replace(",", ".").replace("−", "-") || NaN);
export const sizeText = (mm) => `${Number(mm.toFixed(1))} mm`;
const pointText = (point) => point.map((mm) => `${Number((mm / 1000).toFixed(4))} m`);

// `keys` are the part's as they were: what is not geometry stays.
export function spelled(part, keys) {
  if (part.line) {
    const size = part.h ? { section: { b: sizeText(part.width), h: sizeText(part.h) } } : part.width && { thickness: sizeText(part.width) };
    return { ...keys, line: part.line.map(pointText), ...size };
  }
  const text = (key, value) => (key === "outline" ? value.map(pointText) : Array.isArray(value) ? pointText(value) : sizeText(value));
  return { ...keys, ...Object.fromEntries(Object.entries(part).map(([key, value]) => [key, text(key, value)])) };
}

export const BEAM_BARS = {
  bottom: [{ bars: "3d16", a: "50 mm" }],
  top: [{ bars: "3d16", a: "50 mm" }],
  stirrups: { bars: "2d8", spacing: "150 mm", steel: "A240" },
};
const FIRST = {
  columns: [{ x: 400, y: 400 }, { height: "3 m" }],
  walls: [{ width: 200 }, {}],
  beams: [{ width: 300, h: 500 }, BEAM_BARS],
};

// A new part and its other keys are those of the last of its kind.
export function typical(plan, kind) {
  const last = plan.parts[kind].findLastIndex(Boolean);
  if (kind === "openings") return [{}, {}];
  if (last >= 0) return [plan.parts[kind][last], plan.keys[kind][last]];
  return [FIRST[kind][0], kind === "beams" && !(plan.keys.bottom || plan.keys.top) ? {} : FIRST[kind][1]];
}
