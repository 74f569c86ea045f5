"""推弦望: the mean quarters and full moon, and the days under which they are entered."""

from lishu.core.exact import Fraction
from lishu.core.procedure import Result, quantity, works
from lishu.core.units import DAY, TEXT
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.daylight import before_dawn
from lishu.systems.mean_moons.hours import hour_name
from lishu.systems.mean_moons.measures import RECKONING, Reckoning
from lishu.systems.mean_moons.moons import new_moon
from lishu.systems.mean_moons.treatise import Treatise
from lishu.systems.mean_moons.variants import PhaseDay


class MeanPhase(Result, step=steps.PHASES):
    date: Reckoning = quantity("大小餘", RECKONING, "the mean phase")
    jdn: int = quantity("日", DAY, "the day it is entered under")
    hour: str = quantity("加時", TEXT, "its time")


@works(steps.PHASES)
def mean_phase(treatise: Treatise, lunation: int, quarter: int) -> MeanPhase:
    """推弦望: add quarters of a month to the new moon. A new moon itself never goes back a day."""
    date = new_moon(treatise, lunation).date.plus(Fraction(quarter * treatise.month, 4))
    goes_back = quarter and treatise.phase_day is PhaseDay.FROM_DAWN and before_dawn(treatise, date.moment)
    return MeanPhase(date, date.jdn - 1 if goes_back else date.jdn, hour_name(treatise.hours, date.moment))
