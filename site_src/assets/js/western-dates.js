// Spells the site's dates, which are Julian up to 1582-10-04 and Gregorian from 1582-10-15.

const MONTHS = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];

function styleOf(date) {
  return date < "1582-10-15" ? "Julian" : "Gregorian";
}

function longDate(date) {
  const [year, month, day] = date.split(/(?<=.)-/).map(Number);
  return `${day} ${MONTHS[month - 1]} ${year > 0 ? year : `${1 - year} BCE`}`;
}

/** Spell 1588-03-27 as "27 March 1588 (Gregorian)", or the span from it to `last`. */
export function spellDates(first, last = first) {
  const closing = `${longDate(last)} (${styleOf(last)})`;
  if (first === last) return closing;
  return `${longDate(first)}${styleOf(first) === styleOf(last) ? "" : ` (${styleOf(first)})`} to ${closing}`;
}
