"""From a Western date or a Julian Day Number to its day at every court of the time."""

from lishu.core.western import MONTH_NAMES, Style, from_jdn, style_on, to_jdn, weekday, year_text
from lishu.dates import wording
from lishu.dates.almanacs import months_holding
from lishu.dates.errors import NoSuchDate, not_covered, try_each
from lishu.dates.found import Found, Unit
from lishu.dates.written import DayNumber, WesternDate


def find_day_number(written: DayNumber) -> list[Found]:
    return _day(written.jdn, f"Julian Day {written.jdn}")


def find_western(written: WesternDate, calendar: Style | None) -> list[Found]:
    """Find a day, a month or a year. A calendar that the text itself names outweighs `calendar`."""
    style = written.style or calendar
    if (
        written.iso
        and style is None
        and (written.year or 0, written.month or 1, written.day or 1) < (1582, 10, 15)
    ):
        styles: tuple[Style, ...] = ("Gregorian", "Julian")
        found = try_each(styles, lambda each: _in_style(written, each))
        return [each.remarked(wording.ISO_GREGORIAN) for each in found]
    return _in_style(written, style)


def _in_style(written: WesternDate, style: Style | None) -> list[Found]:
    year, month, day = written.year or 0, written.month, written.day
    if month is not None and not 1 <= month <= 12:
        raise NoSuchDate(wording.NO_SUCH_MONTH.format(month=month))
    name = " ".join(str(part) for part in (day, month and MONTH_NAMES[month - 1], year_text(year)) if part)
    jdn = to_jdn(year, month or 1, 1 if day is None else day, style)
    remarks = [wording.READ_AS_WESTERN.format(date=name)] if written.doubtful else []
    if style and style != style_on(jdn):
        remarks.append(wording.OTHER_STYLE.format(date=name, style=style))
    if month is None or day is None:
        last = to_jdn(year, (month or 12) + 1, 1, style) - 1
        return [each.remarked(*remarks) for each in _span("month" if month else "year", jdn, last, name)]
    if from_jdn(jdn, style) != (year, month, day):
        raise NoSuchDate(_why_no_day(year, month, day, style))
    if written.weekday and written.weekday != weekday(jdn):
        remarks.append(wording.WRONG_WEEKDAY.format(actual=weekday(jdn), weekday=written.weekday))
    if not written.shift:
        return [each.remarked(*remarks) for each in _day(jdn, name)]
    days = ((jdn, wording.ZONE_IGNORED), (jdn + written.shift, wording.ZONE_APPLIED))
    return try_each(days, lambda said: [each.remarked(*remarks, said[1]) for each in _day(said[0], name)])


def _why_no_day(year: int, month: int, day: int, style: Style | None) -> str:
    if style is None and (1582, 10, 4) < (year, month, day) < (1582, 10, 15):
        return wording.LOST_DAYS.format(day=day)
    last = to_jdn(year, month + 1, 1, style) - 1
    why = wording.NO_WESTERN_DAY.format(
        month=f"{MONTH_NAMES[month - 1]} {year_text(year)}",
        day=day,
        style=style or style_on(last),
        last=from_jdn(last, style).day,
    )
    return f"{why} {wording.JULIAN_LEAP_DAY}" if (month, day, year % 4) == (2, 29, 0) else why


def _day(jdn: int, name: str) -> list[Found]:
    months = months_holding(jdn)
    if not months:
        raise not_covered(wording.DATE_NOT_COVERED.format(date=name))
    return [Found(jdn, jdn, month, month) for month in months]


def _span(unit: Unit, first: int, last: int, name: str) -> list[Found]:
    """Give the main line's days, and those of each rival that lasted through them."""
    remarks: tuple[str, ...] = ()
    if not (months_holding(first) and months_holding(last)):
        covered = [jdn for jdn in range(first, last + 1) if months_holding(jdn)]
        if not covered:
            raise not_covered(wording.DATE_NOT_COVERED.format(date=name))
        first, last, remarks = covered[0], covered[-1], (wording.PARTLY_COVERED,)
    (opening, *rivals), closing = months_holding(first), months_holding(last)
    ends = [
        (opening, closing[0]),
        *((each, end) for each in rivals for end in closing if end.court == each.court),
    ]
    return [Found(first, last, month, last_month, unit, remarks) for month, last_month in ends]
