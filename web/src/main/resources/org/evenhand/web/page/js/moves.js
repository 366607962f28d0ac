// Changes to the allocation by hand.

import { addIfSound, findEdit, forbid, pin, removeEdit } from "./edits.js";
import { bundleOf, ruled } from "./known.js";
import { sure } from "./sure.js";
import { named } from "./words.js";
import { change, work } from "./work.js";

/** @param {string} agent @param {string} item */
export const holds = (agent, item) => bundleOf(agent).includes(item);

/** @param {string} agent @param {string} item */
export const isPinned = (agent, item) =>
  ruled.present.pinned[sure(ruled.present.agentNumbers.get(agent))].includes(item);

/** @param {string} agent */
export const isGone = (agent) => work.gone.includes(agent);

/**
 * The fields that take some holdings away and add others.
 * @param {Holding[]} lost @param {Holding[]} gained @returns {Fields}
 */
function exchanged(lost, gained) {
  /** @param {Holding} holding @returns {holding is Held} */
  const isWhole = (holding) => holding.agent !== null && holding.item !== null;
  /** @type {Allocation} */
  const bundles = new Map();
  /** @param {string} agent */
  const bundle = (agent) => bundles.get(agent) ?? bundleOf(agent);
  for (const { agent, item } of lost.filter(isWhole))
    bundles.set(
      agent,
      bundle(agent).filter((held) => held !== item),
    );
  for (const { agent, item } of gained.filter(isWhole)) bundles.set(agent, [...bundle(agent), item]);
  const stillHeld = work.byHand.filter(
    ([agent, item]) => !lost.some((old) => old.agent === agent && old.item === item),
  );
  /** @type {Pair[]} */
  const made = gained.filter(isWhole).map(({ agent, item }) => [agent, item]);
  return { bundles, byHand: [...stillHeld, ...made] };
}

/**
 * Nobody holds two copies of one item, and nothing goes to someone who is gone.
 * @param {Holding} holding
 */
export const canHold = ({ agent, item }) => agent === null || item === null || !(holds(agent, item) || isGone(agent));

/** @param {Holding} holding @param {string | null} agent */
export function giveTo(holding, agent) {
  const { agent: holder, item } = holding;
  const label =
    agent === null
      ? `Took ${named(item)} from ${holder}`
      : `Gave ${named(item)} to ${agent}${holder === null ? "" : ` instead of ${holder}`}`;
  change(label, exchanged([holding], [{ agent, item }]));
}

/** @param {Holding} holding @param {string | null} item */
export function changeTo(holding, item) {
  const { agent, item: held } = holding;
  const label =
    item === null
      ? `Took ${named(held)} from ${agent}`
      : `Gave ${named(item)} to ${agent}${held === null ? "" : ` instead of ${named(held)}`}`;
  change(label, exchanged([holding], [{ agent, item }]));
}

/** @param {Holding} one @param {Holding} other */
const swapped = (one, other) => [
  { agent: one.agent, item: other.item },
  { agent: other.agent, item: one.item },
];

/** @param {Holding} one @param {Holding} other */
export const canSwap = (one, other) =>
  one.agent !== other.agent && one.item !== other.item && swapped(one, other).every(canHold);

/** @param {Holding} one @param {Holding} other */
export function swap(one, other) {
  /** @param {Holding} holding */
  const side = ({ agent, item }) =>
    agent === null ? `a free ${named(item)}` : item === null ? `${agent}'s empty hands` : `${agent}'s ${named(item)}`;
  change(`Swapped ${side(one)} with ${side(other)}`, exchanged([one, other], swapped(one, other)));
}

/** @param {Held} held */
export function togglePin({ agent, item }) {
  const edit = pin(agent, item, !isPinned(agent, item));
  const earlier = findEdit(edit);
  return earlier?.on && !edit.on ? removeEdit(earlier) : addIfSound(edit);
}

/**
 * Forbids a holding or allows it again. A forbidden one stays in view, as a broken rule, for a repair to mend.
 * @param {Held} held @param {boolean} on
 */
export function setForbidden({ agent, item }, on) {
  const edit = forbid(agent, item, on);
  const earlier = findEdit(edit);
  if (earlier?.on && !on) return removeEdit(earlier);
  const unpinned = on && isPinned(agent, item) ? [pin(agent, item, false)] : [];
  return addIfSound(...unpinned, edit);
}

/** @param {string} agent */
export function toggleGone(agent) {
  if (isGone(agent)) change(`${agent} is back`, { gone: work.gone.filter((other) => other !== agent) });
  else change(`${agent} is gone`, { gone: [...work.gone, agent] });
}
