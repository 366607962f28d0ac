// Lets the reader choose a pair, on a map by pointer or arrow keys, or by name.

function moveFocus(event) {
  const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
  const cell = event.target.closest("td");
  if (!step || !cell) return;
  event.preventDefault();
  const rows = cell.closest("table").rows;
  const at = (distance) => rows[cell.parentElement.rowIndex + distance * step[0]]
    ?.cells[cell.cellIndex + distance * step[1]]?.querySelector("button");
  // The second try hops over the diagonal.
  const button = at(1) ?? at(2);
  button?.focus();
  button?.click();
}

function addExplorer(panel) {
  const [agentBox, otherBox, mapBox, words, detail] =
    ["agent", "other", "map", "words", "detail"].map((name) => document.getElementById(`pair-${name}`));
  const maps = [...document.querySelectorAll(".map")].map((figure) => (
    { figure, data: JSON.parse(figure.querySelector("script").textContent), squares: [] }));
  const chosen = (map, box) => map.data.agents[box.selectedIndex];

  function show(map, agent, other) {
    const agents = map.data.agents;
    agent ??= agents[0];
    if (!other || other === agent) other = agents.find((candidate) => candidate !== agent);
    if (maps[mapBox.selectedIndex] !== map || agentBox.dataset.map !== String(mapBox.selectedIndex)) {
      mapBox.selectedIndex = agentBox.dataset.map = maps.indexOf(map);
      for (const box of [agentBox, otherBox]) box.replaceChildren(...agents.map(({ name }) => html("option", {}, name)));
    }
    agentBox.selectedIndex = agents.indexOf(agent);
    otherBox.selectedIndex = agents.indexOf(other);
    [...otherBox.options].forEach((option, k) => (option.disabled = agents[k] === agent));
    for (const { squares } of maps) {
      const current = squares.find((square) => square.agent === agent && square.other === other);
      for (const square of squares) {
        square.button.setAttribute("aria-pressed", square === current);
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
    const sameName = (box) => map.data.agents.find(({ name }) => name === chosen(maps[agentBox.dataset.map], box).name);
    show(map, sameName(agentBox), sameName(otherBox));
  }

  function addSquares(map) {
    const numbered = (number) => map.data.agents.find((agent) => agent.number === Number(number));
    for (const cell of map.figure.querySelectorAll("[data-other]")) {
      const [agent, other] = [numbered(cell.parentElement.dataset.agent), numbered(cell.dataset.other)];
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
  mapBox.append(...maps.map(({ figure }) => html("option", {}, `${figure.dataset.caption.toLowerCase()} the moves`)));
  maps.forEach(addSquares);
  for (const box of [agentBox, otherBox, mapBox]) box.addEventListener("change", refresh);
  const last = maps[maps.length - 1];
  const worst = last.squares.reduce((best, square) => (square.envy > best.envy ? square : best), { envy: -1 });
  show(last, worst.agent, worst.other);
  let width = innerWidth;
  addEventListener("resize", () => {
    if (width !== innerWidth) refresh();
    width = innerWidth;
  });
}

document.querySelectorAll("#pair").forEach(addExplorer);
