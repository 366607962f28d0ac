// The builder that makes or edits a sentence: its parts as controls, its text, and what it touches.

import { ask } from "./api.js";
import { button, checkbox, dialog, field, numberInput, select } from "./controls.js";
import { h } from "./dom.js";
import { known, plainSource, ruled, ruledSource } from "./known.js";
import { Refusal } from "./refusal.js";
import { closeDialog, focusNext, guarded, openDialog, redraw } from "./screen.js";
import { noParts, quoted, sentenceOf, unquoted } from "./sentence.js";
import { countedAgents, countedItems, worded, words } from "./words.js";
import { change, work } from "./work.js";

/** The milliseconds without a key after which typed text is checked. */
const PAUSE = 400;
const SIGNS = ["=", "!=", "<", "<=", ">", ">="];

/** @param {string} column @returns {SentenceTest[]} */
const twoOf = (column) => [{ column, sign: "=", values: ["", ""] }];

/** Common wishes, to start from. @returns {[string, string, Partial<SentenceParts>][]} */
function wishes() {
  const { agents, item, items } = words();
  return [
    ["together", `Keep some ${agents} together`, { groups: ["item"], amount: "all", orNone: true, tests: twoOf("agent") }],
    ["apart", `Keep some ${agents} apart`, { groups: ["item"], tests: twoOf("agent") }],
    ["present", `Each ${item} needs some of these ${agents}`, { groups: ["item"], amount: "at least", tests: twoOf("agent") }],
    ["group", `Nobody gets too many of some ${items}`, { groups: ["agent"], tests: twoOf("item") }],
    ["joint", `Some ${items} share a capacity`, { tests: twoOf("item") }],
    ["moment", `Nobody gets two ${items} at once`, { groups: ["agent", "moment"] }],
    ["run", `Nobody gets two ${items} in a row`, { groups: ["agent", "2 in a row"] }],
    ["top", "Everyone gets one of their top two", { groups: ["agent"], amount: "at least", tests: [{ column: "rank", sign: "<=", values: ["2"] }] }],
  ];
}

/** One sentence in the making. */
class Builder {
  parts = { ...noParts(), groups: ["agent"] };
  text = "";
  typing = Promise.resolve();
  /** What the server said of the text: what it touches and any warnings, or why it cannot be used. */
  said = { text: "", isSound: false, lines: [""] };

  /** @param {ColumnChoice[]} columns @param {Fields} rest the work without the limit that is being edited */
  constructor(columns, rest) {
    this.columns = columns;
    this.rest = rest;
  }

  /** Checks typed text, after a pause if the typing may go on. @param {string} text @param {number} pause */
  type(text, pause) {
    this.text = text;
    const later = new Promise((resolve) => setTimeout(resolve, pause));
    this.typing = later.then(() => (text === this.text && text !== this.said.text ? this.check(text, true) : undefined));
    return this.typing;
  }

  /** A click may be what ends the typing, and the parts must first follow what was typed. @param {Partial<SentenceParts>} parts */
  async set(parts) {
    await this.typing;
    Object.assign(this.parts, parts);
    return this.check(sentenceOf(this.parts), false);
  }

  /** @param {string} text @param {boolean} isTyped whether the controls must follow the text */
  async check(text, isTyped) {
    this.text = text;
known.trials++;
redraw();
    const said = { text, isSound: false, lines: ["Fill in a value for each test."] };
    try {
      if (isTyped || this.parts.tests.every(({ values }) => values.some(Boolean))) {
        const { sentences, warnings } = await ask("read", ruledSource([], this.with(text)));
        const own = sentences.findLast((each) => each.sentence === text.trim());
        if (own && isTyped && text === this.text) this.parts = own.parts;
        const told = new Set(ruled.value?.warnings.map((warning) => warning.text));
        const news = warnings.map((parts) => worded(parts)).filter((warning) => !told.has(warning));
        const reach = `This touches ${countedAgents(own?.agents ?? 0)} and ${countedItems(own?.items ?? 0)}.`;
        Object.assign(said, { isSound: true, lines: [reach, ...news] });
      }
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      said.lines = [failure.message];
} finally {
known.trials--;
}
    if (text === this.text) this.said = said;
    redraw();
  }

  /** @param {string} text @returns {Fields} */
  with(text) {
    const others = (this.rest.sentences ?? work.sentences).filter((other) => other !== text.trim());
    return { ...this.rest, sentences: [...others, text.trim()] };
  }

  /** A click may be what ends the typing, so the text may not have been checked yet. */
  async add() {
    await this.type(this.text, 0);
    if (!this.said.isSound) return;
    closeDialog();
    change(this.text.trim(), this.with(this.text));
  }

  /** @param {(column: ColumnChoice) => boolean} test @returns {Choice[]} */
  choices(test) {
    return this.columns.filter(test).map(({ term, column, side }) => [term, term === quoted(column) ? column : `${column} (of the ${side === "pairs" ? side : words()[side]})`]);
  }

  /** @param {string} group */
  isOfAgents(group) {
    return this.columns.some(({ term, side }) => side === "agents" && term.toLowerCase() === group.toLowerCase());
  }
}

/** A list that also has the value, should that have been typed in other words. @type {typeof select} */
const selectAny = (choices, value, onValue, properties) =>
  select(choices.some(([key]) => key === value) ? choices : [...choices, [String(value), String(value)]], value, guarded(onValue), properties);

/** @param {string} id @param {string} label @param {string} value @param {string[]} offered @param {(value: string) => unknown} onValue */
function textInput(id, label, value, offered, onValue) {
  const onchange = guarded((/** @type {Edited} */ { target }) => onValue(target.value.trim()));
  return [
    h("input", { type: "text", id, list: `${id}-list`, "aria-label": label, autocomplete: "off", value, onchange }),
    h("datalist", { id: `${id}-list` }, offered.map((each) => h("option", { key: each, value: each }))),
  ];
}

/** Opens the builder, perhaps on a sentence. `rest` is the work without the limit that it is to replace. @param {string} text @param {Fields} [rest] */
export async function openLimitDialog(text = "", rest) {
  known.trials++;
redraw();
const { columns } = await ask("columns", plainSource()).finally(() => known.trials--);
const builder = new Builder(columns, rest ?? {});
  await (text ? builder.check(text, true) : builder.set({}));
  /** @param {string} key */
  const startFrom = (key) => builder.set({ ...noParts(), ...wishes().find(([each]) => each === key)?.[2] });
  openDialog(() =>
    dialog(rest ? "Edit the limit" : "Add a limit", [
      field("Start from a common wish", selectAny([["", "Choose one, or build your own below"], ...wishes().map(([key, title]) => [key, title])], "", startFrom, { id: "limit-kind" })),
      h("div.fields", groups(builder), amount(builder)),
      checkbox("Or else none at all", builder.parts.orNone, guarded((orNone) => builder.set({ orNone })), { id: "limit-or-none" }),
      builder.parts.tests.map((each, index) => test(builder, each, index)),
      h("p.actions", button("Count only some", () => addTest(builder), { id: "limit-test" })),
      field("The sentence, which you may also type", h("input", {
          type: "text",
          id: "limit-text",
          value: builder.text,
          oninput: guarded((/** @type {Edited} */ { target }) => builder.type(target.value, PAUSE)),
          onchange: guarded((/** @type {Edited} */ { target }) => builder.type(target.value, 0)),
        })),
      h("div.reach", { role: "status", class: builder.said.isSound ? "" : "fault", "aria-busy": builder.said.text !== builder.text }, builder.said.lines.map((line) => h("p", line))),
      h("p.actions", button(rest ? "Keep this limit" : "Add this limit", () => builder.add(), { kind: "primary", id: "add" })),
    ]),
  );
}

/** @param {Builder} builder */
function groups(builder) {
  const { agent, agents, item, items } = words();
  const ofAgents = builder.parts.groups.find((group) => builder.isOfAgents(group)) ?? "";
  const ofItems = builder.parts.groups.find((group) => group !== ofAgents) ?? "";
  const [, length = "2", kind = ofItems] = /^([\d.]+) (.*)$/.exec(ofItems) ?? [];
  /** @param {string} one @param {string} other */
  const set = (one, other) => builder.set({ groups: [one, other].filter(Boolean) });
  /** @param {Side} side */
  const byValue = (side) => builder.choices((column) => column.side === side && !column.isName).map(([term, label]) => [term, `Each ${label}`]);
  const spans = [
    ["hours", "Any stretch of some hours"],
    ["days", "Any stretch of some days"],
    ["in a row", `Some ${items} in a row`],
    ...builder.choices(({ side, isName, isNumeric }) => side === "items" && !isName && !isNumeric).map(([term, label]) => [`${term} in a row`, `Some of “${label}” in a row`]),
  ];
  const kinds = [["", `All ${items} together`], ["item", `Each ${item}`], ["open item", `Each ${item} that runs`], ...byValue("items"), ["moment", "Each moment"], ...spans];
  /** @param {string} chosen */
  const choose = (chosen) => set(ofAgents, spans.some(([key]) => key === chosen) ? `${length} ${chosen}` : chosen);
  return [
    field("Count for", selectAny([["", `All ${agents} together`], ["agent", `Each ${agent}`], ...byValue("agents")], ofAgents, (chosen) => set(chosen, ofItems), { id: "limit-agents" })),
    field("And for", selectAny(kinds, kind, choose, { id: "limit-items" })),
    kind !== ofItems && field("How long", numberInput(length, guarded((value) => set(ofAgents, `${value ?? 1} ${kind}`)), { id: "limit-length", least: 1 })),
  ];
}

/** @param {Builder} builder */
function amount(builder) {
  const { parts } = builder;
  const numbers = builder.choices(({ side, isNumeric }) => isNumeric && side !== "pairs");
  const kinds = [["at most", "At most"], ["at least", "At least"], ["exactly", "Exactly"], ["range", "From … to …"], ["none", "None"], ["all", "All"]];
  /** @param {"least" | "most"} end @param {string} label */
  const bound = (end, label) =>
    field(label, textInput(`limit-${end}`, label, unquoted(parts[end]), numbers.map(([term]) => unquoted(term)), (value) => builder.set({ [end]: termOf(builder, value) })));
  return [
    field("What is counted", selectAny([["", "How many are held"], ...numbers.map(([term, label]) => [term, `The total of ${label}`])], parts.total, (total) => builder.set({ total }), { id: "limit-total" })),
    field("It must be", selectAny(kinds, parts.amount, (kind) => builder.set({ amount: /** @type {SentenceParts["amount"]} */ (kind) }), { id: "limit-amount" })),
    ["at least", "exactly", "range"].includes(parts.amount) && bound("least", parts.amount === "range" ? "From" : "A number or a column"),
    ["at most", "range"].includes(parts.amount) && bound("most", parts.amount === "range" ? "To" : "A number or a column"),
  ];
}

/** @param {Builder} builder @param {string} typed */
const termOf = (builder, typed) => (typed === "" || builder.columns.some(({ term, prefixed }) => typed === term || typed === prefixed) ? typed : quoted(typed));

/** @param {Builder} builder */
function addTest(builder) {
  focusNext(`limit-column-${builder.parts.tests.length}`);
  return builder.set({ tests: [...builder.parts.tests, { column: builder.columns[0].term, sign: "=", values: [""] }] });
}

/** @param {Builder} builder @param {SentenceTest} own @param {number} index */
function test(builder, own, index) {
  /** @param {Partial<SentenceTest>} fields */
  const set = (fields) => builder.set({ tests: builder.parts.tests.with(index, { ...builder.parts.tests[index], ...fields }) });
  const column = builder.columns.find(({ term, prefixed }) => [term, prefixed].some((each) => each.toLowerCase() === own.column.toLowerCase()));
  const others = builder.columns.filter(({ side }) => column && column.side !== "pairs" && side !== "pairs" && side !== column.side);
  const offered = [...new Set([...(column?.values ?? []), ...others.map(({ prefixed }) => prefixed)])];
  /** @param {string} value @param {number} at */
  const input = (value, at) => [
    at > 0 && h("span", "or"),
    textInput(`limit-value-${index}-${at}`, "Its value", unquoted(value), offered, (typed) => set({ values: builder.parts.tests[index].values.with(at, termOf(builder, typed)) })),
  ];
  const another = () => {
    focusNext(`limit-value-${index}-${own.values.length}`);
    return set({ values: [...builder.parts.tests[index].values, ""] });
  };
  const remove = () => {
    focusNext("limit-test");
    return builder.set({ tests: builder.parts.tests.toSpliced(index, 1) });
  };
  return h(
    "p.actions.test",
    h("span", index === 0 ? "Where" : "and"),
    selectAny(builder.choices(() => true), own.column, (chosen) => set({ column: chosen, values: [""] }), { id: `limit-column-${index}`, "aria-label": "The column" }),
    selectAny(SIGNS.map((sign) => [sign, sign]), own.sign, (sign) => set({ sign }), { id: `limit-sign-${index}`, "aria-label": "How it compares" }),
    own.values.map(input),
    own.sign.endsWith("=") && !/[<>]/.test(own.sign) && button("Or another", another, { kind: "quiet", id: `limit-or-${index}` }),
    button("Remove", remove, { kind: "quiet", "aria-label": `Remove the test on ${own.column}` }),
  );
}
