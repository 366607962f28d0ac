// The projects by name: opening, beginning, renaming and deleting one, and its file.
import { ask } from "./api.js";
import { button, dialog, field, filePicker, name } from "./controls.js";
import { h } from "./dom.js";
import { known } from "./known.js";
import { EXTENSION, projectText } from "./project-file.js";
import { begin, deleteProject, importProject, openProject, project, rename } from "./project.js";
import { closeDialog, focusNext, openDialog, saveAs } from "./screen.js";
import { work } from "./work.js";

/** Needs no server, so it also rescues work that could not be saved. */
export async function saveProjectFile() {
  await known.settled;
  saveAs(`${project.name ?? "project"}${EXTENSION}`, new Blob([projectText()]));
}

/** @param {Action} action */
const leaving = (action) => async () => {
  closeDialog();
  await action();
  focusNext("title");
};

export async function openProjectsDialog() {
  let listing = await ask("projects");
  let typed = project.name ?? "";
  const renameAndList = async () => {
    if (typed.trim() === "" || typed === project.name) return;
    await rename(typed);
    listing = await ask("projects");
    typed = project.name ?? "";
  };
  /** @param {string} other @param {number} index */
  const entry = (other, index) =>
    h(
      "li",
      { key: other },
      h("span", name(other)),
      other === project.name
        ? h("span.tag", "open")
        : button(
            "Open",
            leaving(() => openProject(other)),
            { id: `project-${index}`, "aria-label": `Open ${other}` },
          ),
    );
  const oninput = (/** @type {Edited} */ { target }) => (typed = target.value);
  const own = () => [
    field("This project's name", h("input", { type: "text", id: "project-name", value: typed, oninput })),
    h(
      "p.actions",
      button("Rename", renameAndList, { id: "rename" }),
      button("Save as a file", saveProjectFile, { id: "save-file" }),
      button("Delete", () => openDialog(deleteDialog), { id: "delete" }),
    ),
  ];
  openDialog(() =>
    dialog("Projects", [
      work.file && own(),
      h("h3", "On this computer"),
      h("p.note", "Every change is saved at once, in ", name(listing.folder), "."),
      h("div.pane", h("ul.stated", listing.names.map(entry))),
      h(
        "p.actions",
        button(
          "New project",
          leaving(() => begin({})),
          { kind: "primary", id: "new-project" },
        ),
        filePicker("project-file", "Open a project's file", (file) => leaving(() => importProject(file))()),
      ),
    ]),
  );
}

const deleteDialog = () =>
  dialog(
    ["Delete ", name(project.name), "?"],
    [
      h("p", "This erases the project's files, rules and allocation for good. What you have downloaded stays."),
      h(
        "p.actions",
        button("Delete for good", leaving(deleteProject), { kind: "danger", id: "erase" }),
        button("Keep working", closeDialog),
      ),
    ],
  );
