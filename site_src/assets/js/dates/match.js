// Days that were found, and the match that gives both their dates.

import { eraInForce, monthsOf, reignDate } from "./almanacs.js";
import { dayGanzhi, isoDate, styleOn, weekday } from "./counting.js";
import { built, history, wording } from "./data.js";
import { almanacPath } from "./history.js";
import { distinct } from "./lists.js";

/** A day, or with a `unit` a run of days, with the month of each end. */
export function found(first, last, month, lastMonth, unit = null, remarks = []) {
  return { first, last, month, lastMonth, unit, remarks };
}

export const wholeMonths = (unit, first, last) => found(first.first, last.last, first, last, unit);

function firmnessRemarks({ first, last, month, lastMonth }) {
  const disputes = (court, jdn) => built.disputes[court][jdn] ?? [[], []], era = eraInForce(first, month);
  return [
    ...(first > (history.capital_lost[era.name] ?? first) ? [era.note] : []),
    ...(month.departs ? [wording.DEPARTURE] : []),
    ...disputes(month.court, month.first)[0],
    ...(last === lastMonth.last ? disputes(lastMonth.court, last + 1)[1] : disputes(lastMonth.court, lastMonth.first)[0]),
  ];
}

/** Lead to the year or the month that a span opens, or else to its first day. */
function anchor({ first, last, month, lastMonth, unit }) {
  if (unit === "era" || unit === "year") return first === monthsOf(month.court, month.year)[0].first ? "" : `#d${isoDate(first)}`;
  return unit && first === month.first && last === lastMonth.last ? `#${month.anchor}` : `#d${isoDate(first)}`;
}

/** Return the match as `lishu date --json` prints it. */
export function matchOf(days) {
  const { first: jdn, last, month, unit } = days, era = eraInForce(jdn, month);
  return {
    jdn,
    date: isoDate(jdn),
    year: month.year,
    era: era.name,
    era_year: month.year - era.year_one + 1,
    month: month.name,
    day: jdn - month.first + 1,
    ganzhi: dayGanzhi(jdn),
    url: almanacPath(month.court, month.year) + anchor(days),
    dynasty: era.dynasty.name,
    reign_date: reignDate(jdn, month),
    calendar: styleOn(jdn),
    weekday: weekday(jdn),
    system: month.rules.system,
    span: unit && { unit, days: last - jdn + 1, last_jdn: last, last_date: isoDate(last), last_reign_date: reignDate(last, days.lastMonth) },
    remarks: distinct([...days.remarks, ...firmnessRemarks(days)]),
    court: month.court,
    stand_in: month.rules.stand_in,
    survival: month.rules.survival,
  };
}
