"""A lunar eclipse, which looks the same from everywhere and so needs no parallax."""

from lishu.core.exact import Fraction
from lishu.core.procedure import Result, quantity, works
from lishu.core.sky import Eclipse
from lishu.core.units import TEXT, YES_NO
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import CIRCLE, DAY_PARTS
from lishu.systems.datong.daylight.clepsydra import watch_of, watches
from lishu.systems.datong.daylight.day_times import DayTimes, times_of_phase
from lishu.systems.datong.eclipses.common import (
    EclipseData,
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
    AFTER_NODE,
    BEFORE_NODE,
    DAY_MARGIN,
    FACTOR_STEP,
    LUNAR_DIVISOR,
    LUNAR_LIMIT,
    LUNAR_TIME_DIVISOR,
    LUNAR_WINDOWS,
    NOON,
    TENTHS,
)
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.syzygies import mean_phase, true_phase
from lishu.systems.datong.rules import LunarShift, Variant
from lishu.systems.datong.sun.lodges import POSITION
from lishu.systems.datong.units import DAYS, DEGREES, SIGNED_DAYS

GREATEST = eclipse_step("推食甚定分", "Greatest lunar eclipse", "8a", "lunar-time")
WHICH_SIDE = eclipse_step("推月食入陰陽曆", "North or south of the ecliptic", "8a", "lunar-magnitude")
FROM_NODE = eclipse_step("推交前交後度", "The moon's distance from the node", "8a", "lunar-magnitude")
MAGNITUDE = eclipse_step("推月食分秒", "The magnitude", "8b", "lunar-magnitude")
DURATION = eclipse_step("推月食定用分", "Half the duration", "8b", "lunar-contacts")
THREE_CONTACTS = eclipse_step("推月食三限", "The three moments of a partial eclipse", "8b", "lunar-contacts")
FIVE_CONTACTS = eclipse_step("推月食五限時刻", "The five moments of a total eclipse", "8b", "lunar-contacts")
WATCH_LENGTH = eclipse_step("推更點", "The watches of the night", "9a", "watches")
IN_WATCHES = eclipse_step("推月食入更點", "The watch of each moment", "9b", "watches")
DIRECTIONS = eclipse_step("推月食起復方位", "Where it begins and ends", "9b", "lunar-directions")
MOON_LODGE = eclipse_step("推食甚月離黃道宿次", "The moon's lodge", "9b", "lunar-directions")


class LunarTiming(Result, step=GREATEST):
    moment: Fraction
    by_day: bool | None = quantity("月食在晝", YES_NO, "whether the text would leave it unworked")
    shift: Fraction = quantity("時差", SIGNED_DAYS, "from the true full moon to greatest eclipse")
    greatest: Fraction = quantity("食甚定分", DAYS, "greatest eclipse, from midnight")


class LunarMagnitude(Result, step=MAGNITUDE):
    north: bool
    side: str = quantity("陰陽曆", TEXT, "north (陰) or south (陽); before the node or after", WHICH_SIDE)
    distance: Fraction = quantity("去交度", DEGREES, "from the node to the moon", FROM_NODE)
    tenths: Fraction = quantity("月食分秒", TENTHS, "tenths of the moon's diameter; above ten it is total")


class LunarCourse(Result, step=THREE_CONTACTS):
    lasts: Fraction = quantity("定用分", DAYS, "from first contact to greatest eclipse", DURATION)
    inner: Fraction | None = quantity("既內分", DAYS, "half of totality", FIVE_CONTACTS)
    outer: Fraction | None = quantity("既外分", DAYS, "from first contact to totality", FIVE_CONTACTS)
    watch: Fraction = quantity("更法", DAYS, "a fifth of the night, from dusk to dawn", WATCH_LENGTH)
    point: Fraction = quantity("點法", DAYS, "a fifth of a watch", WATCH_LENGTH)
    first_time: str = quantity("初虧", TEXT, "first contact, with its watch")
    total_time: str | None = quantity("食既", TEXT, "totality begins", FIVE_CONTACTS)
    greatest_time: str = quantity("食甚", TEXT, "greatest eclipse")
    light_time: str | None = quantity("生光", TEXT, "totality ends", FIVE_CONTACTS)
    last_time: str = quantity("復圓", TEXT, "last contact")
    bearings: str = quantity("起復方位", TEXT, "where on the disc it begins and ends", DIRECTIONS)
    position: Position = quantity("食甚月離", POSITION, "the moon's place on the ecliptic", MOON_LODGE)


@works(GREATEST)
def lunar_shift(part: Fraction, rule: LunarShift) -> Fraction:
    """Return the 時差 of a lunar eclipse, from the full moon's time of day."""
    from_meridian = min(part % NOON, NOON - part % NOON)  # 卯酉前後分
    match rule:
        case LunarShift.NONE:  # 明史 卷36, 8a
            return Fraction(0)
        case LunarShift.ALWAYS_LATER:  # 大統曆志 卷8, 2b; 古今律歷考 卷48, 9b
            return (1 - from_meridian) / 100
        case LunarShift.FROM_MIDNIGHT:  # 元史 卷55, 12b
            size = from_meridian**2 / LUNAR_TIME_DIVISOR
            return size if part < NOON else -size


@works(GREATEST)
def lunar_timing(full_moon: Fraction, data: EclipseData, variant: Variant) -> LunarTiming:
    """推食甚定分, for the moon."""
    part = full_moon % 1
    shift = lunar_shift(part, variant.lunar_shift)
    by_day = data.sunrise + DAY_MARGIN <= part <= data.sunset - DAY_MARGIN
    return LunarTiming(
        full_moon + shift, by_day if variant.spares_unseen else None, shift, (part + shift) % 1
    )


@works(WHICH_SIDE, FROM_NODE, MAGNITUDE)
def lunar_magnitude(arc: Fraction, variant: Variant) -> LunarMagnitude | None:
    """推月食分秒, from 交定度. It is None if the moon misses the shadow."""
    half_circle = variant.node_circle / 2
    north, since = divmod(arc, half_circle)
    if AFTER_NODE < since < BEFORE_NODE:
        return None
    after = since <= AFTER_NODE
    distance = since if after else half_circle - since
    if distance >= LUNAR_LIMIT:
        return None
    side = f"{'陰' if north else '陽'}曆交{'後' if after else '前'}"
    return LunarMagnitude(bool(north), side, distance, (LUNAR_LIMIT - distance) / LUNAR_DIVISOR)


@works(IN_WATCHES)
def part_of_night(moment: Fraction, times: DayTimes) -> str:
    """推月食入更點: name a moment's watch and point, or say that it falls in twilight or by day."""
    part = moment % 1
    if times.sunrise < part < times.sunset:
        return "在晝"
    return watch_of(part * DAY_PARTS, times.dawn * DAY_PARTS) or ("晨刻" if part <= times.sunrise else "昏刻")


@works(DIRECTIONS)
def lunar_directions(magnitude: LunarMagnitude) -> tuple[str, str, str]:
    """推月食起復方位, as for a moon due south."""
    if magnitude.tenths >= 8:
        return "正東", "", "正西"
    return ("東南", "正南", "西南") if magnitude.north else ("東北", "正北", "西北")


@works(WATCH_LENGTH, DURATION, THREE_CONTACTS, FIVE_CONTACTS, MOON_LODGE)
def lunar_eclipse(lunation: int, variant: Variant) -> Eclipse | None:
    """Work the eclipse at the full moon that follows a new moon, if there is one."""
    if not within(LUNAR_WINDOWS, mean_phase(lunation, 2, variant).node):
        return None
    phase = true_phase(lunation, 2, variant)
    times = times_of_phase(phase, variant)
    data = eclipse_data(phase, times, variant)
    magnitude = lunar_magnitude(data.arc, variant)
    if magnitude is None:
        return None
    timing = lunar_timing(phase.moment, data, variant)
    greatest = timing.moment
    sun = eclipse_sun(greatest, variant)

    factor = variant.lunar_steps * FACTOR_STEP
    lasts = half_duration(magnitude.tenths, 30, factor, data.motion)
    total = magnitude.tenths >= 10
    inner = half_duration(magnitude.tenths - 10, 10, factor, data.motion) if total else None
    totality = None if inner is None else (greatest - inner, greatest + inner)
    night = watches(times.dawn * DAY_PARTS)
    directions = lunar_directions(magnitude)
    position = lodge_at(sun, CIRCLE / 2, variant)

    def named(moment: Fraction) -> str:
        return f"{time_of_day(moment)} {part_of_night(moment, times)}"

    course = LunarCourse(
        lasts=lasts,
        inner=inner,
        outer=None if inner is None else lasts - inner,
        watch=night.watch / DAY_PARTS,
        point=night.point / DAY_PARTS,
        first_time=named(greatest - lasts),
        total_time=named(totality[0]) if totality else None,
        greatest_time=named(greatest),
        light_time=named(totality[1]) if totality else None,
        last_time=named(greatest + lasts),
        bearings=f"{directions[0]}至{directions[2]}",
        position=position,
    )
    stays_total = inner if variant.totality_at_horizon else None
    cut_short = at_horizon(data, greatest, lasts, magnitude.tenths, solar=False, inner=stays_total)
    return Eclipse(
        kind="lunar",
        magnitude=float(magnitude.tenths / 10),
        magnitude_text=magnitude_words(magnitude.tenths),
        first=greatest - lasts,
        greatest=greatest,
        last=greatest + lasts,
        visible=cut_short is not None or not data.sunrise < timing.greatest < data.sunset,
        passes="south" if magnitude.north else "north",
        directions=directions,
        lodge=lodge_words(position),
        results=(data, timing, sun, magnitude, course, *([cut_short] if cut_short else [])),
        totality=totality,
        horizon=cut_short.horizon if cut_short else None,
    )
