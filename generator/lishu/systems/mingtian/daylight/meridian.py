"""更點 and 中星: the five watches of the night, and the lodge that stands due south at each."""

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER
from lishu.systems.common.lodges import Position
from lishu.systems.mingtian.daylight.clepsydra import twilight
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.hours import HOUR_NAME, KE_PARTS, VIGIL
from lishu.systems.mingtian.sun.inequality import CIRCLE
from lishu.systems.mingtian.sun.lodges import EQUATOR, FIND_SUMMER_PLACE, POSITION, solstice_place
from lishu.systems.mingtian.units import DEGREES, KE, cut

CONSTANTS = Constants()
VIGIL_DEGREES = CONSTANTS.add(
    "待旦度", exact("36.525"), DEGREES, "the sky's turning during the wait for dawn", SONGSHI.at(75, "4a")
)
ARC_MULTIPLIER = CONSTANTS.add(
    "距子乘法", 700, NUMBER, "multiplies parts of a day, to make degrees", SONGSHI.at(75, "4a")
)
ARC_DIVISOR = CONSTANTS.add("距子除法", 74742, NUMBER, "divides that product", SONGSHI.at(75, "4a"))
WATCH_NAMES = ("甲夜", "乙夜", "丙夜", "丁夜", "戊夜")

FIND_ARCS = Step(
    "求每日距中距子度及每更差度", "The sky's turning by night", SONGSHI.at(75, "4a"), "gnomon#arcs"
)
FIND_WATCHES = Step("求更點辰刻", "The watches and their points", SONGSHI.at(75, "4b"), "gnomon#watches")
FIND_STARS = Step("求昏曉及五更中星", "The stars due south", SONGSHI.at(75, "5a"), "gnomon#stars")


class Night(Result, step=FIND_ARCS):
    dusk: Fraction
    to_midnight: Fraction = quantity("距子度", DEGREES, "the sky's turning from dusk to midnight")
    from_noon: Fraction = quantity("距中度", DEGREES, "the sky's turning from noon to dusk")
    watch_arc: Fraction = quantity("每更差度", DEGREES, "the sky's turning in one watch")
    point: Fraction = quantity("點差刻", KE, "a point, the fifth of a watch", FIND_WATCHES)
    watch: Fraction = quantity("更差刻", KE, "a watch", FIND_WATCHES)
    sun: Position = quantity("昏後夜半赤道日度", POSITION, "the sun at the next midnight", FIND_SUMMER_PLACE)
    dusk_star: Position = quantity("昏中星", POSITION, "due south at dusk", FIND_STARS)
    dawn_star: Position = quantity("曉中星", POSITION, "due south at dawn", FIND_STARS)


class Watch(Result, step=FIND_WATCHES):
    begins: Fraction = quantity("更點辰刻", HOUR_NAME, "when it begins")
    star: Position = quantity("中星", POSITION, "due south at that time", FIND_STARS)


@works(FIND_SUMMER_PLACE)
def equatorial_sun(midnight: int) -> Position:
    """昏後夜半赤道日度: a degree a day from the solstice, with no inequality."""
    year = mean.year_at(midnight)
    return EQUATOR.count_on(solstice_place(year).equator, midnight - mean.winter_solstice(year).moment)


@works(FIND_ARCS, FIND_WATCHES, FIND_STARS)
def night_of(jdn: int, *, palace: bool = False) -> Night:
    """The night that follows a day. The `palace` clock (司辰星漏) fits its watches into a shorter night."""
    light = twilight(jdn)
    to_midnight = cut(light.dawn * ARC_MULTIPLIER / ARC_DIVISOR)
    from_noon = CIRCLE / 2 - to_midnight
    point = (2 * light.dawn / KE_PARTS - palace * VIGIL) / 25
    sun = equatorial_sun(jdn + 1)
    dusk_star = EQUATOR.count_on(sun, from_noon)
    return Night(
        dusk=light.dusk,
        to_midnight=to_midnight,
        from_noon=from_noon,
        watch_arc=(2 * to_midnight - palace * VIGIL_DEGREES) / 5,
        point=point,
        watch=5 * point,
        sun=sun,
        dusk_star=dusk_star,
        dawn_star=EQUATOR.count_on(dusk_star, 2 * to_midnight),
    )


@works(FIND_WATCHES, FIND_STARS)
def watch_at(night: Night, watches: int, points: int = 0) -> Watch:
    """求更點辰刻: the time and the star so many watches and points after dusk."""
    elapsed = watches + Fraction(points, 5)
    begins = night.dusk + elapsed * night.watch * KE_PARTS
    return Watch(begins, EQUATOR.count_on(night.dusk_star, elapsed * night.watch_arc))


def five_watches(night: Night) -> dict[str, Watch]:
    return {name: watch_at(night, count) for count, name in enumerate(WATCH_NAMES)}
