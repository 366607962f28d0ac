// Dragging a holding onto a card moves it there, and onto another holding swaps the two.

import { canHold, canSwap, changeTo, giveTo, swap } from "./moves.js";

/** @type {Holding | null} */
let dragged = null;

/** @param {Holding} holding @returns {Record<string, string | ((event: Drag) => void)>} */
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

/**
 * @param {(holding: Holding) => boolean} accepts @param {(holding: Holding) => void} drop
 * @returns {Record<string, (event: Drag) => void>}
 */
function target(accepts, drop) {
  /** @param {Drag} event */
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

/** @param {string | null} agent */
export const ontoAgent = (agent) =>
  target(
    (holding) => holding.agent !== agent && canHold({ agent, item: holding.item }),
    (holding) => giveTo(holding, agent),
  );

/** @param {string | null} item */
export const ontoItem = (item) =>
  target(
    (holding) => holding.item !== item && canHold({ agent: holding.agent, item }),
    (holding) => changeTo(holding, item),
  );

/** @param {Holding} other */
export function ontoHolding(other) {
  const handlers = target(
    (holding) => canSwap(holding, other),
    (holding) => swap(holding, other),
  );
  // The card beneath would take a swap that is impossible as a move.
  /** @type {(entry: [string, (event: Drag) => void]) => [string, (event: Drag) => void]} */
  const contained = ([type, handler]) => [
    type,
    (event) => {
      event.stopPropagation();
      handler(event);
    },
  ];
  return Object.fromEntries(Object.entries(handlers).map(contained));
}
