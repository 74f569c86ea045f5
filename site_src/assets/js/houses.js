// Leads the name of a ruler, a dynasty or a court to its almanacs.

import { isBuilt } from "./dates/almanacs.js";
import { spanText } from "./dates/counting.js";
import { grammar, history } from "./dates/data.js";
import { almanacPath, covered, yearsOf } from "./dates/history.js";
import { firstThose } from "./dates/lists.js";
import { openings } from "./dates/openings.js";
import { normalise } from "./dates/spelling.js";
import { host, ofDynasty } from "./dates/years.js";
import { element } from "./element.js";
import { link, ROOT } from "./matches.js";

const isDated = ({ years }) => years.first <= years.last;

/** Describe a house, or one ruler of it: a name, some years, the eras in them, and the place to which it leads. */
function described(house, ruler) {
  const own = history.eras.filter((era) => era.dynasty === house && isDated(era));
  const held = ({ years }) => years.first <= ruler.years.last && ruler.years.first <= years.last;
  const proclaimed = own.filter((era) => !ruler || era.ruler === ruler.name), eras = proclaimed.length ? proclaimed : own.filter(held);
  if (!eras.length) return [];
  const whole = { first: eras[0].years.first, last: Math.max(...eras.map((era) => era.years.last)) };
  const years = ruler && history.houses.has(ruler.dynasty) && ruler.years.last - ruler.years.first < 100 ? ruler.years : whole;
  const first = yearsOf(years).filter(covered).map((year) => [host(eras[0], year), year]).find((each) => isBuilt(...each));
  const toCourt = house.court && !(ruler && first);
  const path = toCourt ? `courts/${house.court}/` : first && almanacPath(...first);
  return [{ house, name: house.key + (ruler ? ` ${ruler.name}` : ""), years, eras, path, toCourt }];
}

function named(text) {
  if (text.length > grammar.MAX_LENGTH) return [];
  const bare = openings(grammar.IDLE_HYPHEN.replace(normalise(text))).filter(({ era, rest }) => !era && !rest);
  const rulers = bare.flatMap(({ dynasty, ruler }) => firstThose(history.ruler_names[ruler] ?? [], (each) => each.name === ruler)
    .filter((each) => !dynasty || ofDynasty(history.houses.get(each.dynasty), dynasty)));
  const houses = bare.flatMap(({ dynasty, ruler }) => (dynasty && !ruler ? history.dynasty_names[dynasty] : []));
  return [
    ...firstThose([...new Set(houses)], (house) => house.default).flatMap((house) => described(house)),
    ...[...new Set(rulers)].flatMap((ruler) => described(history.houses.get(ruler.dynasty), ruler)),
  ];
}

function showHouse({ house, name, years, eras, path, toCourt }) {
  const eraLinks = [...new Set(eras.map((era) => era.name))]
    .flatMap((era) => [link(`find/?${new URLSearchParams({ q: house.name + era })}`, era), " "]);
  return element("li", {},
    element(path ? "a" : "div", { class: "match", ...(path && { href: new URL(path, ROOT) }) },
      element("span", { class: "chinese", lang: "zh-Hant" }, name),
      element("span", { class: "facts" }, [house.english, spanText(years)].filter(Boolean).join(", ")),
      path ? element("span", { class: "open" }, toCourt ? "All its almanacs →" : "Open the first almanac →") : ""),
    element("p", { class: "eras", lang: "zh-Hant" }, ...eraLinks));
}

/** Return a list of the houses and rulers that a text names, or nothing. */
export function showHouses(text) {
  const found = named(text);
  return found.length ? [element("ol", { class: "matches" }, ...found.map(showHouse))] : [];
}
