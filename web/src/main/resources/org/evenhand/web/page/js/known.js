// What the server says about the work as it stands, asked for again whenever the question changes.

import { ask } from "./api.js";
import { Refusal } from "./refusal.js";
import { redraw } from "./screen.js";
<<<<<<< HEAD
import { labelsOf, rulesOf } from "./situations.js";
import { sure } from "./sure.js";
import { capital, itemPrefix } from "./words.js";
=======
import { rulesOf } from "./situations.js";
import { capital, controlLabels, itemPrefix, worded } from "./words.js";
>>>>>>> 44c216a
import { work } from "./work.js";

/**
 * The latest answer to one kind of question: a `value`, or a `refusal` beside the last value that there was.
 * @template {"read" | "review"} R
 * @template T
 */
class Answer {
  /** @type {T | null} */
  value = null;
  /** @type {T | null} */
  previous = null;
  /** @type {Refusal | null} */
  refusal = null;
  /** @type {string | null} */
  #question = null;
  /** @type {Promise<void> | null} */
  #coming = null;

  /** @param {R} route @param {(answer: Answers[R], request: Job) => T} shape */
  constructor(route, shape) {
    this.route = route;
    this.shape = shape;
  }

  /** The value, for a step that is only shown once there is one. */
  get present() {
    return sure(this.value);
  }

  /** @param {Job | null} request */
  async update(request) {
    const question = request && JSON.stringify(request);
    if (question === this.#question && !this.refusal?.details.isPassing) return this.#coming;
    this.#question = question;
    if (request === null) Object.assign(this, { value: null, previous: null, refusal: null });
    this.#coming = request && this.#fetch(request, question);
    return this.#coming;
  }

  /** @param {Job} request @param {string | null} question */
  async #fetch(request, question) {
    try {
      const answer = await ask(this.route, request);
      if (answer.doubt) throw new Refusal(answer.doubt.question, answer);
      if (question !== this.#question) return;
      Object.assign(this, { previous: this.value, value: this.shape(answer, request), refusal: null });
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      if (question === this.#question) this.refusal = failure;
    }
  }
}

/** @param {string[]} names @returns {Map<string | null, number>} */
const numbered = (names) => new Map(names.map((name, number) => [name, number]));

/** @param {ReadingDocument} reading @param {Job} request @returns {Reading} */
const indexed = (reading, request) => ({
  ...reading,
  warnings: reading.warnings.map(worded),
  file: request.source.file.id,
  agentNumbers: numbered(reading.agents),
  itemNumbers: numbered(reading.items),
});

/**
 * A sentence about paper 12 must not begin with a bare "12".
 * @param {Problem} problem
 */
function withNoun(problem) {
  const { agent, item, sentence } = problem;
  const isSubject = agent === null && item !== null;
  return isSubject ? { ...problem, sentence: capital(itemPrefix(item)) + sentence } : problem;
}

/** The files as they were read, with none of the page's rules. */
export const source = new Answer("read", indexed);

/** The instance under all rules. */
export const ruled = new Answer("read", indexed);

/** The verdict on the allocation, and each holding's place. It counts in the reading that was current when it came. */
export const review = new Answer("review", (value) => ({
  ...value,
  problems: value.problems.map(withNoun),
  reading: ruled.present,
}));

/** @type {{isBusy: boolean, about: Answers["about"] | null, settled: Promise<void>}} */
export const known = { isBusy: false, about: null, settled: Promise.resolve() };

let latest = 0;

export function refresh() {
  known.settled = update(++latest);
}

/** @param {number} turn @returns {Promise<void>} */
async function update(turn) {
  known.isBusy = true;
  await source.update(work.file && plainSource());
  if (turn === latest) await ruled.update(isRead() ? ruledSource() : null);
  if (turn === latest) await review.update(isRuled() && work.allocation ? allocationRequest() : null);
  if (turn !== latest) return known.settled;
  known.isBusy = false;
  redraw();
}

export const isRead = () => work.file !== null && source.value !== null && source.refusal === null;

export const isRuled = () => isRead() && ruled.value !== null && ruled.refusal === null;

/**
 * The rules for everybody that are in force, by flag. Null leaves the file's own.
 * @returns {Rules}
 */
export const generalRules = () => ({ ...rulesOf(work.situation, source.present), ...work.rules });

/** @param {Work["sideFiles"]} sideFiles @returns {Job} */
export function plainSource(sideFiles = work.sideFiles) {
  const flags = Object.entries(work.answers).map(([flag, value]) => ({ flag, value }));
  return { source: { file: sure(work.file), sideFiles, flags, columnRules: [], edits: [] } };
}

/** @param {Worded<Edit>[]} moreEdits @returns {Job} */
export function ruledSource(moreEdits = []) {
  const plain = plainSource().source;
  const rules = Object.entries(generalRules())
    .filter(([, value]) => value !== null)
    .map(([flag, value]) => ({ flag, value: String(value) }));
  /**
   * @template {{words?: string, side?: Side}} T
   * @param {T[]} entries
   */
  const bare = (entries) => entries.map(({ words, side, ...entry }) => entry);
  const labels = Object.fromEntries(Object.entries(controlLabels()).map(([key, label]) => [key, `“${label}”`]));
  const edits = bare([...work.edits, ...moreEdits]);
  return {
    source: { ...plain, flags: [...plain.flags, ...rules], columnRules: bare(work.columnRules), labels, edits },
  };
}

/**
 * An agent's items, less any that a newer file no longer has.
 * @param {string} agent
 */
export const bundleOf = (agent) =>
  (sure(work.allocation).get(agent) ?? []).filter((item) => ruled.present.itemNumbers.has(item));

export const goneAgents = () => work.gone.filter((agent) => ruled.present.agentNumbers.has(agent));

/** The standard that holds for the allocation. After a search for the least envy, it is the envy that was found. */
export const standard = () =>
  work.search.fairness === "best" ? (work.run?.standard ?? "sd-ef1") : work.search.fairness;

export function allocationRequest() {
  return {
    ...ruledSource(),
    allocation: Object.fromEntries(ruled.present.agents.map((agent) => [agent, bundleOf(agent)])),
    options: { fairness: standard(), without: goneAgents() },
  };
}
