"""The twenty-eight lodges: where they begin on the ecliptic and the equator, and their cycle of days."""

from bisect import bisect_right
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.books import WENXIAN_TONGKAO
from lishu.core.procedure import Step, works
from lishu.core.sky import Place
from lishu.core.units import Unit
from lishu.systems.shixian.angles import CIRCLE, DEGREE, from_equinox, show_arc
from lishu.systems.shixian.rules import Rules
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
    catalogues = rules.worked_sky.catalogues
    return next((each for each in catalogues[::-1] if each.first_jdn <= jdn), catalogues[0])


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


@lru_cache(maxsize=512)
def _table_on(rules: Rules, jdn: int) -> tuple[LodgeStart, ...]:
    return ecliptic_table(catalogue_on(rules, jdn), rules.epoch.reckoning_year(jdn))


@works(FIND_LODGE)
def in_lodge(rules: Rules, longitude: float, jdn: int) -> InLodge:
    """求宿度: a longitude, by the table in force on a day."""
    return look_up(_table_on(rules, jdn), longitude)


def in_equatorial_lodge(rules: Rules, ascension: float, jdn: int) -> InLodge:
    """求赤道宿度: a right ascension, by the table in force on a day."""
    table = equator_table(rules.sphere, catalogue_on(rules, jdn), rules.epoch.reckoning_year(jdn))
    return look_up(table, ascension)


def place(rules: Rules, longitude: float, jdn: int, latitude: float | None = None) -> Place:
    """Hand a body's longitude and latitude on a day to shared code, in degrees."""
    lodge, into = in_lodge(rules, longitude, jdn)
    return Place(
        lodge, into / DEGREE, from_equinox(longitude), None if latitude is None else latitude / DEGREE
    )


@works(FIND_DAY_LODGE)
def day_lodge(rules: Rules, jdn: int) -> str:
    """值宿: count on from the lodge of the day after the solstice."""
    start = opening(rules, rules.epoch.reckoning_year(jdn))
    reordered = rules.zi_first_jdn is not None and jdn >= rules.zi_first_jdn
    return (_ZI_FIRST if reordered else _SHEN_FIRST)[(start.lodge_day + jdn - start.first_jdn) % LODGE_CYCLE]
