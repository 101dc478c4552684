const FEWEST_ROWS_TO_FILTER = 8;

function sortKey(cell) {
  const text = (cell.dataset.sort ?? cell.textContent).trim();
  return text !== "" && !isNaN(text) ? Number(text) : text;
}

// Numbers come first, then words, then blanks, whichever way the column is sorted.
function compare(a, b, direction) {
  const rank = (key) => (typeof key === "number" ? 0 : key === "" ? 2 : 1);
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  return direction * (rank(a) === 0 ? a - b : a.localeCompare(b, "en", { numeric: true }));
}

function makeSortable(table) {
  const body = table.tBodies[0];
  const headings = [...table.tHead.lastElementChild.cells];
  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    if (body.rows[0]?.cells[column].matches(".key, .prose")) heading.classList.add("key");
    heading.addEventListener("click", () => {
      const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      const keyed = [...body.rows].map((row) => [sortKey(row.cells[column]), row]);
      body.append(...keyed.sort((a, b) => compare(a[0], b[0], direction)).map((pair) => pair[1]));
    });
  });
}

function makeFilterable(table) {
  const box = Object.assign(document.createElement("input"), { type: "search", placeholder: "Filter rows" });
  box.setAttribute("aria-label", "Filter rows");
  table.parentElement.before(box);
  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().split(/\s+/);
    for (const row of table.tBodies[0].rows) {
      const text = [...row.cells].map((cell) => `${cell.textContent} ${cell.title.split(":")[0]}`).join(" ");
      row.hidden = !words.every((word) => text.toLowerCase().includes(word));
    }
  });
}

for (const table of document.querySelectorAll("table")) {
  makeSortable(table);
  if (table.tBodies[0].rows.length >= FEWEST_ROWS_TO_FILTER) makeFilterable(table);
}
