"""The page on months and leap months."""

from functools import cache
from math import floor
from typing import NamedTuple

from lishu.core.calendar import Month
from lishu.core.exhibit import DataTable
from lishu.core.numerals import month_name
from lishu.core.units import show_day
from lishu.systems.shixian.angles import signed
from lishu.systems.shixian.clock import DAY_AND_TIME, show_time
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures import seasons as draw
from lishu.systems.shixian.exhibits.sample import MONTH, YEAR, YEARS, in_sign
from lishu.systems.shixian.months import count, phases

__all__ = ["MONTH", "YEAR", "count", "draw", "phases"]

NEW_MOON, QUARTER = (phases.true_phase(RULES, MONTH.lunation, quarter) for quarter in (0, 1))
COUNTS = {
    month_name(month.number, month.leap): count.month_count(RULES, month)
    for month in count.months(RULES, YEAR)[3:6]
}


class _Survey(NamedTuple):
    hard_years: dict[int, dict[Month, list[str]]]
    new_moons: dict[Month, phases.TruePhase]


@cache
def _survey() -> _Survey:
    """Go once through the years, each from one solstice's month to the next."""
    survey = _Survey({}, {})
    for year in YEARS:
        months = count.solstice_months(RULES, year)
        majors = {month: [term.name for term in count.major_terms(RULES, month)] for month in months}
        odd = {month: names for month, names in majors.items() if len(names) != 1}
        if not all(month.leap for month in odd):
            survey.hard_years[year] = odd
        for month in count.months(RULES, year):
            survey.new_moons[month] = phases.true_phase(RULES, month.lunation, 0)
    return survey


def _name(month: Month) -> str:
    return f"{month.year} {month_name(month.number, month.leap)}"


def ascents() -> DataTable:
    starts = (0, *(end for end, _ in phases.ASCENTS))
    rows = [
        (in_sign(start), in_sign(end), name)
        for start, (end, name) in zip(starts, phases.ASCENTS, strict=False)
    ]
    return DataTable(("From", "To", "The almanac says"), rows)


def ascents_in_doubt() -> int:
    """Count the months whose 升 would be another with the moon taken at the conjunction."""

    def at_conjunction(phase: phases.TruePhase) -> str:
        daily = signed(phase.moon_tomorrow - phase.moon_today)
        return phases.ascent(phase.moon_today + phase.by_proportion % 1 * daily)

    return sum(each.ascent != at_conjunction(each) for each in _survey().new_moons.values())


def hard_years() -> DataTable:
    """List each run of months in which one has two 中氣, or one without a 中氣 is no leap month."""
    rows = [
        (
            year,
            len(count.solstice_months(RULES, year)),
            "; ".join(f"{_name(month)} ({'、'.join(names)})" for month, names in odd.items() if names) or "–",
            "; ".join(_name(month) for month, names in odd.items() if not names) or "–",
        )
        for year, odd in _survey().hard_years.items()
    ]
    return DataTable(("Run that ends in", "Months", "With two 中氣", "With none, yet no leap month"), rows)


def moved_months() -> DataTable:
    """List the months whose new moon the equation of time carries across midnight."""
    rows = [
        (
            _name(month),
            DAY_AND_TIME.show(phase.by_proportion),
            show_time(phase.moment),
            show_day(month.first_jdn),
        )
        for month, phase in _survey().new_moons.items()
        if floor(phase.by_proportion) != month.first_jdn
    ]
    return DataTable(("Month", "New moon, mean time", "Apparent time", "First day"), rows)
