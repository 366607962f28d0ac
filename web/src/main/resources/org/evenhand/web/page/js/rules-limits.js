// The limits in force, those that the lists suggest, and a minimum size.

import { ask } from "./api.js";
import { button, checkbox, field, numberInput, select } from "./controls.js";
import { h } from "./dom.js";
import { removeEdit } from "./edits.js";
import { generalRules, ruled, source } from "./known.js";
import { openLimitDialog } from "./limit-dialog.js";
import { missingFrom, whatRemains } from "./renaming.js";
import { focusNext } from "./screen.js";
import { sentenceOfEdit } from "./sentence.js";
import { sure } from "./sure.js";
import { controlLabels, counted, countedAgents, countedItems, labelOfFlag, words } from "./words.js";
import { change, work } from "./work.js";

const LIMITS_SHOWN = 200;
const SUGGESTIONS_SHOWN = 6;

/** The uses of a column that are no sentence: the kind of rule, the list, and whether the column has numbers. */
const USES = /** @type {const} */ ([
  ["capacity", "items", true],
  ["min-holders", "items", true],
  ["shares", "agents", true],
  ["done", "agents", true],
  ["together", "agents", false],
  ["apart", "agents", false],
  ["with-one-of", "agents", false],
]);

/** @param {string} kind */
const labelOfUse = (kind) => (kind === "min-holders" ? "The minimum sizes are in" : labelOfFlag(kind));

export function limits() {
  const stated = [...work.sentences.map(sentenceRow), ...work.columnRules.map(columnRuleRow), ...work.edits.map(editRow)];
  return [
    minimumSize(),
    h("ul.stated", stated, suggestions()),
    h(
      "p.actions",
      button("Add a limit", () => openLimitDialog(), { id: "add-limit" }),
    ),
    otherUses(),
    ruled.value && inForce(ruled.present.limits),
  ];
}

/** Gives a column a use, in place of any other column's. @param {string} kind @param {Side} side @param {string} column */
function useColumn(kind, side, column) {
  const others = work.columnRules.filter((other) => other.kind !== kind);
  const said = `${labelOfUse(kind)} “${column}”`;
  const { copies, ...otherRules } = work.rules;
  change(column ? said : `Cleared “${labelOfUse(kind)}”`, {
    columnRules: column ? [...others, { kind, side, column, value: "", amount: "", words: said }] : others,
    rules: kind === "capacity" ? otherRules : work.rules,
  });
}

function otherUses() {
  const fields = USES.map(([kind, side, needsNumbers]) => {
    const columns = source.present.attributes.filter((each) => each.side === side && (each.isNumeric || !needsNumbers));
    const chosen = work.columnRules.find((rule) => rule.kind === kind)?.column ?? "";
    const choices = [["", "No column"], ...columns.map(({ column }) => [column, column])];
    return columns.length > 0 && field(labelOfUse(kind), select(choices, chosen, (column) => useColumn(kind, side, column), { id: `use-${kind}` }));
  });
  return fields.some(Boolean) && h("details.settings", h("summary", { id: "other-uses" }, "Use a column in another way"), h("div.fields", fields));
}

function minimumSize() {
  const rules = generalRules();
  const { item } = words();
  /** @type {(flag: string, label: string) => (value: RuleValue) => void} */
  const setRule = (flag, label) => (value) => change(label, { rules: { ...work.rules, [flag]: value } });
  const isListed = source.present.hasMinimums || work.columnRules.some(({ kind }) => kind === "min-holders");
  const least = numberInput(rules["min-holders"], setRule("min-holders", "Changed the minimum size"), {
    id: "rule-min-holders",
    least: 1,
    placeholder: isListed ? "As listed" : "No minimum",
  });
  /** @param {boolean} on */
  const setClosing = (on) => setRule("or-closed", on ? `Let any ${item} close` : `Kept every ${item} open`)(on || null);
  return [
    h("div.fields", field(controlLabels().minHolders, least)),
    (isListed || rules["min-holders"] || rules["or-closed"]) &&
      checkbox(controlLabels().orClosed, rules["or-closed"] === true, setClosing, {
        id: "rule-or-closed",
      }),
  ];
}

/** @param {string} sentence @param {Action} remove @param {Action | false} edit @param {View} [note] */
function row(sentence, remove, edit, note) {
  const removeAndStay = () => {
    focusNext("add-limit");
    remove();
  };
  return h(
    "li",
    h("span", h("bdi", `${sentence}.`), note && h("span.note", ` ${note}`)),
edit && button("Edit", edit, { kind: "quiet", "aria-label": `Edit: ${sentence}` }),
    button("Remove", removeAndStay, { kind: "quiet", "aria-label": `Remove: ${sentence}` }),
  );
}

/** @param {string} sentence */
function sentenceRow(sentence) {
  const rest = { sentences: work.sentences.filter((other) => other !== sentence) };
  const reach = ruled.fault ? null : ruled.value?.sentences.find((each) => each.sentence === sentence);
  const note = reach && `Touches ${countedAgents(reach.agents)} and ${countedItems(reach.items)}.`;
  return row(sentence, () => change(`Took back “${sentence}”`, rest), () => openLimitDialog(sentence, rest), note);
}

/** Stored work may have rules on columns that are now sentences. @param {Work["columnRules"][number]} rule */
function columnRuleRow(rule) {
  const rest = { columnRules: work.columnRules.filter((other) => other !== rule) };
  const { kind, column, value, amount } = rule;
  const edit = async () => openLimitDialog((await ask("sentence", { kind, column, value, amount })).sentence, rest);
  return row(rule.words, () => change(`Took back “${rule.words}”`, rest), !USES.some(([each]) => each === kind) && edit);
}

/** @param {Worded<Edit>} edit */
function editRow(edit) {
  const missing = missingFrom(edit, source.present);
  const fate = whatRemains(edit, source.present).length > 0 ? "holds for the rest" : "is not in force";
  const rest = { edits: work.edits.filter((other) => other !== edit) };
  const said = missing.length > 0 ? `${edit.words} (the files lack ${missing.join(", ")}, so this ${fate})` : edit.words;
  return row(said, () => removeEdit(edit), edit.set === "limit" && (() => openLimitDialog(sentenceOfEdit(edit), rest)));
}

/** The likeliest use of each column that nothing uses yet. A column that serves as another's amount has none. */
function suggestions() {
  const unused = (ruled.value ?? source.present).attributes.filter(({ isUsed, suggestion }) => !isUsed && suggestion);
  const amounts = unused.map(({ suggestion }) => suggestion?.amount);
  const offered = new Map(unused.filter(({ column }) => !amounts.includes(column)).map((each) => [each.suggestion?.sentence || each, each]));
    const isApart = ruled.value?.sentences.some(({ parts }) => parts.groups.some((group) => /^moment$| hours$/.test(group)));
  const apart = { side: /** @type {Side} */ ("items"), column: "", suggestion: { kind: "", sentence: "for each agent and moment, at most 1", starter: "", isComplete: true } };
  const all = [...(source.present.hasOverlaps && !isApart ? [apart] : []), ...offered.values()];
  return all.slice(0, SUGGESTIONS_SHOWN).map(({ side, column, suggestion }, index) => {
    const { kind, sentence, starter, isComplete } = sure(suggestion);
    const use = () => {
      if (!isComplete) return openLimitDialog(starter);
      focusNext("add-limit");
      return sentence ? change(sentence, { sentences: [...work.sentences, sentence] }) : useColumn(kind, side, column);
    };
    const said = sentence || `${labelOfUse(kind)} “${column}”`;
    const accept = button(isComplete ? "Use this" : "Set it up", use, { id: `suggestion-${index}`, "aria-label": `Use this: ${said}` });
    return h("li.suggested", h("span", h("span.tag", "Suggested"), " ", h("bdi", `${said}.`)), accept);
  });
}

/** @param {Reading["limits"]} all */
function inForce(all) {
  if (all.length === 0) return null;
  /** @param {Reading["limits"][number]} limit */
  const entry = ({ name, sentence }) => h("li", h("b", h("bdi", name)), `: ${sentence}`);
  const rest = all.length > LIMITS_SHOWN && h("li", `And ${all.length - LIMITS_SHOWN} more.`);
  return h(
    "details.settings",
    h("summary", `See the ${counted(all.length, "limit")} in force`),
    h("ul.plain", all.slice(0, LIMITS_SHOWN).map(entry), rest),
  );
}
