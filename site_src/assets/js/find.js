// The page find/: answers the date in its address, and goes straight to a day about which there is no doubt.

import { DateError, findDate } from "./dates/index.js";
import { element } from "./element.js";
import { loadFinder, ROOT, showFailure, showMatch } from "./matches.js";

const STYLES = new Map([["julian", "Julian"], ["gregorian", "Gregorian"]]);
const HEADINGS = {
  "unreadable": "Not understood",
  "no-such-date": "No such date",
  "not-covered": "Not covered",
  "left-out": "Not in this build",
};

function answer(text, calendar, output) {
  const matches = findDate(text, calendar), [first] = matches;
  const verb = matches.length > 1 ? `has ${matches.length} readings:` : "is";
  output.replaceChildren(
    element("p", { class: "asked" }, `“${text.trim()}” ${verb}`),
    element("ol", { class: "matches" }, ...matches.map(showMatch)),
  );
  // A remark must be read first, and a Western month or an era has no leaf of its own.
  const hasOwnPlace = !first.span || (first.span.unit !== "era" && !first.url.includes("#d"));
  // Replacing this page leaves the Back button on the page from which the reader came.
  if (matches.length === 1 && !first.remarks.length && hasOwnPlace) location.replace(new URL(first.url, ROOT));
}

async function start() {
  const form = document.querySelector(".finder"), output = document.querySelector("#answer");
  const asked = new URLSearchParams(location.search), text = asked.get("q") ?? "";
  const calendar = asked.get("calendar")?.toLowerCase();
  form.elements.q.value = text;
  form.elements.calendar.value = STYLES.has(calendar) ? calendar : "";
  // Keeps the address short enough to pass on.
  form.addEventListener("formdata", ({ formData }) => formData.get("calendar") || formData.delete("calendar"));
  if (!text.trim()) {
    form.elements.q.focus();
    return;
  }
  try {
    await loadFinder();
  } catch (error) {
    output.replaceChildren(showFailure("The finder's data did not load", `${error.message}. Try again.`));
    return;
  }
  try {
    answer(text, STYLES.get(calendar), output);
  } catch (error) {
    if (!(error instanceof DateError)) throw error;
    output.replaceChildren(showFailure(HEADINGS[error.kind], error.message));
    const search = new URL(`search/?${new URLSearchParams({ q: text })}`, ROOT);
    if (error.kind === "unreadable") output.append(element("p", {}, element("a", { href: search }, "Search the pages for it instead")));
  }
}

start();
