// Putting a remedy into effect. It edits the control that holds the rule, so that the rule keeps one visible value.
// Only a rule that a file gave has no control, and the remedy is then listed as a change of its own.
import { amountEdit, withEdits } from "./edits.js";
import { generalRules, ruled, source } from "./known.js";
import { namedLimit, sayColumnRule, statementOf } from "./limit-kinds.js";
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
  const control = limits.find((limit) => limit.name === names[0])?.control;
  const siblings = limits.filter((limit) => limit.control === control).map((limit) => limit.name);
  if (!control) return names.length === 1 ? ofNamedLimit(edit, names[0]) : null;
  if (names.length !== siblings.length || !names.every((each) => siblings.includes(each))) return null;
  const amount = edit.kind === "drop" || !edit.value ? null : Number(edit.value);
  if (control === "min-holders" && generalRules()[control] && edit.kind !== "raise")
    return { rules: { ...work.rules, ...(edit.kind === "allowNone" ? { "or-closed": true } : { [control]: amount }) } };
  const [rule, ...more] = work.columnRules.filter(({ kind }) => kind === control);
  if (!rule || more.length > 0 || edit.kind === "allowNone") return null;
  if (edit.kind === "drop") return { columnRules: work.columnRules.filter((other) => other !== rule) };
  if (amount === null || !/^\d+$/.test(rule.amount) || (edit.kind === "lower") !== (control === "at-least"))
    return null;
  const changed = { ...rule, amount: String(amount) };
  return {
    columnRules: work.columnRules.map((other) =>
      other === rule ? { ...changed, words: sayColumnRule(changed) } : other,
    ),
  };
}

/** @param {Edit} edit @param {string} limit @returns {Fields | null} */
function ofNamedLimit({ kind, value }, limit) {
  const own = work.edits.find((other) => other.set === "limit" && other.name === limit);
  if (!own) return null;
  const edits = work.edits.filter((other) => other !== own);
  if (kind === "drop") return { edits };
  const stated = statementOf(own);
  if (!stated?.kind.amount || typeof value !== "number" || (kind === "lower") !== "min" in own) return null;
  return { edits: [...edits, namedLimit(stated.kind, stated.names, value, edits)] };
}
