// Lets the reader choose a pair, on a map by pointer or arrow keys, or by name.

/** @param {KeyboardEvent} event */
function moveFocus(event) {
  const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
  const cell = the(Element, event.target).closest("td");
  if (!step || !cell) return;
  event.preventDefault();
  const rows = the(HTMLTableElement, cell.closest("table")).rows;
  /** @param {number} distance */
  const at = (distance) => rows[the(HTMLTableRowElement, cell.parentElement).rowIndex + distance * step[0]]
    ?.cells[cell.cellIndex + distance * step[1]]?.querySelector("button");
  // The second try hops over the diagonal.
  const button = at(1) ?? at(2);
  button?.focus();
  button?.click();
}

/** @param {HTMLElement} panel */
function addExplorer(panel) {
  /** @param {string} name */
  const part = (name) => document.getElementById(`pair-${name}`);
  const [agentBox, otherBox, mapBox] = ["agent", "other", "map"].map((name) => the(HTMLSelectElement, part(name)));
  const [words, detail] = ["words", "detail"].map((name) => the(HTMLElement, part(name)));
  /** @type {EnvyMap[]} */
  const maps = every(HTMLElement, ".map").map((figure) => (
    { figure, data: JSON.parse(the(Element, figure.querySelector("script")).textContent), squares: [] }));
  /** @param {EnvyMap} map @param {HTMLSelectElement} box */
  const chosen = (map, box) => map.data.agents[box.selectedIndex];

  /** @param {EnvyMap} map @param {Agent} [agent] @param {Agent} [other] */
  function show(map, agent, other) {
    const agents = map.data.agents;
    agent ??= agents[0];
    if (!other || other === agent) other = agents.find((candidate) => candidate !== agent) ?? agent;
    if (maps[mapBox.selectedIndex] !== map || agentBox.dataset.map !== String(mapBox.selectedIndex)) {
      mapBox.selectedIndex = maps.indexOf(map);
      agentBox.dataset.map = String(mapBox.selectedIndex);
      for (const box of [agentBox, otherBox]) box.replaceChildren(...agents.map(({ name }) => html("option", {}, name)));
    }
    agentBox.selectedIndex = agents.indexOf(agent);
    otherBox.selectedIndex = agents.indexOf(other);
    [...otherBox.options].forEach((option, k) => (option.disabled = agents[k] === agent));
    for (const { squares } of maps) {
      const current = squares.find((square) => square.agent === agent && square.other === other);
      for (const square of squares) {
        square.button.setAttribute("aria-pressed", String(square === current));
        square.button.tabIndex = square === (current ?? squares[0]) ? 0 : -1;
      }
    }
    showPair(map.data, agent, other, words, detail);
    if (agents.length < map.data.everyone) {
      detail.append(html("p", { class: "note" }, `To keep this page small, the lists hold the ${agents.length} ` +
        `participants most involved in envy, of ${map.data.everyone.toLocaleString("en")}.`));
    }
  }

  function refresh() {
    const map = maps[mapBox.selectedIndex];
    const shown = maps[Number(agentBox.dataset.map)];
    /** @param {HTMLSelectElement} box */
    const sameName = (box) => map.data.agents.find(({ name }) => name === chosen(shown, box).name);
    show(map, sameName(agentBox), sameName(otherBox));
  }

  /** @param {EnvyMap} map */
  function addSquares(map) {
    /** @param {string | undefined} number */
    const numbered = (number) => map.data.agents.find((agent) => agent.number === Number(number));
    for (const cell of every(HTMLElement, "[data-other]", map.figure)) {
      const [agent, other] = [numbered(cell.parentElement?.dataset.agent), numbered(cell.dataset.other)];
      if (!agent || !other) continue;
      const envy = Number(cell.textContent);
      const button = html("button", { type: "button", "aria-label": `${agent.name} envies ${other.name} by ${envy}` }, String(envy));
      button.addEventListener("click", (event) => {
        show(map, agent, other);
        if (event.detail > 0) words.scrollIntoView({ block: "nearest" });
      });
      cell.replaceChildren(button);
      map.squares.push({ button, agent, other, envy });
    }
    map.figure.addEventListener("keydown", moveFocus);
  }

  if (maps.some((map) => map.data.agents.length < 2)) {
    if (maps.every((map) => map.data.everyone > 1)) {
      panel.before(html("p", { class: "note" }, "The bundles are too large to draw pair by pair on this page."));
    }
    return;
  }
  panel.hidden = false;
  mapBox.hidden = maps.length < 2;
  mapBox.append(...maps.map(({ figure }) => html("option", {}, `${figure.dataset.caption?.toLowerCase()} the moves`)));
  maps.forEach(addSquares);
  for (const box of [agentBox, otherBox, mapBox]) box.addEventListener("change", refresh);
  const last = maps[maps.length - 1];
  const worst = last.squares.reduce((best, square) => (square.envy > best.envy ? square : best), last.squares[0]);
  show(last, worst?.agent, worst?.other);
  let width = innerWidth;
  addEventListener("resize", () => {
    if (width !== innerWidth) refresh();
    width = innerWidth;
  });
}

every(HTMLElement, "#pair").forEach(addExplorer);
