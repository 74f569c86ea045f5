// Which years a Chinese date may belong to, and which almanac dates each.

import { spanText, through, yearGanzhi, yearText } from "./counting.js";
import { history, wording } from "./data.js";
import { attempt, DateError, noSuchDate, notCovered, weightiest } from "./errors.js";
import { courtsIn, covered, erasOf, issued, mainLine, reignsNamed, yearName, yearsOf } from "./history.js";
import { distinct, firstThose, isAscii, orElse } from "./lists.js";
import { say } from "./patterns.js";
import { namesYear } from "./written.js";

/** A year, the court whose almanac dates it, and the reign by which the text counts it, if any. */
function namedYear(year, court, reign = null) {
  const name = yearName(reign?.era ?? erasOf(court, year).at(-1), year);
  return { year, court, reign, name, overrun: reign !== null && year > reign.years.last };
}

/** Return the court whose almanac dates a year of an era: its own, a forerunner, or the main line. */
export function host(era, year) {
  if (era.court && issued(era.court, year)) return era.court;
  return era.guest_in?.[1] === year ? era.guest_in[0] : mainLine(year);
}

export function ofDynasty(house, spelt) {
  return history.dynasty_names[spelt].some((each) => each === house || (each.default && each.within === house.key));
}

export function rulerUnchecked(era, written) {
  return Boolean(written.ruler && written.dynasty) && !history.rulers.some((ruler) => ruler.dynasty === era.dynasty.key);
}

function underRuler(era, year, written) {
  if (!written.ruler || rulerUnchecked(era, written)) return true;
  return history.ruler_names[written.ruler].some(({ dynasty, name, years }) => {
    const sameHouse = dynasty === era.dynasty.key, sameCourt = era.court && history.houses.get(dynasty)?.court === era.court;
    return (sameHouse && name === era.ruler) || (years.first - 1 <= year && year <= years.last && (sameHouse || sameCourt));
  });
}

const hasSign = (year, written) => yearGanzhi(year).includes(written.yearSign);
const nearGloss = (year, { gloss }) => gloss === null || Math.abs(gloss - year) <= 1;
const yearNotCovered = (year) => notCovered(wording.DATE_NOT_COVERED, { date: `The year ${yearText(year)}` });

export function wrongGloss(name, year, gloss) {
  return noSuchDate(wording.WRONG_WESTERN_YEAR, { name, year: yearText(year), gloss: yearText(gloss) });
}

function wrongSign(name, year, written) {
  return noSuchDate(wording.WRONG_YEAR_GANZHI, { name, year: yearText(year), actual: yearGanzhi(year), ganzhi: written.yearSign });
}

/** Return the reigns of the written name that fit the written dynasty and ruler. */
function reignsMeant(written) {
  const reigns = reignsNamed(written.era);
  const fitting = reigns.filter(({ era }) => !written.dynasty || ofDynasty(era.dynasty, written.dynasty));
  if (!fitting.length) {
    const [{ era }] = reigns, actual = distinct(reigns.map((each) => each.era.dynasty.key)).join(", ");
    const dynasty = isAscii(written.dynasty) ? history.dynasty_names[written.dynasty][0].name : written.dynasty;
    throw noSuchDate(era.nameless ? wording.NAMELESS_ONLY : wording.WRONG_DYNASTY, { name: era.name, actual, dynasty });
  }
  const dated = fitting.filter(({ years }) => years.first <= years.last);
  if (!dated.length) throw notCovered(wording.UNDATED_ERA, { era: fitting[0].era.name });
  const ruled = dated.filter(({ era, years }) => yearsOf(years).some((year) => underRuler(era, year, written)));
  if (!ruled.length) throw noSuchDate(wording.WRONG_RULER, { name: dated[0].era.name, ruler: written.ruler });
  return ruled;
}

function numberedYear({ era, years, last_counted }, written) {
  if (written.year === 0) throw noSuchDate(wording.NO_YEAR_ZERO);
  const year = era.year_one + written.year - 1, name = yearName(era, year), state = era.dynasty.key;
  if (year < years.first) throw noSuchDate(wording.ERA_TAKEN_UP, { name, state, first: yearName(era, years.first) });
  if (year > last_counted) {
    const why = say(wording.ERA_TOO_SHORT, { name, state, last: yearName(era, years.last), last_year: yearText(years.last) });
    if (!covered(year)) throw noSuchDate(why);
    throw noSuchDate(`${why} ${say(wording.COUNTED_ON, { year: yearText(year), name: namedYear(year, host(era, year)).name })}`);
  }
  if (!hasSign(year, written)) throw wrongSign(name, year, written);
  return year;
}

function signedYears({ era, years: { first, last }, last_counted }, written) {
  const signed = (from, to) => through(from, to).filter((year) => hasSign(year, written));
  const years = orElse(signed(first, last), () => signed(last + 1, last_counted));
  if (years.length) return years;
  throw noSuchDate(wording.NO_YEAR_GANZHI, {
    era: era.name,
    state: era.dynasty.key,
    ganzhi: written.yearSign,
    first: yearGanzhi(first),
    first_year: yearText(first),
    last: yearGanzhi(last),
    last_year: yearText(last),
  });
}

/** Return the covered years of a reign that fit all that is written, or say why none does. */
export function yearsOfReign(reign, written) {
  const { era } = reign, years = written.year === null ? signedYears(reign, written) : [numberedYear(reign, written)];
  const glossed = years.filter((year) => nearGloss(year, written));
  if (!glossed.length) throw wrongGloss(yearName(era, years[0]), years[0], written.gloss);
  const ruled = glossed.filter((year) => underRuler(era, year, written));
  if (!ruled.length) throw noSuchDate(wording.WRONG_RULER, { name: yearName(era, glossed[0]), ruler: written.ruler });
  if (ruled.some(covered)) return ruled.filter(covered).map((year) => namedYear(year, host(era, year), reign));
  if (namesYear(written)) throw notCovered(wording.YEAR_NOT_COVERED, { name: yearName(era, ruled[0]), year: yearText(ruled[0]) });
  throw notCovered(wording.ERA_NOT_COVERED, { era: era.name, years: spanText(reign.years) });
}

/** Return the almanacs of a Western year, or of every year of a 干支. A default era's come first. */
export function yearsWithoutEra(written) {
  const { year } = written;
  if (year !== null) {
    if (!covered(year)) throw yearNotCovered(year);
    const { name } = namedYear(year, mainLine(year));
    if (!hasSign(year, written)) throw wrongSign(name, year, written);
    if (!nearGloss(year, written)) throw wrongGloss(name, year, written.gloss);
  }
  const found = (year === null ? yearsOf(history.years) : [year])
    .filter((each) => hasSign(each, written) && nearGloss(each, written))
    .flatMap((each) => courtsIn(each).map((court) => namedYear(each, court)))
    .filter((named) => erasOf(named.court, named.year).some((era) => (
      (!written.dynasty || ofDynasty(era.dynasty, written.dynasty)) && underRuler(era, named.year, written))));
  if (!found.length) throw noSuchYear(written);
  return firstThose(found, (named) => erasOf(named.court, named.year).at(-1).marks.includes("default"));
}

function noSuchYear(written) {
  const { gloss } = written, name = written.dynasty + written.ruler;
  if (gloss !== null && !name) return covered(gloss) ? wrongSign(namedYear(gloss, mainLine(gloss)).name, gloss, written) : yearNotCovered(gloss);
  return noSuchDate(wording.NO_YEAR_OF_DYNASTY, { name, year: written.year === null ? written.yearSign : yearText(written.year) });
}

/** Return the years of each reign that has any, and why each other has none. Throw if all have none. */
export function yearsByReign(written) {
  const outcomes = reignsMeant(written).map((reign) => [reign, attempt(() => yearsOfReign(reign, written))]);
  const found = outcomes.map(([, years]) => years).filter(Array.isArray);
  const failures = new Map(outcomes.filter(([, outcome]) => outcome instanceof DateError));
  if (!found.length) throw weightiest([...failures.values()]);
  return [found, failures];
}
