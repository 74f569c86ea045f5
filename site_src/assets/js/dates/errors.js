// Why a text gives no day.

import { wording } from "./data.js";
import { say } from "./patterns.js";

/** `kind` is "unreadable", "no-such-date", "not-covered", or "left-out" of a partial build. */
export class DateError extends Error {
  constructor(kind, message) {
    super(message);
    this.kind = kind;
  }
}

export const unreadable = (sentence, values) => new DateError("unreadable", values ? say(sentence, values) : sentence);
export const noSuchDate = (sentence, values) => new DateError("no-such-date", values ? say(sentence, values) : sentence);
export const notCovered = (sentence, values) => new DateError("not-covered", `${say(sentence, values)} ${wording.COVERED}`);

/** Return what a step gives, or else the DateError that it throws. */
export function attempt(step) {
  try {
    return step();
  } catch (failure) {
    if (failure instanceof DateError) return failure;
    throw failure;
  }
}

/** A reading that may be right outweighs those that are wrong. */
export function weightiest(failures) {
  const ofKind = (kind) => failures.find((failure) => failure.kind === kind);
  return ofKind("left-out") ?? ofKind("not-covered") ?? failures[0];
}

/** Return what the readings yield, or throw if all fail. */
export function tryEach(readings, find) {
  const outcomes = readings.map((reading) => attempt(() => find(reading)));
  const found = outcomes.filter(Array.isArray).flat(), failures = outcomes.filter((each) => each instanceof DateError);
  if (failures.length && !found.length) throw weightiest(failures);
  return found;
}
