// The allocation and its review, indexed for the board.
import { bundleOf, review, ruled, verdict } from "./known.js";
import { sure } from "./sure.js";
import { work } from "./work.js";

/** @type {{allocation?: Allocation | null, reading?: Reading | null, byItem: Map<string, string[]>}} */
let cached = { byItem: new Map() };

const alphabetical = new Intl.Collator(undefined, { numeric: true }).compare;
/** @type {WeakMap<string[], string[]>} */
const sorted = new WeakMap();

/** The agents by name. Their order in a file is that of their answers, by which nobody looks them up. */
export function agentsByName() {
  const { agents } = ruled.present;
  if (!sorted.has(agents)) sorted.set(agents, agents.toSorted(alphabetical));
  return sure(sorted.get(agents));
}

/** Each item's holders, those who are gone included. */
export function holders() {
  if (cached.allocation !== work.allocation || cached.reading !== ruled.value) {
    /** @type {Map<string, string[]>} */
    const byItem = new Map(ruled.present.items.map((item) => [item, []]));
    for (const agent of agentsByName()) bundleOf(agent).forEach((item) => byItem.get(item)?.push(agent));
    cached = { allocation: work.allocation, reading: ruled.value, byItem };
  }
  return cached.byItem;
}

/** @param {string} item */
export const holdersOf = (item) => sure(holders().get(item));

/** @param {string} item */
export const presentHolders = (item) => holdersOf(item).filter((agent) => !work.gone.includes(agent));

/** @param {string} item */
export const copiesOf = (item) => ruled.present.copies[sure(ruled.present.itemNumbers.get(item))];

/** @param {string} item */
export const freeCopies = (item) => copiesOf(item) - presentHolders(item).length;

/**
 * A holding's {words, tone, order}, once it has been reviewed.
 * @param {string} agent @param {string} item
 */
export function placeOf(agent, item) {
  if (!review.value) return null;
  const { held, places, reading } = review.value;
  const pairs = held[reading.agentNumbers.get(agent) ?? -1] ?? [];
  const number = reading.itemNumbers.get(item);
  const order = pairs.find(([heldItem]) => heldItem === number)?.[1];
  return order === undefined ? null : { ...places[order], order };
}

/** @type {WeakMap<Problem[], Record<"byAgent" | "byItem", Map<string | null, Problem[]>>>} */
const indexes = new WeakMap();

/** The problems of the latest review, by the agent and by the item that each concerns. */
export function problems() {
  const all = verdict()?.problems ?? [];
  if (!indexes.has(all)) {
    /** @param {keyof Holding} side */
    const by = (side) =>
      Map.groupBy(
        all.filter((problem) => problem[side] !== null),
        (problem) => problem[side],
      );
    indexes.set(all, { byAgent: by("agent"), byItem: by("item") });
  }
  return sure(indexes.get(all));
}
