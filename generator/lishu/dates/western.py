"""From a Western date or a Julian Day Number to the Chinese day."""

from lishu.almanac.coverage import NotCovered
from lishu.core.western import MONTH_NAMES, Style, from_jdn, style_on, to_jdn, weekday
from lishu.dates import wording
from lishu.dates.errors import NoSuchDate
from lishu.dates.match import DateMatch, day_match, month_holding, span_match
from lishu.dates.reading import DayNumber, WesternReading


def find_day_number(written: DayNumber) -> DateMatch:
    return _covered_day(written.jdn, f"Julian Day {written.jdn}", written.remarks)


def find_western(written: WesternReading, calendar: Style | None) -> DateMatch:
    """Find a day or a month. A calendar that the text itself names outweighs `calendar`."""
    year, month, day, style = written.year, written.month, written.day, written.style or calendar
    if not 1 <= month <= 12:
        raise NoSuchDate(wording.NO_SUCH_MONTH.format(month=month))
    month_name = f"{MONTH_NAMES[month - 1]} {year}"
    name = month_name if day is None else f"{day} {month_name}"
    jdn = to_jdn(year, month, 1 if day is None else day, style)
    remarks: tuple[str, ...] = ()
    if written.doubtful:
        remarks += (wording.READ_AS_WESTERN.format(date=name),)
    if style and style != style_on(jdn):
        remarks += (wording.OTHER_STYLE.format(date=name, style=style),)
    if day is None:
        return _covered_month(range(jdn, to_jdn(year, month + 1, 1, style)), name, remarks)
    if from_jdn(jdn, style) != (year, month, day):
        raise NoSuchDate(_why_no_day(year, month, day, style))
    if written.weekday and written.weekday != weekday(jdn):
        remarks += (wording.WRONG_WEEKDAY.format(actual=weekday(jdn), weekday=written.weekday),)
    return _covered_day(jdn, name, remarks)


def _why_no_day(year: int, month: int, day: int, style: Style | None) -> str:
    if style is None and (1582, 10, 4) < (year, month, day) < (1582, 10, 15):
        return wording.LOST_DAYS.format(day=day)
    last = to_jdn(year, month + 1, 1, style) - 1
    why = wording.NO_WESTERN_DAY.format(
        month=f"{MONTH_NAMES[month - 1]} {year}",
        day=day,
        style=style or style_on(last),
        last=from_jdn(last, style).day,
    )
    return f"{why} {wording.JULIAN_LEAP_DAY}" if (month, day, year % 4) == (2, 29, 0) else why


def _covered_day(jdn: int, name: str, remarks: tuple[str, ...]) -> DateMatch:
    month = month_holding(jdn)
    if month is None:
        raise NotCovered(wording.DATE_NOT_COVERED.format(date=name))
    return day_match(jdn, month, remarks)


def _covered_month(days: range, name: str, remarks: tuple[str, ...]) -> DateMatch:
    covered = [jdn for jdn in days if month_holding(jdn)]
    if not covered:
        raise NotCovered(wording.DATE_NOT_COVERED.format(date=name))
    if len(covered) < len(days):
        remarks += (wording.PARTLY_COVERED,)
    return span_match("month", covered[0], covered[-1], remarks)
