// The user's work, kept in the browser. Text is written at once, so that no reload can outrun it; files go to IndexedDB.

import { settings } from "./common.js";

const KEY = "codecheck";
const UNDONE = 50; // steps that can be taken back
const blank = { name: "", job: null, text: "", member: 0, tab: "job", audit: "", options: {} };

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

export const uploads = { files: {}, calculation: null, table: null };
// Not awaited here: the page is on show meanwhile, and must already be listening.
export const restored = settled(opening).then(async () => Object.assign(uploads, await settled(shelf("readonly").get(KEY))));
export const keepUploads = () => settled(shelf("readwrite").put(uploads, KEY));

const listeners = [];
// A listener is told what changed: "job" (anything in it), "edit" (a typed value), "member" (which is on show), "tab" or "result".
export const subscribe = (listener) => listeners.push(listener);

export function announce(what) {
  if (what !== "result") keep();
  for (const listener of listeners) listener(what);
}

const past = [];
export const canUndo = () => past.length > 0;

function remember() {
  const { name, job, text, edited, member } = state;
  if (job) past.push(structuredClone({ name, job, text, edited, member }));
  past.splice(0, past.length - UNDONE);
}

export function undo() {
  Object.assign(state, past.pop());
  announce("job");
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

// Starts a job if there is none. A mark that is taken gets the next number. The first of them goes on show.
export function addMembers(added) {
  const members = [...(state.job?.members ?? [])];
  const first = members.length;
  for (const one of structuredClone(added)) {
    while (members.some((other) => other.id === one.id)) one.id = String(one.id ?? "").replace(/\d*$/, (n) => Number(n) + 1);
    members.push(one);
  }
  const fresh = state.job ? {} : { name: "project.yaml", text: "" };
  replaceJob({ ...fresh, job: { ...state.job, members }, member: first });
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

// The job without the fields that were opened and left empty.
export function filled(value) {
  if (Array.isArray(value)) return value.map(filled);
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).filter(([, item]) => item !== "").map(([key, item]) => [key, filled(item)]));
}

export function request(more = {}) {
  return { job: filled(state.job ?? {}), files: uploads.files, member: state.member, lang: settings.lang, options: state.options, ...more };
}

// With one member only, so that a fault in another does not stop it.
export function requestAlone(index = state.member, more = {}) {
  return request({ job: filled({ ...state.job, members: [member(index)] }), member: 0, ...more });
}
