"""七政曆: the sun, the moon and the planets, day by day."""

from collections.abc import Iterator

from lishu.core.exact import Fraction, hundredths
from lishu.core.procedure import Result, quantity
from lishu.core.sky import Lodge, Place, SkyDay, SkyEvent
from lishu.core.units import TEXT, decimal_unit
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.daylight.culmination import (
    STARS_FROM_NOON,
    SUN_LODGE,
    THROUGH_NIGHT,
    evening_sky,
    meridian,
)
from lishu.systems.datong.daylight.day_times import DayTimes, on_day
from lishu.systems.datong.daylight.declination import SUN_FROM_EQUATOR, sun_declination
from lishu.systems.datong.doors import Bound
from lishu.systems.datong.months.numbering import spans
from lishu.systems.datong.moon.course import (
    DAILY_MOTION,
    DAILY_PLACE,
    DailyMoon,
    daily_moons,
    palace_entries,
    phase_before,
)
from lishu.systems.datong.moon.declination import MOON_FROM_EQUATOR, daily_declinations
from lishu.systems.datong.moon.midnights import midnight_places
from lishu.systems.datong.planets import sky as planets
from lishu.systems.datong.rules import Meridian, Variant
from lishu.systems.datong.sun.course import EACH_MIDNIGHT, midnight_sun, station_entries, year_of_day
from lishu.systems.datong.sun.lodges import ECLIPTIC, SHORT_POSITION, Position
from lishu.systems.datong.sun.noon import NOON_EQUATOR
from lishu.systems.datong.sun.solstice import place, solstice_place
from lishu.systems.datong.units import NORTH_SOUTH

_MOTION = decimal_unit("度", 4)


class SkyFromMidnight(Result, step=DAILY_PLACE):
    """The daily quantities of 明史."""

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


class SkyFromNoon(Result, step=DAILY_PLACE):
    """The daily quantities of 元史."""

    sun_motion: Fraction = quantity("日行定度", _MOTION, "the sun's motion during the day", EACH_MIDNIGHT)
    sun_on_equator: Position = quantity(
        "午中赤道", SHORT_POSITION, "the sun on the equator at noon", NOON_EQUATOR
    )
    sun_north: Fraction = quantity(
        "日內外度", NORTH_SOUTH, "the sun north (內) or south (外) of the equator", SUN_FROM_EQUATOR
    )
    twilight: str = quantity("晨昏", TEXT, "whether the moon's place is for dusk (昏) or dawn (晨)")
    moon: Position = quantity("白道宿次", SHORT_POSITION, "the moon then, on its own path")
    moon_motion: Fraction = quantity("月行定度", _MOTION, "its motion in the day that follows", DAILY_MOTION)
    moon_north: Fraction = quantity(
        "月內外度", NORTH_SOUTH, "its distance from the equator", MOON_FROM_EQUATOR
    )
    dusk_star: Position = quantity("昏中星", SHORT_POSITION, "on the meridian at dusk", STARS_FROM_NOON)
    dawn_star: Position = quantity(
        "曉中星", SHORT_POSITION, "on the meridian at the next dawn", STARS_FROM_NOON
    )


def _from_midnight(count: int, variant: Variant) -> Iterator[tuple[int, Result]]:
    for moon in daily_moons(count, variant):
        sun, night = midnight_sun(moon.jdn, variant), meridian(moon.jdn, variant)
        stars = night.dusk_star, night.dawn_star
        yield moon.jdn, SkyFromMidnight(sun.motion, night.sun_lodge, *_moon_columns(moon), *stars)


def _from_noon(count: int, variant: Variant) -> Iterator[tuple[int, Result]]:
    declinations = daily_declinations(count, variant)
    for moon in daily_moons(count, variant):
        jdn, night = moon.jdn, evening_sky(moon.jdn, variant)
        sun = midnight_sun(jdn, variant).motion, night.sun.on_equator, sun_declination(jdn, variant).north
        stars = night.dusk_star, night.dawn_star
        yield jdn, SkyFromNoon(*sun, *_moon_columns(moon), declinations[jdn].north, *stars)


def _moon_columns(moon: DailyMoon) -> tuple[str, Position, Fraction]:
    return moon.twilight, moon.position, moon.motion


_OWN_QUANTITIES = {Meridian.FROM_MIDNIGHT: _from_midnight, Meridian.FROM_NOON: _from_noon}


def _legs(first_jdn: int, last_jdn: int, variant: Variant) -> range:
    """Return the counts of the phases whose legs touch these days."""
    return range(phase_before(first_jdn - 1, variant), phase_before(last_jdn, variant) + 1)


def _days(first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[SkyDay]:
    own: dict[int, Result] = {}
    moons: dict[int, Place] = {}
    for count in _legs(first_jdn, last_jdn, variant):
        own.update(_OWN_QUANTITIES[variant.meridian](count, variant))
        moons.update(midnight_places(count, variant))
    for jdn, others in enumerate(planets.places(first_jdn, last_jdn, variant), first_jdn):
        sun, times = midnight_sun(jdn, variant), DayTimes(on_day(jdn, variant))
        bodies = {"sun": place(sun.year, sun.since_solstice, variant), "moon": moons[jdn], **others}
        yield SkyDay(jdn, jdn + times.sunrise, jdn + times.sunset, bodies, own[jdn])


def _events_around(first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[SkyEvent]:
    for year in range(year_of_day(first_jdn, variant), year_of_day(last_jdn, variant) + 1):
        for sun in station_entries(year, variant):
            yield SkyEvent("sun", "ingress", f"入{sun.station.name}", sun.moment)
    if variant.has_palaces:
        # An entry at the very end of a leg can be timed a little past its phase.
        for count in _legs(first_jdn - 1, last_jdn + 1, variant):
            for moon in palace_entries(count, variant):
                yield SkyEvent("moon", "ingress", f"入{moon.station.name}", moon.moment)
    yield from planets.events(first_jdn, last_jdn, variant)


class Ephemeris(Bound):
    def days(self, first_jdn: int, last_jdn: int) -> list[SkyDay]:
        return [day for span in spans(self.rules, first_jdn, last_jdn) for day in _days(*span)]

    def events(self, first_jdn: int, last_jdn: int) -> list[SkyEvent]:
        found = (
            event
            for first, last, variant in spans(self.rules, first_jdn, last_jdn)
            for event in _events_around(first, last, variant)
            if first <= event.moment < last + 1
        )
        return sorted(found, key=lambda event: event.moment)

    def lodges(self, year: int) -> list[Lodge]:
        """Return the lodges from 角, as they lie at the year's 天正冬至."""
        variant = self.rules.of_year(year)
        solstice, first = solstice_place(year, variant).ecliptic, ECLIPTIC.names.index("角")
        return [
            Lodge(name, place(year, (ECLIPTIC.start(name) - solstice) % CIRCLE, variant).longitude)
            for name in ECLIPTIC.names[first:] + ECLIPTIC.names[:first]
        ]

    def show_place(self, place: Place) -> str:
        """Spell a place as its lodge, with degrees and 分: 斗12.34. What is below a 分 is dropped."""
        return place.lodge + hundredths(int(place.degrees * 100 + 1e-9))
