"""The planets and the 四餘 for the 七政曆: their daily places, and what they do."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise

from lishu.core.exact import Fraction
from lishu.core.sky import EventKind, Place, SkyEvent
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.planets import course, remainders
from lishu.systems.datong.planets.elements import PLANETS
from lishu.systems.datong.planets.ingress import ingresses
from lishu.systems.datong.planets.planet import Gait, Planet
from lishu.systems.datong.planets.visibility import FINDERS
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.course import solstice_day, year_of_day
from lishu.systems.datong.sun.lodges import ECLIPTIC
from lishu.systems.datong.sun.solstice import solstice_place

_LODGE_BOUNDS = tuple(map(float, (*ECLIPTIC.starts, CIRCLE)))
_CIRCLE = float(CIRCLE)

# A conjunction or a vanishing may fall so many days outside the period to which it belongs.
_MEETING_REACH = 30


def _solstice_by_day(first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[float]:
    """Yield the solstice's degrees from the start of 箕. It retreats evenly, lest a longitude jump."""
    for year in range(year_of_day(first_jdn, variant), year_of_day(last_jdn, variant) + 1):
        solstice, opening, closing = (
            solstice_place(year, variant),
            solstice_day(year, variant),
            solstice_day(year + 1, variant),
        )
        start, daily = float(solstice.ecliptic), float((4 * solstice.quadrant - CIRCLE) / (closing - opening))
        for jdn in range(max(first_jdn, opening), min(last_jdn + 1, closing)):
            yield start + daily * (jdn - opening)


def _as_places(arcs: Iterable[Fraction], solstices: Iterable[float]) -> Iterator[Place]:
    lodge, start, end = "", 0.0, 0.0
    for arc, solstice in zip(arcs, solstices, strict=True):
        within = arc.numerator / arc.denominator % _CIRCLE
        if not start <= within < end:  # on most days a body is in yesterday's lodge
            index = bisect_right(_LODGE_BOUNDS, within) - 1
            lodge, start, end = ECLIPTIC.names[index], _LODGE_BOUNDS[index], _LODGE_BOUNDS[index + 1]
        yield Place(lodge, within - start, (270 + (within - solstice) * 360 / _CIRCLE) % 360)


def places(first_jdn: int, last_jdn: int, variant: Variant) -> list[dict[str, Place]]:
    """Return the five planets and the 四餘 at the opening midnight of each day, both ends included."""
    arcs = {planet.key: course.midnights(planet, first_jdn, last_jdn, variant) for planet in PLANETS[::-1]}
    arcs |= {
        point.key: remainders.midnights(point, first_jdn, last_jdn, variant)
        for point in remainders.followed(variant)
    }
    solstices = list(_solstice_by_day(first_jdn, last_jdn, variant))
    series = (_as_places(each, solstices) for each in arcs.values())
    return [dict(zip(arcs, day, strict=True)) for day in zip(*series, strict=True)]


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
    """Return what the planets and the 四餘 do on these days, both included, in order of time."""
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
    return sorted(found, key=lambda event: event.moment)
