// Step 4: the board, with the verdict beside it.
import { board, find } from "./board.js";
import { canCompare, openComparison } from "./compare-dialog.js";
import { button } from "./controls.js";
import { h } from "./dom.js";
import { known, outage, review, verdict } from "./known.js";
import { goTo, title } from "./navigation.js";
import { tally } from "./outcome.js";
import { openRepair } from "./repair-dialog.js";
import { focusNext } from "./screen.js";
import { sure } from "./sure.js";
import { counted } from "./words.js";
import { undo, work } from "./work.js";

/** @typedef {Problem & {isNew: boolean}} MarkedProblem */

const PROBLEMS_SHOWN = 4;

export function adjustStep() {
  const checked = verdict();
  return [
    title("Who gets ", h("strong", "what")),
    h(
      "p.intro",
      "Choose any entry to move, swap, pin or forbid it.",
      h("span.with-mouse", " Or drag it: onto a card to move it there, onto another entry to swap the two."),
    ),
    h("div.workbench", checked ? panel(checked) : review.refusal || outage() ? unchecked() : null, board()),
    checked && strip(checked),
  ];
}

/**
 * The problems, led by those that the last change brought or touched.
 * @param {Problem[]} problems
 */
function newestFirst(problems) {
  /** @param {Problem} problem */
  const identity = ({ agent, sentence, whyEnvious }) => (whyEnvious === null ? `rule ${sentence}` : `envy ${agent}`);
  const earlier = new Set(review.previous?.problems.map(identity));
  const marked = problems.map((problem) => ({
    ...problem,
    isNew: review.previous !== null && !earlier.has(identity(problem)),
  }));
  const moved = work.past.at(-1)?.after.bundles;
  /** @param {MarkedProblem} markedProblem */
  const isRecent = ({ isNew, agent }) => isNew || (agent !== null && moved?.has(agent));
  const ordered = [...marked.filter(isRecent), ...marked.filter((problem) => !isRecent(problem))];
  // One move can make many envious, and they must not crowd out the rule that it broke.
  const rule = ordered.find(({ whyEnvious }) => whyEnvious === null);
  return rule ? [rule, ...ordered.filter((problem) => problem !== rule)] : ordered;
}

/** @param {MarkedProblem} markedProblem @param {number} position */
function problem({ agent, item, sentence, whyEnvious, isNew }, position) {
  const subject = agent ?? item;
  const show = () => {
    focusNext("board-search");
    find(agent === null ? "items" : "agents", sure(subject));
  };
  return h(
    "li",
    isNew && h("span.tag", "new"),
    sentence,
    " ",
    position < 2 && whyEnvious && h("span.note", `${whyEnvious} `),
    subject !== null && button("Show", show, { kind: "quiet", "aria-label": `Show ${subject}` }),
  );
}

const unchecked = () =>
  h(
    "aside.verdict.open",
    { "aria-labelledby": "verdict" },
    h("h2", { id: "verdict", tabindex: -1 }, "Not checked."),
    h("p", review.fault?.message ?? "Evenhand could not be asked about the allocation as it now stands."),
  );

/** @param {Review} review */
function panel({ isFair, lead, headline, problems, parts, lines, waiting }) {
  const rest = problems.length - PROBLEMS_SHOWN;
  const live = { "aria-live": "polite", "aria-busy": known.isBusy };
  const last = work.past.at(-1);
  return h(
    "aside.verdict",
    { class: isFair ? "good" : "bad", "aria-labelledby": "verdict" },
    h(
      "div",
      live,
      h("h2", { id: "verdict", tabindex: -1 }, h("span.mark", { "aria-hidden": true }), lead),
      h("p", headline),
    ),
    h(
      "p.actions",
      button("Repair", openRepair, { kind: isFair ? "" : "primary", id: "repair" }),
      button("Download", () => goTo("take"), { kind: isFair ? "primary" : "", id: "onward" }),
      canCompare() && button("Compare", openComparison, { id: "compare" }),
    ),
    h("ul.problems", live, newestFirst(problems).slice(0, PROBLEMS_SHOWN).map(problem)),
    rest > 0 && h("p.note", `And ${counted(rest, "more problem")}. “Only problems” shows their cards.`),
    tally(parts),
    h(
      "ul.findings",
      lines.map((line) => h("li", line)),
    ),
    waiting.length > 0 &&
      h(
        "details",
        { id: "waiting" },
        h("summary", "Cut-offs and waiting lists"),
        h(
          "ul.findings",
          waiting.map((line) => h("li", line)),
        ),
      ),
    last && h("p.note.last", `Last change: ${last.label}. `, button("Undo", undo, { kind: "quiet", id: "undo-last" })),
  );
}

/**
 * On a narrow screen the verdict scrolls out of sight, and this stays.
 * @param {Review} review
 */
function strip({ isFair, lead, problems }) {
  const first = newestFirst(problems)[0];
  return h(
    "div.strip",
    { class: isFair ? "good" : "bad" },
    h("span.mark", { "aria-hidden": true }),
    h("p", { "aria-hidden": true }, h("b", lead), " ", first?.sentence),
    !isFair && button("Repair", openRepair, { kind: "primary", id: "repair-now" }),
  );
}
