// What the finder and the search share: loading the finder's data, and showing what it answers.

import { loadData } from "./dates/index.js";
import { element } from "./element.js";
import { spellDates } from "./western-dates.js";

export const ROOT = new URL("../../", import.meta.url);

export async function readText(path) {
  const response = await fetch(new URL(path, ROOT));
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response.text();
}

export function loadFinder() {
  return loadData((name) => readText(`find/${name}`));
}

export function showMatch(match) {
  const { span } = match;
  const chinese = span ? `${match.reign_date} 至 ${span.last_reign_date}` : `${match.reign_date}　${match.ganzhi}`;
  const facts = span
    ? `${span.days} days, JDN ${match.jdn} to ${span.last_jdn}`
    : `${match.weekday}, JDN ${match.jdn}`;
  return element("li", {},
    element("a", { href: new URL(match.url, ROOT) },
      element("span", { class: "chinese", lang: "zh-Hant" }, chinese),
      element("span", { class: "western" }, spellDates(match.date, span?.last_date)),
      element("span", { class: "facts" }, facts),
      element("span", { class: "open" }, "Open the almanac →")),
    ...match.remarks.map((remark) => element("p", { class: "remark" }, remark)));
}

export function showFailure(heading, message) {
  return element("div", { class: "failure" }, element("strong", {}, heading), element("p", {}, message));
}
