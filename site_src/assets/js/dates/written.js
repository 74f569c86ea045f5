// What a text says. A reading's `form` is "number", "western", "chinese", "twice" or "range".

export const namesYear = (date) => date.year !== null || Boolean(date.yearSign);
export const namesDay = (date) => date.day !== null || Boolean(date.firstGanzhi || date.dayWord || date.dayGanzhi);
export const isCounted = (date) => date.offsets.length > 1 || date.offsets[0] !== 0;

/** Add remarks to a reading, or to the days found for it. */
export const remarked = (thing, ...remarks) => ({ ...thing, remarks: [...thing.remarks, ...remarks] });

/** Name the smallest unit that a reading gives: "day", "month", "year" or "era". */
export function precision(reading) {
  if (reading.form === "number") return "day";
  if (reading.form === "western") return reading.day !== null ? "day" : reading.month === null ? "year" : "month";
  if (namesDay(reading)) return "day";
  return reading.month || reading.season ? "month" : namesYear(reading) ? "year" : "era";
}
