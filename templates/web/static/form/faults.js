// The reader names keys as a job file has them. The page's user knows only the fields' labels.

import { settings, words } from "../common.js";
import { choiceName, fieldOf, labelOf, modelOf } from "./schema.js";

const modelsIn = (shape) => [shape.model, ...(shape.options ?? (shape.item ? [shape.item] : [])).flatMap(modelsIn)].filter(Boolean);

// "loads[1].kind" has two steps, each a key and the indexes after it.
const stepsOf = (path) => path.split(".").map((step) => step.match(/[^[\]]+/g) ?? []);

// The labels on the way to a key, as "Loads 2, Kind". `model` holds the first.
function trail(steps, model) {
  let models = [model];
  const labels = steps.map(([key, index]) => {
    const field = models.map((one) => fieldOf(one, key)).find(Boolean);
    models = modelsIn(field?.shape ?? {});
    return [field ? labelOf(field) : key, index && Number(index) + 1].filter(Boolean).join(" ");
  });
  return labels.join(", ");
}

export const fieldName = (path, member) => trail(stepsOf(path).slice(1), modelOf(member));

// The models on the way to an error's key, the nearest first.
function modelsOn(path, member) {
  let models = [modelOf(member)];
  const found = [...models];
  for (const [key] of stepsOf(path).slice(1)) {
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
    const [axes] = /^members\[\d+\]\.axes\.[xy]/.exec(error.key) ?? [];
    if (axes) return { ...error, key: axes, text: `${words.spacings_unread} ${words.spacings_hint}` };
    return { ...error, text: labelled(error.text, modelsOn(error.key ?? "", member)) };
  });
  return [...new Map(all.map((error) => [error.key + error.text, error])).values()];
}

// The faults of a whole job, each under its member's mark and its field. Those of other files keep their lines.
export function inJob(errors, job) {
  return errors.map((error) => {
    if (error.file !== "job.yaml") return error;
    const steps = stepsOf(error.key);
    const member = steps[0][0] === "members" && job.members?.[steps[0][1]];
    if (!member) return { ...error, file: "", line: null, key: trail(steps, settings.schema.head) };
    const [{ key, text }] = reworded([error], member);
    return { ...error, file: member.id, line: null, key: fieldName(key, member), text };
  });
}
