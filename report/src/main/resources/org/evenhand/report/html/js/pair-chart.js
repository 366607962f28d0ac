// Draws two counts climbing along a ranking.

/** @param {Step[]} steps @param {number} width @param {boolean} showAllowed @param {string[]} endLabels */
function climbChart(steps, width, showAllowed, endLabels) {
  const box = { left: 28, right: width - 6, top: 14, bottom: 150 };
  const last = steps[steps.length - 1];
  const held = Math.max(1, last.own, last.other);
  const highest = Math.max(held, showAllowed ? Math.min(2 * held, last.allowed ?? 0) : 0);
  const pitch = (box.right - box.left) / (steps.length + 0.5);
  /** @param {number} index */
  const x = (index) => box.left + pitch * (index + 0.5);
  // An allowance far above both counts leaves the chart at the top.
  /** @param {number} count */
  const y = (count) => Math.max(-10, box.bottom - ((box.bottom - box.top) * count) / highest);
  /**
   * @param {number} left @param {number} top @param {string} anchor @param {string | number} words
   * @param {string} style
   */
  const text = (left, top, anchor, words, style = "") =>
    svg("text", { x: left, y: top, "text-anchor": anchor, class: style }, String(words));

  // The small shifts keep both lines in view where they run together.
  /** @param {"own" | "other" | "allowed"} field @param {string} style @param {number} shift */
  function line(field, style, shift) {
    const corners = steps.map((step, k) =>
      step[field] === null ? "" : `V${y(step[field]) + shift}H${Math.min(box.right, x(k + 1) + shift)}`);
    return svg("path", { class: `line ${style}`, d: `M${box.left} ${y(0) + shift}H${x(0) + shift}${corners.join("")}` });
  }

  /** @type {Content[]} */
  const parts = [];
  for (let count = 0; count <= highest; count += Math.ceil(highest / 5)) {
    parts.push(svg("path", { class: "grid", d: `M${box.left} ${y(count)}H${box.right}` }));
    parts.push(text(box.left - 6, y(count) + 4, "end", count));
  }
  const gaps = steps.map((step, k) =>
    step.allowed !== null && step.rival > step.allowed
      ? `M${x(k)} ${y(step.rival)}h${pitch}V${y(step.allowed)}h${-pitch}z`
      : "");
  parts.push(svg("path", { class: "gap", d: gaps.join("") }), line("own", "p0", 1.5), line("other", "p1", -1.5));
  if (showAllowed) parts.push(line("allowed", "p2", 0));
  const spacing = Math.ceil(44 / pitch);
  steps.forEach((step, k) => {
    if (k % spacing === 0) parts.push(text(x(k), box.bottom + 18, "middle", step.label));
    if (!step.peak) return;
    const [middle, top, bottom] = [x(k + 0.5), y(step.rival) + 3, y(step.allowed ?? 0) - 3];
    const side = middle > width * 0.7 ? -1 : 1;
    parts.push(svg("path", { class: "widest", d: `M${middle - 4} ${top}h8m-4 0V${bottom}m-4 0h8` }));
    parts.push(text(middle + 8 * side, (top + bottom) / 2 + 4, side > 0 ? "start" : "end", `envy ${step.peak}`, "label"));
  });
  parts.push(text(box.left, box.bottom + 36, "start", endLabels[0]), text(box.right, box.bottom + 36, "end", endLabels[1]));
  const size = { width, height: box.bottom + 44, viewBox: `0 0 ${width} ${box.bottom + 44}` };
  return svg("svg", { class: "climb", role: "img", "aria-label": "The running counts of the table", ...size }, parts);
}
