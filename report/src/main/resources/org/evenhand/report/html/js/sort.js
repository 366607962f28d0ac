// Sorts a table by the column whose heading is pressed. Empty cells stay last either way.

/** @param {HTMLTableElement} table @param {HTMLTableCellElement} heading */
function sortBy(table, heading) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of the(HTMLTableRowElement, heading.parentElement).cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  /** @type {(a: string, b: string) => number} */
  const compare = heading.classList.contains("number")
    ? (a, b) => Number(a) - Number(b)
    : new Intl.Collator("en", { numeric: true }).compare;
  const body = table.tBodies[0];
  const keyed = [...body.rows].map((row) => {
    const cell = row.cells[heading.cellIndex];
    return { row, key: cell.dataset.key ?? cell.textContent };
  });
  keyed.sort((a, b) => Number(a.key === "") - Number(b.key === "") || direction * compare(a.key, b.key));
  body.replaceChildren(...keyed.map(({ row }) => row));
  table.dispatchEvent(new Event("sorted", { bubbles: true }));
}

for (const table of every(HTMLTableElement, "[data-sort]")) {
  for (const heading of table.rows[0].cells) {
    const button = html("button", { type: "button" }, heading.textContent);
    button.addEventListener("click", () => sortBy(table, heading));
    heading.replaceChildren(button);
  }
}
