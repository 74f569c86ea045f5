// Floats a term's gloss over the leaf. Without this script, the term's link leads down to the key.

import { element } from "./element.js";

document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#g-"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const gloss = document.getElementById(link.getAttribute("href").slice(1));
  if (!gloss.showPopover) return;
  event.preventDefault();
  gloss.showPopover({ source: link });
});

// A year has a thousand names of spirits. They come as plain words, and are linked to the key here.
for (const heading of document.querySelectorAll("th.named")) {
  for (const row of [...heading.closest("table").rows].slice(1)) {
    const cell = row.cells[heading.cellIndex];
    cell.replaceChildren(...[...cell.childNodes].flatMap(linked));
  }
}

function linked(node) {
  return node.textContent.split(/( )/).filter(Boolean).map((name) => {
    if (name === " ") return name;
    return element("a", { href: `#g-${name}`, class: node.nodeName === "B" ? "red" : "" }, name);
  });
}
