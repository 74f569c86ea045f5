"""昏旦中星: the degree of the equator that stands due south at dusk and at dawn."""

from functools import cache

from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import decimal_unit
from lishu.systems.linde.daylight.clepsydra import TWILIGHT, WHOLE_DAY, dawn
from lishu.systems.linde.sun.lodges import CIRCLE, ON_EQUATOR, to_equator
from lishu.systems.linde.sun.places import MidnightSun
from lishu.systems.linde.units import DAY, DU, OF_CIRCLE, bureau, old

SHORT_RATE = Fraction(73, 288 * 10)  # from 刻差 to degrees

EMENDATIONS = (
    Emendation(
        "The sun's degree on the equator",
        "the stars are to be counted on the equator, with no rule for bringing the sun there",
        "the sun lies as far through its lodge on the equator as on the ecliptic",
        "This puts the solstice at 斗 13 of the equator, where 新唐書 卷27 says that 李淳風 held it.",
        old("24a"),
        reconstructed=True,
    ),
    Emendation(
        "The daily change of 去中度",
        "刻差 times 72 over 288 gives degrees, in 舊唐書",
        "times 73 over 288 gives tenths of a degree",
        f"{bureau('5b')} has this, and it agrees with the main rule to one part in a thousand.",
        old("24a"),
    ),
)

FIND_MERIDIAN = Step("求昏旦去中星度", "The stars due south at dusk and dawn", old("23b"), "clepsydra#stars")
FIND_ROUGHLY = Step("中星粗舉", "The same stars, roughly", old("24a"), "clepsydra#stars", "粗舉")


class Meridian(Result, step=FIND_MERIDIAN):
    dusk_arc: Exact = quantity("昏去中星度", DU, "from the sun east to the meridian, at dusk")
    dawn_arc: Exact = quantity("晨去中星度", DU, "from the sun east to the meridian, at dawn")
    change: Exact = quantity(
        "去中度差",
        decimal_unit("度", 3, signed=True, part=OF_CIRCLE),
        "the change of 昏去中星度 since the term, by the short rule",
    )
    dusk: Exact = quantity("昏中星", ON_EQUATOR, "what is due south at dusk")
    dawn: Exact = quantity("旦中星", ON_EQUATOR, "what is due south at dawn")
    rough_dusk: Exact = quantity(
        "粗昏中星", ON_EQUATOR, "the dusk star, from the sun at midnight", FIND_ROUGHLY
    )
    rough_dawn: Exact = quantity(
        "粗旦中星", ON_EQUATOR, "the dawn star, from the sun at midnight", FIND_ROUGHLY
    )


@cache
def _arcs(sunrise: int) -> tuple[Fraction, Fraction, Fraction]:
    """Return the part of the day at which it breaks, and the sky's turning from noon to dusk and to dawn."""
    daybreak = Fraction(sunrise - TWILIGHT, WHOLE_DAY)
    dusk_arc = (1 - 2 * daybreak) * CIRCLE / 2
    return daybreak, dusk_arc, CIRCLE - dusk_arc


@works(FIND_MERIDIAN, FIND_ROUGHLY)
def meridian_stars(jdn: int, sun: MidnightSun) -> Meridian:
    """求昏旦去中星度: the sky turns through half of the clepsydra's day from noon to dusk."""
    morning = dawn(jdn)
    daybreak, dusk_arc, dawn_arc = _arcs(morning.sunrise)
    motion = 1 + Fraction(sun.pace, DAY)
    by_dawn = daybreak * motion
    at_midnight = to_equator(sun.arc)
    return Meridian(
        dusk_arc,
        dawn_arc,
        -morning.change * SHORT_RATE,
        to_equator(sun.arc + motion - by_dawn) + dusk_arc,
        to_equator(sun.arc + by_dawn) + dawn_arc,
        at_midnight + dusk_arc,
        at_midnight + dawn_arc,
    )
