// Takes apart a Western date or a Julian Day Number.

import { grammar, spelling, vocabulary, wording } from "./data.js";
import { noSuchDate } from "./errors.js";
import { isAscii } from "./lists.js";
import { rewritten } from "./patterns.js";
import { readNumber, tidy } from "./spelling.js";

const CHINA_AHEAD_MINUTES = 8 * 60, MINUTES_A_DAY = 24 * 60;

export function readYear(text) {
  const number = readNumber(text.replace(/^−/, ""));
  return number && text.startsWith("−") ? -number : number;
}

export const inFigures = (year) => `${year < 0 ? "−" : ""}${String(Math.abs(year)).padStart(4, "0")}`;

/** Rewrite 前104, 104bce and -103 as −0103, and ad8 as 0008, so that no form need know those marks. */
export function withPlainYears(text) {
  if (!grammar.MAY_HAVE_ERA_MARK.search(text)) return text;
  let plain = rewritten(text, grammar.ERA_MARKS_SPREAD);
  for (const [pattern, yearOne, direction] of grammar.MARKED_YEARS) {
    plain = pattern.replace(plain, (parts) => {
      const number = readNumber(parts.year);
      if (number === 0) throw noSuchDate(wording.NO_YEAR_ZERO);
      return number === null ? parts.text : ` ${inFigures(yearOne + direction * (number - 1))}${parts.unit ?? ""}`;
    });
  }
  return tidy(plain);
}

export function readDayNumber(plain) {
  const parts = grammar.DAY_NUMBER.fullmatch(plain);
  if (!parts) return null;
  const jdn = Number(parts.whole.replace(/[ ,]/g, "")), late = parts.tenths >= "5";
  return { form: "number", jdn: jdn + late, remarks: late ? [wording.ASTRONOMICAL] : [] };
}

function makesSense({ year = "", month, day }) {
  const numbers = (month in vocabulary.WESTERN_MONTHS || readNumber(month) !== null) && readNumber(day || "1") !== null;
  return numbers && (isAscii(year.replace(/^−/, "")) || readYear(year) >= 100);
}

/** Return the parts of each Western form that fits. */
export function westernParts(plain, forms = null) {
  if (!grammar.MAY_BE_WESTERN.match(plain)) return [];
  return (forms ?? [...grammar.WESTERN_FORMS, ...(spelling.LATIN.search(plain) ? grammar.ENGLISH_FORMS : [])])
    .map((form) => form.fullmatch(plain)).filter((parts) => parts && makesSense(parts));
}

/** Count the days from the written one to the one that it then was in China. */
function zoneShift(parts) {
  if (!parts.zone) return 0;
  const hour = parts.half ? (Number(parts.hour) % 12) + 12 * (parts.half === "pm") : Number(parts.hour);
  const ahead = 60 * Math.abs(parts.ahead) + Number(parts.ahead_minutes);
  const inChina = 60 * hour + Number(parts.minute) + CHINA_AHEAD_MINUTES;
  return Math.floor((inChina + (parts.ahead.startsWith("-") ? ahead : -ahead)) / MINUTES_A_DAY);
}

export function westernDate(parts, style) {
  const month = vocabulary.WESTERN_MONTHS[parts.month] ?? readNumber(parts.month);
  const unknown = "iso" in parts && parts.day === "00";
  return {
    form: "western",
    year: readYear(parts.year ?? ""),
    month: unknown ? month || null : month,
    day: unknown ? null : readNumber(parts.day),
    style,
    weekday: vocabulary.WEEKDAY_WORDS[parts.weekday] ?? "",
    iso: "iso" in parts && Boolean(parts.iso || parts.hour),
    shift: zoneShift(parts),
    doubtful: false,
    remarks: [],
  };
}
