// Which days of a month a Chinese date names. Where it names them twice over, both must agree.

import { bothDates, fullMonthName, monthNear, termsOf } from "./almanacs.js";
import { dayGanzhi, dayIndex, isoDate, modulo, through, within } from "./counting.js";
import { counting, spelling, vocabulary, wording } from "./data.js";
import { noSuchDate } from "./errors.js";
import { least } from "./lists.js";
import { found } from "./match.js";
import { say } from "./patterns.js";
import { unknownDays } from "./western.js";
import { isCounted } from "./written.js";

/** Return each day, or run of days, that the text may name in a month. */
export function namedDays(month, written) {
  const { FIRST_TELEGRAPH_YEAR: year } = vocabulary;
  if (written.rhyme && month.year < year) throw noSuchDate(wording.EARLY_RHYME, { year });
  if (written.firstGanzhi) withGanzhi([month.first], written.firstGanzhi, month);
  const numbered = written.day === null ? null : numberedDay(month, written.day);
  if (written.dayWord) return byWord(month, written, numbered);
  if (written.dayGanzhi && numbered === null && !isCounted(written)) return [run(dayByGanzhi(month, written.dayGanzhi), 1, month)];
  let days = written.offsets.map((offset) => (numbered ?? month.first) + offset);
  if (written.dayGanzhi) days = [withGanzhi(days, written.dayGanzhi, month)];
  return days.map((day) => run(day, 1, month, days.length > 1 ? [wording.EITHER_COUNT] : []));
}

function run(first, length, near, remarks = []) {
  const last = first + length - 1, month = monthNear(first, near), lastMonth = monthNear(last, near);
  if (!month || !lastMonth) throw unknownDays(month ? last : first, isoDate(first));
  return found(first, last, month, lastMonth, length > 1 ? "days" : null, remarks);
}

function byWord(month, written, numbered) {
  const word = vocabulary.DAY_WORDS[written.dayWord], starts = startsOf(month, word, written);
  const length = word.days.length ? Math.min(word.length, month.last - starts[0] + 1) : word.length;
  const firsts = starts.flatMap((start) => written.offsets.map((offset) => start + offset));
  if (numbered === null && !written.dayGanzhi) {
    const remarks = word.remark ? [say(word.remark, { word: written.dayWord, day: word.days[0] })] : [];
    if (written.offsets.length > 1) remarks.push(wording.EITHER_COUNT);
    return firsts.map((first) => run(first, length, month, remarks));
  }
  const days = firsts.flatMap((first) => through(first, first + length - 1));
  if (!word.customary && numbered !== null && !days.includes(numbered)) {
    throw noSuchDate(wording.WRONG_END, { day: bothDates(numbered, month), word: written.dayWord, actual: bothDates(days[0], month) });
  }
  const day = numbered ?? (word.customary ? dayByGanzhi(month, written.dayGanzhi) : withGanzhi(days, written.dayGanzhi, month));
  if (written.dayGanzhi) withGanzhi([day], written.dayGanzhi, month);
  const far = days.every((each) => Math.abs(day - each) > vocabulary.NEAR_DAYS);
  return [run(day, 1, month, far ? [say(wording.FAR_FROM_WORD, { word: written.dayWord })] : [])];
}

function counted(jdn, { sign, nth, before }) {
  return jdn + (sign ? modulo(spelling.STEMS.indexOf(sign) - dayIndex(jdn), 10) + 10 * (nth - 1) : 0) - before;
}

/** Return the days on which a word's run may open, before any are counted on or back from it. */
function startsOf(month, word, written) {
  if (word.days.length) return word.days.map((day) => counted(day < 0 ? month.last : month.first + day - 1, word));
  const days = termsOf(month.court, month.year).filter(({ name }) => word.terms.includes(name)).map(({ jdn }) => counted(jdn, word));
  const steps = written.month ? [0, ...written.offsets, word.length - 1] : [0];
  const held = days.filter((day) => steps.some((step) => within(day + step, month)));
  if (held.length) return held;
  const asked = { word: written.dayWord, name: fullMonthName(month) };
  if (!days.length) throw noSuchDate(wording.NO_TERM, asked);
  throw noSuchDate(wording.TERM_ELSEWHERE, { ...asked, nearest: bothDates(least(days, (day) => Math.abs(day - month.first - 15)), month) });
}

function numberedDay(month, day) {
  if (day < 1 || day > 30) throw noSuchDate(wording.NO_SUCH_DAY, { day });
  if (day <= month.days) return month.first + day - 1;
  throw noSuchDate(wording.SHORT_MONTH, { month: fullMonthName(month), last: bothDates(month.last, month), next: bothDates(month.last + 1, month) });
}

const onOrAfter = (jdn, ganzhi) => jdn + modulo(counting.ganzhi.indexOf(ganzhi) - dayIndex(jdn), 60);

function dayByGanzhi(month, ganzhi) {
  const jdn = onOrAfter(month.first, ganzhi);
  if (jdn <= month.last) return jdn;
  throw noSuchDate(wording.GANZHI_ELSEWHERE, {
    month: fullMonthName(month),
    ganzhi,
    first: dayGanzhi(month.first),
    last: dayGanzhi(month.last),
    before: bothDates(jdn - 60, month),
    after: bothDates(jdn, month),
  });
}

/** Return the one of the days that has a 干支. */
function withGanzhi(days, ganzhi, month) {
  const [first] = days, day = days.find((each) => dayGanzhi(each) === ganzhi);
  if (day !== undefined) return day;
  const nearest = bothDates(onOrAfter(first - 30, ganzhi), month);
  throw noSuchDate(wording.WRONG_DAY_GANZHI, { day: bothDates(first, month), actual: dayGanzhi(first), ganzhi, nearest });
}
