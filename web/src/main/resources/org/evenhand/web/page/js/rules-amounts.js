// Numbers for single agents and items: typed one by one, or taken from a list.
import { button, dialog, filePicker, LongList, name, numberInput, takesFiles } from "./controls.js";
import { h } from "./dom.js";
import { setAmount } from "./edits.js";
import { generalRules, isRead, ruled, source, totalledColumns } from "./known.js";
import { closeSideFile, openSideFile, pickSheet } from "./opening.js";
import { warnings } from "./reading.js";
import { closeDialog, openDialog } from "./screen.js";
import { sure } from "./sure.js";
import { capital, controlLabels, labelOfFlag, listed, words } from "./words.js";
import { work } from "./work.js";

/** @typedef {[rule: Amount, label: string, least: number]} Column */

const ROWS_A_PAGE = 30;

const CONFLICTS = {
  flag: "conflicts",
  title: "The conflicts of interest",
  about: "The system's own export of conflicts, if it is a file of its own.",
};

/**
 * The further files that a review system exports.
 * @type {Record<string, (typeof CONFLICTS)[]>}
 */
const SYSTEM_FILES = {
  hotcrp: [CONFLICTS],
  easychair: [CONFLICTS],
  openreview: [
    { flag: "constraints", title: "The constraints", about: "The matcher's file of conflicts and forced pairs." },
    { flag: "max-papers", title: "The reviewers' loads", about: "The matcher's file of each reviewer's most papers." },
  ],
};

export function amounts() {
  const { agent, item } = words();
  /** @param {Side} side @param {Column[]} columns */
  const open = (side, columns) => () => {
    const list = new LongList("amounts-search", ROWS_A_PAGE);
    openDialog(() => amountsDialog(list, side, columns));
  };
  /** @type {Column[]} */
  const loads = [
    ["minItems", "Fewest", 0],
    ["maxItems", "Most", 0],
    ["weights", "Shares", 1],
  ];
  return h(
    "p.actions",
    button(`Set it for each ${item}`, open("items", [["copies", "Room for", 0]]), { id: "amounts-items" }),
    button(`Set it for each ${agent}`, open("agents", loads), { id: "amounts-agents" }),
  );
}

/** @param {LongList} list @param {Side} side @param {Column[]} columns */
function amountsDialog(list, side, columns) {
  const reading = ruled.present;
  const numbers = side === "items" ? reading.itemNumbers : reading.agentNumbers;
  const found = reading[side].filter(list.matches);
  /** @param {string} owner @param {Column} column */
  const cell = (owner, [rule, label, least]) => {
    const typed = work.edits.find((edit) => edit.set === rule && (edit.item ?? edit.agent) === owner)?.value;
    const value = typed ?? reading[rule][sure(numbers.get(owner))];
    return h(
      "td",
      numberInput(value, (amount) => setAmount(rule, owner, amount), { least, "aria-label": `${label}, ${owner}` }),
    );
  };
  /** @param {string} owner */
  const row = (owner) =>
    h(
      "tr",
      { key: owner },
      h("th", { scope: "row" }, name(owner)),
      columns.map((column) => cell(owner, column)),
    );
  const one = side === "items" ? words().item : words().agent;
  const head = h(
    "tr",
    h("th", { scope: "col" }, capital(one)),
    columns.map(([, label]) => h("th", { scope: "col" }, label)),
  );
  return dialog(`Numbers for each ${one}`, [
    side === "agents" && h("p.note", "Someone with two shares is due twice as much as someone with one."),
    list.search("Find a name"),
    h("div.pane", h("table.rows.amounts", h("thead", head), h("tbody", list.page(found).map(row))), list.more(found)),
    ruled.refusal && h("p.fault", { role: "alert" }, ruled.refusal.message),
    h("p.actions", button("Done", closeDialog, { kind: "primary", id: "done" })),
  ]);
}

export function lists() {
  const { agent, item } = words();
  const usual = [
    {
      flag: "items",
      title: controlLabels().items,
      about: `A row for each ${item}, with any columns: capacity, minimum, supervisor, time slot.`,
    },
    {
      flag: "agents",
      title: controlLabels().agents,
      about: `A row for each ${agent}, with any columns: load, team, seniority. It adds those who did not answer.`,
    },
  ];
  return [
    h("p.intro", "Optional. If the numbers are in a spreadsheet already, drop it here."),
    h("div.pair", [...usual, ...(SYSTEM_FILES[source.present.system] ?? [])].map(listBox)),
  ];
}

/** The lists that the work has, so that one which does not fit the preferences can be replaced. */
export const listsInUse = () =>
  h(
    "div.pair",
    Object.keys(work.sideFiles).map((flag) => listBox({ flag, title: labelOfFlag(flag) ?? flag, about: "" })),
  );

/** @param {typeof CONFLICTS} list */
export function listBox({ flag, title, about }) {
  const file = work.sideFiles[flag];
  /** @param {File} content */
  const open = (content) => openSideFile(flag, content);
  const picker = filePicker(`list-${flag}`, [file ? "Replace" : "Choose a file", h("span.unseen", `: ${title}`)], open);
  const remove = file && button("Remove", () => closeSideFile(flag), { "aria-label": `Remove ${file.name}` });
  const hasSheets = file && /\.(xls\w?|ods)$/i.test(file.name) && (flag === "items" || flag === "agents");
  const sheet = hasSheets && button("Pick the sheet", () => pickSheet(flag), { id: `sheet-${flag}` });
  return h(
    "div.drop",
    { key: flag, class: file && "filled", ...takesFiles(([dropped]) => open(dropped)) },
    h("h3", title),
    file ? [h("p", name(file.name)), isRead() && [columnUses(flag), warnings(ruled.value?.warnings ?? [], file)]] : h("p.note", about),
    h("p.actions", picker, sheet, remove),
  );
}

/** The lists' columns that give a number for each. @param {string} rule */
export const listedColumns = (rule) =>
  (ruled.value ?? source.present).attributes.filter(
    ({ use, column }) =>
      use === rule ||
      (rule === "copies" && work.columnRules.some((own) => own.kind === "capacity" && own.column === column)),
  );

/** @param {string} side */
function columnUses(side) {
  const columns = (ruled.value ?? source.present).attributes.filter((attribute) => attribute.side === side);
  const rules = generalRules();
  const typed = { copies: rules.copies, minItems: rules["min-items"], maxItems: rules["max-items"] };
  const overruled = Object.entries(typed).flatMap(([rule, value]) => (value == null ? [] : listedColumns(rule)));
  /** @param {Attribute} column */
  const isUsed = (column) => column.isUsed || (side === "items" && totalledColumns().includes(column.column));
  /** @param {string} lead @param {(column: Attribute) => boolean} test */
  const sentence = (lead, test) => {
    const names = columns.filter(test).map(({ column }) => `“${column}”`);
    return names.length > 0 && `${lead}: ${listed(names, 8)}. `;
  };
  return h(
    "p.note",
    sentence("In use", (column) => isUsed(column) && !overruled.includes(column)),
    sentence("Overruled by the number under “How many”", (column) => overruled.includes(column)),
    sentence("Not used until a limit or a goal uses it", (column) => !isUsed(column)),
  );
}
