// Adds to the leaves the links that would otherwise be written out on every day of two thousand years.
// Without this script the text is the same, the first leaf's headings lead to the key, and a day's anchor works.

import { element } from "./element.js";

/** Make a day's Western date a link to the day. */
function linkDay(row) {
  const margin = row.cells[0];
  margin.lang = "en";
  margin.firstElementChild?.replaceWith(element("a", { href: `#${row.id}` }, margin.textContent));
}

function linkedNames(node) {
  return node.textContent.split(/( )/).filter(Boolean).map((name) => {
    if (name === " ") return name;
    return element("a", { href: `#g-${name}`, class: node.nodeName === "B" ? "red" : "" }, name);
  });
}

/** Link each of a day's spirits to the key. */
function linkSpirits(cell) {
  cell.replaceChildren(...[...cell.childNodes].flatMap(linkedNames));
}

const tables = [...document.querySelectorAll(":is(.month, .sky) table")];
const headings = tables[0].rows[0], spirits = headings.querySelector(".named")?.cellIndex;
for (const table of tables) {
  if (table !== tables[0]) table.rows[0].replaceWith(headings.cloneNode(true));
  for (const row of table.querySelectorAll("tr[id]")) {
    linkDay(row);
    if (spirits) linkSpirits(row.cells[spirits]);
  }
}
