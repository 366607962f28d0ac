// Small helpers for sentences.

import { labelsOf, wordsOf } from "./situations.js";
import { work } from "./work.js";

export const words = () => wordsOf(work.situation);

/**
 * The label of each control, by the key of its option.
 * @returns {Record<string, string>}
 */
export function controlLabels() {
  const { agents, item, items, leftovers } = words();
  return {
    ...labelsOf(work.situation),
    sheet: "The sheet",
    layout: "Each row holds",
    agentColumn: "The names are in",
    columns: "The preferences are in the columns",
    cells: "Numbers are",
    header: "The first row is",
    headerRows: "Point at rows and columns",
    rows: "Point at rows and columns",
    same: "Spellings of one name",
    scale: "The answers, best first",
    itemColumn: `The ${items} are in`,
    conflictColumn: "Conflicts are in",
    splitCells: "A choice with commas is",
    decimal: "The decimal mark is",
    separator: "Cells are parted by",
    encoding: "The text's encoding",
    forbidGrade: "Never give what was answered",
    conflicts: "The conflicts of interest",
    priority: "First comes",
    lottery: "Break ties by a lottery, drawn from",
    itemRankings: `Each ${item}'s own ranking`,
    rankingColumn: `Each ${item} ranks its ${agents} in the column`,
    itemCells: "The numbers in those rankings are",
    fairness: "Envy that is allowed",
    objective: "What counts as best",
    leftovers,
    minHolders: `Fewest ${agents} on one ${item}`,
    orClosed: `Any ${item} may close instead of reaching its minimum`,
    severalEach: `One ${words().agent} may get the same ${item} several times`,
severalSessions: `One ${words().agent} may get several sessions of one name`,
    capacity: "The capacities are in",
shares: "Divide in proportion to",
done: "Even out with what each has had, in",
together: "Keep together by",
apart: "Keep apart by",
withOneOf: "Put each with one of those named in",
items: `The list of ${items}`,
    agents: `The list of ${agents}`,
  };
}

/** @param {string} flag */
export const labelOfFlag = (flag) => controlLabels()[flag.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())];

/** The options that only a terminal has. Any other without a label states a limit. */
const OF_THE_TERMINAL = ["format", "swapSides", "dropRules", "rulesOut", "outFormat", "unlisted", "finished", "leaving"];

/**
 * Joins the parts of a message from the server: text, and controls.
 * @param {Message} parts
 */
export function worded(parts) {
  const labels = controlLabels();
  /** @param {Control} control */
  const label = ({ control, values, typed }) =>
    Object.hasOwn(labels, control)
      ? [`“${labels[control]}”`, ...values].join(" ")
      : OF_THE_TERMINAL.includes(control)
        ? `${typed} on the command line`
        : control === "limit" && values.length > 0 ? `the limit “${values[0]}”` : "a rule under “Limits”";
  // A flag is passed, and a control is set.
  /** @param {string} text @param {Message[number] | undefined} next */
  const before = (text, next) =>
    typeof next === "object" ? text.replace(/\bpass $/, "set ").replace(/\bPass $/, "Set ") : text;
  return parts.map((part, at) => (typeof part === "string" ? before(part, parts[at + 1]) : label(part))).join("");
}

/** @param {number} value */
export const number = (value) => value.toLocaleString("en");

/** @param {number} count @param {string} one @param {string} many */
export const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

/** @param {number} count */
export const countedAgents = (count) => counted(count, words().agent, words().agents);

/** @param {number} count */
export const countedItems = (count) => counted(count, words().item, words().items);

/**
 * What stands before an item's name in a sentence. A bare number, as papers have, needs its noun.
 * @param {string | null} item
 */
export const itemPrefix = (item) => (/^\d+$/.test(item ?? "") ? `${words().item} ` : "");

/** @param {string | null} item */
export const named = (item) => `${itemPrefix(item)}${item}`;

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * Joins names as in "a, b and 3 more".
 * @param {string[]} names @param {number} most
 */
export function listed(names, most = 4) {
  const shown = names.length > most ? [...names.slice(0, most - 1), `${number(names.length - most + 1)} more`] : names;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** @param {string} text */
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/**
 * Returns a test for names that hold the typed text, whatever their case and accents.
 * @param {string} typed @returns {(name: string) => boolean}
 */
export function matcher(typed) {
  const sought = plain(typed.trim());
  return sought === "" ? () => true : (name) => plain(name).includes(sought);
}
