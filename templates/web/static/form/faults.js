// The reader names keys as a job file has them. The page's user knows only the fields' labels.

import { settings, words } from "../common.js";
import { choiceName, fieldOf, labelOf, modelOf } from "./schema.js";

const modelsIn = (shape) => [shape.model, ...(shape.options ?? (shape.item ? [shape.item] : [])).flatMap(modelsIn)].filter(Boolean);

// The models on the way to an error's key, the nearest first.
function modelsOn(path, member) {
  let models = [modelOf(member)];
  const found = [...models];
  for (const key of path
    .replace(/\[\d+\]/g, "")
    .split(".")
    .slice(1)) {
    models = models.flatMap((model) => modelsIn(fieldOf(model, key)?.shape ?? {}));
    found.unshift(...models);
  }
  return found;
}

function labelled(text, models) {
  const [open, close] = settings.lang === "ru" ? "«»" : "“”";
  return text.replace(/`(\w+)(?:: ([\w-]+))?`/g, (whole, key, choice) => {
    const field = models.map((model) => fieldOf(model, key)).find(Boolean);
    return field ? `${open}${labelOf(field)}${choice ? `: ${choiceName(key, choice)}` : ""}${close}` : whole;
  });
}

// `errors` are those of a job whose one member is `member`.
export function reworded(errors, member) {
  const all = errors.map((error) => {
    // The reader speaks of the axes' places, but the user typed their spacings.
    const [axes] = /^members\[0\]\.axes\.[xy]/.exec(error.key) ?? [];
    if (axes) return { ...error, key: axes, text: `${words.spacings_unread} ${words.spacings_hint}` };
    return { ...error, text: labelled(error.text, modelsOn(error.key ?? "", member)) };
  });
  return [...new Map(all.map((error) => [error.key + error.text, error])).values()];
}
