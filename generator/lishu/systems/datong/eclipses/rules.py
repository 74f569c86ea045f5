"""Where the books differ on eclipses: a lunar eclipse's time, the durations, and the place of sunrise."""

from collections.abc import Callable
from typing import NamedTuple

from lishu.core.exact import Fraction
from lishu.systems.datong.daylight.clepsydra import City
from lishu.systems.datong.eclipses.constants import LUNAR_FACTOR, LUNAR_TIME_DIVISOR, SOLAR_FACTOR
from lishu.systems.datong.moon.constants import SUN_STEP
from lishu.systems.datong.variants import DATONG, SHOUSHI, Variant

NOON = Fraction(1, 2)


class Rules(NamedTuple):
    """`lunar_shift` gives the 時差 of a lunar eclipse from the full moon's time of day.

    `sun_step` is what is taken from the moon's 限行度 before it divides a duration.
    """

    variant: Variant
    lunar_shift: Callable[[Fraction], Fraction]
    lunar_factor: Fraction
    sun_step: Fraction
    city: City


def _from_meridian(part: Fraction) -> Fraction:
    """卯酉前後分: the time from the nearer of noon and midnight."""
    return min(part % NOON, NOON - part % NOON)


def no_shift(part: Fraction) -> Fraction:
    """明史 卷36, 8a: the middle of a lunar eclipse is the full moon itself."""
    return Fraction(0)


def tonggui_shift(part: Fraction) -> Fraction:
    """大統曆志 卷8, 2b; 古今律歷考 卷48, 9b: the Bureau's handbook always adds, and most at midnight."""
    return (1 - _from_meridian(part)) / 100


def shoushi_shift(part: Fraction) -> Fraction:
    """元史 卷55, 12b: earlier before midnight, later after it, and most at dawn and dusk."""
    size = _from_meridian(part) ** 2 / LUNAR_TIME_DIVISOR
    return size if part < NOON else -size


# The Bureau's recorded predictions follow its handbook, so the almanacs here do too.
BUREAU_RULES = Rules(DATONG, tonggui_shift, LUNAR_FACTOR, SUN_STEP, City.NANJING)
MINGSHI_RULES = BUREAU_RULES._replace(lunar_shift=no_shift)

# 元史 卷55, 15a divides by 入定限行度, and never says to take the sun's motion from it.
YUANSHI_RULES = Rules(SHOUSHI, shoushi_shift, SOLAR_FACTOR, Fraction(0), City.BEIJING)
# 朱載堉 works from 元史, but his times show that he understood the divisor as the Ming books do.
ZHU_RULES = YUANSHI_RULES._replace(sun_step=SUN_STEP)
