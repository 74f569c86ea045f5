// Reads a date as people write it, as `lishu date` does. One table of cases tests both.

import { lacking } from "./almanacs.js";
import { wording } from "./data.js";
import { matches } from "./finding.js";
import { say } from "./patterns.js";
import { read } from "./reading.js";
import { remarked } from "./written.js";

export { loadData } from "./data.js";
export { attempt, DateError } from "./errors.js";

const MOST_NAMED = 6;

/** Return every reading of a text, or only a court's, or throw a DateError. `style` may be "Julian" or "Gregorian". */
export function findDate(text, { style = null, court = null } = {}) {
  lacking.clear();
  const found = matches(read(text), { style, court });
  if (!lacking.size) return found;
  // The readings that a partial build can show must not pass for the only ones.
  const names = [...lacking].slice(0, MOST_NAMED).join(", ") + (lacking.size > MOST_NAMED ? " and others" : "");
  return found.map((match) => remarked(match, say(wording.LEFT_OUT_TOO, { names })));
}
