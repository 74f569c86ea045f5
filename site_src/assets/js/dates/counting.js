// Counting days: Western dates, weekdays and the cycle of sixty. Months come from the data alone.

import { counting, vocabulary } from "./data.js";

const MILLISECONDS_A_DAY = 86400000;
const JDN_OF_1970 = 2440588;
const DAYS_IN_FOUR_YEARS = 1461;
// Every four Julian years run like the Gregorian 2000 to 2003, which opened 13 days sooner.
const MODEL_YEAR = 2000, JULIAN_LAG = 13;

export function modulo(number, divisor) {
  return ((number % divisor) + divisor) % divisor;
}

export function styleOn(jdn) {
  return jdn >= counting.first_gregorian_jdn ? "Gregorian" : "Julian";
}

function gregorianJdn(year, month, day) {
  return new Date(0).setUTCFullYear(year, month - 1, day) / MILLISECONDS_A_DAY + JDN_OF_1970;
}

function gregorianDate(jdn) {
  const date = new Date((jdn - JDN_OF_1970) * MILLISECONDS_A_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Count the Julian Day Number of a date. A day past the month's end runs on into the next. */
export function toJdn(year, month, day, style) {
  const gregorian = gregorianJdn(year, month, day);
  if ((style ?? styleOn(gregorian)) === "Gregorian") return gregorian;
  const cycles = Math.floor((year - MODEL_YEAR) / 4);
  return gregorianJdn(year - 4 * cycles, month, day) + JULIAN_LAG + cycles * DAYS_IN_FOUR_YEARS;
}

/** Return a day's date, in the calendar then in force unless `style` names one. */
export function fromJdn(jdn, style) {
  if ((style ?? styleOn(jdn)) === "Gregorian") return gregorianDate(jdn);
  const cycles = Math.floor((jdn - toJdn(MODEL_YEAR, 1, 1, "Julian")) / DAYS_IN_FOUR_YEARS);
  const date = gregorianDate(jdn - JULIAN_LAG - cycles * DAYS_IN_FOUR_YEARS);
  return { ...date, year: date.year + 4 * cycles };
}

export function isoDate(jdn) {
  const { year, month, day } = fromJdn(jdn);
  const padded = (number, width) => String(Math.abs(number)).padStart(width, "0");
  return `${year < 0 ? "-" : ""}${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

export const weekday = (jdn) => vocabulary.WEEKDAYS[modulo(jdn, 7)];
export const dayIndex = (jdn) => modulo(jdn + counting.ganzhi_of_day_zero, 60);
export const dayGanzhi = (jdn) => counting.ganzhi[dayIndex(jdn)];
export const yearGanzhi = (year) => counting.ganzhi[modulo(year + counting.ganzhi_of_year_zero, 60)];

/** Return the whole numbers from `first` to `last`, both included. */
export function through(first, last) {
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_each, place) => first + place);
}

export const yearText = (year) => (year > 0 ? `${year}` : `${1 - year} BCE`);

/** Spell a run of years: 1588, 1573–1620, 104–101 BCE, 104 BCE–8 CE. */
export function spanText({ first, last }) {
  if (first === last) return yearText(first);
  if (last < 1) return `${1 - first}–${yearText(last)}`;
  return first < 1 ? `${yearText(first)}–${last} CE` : `${first}–${last}`;
}

export const within = (number, { first, last }) => first <= number && number <= last;
export const monthName = (number, leap) => `${leap ? "閏" : ""}${number === 1 ? "正" : counting.numbers[number]}月`;
