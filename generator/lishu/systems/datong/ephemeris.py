"""七政曆: the sun, the moon and the planets, day by day."""

from collections.abc import Callable, Iterator, Mapping
from itertools import repeat
from typing import TypeVar

from lishu.core.exact import Fraction, hundredths
from lishu.core.procedure import Result, quantity
from lishu.core.sky import Lodge, Place, SkyDay, SkyEvent
from lishu.core.units import TEXT, decimal_unit
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.daylight.culmination import (
    STARS_FROM_NOON,
    SUN_LODGE,
    THROUGH_NIGHT,
    daily_meridians,
)
from lishu.systems.datong.daylight.day_times import daily_sunrises, rises_and_sets
from lishu.systems.datong.daylight.declination import SUN_FROM_EQUATOR, degrees_north
from lishu.systems.datong.doors import Bound
from lishu.systems.datong.months.numbering import spans
from lishu.systems.datong.moon.course import (
    DAILY_MOTION,
    DAILY_PLACE,
    daily_moons,
    passages,
    phase_before,
)
from lishu.systems.datong.moon.declination import MOON_FROM_EQUATOR, daily_norths
from lishu.systems.datong.moon.midnights import midnight_places
from lishu.systems.datong.planets import sky as planets
from lishu.systems.datong.rules import Meridian, Variant
from lishu.systems.datong.sun.course import (
    EACH_MIDNIGHT,
    arcs_since_solstice,
    station_entries,
    stretches,
    year_of_day,
)
from lishu.systems.datong.sun.lodges import ECLIPTIC, SHORT_POSITION
from lishu.systems.datong.sun.noon import NOON_EQUATOR
from lishu.systems.datong.sun.places import places
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.units import NORTH_SOUTH, OF_CIRCLE

_MOTION = decimal_unit("度", 4, part=OF_CIRCLE)

Daily = TypeVar("Daily")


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


def _legs(first_jdn: int, last_jdn: int, variant: Variant) -> range:
    """Return the counts of the phases whose legs touch these days."""
    return range(phase_before(first_jdn - 1, variant), phase_before(last_jdn, variant) + 1)


def _by_day(
    of_leg: Callable[[int, Variant], Mapping[int, Daily]], days: range, variant: Variant
) -> list[Daily]:
    """Gather, for these days, what each leg of the moon gives for its own."""
    found: dict[int, Daily] = {}
    for count in _legs(days[0], days[-1], variant):
        found.update(of_leg(count, variant))
    return [found[jdn] for jdn in days]


def _own_quantities(days: range, variant: Variant) -> list[Result]:
    motions, meridians, sun_norths = [], [], []
    from_noon = variant.meridian is Meridian.FROM_NOON
    for each in stretches(days[0], days[-1], variant):
        suns = arcs_since_solstice(each.year, variant)
        motions += suns.between(each.start, each.stop + 1).steps()
        meridians += daily_meridians(each, variant)
        if from_noon:
            sun_norths += degrees_north(suns.between(each.start, each.stop))
    shared = zip(motions, meridians, _by_day(daily_moons, days, variant), strict=True)
    if not from_noon:
        return [
            SkyFromMidnight(motion, sun, moon.twilight, moon.position, moon.motion, dusk, dawn)
            for motion, (sun, dusk, dawn), moon in shared
        ]
    norths = zip(sun_norths, _by_day(daily_norths, days, variant), strict=True)
    return [
        SkyFromNoon(motion, sun, north, moon.twilight, moon.position, moon.motion, away, dusk, dawn)
        for (motion, (sun, dusk, dawn), moon), (north, away) in zip(shared, norths, strict=True)
    ]


def _days(first_jdn: int, last_jdn: int, variant: Variant) -> list[SkyDay]:
    days, suns, sunrises = range(first_jdn, last_jdn + 1), [], []
    for year, start, stop in stretches(first_jdn, last_jdn, variant):
        suns += places(year, arcs_since_solstice(year, variant).between(start, stop).floats(), variant)
        sunrises += daily_sunrises(year, variant)[start:stop]
    bodies = {"sun": suns, "moon": _by_day(midnight_places, days, variant)}
    bodies |= planets.places(first_jdn, last_jdn, variant)
    stands = map(dict, map(zip, repeat(tuple(bodies)), zip(*bodies.values(), strict=True)))
    return list(map(SkyDay, days, *rises_and_sets(days, sunrises), stands, _own_quantities(days, variant)))


def _events_around(first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[SkyEvent]:
    for year in range(year_of_day(first_jdn, variant), year_of_day(last_jdn, variant) + 1):
        for sun in station_entries(year, variant):
            yield SkyEvent("sun", "ingress", f"入{sun.station.name}", sun.moment)
    if variant.has_palaces:
        # An entry at the very end of a leg can be timed a little past its phase.
        for count in _legs(first_jdn - 1, last_jdn + 1, variant):
            for moon in passages(count, variant):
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
        # Floats compare quickly, and the exact moments settle a tie.
        return sorted(found, key=lambda event: (float(event.moment), event.moment))

    def lodges(self, year: int) -> list[Lodge]:
        """Return the lodges from 角, as they lie at the year's 天正冬至."""
        variant = self.rules.of_year(year)
        solstice, first = solstice_place(year, variant).ecliptic, ECLIPTIC.names.index("角")
        names = ECLIPTIC.names[first:] + ECLIPTIC.names[:first]
        starts = places(year, [float((ECLIPTIC.starts[name] - solstice) % CIRCLE) for name in names], variant)
        return [Lodge(name, start.longitude) for name, start in zip(names, starts, strict=True)]

    def show_place(self, place: Place) -> str:
        """Spell a place as its lodge, with degrees and 分: 斗12.34. What is below a 分 is dropped."""
        return place.lodge + hundredths(int(place.degrees * 100 + 1e-9))
