"""From a text's readings to their days: single dates, dates given twice, and ranges."""

from collections.abc import Iterable

from lishu.almanac.coverage import NotCovered
from lishu.core.errors import LishuError
from lishu.core.western import from_jdn, iso_date
from lishu.dates import wording
from lishu.dates.almanacs import court_of, month_near
from lishu.dates.chinese import find_chinese
from lishu.dates.errors import NoSuchDate, UnreadableDate, try_each
from lishu.dates.found import Found, Options
from lishu.dates.match import DateMatch, match_of
from lishu.dates.western import find_day_number, find_western
from lishu.dates.written import ChineseDate, DayNumber, Range, Reading, Twice, WesternDate

# Two courts may begin the same month or year this many days apart.
SAME_SEASON = 45


def matches(readings: Iterable[Reading], options: Options) -> list[DateMatch]:
    """Return the days that the readings name, each once, or raise a LishuError that says why not."""
    found = _distinct(_find_all(readings, options))
    wanted = [each for each in found if options.court in (None, each.month.court, each.guest)]
    if not wanted:
        others = ", ".join(dict.fromkeys(court_of(each.month) for each in found))
        raise NotCovered(wording.OTHER_COURT.format(court=options.court, others=others))
    return [match_of(each) for each in wanted]


def _distinct(found: list[Found]) -> list[Found]:
    """An era that a second court took up adds nothing within the first court's span."""
    kept: list[Found] = []
    for each in found:
        if not any(
            (other.month.court, other.unit) == (each.month.court, each.unit)
            and other.last == each.last
            and (other.first == each.first or (each.unit == "era" and other.first < each.first))
            for other in kept
        ):
            kept.append(each)
    return kept


def _find_all(readings: Iterable[Reading], options: Options) -> list[Found]:
    return try_each(
        readings, lambda reading: [each.remarked(*reading.remarks) for each in _find(reading, options)]
    )


def _find(reading: Reading, options: Options) -> list[Found]:
    if isinstance(reading, ChineseDate):
        return find_chinese(reading, options.court)
    if isinstance(reading, WesternDate):
        return find_western(reading, options.style)
    if isinstance(reading, DayNumber):
        return find_day_number(reading)
    return _agreed(reading, options) if isinstance(reading, Twice) else _ranges(reading, options)


def _in_year_of(reading: Reading, other: Found) -> Reading:
    """Lend a date that has no year that of the date beside it."""
    if isinstance(reading, WesternDate) and reading.year is None:
        return reading._replace(year=from_jdn(other.first).year)
    if isinstance(reading, ChineseDate) and not reading.era and not reading.names_a_year:
        return reading._replace(year=other.month.year)
    return reading


def _overlap(one: Found, other: Found) -> bool:
    """One court's year may run a day into a rival's next, which is no agreement."""
    comparable = one.month.court == other.month.court or not (one.unit and other.unit)
    return comparable and other.first <= one.last and one.first <= other.last


def _agreed(twice: Twice, options: Options) -> list[Found]:
    """Keep the days on which both halves agree: as the Chinese half names them, unless the other is finer."""
    chinese_first = isinstance(twice.first[0], ChineseDate)

    def agreeing(first: Found) -> list[Found]:
        seconds = _find_all([_in_year_of(each, first) for each in twice.second], options)
        pairs = [
            (first, second) if chinese_first else (second, first)
            for second in seconds
            if _overlap(first, second)
        ]
        if not pairs:
            raise NoSuchDate(wording.TWO_DAYS.format(first=_spelt(first), second=_spelt(seconds[0])))
        return [
            other.remarked(*named.remarks) if named.unit and not other.unit else named
            for named, other in pairs
        ]

    return try_each(_find_all(twice.first, options), agreeing)


def _spelt(found: Found) -> str:
    return f"{iso_date(found.first)} to {iso_date(found.last)}" if found.unit else iso_date(found.first)


def _follows(start: Found, end: Found) -> bool:
    """六七月 follow one another even if a leap month lies between."""
    between = month_near(start.last + 1, start.last_month)
    over_leap = (
        start.unit == "month" and between is not None and between.leap and end.first == between.last_jdn + 1
    )
    return end.first == start.last + 1 or over_leap


def _nearest_end(start: Found, ends: list[Found]) -> Found | None:
    """Return the first end after a start, at the start's own court if that has one."""
    # A rival's version of the start itself may begin a day or a month later.
    later = [end for end in ends if end.first > (start.first + start.last) // 2 and end.last > start.last]
    nearest = min((end.first for end in later), default=0)
    near = [end for end in later if end.first <= nearest + SAME_SEASON]
    return min(near, key=lambda end: (end.month.court != start.month.court, end.first), default=None)


def _ranges(written: Range, options: Options) -> list[Found]:
    starts = _find_all(written.start, options)
    ends: list[Found] = []
    failures: list[LishuError] = []
    for readings in written.ends:
        try:
            ends += _find_all(readings, options)
        except LishuError as failure:
            failures.append(failure)
    found = []
    for start in starts:
        end = _nearest_end(start, ends)
        # Where an era's name recurs, the end belongs to the last start before it.
        if end is None or any(start.last + SAME_SEASON < other.first <= end.first for other in starts):
            continue
        if not written.listed or _follows(start, end):
            remarks = tuple(dict.fromkeys(start.remarks + end.remarks))
            found.append(
                start._replace(last=end.last, last_month=end.last_month, unit="range", remarks=remarks)
            )
    if found:
        return found
    if failures and (not ends or isinstance(failures[0], NotCovered)):
        raise failures[0]
    raise UnreadableDate(wording.SEVERAL_DATES if written.listed else wording.BACKWARDS)
