// Step 2: a situation, and the rules that follow from it.
import { checkbox, field, notice, numberInput, select } from "./controls.js";
import { h } from "./dom.js";
import { setRule } from "./edits.js";
import { generalRules, ruled, source } from "./known.js";
import { onward, title } from "./navigation.js";
import { warnings } from "./reading.js";
import { amounts, listedColumns, lists } from "./rules-amounts.js";
import { goals } from "./rules-goals.js";
import { limits } from "./rules-limits.js";
import { priorities } from "./rules-priorities.js";
import { startSolve } from "./search.js";
import { labelsOf, SITUATIONS } from "./situations.js";
import { controlLabels, countedAgents, number, words } from "./words.js";
import { change, work } from "./work.js";

export function rulesStep() {
  const told = new Set(source.present.warnings.map(({ text }) => text));
  const newWarnings = ruled.value?.warnings.filter(({ text }) => !told.has(text)) ?? [];
  return [
    title("What are you ", h("strong", "handing out?")),
    h("div.tiles", { role: "radiogroup", "aria-labelledby": "title" }, SITUATIONS.map(situationTile)),
    h("section", h("h2", "How many"), general(), ruled.value && [balance(ruled.value), amounts()]),
    h("section", h("h2", "Lists"), lists()),
    h("section", h("h2", "Limits"), limits()),
    h("section", h("h2", "Who comes first"), priorities()),
    h("section", h("h2", "What counts as best"), goals()),
    warnings(newWarnings),
    ruled.fault && h("div.pinned", notice("bad", h("b", "These rules do not fit together. "), ruled.fault.message)),
    h("p.actions.onward", onward("Find the best allocation", "solve", startSolve)),
  ];
}

/** @param {Situation} situation */
function situationTile({ key, title: heading, about }) {
  const onchange = () => change(`Chose “${heading}”`, { situation: key });
  const radio = h("input", {
    type: "radio",
    name: "situation",
    id: `situation-${key}`,
    checked: work.situation === key,
    onchange,
  });
  return h("label.tile", h("b", radio, heading), h("span.note", about));
}

/** @type {(flag: string, label: string) => (value: RuleValue) => void} */
const setter = (flag, label) => (value) => setRule(flag, `Changed “${label}”`, value);

/**
 * What a blank field leaves in force.
 * @param {(number | null)[]} values @param {string} none
 */
function fileValue(values, none) {
  if (values.some((value) => value !== values[0])) return "As listed";
  return values[0] ? String(values[0]) : none;
}

/** Where a number comes from, and what it overrules or is overruled by. @param {string} flag @param {RuleValue | undefined} value */
function sourceOf(flag, value) {
  const key = flag.replace("-items", "Items");
  const hasExceptions = work.edits.some((edit) => edit.set === key || edit.rule === flag);
  const isListed = listedColumns(key).length > 0;
  const isTyped = typeof work.rules[flag] === "number";
  const origin =
    value == null
      ? ""
      : isListed
        ? "This overrules the list's own numbers."
        : isTyped
          ? ""
          : "Suggested by the situation.";
  return `${origin} ${hasExceptions ? "Exceptions are listed under Limits." : ""}`.trim();
}

function general() {
  const rules = generalRules();
  const own = source.present;
  const labels = labelsOf(work.situation);
  /** @param {string} flag @param {string} label @param {string} placeholder */
  const amount = (flag, label, placeholder) =>
    field(
      label,
      numberInput(rules[flag], setter(flag, label), { id: `rule-${flag}`, placeholder }),
      sourceOf(flag, rules[flag]),
    );
  /** @param {string} flag @param {string} label @param {unknown} isOn @param {(on: boolean) => RuleValue} toValue */
  const option = (flag, label, isOn, toValue = (on) => on) =>
    checkbox(label, isOn, (on) => setter(flag, label)(toValue(on)), { id: `rule-${flag}` });
  const grades = [["", "Nothing is ruled out"], ...own.scale.slice(1).map((grade) => [grade, grade])];
  /** @param {string} grade */
  const forbidGrade = (grade) => setter("forbid-grade", "Never give")(grade || null);
  return [
    h(
      "div.fields",
      amount("copies", labels.copies, fileValue(own.copies, "0")),
      amount("min-items", labels.minItems, fileValue(own.minItems, "No minimum")),
      amount("max-items", labels.maxItems, fileValue(own.maxItems, "No maximum")),
      grades.length > 1 &&
        field(
          controlLabels().forbidGrade,
          select(grades, rules["forbid-grade"] ?? "", forbidGrade, { id: "rule-forbid-grade" }),
        ),
    ),
    option("leftovers", words().leftovers, rules.leftovers ?? own.leftovers),
        work.file?.name !== "" && option("unranked", labels.unranked, (rules.unranked ?? own.unranked) === "forbidden", (on) =>
      on ? "forbidden" : "last",
    ),
    own.hasScores &&
      option("forbid-zero", `Nobody gets any ${words().item} that they gave 0 or no score`, rules["forbid-zero"]),
    option("several-each", controlLabels().severalEach, rules["several-each"], (on) => on || null),
own.attributes.some(({ use }) => use === "sessions") &&
      option("several-sessions", controlLabels().severalSessions, rules["several-sessions"], (on) => on || null),
    option("chores", "These are burdens: fewer is better", rules.chores ?? own.chores),
  ];
}

/**
 * Supply beside demand, which shows most slips before any search.
 * @param {Reading} reading
 */
function balance({ agents, copies, maxItems }) {
  /** @param {(number | null)[]} values */
  const total = (values) => values.map(Number).reduce((sum, value) => sum + value, 0);
  const supply = total(copies);
  const demand = maxItems.includes(null)
    ? `, about ${number(Math.round((10 * supply) / agents.length) / 10)} each`
    : `, who can take ${number(total(maxItems))}`;
  return h(
    "p.balance",
    { role: "status" },
    `That makes ${number(supply)} to hand out among ${countedAgents(agents.length)}${demand}.`,
  );
}
