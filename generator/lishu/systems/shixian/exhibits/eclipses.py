"""The examples and tables of the method pages on eclipses, all taken from the engine."""

from collections.abc import Sequence
from typing import TypeVar

from lishu.core.calendar import Month
from lishu.core.exhibit import DataTable
from lishu.core.numerals import month_name
from lishu.core.procedure import Result
from lishu.core.sky import Eclipse
from lishu.core.units import clock
from lishu.systems.shixian.angles import show_longitude
from lishu.systems.shixian.declarations.shixian import PLACES, RULES
from lishu.systems.shixian.eclipses import announcement, predicted
from lishu.systems.shixian.eclipses.announcement import show_magnitude
from lishu.systems.shixian.eclipses.ellipses import (
    constants,
    lunar,
    parallax,
    passage,
    solar,
    solar_times,
    syzygy,
    trial_times,
)
from lishu.systems.shixian.eclipses.horizon import Observer
from lishu.systems.shixian.exhibits import record
from lishu.systems.shixian.exhibits.book_examples import at_clock, noon_eclipse, syzygy_of
from lishu.systems.shixian.months.count import months

__all__ = [
    "announcement",
    "constants",
    "lunar",
    "parallax",
    "passage",
    "solar",
    "solar_times",
    "syzygy",
    "trial_times",
]

Kind = TypeVar("Kind", bound=Result)

# A total eclipse in which the moon set, and the two that the treatise itself works.
LUNAR_MONTH = record.ordinary_month(RULES, 1783, 2)
SOLAR_MONTH = record.ordinary_month(RULES, 1730, 6)
SUNRISE_MONTH = record.ordinary_month(RULES, 1731, 12)
FULL_MOON = syzygy_of(LUNAR_MONTH.year, LUNAR_MONTH.number, full=True)
NEW_MOON = syzygy_of(SOLAR_MONTH.year, SOLAR_MONTH.number, full=False)
SUNRISE_NEW_MOON = syzygy_of(SUNRISE_MONTH.year, SUNRISE_MONTH.number, full=False)
SCENE = noon_eclipse().own

_PROVINCES = ("京師", "盛京", "朝鮮", "江蘇", "陝西", "四川", "廣東", "雲南")


def _of_kind(eclipses: Sequence[Eclipse], kind: str) -> Eclipse:
    return next(each for each in eclipses if each.kind == kind)


LUNAR = _of_kind(predicted(RULES, LUNAR_MONTH), "lunar")
SOLAR = _of_kind(predicted(RULES, SOLAR_MONTH), "solar")
SUNRISE = _of_kind(predicted(RULES, SUNRISE_MONTH), "solar")


def parts(eclipse: Eclipse, kind: type[Kind]) -> list[Kind]:
    """Pick an eclipse's results of one kind."""
    return [result for result in eclipse.results if isinstance(result, kind)]


def part(eclipse: Eclipse, kind: type[Kind]) -> Kind:
    return parts(eclipse, kind)[0]


def labelled(results: Sequence[Result], attribute: str) -> dict[str, Result]:
    return {getattr(result, attribute): result for result in results}


def _verdict(month: Month, full: bool) -> str:
    mean_limits = constants.MEAN_LUNAR_LIMITS if full else constants.MEAN_SOLAR_LIMITS
    if not mean_limits.admit(syzygy.mean_from_node(month.lunation, full)):
        return "–"
    if not syzygy.within_limits(RULES, month.lunation, full):
        return "outside the true limit"
    found = [each for each in predicted(RULES, month) if (each.kind == "lunar") == full]
    if not found:
        return "none at Beijing"
    return f"eclipse, {'in view' if found[0].visible else 'below the horizon'}"


def screening(year: int) -> DataTable:
    """List a year's mean new and full moons by their arc from the node, and what comes of each."""
    rows = [
        (
            month_name(month.number, month.leap),
            *(
                cell
                for full in (False, True)
                for cell in (
                    show_longitude(syzygy.mean_from_node(month.lunation, full)),
                    _verdict(month, full),
                )
            ),
        )
        for month in months(RULES, year)
    ]
    headings = "Month", "交周 at new moon", "Sun", "交周 at full moon", "Moon"
    return DataTable(headings, rows, f"The months of {year}. The nodes are at 0宮 and 6宮.")


def in_provinces(month: Month, kind: str) -> DataTable:
    """List one eclipse as some of the provinces have it, each by its own sundial."""
    found = {
        place.name: _of_kind(predicted(RULES, month, Observer(place.pole, place.offset)), kind)
        for place in PLACES.localities()
        if place.name in _PROVINCES
    }
    rows = [
        (
            name,
            each.magnitude_text,
            *map(clock, (each.first, each.greatest, each.last)),
            each.directions[0],
            each.directions[2],
            f"{each.horizon.event} at {show_magnitude(each.horizon.magnitude)}" if each.horizon else "–",
        )
        for name, each in found.items()
    ]
    headings = "Place", "食分", "初虧", "食甚", "復圓", "Begins", "Ends", "帶食"
    return DataTable(headings, rows, "The same eclipse, by each place's own sundial.")


def first_method() -> tuple[dict[str, Result], Result, Result]:
    """Work the eclipse of 1730 by the 本法, with the moments that the book chooses."""
    middle, former, latter = at_clock(SCENE, 13, 0), at_clock(SCENE, 11, 4), at_clock(SCENE, 11, 8)
    chosen = {"食甚設時": middle, "初虧前設時": former, "初虧後設時": latter}
    return (
        {name: trial_times.triangle(SCENE, moment) for name, moment in chosen.items()},
        trial_times.tried_greatest(SCENE, middle),
        trial_times.tried_contact(SCENE, former, latter),
    )
