// On a site opened from a disk: says what cannot work there, and lets links to folders open their pages.
// It is no module, since a browser does not load those from a disk.

if (location.protocol === "file:") {
  const notice = document.createElement("p");
  notice.className = "from-disk";
  notice.textContent = "This site was opened from a disk, where the date finder, the search and Cite cannot run. "
    + "In the site’s folder, run “python3 -m http.server --bind 127.0.0.1” (on Windows, “python” for “python3”), "
    + "and open http://127.0.0.1:8000/.";
  document.body.prepend(notice);

  for (const address of ["href", "action", "formaction"]) {
    for (const each of document.querySelectorAll(`body [${address}]`)) {
      const url = new URL(each.getAttribute(address), location.href);
      if (url.protocol === "file:" && url.pathname.endsWith("/")) {
        url.pathname += "index.html";
        each.setAttribute(address, url);
      }
    }
  }
}
