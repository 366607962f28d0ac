// Folds a long list to its first entries, and searches all of them.

/** @param {string} text */
function searchable(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ");
}

/**
 * Points out the matching items within a bundle, and opens the fold that hides one.
 * @param {Element} entry @param {string} query
 */
function markHits(entry, query) {
  for (const line of entry.querySelectorAll("li")) {
    const hit = query !== "" && searchable(line.firstChild?.textContent ?? "").includes(query);
    line.classList.toggle("hit", hit);
    if (hit) line.closest("details")?.setAttribute("open", "");
  }
}

/** @param {HTMLElement} box */
function addFilter(box) {
  const list = the(HTMLElement, box.querySelector("[data-entries]"));
  const most = Number(box.dataset.filter);
  const texts = new Map([...list.children].map((entry) => [entry, searchable(entry.textContent)]));
  const label = box.dataset.search ?? "";
  const input = html("input", { type: "search", placeholder: label, "aria-label": label });
  const status = html("span", { class: "note", role: "status" });
  const more = html("button", { type: "button", class: "more" });
  let unfolded = false;

  function update() {
    const query = searchable(input.value).trim();
    let found = 0;
    for (const entry of list.children) {
      const matches = texts.get(entry)?.includes(query);
      if (matches) found++;
      entry.classList.toggle("unmatched", !matches);
      entry.classList.toggle("folded", !unfolded && found > most);
      if (matches) markHits(entry, query);
    }
    status.textContent = query ? `${found || "None"} of ${texts.size} match “${input.value.trim()}”` : "";
    more.hidden = found <= most;
    more.textContent = unfolded ? "Show fewer" : `Show all ${found.toLocaleString("en")}`;
  }

  if (label) box.prepend(html("div", { class: "finder" }, input, status));
  box.append(more);
  input.addEventListener("input", update);
  box.addEventListener("sorted", update);
  more.addEventListener("click", () => {
    unfolded = !unfolded;
    update();
    if (!unfolded) more.scrollIntoView({ block: "nearest" });
  });
  update();
}

every(HTMLElement, "[data-filter]").forEach(addFilter);
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((box) => (box.open = true)));
