"""The sun at noon, from which 授時 counts the stars of the night."""

from lishu.core.books import YUANSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.common.lodges import Position
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.course import midnight_sun
from lishu.systems.datong.sun.lodges import ECLIPTIC, EQUATOR, POSITION
from lishu.systems.datong.sun.solstice import equatorial_arc, solstice_place
from lishu.systems.datong.units import DEGREES

NOON_ECLIPTIC = Step("求每日午中黃道日度", "授時's noon sun", YUANSHI.at(54, "20b"), "sun#noon")
NOON_ARC = Step("求每日午中黃道積度", "Its distance from the solstice", YUANSHI.at(54, "20b"), "sun#noon")
NOON_EQUATOR = Step("求每日午中赤道日度", "The same on the equator", YUANSHI.at(54, "20b"), "sun#noon")


class NoonSun(Result, step=NOON_ECLIPTIC):
    """`equatorial` counts from the start of 箕."""

    equatorial: Fraction
    on_ecliptic: Position = quantity("午中黃道日度", POSITION, "the sun at noon")
    arc: Fraction = quantity("午中黃道積度", DEGREES, "its distance from the winter solstice", NOON_ARC)
    on_equator: Position = quantity("午中赤道日度", POSITION, "its place on the equator", NOON_EQUATOR)


@works(NOON_ECLIPTIC, NOON_ARC, NOON_EQUATOR)
def noon_sun(jdn: int, variant: Variant) -> NoonSun:
    """求每日午中赤道日度: add half the day's motion, and carry the arc to the equator."""
    midnight = midnight_sun(jdn, variant)
    solstice = solstice_place(midnight.year, variant)
    arc = midnight.since_solstice + midnight.motion / 2
    equatorial = solstice.equatorial + equatorial_arc(arc)
    return NoonSun(equatorial, ECLIPTIC.locate(solstice.ecliptic + arc), arc, EQUATOR.locate(equatorial))
