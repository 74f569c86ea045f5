"""里差刻漏: the lengths of day and night, from the height of the pole."""

from bisect import bisect_left
from functools import cache

from lishu.core.books import MINGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, decimal_unit
from lishu.systems.datong.digits import TO_MIAO, rounded, to_miao
from lishu.systems.datong.origins.arcs import QUADRANT, RADIUS, half_arc, half_chord, other_side
from lishu.systems.datong.origins.equator import OBLIQUITY, OBLIQUITY_CHORD, Declination, declination_table
from lishu.systems.datong.units import DEGREES

KE = decimal_unit("刻", 4)
KE_IN_DAY = 100

CONSTANTS = Constants()
BEIJING_POLE = CONSTANTS.add(
    "北極出地", exact("40.95"), DEGREES, "the pole's height at 北京", MINGSHI.at(33, "27b")
)
BEIJING_ARC = CONSTANTS.add(
    "二至出入差半弧背",
    exact("19.9614"),
    DEGREES,
    "at 北京, the arc of the solstice sun's circle between the horizon and six o'clock",
    MINGSHI.at(33, "29a"),
)

FIND_SOLSTICE_ARC = Step(
    "求二至差股及出入差", "Sunrise at the solstices", MINGSHI.at(33, "27b"), "origins-daylight#solstices"
)
FIND_DAY_LENGTH = Step(
    "求黃道每度晝夜刻", "Day and night at each degree", MINGSHI.at(33, "29a"), "origins-daylight#each-degree"
)


class SolsticeArc(Result, step=FIND_SOLSTICE_ARC):
    pole: Exact = quantity("北極出地", DEGREES, "the height of the pole")
    pole_chord: Exact = quantity("大三斜中股", DEGREES, "its half-chord")
    sagitta: Exact = quantity("二至出入矢", DEGREES, "the sagitta of the ecliptic's tilt")
    noon_chord: Exact = quantity(
        "日下至地半弧弦", DEGREES, "the midsummer noon sun above the horizon's plane"
    )
    centre_height: Exact = quantity("小股", DEGREES, "the centre of the sun's daily circle above that plane")
    rise: Exact = quantity("大股", DEGREES, "the noon sun above that centre")
    daily_radius: Exact = quantity("大股弦", DEGREES, "the radius of the daily circle")
    chord: Exact = quantity(
        "二至出入差半弧弦", DEGREES, "from the centre down the circle's plane to the horizon"
    )
    arc: Exact = quantity("二至出入差半弧背", DEGREES, "the arc over that half-chord")
    ratio: Exact = quantity("度差", NUMBER, "that arc for each degree of the tilt's half-chord")


class DayLength(Result, step=FIND_DAY_LENGTH):
    ecliptic: Exact = quantity("黃道積度", DEGREES, "the sun's distance from a solstice")
    arc: Exact = quantity("出入差半弧背", DEGREES, "the arc between the horizon and six o'clock")
    circuit: Exact = quantity("日行百刻度", DEGREES, "the sun's daily circle: three diameters and a degree")
    shift: Exact = quantity("出入差刻", KE, "the time that the arc takes")
    short: Exact = quantity("冬晝夏夜", KE, "the day in winter, the night in summer")
    long: Exact = quantity("冬夜夏晝", KE, "the night in winter, the day in summer")


@works(FIND_SOLSTICE_ARC)
def solstice_arc(pole: Exact, places: int = TO_MIAO) -> SolsticeArc:
    """求二至差股及出入差: how far the solstice sun rises from six o'clock. The text keeps two `places`."""
    pole_chord = rounded(half_chord(pole), places)
    sagitta = rounded(RADIUS - other_side(OBLIQUITY_CHORD), places)
    noon_chord = rounded(half_chord(QUADRANT - pole + OBLIQUITY), places)
    centre_height = rounded(pole_chord * OBLIQUITY_CHORD / RADIUS, places)
    rise = noon_chord - centre_height
    daily_radius = RADIUS - sagitta
    chord = rounded(daily_radius * centre_height / rise, places)
    arc = half_arc(chord)
    ratio = rounded(arc / OBLIQUITY_CHORD, TO_MIAO)
    return SolsticeArc(
        pole, pole_chord, sagitta, noon_chord, centre_height, rise, daily_radius, chord, arc, ratio
    )


@works(FIND_DAY_LENGTH)
def day_length(sun: Declination, arc_at_solstice: Exact) -> DayLength:
    """求黃道每度晝夜刻: the day and the night when the sun stands at a degree of the ecliptic."""
    arc = to_miao(sun.chord * arc_at_solstice / OBLIQUITY_CHORD)
    circuit = (RADIUS - sun.sagitta) * 2 * 3 + 1
    shift = to_miao(arc * KE_IN_DAY / circuit)
    short = 2 * (KE_IN_DAY // 4 - shift)
    return DayLength(sun.ecliptic, arc, circuit, shift, short, KE_IN_DAY - short)


@cache
def day_length_table(arc_at_solstice: Exact) -> tuple[DayLength, ...]:
    """黃道每度晝夜刻立成, for the place that has this 二至出入差半弧背."""
    return tuple(day_length(row, arc_at_solstice) for row in declination_table())


def pole_for(shortest_day: Exact) -> Fraction:
    """Run the rule backward: the lowest pole, to the 秒, at which midwinter's day has so few 刻."""
    midwinter, scale = declination_table()[0], 10**TO_MIAO

    def short_enough(miao: int) -> bool:
        return day_length(midwinter, solstice_arc(Fraction(miao, scale)).arc).short <= shortest_day

    # The rule holds north of the tropic, and south of where the midsummer sun stays up.
    candidates = range(int(OBLIQUITY * scale), int((QUADRANT - OBLIQUITY) * scale))
    return Fraction(candidates[bisect_left(candidates, True, key=short_enough)], scale)
