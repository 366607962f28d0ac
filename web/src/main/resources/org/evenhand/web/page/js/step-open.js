// Step 1: get a file, and show how it was read.
import { openCellsDialog } from "./cells-dialog.js";
import { button, dialog, filePicker, name, notice, takesFiles } from "./controls.js";
import { h } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import { isRead, known, source } from "./known.js";
import { onward, title } from "./navigation.js";
import { openExample, openFiles, openPreferences, openTwoLists } from "./opening.js";
import { doubt, readingButtons, readingSettings, tablePreview, understood, warnings } from "./reading.js";
import { listsInUse } from "./rules-amounts.js";
import { closeDialog, guarded, openDialog } from "./screen.js";
import { sure } from "./sure.js";
import { openTyping } from "./typing-dialog.js";
import { countedAgents, countedItems, listed } from "./words.js";
import { work } from "./work.js";

const dropped = takesFiles(openFiles);

/** @param {string} text */
const openCells = (text) => openPreferences(new File([text], "pasted cells.txt"));

/** @param {ClipboardEvent} event */
export function pasteAnywhere(event) {
  if (event.target instanceof Element && event.target.closest("input, textarea, dialog")) return;
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (text.trim().includes("\n")) guarded(openCells)(text);
}

export function openStep() {
  return work.file ? opened() : welcome();
}

function welcome() {
  return [
    title("Who gets what, ", h("strong", "fairly.")),
    h(
      "p.promise",
      "Give Evenhand what everyone asked for. It finds the best allocation in which nobody envies another by more than one item, and shows what any change of yours does to that.",
    ),
    h(
      "div.drop.large",
      dropped,
      h("h2", "Drop a file of preferences here"),
      h("p.note", "A form's export, a spreadsheet, a poll or a review system's bids, just as it came."),
      h(
        "p.actions",
        filePicker("file", "Choose a file", openPreferences, "primary"),
        pasteButton(),
        button("Start with no file", openTyping, { id: "no-file" }),
button("Start with no wishes", openTwoLists, { id: "no-wishes" }),
      ),
    ),
    examples("Or try an example"),
  ];
}

/** @param {string} heading */
function examples(heading) {
  /** @param {Example} example */
  const tile = (example) =>
    h(
      "button.tile",
      { type: "button", id: `example-${example.key}`, onclick: guarded(() => openExample(example)) },
      h("b", example.title),
      h("span.note", example.about),
    );
  return h("section", h("h2", heading), h("div.tiles", EXAMPLES.map(tile)));
}

const pasteButton = () => button("Paste cells", () => openDialog(pasteDialog), { id: "paste" });

function pasteDialog() {
  const read = () => {
    const cells = /** @type {HTMLTextAreaElement} */ (document.getElementById("cells"));
    if (!cells.reportValidity()) return;
    closeDialog();
    return openCells(cells.value);
  };
  const placeholder = "Name\tChoice 1\tChoice 2\nnorth\tpiano\tdesk\nsouth\tdesk\tlamp";
  return dialog("Paste cells", [
    h(
      "label.field",
      h("span", "Copy the cells in your spreadsheet, with their headers, and paste them here."),
      h("textarea", { id: "cells", rows: 9, wrap: "off", required: true, spellcheck: "false", placeholder }),
    ),
    h("p.actions", button("Read these cells", read, { kind: "primary", id: "read-cells" })),
  ]);
}

/** With no table of wishes to show, the names are what the reading can be judged by. */
const bothLists = () =>
  [source.present.agents, source.present.items].map((names) => h("p.names", name(listed(names, 12))));

function opened() {
  /** @type {Details} */
  const details = source.fault?.details ?? source.value ?? {};
  return [
    h("p.source", name(sure(work.file).name || "Two lists, and no wishes")),
    heading(details),
    source.fault && (details.doubt ? doubt(details.doubt, details.table) : notice("bad", source.fault.message)),
    details.table && tablePreview(details.table),
    sure(work.file).name && (details.table || source.fault) && h("p.actions", readingButtons(details), button("Correct a cell", openCellsDialog, { id: "correct" })),
    source.fault && listsInUse(),
    isRead() && [warnings(source.present.warnings), sure(work.file).name ? understood(source.present) : bothLists()],
    sure(work.file).name && readingSettings(details.table, source.fault !== null && !details.doubt),
    isRead() && h("p.actions.onward", onward("Yes, on to the rules", "rules")),
    h(
      "div.drop.other",
      dropped,
      h("span", "Not the right file? Drop another here."),
      h("span.actions", filePicker("file", "Choose a file", openPreferences), pasteButton()),
    ),
  ];
}

/** @param {Details} details */
function heading(details) {
  if (source.fault) return title(details.doubt ? "One question about this file" : "This file could not be read");
  if (!source.value || (known.isBusy && source.present.file !== work.file?.id)) return title("Reading…");
  const { agents, items } = source.present;
  return title(
    h("strong", `${countedAgents(agents.length)} and ${countedItems(items.length)}.`),
    " Does this look right?",
  );
}
