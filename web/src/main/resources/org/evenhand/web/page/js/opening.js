// Taking in files: the preferences, the lists beside them, an example, or an allocation made elsewhere.
import { ask, upload } from "./api.js";
import { button, dialog, filePicker } from "./controls.js";
import { h } from "./dom.js";
import { known, plainSource, ruledSource, source } from "./known.js";
import { goTo } from "./navigation.js";
import { withHeaders } from "./pointing-dialog.js";
import { EXTENSION, toBase64 } from "./project-file.js";
import { begin, importProject } from "./project.js";
import { Refusal } from "./refusal.js";
import { closeDialog, focusNext, openDialog } from "./screen.js";
import { abandon } from "./search.js";
import { blank, change, files, set, withPublished, work } from "./work.js";

const MEGABYTE = 1 << 20;
const HEADER_BYTES = 100;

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

/** @param {File} content @param {Work["sideFiles"]} [lists] */
export function openPreferences(content, lists = {}) {
  if (content.name.endsWith(EXTENSION)) return importProject(content);
  const afresh = async () => beginWith({ file: await takeIn(content), sideFiles: lists });
  return unlessWorkIsLost(content.name, afresh, () => openNewer(content, lists));
}

/**
 * Opens files that came together: the one most like preferences as those, and the others as its lists.
 * @param {File[]} contents
 */
export async function openFiles(contents) {
  if (contents.length === 1) return openPreferences(contents[0]);
  /** @param {File} content */
  const glance = async (content) => {
    const file = await takeIn(content);
    return { content, file, ...(await ask("sheet", { file })) };
  };
  const [wishes, ...others] = (await Promise.all(contents.map(glance))).sort((a, b) => a.weight - b.weight);
  const lists = Object.fromEntries(others.map(({ role, file }) => [role, file]));
  if (Object.keys(lists).length < others.length) {
    const names = others.map(({ file }) => file.name).join(", ");
    throw new Refusal(`Of ${names}, two seem to be the same kind of list. Drop the preferences alone, and add each list under Rules.`);
  }
  return openPreferences(wishes.content, lists);
}

/**
 * Puts a newer export in place of the present one, and says what that changes.
 * @param {File} content @param {Work["sideFiles"]} lists
 */
async function openNewer(content, lists) {
  const file = await takeIn(content);
  const answers = withHeaders(work.answers, source.value?.table);
  // If either file cannot be read there is nothing to compare, and the newer one's own fault is shown.
  const changes = await ask("changes", { ...plainSource({}, answers), file }).catch((failure) => {
    if (failure instanceof Refusal) return null;
    throw failure;
  });
  /** @param {Side} side @returns {Work["renamed"]} */
  const pairs = (side) => Object.entries(changes?.[side].renamed ?? {}).map(([older, newer]) => [side, older, newer]);
  const renamed = [...pairs("agents"), ...pairs("items")];
  const sideFiles = { ...work.sideFiles, ...lists };
  change(`Opened ${content.name}`, { file, answers, sideFiles });
  set({ renamed: [...work.renamed, ...renamed] });
  if (!changes?.lines.length) return;
  const lost = [...changes.agents.went, ...changes.items.went, ...renamed.map(([, older]) => older)];
  const touched = work.edits.filter((edit) => [edit.agent, edit.item, edit.agents, edit.items, edit.owners].flat().some((name) => name && lost.includes(name)));
  /** @param {string[]} lines */
  const list = (lines) => h("ul", lines.map((line) => h("li", h("bdi", line))));
  openDialog(() =>
    dialog("What has changed", [
      list(changes.lines),
      touched.length > 0 && [
        h("p", "These rules of yours name them. A rule follows a new name, and rests while a name is missing."),
        list(touched.map(({ words }) => words)),
      ],
      h("p.actions", button("Go on", closeDialog, { kind: "primary", id: "seen-changes" })),
    ]),
  );
}

/** Asks which sheet of a list's workbook is meant. @param {string} flag */
export async function pickSheet(flag) {
  const { sheets } = await ask("sheet", { file: work.sideFiles[flag] });
  /** @param {string} sheet @param {number} index */
  const offer = (sheet, index) => {
    const pick = () => {
      closeDialog();
      change(`Picked the sheet ${sheet}`, { answers: { ...work.answers, [`${flag}-sheet`]: sheet } });
    };
    return button(h("bdi", sheet), pick, { id: `sheet-${index}` });
  };
  openDialog(() => dialog("Which sheet holds the list?", h("p.actions", sheets.map(offer))));
}

/** The answers, less those that were given for the list which is now replaced. @param {string} flag */
function answersWithout(flag) {
  const { [`${flag}-sheet`]: sheet, unlisted, ...answers } = work.answers;
  return answers;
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
  const { attributes = [] } = await ask("read", plainSource(sideFiles, answersWithout(flag)));
  const { copies, ...otherRules } = work.rules;
  change(`Added ${content.name}`, {
    sideFiles,
    answers: answersWithout(flag),
    rules: flag === "items" && attributes.some(({ use }) => use === "copies") ? otherRules : work.rules,
  });
}

/** @param {string} flag */
export function closeSideFile(flag) {
  const { [flag]: closed, ...sideFiles } = work.sideFiles;
  const columnRules = work.columnRules.filter((rule) => rule.side !== flag);
  focusNext(`list-${flag}`);
  change(`Removed ${closed.name}`, { sideFiles, columnRules, answers: answersWithout(flag) });
}

/** @param {File} content */
export async function openAllocation(content) {
  const { allocation } = await ask("allocation", { ...ruledSource(), file: await takeIn(content) });
  const bundles = new Map(Object.entries(allocation));
  abandon();
  // The system's own file of assignments says what stands there. Any other allocation may never have been uploaded.
  const isSystems = /^\W*(paper|pid)\W+action\b/i.test(await content.slice(0, HEADER_BYTES).text());
  /** @type {Pair[]} */
  const pairs = [...bundles].flatMap(([agent, items]) => items.map((item) => /** @type {Pair} */ ([agent, item])));
  set({ published: withPublished(bundles), standing: isSystems ? pairs : work.standing });
  change(`Opened ${content.name}`, { allocation: bundles, byHand: [], run: null });
  goTo("adjust");
}
