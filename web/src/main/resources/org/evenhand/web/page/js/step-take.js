// Step 5: the files to take away.
import { fetchFile, follow } from "./api.js";
import { button, checkbox, field, name, notice, select } from "./controls.js";
import { h } from "./dom.js";
import { allocationRequest, goneAgents, known, review, ruled, standard, verdict } from "./known.js";
import { goTo, title } from "./navigation.js";
import { saveProjectFile } from "./projects-dialog.js";
import { Refusal } from "./refusal.js";
import { announce, redraw, saveAs } from "./screen.js";
import { isOnShow, isPresentSolve } from "./search.js";
import { sure } from "./sure.js";
import { words } from "./words.js";
import { set, withPublished, work } from "./work.js";

const PLAIN_FORMATS = ["json", "csv", "tsv", "xlsx"];

const preparing = new Set();
/** @type {string | null} */
let chosenFormat = null;
let namesOthers = false;

/** @param {string} id @param {string} label @param {string} file @param {() => object} request @param {string} kind */
function download(id, label, file, request, kind = "") {
  const save = async () => {
    preparing.add(id);
    redraw();
    try {
      saveAs(file, await fetchFile("download", await request()));
    } finally {
      preparing.delete(id);
    }
  };
  return button(preparing.has(id) ? "Preparing…" : label, save, {
    kind,
    id: `download-${id}`,
    isOff: preparing.has(id),
  });
}

/** @param {string} what @param {object} more */
const current =
  (what, more = {}) =>
  () => ({ ...allocationRequest(), what, ...more });

/** @param {string} heading @param {string} about @param {...View} content */
const box = (heading, about, ...content) => h("article.box", h("h3", heading), h("p.intro", about), content);

/**
 * A line breaks between the words of a command, and never after a flag's dashes.
 * @param {string} line @param {string} [id]
 */
const command = (line, id) => [
  h(
    "pre",
    { id },
    line.split(" ").map((word, position) => [position > 0 && " ", h("span", word)]),
  ),
  h(
    "p.note",
    button("Copy", () => copy(line), { kind: "quiet", "aria-label": `Copy: ${line}` }),
    " In a clone of the source, begin with ./evenhand.",
  ),
];

/** @param {string} line */
async function copy(line) {
  await navigator.clipboard.writeText(line).catch(() => {
    throw new Refusal("The browser did not let the page copy. Select the command instead.");
  });
  announce("Copied.");
}

export function takeStep() {
  const { isFair = false, lead = "Not checked.", headline = "" } = verdict() ?? {};
  return [
    title("Take it ", h("strong", "away")),
    !isFair &&
      (review.value || !known.isBusy) &&
      notice(
        "bad",
        h("p", h("b", lead), ` ${headline} You can still download it.`),
        button("Back to adjust it", () => goTo("adjust")),
      ),
    h("div.boxes", allocation(), report(), explanations(), ruled.present.hasDates && calendars()),
timetable(),
    h("section", h("h2", "For the record"), h("div.boxes", projectFile(), instance(), work.run && repeat(work.run))),
  ];
}

/** The format that was chosen, or else that of the system that the preferences came from. */
function allocationFormat() {
  const { formats, system } = ruled.present;
  const wanted = [chosenFormat, PLAIN_FORMATS.includes(system) ? null : system, "xlsx"];
  return sure(wanted.map((key) => formats.find((format) => format.key === key)).find(Boolean));
}

function allocation() {
  const { formats } = ruled.present;
  const format = allocationFormat();
  const request = () => {
    // An upload leaves out the pairs that it replaces and keeps, so of those it is told only the ones that surely stand.
    const held = sure(work.allocation);
    const sent = allocationRequest();
    const bundles = new Map(Object.entries(sent.allocation));
    /** The work remembers the bundles of those who have left or gone. @param {string} agent @param {string} item */
    const holds = (agent, item) => bundles.get(agent)?.includes(item) && !work.gone.includes(agent);
    const standing = new Set(work.standing.map((pair) => JSON.stringify(pair)));
    const told = [...work.published].map(([agent, items]) => [
      agent,
            items.filter((item) => !holds(agent, item) || standing.has(JSON.stringify([agent, item]))),
    ]);
    const replaced = told.some(([, items]) => items.length > 0) ? Object.fromEntries(told) : null;
    if (!PLAIN_FORMATS.includes(format.key)) {
      const kept = work.standing.filter(([agent, item]) => holds(agent, item));
      set({ published: withPublished(held), standing: kept });
    }
    return { ...sent, what: "allocation", as: format.key, replaced };
  };
  /** @param {string} key */
  const choose = (key) => {
    chosenFormat = key;
    redraw();
  };
  const choice = select(
    formats.map(({ key, label }) => [key, label]),
    format.key,
    choose,
    { id: "format" },
  );
  return box(
    "The allocation",
    "Who gets what, for a spreadsheet or for the system that the answers came from.",
    field("Format", choice),
    h(
      "p.actions",
      download("allocation", "Download the allocation", `allocation.${format.extension}`, request, "primary"),
    ),
  );
}

function report() {
  const request = async () => {
    const { run } = work;
    const isVouchedFor = run?.id && isOnShow(run) && (run.task === "repair" || isPresentSolve(run));
    // A proof is never taken from a file. A server that has not seen this search makes it again.
    if (isVouchedFor && run.isProved)
      await follow(run.task, { ...run.request, search: sure(run.id) }, new AbortController().signal, () => {});
    return current("report", { search: isVouchedFor ? run.id : null })();
  };
  return box(
    "The report",
    "One page that opens anywhere and prints well. It shows everyone's preferences, so keep it to those who may see them.",
    h("p.actions", download("report", "Download the report", "report.html", request)),
  );
}

function explanations() {
  return box(
    "Private explanations",
    `A letter for each ${words().agent}: what they got, and how that compares. None shows anybody else's preferences.`,
    checkbox(
      "Also name whom they envy, what those hold, and broken rules about others",
      namesOthers,
      (on) => (namesOthers = on),
      { id: "names-others" },
    ),
    h(
      "p.actions",
      download("explanations", "Download all the letters", "explanations.zip", () =>
        current("explanations", { namesOthers })(),
      ),
    ),
  );
}

function calendars() {
return box(
"Calendars",
`A file for each ${words().agent}, which any calendar program imports.`,
h("p.actions", download("calendars", "Download all the calendars", "calendars.zip", current("calendars"))),
);
}

function timetable() {
const [head, ...rows] = verdict()?.timetable ?? [];
if (!head) return null;
/** @param {string[]} cells */
const row = ([agent, ...cells]) => h("tr", h("th", { scope: "row" }, name(agent)), cells.map((cell) => h("td", name(cell))));
return h(
"section",
h("h2", "The timetable"),
h("div.scroll.sheet", { id: "timetable", tabindex: 0, role: "region", "aria-label": "The timetable" },
h("table", h("thead", h("tr", head.map((cell) => h("th", { scope: "col" }, name(cell))))), h("tbody", rows.map(row)))),
h("p.note", `${rows.length < ruled.present.agents.length - goneAgents().length ? `These are the first ${rows.length}. ` : ""}The workbook has everyone, and a roster for each ${words().item}.`),
h("p.actions", download("timetable", "Download the timetable", "timetable.xlsx", current("timetable", { as: "xlsx" }))),
);
}

function projectFile() {
  return box(
    "The project",
    "All of this work in one file. A colleague opens it and sees the same, and solve, verify and repair take it too.",
    h("p.actions", button("Download the project", saveProjectFile, { id: "download-project" })),
  );
}

function instance() {
  const fairness = standard() === "sd-ef1" ? "" : ` --fairness ${standard()}`;
  return box(
    "The instance",
    "One file with the preferences and every rule as they now stand. With it, your allocation can be checked in a terminal:",
    command(`evenhand verify instance.json allocation.${allocationFormat().extension}${fairness}`),
    h("p.actions", download("instance", "Download the instance", "instance.json", current("instance"))),
  );
}

/** @param {Run} run */
function repeat(run) {
  const { task, request, wasStopped, wasTimed, command: line } = run;
  const about = !isOnShow(run)
    ? "The allocation or the rules have changed since. This command repeats that search, and will not give what you have now:"
    : wasTimed
      ? "Memory was too short for a search that repeats exactly, so this command may not give the allocation that you have:"
      : wasStopped
        ? "You stopped that search early, so this command may not give the allocation that you have:"
        : "The instance as it was searched. Unpack it, and this command finds the same answer again:";
  return box(
    task === "solve" ? "The last search" : "The last repair",
    about,
    command(line, "command"),
    h(
      "p.actions",
      download("run", "Download its files", `${task}.zip`, () => ({ ...request, what: task })),
    ),
  );
}
