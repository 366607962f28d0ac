// How a file was read: its columns, a doubt as a question, and the settings that overrule a guess.

import { button, field, name, select } from "./controls.js";
import { h } from "./dom.js";
import { LAYOUTS, openPointing, withHeaders } from "./pointing-dialog.js";
import { openScale } from "./scale-dialog.js";
import { focusNext } from "./screen.js";
import { counted, labelOfFlag, number } from "./words.js";
import { change, work } from "./work.js";

const WARNINGS_UNFOLDED = 4;
const GUESS = ["", "Work it out"];

/** @param {Record<string, string>} flags */
function answer(flags) {
  // Each answer on spellings adds to the earlier ones.
  const same = flags.same && work.answers.same ? { same: `${work.answers.same}; ${flags.same}` } : {};
  const answers = Object.entries({ ...work.answers, ...flags, ...same }).filter(([, value]) => value !== "");
  change("Changed how the file is read", { answers: Object.fromEntries(answers) });
}

/** @param {Doubt} doubt @param {Table | null | undefined} table */
export function doubt({ question, choices }, table) {
  /** @param {Doubt["choices"][number]} choice @param {number} index */
  const choice = ({ label, outcome, flags }, index) => {
    const choose = () => {
      focusNext("title");
      // The table's headers are those of the likeliest reading, and so say nothing of one with another header.
      answer(["header", "header-rows", "sheet"].some((flag) => flag in flags) ? flags : withHeaders(flags, table));
    };
    return button([h("b", name(outcome)), h("span.note", label)], choose, { id: `choice-${index}` });
  };
  return h(
    "div.notice.open.doubt",
    { role: "group", "aria-labelledby": "question" },
    h("p", { id: "question" }, question),
    h("div.choices", choices.map(choice)),
  );
}

/** The two ways to say how a table is read without typing. @param {Details & {system?: string, scale?: string[]}} details */
export function readingButtons({ doubt: asked, table, system = "csv", scale = [] }) {
  const offered = asked?.choices.find(({ flags }) => flags.scale)?.flags;
  const words = (offered ?? work.answers).scale?.split(",") ?? (["csv", "xlsx", "poll"].includes(system) ? scale : []);
  return [
    button("Point at rows and columns", () => openPointing(table), { id: "point" }),
    words.length > 0 && button("Order the answers", () => openScale(words, offered), { id: "order" }),
  ];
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
  const columns = (table?.columns ?? []).map(({ header, letter }) => [withHeaders({ columns: letter }, table).columns, `${letter}: ${header}`]);
  const picked = work.answers["agent-column"];
  if (picked && !columns.some(([value]) => value === picked)) columns.push([picked, picked]);
  const sheets = (table?.sheets ?? []).map((sheet) => [sheet, sheet]);
  const hasAnswers = Object.keys(work.answers).length > 0;
  return h(
    "details.settings",
    { open: isNeeded || hasAnswers },
    h("summary", "Change how it is read"),
    h(
      "div.fields",
      sheets.length > 1 && setting("sheet", sheets),
      setting("layout", LAYOUTS.slice(1)),
      columns.length > 0 ? setting("agent-column", columns) : typed("agent-column", "Such as B"),
      typed("columns", "Such as C-G"),
      setting("cells", [
        ["ranks", "Ranks: 1 is best"],
        ["scores", "Scores: higher is better"],
        ["ticks", "Ticked boxes, in no order"],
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
      typed("same", "Such as Ben Carter=Benjamin Carter"),
      typed("separator", "A character, tab or space"),
      typed("encoding", "Such as Shift_JIS"),
    ),
    button("Forget my answers", () => change("Forgot how to read the file", { answers: {} }), { isOff: !hasAnswers }),
  );
}
