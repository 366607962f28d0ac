// Everything that can be done to one holding, by keyboard or by touch. The likeliest choices come first.

import { ask } from "./api.js";
import { button, dialog, itemName, LongList, name, segments } from "./controls.js";
import { h } from "./dom.js";
import { bundleOf, ruled, ruledSource } from "./known.js";
import { canHold, canSwap, changeTo, giveTo, isGone, isPinned, setForbidden, swap, togglePin } from "./moves.js";
import { closeDialog, focusNext, guarded, openDialog, redraw } from "./screen.js";
import { agentsByName, freeCopies, holders } from "./standing.js";
import { sure } from "./sure.js";
import { countedItems, named, number, words } from "./words.js";
import { work } from "./work.js";

/**
 * @typedef {{names: string[], note: string, place: Place, order: number, moved: Holding, action: Action}} Offer
 * @typedef {{key: string, label: string, choices(holding: Holding, wishes: Wishes): Offer[]}} Tab
 */

const CHOICES_A_PAGE = 25;

/** @param {Holding} holding */
export function holdingId({ agent, item }) {
  return `holding-${ruled.present.agentNumbers.get(agent) ?? "none"}-${ruled.present.itemNumbers.get(item) ?? "none"}`;
}

/** @param {Holding} holding */
export async function openMoveDialog(holding) {
  const { agent, item } = holding;
  const wishes = await ask("wishes", { ...ruledSource(), agent, item });
  const isPresent = agent !== null && !isGone(agent);
  const tabs = [
    isPresent && { key: "change", label: `Other ${words().item}`, choices: otherItems },
    item !== null && { key: "give", label: `Other ${words().agent}`, choices: otherAgents },
    isPresent && item !== null && { key: "swap", label: "Swap", choices: swaps },
  ].filter((tab) => tab !== false);
  const hasOneEach = ruled.present.maxItems.every((most) => most === 1);
  const state = {
    tab: hasOneEach || work.view === "items" ? tabs[0] : (tabs.find(({ key }) => key === "give") ?? tabs[0]),
  };
  const list = new LongList("move-search", CHOICES_A_PAGE);
  openDialog(() => moveDialog(holding, wishes, tabs, state, list));
}

/**
 * Closes the dialog, acts, and leaves the focus on what was moved if that is on show.
 * @param {Action} action @param {Holding} [moved]
 */
function finishing(action, moved) {
  return () => {
    closeDialog();
    const neighbour = document.activeElement?.closest("article, .tray")?.querySelector(".card-tools button");
    focusNext(moved && holdingId(moved), neighbour?.id, "board-search");
    return action();
  };
}

/**
 * @param {Holding} holding @param {Wishes} wishes @param {Tab[]} tabs
 * @param {{tab: Tab, choices?: Offer[] | null}} state @param {LongList} list
 */
function moveDialog(holding, wishes, tabs, state, list) {
  const { agent, item } = holding;
  const { matches } = list;
  state.choices ??= state.tab.choices(holding, wishes).sort((one, other) => one.order - other.order);
  const found = state.choices.filter(({ names }) => names.some(matches));
  /** @param {string} key */
  const setTab = (key) => {
    Object.assign(state, { tab: tabs.find((tab) => tab.key === key), choices: null });
    redraw();
  };
  /** @param {Offer} offer @param {number} index */
  const entry = ({ names, note, place, action, moved }, index) =>
    h(
      "li",
      h(
        "button.chip",
        { type: "button", id: `choice-${index}`, onclick: guarded(finishing(action, moved)) },
        h("span.item", state.tab.key === "give" ? name(names[0]) : itemName(names[0]), " ", h("span.note", name(note))),
        badge(place),
      ),
    );
  const heading =
    agent === null
      ? ["Who gets ", itemName(item), "?"]
      : item === null
        ? ["What does ", name(agent), " get?"]
        : [name(agent), " has ", itemName(item)];
  return dialog(heading, [
    agent !== null && item !== null && ruleButtons({ agent, item }, wishes),
    h(
      "div.toolbar",
      tabs.length > 1 &&
        segments(
          "move",
          "The kind of move",
          tabs.map(({ key, label }) => [key, label]),
          state.tab.key,
          setTab,
        ),
      list.search("Find a name"),
    ),
    h("p.note", explanation(holding, state.tab.key)),
    h("div.pane", h("ul.chips.choices", list.page(found).map(entry)), list.more(found)),
  ]);
}

/** @param {Holding} holding @param {string} tab */
function explanation({ agent, item }, tab) {
  if (tab === "change") return [name(agent), item === null ? " gets:" : " gets this instead:"];
  if (tab === "give") return [itemName(item), " goes to:"];
  return [name(agent), " swaps with:"];
}

/** @param {Held} holding @param {Wishes} wishes */
function ruleButtons(holding, wishes) {
  const { agent, item } = holding;
  const { isForbidden } = itemPlace(wishes, item);
  const takeAway = button(
    "Remove",
    finishing(() => giveTo(holding, null)),
    { id: "take-away" },
  );
  if (isGone(agent)) return h("p.actions", takeAway);
  return h(
    "p.actions",
    !isForbidden &&
      button(
        isPinned(agent, item) ? "Unpin" : "Pin",
        finishing(() => togglePin(holding), holding),
        { id: "pin", title: "A search or a repair must leave a pinned pair alone" },
      ),
    (!isForbidden || wishes.isForbiddenByName) &&
      button(
        isForbidden ? "Allow" : "Forbid",
        finishing(() => setForbidden(holding, !isForbidden), holding),
        { id: "forbid", title: "No search or repair may make a forbidden pair" },
      ),
    takeAway,
  );
}

/** @param {Place} place */
const badge = ({ words: said, tone }) => h("span.place", { class: `tone-${tone}` }, said);

/** @param {Wishes} wishes @param {number} order */
const place = (wishes, order) => ({ ...wishes.places[order], order });

/** @param {Wishes} wishes @param {string | null} item */
const itemPlace = (wishes, item) => place(wishes, wishes.ofAgent[sure(ruled.present.itemNumbers.get(item))]);

/** @param {Wishes} wishes @param {string | null} agent */
const agentPlace = (wishes, agent) => place(wishes, wishes.ofItem[sure(ruled.present.agentNumbers.get(agent))]);

/** @param {Holding} holding @param {Wishes} wishes @returns {Offer[]} */
function otherItems(holding, wishes) {
  /** @param {string} item */
  const choice = (item) => {
    const [free, wish] = [freeCopies(item), itemPlace(wishes, item)];
    const moved = { agent: holding.agent, item };
    const note = free > 0 ? `${number(free)} free` : "none free";
    return { names: [item], note, place: wish, order: wish.order, moved, action: () => changeTo(holding, item) };
  };
  return ruled.present.items.filter((item) => canHold({ agent: holding.agent, item })).map(choice);
}

/** @param {Holding} holding @param {Wishes} wishes @returns {Offer[]} */
function otherAgents(holding, wishes) {
  const { item } = holding;
  /** @param {string} agent */
  const choice = (agent) => {
    const [bundle, wish] = [bundleOf(agent), agentPlace(wishes, agent)];
    const note = `has ${bundle.length > 1 ? countedItems(bundle.length) : bundle.length === 1 ? named(bundle[0]) : "nothing"}`;
    return {
      names: [agent],
      note,
      place: wish,
      order: wish.order,
      moved: { agent, item },
      action: () => giveTo(holding, agent),
    };
  };
  return agentsByName()
    .filter((agent) => canHold({ agent, item }))
    .map(choice);
}

/**
 * Those swaps come first that suit both sides best.
 * @param {Holding} holding @param {Wishes} wishes @returns {Offer[]}
 */
function swaps(holding, wishes) {
  /** @param {Held} other */
  const choice = (other) => {
    const [own, theirs] = [itemPlace(wishes, other.item), agentPlace(wishes, other.agent)];
    const moved = { agent: holding.agent, item: other.item };
    const note = `of ${other.agent}, for whom ${named(holding.item)} is “${theirs.words}”`;
    return {
      names: [other.item, other.agent],
      note,
      place: own,
      order: own.order + theirs.order,
      moved,
      action: () => swap(holding, other),
    };
  };
  const held = [...holders()].flatMap(([item, agents]) => agents.map((agent) => ({ agent, item })));
  return held.filter((other) => canSwap(holding, other)).map(choice);
}
