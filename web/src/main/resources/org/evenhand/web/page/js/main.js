// The frame of the page, and its start.
import { ask } from "./api.js";
import { button, name } from "./controls.js";
import { h } from "./dom.js";
import { known, outage, refresh } from "./known.js";
import { arrive, currentStep, stepper } from "./navigation.js";
import { searchBanner } from "./outcome.js";
import { isSaved, keep, project, restore } from "./project.js";
import { openProjectsDialog, saveProjectFile } from "./projects-dialog.js";
import { discardRepair, repairDialog } from "./repair-dialog.js";
import { guarded, screen, show } from "./screen.js";
import { adjustStep } from "./step-adjust.js";
import { openStep, pasteAnywhere } from "./step-open.js";
import { rulesStep } from "./step-rules.js";
import { solveStep } from "./step-solve.js";
import { takeStep } from "./step-take.js";
import { onChange, redo, undo, work } from "./work.js";

/** @type {Record<string, () => View>} */
const VIEWS = { open: openStep, rules: rulesStep, solve: solveStep, adjust: adjustStep, take: takeStep };

function page() {
  const step = currentStep();
  document.title = `${step.title} · Evenhand`;
  return [
    h(
      "header.top",
      h("p.brand", h("img", { src: "icon.svg", alt: "" }), "Evenhand"),
      h("p.project", name(project.name)),
      tools(),
    ),
    stepper(),
    step.key !== "solve" && searchBanner(),
    project.note &&
      h(
        "p.notice.open.banner",
        { role: "status" },
        project.note,
        " ",
        button("Close", () => (project.note = null), { kind: "quiet" }),
      ),
    h(
      "main",
      { key: step.key, class: `step-${step.key}`, "aria-busy": known.isBusy || known.trials > 0, "data-saving": project.tasks > 0 },
      VIEWS[step.key](),
    ),
    h("footer", "Nothing leaves this computer. Your work is saved as you go; Projects says where."),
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
    work.file && [history("Undo", undo, work.past.at(-1)), history("Redo", redo, work.future.at(-1))],
    button("Projects", openProjectsDialog, { kind: "quiet", id: "projects" }),
  );
}

function retry() {
  refresh();
  keep();
}

function trouble() {
  const message = screen.error ?? project.trouble ?? outage()?.message;

  const actions = screen.error
    ? button("Close", () => {})
    : [button("Try again", retry), project.trouble && button("Save as a file", saveProjectFile, { id: "rescue" })];
  return message && h("div.trouble.bad", { role: "alert" }, h("p", message), actions);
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
  if (work.pending?.task === "repair") discardRepair();
  arrive(step);
}

async function start() {
  onChange((fields) => {
    refresh();
    keep(fields);
  });
  await guarded(async () => {
    known.about = await ask("about");
    await restore();
  })();
  history.replaceState({ step: work.step }, "");
  show(page);
  addEventListener("focus", () => work.file && keep());
}

addEventListener("beforeunload", (event) => work.file && !isSaved() && event.preventDefault());

addEventListener("keydown", shortcut);
addEventListener("paste", (event) => currentStep().key === "open" && pasteAnywhere(event));
addEventListener("popstate", ({ state }) => state && goBack(state.step));
// Only the token follows the #, and a new one means that the server was started again.
addEventListener("hashchange", () => (isSaved() ? location.reload() : retry()));
// A file that misses its mark must not replace the page.
for (const type of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}
start();
