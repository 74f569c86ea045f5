"""The years that the reader knows."""

from lishu.almanac import months
from lishu.almanac.coverage import NotCovered, runs, span_text
from lishu.history.adoptions import use_of
from lishu.history.imprints import imprint
from lishu.systems import SYSTEMS

__all__ = ["PUBLISHED", "REFORM_YEARS", "AlmanacMonth", "NotCovered", "recorded_months", "runs", "span_text"]

AlmanacMonth = months.AlmanacMonth
REFORM_YEARS = range(690, 701)
PUBLISHED = {
    year: SYSTEMS[system]
    for system in ("linde", "mingtian", "datong", "shixian")
    for year in use_of(system).years
    if year not in (1667, 1668, 1669)
}


def recorded_months(year: int) -> tuple[months.AlmanacMonth, ...]:
    return months.recorded_months(imprint(year))
