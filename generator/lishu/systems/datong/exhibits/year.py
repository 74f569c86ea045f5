"""The roots and terms of 1596, which 邢雲路 works in full."""

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Series
from lishu.systems.datong.calendar import months
from lishu.systems.datong.constants import (
    LEAP_LIMIT,
)
from lishu.systems.datong.exhibits.axes import level
from lishu.systems.datong.months.roots import leap_estimate, mean_term, term_age, year_roots
from lishu.systems.datong.variants import DATONG, SHOUSHI_REVISED

ROOTS = year_roots(1596, DATONG)
TERMS = {TERM_NAMES[place]: mean_term(1596, place, DATONG) for place in (3, 12, 21)}
LEAP_ESTIMATE = leap_estimate(1596, DATONG)
LEAP_MONTH = next(month for month in months(1596) if month.leap)
TERM_AGES = {TERM_NAMES[2 * at]: term_age(1596, at, SHOUSHI_REVISED) for at in (0, 1, 9, 10, 11)}


def epacts(first_year: int) -> Chart:
    roots = {year: year_roots(year, DATONG) for year in range(first_year, first_year + 20)}
    common = [(year, float(each.epact)) for year, each in roots.items() if not each.leap_year]
    leap = [(year, float(each.epact)) for year, each in roots.items() if each.leap_year]
    return Chart(
        "閏餘 grows by about eleven days a year. A year in which it reaches 閏限 takes a leap month, "
        "which brings it down again.",
        Axis("year", ticks=[(year, str(year)) for year in range(first_year, first_year + 20, 4)]),
        Axis("閏餘, days", (0, 30)),
        [
            Series("twelve months", common, "ink", "dots"),
            Series("thirteen months", leap, "red", "dots"),
            level("閏限", float(LEAP_LIMIT), first_year, first_year + 19),
        ],
    )
