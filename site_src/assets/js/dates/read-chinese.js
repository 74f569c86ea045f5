// Takes apart a Chinese date.

import { modulo } from "./counting.js";
import { counting, grammar, spelling, vocabulary, wording } from "./data.js";
import { attempt, DateError, unreadable } from "./errors.js";
import { distinct, isAscii, orElse } from "./lists.js";
import { openings } from "./openings.js";
import { rewritten, say } from "./patterns.js";
import { readYear } from "./read-western.js";
import { readGanzhi, readNumber } from "./spelling.js";
import { isCounted, namesDay, namesYear } from "./written.js";

/** A form fits, but its parts make no sense, like the number 十十. */
const malformed = () => new DateError("malformed", "");
const writtenMonth = (number, names = [], leap = false, sign = "") => ({ number, names, leap, sign, size: "" });

/** Return each way to read a text as a Chinese date. If it is one but for a part, say which is lacking. */
export function chineseDates(plain, shown, yearless) {
  const outcomes = openings(inUsualOrder(plain)).map((opening) => attempt(() => dateAfter(opening, shown, yearless)));
  const found = outcomes.filter((each) => each?.form), lack = outcomes.find((each) => each?.kind === "unreadable");
  if (lack && !found.length) throw lack;
  return distinct(orElse(found.filter(namesYear), () => found));
}

function inUsualOrder(plain) {
  const parts = spelling.LATIN.search(plain) && grammar.IN_ENGLISH.fullmatch(plain);
  if (!parts || !parts.year === !parts.year_after) return rewritten(plain, [grammar.BARE_FIRST_YEAR]);
  const month = parts.month && `/${parts.leap || parts.leap_after ? "r" : ""}${parts.month}`;
  return `${parts.era}${parts.year}${parts.year_after}${month}${parts.day && "/"}${parts.day}`;
}

function dateAfter(opening, shown, yearless) {
  const { rest } = opening;
  const figures = grammar.HAS_FIGURES.search(rest) && (opening.era || !"-/.:".includes(rest[0]));
  const parts = (figures && grammar.IN_FIGURES.fullmatch(rest)) || grammar.IN_CHARACTERS.fullmatch(rest);
  if (!parts || !Object.values(opening).some(Boolean)) return null;
  const date = withDay(withMonth(withYear(opening, parts), parts), parts);
  if (!yearless && !saysWhichYear(date, parts)) throw unreadable(wording.NEEDS_ERA, { text: shown });
  if (!date.month && needsMonth(date, parts)) throw unreadable(wording.NEEDS_MONTH, { text: shown });
  return { ...date, remarks: remarksOn(date, parts) };
}

function saysWhichYear(date, parts) {
  if (date.year !== null) return date.era || date.year >= 100 || grammar.WESTERN_YEAR.fullmatch(parts.year);
  if (date.yearSign) return date.yearSign.length > 1 || date.era || date.dynasty;
  return date.era && !(date.month || date.season || namesDay(date));
}

function needsMonth(date, parts) {
  const byMonth = date.dayWord && !vocabulary.DAY_WORDS[date.dayWord].terms.length;
  return date.day !== null || parts.lone_day || (byMonth && !date.dayGanzhi);
}

function numberIn(text, era = "") {
  if (!text) return null;
  const number = readYear(text);
  if (number === null || (era && (text[0] === "−" || grammar.RUN_TOGETHER.search(text)))) throw malformed();
  return number;
}

function withYear({ dynasty, ruler, era }, parts) {
  const numbers = [parts.year, parts.year_after, parts.first_year && "1"].filter(Boolean);
  if (numbers.length > 1) throw malformed();
  const yearSign = readGanzhi(parts.year_ganzhi)
    || (vocabulary.ANIMALS[parts.year_animal] ?? parts.year_animal)
    || (vocabulary.YEAR_STEMS[parts.year_stem] ?? "") + (vocabulary.YEAR_BRANCHES[parts.year_branch] ?? "");
  return { form: "chinese", dynasty, ruler, era, year: numberIn(numbers[0], era), yearSign, gloss: null, rhyme: "" };
}

function readMonth(word, leap) {
  if (word in vocabulary.MONTH_WORDS) {
    return writtenMonth(vocabulary.MONTH_WORDS[word], [vocabulary.FIRST_MONTH_WORDS.includes(word) ? "正月" : word], leap);
  }
  if (word === "中秋") return writtenMonth(8, [word], leap);
  if (word === "月") return writtenMonth(null, [], leap);
  const number = readNumber(word.replace(/月$/, ""));
  if (number === null) return null;
  return writtenMonth(number, number === 1 && isAscii(word[0]) ? ["一月", "正月"] : [`${counting.numbers[number]}月`], leap);
}

function withMonth(date, parts) {
  const leap = Boolean(parts.leap || parts.leap_after || parts.minus), sign = readGanzhi(parts.month_ganzhi);
  let month = null;
  if (sign) {
    month = writtenMonth(modulo(spelling.BRANCHES.indexOf(sign[1]) - 2, 12) + 1, [], leap, sign);
  } else if (parts.month) {
    month = readMonth(parts.month, leap);
    if (!month || (date.era && grammar.RUN_TOGETHER.search(parts.month))) throw malformed();
  }
  if (month && parts.month_again) {
    const again = readMonth(parts.month_again, leap);
    if (!again || again.number !== month.number) {
      throw unreadable(wording.TWO_MONTHS, { first: parts.month || sign, second: parts.month_again });
    }
    if (parts.month_again.endsWith("月")) month = { ...again, sign };
  }
  return { ...date, season: parts.season ?? "", month: month && { ...month, size: parts.size ?? "" } };
}

function offsetsIn(parts) {
  const days = numberIn(parts.offset);
  if (days === null) return parts.next_day ? [1] : parts.eve ? [-1] : [0];
  return parts.way === "前" ? [0 - days] : parts.way === "後" ? [days] : [days - 1, days];
}

function withDay(sofar, parts) {
  const { day_word: word = "", closing_word: closing = "", rhyme } = parts;
  const date = {
    ...sofar,
    firstGanzhi: readGanzhi(parts.first_ganzhi),
    day: numberIn(parts.day, sofar.era),
    dayWord: word || closing,
    offsets: offsetsIn(parts),
    dayGanzhi: readGanzhi(parts.day_ganzhi),
  };
  const countsFromNothing = isCounted(date) && !(word || date.firstGanzhi || date.day);
  if ((word && closing) || countsFromNothing || (parts.early && date.day > 10)) throw malformed();
  if ((parts.hour && !namesDay(date)) || areTwoYears(date, parts)) throw malformed();
  return rhyme ? { ...date, day: vocabulary.RHYME_DAYS[rhyme], rhyme } : inMonthOfFeast(date);
}

/** Tell whether 甲寅乙卯 is two years in a row, and so not a year and a day. */
function areTwoYears(date, parts) {
  if (date.month || !parts.text.endsWith(parts.year_ganzhi + parts.day_ganzhi)) return false;
  const [year, day] = [date.yearSign, date.dayGanzhi].map((each) => counting.ganzhi.indexOf(each));
  return year >= 0 && day >= 0 && modulo(day - year, 60) === 1;
}

function inMonthOfFeast(date) {
  const number = date.dayWord ? vocabulary.DAY_WORDS[date.dayWord].month : null;
  if (number === null) return date;
  if (!date.month) {
    const names = { 1: ["正月"], 12: ["臘月", "十二月"] }[number] ?? [`${counting.numbers[number]}月`];
    return { ...date, month: number ? writtenMonth(number, names) : writtenMonth(null) };
  }
  if (date.month.number !== (number || 12)) throw unreadable(wording.FEAST_ELSEWHERE, { word: date.dayWord });
  return date;
}

function remarksOn(date, parts) {
  const remarks = [parts.year, parts.month.replace(/月$/, ""), parts.day]
    .filter((text) => date.era && text.length === 2 && !text.includes("〇") && spelling.FIGURE_BY_FIGURE.fullmatch(text))
    .map((written) => say(wording.BY_FIGURES, { written, number: readNumber(written) }));
  const figure = grammar.BARE_FIGURE.search(parts.text);
  if (figure) remarks.push(say(wording.BARE_FIGURE, figure));
  if (parts.minus) remarks.push(wording.MINUS_FOR_LEAP);
  const two = date.era && grammar.YEAR_DASH_MONTH.search(parts.text);
  if (two && Number(two.year) < Number(two.month)) remarks.push(say(wording.YEAR_AND_MONTH, two));
  if (parts.vague && namesDay(date)) throw malformed();
  if (parts.vague) remarks.push(say(wording.VAGUE, { word: parts.vague }));
  if (parts.night) remarks.push(wording.AFTER_MIDNIGHT);
  if (date.rhyme) remarks.push(say(wording.RHYME, { word: date.rhyme, day: date.day }));
  if (!date.month && date.dayGanzhi && !date.dayWord) remarks.push(wording.NO_MONTH);
  return remarks;
}
