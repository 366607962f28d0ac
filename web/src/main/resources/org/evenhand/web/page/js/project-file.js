// The work as the text of one file, and back. ProjectFile.java describes the format.
import { allocationRequest, isRead, isRuled, standard } from "./known.js";
import { STEPS } from "./navigation.js";
import { Refusal } from "./refusal.js";
import { solveRequest } from "./search.js";
import { blank, files, work } from "./work.js";

export const EXTENSION = ".evenhand";

const DAMAGED = "This project is damaged; open another copy of it.";

/** What this tab alone decides, and is no reason to save. */
export const PLACE = ["step", "view"];

/** @param {unknown} value */
const stringified = (value) =>
  JSON.stringify(value, (_, part) => (part instanceof Map ? Object.fromEntries(part) : part));

/** Returns the project's text. What the server knows must be of the work as it stands. */
export function projectText() {
  const states = [work, ...[...work.past, ...work.future].flatMap(({ before, after }) => [before, after])];
  const sources = states.flatMap((state) => [state, state.run?.request.source, state.pending?.request.source]);
  const ids = sources.flatMap((each) => [each?.file, ...Object.values(each?.sideFiles ?? {})]).map((file) => file?.id);
  return stringified({
    format: "evenhand-project/1",
    request: isRead() ? solveRequest() : null,
    allocation: isRuled() && work.allocation ? allocationRequest().allocation : work.allocation,
    standard: standard(),
    files: new Map([...files].filter(([id]) => ids.includes(id))),
    page: work,
  });
}

/**
 * Returns the work in a project that the server has read, and takes in its files.
 * @param {string} text @returns {Work}
 */
export function workIn(text) {
  const project = JSON.parse(text);
  /** @type {Record<string, string>} */
  const contents = project.files ?? {};
  const next = revived(project.page);
  const needed = [next.file, ...Object.values(next.sideFiles ?? {})];
  if (!needed.every((file) => file && Object.hasOwn(contents, file.id))) throw new Refusal(DAMAGED);
  const whole = { ...blank(), ...next };
  if (!Array.isArray(whole.search.goals) || !STEPS.some(({ key }) => key === whole.step)) throw new Refusal(DAMAGED);
  Object.entries(contents).forEach(([id, content]) => files.set(id, content));
  return whole;
}

/**
 * Whether other work differs from this tab's in more than the step and the view.
 * @param {Work} other
 */
export const differs = (other) =>
  Object.entries(work).some(
    ([key, own]) => !PLACE.includes(key) && stringified(own) !== stringified(Reflect.get(other, key)),
  );

/** @param {unknown} value */
const kindOf = (value) => (Array.isArray(value) ? "list" : value === null ? "nothing" : typeof value);

/** @param {unknown} bundles @returns {Allocation} */
function allocationIn(bundles) {
  const entries = Object.entries(bundles ?? {});
  if (!entries.every(([, items]) => Array.isArray(items))) throw new Refusal(DAMAGED);
  return new Map(entries);
}

/** Checks the kind of each field, and makes the Maps again. @param {any} stored @returns {Fields} */
function revived(stored) {
  if (kindOf(stored) !== "object") throw new Refusal(DAMAGED);
  const usual = { ...blank(), bundles: {} };
  const fields = { ...stored };
  for (const [key, value] of Object.entries(stored)) {
    const model = Reflect.get(usual, key);
    const kinds = model === null ? ["nothing", key === "situation" ? "string" : "object"] : [kindOf(model)];
    if (!kinds.includes(kindOf(value))) throw new Refusal(DAMAGED);
    if (value && ["allocation", "published", "bundles"].includes(key)) fields[key] = allocationIn(value);
    if (key === "past" || key === "future") fields[key] = value.map(revivedChange);
  }
  const answer = stored.pending?.answer;
  if (answer?.allocation)
    fields.pending = { ...stored.pending, answer: { ...answer, allocation: allocationIn(answer.allocation) } };
  return fields;
}

/** @param {any} stored @returns {Change} */
const revivedChange = (stored) => ({ ...stored, before: revived(stored?.before), after: revived(stored?.after) });

/** @param {Blob} content @returns {Promise<string>} */
export function toBase64(content) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}
