// The page search/: answers the query in its address, and then each change to it, from the almanacs and the prose.

import { attempt, findDate } from "./dates/index.js";
import { element } from "./element.js";
import { showHouses } from "./houses.js";
import { loadFinder, readText, ROOT, showFailure, showMatch } from "./matches.js";
import { Index } from "./search-index.js";

const SECTIONS_SHOWN = 2, MATCHES_SHOWN = 4, PAUSE_MS = 150;
const input = document.querySelector(".finder input");
const [answer, count, found] = ["answer", "count", "found"].map((id) => document.getElementById(id));

function showAlmanacs(text) {
  const finder = new URL(`find/?${new URLSearchParams({ q: text })}`, ROOT);
  const houses = showHouses(text), matches = attempt(() => findDate(text));
  if (!Array.isArray(matches)) {
    return houses.length || matches.kind === "unreadable" ? houses : [showFailure("In the almanacs", matches.message)];
  }
  return [
    ...houses,
    element("ol", { class: "matches" }, ...matches.slice(0, MATCHES_SHOWN).map(showMatch)),
    matches.length > MATCHES_SHOWN ? element("p", {}, element("a", { href: finder }, `All ${matches.length} readings`)) : "",
  ];
}

function showSection(path, { anchor, heading, runs }) {
  const text = runs.map((run, place) => (place % 2 ? element("mark", {}, run) : run));
  const link = element("a", { href: new URL(anchor ? `${path}#${anchor}` : path, ROOT) }, heading);
  return element("p", {}, ...(anchor ? [link, " "] : []), ...text);
}

function showPage({ path, title, sections }) {
  const shown = sections.map((section) => showSection(path, section)), rest = shown.splice(SECTIONS_SHOWN);
  return element("li", {},
    element("h2", {}, element("a", { href: new URL(path, ROOT) }, title)),
    ...shown,
    rest.length ? element("details", {}, element("summary", {}, `${rest.length} more on this page`), ...rest) : "");
}

function show(index) {
  const text = input.value.trim(), pages = index.search(text);
  history.replaceState(null, "", text ? `?${new URLSearchParams({ q: text })}` : "./");
  answer.replaceChildren(...(text ? showAlmanacs(text) : []));
  const some = pages.length > 1 ? `${pages.length} pages have` : `${pages.length ? "One" : "No"} page has`;
  count.textContent = text && `${some} “${text}”.`;
  found.replaceChildren(...pages.map(showPage));
}

async function start() {
  input.value ||= new URLSearchParams(location.search).get("q") ?? "";
  if (!input.value) input.focus();
  let index, waiting;
  try {
    const [text] = await Promise.all([readText("search/index.json"), loadFinder()]);
    index = new Index(JSON.parse(text));
  } catch (error) {
    answer.replaceChildren(showFailure("The search did not load", `${error.message}. Try again.`));
    return;
  }
  const showSoon = (event) => {
    clearTimeout(waiting);
    // An input method is still spelling its characters.
    if (!event.isComposing) waiting = setTimeout(show, PAUSE_MS, index);
  };
  input.addEventListener("input", showSoon);
  input.addEventListener("compositionend", showSoon);
  input.form.addEventListener("submit", (event) => {
    event.preventDefault();
    show(index);
  });
  show(index);
}

start();
