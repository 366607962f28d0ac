// Keeps the work as a named project in the server's folder. A save names the revision that it replaces, so a tab that
// has fallen behind cannot overwrite newer work: it catches up, or its own changes become a project of their own.
import { ask } from "./api.js";
import { resetBoard } from "./board.js";
import { forgetAnswers, known, refresh } from "./known.js";
import { differs, PLACE, projectText, toBase64, workIn } from "./project-file.js";
import { Refusal } from "./refusal.js";
import { takeOverReleasedWork } from "./released-work.js";
import { redraw, screen } from "./screen.js";
import { abandon, detach, resume } from "./search.js";
import { sure } from "./sure.js";
import { blank, files, replace, work } from "./work.js";

/** Lets a verdict be drawn before the save that follows it is made. */
const PAUSE_MS = 30;

/**
 * `trouble` says why the work is not saved, and `note` what another tab did.
 * @type {{name: string | null, revision: string | null, trouble: string | null, note: string | null, tasks: number}}
 */
export const project = { name: null, revision: null, trouble: null, note: null, tasks: 0 };

let changes = 0;
let savedChanges = 0;

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

export const isSaved = () => changes === savedChanges;

/**
 * Runs a task once those before it have ended.
 * @param {() => Promise<unknown>} task
 */
function inTurn(task) {
  project.tasks++;
  const result = queue.then(task).finally(() => {
    project.tasks--;
    redraw();
  });
  queue = result.catch(() => {});
  return result;
}

/** @param {unknown} failure */
function ignoreRefusal(failure) {
  if (!(failure instanceof Refusal)) throw failure;
}

/** Saves a change. After a mere look elsewhere, it shows what another tab has saved. @param {Fields} fields */
export function keep(fields = {}) {
  if (Object.keys(fields).some((key) => !PLACE.includes(key))) changes++;
  rememberPlace();
  if (work.file) inTurn(() => (isSaved() ? catchUp() : save())).catch(ignoreRefusal);
}

function rememberPlace() {
  sessionStorage.setItem("place", JSON.stringify({ name: project.name, step: work.step, view: work.view }));
}

async function atRest() {
  do {
    await known.settled;
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  } while (known.isBusy);
}

async function save() {
  if (isSaved() || !work.file) return;
  await atRest();
  try {
    await write(project.name ?? (work.file.name || work.sideFiles.items?.name || "lists").replace(/\.\w+$/, ""), project.revision);
    project.trouble = null;
  } catch (failure) {
    if (failure instanceof Refusal) project.trouble = `Your last changes are not saved. ${failure.message}`;
    throw failure;
  }
}

/** @param {string} name @param {string | null} revision @returns {Promise<void>} */
async function write(name, revision) {
  await atRest();
  const upTo = changes;
  const body = `${JSON.stringify({ name, revision }).slice(0, -1)},"project":${projectText()}}`;
  const saved = await ask("save", body);
  if (!saved.revision) return reconcile(name, upTo);
  Object.assign(project, saved);
  savedChanges = upTo;
  rememberPlace();
}

/** Two tabs that followed one search have made the same change. @param {string} name @param {number} upTo */
async function reconcile(name, upTo) {
  const newer = await ask("open", { name }).catch(ignoreRefusal);
  if (newer?.text && !differs(workIn(newer.text))) {
    project.revision = sure(newer.revision);
    savedChanges = upTo;
    return;
  }
  await write(name, null);
  project.note = newer?.text
    ? `“${name}” was changed in another tab. That work stays as it is, and this tab's is now the project “${project.name}”.`
    : `“${name}” was gone or damaged, so this tab's work is saved again as “${project.name}”.`;
}

async function catchUp() {
  const { name, revision } = project;
  if (name === null) return;
  const newer = await ask("open", { name, revision });
  if (!newer.text || !isSaved()) return;
  const next = workIn(newer.text);
  project.revision = sure(newer.revision);
  if (!differs(next)) return;
  project.note = "This project was changed in another tab, and you now see the newer work.";
  screen.dialog = null;
  if (next.pending?.search !== work.pending?.search || next.pending?.answer) detach();
  replace({ ...next, step: work.step, view: work.view });
  refresh();
  resume();
}

/** @param {Work} next @param {string | null} name @param {string | null} revision */
async function adopt(next, name, revision) {
  detach();
  forgetAnswers();
  resetBoard();
  replace(next);
  Object.assign(project, { name, revision, trouble: null, note: null });
  savedChanges = changes;
  if (revision === null && work.file) changes++;
  rememberPlace();
  refresh();
  await known.settled;
  await save();
  resume();
}

/**
 * Leaves the project that is open, once that is saved.
 * @param {() => Promise<unknown>} enter
 */
const leaveFor = (enter) =>
  inTurn(async () => {
    await save();
    await enter();
  });

/** Begins another project. @param {Fields} fields */
export const begin = (fields) => leaveFor(() => adopt({ ...blank(), ...fields }, null, null));

/** @param {string} name @param {Fields} place */
async function enter(name, place = {}) {
  const { text, revision = null } = await ask("open", { name });
  if (!text) throw new Refusal(`There is no project “${name}” any more.`);
  await adopt({ ...workIn(text), ...place }, name, revision);
}

/** @param {string} name */
export const openProject = (name) => leaveFor(() => enter(name));

/** Opens a project's file as a project of its own. @param {File} file */
export const importProject = (file) =>
  leaveFor(async () => adopt(workIn((await ask("import", file)).text), file.name.replace(/\.\w+$/, ""), null));

/** @param {string} wished */
export const rename = (wished) =>
  inTurn(async () => {
    const { name, revision } = project;
    await write(wished, null);
    if (revision) await ask("delete", { name, revision });
  });

export const deleteProject = () =>
  inTurn(async () => {
    const { name, revision } = project;
    if (revision && !(await ask("delete", { name, revision })).isDeleted)
      throw new Refusal(`“${name}” was changed or deleted in another tab, so nothing was deleted here.`);
    abandon();
    await adopt(blank(), null, null);
    files.clear();
    await ask("forget");
  });

/** Opens what this tab had before a reload, or else the project that was saved last. */
export const restore = () =>
  inTurn(async () => {
    await takeOverReleasedWork(async (released, contents) => {
      for (const [id, content] of contents) files.set(id, await toBase64(content));
      await adopt({ ...blank(), ...released }, null, null);
    });
    if (work.file) return;
    const { name, ...place } = JSON.parse(sessionStorage.getItem("place") ?? "{}");
    const { names } = await ask("projects");
    if (names.includes(name)) await enter(name, place);
    else if (name === undefined && names.length > 0) await enter(names[0]);
  });
