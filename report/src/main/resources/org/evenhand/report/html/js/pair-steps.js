// Lays one pair's items out along the first one's ranking. It only counts: the envy, the sets that cause it and the
// allowances come with the data, from the verifier.

/** @param {number} rank */
function ordinal(rank) {
  const last = Math.floor((rank % 100) / 10) === 1 ? 0 : rank % 10;
  return rank + (["th", "st", "nd", "rd"][last] ?? "th");
}

/**
 * Returns the goods, walked from the best, or the chores, walked from the worst.
 * @param {PairData} data @param {Agent} agent @param {Agent} other @param {boolean} chores @returns {Side}
 */
function pairSide(data, agent, other, chores) {
  const found = agent.gaps[data.agents.indexOf(other)];
  const [rank, size, own, theirs, excess] = (found && found[chores ? 1 : 0]) || [0, 0, 0, 0, 0];
  const direction = chores ? -1 : 1;
  /** @param {Agent} holder @returns {Entry[]} */
  const entries = (holder) => holder.bundle
    .map((item) => ({ name: data.items[item], rank: agent.ranks[item], mine: holder === agent }))
    .filter((entry) => entry.rank > 0 && entry.rank > agent.goodTiers === chores);
  const all = [...entries(agent), ...entries(other)].sort((a, b) => direction * (a.rank - b.rank));

  // The other's best goods, or one's own worst chores, lie in every set that causes envy.
  const removed = all.filter((entry) => entry.mine === chores).slice(0, excess);
  for (const entry of removed) entry.removed = true;

  const allowances = agent.allowed[other.weight][chores ? "chores" : "goods"];
  /** @type {Step[]} */
  const steps = [];
  /** @type {Step} */
  let step = { rank: 0, label: "", own: 0, other: 0, rival: 0, allowed: null, peak: 0, entries: [] };
  for (const entry of all) {
    if (entry.rank !== step.rank) {
      const peak = entry.rank === rank ? excess : 0;
      const label = agent.labels[entry.rank] ?? ordinal(entry.rank);
      step = { ...step, rank: entry.rank, label, entries: [], peak };
      steps.push(step);
    }
    step.entries.push(entry);
    step[entry.mine ? "own" : "other"]++;
    step.rival = chores ? step.own : step.other;
    const allowed = allowances[chores ? step.other : step.own];
    step.allowed = allowed < data.unlimited ? allowed : null;
  }
  return { chores, steps, removed, gap: { size, own, theirs, excess } };
}
