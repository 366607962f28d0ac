// The limits in force, those that the lists suggest, and a minimum size.
import { button, checkbox, field, numberInput } from "./controls.js";
import { h } from "./dom.js";
import { removeEdit } from "./edits.js";
import { generalRules, ruled, source } from "./known.js";
import { addColumnRule, openLimitDialog } from "./limit-dialog.js";
import { columnKind, sayColumnRule, statementOf } from "./limit-kinds.js";
import { missingFrom, whatRemains } from "./renaming.js";
import { focusNext } from "./screen.js";
import { sure } from "./sure.js";
import { controlLabels, counted, words } from "./words.js";
import { change, work } from "./work.js";

const LIMITS_SHOWN = 200;

export function limits() {
  const stated = [...work.columnRules.map(columnRuleRow), ...work.edits.map(editRow)];
  return [
    minimumSize(),
    h("ul.stated", stated, suggestions()),
    h(
      "p.actions",
      button("Add a limit", () => openLimitDialog(), { id: "add-limit" }),
    ),
    ruled.value && inForce(ruled.present.limits),
  ];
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

/** @param {string} sentence @param {Action} remove @param {Action | null} edit */
function row(sentence, remove, edit) {
  const removeAndStay = () => {
    focusNext("add-limit");
    remove();
  };
  return h(
    "li",
    h("span", `${sentence}.`),
    edit && button("Edit", edit, { kind: "quiet", "aria-label": `Edit: ${sentence}` }),
    button("Remove", removeAndStay, { kind: "quiet", "aria-label": `Remove: ${sentence}` }),
  );
}

/** @param {Work["columnRules"][number]} rule */
function columnRuleRow(rule) {
  const others = work.columnRules.filter((other) => other !== rule);
  const { kind, column, value, amount } = rule;
  const size = /^\d+$/.test(amount) ? { amount: Number(amount) } : { from: amount };
  const edit = () => openLimitDialog({ kind, column, value, ...size, edited: rule });
  return row(rule.words, () => change(`Took back “${rule.words}”`, { columnRules: others }), edit);
}

/** @param {Worded<Edit>} edit */
function editRow(edit) {
  const stated = statementOf(edit);
  const missing = missingFrom(edit, source.present);
  const fate = whatRemains(edit, source.present).length > 0 ? "holds for the rest" : "is not in force";
  return row(
    missing.length > 0 ? `${edit.words} (the files lack ${missing.join(", ")}, so this ${fate})` : edit.words,
    () => removeEdit(edit),
    stated && (() => openLimitDialog({ ...stated, kind: stated.kind.kind, edited: edit })),
  );
}

/** The likeliest use of each column that nothing uses yet. A column that serves as another's amount has none. */
function suggestions() {
  const unused = (ruled.value ?? source.present).attributes.filter(({ isUsed, suggestion }) => !isUsed && suggestion);
  const amounts = unused.map(({ suggestion }) => suggestion?.amount);
  /** @param {Attribute} attribute @param {number} index */
  const offer = (attribute, index) => {
    const suggestion = sure(attribute.suggestion);
    const { amount, title } = columnKind(suggestion.kind);
    const isComplete = !amount || suggestion.amount !== "";
    const use = () => {
      if (!isComplete)
        return openLimitDialog({ kind: suggestion.kind, column: suggestion.column, value: suggestion.value });
      focusNext("add-limit");
      addColumnRule({ ...suggestion, side: attribute.side });
    };
    const sentence = isComplete ? sayColumnRule(suggestion) : `${title}, from “${suggestion.column}”`;
    const accept = button(isComplete ? "Use this" : "Set it up", use, {
      id: `suggestion-${index}`,
      "aria-label": `Use this: ${sentence}`,
    });
    return h("li.suggested", h("span", h("span.tag", "Suggested"), ` ${sentence}.`), accept);
  };
  return unused.filter(({ column }) => !amounts.includes(column)).map(offer);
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
