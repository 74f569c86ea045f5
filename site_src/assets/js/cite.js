// On a year's page: opens the citation of the year, a month or a day, and offers that of the linked day.

import { FORMATS } from "./citations.js";
import { copyText } from "./clipboard.js";
import { element } from "./element.js";
import { spellDates } from "./western-dates.js";

const page = document.body.dataset;
// Without a time, the date would be read as Greenwich's, and fall a day early in America.
const issued = new Date(`${document.querySelector("meta[name='DC.date']").content}T12:00`);

function daySubject(row) {
  const month = row.closest(".month").dataset, day = row.querySelector("th"), date = row.id.slice(1);
  const ganzhi = day.nextElementSibling.textContent;
  const chinese = `${row.dataset.reign ?? month.reign}${month.month}${day.textContent}${ganzhi}`;
  return { unit: "day", key: `lishu-${date}`, chinese, western: spellDates(date), anchor: `#${row.id}` };
}

/** Spell the dates from the first to the last day within a month or a page. */
function datesWithin(part) {
  const days = part.querySelectorAll(".month tr[id]");
  return spellDates(days[0].id.slice(1), days[days.length - 1].id.slice(1));
}

function monthSubject(section) {
  const { id, dataset: { reign, month } } = section, western = datesWithin(section);
  return { unit: "month", key: `lishu-${page.stem}-${id}`, chinese: reign + month, western, anchor: `#${id}` };
}

function yearSubject() {
  const western = datesWithin(document);
  return { unit: "year", key: `lishu-${page.stem}`, chinese: page.title, western, anchor: "" };
}

function subjectAt(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target?.matches(".month tr")) return daySubject(target);
  return target?.matches(".month") ? monthSubject(target) : yearSubject();
}

function formatSection({ name, write, prose }, subject, status) {
  const text = element(prose ? "p" : "pre", { "data-format": name }, write(subject));
  const button = element("button", { "type": "button", "aria-label": `Copy ${name}` }, "Copy");
  button.addEventListener("click", async () => {
    const copied = await copyText(text);
    for (const other of button.closest("dialog").querySelectorAll("section button")) other.textContent = "Copy";
    button.textContent = copied ? "Copied" : "Selected";
    status.textContent = copied ? `${name} copied.` : `${name} is selected: copy it with the keyboard.`;
  });
  return element("section", {}, element("h3", {}, name), button, text);
}

function openCitation(hash, opener) {
  const cited = subjectAt(hash), address = page.url || new URL("./", location.href).href;
  const subject = {
    ...cited,
    almanac: page.title,
    system: page.system,
    version: page.version,
    issued,
    url: address + cited.anchor,
    accessed: new Date(),
  };
  const status = element("p", { class: "unseen", role: "status" });
  const dialog = element("dialog", { "class": "citing", "aria-labelledby": "citing-title" },
    element("div", {},
      element("form", { method: "dialog" },
        element("h2", { id: "citing-title" }, `Cite this ${subject.unit}`),
        element("button", {}, "Close")),
      ...FORMATS.map((format) => formatSection(format, subject, status)),
      status));
  dialog.querySelector("section button").autofocus = true;
  // The dialog itself is hit only through its backdrop.
  dialog.addEventListener("mousedown", (event) => event.target === dialog && dialog.close());
  dialog.addEventListener("close", () => {
    dialog.remove();
    opener.focus({ preventScroll: true });
  });
  document.body.append(dialog);
  dialog.showModal();
}

/** Put a link's anchor in the address, leaving the page where the reader has scrolled it. */
function setAddress(link) {
  const scrolled = [];
  for (let box = link.parentElement; box; box = box.parentElement) scrolled.push([box, box.scrollLeft, box.scrollTop]);
  location.replace(link.hash);
  for (const [box, left, top] of scrolled) box.scrollTo({ left, top, behavior: "instant" });
}

const offer = element("aside", { "class": "cite-offer", "aria-label": "The linked day", "hidden": "" });

function offerLinkedDay() {
  const { unit, chinese, western } = subjectAt(location.hash);
  offer.hidden = unit !== "day";
  if (offer.hidden) return;
  const cite = element("button", { type: "button" }, "Cite this day");
  const dismiss = element("button", { "type": "button", "class": "dismiss", "aria-label": "Dismiss" }, "×");
  cite.addEventListener("click", () => openCitation(location.hash, cite));
  dismiss.addEventListener("click", () => { offer.hidden = true; });
  const dates = element("p", {}, element("span", { lang: "zh-Hant" }, chinese), " ", element("span", {}, western));
  offer.replaceChildren(dates, cite, dismiss);
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a.cite, .month td:first-child a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  setAddress(link);
  openCitation(link.hash, link);
});
document.body.append(offer);
addEventListener("hashchange", offerLinkedDay);
offerLinkedDay();
