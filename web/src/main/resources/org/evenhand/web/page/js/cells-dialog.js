// Correcting cells of the file that was read. The project gets a corrected copy, and Undo brings the original back.
import { ask } from "./api.js";
import { button, dialog, LongList } from "./controls.js";
import { h } from "./dom.js";
import { takeIn } from "./opening.js";
import { closeDialog, openDialog } from "./screen.js";
import { sure } from "./sure.js";
import { counted } from "./words.js";
import { change, work } from "./work.js";

const ROWS_A_PAGE = 20;

/** @param {string[][]} rows @param {string} separator */
export function delimited(rows, separator) {
  /** @param {string} cell */
  const quoted = (cell) => (/["\r\n,;\t|]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((cells) => `${cells.map(quoted).join(separator)}\n`).join("");
}

export async function openCellsDialog() {
  const file = sure(work.file);
  const { rows, separator } = await ask("cells", { file });
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const list = new LongList("cells-search", ROWS_A_PAGE);
  /** @type {Set<string[]>} */
  const corrected = new Set();
  const keepCorrections = async () => {
    if (corrected.size === 0) return closeDialog();
    const copy = await takeIn(new File([delimited(rows, separator)], file.name.replace(/\.xls\w$/i, ".csv")));
    closeDialog();
    change(`Corrected ${counted(corrected.size, "row")}`, { file: copy });
  };
  /** @param {[number, string[]]} entry */
  const row = ([index, cells]) => {
    /** @param {unknown} _ @param {number} column */
    const cell = (_, column) => {
      /** @param {Edited} event */
      const oninput = ({ target }) => {
        while (cells.length < column) cells.push("");
        cells[column] = target.value;
        corrected.add(cells);
      };
      const label = `Row ${index + 1}, column ${column + 1}`;
      return h(
        "td",
        h("input", { type: "text", id: `cell-${index}-${column}`, value: cells[column], "aria-label": label, oninput }),
      );
    };
    return h("tr", { key: index }, Array.from({ length: width }, cell));
  };
  openDialog(() => {
    const { matches } = list;
    const found = [...rows.entries()].filter(
      ([index, cells]) => index === 0 || corrected.has(cells) || cells.some(matches),
    );
    return dialog("Correct a cell", [
      h("p.note", "This changes the project's copy. Your own file stays as it is."),
      list.search("Find a row"),
      h("div.pane.cells", h("table", h("tbody", list.page(found).map(row))), list.more(found)),
      h("p.actions", button("Keep the corrections", keepCorrections, { kind: "primary", id: "keep-cells" })),
    ]);
  });
}
