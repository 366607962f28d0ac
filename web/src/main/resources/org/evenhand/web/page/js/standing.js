// The allocation and its review, indexed for the board.

import { bundleOf, review, ruled } from "./known.js";
import { work } from "./work.js";

let cached = {};

const alphabetical = new Intl.Collator(undefined, { numeric: true }).compare;
const sorted = new WeakMap();

/** The agents by name. Their order in a file is that of their answers, by which nobody looks them up. */
export function agentsByName() {
  const { agents } = ruled.value;
  if (!sorted.has(agents)) sorted.set(agents, agents.toSorted(alphabetical));
  return sorted.get(agents);
}

/** Each item's holders, those who are gone included. */
export function holders() {
  if (cached.allocation !== work.allocation || cached.reading !== ruled.value) {
    const byItem = new Map(ruled.value.items.map((item) => [item, []]));
    for (const agent of agentsByName()) bundleOf(agent).forEach((item) => byItem.get(item).push(agent));
    cached = { allocation: work.allocation, reading: ruled.value, byItem };
  }
  return cached.byItem;
}

export const presentHolders = (item) =>
  holders()
    .get(item)
    .filter((agent) => !work.gone.includes(agent));

export const copiesOf = (item) => ruled.value.copies[ruled.value.itemNumbers.get(item)];

export const freeCopies = (item) => copiesOf(item) - presentHolders(item).length;

/** A holding's {words, tone, order}, once it has been reviewed. */
export function placeOf(agent, item) {
  const { held, places, reading } = review.value ?? {};
  const pairs = held?.[reading.agentNumbers.get(agent)] ?? [];
  const number = reading?.itemNumbers.get(item);
  const order = pairs.find(([heldItem]) => heldItem === number)?.[1];
  return order === undefined ? null : { ...places[order], order };
}

const indexes = new WeakMap();

/** The problems of the latest review, by the agent and by the item that each concerns. */
export function problems() {
  const all = review.value?.problems ?? [];
  if (!indexes.has(all)) {
    const by = (side) =>
      Map.groupBy(
        all.filter((problem) => problem[side] !== null),
        (problem) => problem[side],
      );
    indexes.set(all, { byAgent: by("agent"), byItem: by("item") });
  }
  return indexes.get(all);
}
