"""A day that was found, with both its dates."""

from dataclasses import asdict, dataclass, replace
from typing import Any, Literal

from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import day_name
from lishu.core.western import Style, from_jdn, iso_date, iso_to_jdn, style_on, weekday
from lishu.dates import wording
from lishu.dates.released import PUBLISHED, AlmanacMonth, recorded_months
from lishu.history.earlier_eras import ReignYear, reign_year_on

# The day on which an era lost its capital. Later days carry the era's note.
CAPITAL_LOST = {"崇禎": iso_to_jdn("1644-04-25")}

Unit = Literal["era", "year", "month"]


@dataclass(frozen=True, slots=True)
class Span:
    """The days that an era, a year or a month stands for, counted from its match's own day."""

    unit: Unit
    days: int
    last_jdn: int
    last_date: str
    last_reign_date: str


@dataclass(frozen=True, slots=True)
class DateMatch:
    """One reading of a date: a day, or with a `span` the first of several.

    `era` and `era_year` are those in force on the day, whatever the text called it.
    `calendar` is the one that `date` is in, and `url` starts from the site's root.
    """

    jdn: int
    date: str
    year: int
    era: str
    era_year: int
    month: str
    day: int
    ganzhi: str
    url: str
    dynasty: str
    reign_date: str
    calendar: Style
    weekday: str
    system: str
    span: Span | None
    remarks: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        """Return the match as `lishu date --json` prints it."""
        fields = {name: getattr(self, name) for name in self.__slots__}
        return fields | {"span": self.span and asdict(self.span), "remarks": list(self.remarks)}


def month_holding(jdn: int) -> AlmanacMonth | None:
    """Return the month in which a day falls, or None if its year is not published."""
    western_year = from_jdn(jdn).year
    for year in (western_year, western_year - 1, western_year + 1):
        if year in PUBLISHED:
            for month in recorded_months(year):
                if 0 <= jdn - month.first_jdn < month.days:
                    return month
    return None


def name_in_force(jdn: int, year: int) -> ReignYear:
    name = reign_year_on(jdn, year)
    assert name is not None, "every published year has an era"
    return name


def reign_date(jdn: int, month: AlmanacMonth) -> str:
    """Spell a day as 萬曆十六年三月初一."""
    return f"{name_in_force(jdn, month.year)}{month.name}{day_name(jdn - month.first_jdn + 1)}"


def both_dates(jdn: int) -> str:
    """Name a day as 萬曆十六年三月初一 (1588-03-27), or by the latter alone if it is not covered."""
    month = month_holding(jdn)
    return f"{reign_date(jdn, month)} ({iso_date(jdn)})" if month else iso_date(jdn)


def day_match(jdn: int, month: AlmanacMonth, remarks: tuple[str, ...] = ()) -> DateMatch:
    name, date = name_in_force(jdn, month.year), iso_date(jdn)
    if jdn > CAPITAL_LOST.get(name.era.name, jdn) and name.era.note not in remarks:
        remarks += (name.era.note,)
    if month.departures:
        remarks += (wording.DEPARTURE,)
    return DateMatch(
        jdn=jdn,
        date=date,
        year=month.year,
        era=name.era.name,
        era_year=name.number,
        month=month.name,
        day=jdn - month.first_jdn + 1,
        ganzhi=day_ganzhi(jdn),
        url=f"year/{month.year}/#d{date}",
        dynasty=name.era.dynasty.name,
        reign_date=reign_date(jdn, month),
        calendar=style_on(jdn),
        weekday=weekday(jdn),
        system=PUBLISHED[month.year].id,
        span=None,
        remarks=remarks,
    )


def span_match(unit: Unit, first: int, last: int, remarks: tuple[str, ...]) -> DateMatch:
    """Match the published days from `first` to `last`, and lead to the year or month that they open."""
    month, last_month = month_holding(first), month_holding(last)
    assert month is not None and last_month is not None
    match = day_match(first, month, remarks)
    url = match.url
    if unit == "month" and (first, last) == (month.first_jdn, month.last_jdn):
        url = f"year/{month.year}/#{month.anchor}"
    elif unit != "month" and first == recorded_months(month.year)[0].first_jdn:
        url = f"year/{month.year}/"
    span = Span(unit, last - first + 1, last, iso_date(last), reign_date(last, last_month))
    return replace(match, url=url, span=span)
