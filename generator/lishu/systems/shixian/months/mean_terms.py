"""Mean terms (平氣), and the two short ways between them and the true ones."""

from math import floor

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import decimal_unit
from lishu.systems.shixian.angles import CIRCLE, CORRECTION, LONGITUDE
from lishu.systems.shixian.clock import DAY_AND_TIME
from lishu.systems.shixian.months.terms import TERM_ARC
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import apparent_time
from lishu.systems.shixian.sun.place import sun_at

MEAN_FROM_TRUE = Step("定氣推平氣法", "From a true term to the mean", XIABIAN.at(1, "17a"), "terms#to-mean")
TRUE_FROM_MEAN = Step("平氣推定氣法", "From a mean term to the true", XIABIAN.at(1, "20b"), "terms#from-mean")

_SHIFT = decimal_unit("days", 4, signed=True)


class FromMean(Result, step=TRUE_FROM_MEAN):
    mean: float = quantity("平氣", DAY_AND_TIME, "a whole number of twenty-fourths of the year on")
    anomaly: float = quantity("引數", LONGITUDE, "the term's degree, from the perigee")
    equation: float = quantity("均數", CORRECTION, "the sun's equation")
    shift: float = quantity("加減日分", _SHIFT, "the days of mean motion in it, reversed")
    true: float = quantity("定氣", DAY_AND_TIME, "the true term, roughly, in mean time")


class FromTrue(Result, step=MEAN_FROM_TRUE):
    mean_time: float = quantity("定氣平時", DAY_AND_TIME, "the observed term, in mean time")
    equation: float = quantity(
        "平氣之均數", CORRECTION, "the equation with the mean sun at the term's degree"
    )
    trial_equation: float = quantity("虛設之均數", CORRECTION, "and with the mean sun that far short of it")
    true_equation: float = quantity("定氣之均數", CORRECTION, "the equation at the true term, by proportion")
    shift: float = quantity("平氣距定氣", _SHIFT, "the days of mean motion in it")
    mean: float = quantity("平氣", DAY_AND_TIME, "the mean term")


def _equation(rules: Rules, anomaly: float) -> float:
    return rules.sun_equation(anomaly % CIRCLE).equation


@works(TRUE_FROM_MEAN)
def true_from_mean(rules: Rules, year: int, place: int) -> FromMean:
    """平氣推定氣法: a short cut, which takes the equation at the mean term for that at the true one."""
    mean = float(rules.epoch.mean_solstice(year) + place * rules.epoch.length / 24)
    anomaly = (place * TERM_ARC - sun_at(rules, floor(mean)).perigee) % CIRCLE
    equation = _equation(rules, anomaly)
    shift = -equation / rules.epoch.daily
    return FromMean(mean, anomaly, equation, shift, true=mean + shift)


@works(MEAN_FROM_TRUE)
def mean_from_true(rules: Rules, observed: float, place: int) -> FromTrue:
    """定氣推平氣法: from a term observed in apparent time to the mean term, as an epoch is fixed."""
    goal = place * TERM_ARC
    anomaly = goal - sun_at(rules, floor(observed)).perigee
    equation = _equation(rules, anomaly)
    trial_equation = _equation(rules, anomaly - equation)
    between_true_suns = 2 * equation - trial_equation
    true_equation = equation * equation / between_true_suns
    mean_time = observed - apparent_time(rules.sphere, 0, true_equation, goal).moment
    shift = true_equation / rules.epoch.daily
    return FromTrue(mean_time, equation, trial_equation, true_equation, shift, mean=mean_time + shift)
