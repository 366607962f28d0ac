// Starting with no file: the names and the things are typed, and then each person puts the things in order.
import { button, dialog, field, name } from "./controls.js";
import { h } from "./dom.js";
import { takeIn } from "./opening.js";
import { begin } from "./project.js";
import { announce, closeDialog, focusNext, guarded, openDialog, redraw, screen } from "./screen.js";

/** Outlasts the dialog and a reload, so that neither loses anything. @type {{people: string, things: string, orders: Map<string, string[]>}} */
const draft = { people: "", things: "", orders: new Map() };

const typed = JSON.parse(sessionStorage.getItem("typed") ?? "null");
if (typed) Object.assign(draft, typed, { orders: new Map(typed.orders) });
addEventListener("pagehide", () => {
  sessionStorage.setItem("typed", JSON.stringify({ ...draft, orders: [...draft.orders] }));
});

/** @type {string | null} */
let dragged = null;

/** @param {string} text */
const namesIn = (text) => [...new Set(text.split("\n").map((line) => line.trim()))].filter(Boolean);

/** @param {string} person */
function orderOf(person) {
  const things = namesIn(draft.things);
  return [...new Set([...(draft.orders.get(person) ?? []).filter((thing) => things.includes(thing)), ...things])];
}

export const openTyping = () => openDialog(namesDialog);

/** @param {number} turn */
function showTurn(turn) {
  screen.dialog = turn < 0 ? namesDialog : () => rankingDialog(turn);
  focusNext("dialog-title");
}

function namesDialog() {
  /** @param {"people" | "things"} key @param {string} label */
  const area = (key, label) => {
    /** @param {Edited} event */
    const oninput = ({ target }) => {
      draft[key] = target.value;
      redraw();
    };
    return field(
      label,
      h("textarea", { id: `typed-${key}`, rows: 6, value: draft[key], oninput }),
      "One on each line.",
    );
  };
  const isOff = namesIn(draft.people).length === 0 || namesIn(draft.things).length === 0;
  return dialog("Start with no file", [
    h("div.fields", area("people", "The people"), area("things", "The things")),
    h(
      "p.actions",
      button("Now each one ranks them", () => showTurn(0), { kind: "primary", id: "next-turn", isOff }),
    ),
  ]);
}

async function finish() {
  const items = namesIn(draft.things);
  // JSON, since no header has to be guessed, and a name may be any text.
  const preferences = Object.fromEntries(namesIn(draft.people).map((person) => [person, orderOf(person)]));
  const file = await takeIn(new File([JSON.stringify({ items, preferences })], "typed rankings.json"));
  closeDialog();
  await begin({ file, situation: "things" });
  focusNext("title");
}

/** @param {number} turn */
function rankingDialog(turn) {
  const [people, things] = [namesIn(draft.people), namesIn(draft.things)];
  const person = people[turn];
  const order = orderOf(person);
  /** @param {string} thing @param {number} position */
  const put = (thing, position) => {
    draft.orders.set(person, order.filter((other) => other !== thing).toSpliced(position, 0, thing));
    announce(`${thing} is number ${position + 1}.`);
  };
  /** @param {string} thing @param {number} position */
  const entry = (thing, position) => {
    /** @param {string} label @param {number} to */
    const shift = (label, to) => {
      const id = `${label.toLowerCase()}-${things.indexOf(thing)}`;
      const move = () => {
        focusNext(id);
        put(thing, to);
      };
      return button(label, move, {
        kind: "quiet",
        id,
        isOff: to < 0 || to === order.length,
        "aria-label": `${label}: ${thing}`,
      });
    };
    /** @type {Record<string, (event: Drag) => void>} */
    const handlers = {
      ondragstart(event) {
        dragged = thing;
        event.dataTransfer.setData("application/x-evenhand", "thing");
      },
      ondragend: () => (dragged = null),
      ondragover: (event) => dragged !== null && event.preventDefault(),
      ondrop: guarded(() => dragged !== null && put(dragged, position)),
    };
    return h(
      "li",
      { key: thing, draggable: "true", ...handlers },
      h("span", `${position + 1}. `, name(thing)),
      shift("Up", position - 1),
      shift("Down", position + 1),
    );
  };
  const isLast = turn === people.length - 1;
  return dialog(
    [name(person), ", what do you want most?"],
    [
      h("p.note", `Drag the things into order, or use the buttons. This is person ${turn + 1} of ${people.length}.`),
      h("div.pane", h("ul.stated", order.map(entry))),
      h(
        "p.actions",
        button(isLast ? "Done" : "Next person", isLast ? finish : () => showTurn(turn + 1), {
          kind: "primary",
          id: "next-turn",
        }),
        button("Back", () => showTurn(turn - 1)),
      ),
    ],
  );
}
