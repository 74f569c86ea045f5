// Which months of a year a Chinese date names.

import { fullMonthName, isOdd, monthsOf } from "./almanacs.js";
import { monthName } from "./counting.js";
import { built, spelling, vocabulary, wording } from "./data.js";
import { noSuchDate } from "./errors.js";
import { issued, mainLine } from "./history.js";
import { say } from "./patterns.js";

const asNamed = (month) => ({ month, renamed: false });

/** Return the months that fit, or say why none does. One is `renamed` if its almanac called it something else. */
export function namedMonths(named, written) {
  const months = monthsOf(named.court, named.year), { number, leap } = written, { name } = named;
  let found;
  if (number === null) found = (leap ? months.filter((each) => each.leap) : months.slice(-1)).map(asNamed);
  else if (number < 1 || number > 12) throw noSuchDate(wording.NO_SUCH_MONTH, { month: number });
  else if (isOdd(named.year)) found = inOddYear(named, written, monthName(number, leap));
  else found = months.filter((each) => each.number === number && each.leap === leap).map(asNamed);
  if (found.length) return found;
  if (!leap) throw noSuchDate(wording.MONTH_DROPPED, { name, first: months[0].name, last: months.at(-1).name });
  const actual = months.find((each) => each.leap)?.name;
  const asked = monthName(number ?? 1, true), why = say(actual ? wording.OTHER_LEAP_MONTH : wording.NO_LEAP_MONTH, { name, month: asked, actual });
  const told = Object.entries(built.other_leaps[named.court]?.[named.year] ?? {}).filter(([other]) => number === null || other === asked);
  throw noSuchDate([why, ...told.map(([, sentence]) => sentence)].join(" "));
}

/** Take a month by the name that it bore, or by its number from 寅, which may lead into the next year. */
function inOddYear({ court, year, reign }, written, usual) {
  const months = monthsOf(court, year), { number, leap } = written;
  const following = number >= 11 && isOdd(year + 1) ? monthsOf(issued(court, year + 1) ? court : mainLine(year + 1), year + 1) : [];
  const numbered = [...months, ...following.filter((each) => each.advanced)].filter((each) => each.number === number && each.leap === leap);
  if (reign && reign.era.court !== court) {
    return numbered.filter((each) => each.plainYear === year).map((month) => ({ month, renamed: month.name !== usual }));
  }
  const byBranch = written.sign || written.names.some((name) => [...spelling.BRANCHES].some((branch) => name.includes(branch)));
  const names = written.names.flatMap((name) => (leap ? [`閏${name}`, `後${name}`] : [name]));
  const called = months.filter((each) => names.includes(each.name) || (each.shifted && !byBranch && each.name === usual));
  if (called.length && (byBranch || number < 11 || months.some((each) => each.shifted))) return called.map(asNamed);
  const others = numbered.filter((each) => !called.includes(each));
  return [...called.map(asNamed), ...others.map((month) => ({ month, renamed: called.length > 0 || ![usual, ...names].includes(month.name) }))];
}

/** Hold a month to the 干支 and the size that the text gives it. */
export function checkMonth(month, { sign, size }) {
  if (sign && month.ganzhi && month.ganzhi !== sign) {
    throw noSuchDate(wording.WRONG_MONTH_GANZHI, { month: fullMonthName(month), actual: month.ganzhi, ganzhi: sign });
  }
  if (size && size !== (month.days === 30 ? "大" : "小")) {
    throw noSuchDate(wording.WRONG_SIZE, { month: fullMonthName(month), days: month.days, size });
  }
}

export const seasonOf = (number) => vocabulary.SEASONS[Math.floor((number - 1) / 3)];

/** Return the months of a season. A year that opened in winter may have that season twice. */
export function seasonRuns(named, season) {
  const runs = [[]];
  for (const month of monthsOf(named.court, named.year)) {
    if (seasonOf(month.shifted ? (month.number % 12) + 1 : month.number) === season) runs.at(-1).push(month);
    else runs.push([]);
  }
  return runs.filter((run) => run.length);
}
