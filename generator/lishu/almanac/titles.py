"""An almanac's title."""

from itertools import groupby

from lishu.almanac.coverage import PUBLISHED
from lishu.core.ganzhi import year_ganzhi
from lishu.core.system import System
from lishu.history.earlier_eras import reign_years


def year_name(year: int) -> str:
    """Name a year by its dynasty and all its eras, as 大明萬曆四十八年泰昌元年, if it is a published one."""
    names = reign_years(year) if year in PUBLISHED else ()
    by_dynasty = groupby(names, key=lambda name: name.era.dynasty.title)
    return "".join(title + "".join(map(str, group)) for title, group in by_dynasty if title)


def almanac_title(system: System, year: int) -> str:
    """Return a title such as 大明萬曆十六年歲次戊子大統曆."""
    return f"{year_name(year)}歲次{year_ganzhi(year)}{system.almanac_title(year)}"
