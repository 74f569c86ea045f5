"""定朔弦望: the true phases."""

from functools import lru_cache

from lishu.core.books import SONGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.mingtian.months.mean import MeanPhase, mean_phase
from lishu.systems.mingtian.moon.inequality import LunarInequality, anomaly_at, lunar_inequality
from lishu.systems.mingtian.sun.inequality import SolarInequality, solar_inequality
from lishu.systems.mingtian.units import DATE, in_days

FIND_TRUE_PHASE = Step("求朔弦望定日", "The true phases", SONGSHI.at(75, "9a"), "moon#true-phases")


class TruePhase(Result, step=FIND_TRUE_PHASE):
    mean: MeanPhase
    sun: SolarInequality
    moon: LunarInequality
    moment: Fraction = quantity("定日", DATE, "the true phase")


@works(FIND_TRUE_PHASE)
@lru_cache(maxsize=512)
def true_phase(lunation: int, quarter: int, /) -> TruePhase:
    """求朔弦望定日: a sun that is ahead delays the phase, and so does a moon that is behind."""
    mean = mean_phase(lunation, quarter)
    sun = solar_inequality(mean.since_solstice)
    moon = lunar_inequality(anomaly_at(lunation, quarter))
    return TruePhase(mean, sun, moon, mean.moment + in_days(sun.correction + moon.correction))
