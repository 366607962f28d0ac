// Keeping the work on the same people and items when a newer export renames or drops some.

import { set, work } from "./work.js";

/** @typedef {Pick<Reading, "agentNumbers" | "itemNumbers">} Names */

/**
 * Moves the work to whichever spelling of a renamed person or item the files now have, so Undo is followed too.
 * @param {Names} names
 */
export function followRenaming({ agentNumbers, itemNumbers }) {
  /** @param {Side} side @param {Names["agentNumbers"]} present @returns {(name: string) => string} */
  const renamer = (side, present) => {
    const pairs = work.renamed.filter(([own]) => own === side).flatMap(([, a, b]) => [[a, b], [b, a]]);
    const now = new Map(pairs.filter(([a, b]) => !present.has(a) && present.has(b)).map(([a, b]) => [a, b]));
    return (name) => now.get(name) ?? name;
  };
  if (work.renamed.length === 0) return;
  const agent = renamer("agents", agentNumbers);
  const item = renamer("items", itemNumbers);
  /** @param {Worded<Edit>} edit */
  const renamed = (edit) => ({
    ...edit,
    ...(edit.agent && { agent: agent(edit.agent) }),
    ...(edit.item && { item: item(edit.item) }),
    ...(edit.agents && { agents: edit.agents.map(agent) }),
    ...(edit.items && { items: edit.items.map(item) }),
    ...(edit.owners && edit.rule !== "limits" && { owners: edit.owners.map(edit.rule === "copies" ? item : agent) }),
  });
  /** @type {Fields} */
  const fields = {
    edits: work.edits.map(renamed),
    gone: work.gone.map(agent),
    byHand: work.byHand.map(([holder, held]) => [agent(holder), item(held)]),
    allocation: work.allocation && new Map([...work.allocation].map(([holder, held]) => [agent(holder), held.map(item)])),
  };
  /** @param {unknown} value */
  const text = (value) => JSON.stringify(value instanceof Map ? [...value] : value);
  if (Object.entries(fields).some(([key, value]) => text(value) !== text(Reflect.get(work, key)))) set(fields);
}

/**
 * The names in an edit that the files lack. An item that a rule has split, such as "chair (copy 2)", counts as its whole.
 * @param {Edit} edit @param {Names} names
 */
export function missingFrom({ agent, item, agents = [], items = [], owners = [], rule }, { agentNumbers, itemNumbers }) {
  const people = [agent, ...agents, ...(rule === "limits" || rule === "copies" ? [] : owners)];
  const things = [item, ...items, ...(rule === "copies" ? owners : [])];
  return /** @type {string[]} */ ([
    ...people.filter((name) => name && !agentNumbers.has(name)),
    ...things.filter((name) => name && !itemNumbers.has(name) && !itemNumbers.has(name.replace(/ \(copy \d+\)$/, ""))),
  ]);
}

/**
 * An edit as far as the files have its names: a limit holds for those who remain, and anything else rests.
 * @param {Worded<Edit>} edit @param {Names} names @returns {Worded<Edit>[]}
 */
export function whatRemains(edit, names) {
  const missing = missingFrom(edit, names);
  if (missing.length === 0) return [edit];
  /** @param {string[] | undefined} list */
  const rest = (list) => list?.filter((name) => !missing.includes(name));
  const [agents, items] = [rest(edit.agents), rest(edit.items)];
  if (edit.set !== "limit" || agents?.length === 0 || items?.length === 0) return [];
  const isTogether = agents && edit.orNone && edit.min === edit.agents?.length;
  return [{ ...edit, agents, items, ...(isTogether && { min: agents.length }) }];
}
