// Remarks on the era by which a text names its days.

import { bothDates, eraInForce, monthNear } from "./almanacs.js";
import { yearText } from "./counting.js";
import { history, wording } from "./data.js";
import { erasOf, yearName } from "./history.js";
import { say } from "./patterns.js";
import { rulerUnchecked } from "./years.js";

/** Say where a year is dated by another's almanac, or counted by a ruler's name. */
export function onReign({ reign, court, name, year }, written) {
  if (!reign) return [];
  const { era } = reign, state = era.dynasty.key;
  return [
    era.court !== court && say(wording.GUEST, { state, name, year: yearText(year), host: history.courts[court].name }),
    !era.court && era.note,
    era.nameless && !written.dynasty && say(wording.NAMELESS, { ruler: era.name, state }),
    rulerUnchecked(era, written) && say(wording.RULER_UNCHECKED, written),
  ].filter(Boolean);
}

function startOf(era, near) {
  const month = monthNear(era.first_jdn, near);
  if (era.known === "day" || !month) return say(wording.ON_DAY, { day: bothDates(era.first_jdn, near) });
  return say(wording.IN_MONTH, { month: yearName(era, month.year) + month.name });
}

/** Remark on a written era that held none of these days, and on each era that began among them. */
export function onEra(named, { first, last, month }) {
  const eras = erasOf(month.court, month.year), opening = eraInForce(first, month), written = named.reign?.era ?? opening;
  let begun = eras.filter((era) => first < era.first_jdn && era.first_jdn <= last), held = [opening, ...begun];
  const before = eras[eras.indexOf(opening) - 1];
  if (opening.known === "month" && opening.first_jdn === month.first && before?.name === written.name) [held, begun] = [[before, ...held], held];
  const changes = begun.map((era) => say(wording.ERA_CHANGE, { era: era.name, start: startOf(era, month) }));
  const foreign = written.court !== named.court && !eras.includes(written);
  if (held.some((era) => era.name === written.name) || (foreign && !named.overrun)) return [[], changes];
  const values = { era: written.name, actual: yearName(opening, month.year) };
  if (last < written.first_jdn) {
    return [[say(wording.ERA_NOT_YET, { ...values, start: startOf(written, month) }), written.note].filter(Boolean), changes];
  }
  const remark = say(written.marks.includes("ran-on") && !named.overrun ? wording.ERA_RAN_ON : wording.ERA_OVER, values);
  const note = (!(opening.name in history.capital_lost) && opening.note) || (written.also && written.note);
  return [[remark, note].filter(Boolean), changes];
}
