// Everything that the user has decided, with undo and redo. Whatever is keyed by a name is a Map, since a name may be
// any text. Values are replaced and never changed in place, so that history can share them.
import { announce, redraw } from "./screen.js";
import { sure } from "./sure.js";

const HISTORY_LENGTH = 200;

/** @returns {Work} */
export const blank = () => ({
  step: "open",
  file: null,
  sideFiles: {},
  answers: {},
  situation: null,
  rules: {},
  columnRules: [],
sentences: [],
  edits: [],
  gone: [],
  renamed: [],
  search: { fairness: "sd-ef1", goals: ["served", "grades", "rank-sum"], seconds: 10, seed: 0 },
  allocation: null,
  byHand: [],
  published: new Map(),
  standing: [],
  run: null,
  pending: null,
  view: "agents",
  past: [],
  future: [],
});

export const work = blank();

/**
 * The content of each file in Base64, by id.
 * @type {Map<string, string>}
 */
export const files = new Map();

/** @type {(fields: Fields) => void} */
let listener = () => {};

/** @param {typeof listener} action */
export function onChange(action) {
  listener = action;
}

/** Puts other work in place, which is no change to it. @param {Work} next */
export function replace(next) {
  Object.assign(work, next);
}

/**
 * Sets fields without a step of history.
 * @param {Fields} fields
 */
export function set(fields) {
  apply(fields);
  listener(fields);
  redraw();
}

/** No undo takes back an upload or brings back a search, though stored histories have both. @param {Fields} fields */
const undoable = ({ published, pending, ...fields }) => fields;

/**
 * Sets fields as one step of history. The field `bundles` replaces some bundles of the allocation.
 * @param {string} label @param {Fields} after
 */
export function change(label, after) {
  /** @param {string} name */
  const earlier = (name) => (name === "bundles" ? bundlesOf([...sure(after.bundles).keys()]) : Reflect.get(work, name));
  const before = Object.fromEntries(Object.keys(after).map((name) => [name, earlier(name)]));
  announce(`${label}.`);
  set({ ...after, past: [...work.past.slice(1 - HISTORY_LENGTH), { label, before, after }], future: [] });
}

export function undo() {
  const last = work.past.at(-1);
  if (!last) return;
  announce(`Undone: ${last.label}.`);
  set({ ...undoable(last.before), past: work.past.slice(0, -1), future: [...work.future, last] });
}

export function redo() {
  const next = work.future.at(-1);
  if (!next) return;
  announce(`Redone: ${next.label}.`);
  set({ ...undoable(next.after), past: [...work.past, next], future: work.future.slice(0, -1) });
}

/**
 * Returns the published pairs, with those of an allocation added.
 * @param {Allocation} allocation
 */
export function withPublished(allocation) {
  /** @param {[string, string[]]} bundle @returns {[string, string[]]} */
  const joined = ([agent, items]) => [agent, [...new Set([...(work.published.get(agent) ?? []), ...items])]];
  return new Map([...work.published, ...[...allocation].map(joined)]);
}

/** @param {string[]} agents */
function bundlesOf(agents) {
  return new Map(agents.map((agent) => [agent, work.allocation?.get(agent) ?? []]));
}

/** @param {Fields} fields */
function apply({ bundles, ...fields }) {
  Object.assign(work, fields);
  if (bundles) work.allocation = new Map([...sure(work.allocation), ...bundles]);
}
