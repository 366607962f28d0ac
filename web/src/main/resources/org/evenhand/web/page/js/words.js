// Small helpers for sentences.

import { wordsOf } from "./situations.js";
import { work } from "./work.js";

export const words = () => wordsOf(work.situation);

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
