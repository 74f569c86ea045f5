// The page find/: answers the date in its address, and goes straight to a day about which there is no doubt.

import { startColumn } from "./column.js";
import { history } from "./dates/data.js";
import { attempt, findDate } from "./dates/index.js";
import { element } from "./element.js";
import { showHouses } from "./houses.js";
import { link, loadFinder, ROOT, showFailure, showMatch } from "./matches.js";

const STYLES = new Map([["julian", "Julian"], ["gregorian", "Gregorian"]]);
const HEADINGS = {
  "unreadable": "Not understood",
  "no-such-date": "No such date",
  "not-covered": "Not covered",
  "left-out": "Not in this build",
};

const form = document.querySelector(".finder"), output = document.querySelector("#answer"), column = document.querySelector("#column");
const { q: box, calendar, court } = form.elements;
const options = () => ({ style: STYLES.get(calendar.value), court: court.value || null });

function showRefusal(text, { kind, message }) {
  const search = link(`search/?${new URLSearchParams({ q: text })}`, "Search the pages for it instead");
  return [showFailure(HEADINGS[kind], message), kind === "unreadable" ? element("p", {}, search) : ""];
}

function answer(text) {
  const houses = showHouses(text), matches = attempt(() => findDate(text, options()));
  const asked = (verb) => element("p", { class: "asked" }, `“${text.trim()}” ${verb}`);
  if (!Array.isArray(matches)) {
    output.replaceChildren(...(houses.length ? [asked("names"), ...houses] : showRefusal(text, matches)));
    return;
  }
  const [first] = matches, verb = houses.length ? "names" : matches.length > 1 ? `has ${matches.length} readings:` : "is";
  output.replaceChildren(asked(verb), ...houses, element("ol", { class: "matches" }, ...matches.map(showMatch)));
  // A remark must be read first, and only a day, a Chinese month or a Chinese year has a leaf of its own.
  const hasOwnPlace = !first.span || (["month", "year"].includes(first.span.unit) && !first.url.includes("#d"));
  // Replacing this page leaves the Back button on the page from which the reader came.
  if (matches.length === 1 && !first.remarks.length && hasOwnPlace) location.replace(new URL(first.url, ROOT));
}

/** A box of one line would run a pasted column together. */
function passColumnOn(event) {
  const text = event.clipboardData.getData("text");
  if (!/[\r\n]/.test(text.trim())) return;
  event.preventDefault();
  column.elements.lines.value = text;
  column.elements.lines.focus();
  column.requestSubmit();
}

async function start() {
  const asked = new URLSearchParams(location.search), text = asked.get("q") ?? "", style = asked.get("calendar")?.toLowerCase();
  box.value ||= text;
  calendar.value = STYLES.has(style) ? style : "";
  // Keeps the address short enough to pass on.
  form.addEventListener("formdata", ({ formData }) => ["calendar", "court"].forEach((name) => formData.get(name) || formData.delete(name)));
  box.addEventListener("paste", passColumnOn);
  if (!text.trim() && !location.hash) box.focus();
  const ready = loadFinder();
  startColumn(column, ready, options);
  try {
    await ready;
  } catch (error) {
    output.replaceChildren(showFailure("The finder's data did not load", `${error.message}. Try again.`));
    return;
  }
  court.append(...Object.entries(history.courts).map(([id, { name, english }]) => element("option", { value: id }, `${name} ${english}`)));
  if (asked.get("court") in history.courts) court.value = asked.get("court");
  if (text.trim()) answer(text);
}

start();
