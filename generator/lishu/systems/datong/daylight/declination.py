"""授時's daily distance of the sun from the equator, and from it the night of any other place."""

from functools import cache

from lishu.core.books import YUANSHI
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.datong.constants import HALF_YEAR
from lishu.systems.datong.origins.arcs import TABLE_ARCS
from lishu.systems.datong.origins.day_length import KE, KE_IN_DAY
from lishu.systems.datong.origins.equator import OBLIQUITY, declination_table, read_between
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.course import midnight_sun
from lishu.systems.datong.sun.solstice import QUADRANT
from lishu.systems.datong.units import DEGREES, NORTH_SOUTH

SUN_FROM_EQUATOR = Step(
    "求每日黃道出入赤道內外去極度",
    "授時's daily distance from the equator",
    YUANSHI.at(55, "7b"),
    "clepsydra#declination",
)
OTHER_PLACES = Step(
    "求九服所在漏刻", "The night in other places", YUANSHI.at(55, "9b"), "clepsydra#declination"
)


class SunDeclination(Result, step=SUN_FROM_EQUATOR):
    argument: Fraction = quantity("初末限", DEGREES, "from the midnight sun to the nearer solstice")
    north: Fraction = quantity("出入赤道內外度", NORTH_SOUTH, "north (內) or south (外) of the equator")
    from_pole: Fraction = quantity("去極度", DEGREES, "from the north pole")


class LocalNight(Result, step=OTHER_PLACES):
    excess: Exact = quantity("至差刻", KE, "what the place's longest night has over fifty 刻")
    night: Fraction = quantity("夜刻", KE, "its night on this day")
    day: Fraction = quantity("晝刻", KE, "its day")


@cache
def _declinations() -> list[Exact]:
    return [row.declination for row in declination_table()]


@works(SUN_FROM_EQUATOR)
def sun_declination(jdn: int, variant: Variant) -> SunDeclination:
    """求每日黃道出入赤道內外去極度, at a day's opening midnight."""
    halves, since = divmod(midnight_sun(jdn, variant).since_solstice, HALF_YEAR)
    early = since <= QUADRANT
    argument = since if early else HALF_YEAR - since
    size = read_between(argument, TABLE_ARCS, _declinations())
    north = -size if early == (halves % 2 == 0) else size
    return SunDeclination(argument, north, QUADRANT - north)


@works(OTHER_PLACES)
def local_night(sun: SunDeclination, longest_night: Exact) -> LocalNight:
    """求九服所在漏刻, from the 刻 of the place's night at the winter solstice, as measured there."""
    excess = longest_night - KE_IN_DAY // 2
    night = KE_IN_DAY // 2 - sun.north * excess / OBLIQUITY
    return LocalNight(excess, night, KE_IN_DAY - night)
