// How a file was read: its columns, a doubt as a question, and the settings that overrule a guess.

import { button, field, name, select } from "./controls.js";
import { h } from "./dom.js";
import { focusNext } from "./screen.js";
import { counted, number, withoutFlags } from "./words.js";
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

function answer(flags) {
  const answers = Object.entries({ ...work.answers, ...flags }).filter(([, value]) => value !== "");
  change("Changed how the file is read", { answers: Object.fromEntries(answers) });
}

export function doubt({ question, choices }) {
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

export function tablePreview({ columns, rows, rowCount, columnCount }) {
  const tone = (index) => ({ class: columns[index].use });
  const head = (column, index) =>
    h("th", { scope: "col", ...tone(index) }, column.role && h("span.role", column.role), name(column.header));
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

export function warnings(sentences) {
  if (sentences.length === 0) return null;
  const list = h(
    "ul",
    sentences.map((sentence) => h("li", withoutFlags(sentence))),
  );
  const heading = `${counted(sentences.length, "thing")} to know`;
  return h("details.notice.open", { open: sentences.length <= WARNINGS_UNFOLDED }, h("summary", heading), list);
}

/** The first few agents' wishes, as they will count. */
export function understood({ sample }) {
  const tier = ({ place, items, more }) =>
    h("li", h("span.note", place), " ", h("span", name(items.join(", ")), more > 0 && ` and ${number(more)} more`));
  const card = ({ agent, tiers }) => h("article", h("h3", name(agent)), h("ul.wishes", tiers.map(tier)));
  return h(
    "section",
    h("h2", "What they asked for"),
    h("p.intro", "The first few, as Evenhand understands them."),
    h("div.cards", sample.map(card)),
  );
}

export function readingSettings(table) {
  const setting = (flag, label, choices) =>
    field(
      label,
      select([GUESS, ...choices], work.answers[flag] ?? "", (value) => answer({ [flag]: value }), {
        id: `read-${flag}`,
      }),
    );
  const columns = (table?.columns ?? []).map(({ header, letter }) => [letter, `${letter}: ${header}`]);
  const sheets = (table?.sheets ?? []).map((sheet) => [sheet, sheet]);
  const typed = h("input", {
    type: "text",
    value: work.answers.columns,
    placeholder: "Such as C-G",
    onchange: ({ target }) => answer({ columns: target.value.trim() }),
  });
  const hasAnswers = Object.keys(work.answers).length > 0;
  return h(
    "details.settings",
    h("summary", "Change how it is read"),
    h(
      "div.fields",
      sheets.length > 1 && setting("sheet", "The sheet", sheets),
      setting("layout", "Each row holds", LAYOUTS),
      columns.length > 0 && setting("agent-column", "The names are in", columns),
      field("The preferences are in the columns", typed),
      setting("cells", "Numbers are", [
        ["ranks", "Ranks: 1 is best"],
        ["scores", "Scores: higher is better"],
      ]),
      setting("header", "The first row is", [
        ["yes", "A header"],
        ["no", "Someone's answer"],
      ]),
    ),
    button("Forget my answers", () => change("Forgot how to read the file", { answers: {} }), { isOff: !hasAnswers }),
  );
}
