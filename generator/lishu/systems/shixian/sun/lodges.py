"""The twenty-eight lodges: where they begin on the ecliptic and the equator, and their cycle of days."""

from bisect import bisect_right
from collections.abc import Mapping
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.books import WENXIAN_TONGKAO
from lishu.core.procedure import Step, works
from lishu.core.sky import Place
from lishu.core.units import Unit
from lishu.systems.shixian.angles import CIRCLE, DEGREE, from_equinox, show_arc
from lishu.systems.shixian.rules import Rules, in_force
from lishu.systems.shixian.sphere import Sphere
from lishu.systems.shixian.sun.place import opening
from lishu.systems.shixian.sun.solstice import FIND_DAY_LODGE, LODGE_CYCLE
from lishu.systems.shixian.sun.stars import Catalogue

FIND_LODGE = Step("求宿度", "The sun's lodge", HOUBIAN.at(4, "8a"), "sun#lodge")
FIND_MOON_LODGE = Step("求黃道宿度", "The moon's lodge", HOUBIAN.at(4, "27b"), "daily#lodge")
ON_EQUATOR = Step("赤道宿鈐", "The lodges on the equator", WENXIAN_TONGKAO.at(257, "9a"), "sun#equator")

_SHEN_FIRST = "角亢氐房心尾箕斗牛女虛危室壁奎婁胃昴畢參觜井鬼柳星張翼軫"
_ZI_FIRST = _SHEN_FIRST.replace("參觜", "觜參")


class LodgeStart(NamedTuple):
    start: float
    lodge: str


class InLodge(NamedTuple):
    """宿度: a lodge, and the arc from its first star."""

    lodge: str
    arc: float


_START = attrgetter("start")
IN_LODGE = Unit("", lambda place: f"{place.lodge} {show_arc(place.arc)}")


def catalogue_on(rules: Rules, jdn: int) -> Catalogue:
    return in_force(rules.worked_sky.catalogues, jdn)


@lru_cache(maxsize=16)
def ecliptic_table(catalogue: Catalogue, year: int) -> tuple[LodgeStart, ...]:
    """本年黃道宿鈐: where each lodge begins in a year, in order from the winter solstice."""
    stars = catalogue.carried(catalogue.lodges(), year)
    return tuple(sorted(LodgeStart(star.longitude, lodge) for lodge, star in stars.items()))


@lru_cache(maxsize=16)
@works(ON_EQUATOR)
def equator_table(sphere: Sphere, catalogue: Catalogue, year: int) -> tuple[LodgeStart, ...]:
    """本年赤道宿鈐: the right ascension of each lodge's star in a year, in the same order."""
    stars = catalogue.carried(catalogue.lodges(), year)
    return tuple(sorted(LodgeStart(sphere.to_equator(*star)[0], lodge) for lodge, star in stars.items()))


def look_up(table: tuple[LodgeStart, ...], degree: float) -> InLodge:
    """Take from a degree the last lodge that it reaches."""
    start, lodge = table[bisect_right(table, degree, key=_START) - 1]
    return InLodge(lodge, (degree - start) % CIRCLE)


@works(FIND_LODGE)
def in_lodge(rules: Rules, longitude: float, jdn: int) -> InLodge:
    """求宿度: a longitude, by the table in force on a day."""
    return look_up(ecliptic_table(catalogue_on(rules, jdn), rules.epoch.reckoning_year(jdn)), longitude)


def in_equatorial_lodge(rules: Rules, ascension: float, jdn: int) -> InLodge:
    """求赤道宿度: a right ascension, by the table in force on a day."""
    table = equator_table(rules.sphere, catalogue_on(rules, jdn), rules.epoch.reckoning_year(jdn))
    return look_up(table, ascension)


@lru_cache(maxsize=8)
def _columns(catalogue: Catalogue, year: int) -> tuple[list[float], list[str]]:
    table = ecliptic_table(catalogue, year)
    return [each.start for each in table], [each.lodge for each in table]


def places(rules: Rules, jdn: int, bodies: Mapping[str, tuple[float, float | None]]) -> dict[str, Place]:
    """Hand each body's longitude and latitude on a day to shared code, in degrees and with its lodge."""
    starts, names = _columns(catalogue_on(rules, jdn), rules.epoch.reckoning_year(jdn))
    found = {}
    for body, (longitude, latitude) in bodies.items():
        row = bisect_right(starts, longitude) - 1
        into, north = (longitude - starts[row]) % CIRCLE, None if latitude is None else latitude / DEGREE
        found[body] = Place(names[row], into / DEGREE, from_equinox(longitude), north)
    return found


@works(FIND_DAY_LODGE)
def day_lodge(rules: Rules, jdn: int) -> str:
    """值宿: count on from the lodge of the day after the solstice."""
    start = opening(rules, rules.epoch.reckoning_year(jdn))
    reordered = rules.zi_first_jdn is not None and jdn >= rules.zi_first_jdn
    return (_ZI_FIRST if reordered else _SHEN_FIRST)[(start.lodge_day + jdn - start.first_jdn) % LODGE_CYCLE]
