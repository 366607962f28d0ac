// Running a solve or a repair. The search is part of the work, so that a reload follows it again.
import { ask, follow } from "./api.js";
import { pin } from "./edits.js";
import {
  allocationRequest,
  basis,
  goneAgents,
  hasBasis,
  isRuled,
  known,
  ruledSource,
  standard,
  totalledColumns,
  verdict,
} from "./known.js";
import { Refusal } from "./refusal.js";
import { announce, focusNext, redraw } from "./screen.js";
import { sure } from "./sure.js";
import { change, set, work } from "./work.js";

/** A limit on effort, unlike one on time, repeats exactly. This much takes roughly a second. */
const EFFORT_A_SECOND = 100;

/**
 * The search under way.
 * @type {Running | null}
 */
export let running = null;

/** @param {string} fairness */
function options(fairness) {
  const { seconds, seed } = work.search;
  return { fairness, effort: seconds * EFFORT_A_SECOND, seed, without: goneAgents(), totals: totalledColumns() };
}

export const solveRequest = () => ({
  ...ruledSource(),
  options: { ...options(work.search.fairness), objective: work.search.goals.join(","), price: work.search.price },
});

/** Whether a search has answered, or will answer, the solve that the page would ask for now. @param {Run | Pending} search */
export function isPresentSolve(search) {
  if (search.task !== "solve" || !hasBasis(search)) return false;
  const [then, now] = [search.request.options, solveRequest().options];
  return then?.fairness === now.fairness && then.objective === now.objective && (then.price || !now.price);
}

/** @param {Allocation | null} allocation */
export const fingerprint = (allocation) =>
  JSON.stringify(
    [...(allocation ?? [])]
      .filter(([, items]) => items.length > 0)
      .map(([agent, items]) => JSON.stringify([agent, items.toSorted()]))
      .sort(),
  );

/** Whether a search's allocation is the one on show, under the same rules and standard. @param {Run} run */
export const isOnShow = (run) =>
  run.found !== undefined &&
  hasBasis(run) &&
  run.standard === standard() &&
  fingerprint(new Map(Object.entries(run.found))) === fingerprint(work.allocation);

export const isSearching = () => work.pending !== null && !work.pending.answer && !work.pending.refusal;

/** @param {Task} task @param {Job} request @returns {Pending} */
const asking = (task, request) => ({
  task,
  request,
  search: crypto.randomUUID(),
  basis: basis(),
  before: fingerprint(work.allocation),
});

export function startSolve() {
  focusNext("stop");
  if (isSearching() && isPresentSolve(sure(work.pending))) return redraw();
  start(asking("solve", solveRequest()));
}

/**
 * Starts a repair. `choices` has `kept`, the pairs that it must leave alone, and `keepSizes`, `fill` and `improve`.
 * @param {RepairChoices} choices
 */
export async function startRepair(choices) {
  await known.settled;
  // A remedy may have left rules that do not fit together, and the step that says so has no such dialog.
  if (!isRuled()) return abandon();
  const { kept, keepSizes, fill, improve } = choices;
  const source = ruledSource(kept.map(([agent, item]) => pin(agent, item, true)));
  const fairness = work.search.fairness === "best" ? "best" : standard();
  const request = { ...allocationRequest(), ...source, options: { ...options(fairness), keepSizes, fill, improve } };
  start({ ...asking("repair", request), choices });
}

export function resume() {
  if (running || !isSearching()) return;
  const pending = sure(work.pending);
  watch({ ...pending, search: pending.search ?? crypto.randomUUID() });
}

/** Stops following the search. The server goes on with it for a few seconds, in case someone returns. */
export function detach() {
  running?.connection.abort();
  running = null;
}

/** Asks the search to end with the best that it has. */
export async function stop() {
  if (!running) return;
  running.isStopping = true;
  await ask("stop", { search: running.id });
}

/** Ends any search, and drops any answer that was not taken. */
export function abandon() {
  if (running) end(running).catch(() => {});
  running = null;
  if (work.pending) set({ pending: null });
}

/**
 * Makes the pending answer's allocation the allocation.
 * @param {string} label
 */
export function accept(label) {
  const { answer, task, request, basis: own } = sure(work.pending);
  const { allocation, ...said } = /** @type {Success} */ (answer);
  work.pending = null;
  change(label, {
    allocation,
    byHand: [],
    run: { ...said, task, request, basis: own, found: Object.fromEntries(allocation) },
  });
}

/** @param {Pending} pending */
function start(pending) {
  watch(pending);
  set({ pending });
}

/** @param {Pending} pending */
async function watch(pending) {
  const earlier = running;
  /** @type {Running} */
  const own = { connection: new AbortController(), id: sure(pending.search), progress: null, isStopping: false };
  running = own;
  let outcome;
  try {
    // The server allows few searches at once, so the earlier one must have ended.
    if (earlier) await end(earlier);
    outcome = { answer: await answerOf(pending, own) };
    await known.settled;
  } catch (failure) {
    if (failure instanceof Error && failure.name === "AbortError") return;
    if (!(failure instanceof Refusal)) throw failure;
    outcome = { refusal: failure.message };
  }
  if (running === own) finish({ ...pending, ...outcome });
}

/** @param {Running} search */
async function end(search) {
  search.connection.abort();
  await ask("stop", { search: search.id });
}

/** @param {Pending} pending @param {Running} own @returns {Promise<Success | Failure>} */
async function answerOf({ task, request }, own) {
  /** @type {SearchLine | undefined} */
  let last;
  await follow(task, { ...request, search: own.id }, own.connection.signal, (line) => {
    last = line;

    if (line.progress && own.isStopping) ask("stop", { search: own.id }).catch(() => {});
    if (line.progress) own.progress = line.progress;
    redraw();
  });
  if (!last?.result) throw new Refusal(last?.message ?? "The search was cut off before it had an answer.");
  const { status, allocation, moves, goals } = { ...last.result, ...last.byCopy };
  const bundles = allocation && new Map(Object.entries(allocation));
  return /** @type {Success | Failure} */ ({ ...last.said, id: own.id, status, moves, goals, allocation: bundles });
}

/**
 * Whether one answer is known to do as well as another on the same goals. Both lie on one side of a proved bound.
 * @param {Goal[]} goals @param {Goal[]} others
 */
function isAsGood(goals, others) {
  if (goals.length !== others.length) return false;
  const first = goals.findIndex(
    ({ value, place }, index) => value !== others[index].value || place !== others[index].place,
  );
  if (first < 0) return true;
  const [one, other] = [goals[first], others[first]];
  const bound = one.bound ?? other.bound;
  return one.place === other.place && bound !== null && Math.abs(one.value - bound) < Math.abs(other.value - bound);
}

/**
 * Returns why a solve's allocation must wait for the user's word, if it must.
 * @param {Pending} pending @param {Success} answer
 */
export function reasonToAsk(pending, answer) {
  if (!isPresentSolve(pending))
    return "The rules, goals or people have changed since this search began, so its answer is out of date.";
  if (!work.allocation) return null;
  if (pending.before !== fingerprint(work.allocation))
    return "You have changed the allocation since this search began.";
  if (answer.isProved || verdict()?.isFair === false) return null;
  const { run } = work;
  const isComparable = run && isPresentSolve(run) && isOnShow(run) && run.standard === answer.standard;
  if (isComparable && isAsGood(answer.goals ?? [], run.goals ?? [])) return null;
  return "This search's allocation is not known to be as good as the one that you have.";
}

/** @param {Pending} pending */
function finish(pending) {
  running = null;
  work.pending = pending;
  const isSolve = pending.task === "solve";
  if (work.step === (isSolve ? "solve" : "adjust")) focusNext(isSolve ? "title" : "dialog-title");
  if (isSolve && pending.answer?.allocation && !reasonToAsk(pending, pending.answer))
    return accept("Found an allocation");
  announce(pending.refusal ?? "The search has ended.");
  set({ pending });
}
