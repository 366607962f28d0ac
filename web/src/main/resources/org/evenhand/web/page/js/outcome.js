// What solve and repair both show: progress, how well people were placed, and why nothing was found.
import { button } from "./controls.js";
import { h } from "./dom.js";
import { known } from "./known.js";
import { goTo } from "./navigation.js";
import { applyRemedy, remedyLabel } from "./remedies.js";
import { isSearching, running, stop } from "./search.js";
import { number } from "./words.js";
import { work } from "./work.js";

const REMEDIES_SHOWN = 4;

export function progress() {
  const { seconds = 0, lines = [], hasAllocation = false } = running?.progress ?? {};
  const label = running?.isStopping ? "Stopping…" : hasAllocation ? "Stop and keep the best" : "Stop";
  return h(
    "div.progress",
    h("div.pulse", { role: "progressbar", "aria-label": "Searching" }),
    h(
      "p",
      h("b", `${seconds} s so far.`),
      " ",
      hasAllocation
        ? "A fair allocation is in hand. Looking for a better one, or proof that there is none."
        : "Looking for a first allocation.",
    ),
    h(
      "ul.plain",
      lines.map((line) => h("li", line)),
    ),
    h("p.actions", button(label, stop, { id: "stop", isOff: !running || running.isStopping })),
  );
}

/** On the other steps, a search that is under way or whose answer waits. */
export function searchBanner() {
  if (work.pending?.task !== "solve") return null;
  const show = button("Show it", () => goTo("solve"), { kind: "quiet", id: "show-search" });
  if (!isSearching()) return h("p.notice.open.banner", "A search has ended, and its answer waits under Solve. ", show);
  const halt = button("Stop and keep the best", stop, { kind: "quiet", id: "stop-search" });
  return h(
    "p.notice.open.banner",
    `A search is running, for ${running?.progress?.seconds ?? 0} s so far. `,
    show,
    halt,
  );
}

/**
 * A bar of the places that people got, with its legend.
 * @param {Part[]} parts
 */
export function tally(parts) {
  /** @param {Part} part */
  const segment = ({ count, tone }) => h("span", { class: `tone-${tone}`, "--share": count });
  /** @param {Part} part */
  const entry = ({ count, tone, words }) =>
    h("li", h("i", { class: `tone-${tone}` }), `${words}: `, h("b", number(count)));
  return h("figure.tally", h("div", { "aria-hidden": true }, parts.map(segment)), h("ul", parts.map(entry)));
}

/**
 * How good an answer is known to be, with the figures folded away.
 * @param {boolean} isProved @param {string} summary @param {string[]} sentences
 */
export function proof(isProved, summary, sentences) {
  return h(
    "details.proof",
    { class: isProved ? "good" : "open" },
    h("summary", `${summary}.`),
    h(
      "ul.plain",
      sentences.map((sentence) => h("li", sentence)),
    ),
  );
}

/**
 * The reason for an answer with no allocation. A remedy changes the rules, and then calls `again`.
 * @param {NotFound} notFound @param {(remedy: Remedy, isApplied: boolean) => unknown} again
 */
export function impossible({ reason, demands, remedies }, again) {
  /** @param {Remedy} change @param {number} index */
  const remedy = (change, index) => {
    const apply = async () => {
      const isApplied = applyRemedy(change);
      await known.settled;
      await again(change, isApplied);
    };
    return h(
      "li",
      button(remedyLabel(change), apply, {
        kind: change.liftsBan ? "danger" : index === 0 ? "primary" : "",
        id: `remedy-${index}`,
      }),
    );
  };
  return [
    reason && h("p.cause", reason),
    demands.length > 0 &&
      h(
        "ul.problems.pane",
        { tabindex: 0, "aria-label": "The demands that clash" },
        demands.map((demand) => h("li", demand)),
      ),
    remedies.length > 0 && [
      h("h3", "Change a rule and try again"),
      h("ul.remedies", remedies.slice(0, REMEDIES_SHOWN).map(remedy)),
    ],
  ];
}
