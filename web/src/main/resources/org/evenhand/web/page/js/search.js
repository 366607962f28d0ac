// Running a solve or a repair. The search is part of the work, so that a reload starts it again.

import { ask, follow } from "./api.js";
import { pin } from "./edits.js";
import { allocationRequest, goneAgents, isRuled, known, ruledSource, standard } from "./known.js";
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
  return { fairness, effort: seconds * EFFORT_A_SECOND, seed, without: goneAgents() };
}

export const solveRequest = () => ({
  ...ruledSource(),
  options: { ...options(work.search.fairness), objective: work.search.goals.join(",") },
});

export function startSolve() {
  focusNext("stop");
  start({ task: "solve", request: solveRequest() });
}

/**
 * Starts a repair. `choices` has `kept`, the pairs that it must leave alone, and `keepSizes`, `fill` and `improve`.
 * @param {RepairChoices} choices
 */
export async function startRepair(choices) {
  await known.settled;
  if (!isRuled()) return;
  const { kept, keepSizes, fill, improve } = choices;
  const source = ruledSource(kept.map(([agent, item]) => pin(agent, item, true)));
  const fairness = work.search.fairness === "best" ? "best" : standard();
  const request = { ...allocationRequest(), ...source, options: { ...options(fairness), keepSizes, fill, improve } };
  start({ task: "repair", request, choices });
}

export function resume() {
  if (work.pending && !work.pending.answer && !work.pending.refusal) start(work.pending);
}

/** Asks the search to end with the best that it has. */
export async function stop() {
  if (!running) return;
  running.isStopping = true;
  if (running.id) await ask("stop", { search: running.id });
}

/** Ends any search, and drops any answer that was not taken. */
export function abandon() {
  running?.connection.abort();
  running = null;
  if (work.pending) set({ pending: null });
}

/**
 * Makes the pending answer's allocation the allocation.
 * @param {string} label
 */
export function accept(label) {
  const { answer, task, request } = sure(work.pending);
  const { allocation, ...said } = /** @type {Success} */ (answer);
  work.pending = null;
  change(label, { allocation, byHand: [], run: { ...said, task, request } });
}

/** @param {Pending} pending */
async function start(pending) {
  const earlier = running;
  /** @type {Running} */
  const own = { connection: new AbortController(), id: null, progress: null, isStopping: false };
  running = own;
  set({ pending });
  let outcome;
  try {
    // The server allows few searches at once, so the earlier one must have ended.
    if (earlier) await end(earlier);
    outcome = { answer: await answerOf(pending, own) };
  } catch (failure) {
    if (failure instanceof Error && failure.name === "AbortError") return;
    if (!(failure instanceof Refusal)) throw failure;
    outcome = { refusal: failure.message };
  }
  if (running === own) finish({ ...pending, ...outcome });
}

/** @param {Running} search */
async function end(search) {
  if (search.id) await ask("stop", { search: search.id });
  search.connection.abort();
}

/** @param {Pending} pending @param {Running} own @returns {Promise<Success | Failure>} */
async function answerOf({ task, request }, own) {
  /** @type {SearchLine | undefined} */
  let last;
  await follow(task, request, own.connection.signal, (line) => {
    last = line;
    if (line.search) own.id = line.search;
    if (line.progress && own.isStopping) ask("stop", { search: own.id }).catch(() => {});
    if (line.progress) own.progress = line.progress;
    redraw();
  });
  if (!last?.result) throw new Refusal(last?.message ?? "The search was cut off before it had an answer.");
  const { status, allocation, moves } = last.result;
  const bundles = allocation && new Map(Object.entries(allocation));
  return /** @type {Success | Failure} */ ({ ...last.said, id: own.id, status, moves, allocation: bundles });
}

/** @param {Pending} pending */
function finish(pending) {
  running = null;
  work.pending = pending;
  const isSolve = pending.task === "solve";
  if (work.step === (isSolve ? "solve" : "adjust")) focusNext(isSolve ? "title" : "dialog-title");
  if (isSolve && pending.answer?.allocation) return accept("Found an allocation");
  announce(pending.refusal ?? sure(pending.answer).headline);
  set({ pending });
}
