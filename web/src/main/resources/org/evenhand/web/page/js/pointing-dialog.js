// Saying how a table is read by pointing at its rows and columns, with the outcome on show before it is taken.

import { ask } from "./api.js";
import { button, dialog, field, name, notice, select } from "./controls.js";
import { h } from "./dom.js";
import { plainSource } from "./known.js";
import { Refusal } from "./refusal.js";
import { closeDialog, guarded, openDialog, redraw } from "./screen.js";
import { sure } from "./sure.js";
import { counted, labelOfFlag } from "./words.js";
import { change, work } from "./work.js";

export const LAYOUTS = [
  ["", "Work it out"],
  ["choices", "A person, then their choices in order"],
  ["periods", "A person, then choices for each period"],
  ["grid", "A person, then a value for each item"],
  ["transposed", "An item, then a value for each person"],
  ["long", "A person, an item and a value"],
  ["list", "A person, and their list in one cell"],
];

const COLUMN_PENS = { "agent-column": "Names", columns: "Wishes", "item-column": "Items" };
const ROW_PENS = { "header-rows": "Header", first: "First answer", last: "Last answer" };

/**
 * Names columns by their headers where those are unmistakable, so that the choice holds when a newer export adds a column.
 * @param {string} value letters and ranges of them, with commas between @param {Table["columns"]} columns
 */
export function byHeaders(value, columns) {
  /** @param {string} letter */
  const at = (letter) => columns.findIndex((column) => column.letter === letter);
  const ranges = value.split(",").map((part) => part.split("-").map(at));
  if (ranges.flat().includes(-1)) return value;
  const headers = ranges.flatMap(([from, to = from]) => columns.slice(from, to + 1)).map(({ header }) => header);
  /** @param {string} header */
  const isPlain = (header) =>
    /^[^,]+$/.test(header) && columns.filter((other) => other.header.toLowerCase() === header.toLowerCase()).length === 1;
  return headers.every(isPlain) ? headers.join(",") : value;
}

/** @param {Record<string, string>} flags @param {Table | null | undefined} table */
export const withHeaders = (flags, table) =>
  Object.fromEntries(
    Object.entries(flags).map(([flag, value]) => [
      flag,
      table && /^(columns|\w+-column)$/.test(flag) ? byHeaders(value, table.columns) : value,
    ]),
  );

/** @param {Table | null | undefined} table how the file is read now, if it is */
export async function openPointing(table) {
  const sheet = work.answers.sheet ?? table?.sheet ?? "";
  const { separator, encoding } = work.answers;
  const { letters, rows } = await ask("sheet", { file: sure(work.file), sheet, separator, encoding });
  /** @type {Map<string, string>} */
  const marks = new Map((table?.columns ?? []).filter(({ flag }) => flag).map(({ letter, flag }) => [letter, flag]));
  const [first = "", last = ""] = (work.answers.rows ?? "").split("-");
  const [top = "", bottom = top] = (work.answers["header-rows"] ?? "").split("-");
  const draft = { pen: "agent-column", layout: work.answers.layout ?? "", first, last, anchor: 0 };
  let heads = work.answers.header === "no" ? [] : top ? [Number(top), Number(bottom)] : null;
  /** @type {View} */
  let outcome = null;
  /** @type {Table | null} */
  let read = null;

  const flags = () => {
    /** @param {string} pen */
    const marked = (pen) => letters.filter((letter) => marks.get(letter) === pen).join(",");
    const all = {
      ...work.answers,
      ...Object.fromEntries(Object.keys(COLUMN_PENS).map((pen) => [pen, marked(pen)])),
      layout: draft.layout,
      header: heads?.length === 0 ? "no" : "",
      "header-rows": heads?.length ? `${heads[0]}-${heads[1]}` : "",
      rows: draft.first || draft.last ? `${draft.first || 1}-${draft.last}` : "",
    };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== ""));
  };
  const tryOut = async () => {
    const tried = JSON.stringify(flags());
    const result = await outcomeOf(flags());
    if (tried === JSON.stringify(flags())) ({ outcome, read } = result);
    redraw();
  };
  /** @param {number} index @param {boolean} isRange */
  const markColumn = (index, isRange) => {
    const isOff = !isRange && marks.get(letters[index]) === draft.pen;
    const from = isRange ? draft.anchor : index;
    for (const letter of letters.slice(Math.min(from, index), Math.max(from, index) + 1)) {
      if (isOff) marks.delete(letter);
      else marks.set(letter, draft.pen);
    }
    draft.anchor = index;
    return tryOut();
  };
  /** @param {number} number @param {boolean} isRange */
  const markRow = (number, isRange) => {
    if (draft.pen === "first" || draft.pen === "last") draft[draft.pen] = draft[draft.pen] === `${number}` ? "" : `${number}`;
    else if (isHeader(number)) heads = [];
    else if (heads?.length && (isRange || number === heads[0] - 1 || number === heads[1] + 1))
      heads = [Math.min(heads[0], number), Math.max(heads[1], number)];
    else heads = [number, number];
    return tryOut();
  };
  /** @param {number} number */
  const isHeader = (number) => heads !== null && number >= heads[0] && number <= heads[1];
  const take = () => {
    closeDialog();
    change("Changed how the file is read", { answers: withHeaders(flags(), read) });
  };

  /** @param {[string, string]} pen */
  const pen = ([key, label]) =>
    h("label.check", h("input", { type: "radio", name: "pen", id: `pen-${key}`, checked: draft.pen === key, onchange: guarded(() => (draft.pen = key)) }), label);
  /** @param {string} letter @param {number} index */
  const head = (letter, index) => {
    const role = Reflect.get(COLUMN_PENS, marks.get(letter) ?? "");
    const mark = (/** @type {MouseEvent} */ { shiftKey }) => markColumn(index, shiftKey);
    return h("th", { scope: "col" }, pointer(`column-${letter}`, letter, role, Object.hasOwn(COLUMN_PENS, draft.pen) && mark));
  };
  /** @param {Answers["sheet"]["rows"][number]} row */
  const line = ({ number, cells }) => {
    const role = isHeader(number) ? ROW_PENS["header-rows"] : draft.first === `${number}` ? ROW_PENS.first : draft.last === `${number}` && ROW_PENS.last;
    const mark = (/** @type {MouseEvent} */ { shiftKey }) => markRow(number, shiftKey);
    return h(
      "tr",
      h("th", { scope: "row" }, pointer(`row-${number}`, `${number}`, role, Object.hasOwn(ROW_PENS, draft.pen) && mark)),
      letters.map((letter, index) => h("td", { class: marks.has(letter) ? "" : "unused" }, name(cells[index] ?? ""))),
    );
  };
  openDialog(() =>
    dialog("Point at rows and columns", [
      h("p.note", "Pick what you want to mark, then press a column's letter or a row's number. With Shift you mark a range."),
      h("p.actions", { role: "radiogroup", "aria-label": "What to mark" }, Object.entries({ ...COLUMN_PENS, ...ROW_PENS }).map(pen)),
      h("div", { id: "pointed-outcome", role: "status" }, outcome),
      h(
        "div.scroll.sheet",
        { tabindex: 0, role: "region", "aria-label": "The file's first and last rows" },
        h("table", h("thead", h("tr", h("td"), letters.map(head))), h("tbody", rows.map(line))),
      ),
      field(
        labelOfFlag("layout"),
        select(LAYOUTS, draft.layout, guarded((layout) => ((draft.layout = layout), tryOut())), { id: "pointed-layout" }),
      ),
      h("p.actions", button("Read it this way", take, { kind: "primary", id: "take-reading" })),
    ]),
  );
  await tryOut();
}

/** @param {string} id @param {string} label @param {string | false | undefined} role @param {((event: MouseEvent) => unknown) | false} mark */
const pointer = (id, label, role, mark) =>
  h(
    "button.button.quiet",
    { type: "button", id, "aria-pressed": Boolean(role), "aria-disabled": !mark || null, onclick: mark ? guarded(mark) : null },
    label,
    role && h("span.role", role),
  );

/** @param {Record<string, string>} answers @returns {Promise<{outcome: View, read: Table | null}>} */
async function outcomeOf(answers) {
  try {
    const { doubt, agents, items, sample, table } = await ask("read", plainSource({}, answers));
    if (doubt) return { outcome: notice("open", `A question will follow. ${doubt.question}`), read: null };
    const wishes = sample[0].tiers.map((tier) => tier.items.join(" = ")).join(", then ");
    const counts = `${counted(agents.length, "person", "people")}, ${counted(items.length, "item")}`;
    return { outcome: h("p.balance", name(`${counts}; ${sample[0].agent}: ${wishes}`)), read: table };
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    return { outcome: notice("open", failure.message), read: null };
  }
}
