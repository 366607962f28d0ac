// Changes to single rules. Each is an entry of work.edits, with the words in which the page lists it.

import { ask } from "./api.js";
import { ruledSource } from "./known.js";
import { sure } from "./sure.js";
import { named, words } from "./words.js";
import { change, work } from "./work.js";

/** @param {Edit & {words?: string}} edit */
const subject = ({ set, agent, item, name, words: said }) =>
  JSON.stringify(set === "remedy" ? said : [set, agent, item, name]);

/**
 * Returns the edits with these added, in place of earlier ones on the same subject.
 * @param {...Worded<Edit>} added
 */
export function withEdits(...added) {
  const subjects = new Set(added.map(subject));
  return [...work.edits.filter((edit) => !subjects.has(subject(edit))), ...added];
}

/** @param {Worded<Edit>} edit */
export function addEdit(edit) {
  change(edit.words, { edits: withEdits(edit) });
}

/**
 * Adds edits unless they contradict the other rules, which is then refused. The last names the step of history.
 * @param {...Worded<Edit>} edits
 */
export async function addIfSound(...edits) {
  await ask("read", ruledSource(edits));
  change(sure(edits.at(-1)).words, { edits: withEdits(...edits) });
}

/** @param {Worded<Edit>} edit */
export function removeEdit(edit) {
  change(`Took back “${edit.words}”`, { edits: work.edits.filter((other) => subject(other) !== subject(edit)) });
}

/** @param {Edit} sought */
export const findEdit = (sought) => work.edits.find((edit) => subject(edit) === subject(sought));

/** @param {string} agent @param {string} item @param {boolean} on */
export const pin = (agent, item, on) => ({
  set: "pinned",
  agent,
  item,
  on,
  words: on ? `${agent} must have ${named(item)}` : `${agent} need not have ${named(item)}`,
});

/** @param {string} agent @param {string} item @param {boolean} on */
export const forbid = (agent, item, on) => ({
  set: "forbidden",
  agent,
  item,
  on,
  words: on ? `${agent} may not have ${named(item)}` : `${agent} may have ${named(item)}`,
});

/** @param {Amount} set @param {string} owner @param {number | null} value @returns {Worded<Edit>} */
export function amountEdit(set, owner, value) {
  const edit = set === "copies" ? { set, item: owner, value } : { set, agent: owner, value };
  const sentences = {
    copies: `${owner} has room for ${value}`,
    minItems: `${owner} gets at least ${value}`,
    maxItems: `${owner} gets at most ${value}`,
    weights: `${owner} has ${value} ${value === 1 ? "share" : "shares"} of the ${words().items}`,
  };
  return { ...edit, words: sentences[set] };
}

/**
 * Sets or, with null, takes back one number: the copies of an item, or an agent's minItems, maxItems or weights.
 * @param {Amount} set @param {string} owner @param {number | null} value
 */
export function setAmount(set, owner, value) {
  const edit = amountEdit(set, owner, value);
  const earlier = findEdit(edit);
  if (value !== null) addEdit(edit);
  else if (earlier) removeEdit(earlier);
}

/**
 * Sets a rule for everybody. That replaces a remedy's number for everybody, too.
 * @param {string} flag @param {string} label @param {RuleValue} value
 */
export function setRule(flag, label, value) {
  const edits = work.edits.filter((edit) => edit.rule !== flag || edit.owners?.length !== 0);
  change(label, { rules: { ...work.rules, [flag]: value }, edits });
}
