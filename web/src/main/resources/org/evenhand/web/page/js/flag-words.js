// The readers' messages name the command line's flags. The page has controls instead.

import { labelsOf } from "./situations.js";
import { words } from "./words.js";
import { work } from "./work.js";

const FLAG = /(?<=^|[\s(])--([a-z][a-z-]*)/g;

/**
 * The label of each control that stands for a flag.
 * @returns {Record<string, string>}
 */
export function flagLabels() {
  const { agents, item, items, leftovers } = words();
  const { copies, minItems, maxItems, unranked } = labelsOf(work.situation);
  return {
    sheet: "The sheet",
    layout: "Each row holds",
    "agent-column": "The names are in",
    columns: "The preferences are in the columns",
    cells: "Numbers are",
    header: "The first row is",
    copies,
    "min-items": minItems,
    "max-items": maxItems,
    unranked,
    leftovers,
    "min-holders": `Fewest ${agents} on one ${item}`,
    "or-closed": `Any ${item} may close instead of reaching its minimum`,
    items: `The list of ${items}`,
    agents: `The list of ${agents}`,
  };
}

/**
 * Puts each flag's control in its place.
 * @param {string} message
 */
export function withLabels(message) {
  const labels = flagLabels();
  return message.replace(FLAG, (flag, name) => (Object.hasOwn(labels, name) ? `“${labels[name]}”` : flag));
}

/**
 * Drops a warning's advice about flags, and keeps what it says of the file.
 * @param {string} warning
 */
export function withoutAdvice(warning) {
  const kept = warning.split(/(?<=\.) (?=\p{Lu}|--)/u).filter((sentence) => sentence.search(FLAG) < 0);
  return kept.length > 0 ? kept.join(" ") : withLabels(warning);
}
