// The controls that the steps share.

import { h } from "./dom.js";
import { closeDialog, guarded, redraw } from "./screen.js";
import { itemPrefix, matcher, number } from "./words.js";

const LARGEST_NUMBER = 1_000_000;

/** @param {string | null} text */
export const name = (text) => h("bdi", text);

/** @param {string | null} item */
export const itemName = (item) => h("span.item", itemPrefix(item) && h("span.kind", itemPrefix(item)), name(item));

/**
 * A button. One that is off stays focusable, so that a keyboard does not lose its place when it turns off.
 * @param {View} label @param {Action} action @param {Properties & {isOff?: boolean}} fields2
 */
export function button(label, action, { kind = "", isOff = false, ...properties } = {}) {
  const onclick = isOff ? null : guarded(action);
  return h(
    "button.button",
    { type: "button", class: kind, "aria-disabled": isOff || null, onclick, ...properties },
    label,
  );
}

/**
 * A field for a whole number. Blank is null.
 * @param {unknown} value @param {(value: number | null) => void} onValue @param {Properties} properties
 */
export function numberInput(value, onValue, { least = 0, ...properties } = {}) {
  /** @param {Edited} event */
  const onchange = ({ target }) =>
    target.reportValidity() && onValue(target.value === "" ? null : Number(target.value));
  return h("input", {
    type: "number",
    inputmode: "numeric",
    min: least,
    max: LARGEST_NUMBER,
    value,
    onchange,
    ...properties,
  });
}

/**
 * A list of [value, label] choices.
 * @param {Choice[]} choices @param {unknown} value @param {(value: string) => void} onValue
 * @param {Properties} properties
 */
export function select(choices, value, onValue, properties = {}) {
  const options = choices.map(([key, label]) => h("option", { key, value: key }, label));
  return h(
    "select",
    { value, onchange: (/** @type {Edited} */ { target }) => onValue(target.value), ...properties },
    options,
  );
}

/** @param {string} label @param {View} control @param {View} [hint] */
export const field = (label, control, hint) =>
  h("label.field", h("span", label), control, hint && h("span.note", hint));

/**
 * @param {View} label @param {unknown} checked @param {(on: boolean) => void} onValue @param {Properties} properties
 */
export function checkbox(label, checked, onValue, properties = {}) {
  const box = h("input", {
    type: "checkbox",
    checked,
    onchange: (/** @type {Edited} */ { target }) => onValue(target.checked),
    ...properties,
  });
  return h("label.check", box, h("span", label));
}

/**
 * Radio buttons that look like tabs.
 * @param {string} group @param {string} legend @param {Choice[]} choices @param {string} value
 * @param {(value: string) => void} onValue
 */
export function segments(group, legend, choices, value, onValue) {
  /** @param {Choice} choice */
  const segment = ([key, label]) =>
    h(
      "label",
      h("input.unseen", {
        type: "radio",
        name: group,
        id: `${group}-${key}`,
        checked: key === value,
        onchange: () => onValue(key),
      }),
      label,
    );
  return h("div.segments", { role: "radiogroup", "aria-label": legend }, choices.map(segment));
}

/**
 * A button that asks for a file.
 * @param {string} id @param {View} label @param {(file: File) => unknown} onFile @param {string} kind
 */
export function filePicker(id, label, onFile, kind = "") {
  const onchange = guarded(async (/** @type {Edited} */ { target }) => {
    const file = target.files?.[0];
    try {
      if (file) await onFile(file);
    } finally {
      target.value = "";
    }
  });
  return h("label.button", { class: kind }, h("input.unseen", { type: "file", id, onchange }), label);
}

/**
 * The properties of an element on which files may be dropped.
 * @param {(files: File[]) => unknown} onFiles @returns {Record<string, (event: Drag) => void>}
 */
export function takesFiles(onFiles) {
  /** @param {Drag} event */
  const isFile = (event) => event.dataTransfer.types.includes("Files");
  return {
    ondragover(event) {
      if (isFile(event)) event.currentTarget.toggleAttribute("data-over", true);
    },
    ondragleave: (event) => event.currentTarget.removeAttribute("data-over"),
    ondrop(event) {
      event.currentTarget.removeAttribute("data-over");
      if (isFile(event)) guarded(onFiles)([...event.dataTransfer.files]);
    },
  };
}

/** @param {View} title @param {View} body @param {Action} onClose */
export function dialog(title, body, onClose = closeDialog) {
  const close = button("✕", onClose, { kind: "quiet", "aria-label": "Close", id: "close-dialog" });
  /** @param {Event} event */
  const oncancel = (event) => {
    // A file chooser that is dismissed sends the same event.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    onClose();
  };
  const heading = h("h2", { id: "dialog-title", tabindex: -1, autofocus: true }, title);
  return h("dialog", { "aria-labelledby": "dialog-title", oncancel }, h("div.dialog-head", heading, close), body);
}

/** @param {string} tone @param {...View} content */
export const notice = (tone, ...content) =>
  h("div.notice", { class: tone, role: tone === "bad" ? "alert" : null }, content);

/** A search field and a "show more" button for a list that may be thousands long. Only what is shown is drawn. */
export class LongList {
  typed = "";

  /** @param {string} id @param {number} pageSize */
  constructor(id, pageSize) {
    this.id = id;
    this.pageSize = pageSize;
    this.shown = pageSize;
  }

  get matches() {
    return matcher(this.typed);
  }

  /** @param {string} label */
  search(label) {
    /** @param {Edited} event */
    const oninput = ({ target }) => {
      this.typed = target.value;
      this.shown = this.pageSize;
      redraw();
    };
    return h("input", {
      type: "search",
      id: this.id,
      placeholder: label,
      "aria-label": label,
      value: this.typed,
      oninput,
    });
  }

  /**
   * @template T
   * @param {T[]} entries
   */
  page(entries) {
    return entries.slice(0, this.shown);
  }

  /** @param {unknown[]} entries */
  more(entries) {
    if (entries.length === 0)
      return h("p.note.rest", this.typed ? "Nothing has that name." : "There is nothing to show.");
    if (entries.length <= this.pageSize) return null;
    const isAll = entries.length <= this.shown;
    const count = h("span.note", `${number(Math.min(this.shown, entries.length))} of ${number(entries.length)} shown`);
    return h(
      "p.rest",
      button("Show more", () => (this.shown += this.pageSize), { isOff: isAll, id: `${this.id}-more` }),
      count,
    );
  }
}
