// Folds a long list to its first entries, and searches all of them.

function searchable(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ");
}

function addFilter(box) {
  const list = box.querySelector("[data-entries]");
  const most = Number(box.dataset.filter);
  const texts = new Map([...list.children].map((entry) => [entry, searchable(entry.textContent)]));
  const input = html("input", { type: "search", placeholder: box.dataset.search, "aria-label": box.dataset.search });
  const status = html("span", { class: "note", role: "status" });
  const more = html("button", { type: "button", class: "more" });
  let unfolded = false;

  function update() {
    const query = searchable(input.value).trim();
    let found = 0;
    for (const entry of list.children) {
      const matches = texts.get(entry).includes(query);
      if (matches) found++;
      entry.classList.toggle("unmatched", !matches);
      entry.classList.toggle("folded", !unfolded && found > most);
    }
    status.textContent = query ? `${found || "None"} of ${texts.size} match “${input.value.trim()}”` : "";
    more.hidden = found <= most;
    more.textContent = unfolded ? "Show fewer" : `Show all ${found.toLocaleString("en")}`;
  }

  if (box.dataset.search) box.prepend(html("div", { class: "finder" }, input, status));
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

document.querySelectorAll("[data-filter]").forEach(addFilter);
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((box) => (box.open = true)));
