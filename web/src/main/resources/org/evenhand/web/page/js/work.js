// Everything that the user has decided, with undo and redo. Whatever is keyed by a name is a Map, since a name may be
// any text. Values are replaced and never changed in place, so that history can share them.

import { announce, redraw, screen } from "./screen.js";
import * as storage from "./storage.js";

const HISTORY_LENGTH = 200;

const blank = () => ({
  step: "open",
  /** The preferences, as {name, id}, and the files beside them by their flag. */
  file: null,
  sideFiles: {},
  /** How to read the file: a value by flag. */
  answers: {},
  situation: null,
  /** The rules for everybody that differ from the situation's: a value by flag, or null for the file's own. */
  rules: {},
  /** Rules made from the lists' columns, and changes to single rules: as /api/read takes them, plus their `words`. */
  columnRules: [],
  edits: [],
  gone: [],
  search: { fairness: "sd-ef1", goals: ["grades", "rank-sum"], seconds: 10, seed: 0 },
  /** A Map from each agent to its items. */
  allocation: null,
  /** The [agent, item] pairs that were made by hand since the last search. */
  byHand: [],
  /** Every pair that a review system may have been given, as a Map like the allocation. An upload clears those that moved. */
  published: new Map(),
  /** The search whose allocation was last taken: its request, and what was said of it. */
  run: null,
  /** A search that is under way, or whose answer has not been taken. */
  pending: null,
  view: "agents",
  past: [],
  future: [],
});

export const work = blank();

/** The content of each file, by id. */
export const files = new Map();

let listener = () => {};

export function onChange(action) {
  listener = action;
}

export async function restore() {
  const saved = await storage.load().catch(warnUnsaved);
  Object.assign(work, saved?.work);
  saved?.files?.forEach((content, id) => files.set(id, content));
}

/** Sets fields without a step of history. */
export function set(fields) {
  apply(fields);
  listener();
  redraw();
  // After the listener's request has left, so that saving and checking overlap.
  setTimeout(() => storage.save("work", work).catch(warnUnsaved));
}

/** Sets fields as one step of history. The field `bundles` replaces some bundles of the allocation. */
export function change(label, after) {
  const before = {};
  for (const name of Object.keys(after)) {
    before[name] = name === "bundles" ? bundlesOf([...after.bundles.keys()]) : work[name];
  }
  announce(`${label}.`);
  set({ ...after, past: [...work.past.slice(1 - HISTORY_LENGTH), { label, before, after }], future: [] });
}

export function undo() {
  const last = work.past.at(-1);
  if (!last) return;
  announce(`Undone: ${last.label}.`);
  set({ ...last.before, past: work.past.slice(0, -1), future: [...work.future, last] });
}

export function redo() {
  const next = work.future.at(-1);
  if (!next) return;
  announce(`Redone: ${next.label}.`);
  set({ ...next.after, past: [...work.past, next], future: work.future.slice(0, -1) });
}

/** Returns the published pairs, with those of an allocation added. */
export function withPublished(allocation) {
  const joined = ([agent, items]) => [agent, [...new Set([...(work.published.get(agent) ?? []), ...items])]];
  return new Map([...work.published, ...[...allocation].map(joined)]);
}

export async function keepFile(id, content) {
  files.set(id, content);
  await storage.save("files", files).catch(warnUnsaved);
}

/** Begins other work, and lets go of the files that it does not use. */
export function begin(fields) {
  const next = { ...blank(), ...fields };
  const used = [next.file, ...Object.values(next.sideFiles)].map((file) => file?.id);
  [...files.keys()].filter((id) => !used.includes(id)).forEach((id) => files.delete(id));
  storage.save("files", files).catch(warnUnsaved);
  set(next);
}

export async function erase() {
  await storage.erase().catch(warnUnsaved);
  begin({});
}

function bundlesOf(agents) {
  return new Map(agents.map((agent) => [agent, work.allocation.get(agent) ?? []]));
}

function apply({ bundles, ...fields }) {
  Object.assign(work, fields);
  if (bundles) work.allocation = new Map([...work.allocation, ...bundles]);
}

function warnUnsaved() {
  screen.error = "This browser will not store your work, so a reload would lose it. Take it away before you leave.";
  redraw();
}
