// Dragging a holding onto a card moves it there, and onto another holding swaps the two.

import { canHold, canSwap, changeTo, giveTo, swap } from "./moves.js";

let dragged = null;

export function draggable(holding) {
  return {
    draggable: "true",
    ondragstart(event) {
      dragged = holding;
      event.dataTransfer.effectAllowed = "move";
      event.dataTransfer.setData("application/x-evenhand", "holding");
    },
    ondragend: () => (dragged = null),
  };
}

function target(accepts, drop) {
  const offer = (event) => {
    if (!dragged || !accepts(dragged)) return;
    event.preventDefault();
    event.stopPropagation();
    event.currentTarget.toggleAttribute("data-over", true);
  };
  return {
    ondragenter: offer,
    ondragover: offer,
    ondragleave: (event) => event.currentTarget.removeAttribute("data-over"),
    ondrop(event) {
      event.currentTarget.removeAttribute("data-over");
      if (!dragged || !accepts(dragged)) return;
      event.preventDefault();
      const holding = dragged;
      dragged = null;
      drop(holding);
    },
  };
}

export const ontoAgent = (agent) =>
  target(
    (holding) => holding.agent !== agent && canHold({ agent, item: holding.item }),
    (holding) => giveTo(holding, agent),
  );

export const ontoItem = (item) =>
  target(
    (holding) => holding.item !== item && canHold({ agent: holding.agent, item }),
    (holding) => changeTo(holding, item),
  );

export const ontoHolding = (other) =>
  target(
    (holding) => canSwap(holding, other),
    (holding) => swap(holding, other),
  );
