// The members that a force table's groups become, and the few fields that describe one in the table's own row.

import { element, words } from "./common.js";
import { sizeText, typedNumber } from "./shapes.js";

const rows = (bars) => ({ bottom: { bars, a: "50 mm" }, top: { bars, a: "50 mm" } });
const stirrups = (spacing) => ({ stirrups: { bars: "2d8", spacing, steel: "A240" } });
const mesh = { x: { bars: "d12@200", a: "30 mm" }, y: { bars: "d12@200", a: "42 mm" } };
const materials = { concrete: "B25", steel: "A500" };
export const NEW = {
  column: { type: "column", length: "3000 mm", l_0: "3000 mm", section: { b: "400 mm", h: "400 mm" }, ...materials, ...rows("2d20"), ...stirrups("200 mm") },
  beam: { type: "section", section: { b: "300 mm", h: "600 mm" }, ...materials, ...rows("3d20"), ...stirrups("150 mm") },
  slab: { type: "plate", h: "200 mm", ...materials, bottom: mesh, top: mesh },
  wall: { type: "plate", h: "200 mm", ...materials, cast_upright: "true", bottom: mesh, top: mesh },
};

const SIZES = ["section.b", "section.h", "section.d", "h", "length", "l_0", "stirrups.spacing"];
const FACES = ["bottom", "top"].flatMap((face) => ["bars", "x.bars", "y.bars"].map((key) => `${face}.${key}`));
const PATHS = [...SIZES.slice(0, -1), "concrete", "steel", ...FACES, "sides.bars", "ring.bars", "stirrups.bars", "stirrups.spacing"];

// The object that holds a path's last key, and that key. Bars in several rows are left to the member's form.
function holder(entry, path) {
  const keys = path.split(".");
  const single = (value) => (Array.isArray(value) && value.length === 1 ? value[0] : value);
  return [keys.slice(0, -1).reduce((value, key) => single(value?.[key]), entry), keys.at(-1)];
}

function valueAt(entry, path) {
  const [owner, key] = holder(entry, path);
  return typeof owner?.[key] === "string" ? owner[key] : undefined;
}

export const pathsOf = (entry) => PATHS.filter((path) => valueAt(entry, path) !== undefined);

// `edit` is given a function that changes the entry in place. A bare size is in millimetres.
export function fields(entry, edit) {
  return pathsOf(entry).map((path) => {
    const isSize = SIZES.includes(path);
    const onchange = ({ target }) => {
      const typed = target.value.trim();
      edit((one) => {
        const [owner, key] = holder(one, path);
        owner[key] = isSize && typedNumber(typed) > 0 ? sizeText(typedNumber(typed)) : typed;
      });
    };
    const label = words[`field_${path.replaceAll(".", "_")}`] + (isSize ? `, ${words["unit.mm"]}` : "");
    return element("label", {}, label, element("input", { name: path, className: FACES.includes(path) ? "bars" : "", onchange }));
  });
}

export function fill(box, entry) {
  for (const input of box.querySelectorAll("input")) {
    if (input !== document.activeElement) input.value = valueAt(entry, input.name).replace(/ mm$/, "");
  }
}
