"""The daily places of the sun, the moon and the planets by 明天曆."""

from collections.abc import Callable, Mapping
from math import floor
from typing import TypeVar

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, quantity
from lishu.core.sky import PLANETS as PLANET_ORDER
from lishu.core.sky import Lodge, Place, SkyDay, SkyEvent
from lishu.core.units import TEXT, Unit
from lishu.systems.common.lodges import Position
from lishu.systems.mingtian.daylight import clepsydra, meridian, shadows
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.moon.midnight import midnight_moons
from lishu.systems.mingtian.moon.twilight import FIND_EACH_DAY, twilight_moons
from lishu.systems.mingtian.planets.cycle import cycles_over, daily_places
from lishu.systems.mingtian.planets.elements import PLANETS, Planet
from lishu.systems.mingtian.planets.events import events_of
from lishu.systems.mingtian.sun.inequality import CIRCLE
from lishu.systems.mingtian.sun.lodges import POSITION, carried, ecliptic_ring, on_ecliptic, solstice_in_ring
from lishu.systems.mingtian.sun.places import midnight_sun
from lishu.systems.mingtian.units import CHI, DEGREES, KE, spell_hundredths

Value = TypeVar("Value")
MODERN_DEGREES = 360 / CIRCLE  # in one 度


def _register(unit: Unit) -> Unit:
    return unit._replace(show=spell_hundredths)


class Daily(Result, step=FIND_EACH_DAY):
    path: str = quantity("九道", TEXT, "the moon's path this month")
    time: str = quantity("晨昏", TEXT, "the moon is given at dusk (昏) or at dawn (晨)")
    moon: Position = quantity("晨昏月", POSITION, "the moon on its path at that time")
    shadow: Fraction = quantity("晷景", _register(CHI), "the noon shadow at 岳臺", shadows.FIND_SHADOW)
    from_pole: Fraction = quantity(
        "去極", _register(DEGREES), "the sun's distance from the pole", clepsydra.FIND_POLAR
    )
    day: Fraction = quantity("晝刻", _register(KE), "from sunrise to sunset", clepsydra.FIND_LENGTHS)
    dusk_star: Position = quantity("昏中星", POSITION, "due south at dusk", meridian.FIND_STARS)
    dawn_star: Position = quantity("曉中星", POSITION, "due south at the next dawn", meridian.FIND_STARS)


def _longitude(degrees: Exact) -> float:
    """Turn the treatise's degrees from the winter solstice into degrees of 360 from the spring equinox."""
    return float((270 + degrees * MODERN_DEGREES) % 360)


def _place(jdn: int, year: int, degrees: Exact) -> Place:
    """A place counted from the solstice of `year`, named by the lodges of the day's own year."""
    own_year = mean.year_on(jdn)
    if year != own_year:
        degrees = carried(degrees, year, own_year)
    position = on_ecliptic(own_year, degrees)
    return Place(position.lodge, float(position.degrees), _longitude(degrees))


def _in_month(jdn: int, days_of: Callable[[int], Mapping[int, Value]]) -> tuple[int, Value]:
    """Find the month whose days hold this one. A true new moon is within a day of the mean."""
    lunation = mean.lunation_at(jdn + 2)
    if jdn not in days_of(lunation):
        lunation -= 1
    return lunation, days_of(lunation)[jdn]


def _planet_places(planet: Planet, first_jdn: int, last_jdn: int) -> dict[int, Place]:
    return {
        jdn: _place(jdn, cycle.year, degrees)
        for cycle in cycles_over(planet, first_jdn, last_jdn)
        for stretch in cycle.stretches
        if first_jdn - stretch.pace.days < stretch.start.jdn <= last_jdn
        for jdn, degrees in daily_places(stretch).items()
    }


def _own(jdn: int) -> Daily:
    _, moon = _in_month(jdn, twilight_moons)
    light, stars = clepsydra.twilight(jdn), meridian.night_of(jdn)
    return Daily(
        path=moon.path,
        time=moon.time,
        moon=moon.position,
        shadow=shadows.noon_shadow(jdn).length,
        from_pole=clepsydra.polar_distance(light.waxing).from_pole,
        day=clepsydra.water_clock(light).day,
        dusk_star=stars.dusk_star,
        dawn_star=stars.dawn_star,
    )


def days(first_jdn: int, last_jdn: int) -> list[SkyDay]:
    planets = {planet.body: _planet_places(planet, first_jdn, last_jdn) for planet in PLANETS}
    found = []
    for jdn in range(first_jdn, last_jdn + 1):
        sun = midnight_sun(jdn)
        lunation, moon = _in_month(jdn, midnight_moons)
        bodies = {
            "sun": _place(jdn, sun.year, sun.degrees),
            "moon": _place(jdn, mean.mean_phase(lunation).year, moon),
            **{body: planets[body][jdn] for body in PLANET_ORDER},
        }
        found.append(SkyDay(jdn, *clepsydra.sunrise_and_sunset(jdn), bodies, _own(jdn)))
    return found


def events(first_jdn: int, last_jdn: int) -> list[SkyEvent]:
    found = (
        event
        for planet in PLANETS
        for cycle in cycles_over(planet, first_jdn, last_jdn)
        for event in events_of(planet, cycle)
        if first_jdn <= floor(event.moment) <= last_jdn
    )
    return sorted(found, key=lambda event: event.moment)


def lodges(year: int) -> list[Lodge]:
    ring, solstice = ecliptic_ring(year), solstice_in_ring(year)
    return [Lodge(name, _longitude(start - solstice)) for name, start in ring.starts.items()]


def show_place(place: Place) -> str:
    # The float of an exact hundredth can lie just below it.
    return f"{place.lodge}{floor(place.degrees * 100 + 1e-9) / 100:.2f}"
