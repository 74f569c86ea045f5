"""The planets and the 四餘 for the 七政曆: their daily places, and what they do."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise

from lishu.core.sky import EventKind, Place, SkyEvent
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.planets import course, remainders
from lishu.systems.datong.planets.elements import PLANETS
from lishu.systems.datong.planets.ingress import ingresses
from lishu.systems.datong.planets.planet import Gait, Planet
from lishu.systems.datong.planets.visibility import FINDERS
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Run
from lishu.systems.datong.sun.course import solstice_day, stretches
from lishu.systems.datong.sun.places import FLOAT_CIRCLE, named
from lishu.systems.datong.sun.solstice import solstice_place

# A conjunction or a vanishing may fall so many days outside the period to which it belongs.
_MEETING_REACH = 30


def _solstice_by_day(first_jdn: int, last_jdn: int, variant: Variant) -> list[float]:
    """Return the solstice's degrees from the start of 箕. It retreats evenly, lest a longitude jump."""
    found = []
    for year, start, stop in stretches(first_jdn, last_jdn, variant):
        solstice, days = (
            solstice_place(year, variant),
            solstice_day(year + 1, variant) - solstice_day(year, variant),
        )
        opening, daily = float(solstice.ecliptic), float((4 * solstice.quadrant - CIRCLE) / days)
        found += [opening + daily * day for day in range(start, stop)]
    return found


def _as_places(runs: Iterable[Run], solstices: Iterable[float]) -> list[Place]:
    arcs = [arc % FLOAT_CIRCLE for run in runs for arc in run.floats()]
    longitudes = [
        (270 + (arc - solstice) * 360 / FLOAT_CIRCLE) % 360
        for arc, solstice in zip(arcs, solstices, strict=True)
    ]
    return named(arcs, longitudes)


def places(first_jdn: int, last_jdn: int, variant: Variant) -> dict[str, list[Place]]:
    """Return each of the five planets and the 四餘 at the opening midnights of these days, both included."""
    runs = {planet.key: course.midnights(planet, first_jdn, last_jdn, variant) for planet in PLANETS[::-1]}
    for point in remainders.followed(variant):
        runs[point.key] = remainders.midnights(point, first_jdn, last_jdn, variant)
    solstices = _solstice_by_day(first_jdn, last_jdn, variant)
    return {key: _as_places(each, solstices) for key, each in runs.items()}


def _turnings(period: course.Period) -> Iterator[SkyEvent]:
    """Yield the stations, the two ends of the backward motion, and an outer planet's middle of it."""
    for before, start in pairwise(leg.start for leg in period.legs):
        kind: EventKind
        if start.phase.gait is Gait.STATION:
            kind = "station"
        elif before.phase.gait is Gait.STATION:
            kind = "direct" if start.phase.direction > 0 else "retrograde"
        elif start.phase.gait is Gait.BACK_FROM_FASTEST and not period.planet.inner:
            kind = "opposition"
        else:
            continue
        yield SkyEvent(period.planet.key, kind, start.phase.name, start.moment)


@lru_cache(maxsize=32)
def _events_of(planet: Planet, number: int, variant: Variant) -> tuple[SkyEvent, ...]:
    finders = FINDERS[variant.visibility]
    period, key = course.period(planet, number, variant), planet.key
    crossings = ingresses(period) if variant.has_palaces else ()
    return (
        *_turnings(period),
        *(
            SkyEvent(key, "conjunction", each.name, each.moment)
            for each in finders.meetings(planet, number, variant)
        ),
        *(
            SkyEvent(key, "first_visible" if each.appears else "last_visible", each.name, each.moment)
            for each in finders.sightings(planet, number, variant)
        ),
        *(SkyEvent(key, "ingress", each.name, each.moment) for each in crossings),
    )


def events(first_jdn: int, last_jdn: int, variant: Variant) -> list[SkyEvent]:
    """Return what the planets and the 四餘 do on these days, both included, body by body."""
    found = [
        event
        for planet in PLANETS
        for period in course.periods(planet, first_jdn - _MEETING_REACH, last_jdn + _MEETING_REACH, variant)
        for event in _events_of(planet, period.number, variant)
        if first_jdn <= event.moment < last_jdn + 1
    ]
    found += (
        SkyEvent(point.key, "ingress", entry.name, entry.moment)
        for point in remainders.followed(variant)
        for entry in remainders.station_entries(point, first_jdn, last_jdn, variant)
    )
    return found
