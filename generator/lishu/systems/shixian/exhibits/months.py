"""The page on months and leap months."""

from lishu.core.calendar import Month
from lishu.core.exhibit import DataTable
from lishu.core.numerals import month_name
from lishu.core.units import show_day
from lishu.systems.shixian.clock import DAY_AND_TIME, show_time
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures import seasons as draw
from lishu.systems.shixian.exhibits.record import ordinary_month
from lishu.systems.shixian.exhibits.sample import MONTH, YEAR, in_sign
from lishu.systems.shixian.months import count, phases

__all__ = ["MONTH", "YEAR", "count", "draw", "phases"]

NEW_MOON, QUARTER = (phases.true_phase(RULES, MONTH.lunation, quarter) for quarter in (0, 1))
COUNTS = {
    month_name(month.number, month.leap): count.month_count(RULES, month)
    for month in count.months(RULES, YEAR)[3:6]
}


# Where the tables below look. A test goes through all the years, and finds no others.
HARD_RUNS = (1776, 1813, 1833, 1852, 1871)
MOVED_MONTHS = (
    (1759, 3), (1789, 9), (1794, 11), (1817, 9), (1820, 11),
    (1841, 12), (1849, 8), (1856, 11), (1880, 10), (1896, 1),
)  # fmt: skip


def odd_months(year: int) -> dict[Month, list[str]]:
    """Return the 中氣 of each month that has none or two, in the run that ends in a year."""
    run = count.solstice_months(RULES, year)
    majors = {month: [term.name for term in count.major_terms(RULES, month)] for month in run}
    return {month: names for month, names in majors.items() if len(names) != 1}


def _new_moon(month: Month) -> phases.TruePhase:
    return phases.true_phase(RULES, month.lunation, 0)


def _name(month: Month) -> str:
    return f"{month.year} {month_name(month.number, month.leap)}"


def ascents() -> DataTable:
    starts = (0, *(end for end, _ in phases.ASCENTS))
    rows = [
        (in_sign(start), in_sign(end), name)
        for start, (end, name) in zip(starts, phases.ASCENTS, strict=False)
    ]
    return DataTable(("From", "To", "The almanac says"), rows)


def hard_years() -> DataTable:
    """List each run of months in which one has two 中氣, or one without a 中氣 is no leap month."""
    rows = [
        (
            year,
            len(count.solstice_months(RULES, year)),
            "; ".join(f"{_name(month)} ({'、'.join(names)})" for month, names in odd.items() if names) or "–",
            "; ".join(_name(month) for month, names in odd.items() if not names) or "–",
        )
        for year, odd in zip(HARD_RUNS, map(odd_months, HARD_RUNS), strict=True)
    ]
    return DataTable(("Run that ends in", "Months", "With two 中氣", "With none, yet no leap month"), rows)


def moved_months() -> DataTable:
    """List the months whose new moon the equation of time carries across midnight."""
    moved = [ordinary_month(RULES, *each) for each in MOVED_MONTHS]
    rows = [
        (
            _name(month),
            DAY_AND_TIME.show(phase.by_proportion),
            show_time(phase.moment),
            show_day(month.first_jdn),
        )
        for month, phase in zip(moved, map(_new_moon, moved), strict=True)
    ]
    return DataTable(("Month", "New moon, mean time", "Apparent time", "First day"), rows)
