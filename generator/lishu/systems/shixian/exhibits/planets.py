"""The three pages on the planets and the 四餘."""

from math import floor

from lishu.core.exhibit import DataTable
from lishu.core.procedure import Result
from lishu.core.sky import PLANETS, EventKind
from lishu.core.units import clock
from lishu.core.western import iso_date
from lishu.systems.shixian.declarations import shixian as declared
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures import planets as draw
from lishu.systems.shixian.exhibits.figures.planets import DAY, LAST_DAY, YEAR
from lishu.systems.shixian.exhibits.sample import lines
from lishu.systems.shixian.planets import constants, inner, mean, outer, phases, remainders, visibility
from lishu.systems.shixian.planets.daily import planets_on
from lishu.systems.shixian.planets.working import first_of_each

__all__ = [
    "DAY",
    "PLANETS",
    "YEAR",
    "constants",
    "declared",
    "draw",
    "inner",
    "lines",
    "mean",
    "outer",
    "phases",
    "remainders",
    "visibility",
]

ON_DAY = planets_on(RULES, DAY)
ROOTS = {PLANETS[key]: each for key, each in mean.roots(RULES, YEAR).items()}
COMMON = [*constants.CONSTANTS, *declared.PLANETS]
UNSEEN = remainders.remainders_on(RULES, DAY)


def first_events(*kinds: EventKind) -> dict[str, Result]:
    return dict(first_of_each(draw.year_events(), *kinds))


def first_meeting() -> dict[str, Result]:
    met = phases.meetings(RULES, DAY, LAST_DAY)[0]
    return {"".join(met.names): met.working}


def stages(body: str) -> DataTable:
    """List what a planet does in the example's year, but for its entries into the 宮."""
    rows = [
        (event.name, iso_date(floor(event.moment)), clock(event.moment) if event.moment % 1 else "–")
        for event, _ in draw.year_events()
        if event.body == body and event.kind != "ingress"
    ]
    return DataTable(("Stage", "Day", "Time"), rows, f"{body.title()} in {YEAR}")
