// The limits that the page can state, each as a sentence and the rule that it makes.

import { sure } from "./sure.js";
import { listed, words } from "./words.js";

/** @param {string} amount */
const atMost = (amount) => (/^\d+$/.test(amount) ? amount : `the number under “${amount}”`);

/**
 * Rules on a list's column, by their kind.
 * @returns {ColumnKind[]}
 */
export function columnKinds() {
  const { agent, agents, item, items } = words();
  return [
    {
      kind: "joint-capacity",
      side: "items",
      amount: "either",
      title: `Some ${items} share a capacity, such as a supervisor's`,
      say: ({ column, amount }) => `The ${items} of each ${column} together take at most ${atMost(amount)}`,
    },
    {
      kind: "one-per",
      side: "items",
      title: `At most one ${item} of each kind, such as a time slot`,
      say: ({ column }) => `Each ${agent} gets at most one ${item} for each ${column}`,
    },
    {
      kind: "exactly-one-per",
      side: "items",
      title: `Exactly one ${item} of each kind`,
      say: ({ column }) => `Each ${agent} gets exactly one ${item} for each ${column}`,
    },
    {
      kind: "budget",
      side: "items",
      amount: "number",
      isNumeric: true,
      title: "A budget, such as credits or hours",
      say: ({ column, amount }) => `Each ${agent}'s “${column}” add up to at most ${atMost(amount)}`,
    },
    {
      kind: "capacity",
      side: "items",
      isNumeric: true,
      title: "A column gives the capacity",
      say: ({ column }) => `Each ${item} takes at most the number under “${column}”`,
    },
    {
      kind: "min-holders",
      side: "items",
      isNumeric: true,
      title: "A column gives the minimum size",
      say: ({ column }) => `Each ${item} needs at least the number under “${column}”`,
    },
    {
      kind: "together",
      side: "agents",
      title: "Teams stay together",
      say: ({ column }) => `Those with the same ${column} stay together`,
    },
    {
      kind: "apart",
      side: "agents",
      title: "Groups are kept apart",
      say: ({ column }) => `Those with the same ${column} are kept apart`,
    },
    {
      kind: "at-least",
      side: "agents",
      amount: "number",
      hasValue: true,
      title: `At least so many ${agents} of a kind on each ${item}`,
      say: (rule) => `Each ${item} has at least ${rule.amount} ${ofKind(rule)}`,
    },
    {
      kind: "at-most",
      side: "agents",
      amount: "number",
      hasValue: true,
      title: `At most so many ${agents} of a kind on each ${item}`,
      say: (rule) => `Each ${item} has at most ${rule.amount} ${ofKind(rule)}`,
    },
  ];
}

/** @param {ColumnRule} columnRule */
const ofKind = ({ column, value }) => (value ? `whose ${column} is ${value}` : `of each ${column}`);

/**
 * Limits on agents or items that are picked by name.
 * @returns {NamedKind[]}
 */
export function namedKinds() {
  const { agent, agents, item, items } = words();
  return [
    {
      kind: "named-together",
      side: "agents",
      fewest: 2,
      title: `Keep some ${agents} together`,
      say: (names) => `${listed(names)} stay together`,
      limit: (names) => ({ per: "item", agents: names, min: names.length, orNone: true }),
    },
    {
      kind: "named-apart",
      side: "agents",
      fewest: 2,
      title: `Keep some ${agents} apart`,
      say: (names) => `${listed(names)} are kept apart`,
      limit: (names) => ({ per: "item", agents: names, max: 1 }),
    },
    {
      kind: "present",
      side: "agents",
      fewest: 1,
      amount: "number",
      title: `Each ${item} needs some of these ${agents}`,
      say: (names, amount) => `Each ${item} has at least ${amount} of ${listed(names)}`,
      limit: (names, min) => ({ per: "item", agents: names, min }),
    },
    {
      kind: "group",
      side: "items",
      fewest: 2,
      amount: "number",
      title: `Nobody gets too many of some ${items}`,
      say: (names, amount) => `Each ${agent} gets at most ${amount} of ${listed(names)}`,
      limit: (names, max) => ({ per: "agent", items: names, max }),
    },
    {
      kind: "joint",
      side: "items",
      fewest: 2,
      amount: "number",
      title: `Some ${items} share a capacity`,
      say: (names, amount) => `${listed(names)} together take at most ${amount}`,
      limit: (names, max) => ({ per: "total", items: names, max }),
    },
  ];
}

/** @param {string} key */
export const columnKind = (key) => sure(columnKinds().find(({ kind }) => kind === key));

/** @param {ColumnRule} rule */
export const sayColumnRule = (rule) => columnKind(rule.kind).say(rule);

/**
 * The edit for a limit on names. Two limits on long lists can have one sentence, but not one name.
 * @param {NamedKind} kind @param {string[]} names @param {number} amount @param {Edit[]} others @returns {Worded<Edit>}
 */
export function namedLimit(kind, names, amount, others) {
  const sentence = kind.say(names, amount);
  let name = sentence;
  for (let count = 2; others.some((edit) => edit.name === name); count++) name = `${sentence} (${count})`;
  return { set: "limit", name, words: sentence, ...kind.limit(names, amount) };
}

/** What was picked to make a limit on names, if that is what an edit is. @param {Edit} edit */
export function statementOf(edit) {
  const [names, amount] = [edit.agents ?? edit.items ?? [], edit.max ?? edit.min ?? 1];
  /** @param {NamedKind} each */
  const fits = (each) =>
    Object.entries(each.limit(names, amount)).every(([key, value]) => String(Reflect.get(edit, key)) === String(value));
  const kind = edit.set === "limit" && namedKinds().find(fits);
  return kind ? { kind, names, amount } : null;
}
