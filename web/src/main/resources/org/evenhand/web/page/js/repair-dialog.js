// A repair: its progress, and its moves for the user to accept or discard.
import { button, checkbox, dialog, itemName, LongList, name, notice } from "./controls.js";
import { h } from "./dom.js";
import { ruled } from "./known.js";
import { holds, isGone } from "./moves.js";
import { impossible, progress, proof, tally } from "./outcome.js";
import { Refusal } from "./refusal.js";
import { covers } from "./remedies.js";
import { focusNext } from "./screen.js";
import { abandon, accept, isSearching, startRepair } from "./search.js";
import { placeOf } from "./standing.js";
import { sure } from "./sure.js";
import { counted, words } from "./words.js";
import { set, undo, work } from "./work.js";

const MOVES_A_PAGE = 50;

const list = new LongList("repair-moves", MOVES_A_PAGE);

/** The pairs made by hand that the rules allow. Unless they are kept, the shortest repair is to take them back. */
const ownMoves = () =>
  work.byHand.filter(([agent, item]) => holds(agent, item) && !isGone(agent) && !placeOf(agent, item)?.isForbidden);

export function openRepair() {
  if (isSearching()) throw new Refusal("A search is running. Stop it first, or wait for its answer.");
  if (work.pending?.answer?.allocation)
    throw new Refusal("A search's allocation waits under Solve. Take it or drop it first.");
  return startRepair({ kept: ownMoves(), keepSizes: false, fill: ruled.present.leftovers });
}

/** Drops the repair, with the remedies that were applied for it. */
export function discardRepair() {
  const applied = work.pending?.choices?.applied ?? 0;
  abandon();
  for (let count = 0; count < applied; count++) undo();
  if (applied > 0) set({ future: [] });
}

function close() {
  discardRepair();
  focusNext("repair");
}

export function repairDialog() {
  if (work.pending?.task !== "repair") return null;
  const { answer, refusal } = work.pending;
  const choices = sure(work.pending.choices);
  /** @param {Partial<RepairChoices>} changed */
  const again = (changed) => startRepair({ ...choices, ...changed });
  const settings = options(choices, again);
  /** @param {Remedy} remedy @param {boolean} isApplied */
  const remedied = ({ repair, edit }, isApplied) =>
    again({
      ...repair,
      kept: choices.kept.filter((pair) => !(edit?.rule === "pinned" && covers(edit, pair))),
      applied: (choices.applied ?? 0) + Number(isApplied),
    });
  if (refusal) return dialog("The repair could not run", [notice("bad", refusal), settings], close);
  if (!answer) return dialog("Repairing…", [progress(), settings], close);
  if (answer.allocation)
    return dialog(
      answer.moves.length === 0 ? "Nothing has to move" : `A repair in ${counted(answer.moves.length, "move")}`,
      [proposal(answer, choices), settings, decision(answer)],
      close,
    );
  const release =
    choices.kept.length > 0 &&
    h(
      "p.actions",
      button("Let the repair change my moves too", () => again({ kept: [] }), { kind: "primary", id: "release" }),
    );
  return dialog(`${answer.lead} ${answer.headline}`, [[release, impossible(answer, remedied)], settings], close);
}

/** @param {RepairChoices} repairChoices @param {(changed: Partial<RepairChoices>) => unknown} again */
function options({ kept, keepSizes, fill, improve = false }, again) {
  const own = ownMoves();
  return h(
    "div.options",
    own.length > 0 &&
      checkbox(`Keep what I placed by hand (${own.length})`, kept.length > 0, (on) => again({ kept: on ? own : [] }), {
        id: "keep-moves",
      }),
    ruled.present.leftovers &&
      checkbox("Hand out what is free, too", fill, (on) => again({ fill: on, keepSizes: false }), { id: "fill" }),
    checkbox(
      `Everyone keeps their number of ${words().items}`,
      keepSizes,
      (on) => again({ keepSizes: on, fill: false }),
      { id: "keep-sizes" },
    ),
    checkbox("Then make the trades that help somebody and hurt nobody", improve, (on) => again({ improve: on }), {
      id: "improve",
    }),
  );
}

/** @param {Move & {place: Place}} move */
function move({ item, from, to, place }) {
  const what = h("b", itemName(item));
  if (to === null) return h("li", name(from), " gives up ", what);
  const badge = h("span.place", { class: `tone-${place.tone}` }, place.words);
  return h(
    "li",
    h("span", name(to), from === null ? " gets " : " takes ", what, from !== null && [" from ", name(from)]),
    badge,
  );
}

/** @param {Success} success @param {RepairChoices} choices */
function proposal({ moves, places, parts, lines, quality, isProved }, { improve }) {
  const proved = improve ? "Proved that no such trade is left" : "Proved the fewest moves";
  const found = improve ? "The best that was found" : "The shortest that was found";
  // One person's moves stand together, with what they give up first.
  const byAgent = Map.groupBy(
    moves.map((each, index) => ({ ...each, place: places[index] })),
    ({ from, to }) => to ?? from,
  );
  const ordered = [...byAgent.values()].flatMap((own) =>
    own.toSorted((one, other) => Number(other.to === null) - Number(one.to === null)),
  );
  return [
    moves.length > 0 &&
      h(
        "div.pane",
        { tabindex: 0, role: "region", "aria-label": "The moves" },
        h("ul.moves", list.page(ordered).map(move)),
        list.more(ordered),
      ),
    tally(parts),
    h(
      "ul.findings",
      lines.map((line) => h("li", line)),
    ),
    moves.length > 0 && proof(isProved, isProved ? proved : found, quality),
  ];
}

/** @param {Success} success */
function decision({ moves }) {
  const take = () => {
    focusNext("verdict");
    accept(`Repaired in ${counted(moves.length, "move")}`);
  };
  if (moves.length === 0 && !work.pending?.choices?.applied)
    return h("p.actions", button("Close", close, { kind: "primary" }));
  return h(
    "p.actions",
    button("Accept these moves", take, { kind: "primary", id: "accept" }),
    button("Discard", close, { id: "discard" }),
  );
}
