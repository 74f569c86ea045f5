"""授時's daily distance of the sun from the equator, and from it the night of any other place."""

from collections.abc import Iterator
from functools import cache

from lishu.core.books import YUANSHI
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.datong.constants import HALF_YEAR
from lishu.systems.datong.origins.arcs import TABLE_ARCS
from lishu.systems.datong.origins.day_length import KE, KE_IN_DAY
from lishu.systems.datong.origins.equator import OBLIQUITY, declination_table
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Proportion, Run
from lishu.systems.datong.sun.course import arcs_since_solstice, day_of_year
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
def _declinations() -> Proportion:
    return Proportion(zip(TABLE_ARCS, (row.declination for row in declination_table()), strict=True))


def _from_nearer_solstice(since_winter: Run) -> Iterator[tuple[int, bool]]:
    """Yield each 初末限, in the run's parts, and whether the sun is south of the equator."""
    half, quadrant = since_winter.whole_parts(HALF_YEAR), since_winter.whole_parts(QUADRANT)
    for arc in since_winter.parts:
        halves, since = divmod(arc, half)
        early = since <= quadrant
        yield since if early else half - since, early == (halves % 2 == 0)


@works(SUN_FROM_EQUATOR)
def degrees_north(since_winter: Run) -> list[Fraction]:
    """出入赤道內外度, with the sun so many degrees past the winter solstice. South is negative."""
    table, found = _declinations(), []
    for argument, south in _from_nearer_solstice(since_winter):
        parts, divisor = table.ratio(argument, since_winter.divisor)
        found.append(Fraction(-parts if south else parts, divisor))
    return found


@works(SUN_FROM_EQUATOR)
def sun_declination(jdn: int, variant: Variant) -> SunDeclination:
    """求每日黃道出入赤道內外去極度, at a day's opening midnight."""
    year, day = day_of_year(jdn, variant)
    sun = arcs_since_solstice(year, variant).between(day, day + 1)
    ((argument, _),), (north,) = _from_nearer_solstice(sun), degrees_north(sun)
    return SunDeclination(Fraction(argument, sun.divisor), north, QUADRANT - north)


@works(OTHER_PLACES)
def local_night(sun: SunDeclination, longest_night: Exact) -> LocalNight:
    """求九服所在漏刻, from the 刻 of the place's night at the winter solstice, as measured there."""
    excess = longest_night - KE_IN_DAY // 2
    night = KE_IN_DAY // 2 - sun.north * excess / OBLIQUITY
    return LocalNight(excess, night, KE_IN_DAY - night)
