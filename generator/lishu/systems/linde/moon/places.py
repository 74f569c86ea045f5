"""月離: the moon's place, fixed at each true phase and carried on from midnight to midnight."""

from functools import lru_cache

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY as DATE
from lishu.core.units import decimal_unit
from lishu.systems.linde.daylight.clepsydra import WHOLE_DAY, dawn
from lishu.systems.linde.interpolation import differences
from lishu.systems.linde.months.mean import QUARTER
from lishu.systems.linde.months.phases import true_phase
from lishu.systems.linde.moon.inequality import MOON_DEGREE, TABLE, anomaly
from lishu.systems.linde.sun.lodges import CIRCLE, IN_LODGE, short_way
from lishu.systems.linde.sun.places import FIND_PHASE_SUN, sun_at
from lishu.systems.linde.units import DAY, DU, SPAN, bureau, day_of, midnight_of, new, old

CONSTANTS = Constants()
QUADRANT = CONSTANTS.add("上弦加度", CIRCLE / 4, DU, "the moon's gain on the sun at each phase", old("19b"))

MOTION_CHANGES = differences([motion for motion, _ in TABLE])  # 進退差

EMENDATIONS = (
    Emendation(
        "望加度", "183 度, in 舊唐書", "182 度", "新唐書 has this, and it is half the circle.", old("19b")
    ),
    Emendation(
        "次月夜半入變",
        "餘 596 奇 16",
        "餘 596 奇 11",
        "A 分 has only twelve 奇, and this is what 28 days exceed the cycle by.",
        old("20a"),
    ),
    Emendation(
        "晨昏度",
        "the motion in half the night is the 昏分, in 舊唐書",
        "it is the 晨分, and the rest of the day's motion is the 昏分",
        "新唐書 has this, and half the night after midnight is morning.",
        new("8a"),
    ),
    Emendation(
        "The moon's place in the ephemeris",
        f"the count starts afresh at each phase, as {bureau('5a')} insists, and so takes a step there",
        "that step is shared among the days since the last phase",
        "The ephemeris needs an unbroken course. The treatise's own 夜半月度 stands beside it.",
        old("20b"),
        reconstructed=True,
    ),
)

FIND_PHASE_MOON = Step("求朔望定日辰月所在度", "The moon at each phase", old("19b"), "places#phase")
FIND_MONTH_ENTRY = Step(
    "求次月定朔夜半入變曆",
    "Time since perigee as a month opens",
    old("20a"),
    "places#speed",
    "求次月定朔夜半入變",
)
FIND_DAY_ENTRY = Step("求次日夜半所入變曆", "Time since perigee at each midnight", old("20a"), "places#speed")
FIND_MOTION = Step("求變日定離程", "The moon's motion in a day", old("20a"), "places#speed")
FIND_MIDNIGHT_MOON = Step(
    "求朔弦望之定日夜半月所在度", "The moon at midnight, dawn and dusk", old("20b"), "places#moon"
)

IN_67THS = decimal_unit("程分", 2, part="67ths of a degree")


class Motion(Result, step=FIND_MOTION):
    entry: Exact = quantity("夜半入變", SPAN, "time since perigee, at midnight", FIND_DAY_ENTRY)
    parts: Exact = quantity("離定程", IN_67THS, "the day's motion, in 67ths of a degree")


class PhaseMoon(Result, step=FIND_PHASE_MOON):
    jdn: int = quantity("定日", DATE, "the day of the true phase")
    sun: Exact = quantity("加時日度", IN_LODGE, "the sun at the phase", FIND_PHASE_SUN)
    moon: Exact = quantity("加時月度", IN_LODGE, "the moon at the phase")
    motion: Motion
    midnight: Exact = quantity("夜半月度", IN_LODGE, "the moon as that day opens", FIND_MIDNIGHT_MOON)


class MoonDay(Result, step=FIND_MIDNIGHT_MOON):
    motion: Motion
    midnight: Exact = quantity("夜半月度", IN_LODGE, "the moon as the day opens")
    dusk: Exact | None = quantity("昏度", IN_LODGE, "the moon at dusk, before full moon")
    dawn: Exact | None = quantity("晨度", IN_LODGE, "the moon at dawn, after full moon")
    eased: Exact = quantity("均差月度", IN_LODGE, "our own: 夜半月度 with its share of the next phase's step")


@works(FIND_MONTH_ENTRY, FIND_DAY_ENTRY, FIND_MOTION)
def daily_motion(jdn: int) -> Motion:
    """求變日定離程: read the motion between two rows, at the midnight's place in the cycle."""
    entry = anomaly(midnight_of(jdn))
    day, parts = divmod(entry, DAY)
    return Motion(entry, TABLE[day][0] + parts * MOTION_CHANGES[day] / DAY)


@works(FIND_PHASE_MOON)
@lru_cache(maxsize=8)
def phase_moon(quarter: int) -> PhaseMoon:
    """求朔望定日辰月所在度: the moon stands whole quadrants from the sun. Take it back to midnight."""
    time = true_phase(quarter).time
    sun = sun_at(time)
    moon = sun + quarter % 4 * QUADRANT
    motion = daily_motion(day_of(time))
    return PhaseMoon(
        day_of(time), sun, moon, motion, moon - Fraction(time % DAY * motion.parts, DAY * MOON_DEGREE)
    )


@works(FIND_MIDNIGHT_MOON)
@lru_cache(maxsize=64)
def days_of_quarter(quarter: int) -> dict[int, MoonDay]:
    """Add each day's motion, from one phase's day up to the next's, where the count starts afresh."""
    start, end = phase_moon(quarter), phase_moon(quarter + 1)
    motions = {jdn: daily_motion(jdn) for jdn in range(start.jdn, end.jdn)}
    gone = Fraction(sum(motion.parts for motion in motions.values()), MOON_DEGREE)
    # The phase's own day takes no share, so that the moon still stands where the phase puts it.
    share = short_way(end.midnight - start.midnight - gone) / (len(motions) - 1)
    arc, days = start.midnight, {}
    for jdn, motion in motions.items():
        degrees = Fraction(motion.parts, MOON_DEGREE)
        by_dawn = degrees * dawn(jdn).sunrise / WHOLE_DAY
        at_dusk, at_dawn = (arc + degrees - by_dawn, None) if quarter % 4 < 2 else (None, arc + by_dawn)
        days[jdn] = MoonDay(motion, arc, at_dusk, at_dawn, arc + max(0, jdn - start.jdn - 1) * share)
        arc += degrees
    return days


def moon_on(jdn: int) -> MoonDay:
    """Return the moon's places on a day."""
    quarter = midnight_of(jdn + 2) // QUARTER  # no true phase is a whole day from its mean
    while day_of(true_phase(quarter).time) > jdn:
        quarter -= 1
    return days_of_quarter(quarter)[jdn]
