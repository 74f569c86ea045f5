// What the reader asks of the almanacs: their months and terms, and the names of a day.

import { fromJdn, isoDate, modulo, within, yearText } from "./counting.js";
import { built, counting, history, vocabulary, wording } from "./data.js";
import { DateError } from "./errors.js";
import { courtsIn, covered, erasOf, mainLine, yearName } from "./history.js";
import { firstThose } from "./lists.js";
import { say } from "./patterns.js";

const unpacked = (text) => Array.from(text, (character) => character.codePointAt(0) - built.first_code);
const worked = new Map();

/** The names of the almanacs that a date needed and that this build lacks. */
export const lacking = new Set();
export const isBuilt = (court, year) => Boolean(built.years[court]?.[year]);
export const isOdd = (year) => history.odd_years.includes(year);

export function leftOut(court, year) {
  const name = court === mainLine(year) ? yearText(year) : `${yearText(year)} (${history.courts[court].name})`;
  lacking.add(name);
  return new DateError("left-out", say(wording.LEFT_OUT, { name }));
}

export function monthsOf(court, year) {
  if (!isBuilt(court, year)) throw leftOut(court, year);
  const row = built.years[court][year];
  if (!worked.has(row)) {
    let next = row[0];
    const rules = unpacked(row[2]);
    worked.set(row, unpacked(row[1]).map((code, at) => {
      const kind = built.kinds[code], first = next, plainYear = year - kind.advanced;
      const ganzhi = kind.leap ? null : counting.ganzhi[modulo(12 * (plainYear + counting.ganzhi_of_year_zero) + kind.number + 1, 60)];
      next += kind.days;
      return { ...kind, court, year, plainYear, ganzhi, first, last: next - 1, rules: built.rules[rules[at]] };
    }));
  }
  return worked.get(row);
}

/** Return the name and day of each term in and about a year. */
export function termsOf(court, year) {
  const [first, , , lead, gaps, names] = built.years[court][year], steps = [lead, ...unpacked(gaps)];
  let jdn = first;
  return unpacked(names).map((code, at) => ({ name: vocabulary.TERM_NAMES[code], jdn: (jdn += steps[at]) }));
}

/** List the almanacs that may hold a day. */
export function almanacsAbout(jdn) {
  const { year, month } = fromJdn(jdn);
  const years = [year, ...(month <= 3 ? [year - 1] : month >= 10 && isOdd(year + 1) ? [year + 1] : [])];
  return years.filter(covered).flatMap((each) => courtsIn(each).map((court) => [court, each]));
}

/** Return the month in which a day falls at each court of the time, the main line's first. */
export function monthsHolding(jdn) {
  const months = almanacsAbout(jdn).filter((each) => isBuilt(...each)).flatMap((each) => monthsOf(...each));
  return firstThose(months.filter((month) => within(jdn, month)), (month) => month.court === mainLine(month.year));
}

/** Return a day's month at the court of another month, or else in the main line. */
export function monthNear(jdn, near) {
  if (within(jdn, near)) return near;
  const months = monthsHolding(jdn);
  return months.find((month) => month.court === near.court) ?? months[0];
}

export function eraInForce(jdn, month) {
  const [opening, ...later] = erasOf(month.court, month.year);
  return later.findLast((era) => era.first_jdn !== null && era.first_jdn <= jdn) ?? opening;
}

export const nameInForce = (jdn, month) => yearName(eraInForce(jdn, month), month.year);
export const fullMonthName = (month) => nameInForce(month.last, month) + month.name;
export const reignDate = (jdn, month) => nameInForce(jdn, month) + month.name + counting.days[jdn - month.first];

/** Name a day as 萬曆十六年三月初一 (1588-03-27), or by the latter alone if it is not covered. */
export function bothDates(jdn, near) {
  const month = monthNear(jdn, near);
  return month ? `${reignDate(jdn, month)} (${isoDate(jdn)})` : isoDate(jdn);
}
