// Explains one pair: in words, as a chart and as a table.

const MOST_PAIR_ROWS = 40;

/** @param {string} name */
const named = (name) => html("bdi", {}, name);
/** @param {number} count */
const countedItems = (count) => (count === 1 ? "one item" : `${count} items`);

/** @param {Content[]} nodes @param {number} most */
function joined(nodes, most) {
  const shown = nodes.slice(0, most).flatMap((node, k) => (k === 0 ? [node] : [", ", node]));
  if (nodes.length > most) return [...shown, ` and ${nodes.length - most} more`];
  if (shown.length > 1) shown[shown.length - 2] = " and ";
  return shown;
}

/** @param {Side} side @param {Agent} agent @param {Agent} other */
function gapWords({ chores, gap, removed }, agent, other) {
  const names = joined(removed.map((entry) => html("b", {}, named(entry.name))), 4);
  const [holder, ahead, rest, behind] = chores ? [agent, gap.own, other, gap.theirs] : [other, gap.theirs, agent, gap.own];
  const set = !chores ? `top ${gap.size}` : gap.size === 1 ? "worst chore" : `${gap.size} worst chores`;
  const cause = !chores && gap.size === 1 && behind === 0 && !agent.labels[1]
    ? [named(other.name), " holds ", named(agent.name), "'s first choice. "]
    : ["Of ", named(agent.name), `'s ${set}, `, named(holder.name), ` holds ${ahead} and `, named(rest.name),
      ` holds ${behind || "none"}. `];
  return {
    cause,
    cure: [...names, " from ", named(holder.name), "'s bundle"],
  };
}

/** @param {PairData} data @param {Agent} agent @param {Agent} other @param {Side[]} sides */
function pairWords(data, agent, other, sides) {
  const envy = sides.reduce((sum, side) => sum + side.gap.excess, 0);
  const [a, b] = [() => named(agent.name), () => named(other.name)];
  /** @type {HTMLElement[]} */
  const lines = [];
  if (envy === 0) {
    lines.push(html("p", {}, html("b", {}, a(), " does not envy ", b(), "."), " By ", a(), "'s ranking, ", b(),
      " is never ahead in a way that counts, so nothing has to be set aside."));
  } else {
    const gaps = sides.filter((side) => side.gap.excess > 0).map((side) => gapWords(side, agent, other));
    const judgement = envy <= data.maxEnvy ? "which is allowed" : "which is too much";
    lines.push(html("p", {}, html("b", {}, a(), " envies ", b(), ` by ${countedItems(envy)}, ${judgement}.`), " ",
      gaps.map((gap) => gap.cause), "Set aside ", gaps.map((gap, k) => [k ? ", and " : "", ...gap.cure]),
      ", and the envy ends."));
  }
  /** @param {...Content} words */
  const note = (...words) => lines.push(html("p", { class: "note" }, words));
  if (agent.weight !== other.weight) {
    note(a(), ` has weight ${agent.weight} and `, b(), ` ${other.weight}, so their counts are compared in that proportion.`);
  }
  const full = sides.flatMap((side) => (side.chores ? [] : side.steps)).find((step) => step.allowed === null);
  if (full) note("From “", full.label, "” on, ", a(), " holds as many items as they may, so no envy arises there.");
  const barred = other.bundle.filter((item) => agent.ranks[item] === 0).map((item) => named(data.items[item]));
  if (barred.length) note("Not counted, because ", a(), " may not hold ", barred.length > 1 ? "them: " : "it: ", joined(barred, 8), ".");
  return lines;
}

/** @param {Step[]} steps @param {Agent} agent @param {Agent} other */
function pairTable(steps, agent, other) {
  /** @param {Step} step @param {boolean} mine */
  function cell(step, mine) {
    const entries = step.entries.filter((entry) => entry.mine === mine);
    const gone = entries.filter((entry) => entry.removed).map((entry) => html("s", {}, named(entry.name)));
    const kept = entries.filter((entry) => !entry.removed).map((entry) => named(entry.name));
    const tag = html("span", { class: "tag" }, "set aside");
    return html("td", {}, gone.length ? html("div", {}, joined(gone, 8), " ", tag) : [], joined(kept, 8));
  }
  const rows = steps.filter((step, k) => k < MOST_PAIR_ROWS || step.peak).map((step) =>
    html("tr", { class: step.peak ? "peak" : "" }, html("th", { scope: "row" }, step.label), cell(step, true),
      cell(step, false), html("td", { class: "number" }, `${step.own} : ${step.other}`)));
  if (rows.length < steps.length) {
    rows.push(html("tr", {}, html("td", { colspan: 4, class: "note" }, `${steps.length - rows.length} more places`)));
  }
  /** @param {...Content} words */
  const heading = (...words) => html("th", { scope: "col" }, words);
  const head = html("tr", {}, heading("Place"), heading(named(agent.name), " holds"), heading(named(other.name), " holds"),
    html("th", { scope: "col", class: "number" }, "So far"));
  return html("table", { class: "rows" }, html("thead", {}, head), html("tbody", {}, rows));
}

/** @param {HTMLElement} parent @param {Side} side @param {Agent} agent @param {Agent} other */
function showSide(parent, { chores, steps }, agent, other) {
  const weighted = agent.weight !== other.weight;
  /** @param {string} style @param {...Content} words */
  const key = (style, ...words) => html("span", {},
    svg("svg", { width: 28, height: 8, "aria-hidden": true }, svg("path", { class: `line ${style}`, d: "M0 4h28" })),
    html("span", {}, words));
  const legend = html("p", { class: "legend" }, key("p0", named(agent.name)), key("p1", named(other.name)),
    weighted ? key("p2", "the most ", named((chores ? agent : other).name), " can hold without envy") : []);
  const title = chores
    ? ["Chores held, counting from ", named(agent.name), "'s worst"]
    : ["Items held, counting down ", named(agent.name), "'s ranking"];
  const figure = html("figure", {}, legend);
  parent.append(html("div", { class: "side" }, html("h3", {}, title), figure, pairTable(steps, agent, other)));
  const ends = chores ? ["← worse", "milder →"] : ["← wanted more", "wanted less →"];
  figure.prepend(climbChart(steps, Math.max(200, figure.clientWidth), weighted, ends));
}

/**
 * @param {PairData} data @param {Agent} agent @param {Agent} other @param {HTMLElement} words
 * @param {HTMLElement} detail
 */
function showPair(data, agent, other, words, detail) {
  const sides = [false, true].map((chores) => pairSide(data, agent, other, chores));
  words.replaceChildren(...pairWords(data, agent, other, sides));
  detail.replaceChildren();
  for (const side of sides) if (side.steps.length) showSide(detail, side, agent, other);
}
