// The user's work, kept in the browser. Text is written at once, so that no reload can outrun it; files go to IndexedDB.

import { settings } from "./common.js";

const KEY = "codecheck";
const UNDONE = 50; // steps that can be taken back
const blank = { name: "", job: null, text: "", member: 0, tab: "job", audit: "", options: {}, zoned: {}, previous: null };

// Each tab keeps its own work, and a new tab starts from the last that was changed.
export const state = { ...blank, ...JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "{}") };
export const member = (index = state.member) => state.job?.members[index];

export function keep() {
  const text = JSON.stringify(state);
  for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, text);
}

const settled = (request) =>
  new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));

const opening = indexedDB.open(KEY);
opening.onupgradeneeded = () => opening.result.createObjectStore(KEY);
const shelf = (mode) => opening.result.transaction(KEY, mode).objectStore(KEY);

const opened = settled(opening);
export const fromShelf = (name) => opened.then(() => settled(shelf("readonly").get(name)));
export const toShelf = (name, value) => settled(shelf("readwrite").put(value, name));

export const uploads = { files: {}, calculation: null, table: null };
// Not awaited here: the page is on show meanwhile, and must already be listening.
export const restored = fromShelf(KEY).then((kept) => Object.assign(uploads, kept));
export const keepUploads = () => toShelf(KEY, uploads);

const listeners = [];
// A listener is told what changed: "job" (anything in it), "edit" (a typed value), "member" (which is on show), "tab" or "result".
export const subscribe = (listener) => listeners.push(listener);

export function announce(what) {
  if (what !== "result") keep();
  for (const listener of listeners) listener(what);
}

// The last step outlives a reload, so that New cannot lose a job.
const past = state.previous ? [state.previous] : [];
let typedAt; // the field of the last edit: a run of keys in one field is one step
export const canUndo = () => past.length > 0;

function remember() {
  const { name, job, text, edited, member } = state;
  if (job) past.push((state.previous = structuredClone({ name, job, text, edited, member })));
  past.splice(0, past.length - UNDONE);
  typedAt = null;
}

export function undo() {
  Object.assign(state, past.pop(), { previous: past.at(-1) ?? null });
  typedAt = null;
  announce("job");
}

// `edit` changes the job in place, for a key typed in the field `name`.
export function type(name, edit) {
  if (typedAt !== `${state.member} ${name}`) remember();
  typedAt = `${state.member} ${name}`;
  edit();
  state.edited = true;
  announce("edit");
}

// `changes` are of the state: a job, with its name and text if it was opened.
export function replaceJob(changes) {
  remember();
  Object.assign(state, { edited: true, ...changes });
  announce("job");
}

// `edit` changes the job in place. It can be undone.
export function change(edit) {
  remember();
  edit(state.job);
  state.edited = true;
  announce("job");
}

export const changeMember = (edit, index = state.member) => change((job) => edit(job.members[index]));

// Starts a job if there is none. `shown` is the member that goes on show.
export function replaceMembers(members, shown = state.job ? state.member : 0) {
  const fresh = state.job ? {} : { name: "project.yaml", text: "" };
  replaceJob({ ...fresh, job: members.length ? { ...(state.job ?? { format: "1" }), members } : null, member: shown });
}

// A mark that is taken gets the next number. The first of them goes on show.
export function addMembers(added) {
  const members = [...(state.job?.members ?? [])];
  const first = members.length;
  for (const one of structuredClone(added)) {
    while (members.some((other) => other.id === one.id)) one.id = String(one.id ?? "").replace(/\d*$/, (n) => Number(n) + 1);
    members.push(one);
  }
  replaceMembers(members, first);
}

export function select(index) {
  state.member = index;
  announce("member");
}

export function showTab(tab) {
  state.tab = tab;
  announce("tab");
}

// `files` maps names to contents in base64.
export async function attach(files) {
  Object.assign(uploads.files, files);
  await keepUploads();
  announce("job");
}

// The job without what was opened and left empty. An empty list or set of keys that was written so stays, and so does
// an empty item before others, since errors count the items.
export function filled(value) {
  if (value === null || typeof value !== "object" || !Object.keys(value).length) return value;
  if (Array.isArray(value)) {
    const items = value.map(filled);
    const count = items.findLastIndex((item) => item !== "") + 1;
    return count ? items.slice(0, count) : "";
  }
  const kept = Object.entries(value)
    .map(([key, item]) => [key, filled(item)])
    .filter(([, item]) => item !== "");
  return kept.length ? Object.fromEntries(kept) : "";
}

export function request(more = {}) {
  return { job: filled(state.job ?? {}), files: uploads.files, member: state.member, lang: settings.lang, options: state.options, ...more };
}

// With one member only, so that a fault in another does not stop it.
export function requestAlone(index = state.member, more = {}) {
  const job = filled({ ...state.job, members: [member(index)] });
  const isOwn = (addition) => !addition?.member || addition.member === member(index).id;
  if (job.project?.additions) job.project.additions = [job.project.additions].flat().filter(isOwn);
  return request({ job, member: 0, ...more });
}
