"""The quick method, which the treatise offers for almanacs: the moon on the ecliptic at each midnight."""

from functools import lru_cache
from itertools import pairwise
from math import floor

from lishu.core.books import SONGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.moon.inequality import CYCLE, MEAN_MOTION, anomaly_at, lunar_inequality
from lishu.systems.mingtian.moon.stages import Stage, stage
from lishu.systems.mingtian.sun.inequality import CIRCLE
from lishu.systems.mingtian.sun.lodges import POSITION, Position, on_ecliptic
from lishu.systems.mingtian.units import DEGREES, SIGNED_DEGREES, cut

FIND_MEAN = Step("求天正十一月定朔夜半平行", "The mean moon", SONGSHI.at(75, "14b"), "moon-path#mean")
CARRY_MEAN = Step(
    "求次月定朔之日夜半平行月", "The mean moon in later months", SONGSHI.at(75, "14b"), "moon-path#mean"
)
FIND_PHASE_MEAN = Step(
    "求定弦望夜半平行月", "The mean moon at the other phases", SONGSHI.at(75, "15a"), "moon-path#mean"
)
FIND_ANOMALY = Step(
    "求天正定朔夜半入轉度", "The cycle of speed at midnight", SONGSHI.at(75, "15a"), "moon-path#anomaly"
)
CARRY_ANOMALY = Step(
    "求次月定朔及弦望夜半入轉度", "The cycle at later phases", SONGSHI.at(75, "15b"), "moon-path#anomaly"
)
FIND_TRUE = Step("求定朔弦望夜半定月", "The true moon at midnight", SONGSHI.at(75, "16a"), "moon-path#true")
FIND_EACH_MIDNIGHT = Step("求每日月離宿次", "Each midnight", SONGSHI.at(75, "16b"), "moon-path#quick-stages")


class MidnightMoon(Result, step=FIND_TRUE):
    jdn: int = quantity("定日", DAY, "the day on which the phase falls", FIND_MEAN)
    mean_moon: Fraction = quantity("夜半平行月", DEGREES, "the mean moon, from the solstice", FIND_MEAN)
    anomaly: Fraction = quantity("夜半入轉度", DEGREES, "degrees into the cycle of speed", FIND_ANOMALY)
    inequality: Fraction = quantity("遲疾定度", SIGNED_DEGREES, "the true moon less the mean")
    degrees: Fraction = quantity("夜半定月", DEGREES, "the true moon, from the solstice")
    position: Position = quantity("夜半月離宿次", POSITION, "its lodge on the ecliptic")


@works(FIND_MEAN, CARRY_MEAN, FIND_PHASE_MEAN, FIND_ANOMALY, CARRY_ANOMALY, FIND_TRUE)
def midnight_moon(lunation: int, quarter: int) -> MidnightMoon:
    """The moon at the midnight before a phase. Quarter 4 is the next new moon.

    At a mean new moon the mean moon is with the mean sun. The treatise starts so from the year's first, and
    adds the motion of each long or short month, which gives the same as starting from each month's own.
    """
    new_moon = mean.mean_phase(lunation)
    jdn = floor(true_phase(lunation + quarter // 4, quarter % 4).moment)
    motion = (jdn - new_moon.moment) * MEAN_MOTION
    mean_moon = cut((new_moon.since_solstice + motion) % CIRCLE)
    anomaly = cut((anomaly_at(lunation) + motion) % CYCLE)
    inequality = lunar_inequality(anomaly).degrees
    degrees = (mean_moon + inequality) % CIRCLE
    return MidnightMoon(jdn, mean_moon, anomaly, inequality, degrees, on_ecliptic(new_moon.year, degrees))


def midnight_stages(lunation: int) -> list[Stage]:
    """The month's four stages, from midnight to midnight."""
    return [
        stage(first.degrees, last.degrees, last.jdn - first.jdn, first.anomaly / MEAN_MOTION)
        for first, last in pairwise(midnight_moon(lunation, quarter) for quarter in range(5))
    ]


@works(FIND_EACH_MIDNIGHT)
@lru_cache(maxsize=32)
def midnight_moons(lunation: int) -> dict[int, Fraction]:
    """求每日月離宿次: by day, the degrees from the solstice before the month's mean new moon."""
    places = (place for each in midnight_stages(lunation) for place in each.places)
    return dict(enumerate(places, floor(true_phase(lunation, 0).moment)))
