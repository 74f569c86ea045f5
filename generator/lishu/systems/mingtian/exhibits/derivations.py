"""The arithmetic of the 義略, run again: its results and figures."""

from math import floor

from lishu.core.drawing import Axis, Chart, Note, Series
from lishu.core.exact import Fraction
from lishu.core.exhibit import Examples
from lishu.systems.mingtian.daylight import shadows
from lishu.systems.mingtian.exhibits.sample import (
    curve,
)
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.moon import inequality as moon
from lishu.systems.mingtian.origins import epoch, rates
from lishu.systems.mingtian.sun.inequality import DEGREE_PARTS

DAY = rates.day_divisor()
PRECESSION = rates.precession()
CYCLE = rates.speed_cycle()
EXTREMES = rates.extremes()
FROM_SHADOWS = epoch.solstice_from_shadows(epoch.AUTUMN_READING, epoch.SPRING_READING, epoch.DAILY_CHANGE)
SOLSTICE_OF_1051 = mean.winter_solstice(1052)
EPOCH = epoch.epoch()
EPOCH_AS_PRINTED = epoch.epoch(excess=epoch.PRINTED_EXCESS)
BASE_SOLSTICE = mean.winter_solstice(mean.BASE_YEAR)
BASE_MOON = mean.opening_moon(mean.BASE_YEAR)
# The printed 會周 less the derived one, in parts of 轉度母.
CYCLE_SURPLUS = moon.MONTHLY_PARTS - CYCLE.monthly


def examples() -> Examples:
    own = rates.mixture(DAY.day, remainder=DAY.month_remainder)
    mixtures = {"何承天": rates.mixture(rates.HE_DIVISOR), "明天": own}
    return {"ratios": {name: each for name, each in mixtures.items() if each}, "trials": rates.trials()}


def slowest_point_moved() -> str:
    """How many degrees that surplus makes over all the months since the epoch."""
    derived = Fraction(BASE_MOON.lunation * moon.MONTHLY_GAIN % CYCLE.cycle, moon.DEGREE_PARTS)
    return f"{float(abs(derived - moon.anomaly_at(BASE_MOON.lunation))):.1f}"


def excess_and_deficit() -> Chart:
    short, over, month = -DAY.deficit / DEGREE_PARTS, DAY.surplus / DEGREE_PARTS, DAY.month / DAY.day
    return Chart(
        "After 29 days the moon has not caught up with the sun, and after 30 it has passed it. The new moon "
        "divides that day in the ratio of the deficit to the surplus.",
        Axis("days since the last new moon", (28.8, 30.2), [(29, "29"), (month, "朔"), (30, "30")]),
        Axis("the moon ahead of the sun, 度", (-8, 8)),
        [
            Series("the moon's lead", [(29, short), (30, over)]),
            Series("不足, the deficit", [(29, 0), (29, short)], "blue"),
            Series("盈, the surplus", [(30, 0), (30, over)], "red"),
        ],
    )


def two_shadows() -> Chart:
    readings = (epoch.AUTUMN_READING, epoch.SPRING_READING)
    solstice = FROM_SHADOWS.moment
    day = floor(solstice)
    by_rule = curve(lambda days: shadows.noon_shadow(day + days).length, range(-60, 61, 2))
    points = [(each.jdn - day, float(each.length)) for each in readings]
    return Chart(
        "Near the solstice the shadow hardly changes. Six weeks either side it changes fastest, so a "
        "length there fixes a time.",
        Axis("days from the solstice of December 1051", (-60, 60)),
        Axis("noon shadow, 尺", (8, 13.5)),
        [Series("the shadow by the rule", by_rule), Series("周琮's measurements", points, "red", "dots")],
        [Note(points[0], "立冬", "right", "red"), Note(points[1], "立春", "left", "red")],
    )
