"""Takes a text apart into what it says. Every character is read, remarked on, or the cause of a refusal."""

from collections.abc import Iterator
from functools import lru_cache

from lishu.core.errors import LishuError
from lishu.core.western import Style
from lishu.dates import grammar, wording
from lishu.dates.errors import UnreadableDate, not_covered
from lishu.dates.names import era_names
from lishu.dates.openings import openings
from lishu.dates.patterns import rewritten
from lishu.dates.read_chinese import chinese_dates
from lishu.dates.read_western import (
    in_figures,
    read_day_number,
    read_year,
    western_date,
    western_parts,
    with_plain_years,
)
from lishu.dates.spelling import normalise, tidy
from lishu.dates.written import ChineseDate, Range, Reading, Single, Twice, WesternDate, precision


def printable(text: str) -> str:
    """Make a user's text safe to quote on one line."""
    if text.isprintable():
        return text.strip()
    return "".join(
        each if each.isprintable() else " " if each.isspace() else "\ufffd" for each in text
    ).strip()


# Finding a list's encoding reads each line once before it is converted.
@lru_cache(maxsize=8)
def read(text: str) -> tuple[Reading, ...]:
    """Return every way to read a text, or raise a LishuError that says why there is none."""
    if len(text) > grammar.MAX_LENGTH:
        raise UnreadableDate(wording.TOO_LONG.format(limit=grammar.MAX_LENGTH))
    shown = printable(text)
    if not shown:
        raise UnreadableDate(wording.EMPTY)
    plain, remarks = _without_notes(normalise(text))
    if grammar.BEFORE_ERAS.match(plain):
        raise not_covered(wording.DATE_NOT_COVERED.format(date=shown))
    reader = _Reader(shown)
    for bare, more in _trimmed(plain):
        if readings := reader.whole(with_plain_years(bare)):
            return _remarked(readings, remarks + more)
    if reader.lack:
        raise reader.lack
    if readings := reader.among_stray_words(with_plain_years(bare)):
        return _remarked(readings, remarks + more)
    raise UnreadableDate(reader.why_not(plain))


def try_read(text: str) -> tuple[Reading, ...]:
    """Return every way to read a text, which may be none."""
    try:
        return read(text)
    except LishuError:
        return ()


def _remarked(readings: tuple[Reading, ...], remarks: tuple[str, ...]) -> tuple[Reading, ...]:
    return tuple(each._replace(remarks=each.remarks + remarks) for each in readings) if remarks else readings


def _without_notes(plain: str) -> tuple[str, tuple[str, ...]]:
    if "[" not in plain and "(" not in plain:
        return plain, ()
    bare = grammar.NOTE_MARK.replace(plain, ",")
    return tidy(rewritten(bare, grammar.SQUARE_BRACKETS)), (wording.NOTE_LEFT_OUT,) if bare != plain else ()


def _trimmed(plain: str) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Yield the text, and then what is left of it without the words that we know to stand about a date."""
    yield plain, ()
    exact = grammar.ROUGHLY.replace(plain)
    opened = grammar.IDLE_OPENING.replace(exact)
    for bare in dict.fromkeys(
        (exact, opened, *(grammar.IDLE_CLOSE.replace(each) for each in (exact, opened)))
    ):
        if bare != plain:
            yield bare, (wording.ROUGH,) if exact != plain else ()


def _without_gloss(plain: str) -> tuple[str, int | None]:
    """Take out the brackets, and a Western year that stands in them or before them."""
    if "(" not in plain and ")" not in plain:
        return plain, None
    gloss = None
    for before, text, after in grammar.YEAR_GLOSS.splits(plain)[:1]:
        parts = grammar.YEAR_GLOSS.search(plain) or {}
        year = read_year(parts["year"] or parts["leading"])
        if year is not None and str(year + 1).endswith(parts["next"]) and text:
            plain, gloss = f"{before},{after}", year
    return tidy(grammar.BRACKETS.replace(plain, ",")), gloss


def _without_calendar(plain: str) -> tuple[str, bool, bool, Style | None]:
    """Take out the calendar's name, and say whether it is lunar or solar, and which style."""
    if not grammar.MAY_NAME_CALENDAR.search(plain):
        return plain, False, False, None
    lunar, solar = bool(grammar.LUNAR_MARK.search(plain)), bool(grammar.SOLAR_MARK.search(plain))
    plain = grammar.SOLAR_MARK.replace(grammar.LUNAR_MARK.replace(plain, ","), ",")
    style: Style | None = None
    for name, mark in grammar.STYLE_MARKS.items():
        if style is None and mark.search(plain):
            plain, style = mark.replace(plain), name
    return tidy(plain), lunar, solar or bool(style), style


class _Reader:
    """Tries the forms of a date in turn. `lack` is the first complaint that a date lacks some part."""

    def __init__(self, shown: str) -> None:
        self.shown = shown
        self.lack: UnreadableDate | None = None

    def whole(self, plain: str) -> tuple[Reading, ...]:
        if (two := grammar.SHORT_YEARS.fullmatch(plain)) and (
            step := int(two["last"]) - int(two["within"])
        ) > 0:
            if int(two["last"]) > 12:
                return self.ranges(f"{two['first']}~{two['last']}")
            remark = wording.YEAR_AND_MONTH.format(year=two["first"], month=two["last"])
            return _remarked(self.single(plain), (remark,) if step == 1 else ())
        # A word processor turns the hyphens of 1588-03-27 into dashes, and then they mark no range.
        if plain.count("~") > 1 and (found := self.single(plain.replace("~", "-"))):
            return found
        return self.single(plain, complain=True) or self.twice(plain) or self.ranges(plain)

    def single(self, plain: str, *, complain: bool = False, yearless: bool = False) -> tuple[Single, ...]:
        plain, gloss = _without_gloss(plain)
        if gloss is None and (number := read_day_number(plain)):
            return (number,)
        plain, lunar, solar, style = _without_calendar(plain)
        if "-" in plain:
            plain = grammar.IDLE_HYPHEN.replace(plain)
        forms = [] if lunar else western_parts(plain, grammar.YEARLESS_FORMS if yearless else None)
        # 一五八八年三月二十七日 and 1588年3月廿一 could be dates in either calendar.
        surely_western = solar or any((parts["month"] + parts["day"]).isascii() for parts in forms)
        western = [western_date(parts, style) for parts in forms if gloss is None or surely_western]
        chinese: list[ChineseDate] = []
        try:
            if not surely_western or (gloss is not None and not forms):
                chinese = chinese_dates(plain, self.shown, yearless=yearless)
        except UnreadableDate as lack:
            self.lack = self.lack or (lack if complain else None)
        if gloss is None:
            return _doubted(chinese, western)
        # 宣統三年(1911年)10月10日 may go on in either calendar.
        chinese = [each._replace(gloss=gloss) for each in chinese]
        if chinese and not lunar and (day := grammar.FIGURED_DAY.search(plain)):
            western = [
                western_date(each, style) for each in western_parts(f"{in_figures(gloss)}年{day['text']}")
            ]
            return _doubted([] if solar else chinese, western)
        return () if solar else tuple(chinese)

    def twice(self, plain: str) -> tuple[Reading, ...]:
        parts = grammar.BOTH_CALENDARS.fullmatch(plain)
        if parts is None or not (first := self.single(parts["first"])):
            return ()
        text = parts["bracketed"] or parts["second"]
        second = self.single(text) or self.single(text, yearless=True) or self.ranges(text)
        return (Twice(first, second),) if second else ()

    def ranges(self, plain: str) -> tuple[Reading, ...]:
        marked = grammar.RANGE_MARK.splits(plain)[: grammar.MOST_RANGE_MARKS]
        # Several commas part columns, and not two dates.
        marked = [split for split in marked if split[1] != "," or plain.count(",") == 1]
        # A hyphen or a stroke may be a date's own, so the other marks come first.
        for before, mark, after in (
            *sorted(marked, key=lambda split: split[1] in ("-", "/")),
            *grammar.RUN_TOGETHER.splits(plain)[:1],
        ):
            listed = mark in grammar.LISTING_MARKS
            in_full = mark == "/" or (mark == "-" and plain.count(mark) > 1)
            start, ends = self._start_and_ends(before, after, in_full=in_full, listed=listed)
            if start and ends:
                remarks = () if mark else (wording.IN_A_ROW,)
                found: tuple[Reading, ...] = (Range(start, ends, listed, remarks),)
                return found
        return self.single(plain.replace("~", "-")) if "~" in plain else ()

    def _start_and_ends(
        self, before: str, after: str, *, in_full: bool, listed: bool
    ) -> tuple[tuple[Single, ...], tuple[tuple[Single, ...], ...]]:
        """Complete a range's start from its end (三至五月), and its end from its start."""
        number, year = grammar.LEADING_NUMBER.match(after), grammar.CLOSING_YEAR.search(after)
        tails = ["", *([after[len(number["text"]) :]] if number else []), *([year["text"]] if year else [])]
        tail = next((tail for tail in tails[: 1 if in_full else None] if self.single(before + tail)), None)
        if tail is None or not after:
            return (), ()
        start = self.single(before + tail)
        ends = []
        for cut in range(1 if in_full else len(before)):
            # Only a bare number lends its tens, and only in a range: 十一至五日.
            joins_numbers = cut and grammar.NUMERALS.fullmatch(before[cut - 1] + after[0])
            if joins_numbers and (listed or not grammar.NUMERALS.fullmatch(before[cut:])):
                continue
            end = self.single(before[:cut] + after)
            if end and (grammar.ENDS_IN_UNIT.search(after) or precision(end[0]) == precision(start[0])):
                ends.append(end)
        return start, tuple(ends)

    def among_stray_words(self, plain: str) -> tuple[Reading, ...]:
        """Find a date by leaving out the fewest words before its era and after its end."""
        opening, close = grammar.STRAY_OPENING.match(plain), grammar.STRAY_CLOSE.search(plain)
        for start in range(len(opening["text"]) + 1 if opening else 1):
            if start and not any(each.era for each in openings(plain[start:])):
                continue
            for end in range(len(plain), len(plain) - len(close["text"] if close else "") - 1, -1):
                found = self.single(plain[start:end])
                if found and precision(found[0]) != "era" and (not start or _has_era(found[0])):
                    stray = [words for words in (plain[:start], plain[end:]) if words]
                    return _remarked(
                        found, tuple(wording.WORDS_LEFT_OUT.format(words=each) for each in stray)
                    )
        return ()

    def why_not(self, plain: str) -> str:
        for end in range(len(plain) - 1, 1, -1):
            if not grammar.NUMERALS.fullmatch(plain[end - 1 : end + 1]) and self.single(plain[:end]):
                known, rest = printable(plain[:end]), printable(plain[end:])
                if not (known + rest[:1]).isascii() or not (known + rest[:1]).isalpha():
                    return wording.PARTLY_READ.format(text=self.shown, known=known, rest=rest)
        if parts := grammar.UNKNOWN_ERA.match(plain):
            return _unknown_era(printable(parts["name"]))
        return wording.UNREADABLE.format(text=self.shown)


def _has_era(reading: Single) -> bool:
    return isinstance(reading, ChineseDate) and bool(reading.era)


def _doubted(chinese: list[ChineseDate], western: list[WesternDate]) -> tuple[Single, ...]:
    """Where a text may be in either calendar, or its figures in either order, let each reading say so."""
    western = list(dict.fromkeys(western))
    if western and (chinese or western[1:]):
        chinese = [each._replace(remarks=(*each.remarks, wording.READ_AS_CHINESE)) for each in chinese]
        western = [each._replace(doubtful=True) for each in western]
    return (*chinese, *western)


def _unknown_era(name: str) -> str:
    near = [
        reigns[0]
        for known, reigns in era_names(name.isascii()).items()
        if len(known) == len(name) and sum(a != b for a, b in zip(known, name, strict=True)) == 1
    ]
    names = list(dict.fromkeys(reign.era.name for reign in near if not reign.era.nameless))[:3]
    hint = [wording.SUGGESTION.format(names=" or ".join(names))] if names else []
    return " ".join([wording.UNKNOWN_ERA.format(name=name), *hint])
