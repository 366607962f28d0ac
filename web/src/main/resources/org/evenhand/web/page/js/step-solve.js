// Step 3: the search, and its answer.
import { openComparison } from "./compare-dialog.js";
import { button, field, filePicker, notice, numberInput, select } from "./controls.js";
import { h } from "./dom.js";
import { goneAgents, isRuled, ruled } from "./known.js";
import { goTo, onward, title } from "./navigation.js";
import { openAllocation } from "./opening.js";
import { impossible, progress, proof, tally } from "./outcome.js";
import { abandon, accept, isOnShow, isPresentSolve, isSearching, reasonToAsk, startSolve } from "./search.js";
import { countedAgents, countedItems } from "./words.js";
import { set, work } from "./work.js";

/** @type {[seconds: number, label: string][]} */
const LENGTHS = [
  [10, "About 10 seconds"],
  [60, "About a minute"],
  [600, "About 10 minutes"],
];

export function solveStep() {
  const pending = work.pending?.task === "solve" ? work.pending : null;
  if (pending && isSearching())
    return [
      title("Searching…"),
      !isPresentSolve(pending) &&
        notice("open", h("p", "The rules, goals or people have changed since this search began."), searchAgain()),
      progress(),
    ];
  if (pending?.answer?.allocation) return waiting(pending, pending.answer);
  if (pending?.answer && !pending.answer.allocation && isPresentSolve(pending)) return failed(pending.answer);
  const { run } = work;
  return [
    pending?.refusal && notice("bad", pending.refusal),
    run && isPresentSolve(run) && isOnShow(run) ? found(run) : ready(),
  ];
}

const searchAgain = () => button("Search again", startSolve, { id: "solve" });

/** An allocation that does not take the place of the present one unasked. @param {Pending} pending @param {Success} answer */
function waiting(pending, answer) {
  return [
    title("The search's allocation ", h("strong", "was not taken.")),
    h("p.promise", reasonToAsk(pending, answer)),
    h(
      "p.actions",
      button(work.allocation ? "Keep what I have" : "Drop it", abandon, { kind: "primary", id: "keep-mine" }),
      button("Take it", () => accept("Found an allocation"), { id: "take-found" }),
      work.allocation && button("Compare the two", openComparison, { id: "compare" }),
      searchAgain(),
    ),
  ];
}

function ready() {
  const { agents, items } = ruled.present;
  return [
    title(
      "Ready to place ",
      h("strong", countedAgents(agents.length - goneAgents().length)),
      ` among ${countedItems(items.length)}.`,
    ),
    work.allocation &&
      h(
        "p.promise",
        "No search has vouched for your allocation as it now stands. A new search replaces it, and Undo brings it back. To change it as little as possible, repair it under Adjust instead.",
      ),
    h("p.actions", button("Find the best allocation", startSolve, { kind: "primary", id: "solve" })),
    settings(),
  ];
}

/** @param {Run} run */
function found({ headline, lead, parts, lines, quality, isProved, isUnfair }) {
  return [
    h("div", { class: isUnfair ? "bad" : "good" }, title(h("strong", lead), ` ${headline}`)),
    tally(parts),
    h(
      "ul.findings",
      lines.map((line) => h("li", line)),
    ),
    proof(
      isProved,
      isProved ? "Proved the best possible for your goals" : "The best that was found; a better one may exist",
      quality,
    ),

    h("p.actions.onward", onward("See who gets what", "adjust"), searchAgain()),
    settings(),
  ];
}

/** @param {Failure} answer */
function failed(answer) {
  const isProved = answer.status === "infeasible";
  const again = () => (isRuled() ? startSolve() : goTo("rules"));
  return [
    h("div", { class: isProved ? "bad" : "open" }, title(h("strong", answer.lead), ` ${answer.headline}`)),
    impossible(answer, again),
    h(
      "ul.findings",
      answer.lines.map((line) => h("li", line)),
    ),
    h(
      "p.actions.onward",
      button("Back to the rules", () => goTo("rules")),
      !isProved && searchAgain(),
    ),
    settings(),
  ];
}

function settings() {
  /** @param {Partial<SearchChoices>} fields */
  const setSearch = (fields) => set({ search: { ...work.search, ...fields } });
  const length = select(
    LENGTHS.map(([seconds, label]) => [String(seconds), label]),
    String(work.search.seconds),
    (seconds) => setSearch({ seconds: Number(seconds) }),
    { id: "length" },
  );
  const seed = numberInput(work.search.seed, (value) => setSearch({ seed: value ?? 0 }), { id: "seed" });
  return h(
    "section.pair",
    h(
      "div",
      h("h2", "The search"),
      h(
        "div.fields",
        field("Give up after", length, "It ends sooner once it has a proof."),
        field("Seed", seed, "Picks among equally good allocations."),
      ),
    ),
    h(
      "div",
      h("h2", "Have an allocation already?"),
      h("p.intro", "Open it to check it, and to repair it in the fewest moves."),
      filePicker("allocation-file", "Open an allocation", openAllocation),
    ),
  );
}
