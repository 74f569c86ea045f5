// From a Western date or a Julian Day Number to its day at every court of the time.

import { almanacsAbout, isBuilt, leftOut, monthsHolding } from "./almanacs.js";
import { fromJdn, styleOn, through, toJdn, weekday, yearText } from "./counting.js";
import { vocabulary, wording } from "./data.js";
import { noSuchDate, notCovered, tryEach } from "./errors.js";
import { found } from "./match.js";
import { say } from "./patterns.js";
import { remarked } from "./written.js";

export const findDayNumber = ({ jdn }) => oneDay(jdn, `Julian Day ${jdn}`);

const inOrder = (year, month, day) => (year * 100 + month) * 100 + day;
const LAST_JULIAN = inOrder(1582, 10, 4), FIRST_GREGORIAN = inOrder(1582, 10, 15);

/** Find a day, a month or a year. A calendar that the text itself names outweighs `calendar`. */
export function findWestern(written, calendar) {
  const style = written.style ?? calendar;
  if (!written.iso || style || inOrder(written.year, written.month || 1, written.day || 1) >= FIRST_GREGORIAN) return inStyle(written, style);
  return tryEach(["Gregorian", "Julian"], (each) => inStyle(written, each)).map((each) => remarked(each, wording.ISO_GREGORIAN));
}

function inStyle(written, style) {
  const { year, month, day } = written;
  if (month !== null && (month < 1 || month > 12)) throw noSuchDate(wording.NO_SUCH_MONTH, { month });
  const date = [day, month && vocabulary.MONTH_NAMES[month - 1], yearText(year)].filter(Boolean).join(" ");
  const jdn = toJdn(year, month ?? 1, day ?? 1, style), remarks = written.doubtful ? [say(wording.READ_AS_WESTERN, { date })] : [];
  if (style && style !== styleOn(jdn)) remarks.push(say(wording.OTHER_STYLE, { date, style }));
  if (month === null || day === null) {
    return span(month ? "month" : "year", jdn, toJdn(year, (month ?? 12) + 1, 1, style) - 1, date).map((each) => remarked(each, ...remarks));
  }
  const actual = fromJdn(jdn, style);
  if (actual.year !== year || actual.month !== month || actual.day !== day) throw noSuchDate(whyNoDay(year, month, day, style));
  if (written.weekday && written.weekday !== weekday(jdn)) remarks.push(say(wording.WRONG_WEEKDAY, { ...written, actual: weekday(jdn) }));
  const days = written.shift ? [[jdn, wording.ZONE_IGNORED], [jdn + written.shift, wording.ZONE_APPLIED]] : [[jdn]];
  return tryEach(days, ([each, ...said]) => oneDay(each, date).map((one) => remarked(one, ...remarks, ...said)));
}

function whyNoDay(year, month, day, style) {
  const place = inOrder(year, month, day), last = toJdn(year, month + 1, 1, style) - 1;
  if (!style && LAST_JULIAN < place && place < FIRST_GREGORIAN) return say(wording.LOST_DAYS, { day });
  const name = `${vocabulary.MONTH_NAMES[month - 1]} ${yearText(year)}`;
  const why = say(wording.NO_WESTERN_DAY, { month: name, day, style: style ?? styleOn(last), last: fromJdn(last, style).day });
  return month === 2 && day === 29 && year % 4 === 0 ? `${why} ${wording.JULIAN_LEAP_DAY}` : why;
}

/** Note the almanacs that may hold a day and that this build lacks, and return an error for each. */
function unbuilt(jdn) {
  const courts = monthsHolding(jdn).map((month) => month.court);
  return almanacsAbout(jdn).filter(([court, year]) => !courts.includes(court) && !isBuilt(court, year)).map((each) => leftOut(...each));
}

/** Say why no almanac holds a day. */
export const unknownDays = (jdn, date) => unbuilt(jdn)[0] ?? notCovered(wording.DATE_NOT_COVERED, { date });

function oneDay(jdn, name) {
  const months = monthsHolding(jdn);
  if (!months.length) throw unknownDays(jdn, name);
  unbuilt(jdn);
  return months.map((month) => found(jdn, jdn, month, month));
}

/** Give the main line's days, and those of each rival that lasted through them. */
function span(unit, from, to, name) {
  const isHeld = (jdn) => monthsHolding(jdn).length > 0, days = through(from, to);
  const first = days.find(isHeld), last = days.findLast(isHeld);
  if (first === undefined) throw unknownDays(from, name);
  [from, to].forEach(unbuilt);
  const [opening, ...rivals] = monthsHolding(first), closing = monthsHolding(last);
  const ends = [[opening, closing[0]], ...rivals.flatMap((each) => closing.filter((end) => end.court === each.court).map((end) => [each, end]))];
  return ends.map((months) => found(first, last, ...months, unit, first === from && last === to ? [] : [wording.PARTLY_COVERED]));
}
