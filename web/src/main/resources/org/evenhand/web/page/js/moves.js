// Changes to the allocation by hand. A holding is {agent, item}; an agent or an item of null means "nobody" or "nothing".

import { addIfSound, findEdit, forbid, pin, removeEdit } from "./edits.js";
import { bundleOf, ruled } from "./known.js";
import { named } from "./words.js";
import { change, work } from "./work.js";

export const holds = (agent, item) => bundleOf(agent).includes(item);

export const isPinned = (agent, item) => ruled.value.pinned[ruled.value.agentNumbers.get(agent)].includes(item);

export const isGone = (agent) => work.gone.includes(agent);

/** The fields that take some holdings away and add others. */
function exchanged(lost, gained) {
  const isWhole = ({ agent, item }) => agent !== null && item !== null;
  const bundles = new Map();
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
  return { bundles, byHand: [...stillHeld, ...gained.filter(isWhole).map(({ agent, item }) => [agent, item])] };
}

/** Nobody holds two copies of one item, and nothing goes to someone who is gone. */
export const canHold = ({ agent, item }) => agent === null || item === null || !(holds(agent, item) || isGone(agent));

export function giveTo(holding, agent) {
  const { agent: holder, item } = holding;
  const label =
    agent === null
      ? `Took ${named(item)} from ${holder}`
      : `Gave ${named(item)} to ${agent}${holder === null ? "" : ` instead of ${holder}`}`;
  change(label, exchanged([holding], [{ agent, item }]));
}

export function changeTo(holding, item) {
  const { agent, item: held } = holding;
  const label =
    item === null
      ? `Took ${named(held)} from ${agent}`
      : `Gave ${named(item)} to ${agent}${held === null ? "" : ` instead of ${named(held)}`}`;
  change(label, exchanged([holding], [{ agent, item }]));
}

const swapped = (one, other) => [
  { agent: one.agent, item: other.item },
  { agent: other.agent, item: one.item },
];

export const canSwap = (one, other) =>
  one.agent !== other.agent && one.item !== other.item && swapped(one, other).every(canHold);

export function swap(one, other) {
  const side = ({ agent, item }) =>
    agent === null ? `a free ${named(item)}` : item === null ? `${agent}'s empty hands` : `${agent}'s ${named(item)}`;
  change(`Swapped ${side(one)} with ${side(other)}`, exchanged([one, other], swapped(one, other)));
}

export function togglePin({ agent, item }) {
  const edit = pin(agent, item, !isPinned(agent, item));
  const earlier = findEdit(edit);
  return earlier?.on && !edit.on ? removeEdit(earlier) : addIfSound(edit);
}

/** Forbids a holding or allows it again. A forbidden one stays in view, as a broken rule, for a repair to mend. */
export function setForbidden({ agent, item }, on) {
  const edit = forbid(agent, item, on);
  const earlier = findEdit(edit);
  if (earlier?.on && !on) return removeEdit(earlier);
  const unpinned = on && isPinned(agent, item) ? [pin(agent, item, false)] : [];
  return addIfSound(...unpinned, edit);
}

export function toggleGone(agent) {
  if (isGone(agent)) change(`${agent} is back`, { gone: work.gone.filter((other) => other !== agent) });
  else change(`${agent} is gone`, { gone: [...work.gone, agent] });
}
