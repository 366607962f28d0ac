// The allocation beside another: the figures of each, and who would be better or worse off.
import { ask } from "./api.js";
import { dialog, field, LongList, name, select } from "./controls.js";
import { h } from "./dom.js";
import { allocationRequest, bundleOf } from "./known.js";
import { tally } from "./outcome.js";
import { Refusal } from "./refusal.js";
import { guarded, openDialog } from "./screen.js";
import { fingerprint } from "./search.js";
import { capital, listed, named, words } from "./words.js";
import { work } from "./work.js";

const ROWS_A_PAGE = 30;
const EFFECTS = { better: "Better off", worse: "Worse off", mixed: "Gains and loses", same: "As well off" };

export const canCompare = () => work.past.some(({ before }) => before.allocation || before.bundles);

/** The allocations to compare with, the newest first: one that waits, and those that the history holds. */
function others() {
  const waiting = work.pending?.task === "solve" && work.pending.answer?.allocation;
  const earlier = work.past.flatMap(({ label, before, after }) => [
    { label: `Before “${label}”`, allocation: before.allocation },
    { label: `After “${label}”`, allocation: after.allocation },
  ]);
  const seen = new Set([fingerprint(work.allocation)]);
  return [{ label: "The search's allocation", allocation: waiting }, ...earlier.reverse()].flatMap(
    ({ label, allocation }) =>
      allocation && !seen.has(fingerprint(allocation)) && seen.add(fingerprint(allocation))
        ? [{ label, allocation }]
        : [],
  );
}

/** Both are judged afresh, by the rules as they now stand. @param {Allocation} other */
async function compared(other) {
  const [own, theirs] = [allocationRequest(), allocationRequest(other)];
  const [now, then, { changes }] = await Promise.all([
    ask("review", own),
    ask("review", theirs),
    ask("compare", { ...own, replaced: theirs.allocation }),
  ]);
  return { now, then, changes, other };
}

export async function openComparison() {
  const offered = others();
  if (offered.length === 0) throw new Refusal("No other search has given a different allocation to compare with.");
  const list = new LongList("compare-search", ROWS_A_PAGE);
  let chosen = "0";
  let shown = await compared(offered[0].allocation);
  const choose = guarded(async (/** @type {string} */ index) => {
    shown = await compared(offered[Number(index)].allocation);
    chosen = index;
  });
  /** @param {string} heading @param {ReviewDocument} review */
  const figures = (heading, { lead, headline, parts, lines }) =>
    h(
      "div",
      h("h3", heading),
      h("p", h("b", lead), ` ${headline}`),
      tally(parts),
      h(
        "ul.findings",
        lines.map((line) => h("li", line)),
      ),
    );
  /** @param {string[]} items */
  const bundle = (items = []) => h("td", name(items.length > 0 ? listed(items.map(named), 8) : "Nothing"));
  /** @param {Answers["compare"]["changes"][number]} change */
  const row = ({ agent, effect }) =>
    h(
      "tr",
      { key: agent },
      h("th", { scope: "row" }, name(agent)),
      bundle(bundleOf(agent)),
      bundle(shown.other.get(agent)),
      h("td", EFFECTS[effect]),
    );
  openDialog(() => {
    const { now, then, changes } = shown;
    const counts = [...Map.groupBy(changes, ({ effect }) => effect)].map(
      ([effect, all]) => `${EFFECTS[effect]}: ${all.length}.`,
    );
    const choices = offered.map(({ label }, index) => [String(index), `${index + 1}. ${label}`]);
    const head = [capital(words().agent), "Now", "The other", "In the other"].map((label) =>
      h("th", { scope: "col" }, label),
    );
    return dialog("Compare two allocations", [
      field("The other allocation", select(choices, chosen, choose, { id: "compare-with" })),
      h("div.sides", figures("Now", now), figures("The other", then)),
      h("p.balance", changes.length > 0 ? counts.join(" ") : "The two are the same."),
      changes.length > 0 &&
        h(
          "div.pane",
          { tabindex: 0, role: "region", "aria-label": "Who differs" },
          h("table.rows", h("thead", h("tr", head)), h("tbody", list.page(changes).map(row))),
          list.more(changes),
        ),
    ]);
  });
}
