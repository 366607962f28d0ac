// The frame of the page, and its start.

import { ask } from "./api.js";
import { button, dialog } from "./controls.js";
import { h } from "./dom.js";
import { known, refresh, review, ruled, source } from "./known.js";
import { arrive, currentStep, stepper } from "./navigation.js";
import { repairDialog } from "./repair-dialog.js";
import { closeDialog, guarded, openDialog, screen, show } from "./screen.js";
import { abandon, resume } from "./search.js";
import { adjustStep } from "./step-adjust.js";
import { openStep, pasteAnywhere } from "./step-open.js";
import { rulesStep } from "./step-rules.js";
import { solveStep } from "./step-solve.js";
import { takeStep } from "./step-take.js";
import { erase, onChange, redo, restore, undo, work } from "./work.js";

/** @type {Record<string, () => View>} */
const VIEWS = { open: openStep, rules: rulesStep, solve: solveStep, adjust: adjustStep, take: takeStep };

function page() {
  const step = currentStep();
  document.title = `${step.title} · Evenhand`;
  return [
    h("header.top", h("p.brand", h("img", { src: "icon.svg", alt: "" }), "Evenhand"), work.file && tools()),
    stepper(),
    h("main", { key: step.key, class: `step-${step.key}`, "aria-busy": known.isBusy }, VIEWS[step.key]()),
    h("footer", "Nothing leaves this computer. Your work stays in this browser until you start over."),
    screen.dialog?.() ?? (step.key === "adjust" && repairDialog()),
    trouble(),
    h("p.unseen", { role: "status" }, screen.status),
  ];
}

function tools() {
  /** @param {string} label @param {Action} action @param {Change | undefined} entry */
  const history = (label, action, entry) =>
    button(label, action, {
      kind: "quiet",
      id: label.toLowerCase(),
      isOff: !entry,
      title: entry && `${label}: ${entry.label}`,
    });
  return h(
    "div.tools",
    history("Undo", undo, work.past.at(-1)),
    history("Redo", redo, work.future.at(-1)),
    button("Start over", () => openDialog(startOver), { kind: "quiet", id: "start-over" }),
  );
}

function startOver() {
  const eraseAll = async () => {
    closeDialog();
    abandon();
    await erase();
    await ask("forget");
  };
  return dialog("Start over?", [
    h("p", "This erases the files, the rules and the allocation from this browser. What you have downloaded stays."),
    h(
      "p.actions",
      button("Erase everything", eraseAll, { kind: "danger", id: "erase" }),
      button("Keep working", closeDialog),
    ),
  ]);
}

function trouble() {
  const outage = [source, ruled, review].map((answer) => answer.refusal).find((refusal) => refusal?.details.isPassing);
  const message = screen.error ?? outage?.message;
  const action = screen.error ? button("Close", () => {}) : button("Try again", refresh);
  return message && h("div.trouble.bad", { role: "alert" }, h("p", message), action);
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  const isTyping =
    event.target instanceof Element &&
    event.target.matches("textarea, input:is([type=text], [type=search], [type=number])");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping || document.querySelector("dialog")) return;
  const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
  if (action) {
    event.preventDefault();
    action();
  }
}

/**
 * The browser's own buttons work behind a dialog, which must not outlive its step.
 * @param {string} step
 */
function goBack(step) {
  screen.dialog = null;
  if (work.pending?.task === "repair") abandon();
  arrive(step);
}

async function start() {
  await restore();
  onChange(refresh);
  history.replaceState({ step: work.step }, "");
  refresh();
  await guarded(async () => (known.about = await ask("about")))();
  await known.settled;
  show(page);
  resume();
}

addEventListener("keydown", shortcut);
addEventListener("paste", (event) => currentStep().key === "open" && pasteAnywhere(event));
addEventListener("popstate", ({ state }) => state && goBack(state.step));
// Only the token follows the #, and a new one means that the server was started again.
addEventListener("hashchange", () => location.reload());
// A file that misses its mark must not replace the page.
for (const type of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}
start();
