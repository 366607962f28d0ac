// Putting the words of a scale in order.

import { button, dialog, name } from "./controls.js";
import { h } from "./dom.js";
import { closeDialog, focusNext, openDialog } from "./screen.js";
import { change, work } from "./work.js";

const BLANK = "blank";

/** What a reading calls an empty cell. */
const FOR_BLANK = ["no bid", "no answer"];

/** @param {string[]} scale the words, best first @param {Record<string, string>} [flags] the rest of the reading */
export function openScale(scale, flags = {}) {
  const words = [...new Set([...scale.map((word) => (FOR_BLANK.includes(word) ? BLANK : word.replaceAll(",", " "))), BLANK])];
  const ids = new Map(words.map((word, index) => [word, index]));
  /** @param {number} from @param {number} step @param {string} id */
  const move = (from, step, id) => {
    words.splice(from + step, 0, ...words.splice(from, 1));
    focusNext(id);
  };
  /** @param {string} word @param {number} at */
  const entry = (word, at) => {
    const label = word === BLANK ? "An empty cell" : word;
    /** @param {string} text @param {number} step */
    const mover = (text, step) => {
      const id = `${text.toLowerCase()}-${ids.get(word)}`;
      return button(text, () => move(at, step, id), { id, isOff: !words[at + step], "aria-label": `${text}: ${label}` });
    };
    return h("li", { key: word }, h("span.actions", mover("Up", -1), mover("Down", 1), name(label)));
  };
  const take = () => {
    closeDialog();
    change("Ordered the answers", { answers: { ...work.answers, ...flags, scale: words.join(",") } });
  };
  openDialog(() =>
    dialog("Order the answers", [
      h("p.note", "The best answer comes first."),
      h("ol.scale-words", words.map(entry)),
      h(
        "p.actions",
        button("Use this order", take, { kind: "primary", id: "take-order" }),
        button("Reverse", () => words.reverse(), { id: "reverse" }),
      ),
    ]),
  );
}
