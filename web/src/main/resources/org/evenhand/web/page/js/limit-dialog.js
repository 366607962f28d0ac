// The dialog that states one more limit, from a list's column or on names picked one by one.

import { button, checkbox, dialog, field, LongList, name, numberInput, select } from "./controls.js";
import { h } from "./dom.js";
import { addEdit } from "./edits.js";
import { source } from "./known.js";
import { columnKinds, namedKinds, sayColumnRule } from "./limit-kinds.js";
import { closeDialog, openDialog, redraw } from "./screen.js";
import { sure } from "./sure.js";
import { words } from "./words.js";
import { change, work } from "./work.js";

/**
 * The limit as far as it is stated. `from` is the column that gives its amount, if one does.
 * @typedef {{kind: string, column?: string, value: string, from: string, amount: number, names: string[],
 *   list: LongList}} Draft
 */

const NAMES_A_PAGE = 30;

/** @param {ColumnRule & {side: Side}} rule */
export function addColumnRule(rule) {
  const sentence = sayColumnRule(rule);
  const others = work.columnRules.filter(({ words: said }) => said !== sentence);
  change(sentence, { columnRules: [...others, { ...rule, words: sentence }] });
}

/** @param {{side: Side, isNumeric?: boolean}} kind */
const columnsFor = ({ side, isNumeric }) =>
  source.present.attributes.filter((attribute) => attribute.side === side && (attribute.isNumeric || !isNumeric));

/**
 * Opens the dialog, perhaps with a suggestion's kind and column chosen.
 * @param {Partial<ColumnRule>} suggestion
 */
export function openLimitDialog(suggestion = {}) {
  const kinds = [...columnKinds().filter((kind) => columnsFor(kind).length > 0), ...namedKinds()];
  /** @param {string} kind @returns {Draft} */
  const fresh = (kind) => ({
    kind,
    column: "",
    value: "",
    from: "",
    amount: 1,
    names: [],
    list: new LongList("limit-search", NAMES_A_PAGE),
  });
  const draft = {
    ...fresh(suggestion.kind ?? kinds[0].kind),
    column: suggestion.column,
    value: suggestion.value ?? "",
  };
  /** @param {Partial<Draft>} fields */
  const update = (fields) => {
    Object.assign(draft, fields);
    redraw();
  };
  openDialog(() => {
    const kind = sure(kinds.find((each) => each.kind === draft.kind));
    const { controls, sentence, add } = "limit" in kind ? byName(kind, draft, update) : byColumn(kind, draft, update);
    const finish = () => {
      closeDialog();
      add();
    };
    const titles = kinds.map((each) => [each.kind, "limit" in each ? each.title : `From a list: ${each.title}`]);
    return dialog("Add a limit", [
      field(
        "The kind of limit",
        select(titles, draft.kind, (key) => update(fresh(key)), { id: "limit-kind" }),
      ),
      controls,
      h(
        "p.balance",
        { role: "status" },
        sentence ? `${sentence}.` : "fewest" in kind && `Pick at least ${kind.fewest}.`,
      ),
      h("p.actions", button("Add this limit", finish, { kind: "primary", id: "add", isOff: !sentence })),
    ]);
  });
}

/** @param {Draft} draft @param {(fields: Partial<Draft>) => void} update */
const amountField = (draft, update) =>
  field(
    "How many",
    numberInput(draft.amount, (amount) => update({ amount: amount ?? 1 }), { id: "limit-amount" }),
  );

/** @param {ColumnKind} kind @param {Draft} draft @param {(fields: Partial<Draft>) => void} update */
function byColumn(kind, draft, update) {
  const columns = columnsFor(kind);
  const { column, values } = columns.find((attribute) => attribute.column === draft.column) ?? columns[0];
  const sources = columnsFor({ side: kind.side, isNumeric: true }).filter((other) => other.column !== column);
  const amount = kind.amount ? draft.from || String(draft.amount) : "";
  const rule = { kind: kind.kind, side: kind.side, column, value: kind.hasValue ? draft.value : "", amount };
  /** @param {string} label @param {string} key @param {Choice[]} choices @param {string} chosen */
  const choice = (label, key, choices, chosen) =>
    field(
      label,
      select(choices, chosen, (value) => update({ ...(key === "column" && { value: "", from: "" }), [key]: value }), {
        id: `limit-${key}`,
      }),
    );
  const controls = h(
    "div.fields",
    choice(
      "The column",
      "column",
      columns.map((each) => [each.column, each.column]),
      column,
    ),
    kind.hasValue &&
      choice("Its value", "value", [["", "Each value"], ...values.map((value) => [value, value])], draft.value),
    kind.amount === "either" &&
      choice(
        "The capacity is",
        "from",
        [["", "The same for all"], ...sources.map((each) => [each.column, `In “${each.column}”`])],
        draft.from,
      ),
    kind.amount && !draft.from && amountField(draft, update),
  );
  return { controls, sentence: kind.say(rule), add: () => addColumnRule(rule) };
}

/** @param {NamedKind} kind @param {Draft} draft @param {(fields: Partial<Draft>) => void} update */
function byName(kind, draft, update) {
  const { list, names, amount } = draft;
  const found = source.present[kind.side].filter(list.matches);
  /** @type {(each: string) => (on: boolean) => void} */
  const toggle = (each) => (on) => update({ names: on ? [...names, each] : names.filter((other) => other !== each) });
  /** @param {string} each */
  const entry = (each) => h("li", { key: each }, checkbox(name(each), names.includes(each), toggle(each)));
  const controls = [
    kind.amount && h("div.fields", amountField(draft, update)),
    list.search(`Find ${words()[kind.side]}`),
    h("div.pane", h("ul.names", list.page(found).map(entry)), list.more(found)),
  ];
  const sentence = names.length >= kind.fewest ? kind.say(names, amount) : "";
  return {
    controls,
    sentence,
    add: () => addEdit({ set: "limit", name: unusedName(sentence), words: sentence, ...kind.limit(names, amount) }),
  };
}

/**
 * Two limits on long lists of names can have one sentence.
 * @param {string} sentence
 */
function unusedName(sentence) {
  let candidate = sentence;
  for (let count = 2; work.edits.some((edit) => edit.name === candidate); count++) candidate = `${sentence} (${count})`;
  return candidate;
}
