"""晨昏月: the moon on its path at dusk while it waxes, and at dawn while it wanes."""

from functools import lru_cache
from itertools import pairwise
from math import floor

from lishu.core.books import SONGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.mingtian.daylight.clepsydra import twilight
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.moon.inequality import CYCLE_DAYS, MEAN_MOTION, anomaly_at
from lishu.systems.mingtian.moon.path import AtPhase, at_phase, path_of
from lishu.systems.mingtian.moon.stages import Stage, daily_motion, stage
from lishu.systems.mingtian.sun.lodges import POSITION
from lishu.systems.mingtian.units import DAYS, DEGREES, cut, in_days

FIND_CYCLE_DAY = Step("求定朔夜半入轉", "The day of the cycle", SONGSHI.at(75, "12b"), "moon-path#cycle-day")
CARRY_CYCLE_DAY = Step(
    "求次月定朔夜半入轉", "From month to month", SONGSHI.at(75, "12b"), "moon-path#cycle-day"
)
FIND_MIDNIGHT = Step("求定朔弦望夜半月度", "The midnight before", SONGSHI.at(75, "13a"), "moon-path#twilight")
FIND_TWILIGHT = Step("求晨昏月", "Dawn and dusk", SONGSHI.at(75, "13a"), "moon-path#twilight")
FIND_EACH_DAY = Step("求每日晨昏月", "Each dawn or dusk", SONGSHI.at(75, "14a"), "moon-path#each-day")


class PhaseDay(Result, step=FIND_TWILIGHT):
    phase: AtPhase
    jdn: int
    cycle_day: Fraction = quantity(
        "夜半入轉", DAYS, "days into the cycle of speed, at midnight", FIND_CYCLE_DAY
    )
    motion: Fraction = quantity("月行定分", DEGREES, "the day's motion", FIND_MIDNIGHT)
    since_midnight: Fraction = quantity("加時度", DEGREES, "motion from midnight to the phase", FIND_MIDNIGHT)
    midnight: Fraction = quantity(
        "夜半月度", DEGREES, "the moon at midnight, from the solstice", FIND_MIDNIGHT
    )
    dawn: Fraction = quantity("晨月", DEGREES, "the moon at dawn")
    dusk: Fraction = quantity("昏月", DEGREES, "the moon at dusk")


class TwilightMoon(Result, step=FIND_EACH_DAY):
    jdn: int = quantity("日", DAY, "the day")
    path: str = quantity("九道", TEXT, "the month's path")
    time: str = quantity("晨昏", TEXT, "at dusk (昏) or at dawn (晨)")
    position: Position = quantity("月離宿度", POSITION, "the moon's lodge on the path")


@works(FIND_CYCLE_DAY, CARRY_CYCLE_DAY)
def cycle_day_at(lunation: int, jdn: int) -> Fraction:
    """求夜半入轉: go from the mean new moon to a midnight. Carrying it from month to month gives the same."""
    return (anomaly_at(lunation) / MEAN_MOTION + jdn - mean.mean_phase(lunation).moment) % CYCLE_DAYS


@works(FIND_MIDNIGHT, FIND_TWILIGHT)
def phase_day(lunation: int, quarter: int) -> PhaseDay:
    """求晨昏月: from the moment of a phase back to midnight, and on to dawn and dusk."""
    phase = at_phase(lunation, quarter)
    jdn = floor(phase.moment)
    cycle_day = cycle_day_at(lunation, jdn)
    motion = daily_motion(cycle_day)
    since_midnight = cut(phase.moment % 1 * motion)
    midnight = phase.moon - since_midnight
    to_dawn = cut(in_days(twilight(jdn).dawn) * motion)
    return PhaseDay(
        phase,
        jdn,
        cycle_day,
        motion,
        since_midnight,
        midnight,
        midnight + to_dawn,
        midnight + motion - to_dawn,
    )


def twilight_stages(lunation: int) -> list[Stage]:
    """The month's four stages: from dusk to dusk until the full moon, then from dawn to dawn."""
    days = [phase_day(lunation, quarter) for quarter in range(5)]
    stages = []
    for quarter, (first, last) in enumerate(pairwise(days)):
        start, end = (first.dusk, last.dusk) if quarter < 2 else (first.dawn, last.dawn)
        stages.append(stage(start, end, last.jdn - first.jdn, first.cycle_day))
    return stages


@works(FIND_EACH_DAY)
@lru_cache(maxsize=32)
def twilight_moons(lunation: int) -> dict[int, TwilightMoon]:
    """求每日晨昏月, by day, from the day of a new moon to the eve of the next."""
    path = path_of(lunation)
    places = [
        ("昏" if quarter < 2 else "晨", place)
        for quarter, each in enumerate(twilight_stages(lunation))
        for place in each.places
    ]
    return {
        jdn: TwilightMoon(jdn, path.name, time, path.locate(place))
        for jdn, (time, place) in enumerate(places, floor(at_phase(lunation, 0).moment))
    }
