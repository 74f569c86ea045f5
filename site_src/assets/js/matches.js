// What the finder and the search share: loading the finder's data, and showing what it answers.

import { built, history } from "./dates/data.js";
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

export const link = (path, ...children) => element("a", { href: new URL(path, ROOT) }, ...children);
export const inChinese = (text) => element("span", { lang: "zh-Hant" }, text);

const SURVIVAL = {
  whole: "which survives whole",
  constants: "which survives as constants",
  restored: "which is lost, and restored by a later scholar",
  lost: "which is lost",
};

/** Say whose almanac dates a match, and how well its system is known. */
function showFirmness({ court, system, stand_in }) {
  const rules = built.rules.find((each) => each.system === system && each.stand_in === stand_in);
  const { name, english } = history.courts[court];
  return element("p", { class: "firmness" },
    "In the almanac of ", link(`courts/${court}/`, inChinese(name), ` ${english}`),
    ", by ", link(`methods/${system}/`, inChinese(rules.name)), `, ${SURVIVAL[rules.survival]}`,
    ...(stand_in ? ["; ", link(`methods/${stand_in}/`, inChinese(rules.stand_in_name)), " stands in for it"] : []), ".");
}

export function showMatch(match) {
  const { span } = match;
  const chinese = span ? `${match.reign_date} 至 ${span.last_reign_date}` : `${match.reign_date}　${match.ganzhi}`;
  const facts = span
    ? `${span.days} days, JDN ${match.jdn} to ${span.last_jdn}`
    : `${match.weekday}, JDN ${match.jdn}`;
  return element("li", {},
    element("a", { class: "match", href: new URL(match.url, ROOT) },
      element("span", { class: "chinese", lang: "zh-Hant" }, chinese),
      element("span", { class: "western" }, spellDates(match.date, span?.last_date)),
      element("span", { class: "facts" }, facts),
      element("span", { class: "open" }, "Open the almanac →")),
    showFirmness(match),
    ...match.remarks.map((remark) => element("p", { class: "remark" }, remark)));
}

export function showFailure(heading, message) {
  return element("div", { class: "failure" }, element("strong", {}, heading), element("p", {}, message));
}
