// From a Chinese date to its days, under every reign that it may mean.

import { fullMonthName, isBuilt, leftOut, monthNear, monthsOf } from "./almanacs.js";
import { fromJdn, spanText, within, yearText } from "./counting.js";
import { counting, wording } from "./data.js";
import { namedDays } from "./days.js";
import { onEra, onReign } from "./era-remarks.js";
import { attempt, DateError, noSuchDate, tryEach, weightiest } from "./errors.js";
import { covered } from "./history.js";
import { orElse } from "./lists.js";
import { found, wholeMonths } from "./match.js";
import { checkMonth, namedMonths, seasonOf, seasonRuns } from "./months.js";
import { say } from "./patterns.js";
import { namesDay, namesYear, remarked } from "./written.js";
import { wrongGloss, yearsByReign, yearsOfReign, yearsWithoutEra } from "./years.js";

/** Return the readings, a default era's first. If any is that of `court`, others are not looked for. */
export function findChinese(written, court) {
  const ganzhi = [written.yearSign, written.month?.sign, written.firstGanzhi, written.dayGanzhi]
    .find((each) => each?.length === 2 && !counting.ganzhi.includes(each));
  if (ganzhi) throw noSuchDate(wording.NO_SUCH_GANZHI, { ganzhi });
  if (written.era) return underEachReign(written, court);
  const years = yearsWithoutEra(written);
  return tryEach(orElse(years.filter((each) => each.court === court), () => years), (named) => leastMisnamed([named], written));
}

function underEachReign(written, court) {
  let [byReign, noYear] = yearsByReign(written);
  const wanted = byReign.filter(([first]) => court === first.court || court === first.reign.era.court);
  if (wanted.length) [byReign, noYear] = [wanted, new Map()];
  refuseLoneClaimant(byReign, noYear, written);
  const fits = new Map(), noDay = new Map();
  for (const lastResort of [false, true]) {
    for (const years of fits.size ? [] : byReign) {
      const [{ reign, overrun }] = years;
      if (lastResort !== (overrun && !reign.default)) continue;
      const outcome = attempt(() => (namesYear(written) ? leastMisnamed(years, written) : spells(reign, written)));
      (outcome instanceof DateError ? noDay : fits).set(reign, outcome);
    }
  }
  if (!fits.size) throw noneFits(noDay);
  const remarks = onNamesakes(noYear, noDay, ![...fits.keys()].some(({ era }) => era.court));
  return [...fits.values()].flat().map((each) => remarked(each, ...remarks));
}

/** 正德己酉 is far more likely a slip in a Ming text than a year of 西夏. */
function refuseLoneClaimant(byReign, noYear, written) {
  const slip = [...noYear].find(([reign]) => reign.default)?.[1], [[{ reign, year }]] = byReign;
  if (slip && written.year === null && written.gloss === null && !byReign.some(([each]) => each.reign.era.court)) {
    throw noSuchDate(`${slip.message} ${say(wording.CLAIMANT_FITS, { state: reign.era.dynasty.name, year: yearText(year) })}`);
  }
}

function noneFits(noDay) {
  const failure = weightiest([...noDay.values()]);
  if (noDay.size === 1 || failure.kind !== "no-such-date") return failure;
  const [state, ...others] = [...noDay.keys()].map(({ era }) => era.dynasty.key);
  return noSuchDate(`${failure.message} ${say(wording.NOR_ELSEWHERE, { state, others: others.join(", ") })}`);
}

/** Warn of a reign that may be meant and is not covered, or was likelier and does not fit. */
function onNamesakes(noYear, noDay, onlyClaimants) {
  return [...noYear, ...noDay].flatMap(([reign, { kind, message }]) => {
    const values = { era: reign.era.name, state: reign.era.dynasty.key, years: spanText(reign.years), reason: message };
    if (kind === "not-covered") return [say(wording.NAMESAKE, values)];
    const likelier = noDay.has(reign) ? reign.default || (onlyClaimants && reign.era.court) : reign.default && onlyClaimants;
    return likelier && kind !== "left-out" ? [say(wording.NOT_THE_NAMESAKE, values)] : [];
  });
}

/** Return the covered days of each spell of an era that is written without a year. */
function spells(reign, written) {
  const years = yearsOfReign(reign, { ...written, gloss: null });
  return tryEach(reign.spells, (era) => {
    const whole = years.filter(({ year }) => within(year, era.years));
    if (!whole.length) return [];
    // A partial build shows the years that it has.
    const held = whole.filter(({ court, year }) => isBuilt(court, year)), [start] = held, end = held.at(-1);
    if (!start) throw leftOut(whole[0].court, whole[0].year);
    const [opening] = monthsOf(start.court, start.year), closing = monthsOf(end.court, end.year).at(-1);
    const first = (start.year === era.years.first && era.first_jdn) || opening.first;
    const last = (end.year === era.years.last && era.last_jdn) || closing.last;
    const remarks = [...onReign(start, written), ...onReign(end, written)];
    if (!covered(era.years.first) || !covered(era.years.last)) remarks.push(wording.PARTLY_COVERED);
    if (start !== whole[0] || end !== whole.at(-1)) remarks.push(say(wording.PARTLY_BUILT, { years: spanText(era.years) }));
    return [{ ...found(first, last, monthNear(first, opening) ?? opening, monthNear(last, closing) ?? closing, "era", remarks), guest: era.court }];
  });
}

function leastMisnamed(years, written) {
  const all = tryEach(years, (named) => inYear(named, written)), fewest = Math.min(...all.map((each) => each.misnamings));
  return all.filter((each) => each.misnamings === fewest);
}

function inYear(named, written) {
  if (written.month) return tryEach(namedMonths(named, written.month), (chosen) => inMonth(named, chosen, written));
  const runs = written.season ? seasonRuns(named, written.season) : [monthsOf(named.court, named.year)];
  if (!namesDay(written)) {
    return tryEach(runs, (run) => [weighed(named, wholeMonths(written.season ? "season" : "year", run[0], run.at(-1)), written)]);
  }
  const outcome = attempt(() => tryEach(runs.flat(), (month) => inMonth(named, { month, renamed: false }, written)));
  if (Array.isArray(outcome)) return outcome;
  if (outcome.kind !== "no-such-date") throw outcome;
  const word = (written.firstGanzhi && `${written.firstGanzhi}朔`) + written.dayGanzhi + written.dayWord;
  throw noSuchDate(wording.NO_TERM, { word, name: named.name + written.season });
}

function inMonth(named, { month, renamed }, written) {
  const remarks = [], { month: said, season } = written;
  if (said) {
    checkMonth(month, said);
    if (renamed) remarks.push(say(wording.MONTH_RENAMED, { written: named.name + (said.names[0] ?? `${said.sign}月`), actual: fullMonthName(month) }));
    if (season && season !== seasonOf(said.number || month.number)) remarks.push(say(wording.WRONG_SEASON, { month: month.name, season }));
  }
  const days = namesDay(written) ? namedDays(month, written) : [wholeMonths("month", month, month)];
  return days.map((each) => weighed(named, remarked(each, ...remarks), written, renamed));
}

/** Remark on some days, and count the ways in which the text misnames them: by their era, their month, or both. */
function weighed(named, days, written, renamed = false) {
  const { gloss } = written;
  if (gloss !== null && ![named.year, fromJdn(days.first).year, fromJdn(days.last).year].includes(gloss)) {
    throw wrongGloss(named.name, named.year, gloss);
  }
  const [misnamed, changes] = onEra(named, days), remarks = [...onReign(named, written), ...misnamed, ...changes, ...days.remarks];
  return { ...days, remarks, guest: named.reign?.era.court, misnamings: (misnamed.length > 0) + renamed };
}
