// A table that repeats an earlier one's quantities comes with their names alone, and a link to that table.
// This copies their meanings and sources into it.

for (const link of document.querySelectorAll(".like a")) {
  const full = document.querySelectorAll(`${link.hash} tbody th`), note = link.parentElement;
  for (const [at, heading] of note.previousElementSibling.querySelectorAll("tbody th").entries()) {
    heading.replaceChildren(...full[at].cloneNode(true).childNodes);
  }
  note.remove();
}
