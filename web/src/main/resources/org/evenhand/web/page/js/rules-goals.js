// The standard of fairness, and the goals in order.

import { checkbox, field, select } from "./controls.js";
import { h } from "./dom.js";
import { isEvened, numberColumns, source, totalledColumns } from "./known.js";
import { words } from "./words.js";
import { change, work } from "./work.js";

const MOST_GOALS = 4;

const STANDARDS = [
  ["sd-ef1", "At most one item (the usual)"],
  ["sd-ef", "None at all (often impossible)"],
  ["sd-ef2", "At most two items"],
  ["best", "As little as the rules allow"],
  ["none", "Any amount (may be unfair)"],
];

function goalChoices() {
  const { scale, hasScores } = source.present;
  return [
    ["served", "As few as possible with nothing"],
    ["grades", scale.length > 0 ? `The best answers, such as “${scale[0]}”` : "People get what they listed"],
    ["rank-sum", "The best choices on average"],
    ["worst-off", "The best for the worst off"],
    ["first-choices", "The most first choices"],
    ["even", `Even numbers across the ${words().items}`],
    ["even-loads", `An even number of ${words().items} each`],
    ...(hasScores ? [["score", "The highest total score"]] : []),
    ...numberColumns().map((column) => [`equal:${column}`, `Equal totals of “${column}”`]),
  ];
}

/** @param {string} label @param {Partial<SearchChoices>} fields */
const setSearch = (label, fields) => change(label, { search: { ...work.search, ...fields } });

/** @param {number} position @param {string} goal */
function setGoal(position, goal) {
  const chosen = [...work.search.goals];
  chosen[position] = goal;
  setSearch("Changed the goals", { goals: [...new Set(chosen)].filter(Boolean) });
}

/** @param {string} column @param {number} index */
function totalsBox(column, index) {
  /** @param {boolean} on */
  const tick = (on) => {
    const others = (work.search.totals ?? []).filter((other) => other !== column);
    setSearch("Changed which totals are shown", { totals: on ? [...others, column] : others });
  };
  return checkbox(`Show each ${words().agent}'s total of “${column}”`, totalledColumns().includes(column), tick, {
    id: `totals-${index}`,
    disabled: isEvened(column),
  });
}

export function goals() {
  const { fairness, goals: chosen } = work.search;
  const isListed = STANDARDS.some(([key]) => key === fairness);
  const standards = isListed
    ? STANDARDS
    : [...STANDARDS, [fairness, `At most ${fairness.slice("sd-ef".length)} items`]];
  /** @param {number} position */
  const goal = (position) => {
    const choices = goalChoices().filter(([key]) => !chosen.slice(0, position).includes(key));
    const own = chosen[position];
    // A goal stays in force when its column or its scores go, so it must stay in view.
    if (own && !choices.some(([key]) => key === own)) choices.push([own, `${own}, which the files no longer give`]);
    const offered = position === 0 ? choices : [["", "Nothing more"], ...choices];
    const control = select(offered, own ?? "", (key) => setGoal(position, key), {
      id: `goal-${position}`,
    });
    return field(position === 0 ? "First of all" : "Then, among equals", control);
  };
  /** @param {string} key */
  const setStandard = (key) => setSearch("Changed how much envy is allowed", { fairness: key });
  /** @param {boolean} price */
  const setPrice = (price) => setSearch("Changed whether the price of fairness is shown", { price });
  return [
    h("p.intro", "Evenhand hands out as much as fairness allows, and then follows these goals in order."),
    h(
      "div.fields.wide",
      Array.from({ length: Math.min(MOST_GOALS, chosen.length + 1) }, (_, position) => goal(position)),
    ),
    h(
      "div.fields.wide",
      field(
        "Envy that is allowed",
        select(standards, fairness, setStandard, { id: "fairness" }),
        "Envy of one item: take one thing from the other's share, and you would no longer swap.",
      ),
    ),
    fairness !== "none" &&
      checkbox("Also work out what fairness costs, with a second search", work.search.price, setPrice, { id: "price" }),
    numberColumns().map(totalsBox),
  ];
}
