"""The eras by a bare year, for callers that have no court to give."""

from lishu.history import eras
from lishu.history.dynasties import DYNASTIES as _BY_KEY
from lishu.history.eras import Era, ReignYear

__all__ = ["Era", "ReignYear"]

ERAS = tuple(era for era in eras.ERAS if "default" in era.marks)
DYNASTIES = {dynasty.name: dynasty for dynasty in _BY_KEY.values() if dynasty.default}


def _court(year: int) -> str:
    return "tang" if year < 900 else "song" if year < 1200 else "ming" if year < 1645 else "qing"


def reign_years(year: int) -> tuple[ReignYear, ...]:
    return eras.reign_years(_court(year), year)


def later_names(year: int) -> tuple[ReignYear, ...]:
    return eras.later_names(_court(year), year)


def reign_year_on(jdn: int, year: int) -> ReignYear | None:
    return eras.reign_year_on(_court(year), year, jdn)


def year_by_era(year: int) -> tuple[str, int]:
    name = eras.year_by_era(_court(year), year)
    return name.era.name, name.number
