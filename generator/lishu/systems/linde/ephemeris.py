"""麟德's 七政曆: the sun, the moon and the planets at each midnight."""

from lishu.core.exact import Exact, decimal, hundredths
from lishu.core.procedure import Result, quantity
from lishu.core.sky import PLANETS, Lodge, Place, SkyDay, SkyEvent
from lishu.core.units import Unit
from lishu.systems.linde.daylight import clepsydra, meridian, shadows
from lishu.systems.linde.moon import latitude
from lishu.systems.linde.moon import places as moon
from lishu.systems.linde.planets import events as planet_events
from lishu.systems.linde.planets import runs
from lishu.systems.linde.sun.lodges import ECLIPTIC, IN_LODGE, ON_EQUATOR, longitude, place
from lishu.systems.linde.sun.places import midnight_sun
from lishu.systems.linde.units import midnight_of


def _cut(value: Exact) -> str:
    return decimal(value, 2).removesuffix("…")


class Daily(Result, step=moon.FIND_MIDNIGHT_MOON):
    """The treatise's own daily quantities."""

    midnight_moon: Exact = quantity(
        "夜半月度", IN_LODGE, "the moon at midnight, counted afresh from each phase"
    )
    dusk_moon: Exact | None = quantity("月昏度", IN_LODGE, "the moon at dusk, before full moon")
    dawn_moon: Exact | None = quantity("月晨度", IN_LODGE, "the moon at dawn, after full moon")
    north: Exact = quantity(
        "月去日道",
        Unit("度", lambda north: ("內" if north > 0 else "外") + _cut(abs(north))),
        "the moon's distance from the ecliptic at midnight: 內 is north, 外 south",
        latitude.FIND_DISTANCE,
    )
    shadow: Exact = quantity(
        "日中影",
        Unit("尺", lambda length: _cut(length / 100)),
        "the gnomon's noon shadow",
        shadows.FIND_SHADOW,
    )
    sunrise: int = quantity("晨前刻", clepsydra.MARKS, "from midnight to sunrise", clepsydra.FIND_DAWN)
    polar_distance: Exact = quantity(
        "黃道去極", Unit("度", _cut), "the sun's distance from the pole", clepsydra.FIND_POLAR_DISTANCE
    )
    dusk_star: Exact = quantity("昏中星", ON_EQUATOR, "what is due south at dusk", meridian.FIND_MERIDIAN)
    dawn_star: Exact = quantity("旦中星", ON_EQUATOR, "what is due south at dawn", meridian.FIND_MERIDIAN)


def _day(jdn: int, planets: dict[str, Place]) -> SkyDay:
    midnight = midnight_of(jdn)
    sun, lunar, morning = midnight_sun(midnight), moon.moon_on(jdn), clepsydra.dawn(jdn)
    north, stars = latitude.latitude(midnight).north, meridian.meridian_stars(jdn, sun)
    shadow = shadows.noon_shadow(jdn).length
    own = Daily(
        lunar.midnight,
        lunar.dusk,
        lunar.dawn,
        north,
        shadow,
        morning.sunrise,
        morning.polar_distance,
        stars.dusk,
        stars.dawn,
    )
    bodies = {"sun": place(sun.arc), "moon": place(lunar.eased, north), **planets}
    return SkyDay(jdn, *clepsydra.sun_times(jdn), bodies, own)


def days(first_jdn: int, last_jdn: int) -> list[SkyDay]:
    """Return these days, both included."""
    tracks = {body: runs.arcs(body, first_jdn, last_jdn) for body in PLANETS}
    return [
        _day(jdn, {body: place(next(track)) for body, track in tracks.items()})
        for jdn in range(first_jdn, last_jdn + 1)
    ]


def events(first_jdn: int, last_jdn: int) -> list[SkyEvent]:
    """Return what the planets do on these days, in order of time. The treatise has no 次 to enter."""
    found = (each for body in PLANETS for each in planet_events.events(body, first_jdn, last_jdn))
    return sorted(found, key=lambda each: each.moment)


def lodges(year: int) -> list[Lodge]:
    """Return the lodges on the ecliptic. They are the same in every year, as 麟德 has no precession."""
    return [Lodge(name, longitude(float(start))) for name, start in ECLIPTIC.starts.items()]


def show_place(place: Place) -> str:
    """Spell a place by its lodge and degrees, cut to two decimals: 斗12.34."""
    return place.lodge + hundredths(int(place.degrees * 100))
