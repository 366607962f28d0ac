// Step 3: the search, and its answer.

import { button, field, filePicker, notice, numberInput, select } from "./controls.js";
import { h } from "./dom.js";
import { isRuled, ruled } from "./known.js";
import { goTo, onward, title } from "./navigation.js";
import { openAllocation } from "./opening.js";
import { impossible, progress, proof, tally } from "./outcome.js";
import { solveRequest, startSolve } from "./search.js";
import { sure } from "./sure.js";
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
  if (pending && !pending.answer && !pending.refusal) return [title("Searching…"), progress()];
  /** @param {Pending | Run | null} search */
  const isCurrent = (search) => search?.task === "solve" && sameQuestion(search.request, solveRequest());
  if (pending?.answer && !pending.answer.allocation && isCurrent(pending)) return failed(pending.answer);
  return [pending?.refusal && notice("bad", pending.refusal), isCurrent(work.run) ? found(sure(work.run)) : ready()];
}

/**
 * Whether two requests differ at most in how long they search, and from which seed.
 * @param {...Job} requests
 */
function sameQuestion(...requests) {
  const [one, other] = requests.map((request) =>
    JSON.stringify({ ...request, options: { ...request.options, effort: 0, seed: 0 } }),
  );
  return one === other;
}

function ready() {
  const { agents, items } = ruled.present;
  return [
    title("Ready to place ", h("strong", countedAgents(agents.length)), ` among ${countedItems(items.length)}.`),
    work.allocation &&
      h(
        "p.promise",
        "A new search replaces the allocation that you have, and Undo brings that back. To change it as little as possible, repair it under Adjust instead.",
      ),
    h("p.actions", button("Find the best allocation", startSolve, { kind: "primary", id: "solve" })),
    settings(),
  ];
}

/** @param {Run} run */
function found({ headline, lead, parts, lines, quality, isProved }) {
  const isChanged = work.byHand.length > 0;
  return [
    h("div.good", title(h("strong", lead), ` ${headline}`)),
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
    isChanged && h("p.note", "This describes the search's own answer, before your changes by hand."),
    h("p.actions.onward", onward("See who gets what", "adjust"), button("Search again", startSolve, { id: "solve" })),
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
      !isProved && button("Search again", startSolve, { id: "solve" }),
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
        field("Lottery number", seed, "The seed that settles ties."),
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
