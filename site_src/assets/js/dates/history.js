// Courts, eras and the names of their years, as lishu.history has them.

import { through, within } from "./counting.js";
import { counting, history } from "./data.js";
import { firstThose, isAscii } from "./lists.js";

export const covered = (year) => within(year, history.years);
export const yearsOf = ({ first, last }) => through(first, last);
export const issued = (court, year) => history.courts[court].spans.some((span) => within(year, span));
export const eraNames = (latin) => (latin ? history.latin_era_names : history.era_names);
export const reignsNamed = (spelt) => eraNames(isAscii(spelt))[spelt];

/** Return the ids of the courts that issued an almanac for a year, the main line's first. */
export function courtsIn(year) {
  const courts = Object.keys(history.courts).filter((court) => issued(court, year));
  return firstThose(courts, (court) => year >= (history.courts[court].main_from ?? Infinity));
}

export const mainLine = (year) => courtsIn(year)[0];
export const almanacPath = (court, year) => (court === mainLine(year) ? `year/${year}/` : `year/${year}/${court}/`);

/** Return the eras that a court's year bore, in order of time. */
export function erasOf(court, year) {
  const own = history.eras.filter((era) => era.court === court && within(year, era.years));
  const guest = history.eras.findLast(({ guest_in }) => guest_in?.[0] === court && guest_in[1] === year);
  return guest ? [...own, guest].sort((one, other) => (one.first_jdn ?? 0) - (other.first_jdn ?? 0)) : own;
}

export function yearName(era, year) {
  const number = year - era.year_one + 1;
  if (number >= counting.numbers.length) return `${era.name}${number}年`;
  return `${era.name}${number === 1 ? "元" : counting.numbers[number]}${year >= (era.zai_from ?? Infinity) ? "載" : "年"}`;
}
