"""步氣朔, second part: each mean phase of the moon, and the true one."""

from functools import lru_cache

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, TEXT
from lishu.systems.datong.constants import ANOMALY_MONTH, CYCLE, MONTH, NODE_MONTH, QUARTER_MONTH, STEP_DAYS
from lishu.systems.datong.months.hours import NAME_TIME, time_of_day
from lishu.systems.datong.months.inequalities import (
    LunarInequality,
    SolarInequality,
    lunar_inequality,
    solar_inequality,
)
from lishu.systems.datong.months.roots import year_of, year_roots
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.units import CYCLE_DAYS, DAYS, SIGNED_DAYS, SIGNED_DEGREES

MEAN_PHASES = Step("推各月經朔及弦望", "The mean phases", MINGSHI.at(35, "6b"), "phases#mean")
MONTHLY_NODE = Step("推各月入交", "Days since the node", MINGSHI.at(35, "9a"), "phases#mean")
FIND_CORRECTION = Step(
    "推加減差", "From the mean phase to the true", MINGSHI.at(35, "8b"), "phases#correction"
)
TRUE_PHASES = Step("推定朔弦望", "The true phases, and the months", MINGSHI.at(35, "9a"), "phases#true")


class MeanPhase(Result, step=MEAN_PHASES):
    """`since_solstice` counts from the 天正冬至 of `year`, the last one before the phase."""

    year: int
    moment: Fraction
    since_solstice: Fraction
    anomaly: Fraction
    in_cycle: Fraction = quantity("經朔弦望", CYCLE_DAYS, "the mean phase, in the cycle of sixty days")
    node: Fraction = quantity("入交汎日", DAYS, "time since the moon crossed to the south", MONTHLY_NODE)


class TruePhase(Result, step=TRUE_PHASES):
    mean: MeanPhase
    sun: SolarInequality
    moon: LunarInequality
    gap: Fraction = quantity("相併相較", SIGNED_DEGREES, "what the moon has yet to make up", FIND_CORRECTION)
    correction: Fraction = quantity("加減差", SIGNED_DAYS, "the time that it takes", FIND_CORRECTION)
    in_cycle: Fraction = quantity("定朔弦望", CYCLE_DAYS, "the true phase, in the cycle of sixty days")
    moment: Fraction = quantity("日辰", MOMENT, "the same as a Western date")
    time: str = quantity("加時", TEXT, "its time", NAME_TIME)


@works(MEAN_PHASES, MONTHLY_NODE)
def mean_phase(lunation: int, quarter: int, variant: Variant) -> MeanPhase:
    """推各月經朔及弦望: `quarter` phases after a mean new moon, counted from the epoch's 天正經朔."""
    since_epoch = lunation * MONTH + quarter * QUARTER_MONTH - variant.leap_offset
    total = since_epoch + variant.solstice_offset
    moment = variant.origin_jdn + total
    year = year_of(moment, variant)
    return MeanPhase(
        year=year,
        moment=moment,
        since_solstice=moment - year_roots(year, variant).solstice.moment,
        anomaly=(since_epoch + variant.anomaly_offset) % ANOMALY_MONTH,
        in_cycle=total % CYCLE,
        node=(since_epoch + variant.node_offset) % NODE_MONTH,
    )


@works(FIND_CORRECTION, TRUE_PHASES)
@lru_cache(maxsize=512)
def true_phase(lunation: int, quarter: int, variant: Variant) -> TruePhase:
    """推定朔弦望: the mean phase, moved by the time that the moon takes to cover both inequalities."""
    mean = mean_phase(lunation, quarter, variant)
    sun = solar_inequality(mean.since_solstice, variant.year_length(mean.year))
    moon = lunar_inequality(mean.anomaly)
    gap = sun.lead - moon.lead
    correction = gap * STEP_DAYS / moon.motion
    moment = mean.moment + correction
    in_cycle = (mean.in_cycle + correction) % CYCLE
    return TruePhase(mean, sun, moon, gap, correction, in_cycle, moment, time_of_day(moment))


def lunation_at(moment: Fraction | int, variant: Variant) -> int:
    """Return the count of the last mean new moon at or before a moment."""
    return (moment - variant.origin_jdn - variant.solstice_offset + variant.leap_offset) // MONTH
