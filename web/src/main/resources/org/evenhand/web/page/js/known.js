// What the server says about the work as it stands, asked for again whenever the question changes.

import { ask } from "./api.js";
import { Refusal } from "./refusal.js";
import { followRenaming, whatRemains } from "./renaming.js";
import { redraw } from "./screen.js";
import { rulesOf } from "./situations.js";
import { sure } from "./sure.js";
import { capital, controlLabels, itemPrefix, worded, words } from "./words.js";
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

  /** The refusal, if it is about the question itself. */
  get fault() {
    return this.refusal?.details.isPassing ? null : this.refusal;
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
  warnings: reading.warnings.map((parts) => ({ place: String(parts[0]), text: worded(parts) })),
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

/**
 * `trials` counts the questions under way about rules that are not yet in the work.
 * @type {{isBusy: boolean, trials: number, about: Answers["about"] | null, settled: Promise<void>}}
 */
export const known = { isBusy: false, trials: 0, about: null, settled: Promise.resolve() };

let latest = 0;

/** What was said of one project says nothing of the next. */
export function forgetAnswers() {
  for (const answer of [source, ruled, review]) answer.update(null);
}

export function refresh() {
  known.settled = update(++latest);
}

/** @param {number} turn @returns {Promise<void>} */
async function update(turn) {
  known.isBusy = true;
  await source.update(work.file && plainSource());
  if (turn === latest && isRead()) followRenaming(source.present);
  if (turn === latest) await ruled.update(isRead() ? ruledSource() : null);
  if (turn === latest) await review.update(isRuled() && work.allocation ? allocationRequest() : null);
  if (turn !== latest) return known.settled;
  known.isBusy = false;
  redraw();
}

/** A lost connection is no fault of the file or the rules, so their last reading stays on show. */
export const outage = () => [source, ruled, review].find((answer) => answer.refusal?.details.isPassing)?.refusal;

export const isRead = () => work.file !== null && source.value !== null && source.fault === null;
export const isRuled = () => isRead() && ruled.value !== null && ruled.fault === null;

/** The verdict, unless the allocation as it stands could not be checked. */
export const verdict = () => (outage() || review.refusal ? null : review.value);

/**
 * The rules for everybody that are in force, by flag. Null leaves the file's own.
 * @returns {Rules}
 */
export function generalRules() {
  /** @type {Rules} */
  const byColumn = work.columnRules.some(({ kind }) => kind === "capacity") ? { copies: null } : {};
  return { ...rulesOf(work.situation, source.present), ...byColumn, ...work.rules };
}

/** @param {Work["sideFiles"]} sideFiles @param {Work["answers"]} answers @returns {Job} */
export function plainSource(sideFiles = work.sideFiles, answers = work.answers) {
  const flags = Object.entries(answers).map(([flag, value]) => ({ flag, value }));
  return { source: { file: sure(work.file), sideFiles, flags, columnRules: [], edits: [] } };
}

/** @param {Worded<Edit>[]} moreEdits @param {Fields} tried fields in place of the work's @returns {Job} */
export function ruledSource(moreEdits = [], tried = {}) {
const { sentences, columnRules, edits: own } = { ...work, ...tried };
  const plain = plainSource().source;
  const { "forbid-zero": forbidsZero, ...flagged } = generalRules();
  const rules = Object.entries(flagged)
    .filter(([, value]) => value !== null)
    .map(([flag, value]) => ({ flag: flag.split(" ")[0], value: String(value) }));
  /**
   * @template {{words?: string, side?: Side}} T
   * @param {T[]} entries
   */
  const bare = (entries) => entries.map(({ words: _words, side, ...entry }) => entry);
  const labels = Object.fromEntries(Object.entries(controlLabels()).map(([key, label]) => [key, `“${label}”`]));
  const { agent, item, copy, holding } = words();
  const nouns = { agent, holder: agent, item, copy, holding, minItems: labels.minItems, maxItems: labels.maxItems };
  const edits = [
    { set: "words", nouns },
    ...(forbidsZero ? [{ set: "forbiddenScore", value: 0 }] : []),
    ...bare([...own.flatMap((edit) => (source.value ? whatRemains(edit, source.value) : [edit])), ...moreEdits]),
  ];
  return {
    source: { ...plain, flags: [...plain.flags, ...rules, ...sentences.map((value) => ({ flag: "limit", value }))], columnRules: bare(columnRules), labels, edits },
  };
}

/**
 * An agent's items, less any that a newer file no longer has.
 * @param {string} agent
 */
export const bundleOf = (agent) =>
  (sure(work.allocation).get(agent) ?? []).filter((item) => ruled.present.itemNumbers.has(item));

export const goneAgents = () => work.gone.filter((agent) => (ruled.value ?? source.present).agentNumbers.has(agent));

/**
 * The files, rules and people that a request is about, as text to compare. How it is worded makes no difference.
 * @param {Job} job
 */
export const basisOf = ({ source: own, options }) =>
  JSON.stringify([{ ...own, labels: null, edits: own.edits.filter(({ set }) => set !== "words") }, options?.without]);

/** The items' columns that can be added up. Commas part the goals of a request, so a header that holds one cannot. */
export const numberColumns = () =>
  source.present.attributes
    .filter(({ side, isNumeric, column }) => side === "items" && isNumeric && !column.includes(","))
    .map(({ column }) => column);

/** The columns whose totals are shown: those that were ticked, and those that a goal evens out. */
export const totalledColumns = () =>
  numberColumns().filter((column) => work.search.totals?.includes(column) || isEvened(column));

/** @param {string} column */
export const isEvened = (column) => work.search.goals.includes(`equal:${column}`);

export const basis = () => basisOf({ ...ruledSource(), options: { without: goneAgents() } });

/** Whether a search was made under the present files, rules and people. @param {Run | Pending} search */
export const hasBasis = (search) => isRuled() && (search.basis ?? basisOf(search.request)) === basis();

/** The standard for the allocation. The least envy that a search found holds only under that search's rules. */
export function standard() {
  if (work.search.fairness === "none") return "sd-ef1";
  if (work.search.fairness !== "best") return work.search.fairness;
  return work.run?.request.options?.fairness === "best" && hasBasis(work.run) ? work.run.standard : "sd-ef1";
}

/** An allocation, on the names that the files now have. @param {Allocation} allocation @returns {Bundles} */
export function bundlesIn(allocation) {
  const { agents, itemNumbers } = ruled.present;
  return Object.fromEntries(
    agents.map((agent) => [agent, (allocation.get(agent) ?? []).filter((item) => itemNumbers.has(item))]),
  );
}

export function allocationRequest(allocation = sure(work.allocation)) {
  return {
    ...ruledSource(),
    allocation: bundlesIn(allocation),
    options: { fairness: standard(), without: goneAgents(), totals: totalledColumns() },
  };
}
