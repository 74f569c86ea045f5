// Takes a text apart into what it says. Every character is read, remarked on, or the cause of a refusal.

import { grammar, wording } from "./data.js";
import { attempt, DateError, notCovered, unreadable } from "./errors.js";
import { eraNames } from "./history.js";
import { count, distinct, firstThose, isAscii, length, orElse, slice } from "./lists.js";
import { openings } from "./openings.js";
import { rewritten, say } from "./patterns.js";
import { chineseDates } from "./read-chinese.js";
import { inFigures, readDayNumber, readYear, westernDate, westernParts, withPlainYears } from "./read-western.js";
import { normalise, tidy } from "./spelling.js";
import { precision, remarked } from "./written.js";

/** Make a user's text safe to quote on one line. */
export function printable(text) {
  const isSpace = (character) => /[\p{White_Space}]/u.test(character) || ("\x1c" <= character && character <= "\x1f");
  return text.replace(/[\p{C}\p{Z}]/gu, (character) => (isSpace(character) ? " " : "\ufffd")).trim();
}

/** Return every way to read a text, or throw a DateError that says why there is none. */
export function read(text) {
  if (length(text) > grammar.MAX_LENGTH) throw unreadable(wording.TOO_LONG, { limit: grammar.MAX_LENGTH });
  const shown = printable(text);
  if (!shown) throw unreadable(wording.EMPTY);
  const [plain, remarks] = withoutNotes(normalise(text));
  if (grammar.BEFORE_ERAS.match(plain)) throw notCovered(wording.DATE_NOT_COVERED, { date: shown });
  const reader = new Reader(shown), tries = trimmed(plain);
  for (const [bare, more] of tries) {
    const readings = reader.whole(withPlainYears(bare));
    if (readings.length) return readings.map((each) => remarked(each, ...remarks, ...more));
  }
  if (reader.lack) throw reader.lack;
  const [bare, more] = tries.at(-1), readings = reader.amongStrayWords(withPlainYears(bare));
  if (!readings.length) throw unreadable(reader.whyNot(plain));
  return readings.map((each) => remarked(each, ...remarks, ...more));
}

function withoutNotes(plain) {
  if (!/[[(]/.test(plain)) return [plain, []];
  const bare = grammar.NOTE_MARK.replace(plain, ",");
  return [tidy(rewritten(bare, grammar.SQUARE_BRACKETS)), bare === plain ? [] : [wording.NOTE_LEFT_OUT]];
}

/** Return the text, and then what is left of it without the words that we know to stand about a date. */
function trimmed(plain) {
  const exact = grammar.ROUGHLY.replace(plain), opened = grammar.IDLE_OPENING.replace(exact);
  const bare = distinct([exact, opened, ...[exact, opened].map((each) => grammar.IDLE_CLOSE.replace(each))]);
  return [[plain, []], ...bare.filter((each) => each !== plain).map((each) => [each, exact === plain ? [] : [wording.ROUGH]])];
}

/** Take out the brackets, and a Western year that stands in them or before them. */
function withoutGloss(plain) {
  if (!/[()]/.test(plain)) return [plain, null];
  const parts = grammar.YEAR_GLOSS.search(plain), year = parts && readYear(parts.year || parts.leading);
  if (year === null || !String(year + 1).endsWith(parts.next)) return [tidy(grammar.BRACKETS.replace(plain, ",")), null];
  const [[before, , after]] = grammar.YEAR_GLOSS.splits(plain);
  return [tidy(grammar.BRACKETS.replace(`${before},${after}`, ",")), year];
}

/** Take out the calendar's name, and say whether it is lunar or solar, and which style. */
function withoutCalendar(text) {
  if (!grammar.MAY_NAME_CALENDAR.search(text)) return { plain: text, lunar: false, solar: false, style: null };
  const lunar = Boolean(grammar.LUNAR_MARK.search(text)), solar = Boolean(grammar.SOLAR_MARK.search(text));
  const plain = grammar.SOLAR_MARK.replace(grammar.LUNAR_MARK.replace(text, ","), ",");
  const [style = null, mark] = Object.entries(grammar.STYLE_MARKS).find(([, each]) => each.search(plain)) ?? [];
  return { plain: tidy(mark ? mark.replace(plain) : plain), lunar, solar: solar || Boolean(style), style };
}

/** Tries the forms of a date in turn. `lack` is the first complaint that a date lacks some part. */
class Reader {
  lack = null;

  constructor(shown) { this.shown = shown; }

  whole(plain) {
    const two = grammar.SHORT_YEARS.fullmatch(plain), step = two && two.last - two.within;
    if (step > 0 && two.last > 12) return this.ranges(`${two.first}~${two.last}`);
    if (step === 1) return this.single(plain).map((each) => remarked(each, say(wording.YEAR_AND_MONTH, { year: two.first, month: two.last })));
    const dashed = count(plain, "~") > 1 ? this.single(plain.replaceAll("~", "-")) : [];
    const single = orElse(dashed, () => this.single(plain, { complain: true }));
    return orElse(orElse(single, () => this.twice(plain)), () => this.ranges(plain));
  }

  single(text, { complain = false, yearless = false } = {}) {
    const [unglossed, gloss] = withoutGloss(text), number = gloss === null && readDayNumber(unglossed);
    if (number) return [number];
    const { lunar, solar, style, plain: hyphened } = withoutCalendar(unglossed);
    const plain = grammar.IDLE_HYPHEN.replace(hyphened);
    const forms = lunar ? [] : westernParts(plain, yearless ? grammar.YEARLESS_FORMS : null);
    const surelyWestern = solar || forms.some((parts) => isAscii(parts.month + parts.day));
    let chinese = !surelyWestern || (gloss !== null && !forms.length) ? attempt(() => chineseDates(plain, this.shown, yearless)) : [];
    if (chinese instanceof DateError) {
      this.lack ??= complain ? chinese : null;
      chinese = [];
    }
    if (gloss === null) return doubted(chinese, forms.map((parts) => westernDate(parts, style)));
    const glossed = solar ? [] : chinese.map((each) => ({ ...each, gloss }));
    const day = chinese.length && !lunar && grammar.FIGURED_DAY.search(plain);
    return day ? doubted(glossed, westernParts(`${inFigures(gloss)}年${day.text}`).map((parts) => westernDate(parts, style))) : glossed;
  }

  twice(plain) {
    const parts = grammar.BOTH_CALENDARS.fullmatch(plain), first = parts ? this.single(parts.first) : [];
    if (!first.length) return [];
    const text = parts.bracketed || parts.second;
    const second = orElse(orElse(this.single(text), () => this.single(text, { yearless: true })), () => this.ranges(text));
    return second.length ? [{ form: "twice", first, second, remarks: [] }] : [];
  }

  ranges(plain) {
    const marked = grammar.RANGE_MARK.splits(plain).slice(0, grammar.MOST_RANGE_MARKS)
      .filter(([, mark]) => mark !== "," || count(plain, ",") === 1);
    const splits = [...firstThose(marked, ([, mark]) => !/^[-/]$/.test(mark)), ...grammar.RUN_TOGETHER.splits(plain).slice(0, 1)];
    for (const [before, mark, after] of splits) {
      const listed = grammar.LISTING_MARKS.includes(mark), inFull = mark === "/" || (mark === "-" && count(plain, mark) > 1);
      const [start, ends] = this.startAndEnds(before, after, inFull, listed);
      if (start.length && ends.length) return [{ form: "range", start, ends, listed, remarks: mark ? [] : [wording.IN_A_ROW] }];
    }
    return plain.includes("~") ? this.single(plain.replaceAll("~", "-")) : [];
  }

  /** Complete a range's start from its end (三至五月), and its end from its start. */
  startAndEnds(before, after, inFull, listed) {
    const number = grammar.LEADING_NUMBER.match(after), year = grammar.CLOSING_YEAR.search(after);
    const tails = inFull ? [""] : ["", ...(number ? [after.slice(number.text.length)] : []), ...(year ? [year.text] : [])];
    const tail = tails.find((each) => this.single(before + each).length);
    if (tail === undefined || !after) return [[], []];
    const start = this.single(before + tail), ends = [];
    for (let cut = 0; cut < (inFull ? 1 : length(before)); cut++) {
      const joinsNumbers = cut && grammar.NUMERALS.fullmatch(slice(before, cut - 1, cut) + after[0]);
      if (joinsNumbers && (listed || !grammar.NUMERALS.fullmatch(slice(before, cut)))) continue;
      const end = this.single(slice(before, 0, cut) + after);
      if (end.length && (grammar.ENDS_IN_UNIT.search(after) || precision(end[0]) === precision(start[0]))) ends.push(end);
    }
    return [start, ends];
  }

  /** Find a date by leaving out the fewest words before its era and after its end. */
  amongStrayWords(plain) {
    const opening = length(grammar.STRAY_OPENING.match(plain)?.text ?? ""), close = length(grammar.STRAY_CLOSE.search(plain)?.text ?? "");
    for (let start = 0; start <= opening; start++) {
      if (start && !openings(slice(plain, start)).some((each) => each.era)) continue;
      for (let end = length(plain); end >= length(plain) - close; end--) {
        const found = this.single(slice(plain, start, end));
        if (!found.length || precision(found[0]) === "era" || (start && !found[0].era)) continue;
        const stray = [slice(plain, 0, start), slice(plain, end)].filter(Boolean);
        return found.map((each) => remarked(each, ...stray.map((words) => say(wording.WORDS_LEFT_OUT, { words }))));
      }
    }
    return [];
  }

  whyNot(plain) {
    for (let end = length(plain) - 1; end > 1; end--) {
      if (grammar.NUMERALS.fullmatch(slice(plain, end - 1, end + 1)) || !this.single(slice(plain, 0, end)).length) continue;
      const known = printable(slice(plain, 0, end)), rest = printable(slice(plain, end));
      if (!/^[a-zA-Z]+$/.test(known + rest.slice(0, 1))) return say(wording.PARTLY_READ, { text: this.shown, known, rest });
    }
    const parts = grammar.UNKNOWN_ERA.match(plain);
    return parts ? unknownEra(printable(parts.name)) : say(wording.UNREADABLE, { text: this.shown });
  }
}

/** Where a text may be in either calendar, or its figures in either order, let each reading say so. */
function doubted(chinese, all) {
  const western = distinct(all);
  if (!western.length || (!chinese.length && western.length === 1)) return [...chinese, ...western];
  return [...chinese.map((each) => remarked(each, wording.READ_AS_CHINESE)), ...western.map((each) => ({ ...each, doubtful: true }))];
}

function unknownEra(name) {
  const typed = [...name];
  const isNear = (known) => length(known) === typed.length && [...known].filter((each, at) => each !== typed[at]).length === 1;
  const near = Object.entries(eraNames(isAscii(name))).filter(([known]) => isNear(known)).map(([, [reign]]) => reign.era);
  const names = distinct(near.filter((era) => !era.nameless).map((era) => era.name)).slice(0, 3);
  return [say(wording.UNKNOWN_ERA, { name }), ...(names.length ? [say(wording.SUGGESTION, { names: names.join(" or ") })] : [])].join(" ");
}
