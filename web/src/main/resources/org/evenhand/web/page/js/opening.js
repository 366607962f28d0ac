// Taking in files: the preferences, the lists beside them, an example, or an allocation made elsewhere.
import { ask, upload } from "./api.js";
import { button, dialog, filePicker } from "./controls.js";
import { h } from "./dom.js";
import { known, plainSource, ruledSource } from "./known.js";
import { goTo } from "./navigation.js";
import { EXTENSION, toBase64 } from "./project-file.js";
import { begin, importProject } from "./project.js";
import { Refusal } from "./refusal.js";
import { closeDialog, focusNext, openDialog } from "./screen.js";
import { abandon } from "./search.js";
import { blank, change, files, set, withPublished, work } from "./work.js";

const MEGABYTE = 1 << 20;

/**
 * Sends a file to the server and keeps a copy, which outlasts changes to the original. Returns its {name, id}.
 * @param {File} file
 */
export async function takeIn(file) {
  const most = known.about?.limits.uploadBytes ?? Infinity;
  if (file.size > most) {
    const sizes = `${Math.ceil(file.size / MEGABYTE)} MB, and the page takes up to ${most / MEGABYTE} MB`;
    throw new Refusal(`${file.name} is ${sizes}. The command line reads larger files.`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal(`${file.name} cannot be read. If it is a folder, open a file inside it.`);
  });
  const content = new Blob([bytes]);
  const id = await upload(content);
  files.set(id, await toBase64(content));
  return { name: file.name, id };
}

/** @param {Fields} fields */
async function beginWith(fields) {
  await begin(fields);
  focusNext("title");
}

/**
 * Runs one of two actions: at once if there is no work to carry over, or else after asking.
 * @param {string} name @param {Action} afresh @param {Action} [keep]
 */
function unlessWorkIsLost(name, afresh, keep) {
  if (!work.situation && !work.allocation && work.past.length === 0) return afresh();
  /** @param {Action} action */
  const then = (action) => () => {
    closeDialog();
    return action();
  };
  const question = `${keep ? "If this is a newer export for the same task, you can keep the rules and the allocation. " : ""}A new project leaves this one as it is, under Projects.`;
  const choices = [
    keep && button("Keep them", then(keep), { kind: "primary", id: "keep" }),
    button("Begin a new project", then(afresh), { id: "afresh" }),
  ];
  openDialog(() => dialog(["Open ", h("bdi", name), "?"], [h("p", question), h("p.actions", choices)]));
}

/** @param {File} content */
export function openPreferences(content) {
  if (content.name.endsWith(EXTENSION)) return importProject(content);
  const afresh = async () => beginWith({ file: await takeIn(content) });
  const keep = async () => change(`Opened ${content.name}`, { file: await takeIn(content) });
  return unlessWorkIsLost(content.name, afresh, keep);
}

/** Asks for the two lists, to allocate with no wishes. A file with no name and no content stands for those. */
export function openTwoLists() {
/** @type {Work["sideFiles"]} */
const sideFiles = {};
/** @param {string} flag @param {string} label */
const picker = (flag, label) =>
h("p.actions", filePicker(`only-${flag}`, label, async (content) => { sideFiles[flag] = await takeIn(content); }), h("bdi", sideFiles[flag]?.name));
const start = async () => {
closeDialog();
await beginWith({ file: await takeIn(new File([], "")), sideFiles, search: { ...blank().search, goals: ["even-loads"] } });
};
openDialog(() =>
dialog("Two lists, and no wishes", [
h("p", "Evenhand keeps your rules and evens the loads, as for judges and projects. Each list may have any columns."),
picker("agents", "Choose the list of people"),
picker("items", "Choose the list of items"),
h("p.actions", button("Read these lists", start, { kind: "primary", id: "read-lists", isOff: !sideFiles.agents || !sideFiles.items })),
]),
);
}

/** @param {Example} example */
export function openExample(example) {
  /** @param {string} name */
  const fetched = async (name) => {
    const response = await fetch(`examples/${name}`).catch(() => {
      throw new Refusal("Evenhand is not answering. Start it again with “evenhand serve”.");
    });
    return takeIn(new File([await response.blob()], name));
  };
  return unlessWorkIsLost(example.title, async () => {
    /** @type {Work["sideFiles"]} */
    const sideFiles = {};
    for (const [flag, name] of Object.entries(example.sideFiles ?? {})) sideFiles[flag] = await fetched(name);
    await beginWith({ file: await fetched(example.file), sideFiles, situation: example.situation });
  });
}

/**
 * Adds a list beside the preferences. Its capacities, if it has any, take the place of those typed for everybody.
 * @param {string} flag @param {File} content
 */
export async function openSideFile(flag, content) {
  const sideFiles = { ...work.sideFiles, [flag]: await takeIn(content) };
  // A list that cannot be read is refused here, and leaves the work as it was.
  const { attributes = [] } = await ask("read", plainSource(sideFiles));
  const { copies, ...otherRules } = work.rules;
  change(`Added ${content.name}`, {
    sideFiles,
    rules: flag === "items" && attributes.some(({ use }) => use === "copies") ? otherRules : work.rules,
  });
}

/** @param {string} flag */
export function closeSideFile(flag) {
  const { [flag]: closed, ...sideFiles } = work.sideFiles;
  const columnRules = work.columnRules.filter((rule) => rule.side !== flag);
  focusNext(`list-${flag}`);
  change(`Removed ${closed.name}`, { sideFiles, columnRules });
}

/** @param {File} content */
export async function openAllocation(content) {
  const { allocation } = await ask("allocation", { ...ruledSource(), file: await takeIn(content) });
  const bundles = new Map(Object.entries(allocation));
  abandon();
  set({ published: withPublished(bundles) });
  change(`Opened ${content.name}`, { allocation: bundles, byHand: [], run: null });
  goTo("adjust");
}
