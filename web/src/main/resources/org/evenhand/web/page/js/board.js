// The allocation as cards, by agent or by item.

import { button, checkbox, itemName, LongList, name, segments } from "./controls.js";
import { h, unlessSame } from "./dom.js";
import { draggable, ontoAgent, ontoHolding, ontoItem } from "./dragging.js";
import { bundleOf, review, ruled } from "./known.js";
import { holdingId, openMoveDialog } from "./move-dialog.js";
import { isGone, isPinned, toggleGone } from "./moves.js";
import { guarded, redraw } from "./screen.js";
import { agentsByName, copiesOf, freeCopies, holdersOf, placeOf, presentHolders, problems } from "./standing.js";
import { number, words } from "./words.js";
import { set, work } from "./work.js";

const CARDS_A_PAGE = 48;
const CHIPS_A_PAGE = 12;

const cards = new LongList("board-search", CARDS_A_PAGE);
/** @type {Map<string, number>} */
const chipsShown = new Map();
let onlyProblems = false;

/**
 * Shows the cards that hold a name.
 * @param {string} view @param {string} typed
 */
export function find(view, typed) {
  cards.typed = typed;
  set({ view });
}

/** One project's filters say nothing of the next. */
export function resetBoard() {
  cards.typed = "";
  onlyProblems = false;
  chipsShown.clear();
}

export function board() {
  const isByAgent = work.view === "agents";
  const { byAgent, byItem } = problems();
  const contents = isByAgent ? bundleOf : holdersOf;
  /** @type {(owner: string) => boolean} */
  const isTroubled = isByAgent
    ? (agent) => byAgent.has(agent) || bundleOf(agent).some((item) => byItem.has(item))
    : (item) => byItem.has(item) || contents(item).some((agent) => byAgent.has(agent));
  const { matches } = cards;
  const candidates = (isByAgent ? agentsByName() : ruled.present.items).filter(
    (owner) => !onlyProblems || isTroubled(owner),
  );
  const found = [
    ...candidates.filter(matches),
    ...candidates.filter((owner) => !matches(owner) && contents(owner).some(matches)),
  ];
  /** @param {boolean} on */
  const setOnlyProblems = (on) => {
    onlyProblems = on;
    redraw();
  };
  return h(
    "div.board",
    h(
      "div.toolbar",
      segments(
        "view",
        "Arrange the cards",
        [
          ["agents", `By ${words().agent}`],
          ["items", `By ${words().item}`],
        ],
        work.view,
        (view) => set({ view }),
      ),
      cards.search("Find a name"),
      checkbox("Only problems", onlyProblems, setOnlyProblems, { id: "only-problems" }),
    ),
    isByAgent ? freeTray() : emptyHandedTray(),
    h(
      "div.cards",
      { key: work.view, class: found.length > CARDS_A_PAGE && "long" },
      cards.page(found).map(isByAgent ? lazyAgentCard : lazyItemCard),
    ),
    cards.more(found),
  );
}

/**
 * The first holdings of a card, with those that the search matches leading.
 * @param {string} key @param {Holding[]} holdings @param {keyof Holding} label
 */
function chips(key, holdings, label) {
  const { matches } = cards;
  /** @param {Holding} holding */
  const isSought = (holding) => cards.typed !== "" && matches(holding[label] ?? "");
  const shown = chipsShown.get(key) ?? CHIPS_A_PAGE;
  const ordered = [...holdings.filter(isSought), ...holdings.filter((holding) => !isSought(holding))];
  const rest = holdings.length - shown;
  const more = rest > 0 && button(`${number(rest)} more`, () => chipsShown.set(key, 4 * shown), { kind: "quiet" });
  return [
    h(
      "ul.chips",
      ordered.slice(0, shown).map((holding) => chip(holding, label, isSought(holding))),
    ),
    more,
  ];
}

/** @param {Holding} holding @param {keyof Holding} label @param {boolean} isSought */
function chip(holding, label, isSought) {
  const { agent, item } = holding;
  const isHeld = agent !== null && item !== null;
  const isLeft = agent !== null && isGone(agent);
  const place = isHeld && !isLeft && placeOf(agent, item);
  const isEnvious = label === "agent" && problems().byAgent.has(agent);
  const content = [
    label === "item" ? itemName(item) : name(agent),
    isHeld && isPinned(agent, item) && h("span.tag", "pinned"),
    isEnvious &&
      h(
        "span.flag",
        { title: "Has a problem" },
        h("span", { "aria-hidden": true }, "!"),
        h("span.unseen", "has a problem"),
      ),
    agent === null && item !== null && freeCopies(item) > 1 && h("span.place", `× ${number(freeCopies(item))}`),
    isLeft && label === "agent" && h("span.place", "gone"),
    place && h("span.place", { class: `tone-${place.tone}` }, place.words),
  ];
  const properties = {
    type: "button",
    id: holdingId(holding),
    "aria-haspopup": "dialog",
    title: label === "item" && titleOf(item),
    // The second half of a double click belongs to the dialog that the first half closed.
    onclick: guarded((/** @type {MouseEvent} */ { detail }) => detail < 2 && openMoveDialog(holding)),
  };
  const classes = [isSought && "hit", isLeft && "left-behind"].filter(Boolean).join(" ");
  return h(
    "li",
    { key: holding[label], class: classes, ...draggable(holding), ...(isHeld && ontoHolding(holding)) },
    // Firefox starts no drag on a button itself, only on what is in it.
    h("button.chip", properties, h("span.grip"), content),
  );
}

/** @param {string | null} item */
const titleOf = (item) => ruled.present.titles[ruled.present.itemNumbers.get(item) ?? -1];

/** @param {Held[]} holdings */
const byPlace = (holdings) =>
  holdings
    .map((holding) => ({ holding, order: placeOf(holding.agent, holding.item)?.order ?? Infinity }))
    .sort((one, other) => (one.order === other.order ? 0 : one.order - other.order))
    .map(({ holding }) => holding);

/** @param {Problem[]} found */
const complaints = (found = []) => found.slice(0, 2).map(({ sentence }) => h("p.fault", sentence));

/**
 * A move changes two or three cards, and the rest are left as they are.
 * @param {string} side @param {string} owner @param {unknown[]} facts @param {(owner: string) => Described} build
 */
function lazyCard(side, owner, facts, build) {
  const inputs = [
    ruled.value,
    work.gone,
    work.situation,
    cards.typed,
    chipsShown.get(`${side} ${owner}`),
    JSON.stringify(facts),
  ];
  return unlessSame("article", owner, inputs, () => build(owner));
}

/** @param {string} agent */
function lazyAgentCard(agent) {
  const held = bundleOf(agent).map((item) => [item, placeOf(agent, item)?.words]);
  return lazyCard("agent", agent, [held, problems().byAgent.get(agent)], agentCard);
}

/** @param {string} item */
function lazyItemCard(item) {
  const { byAgent, byItem } = problems();
  const held = holdersOf(item).map((agent) => [agent, placeOf(agent, item)?.words, byAgent.has(agent)]);
  return lazyCard("item", item, [held, byItem.get(item), review.value?.closed.includes(item)], itemCard);
}

/** @param {string} agent */
function agentCard(agent) {
  const gone = isGone(agent);
  const found = problems().byAgent.get(agent);
  const holdings = byPlace(bundleOf(agent).map((item) => ({ agent, item })));
  const vacancy = { agent, item: null };
  const toggle = button(gone ? "Is back" : "Mark as gone", () => toggleGone(agent), {
    kind: "quiet",
    id: `gone-${ruled.present.agentNumbers.get(agent)}`,
    "aria-label": gone ? `${agent} is back` : `Mark as gone: ${agent}`,
  });
  const add =
    !gone &&
    button("Add", () => openMoveDialog(vacancy), {
      kind: "quiet",
      id: holdingId(vacancy),
      "aria-label": `Add to ${agent}`,
    });
  return h(
    "article",
    { key: agent, class: gone ? "gone" : found && "troubled", ...ontoAgent(agent) },
    h("h3", name(agent), gone && h("span.tag", "gone")),
    complaints(found),
    holdings.length > 0 ? chips(`agent ${agent}`, holdings, "item") : h("p.nothing", "Nothing"),
    h("p.card-tools", add, toggle),
  );
}

/** @param {string} item */
function itemCard(item) {
  const found = problems().byItem.get(item);
  const [taken, copies] = [presentHolders(item).length, copiesOf(item)];
  const isClosed = review.value?.closed.includes(item);
  const holdings = byPlace(holdersOf(item).map((agent) => ({ agent, item })));
  const vacancy = { agent: null, item };
  const add = button("Add someone", () => openMoveDialog(vacancy), {
    kind: "quiet",
    id: holdingId(vacancy),
    "aria-label": `Add someone to ${item}`,
  });
  return h(
    "article",
    { key: item, class: found && "troubled", ...ontoItem(item) },
    h("h3", itemName(item), h("span.note", isClosed ? "closed" : `${number(taken)} of ${number(copies)}`)),
    titleOf(item) && h("p.note", name(titleOf(item))),
    h("div.fill", { "aria-hidden": true, "--share": Math.min(1, taken / Math.max(1, copies)) }),
    complaints(found),
    holdings.length > 0 ? chips(`item ${item}`, holdings, "agent") : h("p.nothing", "Nobody"),
    h("p.card-tools", add),
  );
}

/** @param {string} heading @param {Holding[]} holdings @param {keyof Holding} label @param {Properties} target */
function tray(heading, holdings, label, target) {
  const content = holdings.length > 0 ? chips(`tray ${label}`, holdings, label) : h("span.note", "None");
  return h("div.tray", { key: label, role: "group", "aria-label": heading, ...target }, h("b", heading), content);
}

function freeTray() {
  const free = ruled.present.items.filter((item) => freeCopies(item) > 0);
  return tray(
    "Not handed out",
    free.map((item) => ({ agent: null, item })),
    "item",
    ontoAgent(null),
  );
}

function emptyHandedTray() {
  const unplaced = agentsByName().filter((agent) => !isGone(agent) && bundleOf(agent).length === 0);
  return tray(
    "With nothing",
    unplaced.map((agent) => ({ agent, item: null })),
    "agent",
    ontoItem(null),
  );
}
