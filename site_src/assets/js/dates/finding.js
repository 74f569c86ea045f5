// From a text's readings to their days: single dates, dates given twice, and ranges.

import { monthNear } from "./almanacs.js";
import { findChinese } from "./chinese.js";
import { fromJdn, isoDate } from "./counting.js";
import { wording } from "./data.js";
import { attempt, DateError, noSuchDate, tryEach, unreadable } from "./errors.js";
import { distinct, least, orElse } from "./lists.js";
import { matchOf } from "./match.js";
import { say } from "./patterns.js";
import { findDayNumber, findWestern } from "./western.js";
import { namesYear, remarked } from "./written.js";

// Two courts may begin the same month or year this many days apart.
const SAME_SEASON = 45;

/** Return the days that the readings name, each once, or throw a DateError that says why not. */
export function matches(readings, options) {
  const { court } = options, kept = [];
  for (const each of findAll(readings, options)) {
    const repeats = (other) => other.month.court === each.month.court && other.unit === each.unit && other.last === each.last
      && (other.first === each.first || (each.unit === "era" && other.first < each.first));
    if (!kept.some(repeats)) kept.push(each);
  }
  const wanted = kept.filter((each) => !court || court === each.month.court || court === each.guest);
  if (wanted.length) return wanted.map(matchOf);
  throw new DateError("not-covered", say(wording.OTHER_COURT, { court, others: distinct(kept.map((each) => each.month.court)).join(", ") }));
}

function findAll(readings, options) {
  return tryEach(readings, (reading) => find(reading, options).map((each) => remarked(each, ...reading.remarks)));
}

function find(reading, options) {
  if (reading.form === "chinese") return findChinese(reading, options.court);
  if (reading.form === "western") return findWestern(reading, options.style);
  if (reading.form === "number") return findDayNumber(reading);
  return reading.form === "twice" ? agreed(reading, options) : ranges(reading, options);
}

/** Lend a date that has no year that of the date beside it. */
function inYearOf(reading, other) {
  if (reading.form === "western" && reading.year === null) return { ...reading, year: fromJdn(other.first).year };
  return reading.form === "chinese" && !reading.era && !namesYear(reading) ? { ...reading, year: other.month.year } : reading;
}

const spelt = ({ first, last, unit }) => (unit ? `${isoDate(first)} to ${isoDate(last)}` : isoDate(first));

/** One court's year may run a day into a rival's next, which is no agreement. */
function overlap(one, other) {
  return (one.month.court === other.month.court || !(one.unit && other.unit)) && other.first <= one.last && one.first <= other.last;
}

/** Keep the days on which both halves agree: as the Chinese half names them, unless the other is finer. */
function agreed(twice, options) {
  return tryEach(findAll(twice.first, options), (first) => {
    const seconds = findAll(twice.second.map((each) => inYearOf(each, first)), options);
    const pairs = seconds.filter((second) => overlap(first, second))
      .map((second) => (twice.first[0].form === "chinese" ? [first, second] : [second, first]));
    if (!pairs.length) throw noSuchDate(wording.TWO_DAYS, { first: spelt(first), second: spelt(seconds[0]) });
    return pairs.map(([named, other]) => (named.unit && !other.unit ? remarked(other, ...named.remarks) : named));
  });
}

/** 六七月 follow one another even if a leap month lies between. */
function follows(start, end) {
  const between = monthNear(start.last + 1, start.lastMonth);
  return end.first === start.last + 1 || (start.unit === "month" && between?.leap && end.first === between.last + 1);
}

/** Return the first end after a start, at the start's own court if that has one. */
function nearestEnd(start, ends) {
  const later = ends.filter((end) => end.first > Math.floor((start.first + start.last) / 2) && end.last > start.last);
  const nearest = Math.min(...later.map((end) => end.first)), near = later.filter((end) => end.first <= nearest + SAME_SEASON);
  return least(orElse(near.filter((end) => end.month.court === start.month.court), () => near), (end) => end.first);
}

function ranges(written, options) {
  const starts = findAll(written.start, options), outcomes = written.ends.map((each) => attempt(() => findAll(each, options)));
  const ends = outcomes.filter(Array.isArray).flat(), failure = outcomes.find((each) => each instanceof DateError);
  const found = starts.flatMap((start) => {
    const end = nearestEnd(start, ends);
    if (!end || starts.some(({ first }) => start.last + SAME_SEASON < first && first <= end.first)) return [];
    if (written.listed && !follows(start, end)) return [];
    return [{ ...remarked(start, ...end.remarks), last: end.last, lastMonth: end.lastMonth, unit: "range" }];
  });
  if (found.length) return found;
  if (failure && (!ends.length || ["not-covered", "left-out"].includes(failure.kind))) throw failure;
  throw unreadable(written.listed ? wording.SEVERAL_DATES : wording.BACKWARDS);
}
