"""Western dates: Julian up to 1582-10-04, Gregorian from 1582-10-15. Year 0 is 1 BCE."""

from typing import Literal, NamedTuple, TypeAlias

Style: TypeAlias = Literal["Julian", "Gregorian"]

FIRST_GREGORIAN_JDN = 2299161
MONTH_NAMES = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_TWO_FIGURES = [f"{day:02d}" for day in range(32)]


class WesternDate(NamedTuple):
    year: int
    month: int
    day: int


def style_on(jdn: int) -> Style:
    """Return the calendar in which a day's date is given."""
    return "Gregorian" if jdn >= FIRST_GREGORIAN_JDN else "Julian"


def to_jdn(year: int, month: int, day: int, style: Style | None = None) -> int:
    """Count the Julian Day Number of a date. A day past the month's end runs on into the next."""
    # Years that begin in March put the leap day last.
    years, months = divmod((year + 4800) * 12 + month - 3, 12)
    julian = day + (153 * months + 2) // 5 + 365 * years + years // 4 - 32083
    if style == "Julian" or (style is None and (year, month, day) < (1582, 10, 15)):
        return julian
    return julian - years // 100 + years // 400 + 38


def from_jdn(jdn: int, style: Style | None = None) -> WesternDate:
    """Return a day's date, in the calendar then in force unless `style` names one."""
    centuries, days = 0, jdn + 32082
    if (style or style_on(jdn)) == "Gregorian":
        centuries = (4 * (jdn + 32044) + 3) // 146097
        days = jdn + 32044 - 146097 * centuries // 4
    years = (4 * days + 3) // 1461
    days -= 1461 * years // 4
    months = (5 * days + 2) // 153
    return WesternDate(
        100 * centuries + years - 4800 + months // 10,
        months + 3 - 12 * (months // 10),
        days - (153 * months + 2) // 5 + 1,
    )


def iso_date(jdn: int) -> str:
    """Spell a day as 0690-01-16, or -0720-02-22 before year 0."""
    year, month, day = from_jdn(jdn)
    return f"{'-' if year < 0 else ''}{abs(year):04d}-{month:02d}-{day:02d}"


def iso_dates(jdns: range) -> list[str]:
    """Spell a run of days as `iso_date` does, converting only one day of each Western month."""
    dates: list[str] = []
    jdn = jdns.start
    while jdn < jdns.stop:
        year, month, day = from_jdn(jdn)
        end = min(to_jdn(year, month + 1, 1), jdns.stop)
        if jdn < FIRST_GREGORIAN_JDN < end:
            end = FIRST_GREGORIAN_JDN
        stem = iso_date(jdn)[:-2]
        dates += [stem + each for each in _TWO_FIGURES[day : day + end - jdn]]
        jdn = end
    return dates


def iso_to_jdn(text: str) -> int:
    """Read what `iso_date` writes."""
    year, month, day = map(int, text.rsplit("-", 2))
    return to_jdn(year, month, day)


def year_text(year: int) -> str:
    """Spell a year as people read it: 1588, or 104 BCE for −103."""
    return str(year) if year > 0 else f"{1 - year} BCE"


def long_date(jdn: int) -> str:
    """Spell a day as 27 March 1588."""
    year, month, day = from_jdn(jdn)
    return f"{day} {MONTH_NAMES[month - 1]} {year_text(year)}"


def weekday(jdn: int) -> str:
    return WEEKDAYS[jdn % 7]
