"""What the reader asks of the almanacs: their months and terms, and the names of a day."""

from functools import cache, lru_cache

from lishu.almanac.months import AlmanacMonth, recorded_months
from lishu.almanac.terms import recorded_terms
from lishu.core.numerals import day_name
from lishu.core.western import from_jdn, iso_date
from lishu.dates.vocabulary import DAY_WORDS
from lishu.history.courts import MAIN_LINE, YEARS, courts_in
from lishu.history.eras import ReignYear, reign_year_on
from lishu.history.imprints import imprint
from lishu.history.year_starts import REFORMS

# The years whose months were renamed, or gained from the year before, or lost to the next.
ODD_YEARS = frozenset(year for reform in REFORMS for year in reform.years)
# A feast may be counted from a term that lies this many days outside its year.
_TERMS_BEYOND = 45


@cache
def months_of(court: str, year: int) -> tuple[AlmanacMonth, ...]:
    return recorded_months(imprint(year, court))


def court_of(month: AlmanacMonth) -> str:
    return month.court or ""


@lru_cache(maxsize=512)
def terms_of(court: str, year: int) -> tuple[tuple[str, int], ...]:
    """Return the name and day of each term in and about a year. 啟蟄 goes by its later name."""
    months = months_of(court, year)
    days = range(months[0].first_jdn - _TERMS_BEYOND, months[-1].last_jdn + _TERMS_BEYOND)
    terms = recorded_terms(imprint(year, court))
    return tuple((DAY_WORDS[term.name].terms[0], term.jdn) for term in terms if term.jdn in days)


@cache
def _almanacs_about(year: int, quarter: int) -> list[tuple[str, int]]:
    """List the almanacs that may hold a day of this quarter of a Western year."""
    years = [
        year,
        *([year - 1] if quarter == 0 else [year + 1] if quarter == 3 and year + 1 in ODD_YEARS else []),
    ]
    return [(court, each) for each in years if each in YEARS for court in courts_in(each)]


def months_holding(jdn: int) -> list[AlmanacMonth]:
    """Return the month in which a day falls at each court of the time, the main line's first."""
    date = from_jdn(jdn)
    found: dict[str, AlmanacMonth] = {}
    for court, year in _almanacs_about(date.year, (date.month - 1) // 3):
        for month in () if court in found else months_of(court, year):
            if 0 <= jdn - month.first_jdn < month.days:
                found[court] = month
    return sorted(found.values(), key=lambda month: month.court != MAIN_LINE[month.year])


def month_near(jdn: int, near: AlmanacMonth) -> AlmanacMonth | None:
    """Return a day's month at the court of another month, or else in the main line."""
    if 0 <= jdn - near.first_jdn < near.days:
        return near
    months = months_holding(jdn)
    return next((month for month in months if month.court == near.court), months[0] if months else None)


def name_in_force(jdn: int, month: AlmanacMonth) -> ReignYear:
    name = reign_year_on(court_of(month), month.year, jdn)
    assert name is not None, "every almanac has an era"
    return name


def full_month_name(month: AlmanacMonth) -> str:
    return name_in_force(month.last_jdn, month).in_full + month.name


def reign_date(jdn: int, month: AlmanacMonth) -> str:
    """Spell a day as 萬曆十六年三月初一."""
    return name_in_force(jdn, month).in_full + month.name + day_name(jdn - month.first_jdn + 1)


def both_dates(jdn: int, near: AlmanacMonth) -> str:
    """Name a day as 萬曆十六年三月初一 (1588-03-27), or by the latter alone if it is not covered."""
    month = month_near(jdn, near)
    return f"{reign_date(jdn, month)} ({iso_date(jdn)})" if month else iso_date(jdn)
