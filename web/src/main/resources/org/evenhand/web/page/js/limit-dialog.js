// The dialog that states a limit or changes one, from a list's column or on names picked one by one.
import { button, checkbox, dialog, field, LongList, name, numberInput, select } from "./controls.js";
import { h } from "./dom.js";
import { source } from "./known.js";
import { columnKinds, namedKinds, namedLimit, sayColumnRule, statementOf } from "./limit-kinds.js";
import { Refusal } from "./refusal.js";
import { closeDialog, openDialog, redraw } from "./screen.js";
import { listed, words } from "./words.js";
import { change, work } from "./work.js";

/**
 * The limit as far as it is stated. `from` is the column that gives its amount, if one does.
 * @typedef {{kind: string, column?: string, value: string, from: string, amount: number, names: string[],
 *   list: LongList, edited?: object}} Draft
 */

const NAMES_A_PAGE = 30;

/**
 * Adds a rule in place of one of its kind on the same column and value, and of the one that is being edited.
 * @param {ColumnRule & {side: Side}} rule @param {object} [edited]
 */
export function addColumnRule(rule, edited) {
  const sentence = sayColumnRule(rule);
  /** @param {ColumnRule} other */
  const isReplaced = (other) =>
    other === edited || (other.kind === rule.kind && other.column === rule.column && other.value === rule.value);
  const { copies, ...otherRules } = work.rules;
  change(sentence, {
    columnRules: [...work.columnRules.filter((other) => !isReplaced(other)), { ...rule, words: sentence }],
    edits: work.edits.filter((other) => other !== edited),
    rules: rule.kind === "capacity" ? otherRules : work.rules,
  });
}

/** @param {NamedKind} kind @param {Draft} draft */
function addNamedLimit(kind, { names, amount, edited }) {
  const opposite = { "named-together": "named-apart", "named-apart": "named-together" }[kind.kind];
  const edits = work.edits.filter((other) => {
    const stated = other === edited ? null : statementOf(other);
    const shared = stated?.names.filter((each) => names.includes(each)) ?? [];
    if (shared.length > 1 && stated?.kind.kind === opposite)
      throw new Refusal(`${listed(shared)} cannot be both together and apart. Edit or remove “${other.words}” first.`);
    const isSame = stated?.kind.kind === kind.kind && shared.length === Math.max(names.length, stated.names.length);
    return other !== edited && !isSame;
  });
  const limit = namedLimit(kind, names, amount, edits);
  change(limit.words, { edits: [...edits, limit], columnRules: work.columnRules.filter((other) => other !== edited) });
}

/** @param {{side: Side, isNumeric?: boolean}} kind */
const columnsFor = ({ side, isNumeric }) =>
  source.present.attributes.filter((attribute) => attribute.side === side && (attribute.isNumeric || !isNumeric));

/**
 * Opens the dialog, perhaps with a suggestion's choices made, or with those of a limit that is `edited`.
 * @param {Partial<Draft>} chosen
 */
export function openLimitDialog(chosen = {}) {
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
  const draft = { ...fresh(kinds[0].kind), ...chosen };
  /** @param {Partial<Draft>} fields */
  const update = (fields) => {
    Object.assign(draft, fields);
    redraw();
  };
  openDialog(() => {
    const kind = kinds.find((each) => each.kind === draft.kind) ?? kinds[0];
    const { controls, sentence, add } = "limit" in kind ? byName(kind, draft, update) : byColumn(kind, draft, update);
    const finish = () => {
      closeDialog();
      add();
    };
    const titles = kinds.map((each) => [each.kind, "limit" in each ? each.title : `From a list: ${each.title}`]);
    return dialog(draft.edited ? "Edit the limit" : "Add a limit", [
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
      h(
        "p.actions",
        button(draft.edited ? "Keep this limit" : "Add this limit", finish, {
          kind: "primary",
          id: "add",
          isOff: !sentence,
        }),
      ),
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
  return { controls, sentence: kind.say(rule), add: () => addColumnRule(rule, draft.edited) };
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
  return { controls, sentence, add: () => addNamedLimit(kind, draft) };
}
