"""定程: the moon from day to day between two phases. Both of the treatise's methods fill the days so."""

from itertools import accumulate

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit
from lishu.systems.mingtian.moon.inequality import CYCLE_DAYS, DAILY_CHANGE
from lishu.systems.mingtian.sun.inequality import CIRCLE
from lishu.systems.mingtian.units import DAYS, DEGREES, OF_DEGREE, SIGNED_DEGREES

CONSTANTS = Constants()
WEEKLY_SPEEDS = CONSTANTS.add(
    "四七日月行定分",
    (1210, 1341, 1461, 1328),
    Unit("分", lambda speeds: ", ".join(map(str, speeds)), part=OF_DEGREE),
    "the moon's speed on days 0, 7, 14 and 21 of its cycle",
    SONGSHI.at(75, "14a"),
)

FIND_PATH_COURSE = Step("求朔弦望晨昏定程", "From phase to phase", SONGSHI.at(75, "13b"), "moon-path#stages")
FIND_PATH_SUM = Step("求轉積度", "The sum of the daily motions", SONGSHI.at(75, "13b"), "moon-path#stages")
FIND_COURSE = Step("求朔弦望定程", "From phase to phase", SONGSHI.at(75, "16a"), "moon-path#quick-stages")
FIND_SUM = Step(
    "求朔弦望轉積度分", "The sum of the daily motions", SONGSHI.at(75, "16b"), "moon-path#quick-stages"
)


class Stage(Result, step=FIND_COURSE):
    places: tuple[Fraction, ...]
    days: int = quantity("距後程日數", DAYS, "to the day of the next phase")
    course: Fraction = quantity("定程", DEGREES, "how far the moon must go")
    tabled: Fraction = quantity("轉積度", DEGREES, "how far the daily speeds would take it", FIND_SUM)
    adjustment: Fraction = quantity("日差", SIGNED_DEGREES, "the difference, shared among the days", FIND_SUM)


@works(FIND_PATH_SUM, FIND_SUM)
def daily_motion(cycle_day: Fraction) -> Fraction:
    """逐日月行定分, in degrees: from the last of the four given days, rising for two weeks, then falling."""
    week, days = divmod(cycle_day % CYCLE_DAYS // 1, 7)
    return (WEEKLY_SPEEDS[week] + days * (DAILY_CHANGE if week < 2 else -DAILY_CHANGE)) / 100


@works(FIND_PATH_COURSE, FIND_COURSE)
def stage(start: Fraction, end: Fraction, days: int, cycle_day: Fraction) -> Stage:
    """Go from one phase's place to the next by the daily speeds, all changed alike so as to arrive."""
    course = (end - start) % CIRCLE
    motions = [daily_motion(cycle_day + day) for day in range(days)]
    tabled = sum(motions, Fraction(0))
    adjustment = (course - tabled) / days
    places = accumulate((motion + adjustment for motion in motions[:-1]), initial=start)
    return Stage(tuple(places), days, course, tabled, adjustment)
