// Who comes first: an order from columns, the items' own rankings, a lottery, and an earlier round.

import { field, select } from "./controls.js";
import { h } from "./dom.js";
import { setRule } from "./edits.js";
import { source } from "./known.js";
import { listBox } from "./rules-amounts.js";
import { controlLabels, words } from "./words.js";
import { change, work } from "./work.js";

/** The keys of work.rules for the columns that order people. A flag that repeats has a number after it. */
const ORDERS = ["priority", "priority 2", "priority 3"];

/** @param {Side} wanted */
const columnsOf = (wanted) =>
  source.present.attributes.filter(({ side, isOrdered }) => side === wanted && (isOrdered || side === "items")).map(({ column }) => column);

/**
 * A rule stays in force when its column goes, so it must stay in view.
 * @param {string[][]} choices @param {string} own
 */
const including = (choices, own) =>
  choices.some(([key]) => key === own) ? choices : [...choices, [own, `${own}, which the files no longer give`]];

function orders() {
  const chosen = ORDERS.map((key) => String(work.rules[key] ?? "")).filter(Boolean);
  const spare = (source.present.table?.columns ?? []).filter(({ header, use }) => header && use === "unused");
  const choices = [...new Set([...columnsOf("agents"), ...spare.map(({ header }) => header)])].flatMap((column) => [
    [`${column}:highest`, `“${column}”: the highest, the latest or yes`],
    [`${column}:lowest`, `“${column}”: the lowest, the earliest or no`],
  ]);
  /** @param {number} position */
  const order = (position) => {
    /** @param {string} value */
    const choose = (value) => {
      const next = [...chosen.slice(0, position), value, ...chosen.slice(position + 1)].filter(Boolean);
      const rules = Object.fromEntries(ORDERS.map((key, at) => [key, next[at] ?? null]));
      change("Changed who comes first", { rules: { ...work.rules, ...rules } });
    };
    const own = chosen[position] ?? "";
    const offered = including([["", position === 0 ? "Nobody in particular" : "Nothing more"], ...choices], own);
    return field(
      position === 0 ? controlLabels().priority : "Among equals, first comes",
      select(offered, own, choose, { id: `priority-${position}` }),
      position === 0 && choices.length === 0 && `Add a list of ${words().agents} with a column such as marks.`,
    );
  };
  return Array.from({ length: Math.min(ORDERS.length, chosen.length + 1) }, (_, position) => order(position));
}

function rankingColumn() {
  const own = String(work.rules["ranking-column"] ?? "");
  const choices = including([["", "No column"], ...columnsOf("items").map((column) => [column, column])], own);
  const label = controlLabels().rankingColumn;
  /** @param {string} column */
  const choose = (column) => setRule("ranking-column", `Changed “${label}”`, column || null);
  return choices.length > 1 && field(label, select(choices, own, choose, { id: "ranking-column" }));
}

function lottery() {
  /** @param {Edited} event */
  const onchange = ({ target }) => setRule("lottery", "Changed the lottery", target.value.trim() || null);
  return field(
    controlLabels().lottery,
    h("input", { type: "text", id: "lottery", value: work.rules.lottery ?? "", onchange }),
    "Any text that nobody could choose, such as next Saturday's lotto numbers. Anybody can redo the draw from it.",
  );
}

/** This belongs to the reading of the files, since a file that leaves it open is refused as it is added. */
function itemCells() {
  const { "item-cells": own = "", ...others } = work.answers;
  const label = controlLabels().itemCells;
  const choices = [
    ["", "As the file shows"],
    ["ranks", "Ranks: 1 comes first"],
    ["scores", "Scores: the highest comes first"],
  ];
  /** @param {string} cells */
  const choose = (cells) => change(`Changed “${label}”`, { answers: cells ? { ...others, "item-cells": cells } : others });
  return field(label, select(choices, own, choose, { id: "item-cells" }));
}

export function priorities() {
  const { agents, item } = words();
  const files = [
    {
      flag: "item-rankings",
      title: controlLabels().itemRankings,
      about: `A row for each ${item}, with its ${agents} in order, or a grid of ranks or scores.`,
    },
    {
      flag: "conflicts",
      title: "An earlier round",
      about: "An allocation that you took away from here. Nobody gets the same again.",
    },
  ];
  const hasOwnConflicts = ["hotcrp", "easychair"].includes(source.present.system);
  return [
    h("p.intro", "Optional. With an order, nobody is passed over by anybody who comes later."),
    h("div.fields.wide", orders(), rankingColumn(), lottery()),
    h("div.pair", files.slice(0, hasOwnConflicts ? 1 : 2).map(listBox)),
    h("div.fields.wide", itemCells()),
  ];
}
