// A floor's plan as SVG: its parts, axes and dimensions, under the user's zoom. Lengths are in mm until they are drawn.

import { settings, words } from "./common.js";

const MARGIN = { left: 62, right: 20, top: 14, bottom: 58 }; // px, for the axes' marks and the dimensions
const LETTERS = { ru: "АБВГДЕЖИКЛМНПРСТУФШЭЮЯ", en: "ABCDEFGHJKLMNPQRSTUVWXYZ" }[settings.lang];
const BUBBLE = 9;
const CLOSEST = 20; // times the size that fits
const KINDS = ["zones", "thickenings", "openings", "beams", "walls", "columns"]; // from the bottom up

// Strings among the children become text, never markup.
export function shape(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter(Boolean));
  return made;
}

const box = ([x0, x1], [y0, y1]) => [[x0, y0], [x1, y0], [x1, y1], [x0, y1]];
const around = (at, size) => [at - size / 2, at + size / 2];

// Of a column or a region.
export function corners({ at, x, y, d, outline }) {
  if (!d) return outline ?? (at ? box(around(at[0], x), around(at[1], y)) : box(x, y));
  return Array.from({ length: 32 }, (_, n) => [Math.cos, Math.sin].map((turn, axis) => at[axis] + (d / 2) * turn((n * Math.PI) / 16)));
}

export const limits = (points, axis) => [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis])));
export const partName = (kind, index) => `${words[`mark_${kind}`]}${index + 1}`;

export class PlanView {
  // `paint` draws everything again, as after a zoom.
  constructor(holder, paint) {
    Object.assign(this, { holder, paint, zoom: 1, pan: [0, 0] });
    new ResizeObserver(() => requestAnimationFrame(paint)).observe(holder);
    holder.addEventListener("wheel", (event) => this.zoomed(event), { passive: false });
    holder.addEventListener("pointermove", (event) => this.dragged(event));
  }

  get active() {
    return this.holder.contains(this.svg ?? null);
  }

  // In the page the wheel scrolls, so there it zooms only with Ctrl.
  zoomed(event) {
    if (!this.active || !(event.ctrlKey || this.holder.closest(".enlarged, dialog"))) return;
    event.preventDefault();
    const zoom = Math.min(Math.max(this.zoom * Math.exp(-event.deltaY / 500), 1), CLOSEST);
    const held = this.pointed(event).map((value, axis) => (value - this.middle[axis]) * (1 - this.zoom / zoom));
    this.pan = this.pan.map((value, axis) => (zoom > 1 ? value + held[axis] : 0));
    this.zoom = zoom;
    this.paint();
  }

  dragged(event) {
    if (!this.active || this.locked || !event.buttons || this.zoom === 1) return;
    this.pan = [this.pan[0] - event.movementX / this.scale, this.pan[1] + event.movementY / this.scale];
    this.paint();
  }

  reset() {
    Object.assign(this, { zoom: 1, pan: [0, 0] });
  }

  pixel = ([x, y]) => [this.centre[0] + (x - this.middle[0]) * this.scale, this.centre[1] - (y - this.middle[1]) * this.scale];

  pointed({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [this.middle[0] + (clientX - left - this.centre[0]) / this.scale, this.middle[1] - (clientY - top - this.centre[1]) / this.scale];
  }

  path(points, closed = true) {
    return `M${points.map((point) => this.pixel(point).map((value) => value.toFixed(1))).join("L")}${closed ? "Z" : ""}`;
  }

  text(at, content, attributes = {}, [dx, dy] = [0, 0]) {
    const [x, y] = this.pixel(at);
    return shape("text", { x: x + dx, y: y + dy, ...attributes }, content);
  }

  // `under` and `over` give the shapes that lie below and above the parts. The dimensions also run to the `measured` points.
  draw(plan, { under = () => [], over = () => [], named = true, measured = [] } = {}) {
    const width = this.holder.clientWidth;
    if (!width) return;
    const extent = [0, 1].map((axis) => limits(plan.outline, axis));
    if (this.extent !== String(extent)) this.reset();
    this.extent = String(extent);
    // A long, narrow floor needs less height, and the style sheet may give it less.
    const aspect = (extent[1][1] - extent[1][0]) / (extent[0][1] - extent[0][0] || 1);
    this.holder.style.setProperty("--needed", `${Math.ceil((width - MARGIN.left - MARGIN.right) * aspect) + MARGIN.top + MARGIN.bottom}px`);
    const height = this.holder.clientHeight;
    const room = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
    this.scale = this.zoom * Math.min(...extent.map(([low, high], axis) => room[axis] / (high - low || 1)));
    this.middle = extent.map(([low, high], axis) => (low + high) / 2 + this.pan[axis]);
    this.centre = [MARGIN.left + room[0] / 2, MARGIN.top + room[1] / 2];
    const each = (draw) => KINDS.flatMap((kind) => plan.parts[kind].map((part, index) => part && draw(kind, part, index)));
    const layers = [
      [shape("path", { class: "slab", d: this.path(plan.outline) }), ...under()],
      [...this.edges(plan), ...each((...one) => this.part(...one))],
      [0, 1].flatMap((axis) => this.axes(plan, axis, extent, measured)),
      named ? each((...one) => this.name(...one)) : [],
      over(),
    ];
    this.svg = shape("svg", { class: "plan", width, height }, ...layers.map((layer) => shape("g", {}, ...layer)));
    this.holder.replaceChildren(this.svg);
  }

  edges({ outline, edges }) {
    const side = (n) => this.path([outline[n], outline[(n + 1) % outline.length]], false);
    return edges.map((kind, n) => shape("path", { class: `edge ${kind}`, d: side(n) }));
  }

  part(kind, part, index) {
    const d = part.line ? this.path(part.line, String(part.line[0]) === String(part.line.at(-1))) : this.path(corners(part));
    const width = part.line ? { "stroke-width": Math.max((part.width ?? 0) * this.scale, 3) } : {};
    const body = shape("path", { class: "body", d, ...width });
    return shape("g", { class: `part ${kind}`, "data-kind": kind, "data-index": index }, body, shape("path", { class: "reach", d }));
  }

  name(kind, part, index) {
    if (part.line) {
      const [start, end] = part.line;
      return this.text(start.map((value, axis) => value + 0.37 * (end[axis] - value)), partName(kind, index), { class: "name" }, [5, -5]);
    }
    const [[left, right], [, top]] = [0, 1].map((axis) => limits(corners(part), axis));
    if (kind === "columns") return this.text([right, top], partName(kind, index), { class: "name" }, [2, -2]);
    return kind !== "openings" && this.text([left, top], partName(kind, index), { class: `name ${kind}` }, [3, 12]);
  }

  // Numbers below and letters to the left, beyond a chain of dimensions. They stay in sight under a zoom.
  axes(plan, axis, extent, measured) {
    const [low, high] = [0, 1].map((end) => this.pixel([extent[0][end], extent[1][end]]));
    const out = axis ? -1 : 1;
    const edge = axis ? Math.max(low[0], MARGIN.left) : Math.min(low[1], this.holder.clientHeight - MARGIN.bottom);
    const along = (value) => this.pixel([value, value])[axis];
    const xy = (at, level) => (axis ? [level, at] : [at, level]);
    const line = (kind, ...points) => shape("path", { class: kind, d: `M${points.join("L")}` });
    const [chain, bubbles] = [edge + out * 24, edge + out * 44];
    const places = plan.axes[axis ? "y" : "x"];
    const marks = [...new Set([...extent[axis], ...places, ...measured.map((point) => point[axis])].map(Math.round))].sort((a, b) => a - b);
    const drawn = [line("dimension", xy(along(marks[0]), chain), xy(along(marks.at(-1)), chain))];
    marks.forEach((mark, n) => {
      drawn.push(line("dimension", xy(along(mark) - 3, chain + 3), xy(along(mark) + 3, chain - 3)));
      const size = String(marks[n + 1] - mark);
      if (n === marks.length - 1 || size * this.scale < 6.5 * size.length) return;
      const [x, y] = xy(along(mark + size / 2), chain - 4);
      drawn.push(shape("text", { class: "size", x, y, transform: `rotate(${-90 * axis} ${x} ${y})` }, size));
    });
    let last = -Infinity;
    places.forEach((place, n) => {
      drawn.push(line("axis", xy(along(place), high[1 - axis] - out * 6), xy(along(place), bubbles - out * BUBBLE)));
      if (Math.abs(along(place) - last) < 2 * BUBBLE) return;
      const [x, y] = xy((last = along(place)), bubbles);
      const name = axis ? LETTERS[n % LETTERS.length].repeat(1 + n / LETTERS.length) : String(n + 1);
      drawn.push(shape("circle", { class: "bubble", cx: x, cy: y, r: BUBBLE }), shape("text", { class: "size", x, y: y + 4 }, name));
    });
    return drawn;
  }
}
