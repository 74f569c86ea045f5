// A column of dates as rows for a spreadsheet: those that `lishu date -` prints.

import { styleOn } from "./dates/counting.js";
import { printable } from "./dates/reading.js";

export const HEADINGS = ["As written", "Western date", "Calendar", "Reign date", "干支", "JDN", "Remarks"];

export function cellsOf({ date, calendar, reign_date, ganzhi, jdn, span }) {
  const closing = span ? styleOn(span.last_jdn) : calendar;
  return [
    span ? `${date} to ${span.last_date}` : date,
    closing === calendar ? calendar : `${calendar} to ${closing}`,
    span ? `${reign_date} to ${span.last_reign_date}` : reign_date,
    ganzhi,
    `${jdn}`,
  ];
}

export const remarksOf = (matches) => [...new Set(matches.flatMap((match) => match.remarks))].join(" ");

/** Keep a spreadsheet from taking a cell for a formula, or its quotation mark for the start of a long one. */
function asText(cell) {
  const text = /^\s*(?:=|[-+@](?![0-9.]*(?:e[-+]?[0-9]+)?$))/i.test(cell) ? `'${cell}` : cell;
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Spell a line's row, given its matches or its error. An empty line has neither, and stays empty. */
export function asRow({ text, matches = [], error }) {
  if (!matches.length && !error) return "";
  const readings = matches.map(cellsOf), cells = HEADINGS.slice(1, -1).map((_, at) => readings.map((each) => each[at]).join(" | "));
  return [printable(text), ...cells, error ? `${error.kind}: ${error.message}` : remarksOf(matches)].map(asText).join("\t");
}
