"""步中星: the degree of the equator that stands on the meridian at dusk, at each watch, and at dawn."""

from typing import NamedTuple

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY
from lishu.systems.datong.constants import CIRCLE, DAY_PARTS
from lishu.systems.datong.daylight.clepsydra import WATCHES, DawnAndDusk, Watches, watches
from lishu.systems.datong.daylight.day_times import on_day
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.course import midnight_sun
from lishu.systems.datong.sun.lodges import EQUATOR, POSITION, Position
from lishu.systems.datong.sun.noon import NoonSun, noon_sun
from lishu.systems.datong.sun.solstice import equatorial_arc, solstice_place
from lishu.systems.datong.units import DEGREES

CONSTANTS = Constants()
DAILY_TURN = CONSTANTS.add(
    "天行度", CIRCLE + 1, DEGREES, "how far the sky turns in a day; the name is ours", MINGSHI.at(35, "31b")
)
_TURN_IN_FEN = DAILY_TURN / DAY_PARTS
_HALF_CIRCLE = CIRCLE / 2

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


class NightArcs(NamedTuple):
    """A night's arcs on the equator: the sun's from the start of 箕, and 晨距度."""

    hours: DawnAndDusk
    sun: Fraction
    half_night: Fraction

    @property
    def sun_lodge(self) -> Position:
        return EQUATOR.locate(self.sun)

    @property
    def dusk_star(self) -> Position:
        return self.star(-self.half_night)

    @property
    def dawn_star(self) -> Position:
        return self.star(self.half_night)

    def star(self, turn: Exact) -> Position:
        """中星, when the sky has turned so far since midnight. At midnight it is opposite the sun."""
        return EQUATOR.locate(self.sun + _HALF_CIRCLE + turn)


@works(SUN_ON_EQUATOR, FIND_TURNS)
def meridian(jdn: int, variant: Variant) -> NightArcs:
    """推每日夜半赤道 and 晨距度, for the night around a day's opening midnight."""
    midnight, hours = midnight_sun(jdn, variant), on_day(jdn, variant)
    sun = solstice_place(midnight.year, variant).equatorial + equatorial_arc(midnight.since_solstice)
    return NightArcs(hours, sun, hours.dawn * _TURN_IN_FEN)


@works(SUN_LODGE, FIND_TURNS, AT_MIDNIGHT, THROUGH_NIGHT)
def night_sky(jdn: int, variant: Variant) -> NightSky:
    """推昏旦中星: turn the sky back from midnight to dusk, and then forward a watch at a time."""
    night = meridian(jdn, variant)
    watch_turn = 2 * night.half_night / WATCHES
    return NightSky(
        jdn,
        night.hours,
        watches(night.hours),
        night.sun % CIRCLE,
        night.sun_lodge,
        night.half_night,
        watch_turn,
        night.star(0),
        *(night.star(watch * watch_turn - night.half_night) for watch in range(WATCHES + 1)),
    )


@works(FROM_NOON, STARS_FROM_NOON)
def evening_sky(jdn: int, variant: Variant) -> EveningSky:
    """求昏明五更中星: at noon the sun is on the meridian; turn the sky on to dusk, and a watch at a time."""
    sun, hours = noon_sun(jdn, variant), on_day(jdn, variant)
    to_dusk = (DAY_PARTS // 2 - hours.dawn) * _TURN_IN_FEN
    watch_turn = (DAILY_TURN / 2 - to_dusk) * 2 / WATCHES
    stars = (EQUATOR.locate(sun.equatorial + to_dusk + watch * watch_turn) for watch in range(WATCHES + 1))
    return EveningSky(sun, hours, watches(hours), to_dusk, watch_turn, *stars)
