"""步中星: the degree of the equator that stands on the meridian at dusk, at each watch, and at dawn."""

from itertools import pairwise

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.constants import Constants
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import CIRCLE, DAY_PARTS
from lishu.systems.datong.daylight.clepsydra import (
    MIAO_IN_DAY,
    TWILIGHT_MIAO,
    WATCHES,
    DawnAndDusk,
    Watches,
    watches,
)
from lishu.systems.datong.daylight.day_times import daily_sunrises, on_day
from lishu.systems.datong.rules import Meridian, Variant
from lishu.systems.datong.runs import Run
from lishu.systems.datong.sun.course import Stretch, arcs_since_solstice, midnight_sun
from lishu.systems.datong.sun.lodges import EQUATOR, POSITION
from lishu.systems.datong.sun.noon import NoonSun, noon_sun
from lishu.systems.datong.sun.solstice import HALF_CIRCLE, equatorial_arc, round_the_circle, solstice_place
from lishu.systems.datong.units import DEGREES

CONSTANTS = Constants()
DAILY_TURN = CONSTANTS.add(
    "天行度", CIRCLE + 1, DEGREES, "how far the sky turns in a day; the name is ours", MINGSHI.at(35, "31b")
)
_TURN_IN_FEN = DAILY_TURN / DAY_PARTS

SUN_ON_EQUATOR = Step(
    "推每日夜半赤道", "The midnight sun on the equator", MINGSHI.at(35, "31a"), "clepsydra#sun"
)
SUN_LODGE = Step("推夜半赤道宿度", "Its lodge", MINGSHI.at(35, "31a"), "clepsydra#sun")
FIND_TURNS = Step(
    "推晨距度及更差度", "How far the sky turns in the night", MINGSHI.at(35, "31b"), "clepsydra#stars"
)
AT_MIDNIGHT = Step("推每日夜半中星", "The meridian at midnight", MINGSHI.at(35, "31b"), "clepsydra#stars")
THROUGH_NIGHT = Step("推昏旦中星", "The meridian from dusk to dawn", MINGSHI.at(35, "31b"), "clepsydra#stars")
FROM_NOON = Step("求距中度及更差度", "授時's count from noon", YUANSHI.at(55, "9a"), "clepsydra#from-noon")
STARS_FROM_NOON = Step(
    "求昏明五更中星", "The meridian at each watch", YUANSHI.at(55, "9a"), "clepsydra#from-noon"
)


class NightSky(Result, step=THROUGH_NIGHT):
    """The night around a day's opening midnight. Its dusk is that of the evening before."""

    jdn: int = quantity("日辰", DAY, "the day that this midnight opens", SUN_ON_EQUATOR)
    hours: DawnAndDusk
    watches: Watches
    sun: Fraction = quantity("夜半赤道積度", DEGREES, "the sun, from the start of 箕", SUN_ON_EQUATOR)
    sun_lodge: Position = quantity("夜半赤道宿度", POSITION, "the same among the lodges", SUN_LODGE)
    half_night: Fraction = quantity("晨距度", DEGREES, "the sky's turn from midnight to dawn", FIND_TURNS)
    watch_turn: Fraction = quantity("更差度", DEGREES, "its turn in one watch", FIND_TURNS)
    midnight_star: Position = quantity("夜半中星", POSITION, "on the meridian at midnight", AT_MIDNIGHT)
    dusk_star: Position = quantity("昏中星", POSITION, "at dusk, as the first watch begins")
    second_watch: Position = quantity("二更中星", POSITION, "as the second begins")
    third_watch: Position = quantity("三更中星", POSITION, "as the third begins")
    fourth_watch: Position = quantity("四更中星", POSITION, "as the fourth begins")
    fifth_watch: Position = quantity("五更中星", POSITION, "as the fifth begins")
    dawn_star: Position = quantity("旦中星", POSITION, "at dawn")


class EveningSky(Result, step=STARS_FROM_NOON):
    """The night that follows a day's noon."""

    sun: NoonSun
    hours: DawnAndDusk
    watches: Watches
    to_dusk: Fraction = quantity("距中度", DEGREES, "the sky's turn from noon to dusk", FROM_NOON)
    watch_turn: Fraction = quantity("更差度", DEGREES, "its turn in one watch", FROM_NOON)
    dusk_star: Position = quantity("昏中星", POSITION, "on the meridian at dusk, as the first watch begins")
    second_watch: Position = quantity("二更中星", POSITION, "as the second begins")
    third_watch: Position = quantity("三更中星", POSITION, "as the third begins")
    fourth_watch: Position = quantity("四更中星", POSITION, "as the fourth begins")
    fifth_watch: Position = quantity("五更中星", POSITION, "as the fifth begins")
    dawn_star: Position = quantity("曉中星", POSITION, "at the next dawn")


@works(SUN_ON_EQUATOR, SUN_LODGE, FIND_TURNS, AT_MIDNIGHT, THROUGH_NIGHT)
def night_sky(jdn: int, variant: Variant) -> NightSky:
    """推昏旦中星: turn the sky back from midnight to dusk, and then forward a watch at a time."""
    midnight, hours = midnight_sun(jdn, variant), on_day(jdn, variant)
    sun = solstice_place(midnight.year, variant).equatorial + equatorial_arc(midnight.since_solstice)
    half_night = hours.dawn * _TURN_IN_FEN
    watch_turn, opposite = 2 * half_night / WATCHES, sun + HALF_CIRCLE
    return NightSky(
        jdn,
        hours,
        watches(hours.dawn),
        sun % CIRCLE,
        EQUATOR.locate(sun),
        half_night,
        watch_turn,
        EQUATOR.locate(opposite),
        *(EQUATOR.locate(opposite - half_night + watch * watch_turn) for watch in range(WATCHES + 1)),
    )


@works(FROM_NOON, STARS_FROM_NOON)
def evening_sky(jdn: int, variant: Variant) -> EveningSky:
    """求昏明五更中星: at noon the sun is on the meridian; turn the sky on to dusk, and a watch at a time."""
    sun, hours = noon_sun(jdn, variant), on_day(jdn, variant)
    to_dusk = (DAY_PARTS // 2 - hours.dawn) * _TURN_IN_FEN
    watch_turn = (DAILY_TURN / 2 - to_dusk) * 2 / WATCHES
    stars = (EQUATOR.locate(sun.equatorial + to_dusk + watch * watch_turn) for watch in range(WATCHES + 1))
    return EveningSky(sun, hours, watches(hours.dawn), to_dusk, watch_turn, *stars)


def daily_meridians(days: Stretch, variant: Variant) -> list[tuple[Position, Position, Position]]:
    """Return each day's sun on the equator, 昏中星 and 旦中星: the two rules above, without the watches.

    By either, dusk and dawn lie 晨距度 before and after the meridian of midnight.
    """
    suns = arcs_since_solstice(days.year, variant).between(days.start, days.stop + 1)
    if variant.meridian is Meridian.FROM_NOON:
        arcs, to_midnight = Run(list(map(sum, pairwise(suns.parts))), 2 * suns.divisor), DAILY_TURN / 2
    else:
        arcs, to_midnight = suns.between(0, -1), HALF_CIRCLE
    sunrises = daily_sunrises(days.year, variant)[days.start : days.stop]
    given = Run.of((solstice_place(days.year, variant).equatorial, to_midnight, DAILY_TURN / MIAO_IN_DAY))
    (solstice, half_turn, turn_in_miao), unit = given.parts, given.divisor
    to_equator, locate, found = round_the_circle().ratio, EQUATOR.locate_ratio, []
    for arc, sunrise in zip(arcs.parts, sunrises, strict=True):
        parts, own = to_equator(arc, arcs.divisor)
        sun, divisor = parts * unit + solstice * own, own * unit
        midnight, half_night = sun + half_turn * own, (sunrise - TWILIGHT_MIAO) * turn_in_miao * own
        dusk, dawn = locate(midnight - half_night, divisor), locate(midnight + half_night, divisor)
        found.append((locate(sun, divisor), dusk, dawn))
    return found
