// Floats a term's gloss over the leaf. Without this script, the term's link leads down to the key.

document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#g-"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const gloss = document.getElementById(link.getAttribute("href").slice(1));
  if (!gloss.showPopover) return;
  event.preventDefault();
  gloss.showPopover({ source: link });
});
