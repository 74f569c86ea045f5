"""A solar eclipse. Three corrections stand in for parallax: one to the time, two to the node."""

from lishu.core.exact import Fraction
from lishu.core.procedure import Result, quantity, works
from lishu.core.sky import Eclipse
from lishu.core.units import TEXT, YES_NO
from lishu.systems.common.lodges import Position
from lishu.systems.datong.daylight.day_times import times_of_phase
from lishu.systems.datong.eclipses.common import (
    EclipseData,
    EclipseSun,
    at_horizon,
    eclipse_data,
    eclipse_step,
    eclipse_sun,
    half_duration,
    lodge_at,
    lodge_words,
    magnitude_words,
    within,
)
from lishu.systems.datong.eclipses.constants import (
    ASCENDING,
    DESCENDING,
    GREATEST_PARALLAX,
    NIGHT_MARGIN,
    NOON,
    NORTH_LIMIT,
    PARALLAX_DIVISOR,
    SOLAR_FACTOR,
    SOLAR_WINDOWS,
    SOUTH_LIMIT,
    TENTHS,
    TIME_DIVISOR,
)
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.syzygies import mean_phase, true_phase
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.lodges import POSITION
from lishu.systems.datong.sun.solstice import QUADRANT
from lishu.systems.datong.units import DAYS, DEGREES, SIGNED_DAYS, SIGNED_DEGREES

WHICH_NODE = eclipse_step("推日食正交中交限度", "Which node", "3b", "which-node")
FROM_NOON = eclipse_step("推中前中後分", "Before or after noon", "3b", "time")
TIME_SHIFT = eclipse_step("推時差", "The correction to the time", "4a", "time")
GREATEST = eclipse_step("推食甚定分", "Greatest eclipse", "4a", "time")
HOUR_ANGLE = eclipse_step("推距午定分", "Its distance from noon", "4a", "time")
NORTH_SOUTH = eclipse_step("推南北汎差", "The north–south correction", "4b", "north-south")
NORTH_SOUTH_TRUE = eclipse_step("推南北定差", "The same, for the hour", "4b", "north-south")
EAST_WEST = eclipse_step("推東西汎差", "The east–west correction", "5a", "east-west")
EAST_WEST_TRUE = eclipse_step("推東西定差", "The same, for the hour", "5a", "east-west")
APPARENT_NODE = eclipse_step("推正交中交定限度", "The apparent node", "5b", "magnitude")
FROM_NODE = eclipse_step("推日食入陰陽曆去交前交後度", "The moon's distance from it", "5b", "magnitude")
MAGNITUDE = eclipse_step("推日食分秒", "The magnitude", "6a", "magnitude")
DURATION = eclipse_step("推定用分", "Half the duration", "6b", "contacts")
CONTACTS = eclipse_step("推初虧復圓時刻", "First and last contact", "6b", "contacts")
DIRECTIONS = eclipse_step("推日食起復方位", "Where it begins and ends", "6b", "directions")
SUN_LODGE = eclipse_step("推食甚日躔黃道宿次", "The sun's lodge", "7a", "directions")


class SolarTiming(Result, step=GREATEST):
    moment: Fraction
    at_night: bool | None = quantity(
        "日食在夜", YES_NO, "whether the text would leave it unworked", FROM_NOON
    )
    side: str = quantity("中前後", TEXT, "before noon (中前) or after (中後)", FROM_NOON)
    from_noon: Fraction = quantity("中前後分", DAYS, "between noon and the true new moon", FROM_NOON)
    shift: Fraction = quantity("時差", SIGNED_DAYS, "how much farther from noon it seems", TIME_SHIFT)
    greatest: Fraction = quantity("食甚定分", DAYS, "greatest eclipse, from midnight")
    hour: Fraction = quantity("距午定分", DAYS, "between noon and greatest eclipse", HOUR_ANGLE)


class Parallax(Result, step=APPARENT_NODE):
    node: str = quantity("正交中交", TEXT, "the descending node (正交) or the ascending (中交)", WHICH_NODE)
    north_south_noon: Fraction = quantity("南北汎差", DEGREES, "greatest at a solstice", NORTH_SOUTH)
    north_south: Fraction = quantity(
        "南北定差", SIGNED_DEGREES, "what applies at this hour", NORTH_SOUTH_TRUE
    )
    east_west_horizon: Fraction = quantity("東西汎差", DEGREES, "greatest at an equinox", EAST_WEST)
    east_west: Fraction = quantity("東西定差", SIGNED_DEGREES, "what applies at this hour", EAST_WEST_TRUE)
    apparent: Fraction = quantity("定限度", DEGREES, "where the node seems to be")


class SolarMagnitude(Result, step=MAGNITUDE):
    north: bool
    side: str = quantity("陰陽曆", TEXT, "north (陰) or south (陽); before the node or after", FROM_NODE)
    distance: Fraction = quantity("去交度", DEGREES, "from the apparent node to the moon", FROM_NODE)
    tenths: Fraction = quantity("日食分秒", TENTHS, "tenths of the sun's diameter")


class SolarCourse(Result, step=CONTACTS):
    lasts: Fraction = quantity("定用分", DAYS, "from first contact to greatest eclipse", DURATION)
    first: Fraction = quantity("初虧分", DAYS, "first contact, from midnight")
    last: Fraction = quantity("復圓分", DAYS, "last contact, from midnight")
    first_time: str = quantity("初虧", TEXT, "the time of first contact")
    greatest_time: str = quantity("食甚", TEXT, "the time of greatest eclipse")
    last_time: str = quantity("復圓", TEXT, "the time of last contact")
    bearings: str = quantity("起復方位", TEXT, "where on the disc it begins and ends", DIRECTIONS)
    position: Position = quantity("食甚日躔", POSITION, "the sun's place on the ecliptic", SUN_LODGE)


@works(WHICH_NODE)
def near_node(arc: Fraction) -> str | None:
    """推日食正交中交限度: the node at which an eclipse is possible, if either."""
    if arc <= 7 or arc >= 342:
        return "正交"
    return "中交" if 175 <= arc <= 202 else None


@works(TIME_SHIFT)
def time_shift(part: Fraction) -> Fraction:
    """推時差, from the new moon's time of day. It leads away from noon."""
    return (part - NOON) * (NOON - abs(part - NOON)) / TIME_DIVISOR


@works(NORTH_SOUTH)
def north_south_at_noon(from_solstice: Fraction) -> Fraction:
    """推南北汎差, from the sun's degrees to the nearer solstice."""
    return GREATEST_PARALLAX - from_solstice**2 / PARALLAX_DIVISOR


@works(EAST_WEST)
def east_west_at_six(since_solstice: Fraction, half_year: Fraction) -> Fraction:
    """推東西汎差, from the sun's degrees since the last solstice."""
    return (half_year - since_solstice) * since_solstice / PARALLAX_DIVISOR


@works(FROM_NOON, GREATEST, HOUR_ANGLE)
def solar_timing(new_moon: Fraction, data: EclipseData, variant: Variant) -> SolarTiming:
    """推食甚定分: a morning eclipse comes before the true new moon, and an afternoon one after."""
    part = new_moon % 1
    from_noon = abs(part - NOON)
    side, shift = "中前" if part <= NOON else "中後", time_shift(part)
    at_night = from_noon >= data.sunset - NOON + NIGHT_MARGIN if variant.spares_unseen else None
    return SolarTiming(
        new_moon + shift, at_night, side, from_noon, shift, part + shift, from_noon + abs(shift)
    )


@works(NORTH_SOUTH_TRUE, EAST_WEST_TRUE, APPARENT_NODE)
def parallax(node: str, data: EclipseData, timing: SolarTiming, sun: EclipseSun) -> Parallax:
    """推正交中交定限度: move the node for the season and the hour."""
    early = sun.arc <= QUADRANT
    at_noon = north_south_at_noon(sun.arc if early else sun.half_year - sun.arc)
    north_south = at_noon - at_noon * timing.hour / (data.sunset - NOON)
    in_winter = early == (sun.half == "盈")
    if in_winter == (node == "正交"):
        north_south = -north_south

    at_six = east_west_at_six(sun.arc, sun.half_year)
    east_west = at_six * timing.hour * 4
    if east_west > at_six:
        east_west = 2 * at_six - east_west
    if ((sun.half == "盈") == (timing.side == "中前")) == (node == "正交"):
        east_west = -east_west

    apparent = (DESCENDING if node == "正交" else ASCENDING) + north_south + east_west
    return Parallax(node, at_noon, north_south, at_six, east_west, apparent)


@works(FROM_NODE, MAGNITUDE)
def solar_magnitude(arc: Fraction, seen: Parallax, variant: Variant) -> SolarMagnitude:
    """推日食分秒. It is nothing or less if the moon misses the sun."""
    past = (arc + variant.node_circle if arc <= 7 else arc) - seen.apparent
    north = (past <= 0) == (seen.node == "正交")
    limit = NORTH_LIMIT if north else SOUTH_LIMIT
    side = f"{'陰' if north else '陽'}曆交{'前' if past <= 0 else '後'}"
    return SolarMagnitude(north, side, abs(past), (limit - abs(past)) / (limit / 10))


@works(DIRECTIONS)
def solar_directions(magnitude: SolarMagnitude) -> tuple[str, str, str]:
    """推日食起復方位, as for a sun due south."""
    if magnitude.tenths >= 8:
        return "正西", "", "正東"
    return ("西北", "正北", "東北") if magnitude.north else ("西南", "正南", "東南")


@works(DURATION, CONTACTS, SUN_LODGE)
def solar_eclipse(lunation: int, variant: Variant) -> Eclipse | None:
    """Work the eclipse at a new moon, if there is one."""
    if not within(SOLAR_WINDOWS, mean_phase(lunation, 0, variant).node):
        return None
    phase = true_phase(lunation, 0, variant)
    data = eclipse_data(phase, times_of_phase(phase, variant), variant)
    node = near_node(data.arc)
    if node is None:
        return None
    timing = solar_timing(phase.moment, data, variant)
    sun = eclipse_sun(timing.moment, variant)
    seen = parallax(node, data, timing, sun)
    magnitude = solar_magnitude(data.arc, seen, variant)
    if magnitude.tenths <= 0:
        return None

    lasts = half_duration(magnitude.tenths, 20, SOLAR_FACTOR, data.motion)
    first, last = timing.moment - lasts, timing.moment + lasts
    directions = solar_directions(magnitude)
    position = lodge_at(sun, 0, variant)
    course = SolarCourse(
        lasts=lasts,
        first=first % 1,
        last=last % 1,
        first_time=time_of_day(first),
        greatest_time=time_of_day(timing.moment),
        last_time=time_of_day(last),
        bearings=f"{directions[0]}至{directions[2]}",
        position=position,
    )
    cut_short = at_horizon(data, timing.moment, lasts, magnitude.tenths, solar=True)
    return Eclipse(
        kind="solar",
        magnitude=float(magnitude.tenths / 10),
        magnitude_text=magnitude_words(magnitude.tenths),
        first=first,
        greatest=timing.moment,
        last=last,
        visible=cut_short is not None or data.sunrise <= timing.greatest <= data.sunset,
        passes="north" if magnitude.north else "south",
        directions=directions,
        lodge=lodge_words(position),
        results=(data, timing, sun, seen, magnitude, course, *([cut_short] if cut_short else [])),
        horizon=cut_short.horizon if cut_short else None,
    )
