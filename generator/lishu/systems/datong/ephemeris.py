"""七政曆: the sun, the moon and the planets of 大統, day by day."""

from collections.abc import Iterator

from lishu.core.exact import Fraction
from lishu.core.procedure import Result, quantity
from lishu.core.sky import Lodge, Place, SkyDay, SkyEvent
from lishu.core.units import TEXT, decimal_unit
from lishu.systems.datong import planets
from lishu.systems.datong.constants import CIRCLE, DAY_PARTS
from lishu.systems.datong.daylight.culmination import SUN_LODGE, THROUGH_NIGHT, meridian
from lishu.systems.datong.moon.course import (
    DAILY_MOTION,
    DAILY_PLACE,
    daily_moons,
    palace_entries,
    phase_before,
)
from lishu.systems.datong.moon.midnights import midnight_places
from lishu.systems.datong.sun.course import EACH_MIDNIGHT, midnight_sun, station_entries, year_of_day
from lishu.systems.datong.sun.lodges import ECLIPTIC, SHORT_POSITION, Position
from lishu.systems.datong.sun.solstice import place, solstice_place

_MOTION = decimal_unit("度", 4)


class DailySky(Result, step=DAILY_PLACE):
    sun_motion: Fraction = quantity("日行定度", _MOTION, "the sun's motion during the day", EACH_MIDNIGHT)
    sun_on_equator: Position = quantity(
        "夜半赤道", SHORT_POSITION, "the sun on the equator at midnight", SUN_LODGE
    )
    twilight: str = quantity("晨昏", TEXT, "whether the moon's place is for dusk (昏) or dawn (晨)")
    moon: Position = quantity("月道宿次", SHORT_POSITION, "the moon then, on its own path")
    moon_motion: Fraction = quantity("月行定度", _MOTION, "its motion in the day that follows", DAILY_MOTION)
    dusk_star: Position = quantity(
        "昏中星", SHORT_POSITION, "on the meridian at dusk, on the eve of this day", THROUGH_NIGHT
    )
    dawn_star: Position = quantity("旦中星", SHORT_POSITION, "on the meridian at dawn", THROUGH_NIGHT)


def _legs(first_jdn: int, last_jdn: int) -> range:
    """Return the counts of the phases whose legs touch these days."""
    return range(phase_before(first_jdn - 1), phase_before(last_jdn) + 1)


def days(first_jdn: int, last_jdn: int) -> list[SkyDay]:
    """Return these days, both included."""
    legs = _legs(first_jdn, last_jdn)
    moons = {moon.jdn: moon for count in legs for moon in daily_moons(count)}
    midnights = {jdn: moon for count in legs for jdn, moon in midnight_places(count).items()}
    found = []
    for jdn, others in enumerate(planets.places(first_jdn, last_jdn), first_jdn):
        sun, moon, night = midnight_sun(jdn), moons[jdn], meridian(jdn)
        own = DailySky(
            sun.motion,
            night.sun_lodge,
            moon.twilight,
            moon.position,
            moon.motion,
            night.dusk_star,
            night.dawn_star,
        )
        bodies = {"sun": place(sun.year, sun.since_solstice), "moon": midnights[jdn], **others}
        sunrise, sunset = night.hours.sunrise / DAY_PARTS, night.hours.sunset / DAY_PARTS
        found.append(SkyDay(jdn, jdn + sunrise, jdn + sunset, bodies, own))
    return found


def _ingresses(first_jdn: int, last_jdn: int) -> Iterator[SkyEvent]:
    for year in range(year_of_day(first_jdn), year_of_day(last_jdn) + 1):
        for sun in station_entries(year):
            yield SkyEvent("sun", "ingress", f"入{sun.station.name}", sun.moment)
    # An entry at the very end of a leg can be timed a little past its phase.
    for count in _legs(first_jdn - 1, last_jdn + 1):
        for moon in palace_entries(count):
            yield SkyEvent("moon", "ingress", f"入{moon.station.name}", moon.moment)


def events(first_jdn: int, last_jdn: int) -> list[SkyEvent]:
    """Return what the bodies do on these days, in order of time."""
    found = [event for event in _ingresses(first_jdn, last_jdn) if first_jdn <= event.moment < last_jdn + 1]
    return sorted([*found, *planets.events(first_jdn, last_jdn)], key=lambda event: event.moment)


def lodges(year: int) -> list[Lodge]:
    """Return the lodges from 角, as they lie at the year's 天正冬至."""
    solstice, first = solstice_place(year).ecliptic, ECLIPTIC.names.index("角")
    return [
        Lodge(name, place(year, (ECLIPTIC.start(name) - solstice) % CIRCLE).longitude)
        for name in ECLIPTIC.names[first:] + ECLIPTIC.names[:first]
    ]


def show_place(place: Place) -> str:
    """Spell a place as its lodge, with degrees and 分: 斗12.34. What is below a 分 is dropped."""
    return f"{place.lodge}{int(place.degrees * 100 + 1e-9) / 100:.2f}"
