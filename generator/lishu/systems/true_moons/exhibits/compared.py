"""The family side by side, drawn from whatever systems are declared."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple

from lishu.core.drawing import Axis, Chart, Colour, Note, Point, Series
from lishu.core.exact import Exact, Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.core.system import System
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.exhibits.curves import MOON_SAMPLES, moon_curve, sun_curve
from lishu.systems.true_moons.tables import PrintedTable
from lishu.systems.true_moons.treatise import Treatise

# The room that a point's name needs: so many years, or this share of the spread of heights.
NAME_YEARS, NAME_HEIGHT = 55, 0.2
TIME_AXIS = Axis("The system's own year", (580, 1320))


class Member(NamedTuple):
    """A system's year and months in days, and its greatest corrections in hours, unless they are borrowed."""

    system: System
    treatise: Treatise
    year: Fraction
    month: Fraction
    cycle: Fraction
    sun: float | None
    moon: float | None


def _greatest(curve: Sequence[Point], table: PrintedTable | None) -> float | None:
    return None if table and table.lender else max(abs(hours) for _, hours in curve)


@cache
def _member(system: System) -> Member:
    treatise = treatise_of(system)
    count = treatise.count
    year, month, cycle = (Fraction(parts, count.day) for parts in (count.year, count.month, treatise.cycle))
    if system.survival == "restored":
        return Member(system, treatise, year, month, cycle, None, None)
    sun = _greatest(sun_curve(treatise), treatise.sun.table)
    moon = _greatest(moon_curve(treatise, 2 * MOON_SAMPLES), treatise.moon.table)
    return Member(system, treatise, year, month, cycle, sun, moon)


def members(systems: Iterable[System]) -> list[Member]:
    """Return the systems that can be computed, in order of time."""
    return sorted((_member(each) for each in systems if each.worked), key=lambda each: each.treatise.own_year)


def _series(
    label: str, systems: Iterable[System], value: Callable[[Member], Exact | float | None], colour: Colour
) -> tuple[Series, list[Note]]:
    heights = ((each, value(each)) for each in members(systems))
    named = {
        (each.treatise.own_year, float(height)): each.system.name.removesuffix("曆")
        for each, height in heights
        if height is not None
    }
    by_height = sorted(named, key=lambda point: point[1])
    room = (by_height[-1][1] - by_height[0][1]) * NAME_HEIGHT
    notes: list[Note] = []
    # The highest and the lowest are named first, and then whichever have room.
    for year, height in (by_height[-1], by_height[0], *named):
        if all(abs(year - each.at[0]) >= NAME_YEARS or abs(height - each.at[1]) > room for each in notes):
            notes.append(Note((year, height), named[year, height], "above"))
    return Series(label, list(named), colour, "dots"), notes


def years(systems: Sequence[System]) -> Chart:
    series, notes = _series("The year", systems, lambda each: (each.year - 365) * 1440 - 300, "red")
    y = Axis("Minutes beyond 365 days 5 hours", (49, 53))
    return Chart("The length of the year, a dot for each system.", TIME_AXIS, y, [series], notes)


def months(systems: Sequence[System]) -> Chart:
    series, notes = _series("The month", systems, lambda each: (each.month - 29) * 86400 - 764 * 60, "blue")
    y = Axis("Seconds beyond 29 days 12 hours 44 minutes", (2, 11))
    return Chart("The length of the mean month.", TIME_AXIS, y, [series], notes)


def corrections(systems: Sequence[System]) -> Chart:
    sun, notes = _series("The sun's", systems, lambda each: each.sun, "red")
    moon, _ = _series("The moon's", systems, lambda each: each.moon, "blue")
    caption = "The greatest corrections. Systems whose tables are borrowed are left out."
    return Chart(caption, TIME_AXIS, Axis("Hours", (0, 12)), [sun, moon], notes)


def _hours(hours: float | None) -> str:
    return "borrowed" if hours is None else decimal(hours, 1)


def figures(systems: Sequence[System]) -> DataTable:
    rows = [
        (
            each.system.name,
            each.treatise.own_year,
            each.treatise.count.day,
            *(decimal(float(days), 6) for days in (each.year, each.month)),
            "borrowed" if each.treatise.restored else decimal(float(each.cycle), 6),
            _hours(each.sun),
            _hours(each.moon),
        )
        for each in members(systems)
    ]
    headings = ("System", "Its own year", "Parts in a day", "Year", "Month", "Moon's cycle", "Sun", "Moon")
    caption = "The periods are in days, and the greatest corrections of the sun and the moon in hours."
    return DataTable(headings, rows, caption, "systems")


def variants(systems: Sequence[System], rule: str) -> DataTable:
    """Group the systems by their choice for one rule: a field of `Treatise`, such as "advance"."""
    groups: dict[str, list[str]] = {}
    for each in members(systems):
        chosen = getattr(each.treatise, rule)
        groups.setdefault(chosen.summary if chosen else "no such rule", []).append(each.system.name)
    return DataTable(("Rule", "Systems"), [(summary, ", ".join(names)) for summary, names in groups.items()])
