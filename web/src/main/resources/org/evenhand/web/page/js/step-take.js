// Step 5: the files to take away.

import { fetchFile } from "./api.js";
import { button, field, notice, select } from "./controls.js";
import { h } from "./dom.js";
import { allocationRequest, review, ruled, standard } from "./known.js";
import { goTo, title } from "./navigation.js";
import { announce, redraw } from "./screen.js";
import { words } from "./words.js";
import { set, withPublished, work } from "./work.js";

/** Time for the browser to begin saving a file before its address is given up. */
const SAVING_MS = 60_000;

const PLAIN_FORMATS = ["json", "csv", "tsv", "xlsx"];

const preparing = new Set();
let chosenFormat = null;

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
  return button(preparing.has(id) ? "Preparing…" : label, save, { kind, id: `download-${id}`, isOff: preparing.has(id) });
}

const current = (what, more = {}) => () => ({ ...allocationRequest(), what, ...more });

const box = (heading, about, ...content) => h("article.box", h("h2", heading), h("p.intro", about), content);

export function takeStep() {
  const { isFair = true, lead, headline } = review.value ?? {};
  return [
    title("Take it ", h("strong", "away")),
    !isFair && notice("bad", h("p", h("b", lead), ` ${headline} You can still download it.`), button("Back to adjust it", () => goTo("adjust"))),
    h("div.pair", allocation(), report(), explanations(), repeat()),
  ];
}

/** The format that was chosen, or else that of the system that the preferences came from. */
function allocationFormat() {
  const { formats, system } = ruled.value;
  const wanted = [chosenFormat, PLAIN_FORMATS.includes(system) ? null : system, "xlsx"];
  return wanted.map((key) => formats.find((format) => format.key === key)).find(Boolean);
}

function allocation() {
  const { formats } = ruled.value;
  const format = allocationFormat();
  const request = () => {
    const { agents, itemNumbers } = ruled.value;
    const known = (agent) => [agent, (work.published.get(agent) ?? []).filter((item) => itemNumbers.has(item))];
    const replaced = work.published.size > 0 ? Object.fromEntries(agents.map(known)) : null;
    if (!PLAIN_FORMATS.includes(format.key)) set({ published: withPublished(work.allocation) });
    return { ...allocationRequest(), what: "allocation", format: format.key, replaced };
  };
  const choose = (key) => {
    chosenFormat = key;
    redraw();
  };
  const choice = select(formats.map(({ key, label }) => [key, label]), format.key, choose, { id: "format" });
  return box(
    "The allocation",
    "Who gets what, for a spreadsheet or for the system that the bids came from.",
    h("div.actions.level", field("Format", choice), download("allocation", "Download the allocation", `allocation.${format.extension}`, request, "primary")),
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

function repeat() {
  const { run } = work;
  const fairness = standard() === "sd-ef1" ? "" : ` --fairness ${standard()}`;
  const rerun = run && [
    h("p.note", run.wasStopped ? "You stopped the last search early, so this may find a better answer than it did:" : "To repeat the last search, unpack its files and run:"),
    h("pre", { tabindex: 0, id: "command" }, run.command),
    h("p.actions", download("run", "Download the search's files", `${run.task}.zip`, () => ({ ...run.request, what: run.task }))),
  ];
  return box(
    "For the record",
    "The instance holds the preferences and every rule. With it, anyone can check your allocation in a terminal:",
    h("pre", { tabindex: 0 }, `evenhand verify instance.json allocation.${allocationFormat().extension}${fairness}`),
    h("p.actions", download("instance", "Download the instance", "instance.json", current("instance"))),
    rerun,
  );
}
