// Redrawing, the focus, and what is said to a screen reader or shown as a passing error.

import { patch } from "./dom.js";
import { Refusal } from "./refusal.js";
import { sure } from "./sure.js";

/**
 * What is on show but is no part of the work: `dialog` is a view, `error` and `status` are sentences.
 * @type {{dialog: (() => View) | null, error: string | null, status: string, opener: string}}
 */
export const screen = { dialog: null, error: null, status: "", opener: "" };

/** @type {() => View[]} */
let view = () => [];
/** @type {(string | undefined)[]} */
let wantedFocus = [];

/** @param {() => View[]} page */
export function show(page) {
  view = page;
  redraw();
}

export function redraw() {
  const focused = document.activeElement;
  patch(sure(document.getElementById("page")), view());
  /** @type {HTMLDialogElement | null} */ (document.querySelector("dialog:not([open])"))?.showModal();
  const target = wantedFocus.map((id) => document.getElementById(id ?? "")).find(Boolean);
  wantedFocus = [];
  if (target) target.focus();
  else if (focused && focused !== document.body && document.activeElement === document.body) refocus(focused);
}

/**
 * A control loses the focus when it is moved among its siblings, or built anew elsewhere. If it is gone, a keyboard
 * must still not be sent back to the top of the page.
 * @param {Element} lost
 */
function refocus(lost) {
  const heading = document.querySelector("dialog h2") ?? document.querySelector("main h1");
  for (const heir of [lost, lost.id && document.getElementById(lost.id), heading])
    if (heir instanceof HTMLElement && document.activeElement === document.body) heir.focus({ preventScroll: true });
}

/**
 * At the next redraw, focuses the first of these ids that exists.
 * @param {...(string | undefined)} ids
 */
export function focusNext(...ids) {
  wantedFocus = ids;
}

/** @param {string} sentence */
export function announce(sentence) {
  screen.status = sentence;
}

/**
 * Opens a dialog. Closing it gives the focus back to the control that opened it.
 * @param {() => View} dialog
 */
export function openDialog(dialog) {
  screen.opener = document.activeElement?.id ?? "";
  screen.dialog = dialog;
  redraw();
}

export function closeDialog() {
  screen.dialog = null;
  focusNext(screen.opener);
  redraw();
}

/**
 * Wraps a handler, so that its failure is shown to the user.
 * @template {unknown[]} A
 * @param {(...values: A) => unknown} action @returns {(...values: A) => Promise<void>}
 */
export function guarded(action) {
  return async (...values) => {
    screen.error = null;
    try {
      await action(...values);
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      screen.error = failure.message;
    } finally {
      redraw();
    }
  };
}

/** Time for the browser to begin saving a file before its address is given up. */
const SAVING_MS = 60_000;

/** Has the browser download a file. @param {string} name @param {Blob} content */
export function saveAs(name, content) {
  const address = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), SAVING_MS);
  announce(`Saved ${name}.`);
}
