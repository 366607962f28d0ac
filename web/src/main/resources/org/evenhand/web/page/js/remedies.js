// Putting a remedy into effect. It edits the control that holds the rule, so that the rule keeps one visible value.
// Only a rule that a file gave has no control, and the remedy is then listed as a change of its own.
import { amountEdit, withEdits } from "./edits.js";
import { generalRules, ruled, source } from "./known.js";
import { sentenceOf } from "./sentence.js";
import { sure } from "./sure.js";
import { controlLabels, labelOfFlag, listed, named } from "./words.js";
import { change, work } from "./work.js";

/** @type {Record<string, Amount>} */
const AMOUNTS = { copies: "copies", "min-items": "minItems", "max-items": "maxItems" };

/** A remedy's words, with the label of the control that it sets. @param {Remedy} remedy */
export function remedyLabel(remedy) {
  const { rule = "", owners = [], value: amount } = remedy.edit ?? {};
  if (AMOUNTS[rule] && owners.length > 0 && typeof amount === "number")
    return `Set “${controlLabels()[AMOUNTS[rule]]}” to ${amount} for ${listed(rule === "copies" ? owners.map(named) : owners)}`;
  const [flag, value] =
    Object.entries(remedy.rules ?? ofLimits(remedy.edit)?.rules ?? {}).find(([key, own]) => own !== work.rules[key]) ??
    [];
  const label = flag && labelOfFlag(flag);
  if (!label) return remedy.label;
  if (typeof value === "number") return `Set “${label}” to ${value}`;
  return value === null ? `Clear “${label}”` : `${value === true ? "Tick" : "Untick"} “${label}”`;
}

/**
 * Applies a remedy as one step of history, and returns whether there was a rule to change.
 * @param {Remedy} remedy
 */
export function applyRemedy(remedy) {
  const { rules, search, edit } = remedy;
  const label = remedyLabel(remedy);
  const fields = edit
    ? (ofLimits(edit) ?? ofAmounts(edit) ?? ofPairs(edit, label) ?? listedEdit(edit, label))
    : rules
      ? ofEverybody(rules)
      : search && { search: { ...work.search, ...search } };
  if (!fields || Object.keys(fields).length === 0) return false;
  change(label, fields);
  return true;
}

/** @param {Edit} edit @param {string} label @returns {Fields} */
const listedEdit = (edit, label) => ({ edits: withEdits({ ...edit, words: label }) });

/** Every owner has one number now, and those typed one by one must not outlast it. @param {Rules} rules @returns {Fields} */
function ofEverybody(rules) {
  const edits = work.edits.filter(
    (edit) => !Object.keys(rules).some((flag) => edit.set === AMOUNTS[flag] || edit.rule === flag),
  );
  return { rules: { ...work.rules, ...rules }, edits };
}

/** @param {Edit} edit @returns {Fields | null} */
function ofAmounts({ kind, rule = "", owners = [], value }) {
  const set = AMOUNTS[rule];
  if (!set || kind === "drop" || typeof value !== "number") return null;
  const reading = ruled.present;
  const [all, numbers] =
    set === "copies" ? [reading.items, reading.itemNumbers] : [reading.agents, reading.agentNumbers];
  /** @param {string} owner */
  const changes = (owner) => {
    const own = reading[set][sure(numbers.get(owner))] ?? Infinity;
    return kind === "raise" ? own < value : own > value;
  };
  const isTyped = work.edits.some((edit) => edit.set === set);
  if (owners.length === 0 && !isTyped) return null;
  return {
    edits: withEdits(
      ...(owners.length > 0 ? owners : all).filter(changes).map((owner) => amountEdit(set, owner, value)),
    ),
  };
}

/** Whether a remedy that drops pins or bans covers a pair. @param {Edit} edit @param {Pair} pair */
export const covers = ({ owners = [], items = [] }, [agent, item]) =>
  (owners.length === 0 || owners.includes(agent)) && (items.length === 0 || items.includes(item));

/** Takes back pins and bans made by hand. @param {Edit} edit @param {string} label @returns {Fields | null} */
function ofPairs(edit, label) {
  if (edit.rule !== "pinned" && edit.rule !== "forbidden") return null;
  const edits = work.edits.filter(
    ({ set, on, agent = "", item = "" }) => !(set === edit.rule && on && covers(edit, [agent, item])),
  );
  const { agents, pinned } = source.present;
  const isInFile =
    edit.rule === "forbidden" ||
    agents.some((agent, index) => pinned[index].some((item) => covers(edit, [agent, item])));
  if (isInFile) return { edits: [...edits, { ...edit, words: label }] };
  return edits.length < work.edits.length ? { edits } : {};
}

/** @param {Edit | undefined} edit @returns {Fields | null} */
function ofLimits(edit) {
  if (!edit || (edit.rule !== "limits" && edit.kind !== "allowNone")) return null;
  const names = edit.kind === "allowNone" ? [String(edit.value)] : (edit.owners ?? []);
  const { limits } = ruled.present;
  const { control, stated } = limits.find((limit) => limit.name === names[0]) ?? {};
  const siblings = limits.filter((limit) => limit.control === control && limit.stated === stated).map((limit) => limit.name);
  if (!control && !stated) return edit.kind === "drop" ? withoutNamedLimits(names) : null;
  if (names.length !== siblings.length || !names.every((each) => siblings.includes(each))) return null;
  if (stated) return ofSentence(edit, stated);
  const amount = edit.kind === "drop" || !edit.value ? null : Number(edit.value);
  if (control === "min-holders" && generalRules()[control] && edit.kind !== "raise")
    return { rules: { ...work.rules, ...(edit.kind === "allowNone" ? { "or-closed": true } : { [control]: amount }) } };
  const [rule, ...more] = work.columnRules.filter(({ kind }) => kind === control);
  return rule && more.length === 0 && edit.kind === "drop" ? { columnRules: work.columnRules.filter((other) => other !== rule) } : null;
}

/** Rewrites the sentence whose limits all change. A total may be counted in another unit, and stays. @param {Edit} edit @param {string} stated @returns {Fields | null} */
function ofSentence({ kind, value }, stated) {
  const parts = ruled.present.sentences.find(({ sentence }) => sentence === stated)?.parts;
  if (!parts || !work.sentences.includes(stated)) return null;
  if (kind === "drop") return { sentences: work.sentences.filter((other) => other !== stated) };
  const end = kind === "raise" ? "most" : "least";
  if (kind !== "allowNone" && (parts.total || parts.amount === "all" || !/^\d+$/.test(parts[end]))) return null;
  const amount = parts.amount === "exactly" ? "range" : parts.amount === "none" ? "at most" : parts.amount;
  const changed = sentenceOf(kind === "allowNone" ? { ...parts, orNone: true } : { ...parts, amount, [end]: String(value) });
  return { sentences: work.sentences.map((other) => (other === stated ? changed : other)) };
}

/** Stored work may have limits on names among its edits. @param {string[]} names @returns {Fields | null} */
function withoutNamedLimits(names) {
  const edits = work.edits.filter(({ set, name = "" }) => set !== "limit" || !names.includes(name));
  return edits.length + names.length === work.edits.length ? { edits } : null;
}
