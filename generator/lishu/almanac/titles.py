"""An almanac's title."""

from itertools import groupby

from lishu.core.ganzhi import year_ganzhi
from lishu.history.eras import ReignYear
from lishu.history.imprints import Imprint


def distinct_names(imprint: Imprint) -> list[ReignYear]:
    """Return the names of a year, a resumed one only once."""
    return list({name.in_full: name for name in imprint.names}.values())


def year_name(imprint: Imprint) -> str:
    """Name a year by its dynasty and all its eras, as 大明萬曆四十八年泰昌元年, if it has any."""
    by_dynasty = groupby(distinct_names(imprint), key=lambda name: name.era.dynasty.title)
    return "".join(title + "".join(map(str, group)) for title, group in by_dynasty if title)


def almanac_title(imprint: Imprint) -> str:
    """Return a title such as 大明萬曆十六年歲次戊子大統曆."""
    return f"{year_name(imprint)}歲次{year_ganzhi(imprint.year)}{imprint.adoption.title}"
