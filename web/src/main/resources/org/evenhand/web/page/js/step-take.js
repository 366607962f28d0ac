// Step 5: the files to take away.

import { fetchFile } from "./api.js";
import { button, field, notice, select } from "./controls.js";
import { h } from "./dom.js";
import { allocationRequest, review, ruled, standard } from "./known.js";
import { goTo, title } from "./navigation.js";
import { announce, redraw } from "./screen.js";
import { sure } from "./sure.js";
import { words } from "./words.js";
import { set, withPublished, work } from "./work.js";

/** Time for the browser to begin saving a file before its address is given up. */
const SAVING_MS = 60_000;

const PLAIN_FORMATS = ["json", "csv", "tsv", "xlsx"];

const preparing = new Set();
/** @type {string | null} */
let chosenFormat = null;

/** @param {string} id @param {string} label @param {string} name @param {() => object} request @param {string} kind */
function download(id, label, name, request, kind = "") {
  const save = async () => {
    preparing.add(id);
    redraw();
    try {
      const address = URL.createObjectURL(await fetchFile("download", request()));
      Object.assign(document.createElement("a"), { href: address, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(address), SAVING_MS);
      announce(`Saved ${name}.`);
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
const command = (line, id) =>
  h(
    "pre",
    { id },
    line.split(" ").map((word, position) => [position > 0 && " ", h("span", word)]),
  );

export function takeStep() {
  const { isFair = true, lead, headline } = review.value ?? {};
  return [
    title("Take it ", h("strong", "away")),
    !isFair &&
      notice(
        "bad",
        h("p", h("b", lead), ` ${headline} You can still download it.`),
        button("Back to adjust it", () => goTo("adjust")),
      ),
    h("div.boxes", allocation(), report(), explanations()),
    h("section", h("h2", "For the record"), h("div.boxes", instance(), work.run && repeat(work.run))),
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
    const { agents, itemNumbers } = ruled.present;
    /** @param {string} agent */
    const known = (agent) => [agent, (work.published.get(agent) ?? []).filter((item) => itemNumbers.has(item))];
    const replaced = work.published.size > 0 ? Object.fromEntries(agents.map(known)) : null;
    if (!PLAIN_FORMATS.includes(format.key)) set({ published: withPublished(sure(work.allocation)) });
    return { ...allocationRequest(), what: "allocation", as: format.key, replaced };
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
  const request = current("report", { search: work.run?.id ?? null });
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
    h("p.actions", download("explanations", "Download all the letters", "explanations.zip", current("explanations"))),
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
function repeat({ task, request, wasStopped, command: line }) {
  const about = wasStopped
    ? "The instance as it was searched. You stopped that search early, so this command may find a better answer:"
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
