// How a file was read: its columns, a doubt as a question, and the settings that overrule a guess.

import { button, field, name, select } from "./controls.js";
import { h } from "./dom.js";
import { focusNext } from "./screen.js";
import { counted, labelOfFlag, number } from "./words.js";
import { change, work } from "./work.js";

const WARNINGS_UNFOLDED = 4;
const GUESS = ["", "Work it out"];

const LAYOUTS = [
  ["choices", "A person, then their choices in order"],
  ["grid", "A person, then a value for each item"],
  ["transposed", "An item, then a value for each person"],
  ["long", "A person, an item and a value"],
  ["list", "A person, and their list in one cell"],
];

/** @param {Record<string, string>} flags */
function answer(flags) {
  const answers = Object.entries({ ...work.answers, ...flags }).filter(([, value]) => value !== "");
  change("Changed how the file is read", { answers: Object.fromEntries(answers) });
}

/** @param {Doubt} doubt */
export function doubt({ question, choices }) {
  /** @param {Doubt["choices"][number]} choice @param {number} index */
  const choice = ({ label, flags }, index) => {
    const choose = () => {
      focusNext("title");
      answer(flags);
    };
    return button(label, choose, { id: `choice-${index}` });
  };
  return h(
    "div.notice.open.doubt",
    { role: "group", "aria-labelledby": "question" },
    h("p", { id: "question" }, question),
    h("p.actions", choices.map(choice)),
  );
}

/** @param {Table} table */
export function tablePreview({ columns, rows, rowCount, columnCount }) {
  /** @param {number} index */
  const tone = (index) => ({ class: columns[index].use });
  /** @param {Table["columns"][number]} column @param {number} index */
  const head = (column, index) =>
    h("th", { scope: "col", ...tone(index) }, column.role && h("span.role", column.role), name(column.header));
  /** @param {string[]} cells */
  const row = (cells) =>
    h(
      "tr",
      columns.map((_, index) => h("td", tone(index), name(cells[index] ?? ""))),
    );
  const sizes = [`${rows.length < rowCount ? `The first ${rows.length} of ` : ""}${counted(rowCount, "row")}`];
  if (columns.length < columnCount) sizes.push(`the first ${columns.length} of ${number(columnCount)} columns`);
  return h(
    "figure",
    h(
      "div.scroll.sheet",
      { tabindex: 0, role: "region", "aria-label": "The file's first rows" },
      h("table", h("thead", h("tr", columns.map(head))), h("tbody", rows.map(row))),
    ),
    h("figcaption.note", `${sizes.join(", and ")}.`),
  );
}

/**
 * The warnings about one of the lists, which stand beside it, or else all the others.
 * @param {Reading["warnings"]} all @param {{name: string}} [ofList]
 */
export function warnings(all, ofList) {
  /** @param {string} place */
  const listAt = (place) => Object.values(work.sideFiles).find((file) => `${place}, `.startsWith(`${file.name}, `));
  const sentences = all.filter(({ place }) => listAt(place) === ofList).map(({ text }) => text);
  if (sentences.length === 0) return null;
  const list = h(
    "ul",
    sentences.map((sentence) => h("li", sentence)),
  );
  const heading = `${counted(sentences.length, "thing")} to know`;
  return h("details.notice.open", { open: sentences.length <= WARNINGS_UNFOLDED }, h("summary", heading), list);
}

/**
 * The first few agents' wishes, as they will count.
 * @param {Reading} reading
 */
export function understood({ sample }) {
  /** @param {Reading["sample"][number]["tiers"][number]} tier */
  const tier = ({ place, items, more }) =>
    h("li", h("span.note", place), " ", h("span", name(items.join(", ")), more > 0 && ` and ${number(more)} more`));
  /** @param {Reading["sample"][number]} card */
  const card = ({ agent, tiers }) => h("article", h("h3", name(agent)), h("ul.wishes", tiers.map(tier)));
  return h(
    "section",
    h("h2", "What they asked for"),
    h("p.intro", "The first few, as Evenhand understands them."),
    h("div.cards", sample.map(card)),
  );
}

/**
 * The settings lie folded away, unless the file could not be read without them.
 * @param {Table | null | undefined} table @param {boolean} isNeeded
 */
export function readingSettings(table, isNeeded) {
  /** @param {string} flag @param {Choice[]} choices */
  const setting = (flag, choices) =>
    field(
      labelOfFlag(flag),
      select([GUESS, ...choices], work.answers[flag] ?? "", (value) => answer({ [flag]: value }), {
        id: `read-${flag}`,
      }),
    );
  /** @param {string} flag @param {string} placeholder */
  const typed = (flag, placeholder) =>
    field(
      labelOfFlag(flag),
      h("input", {
        type: "text",
        id: `read-${flag}`,
        value: work.answers[flag],
        placeholder,
        onchange: (/** @type {Edited} */ { target }) => answer({ [flag]: target.value.trim() }),
      }),
    );
  const columns = (table?.columns ?? []).map(({ header, letter }) => [letter, `${letter}: ${header}`]);
  const sheets = (table?.sheets ?? []).map((sheet) => [sheet, sheet]);
  const hasAnswers = Object.keys(work.answers).length > 0;
  return h(
    "details.settings",
    { open: isNeeded || hasAnswers },
    h("summary", "Change how it is read"),
    h(
      "div.fields",
      sheets.length > 1 && setting("sheet", sheets),
      setting("layout", LAYOUTS),
      columns.length > 0 ? setting("agent-column", columns) : typed("agent-column", "Such as B"),
      typed("columns", "Such as C-G"),
      setting("cells", [
        ["ranks", "Ranks: 1 is best"],
        ["scores", "Scores: higher is better"],
      ]),
      setting("header", [
        ["yes", "A header"],
        ["no", "Someone's answer"],
      ]),
      typed("scale", "Such as gladly, blank, never"),
      typed("item-column", "Such as C"),
      typed("conflict-column", "Such as D, or none"),
      setting("split-cells", [
        ["yes", "Several, tied"],
        ["no", "One name"],
      ]),
      setting("decimal", [
        ["point", "A point"],
        ["comma", "A comma"],
      ]),
      typed("separator", "A character, tab or space"),
      typed("encoding", "Such as Shift_JIS"),
    ),
    button("Forget my answers", () => change("Forgot how to read the file", { answers: {} }), { isOff: !hasAnswers }),
  );
}
