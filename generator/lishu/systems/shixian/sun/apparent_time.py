"""From mean time (平時) to the sundial's (用時): by its two causes, or by the table of 新法."""

from typing import NamedTuple

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import XINFA_SUANSHU as XINFA
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import CIRCLE, as_time, signed
from lishu.systems.shixian.clock import DAY_AND_TIME, MINUTES_IN_DAY, TIME_DIFFERENCE
from lishu.systems.shixian.sphere import Sphere

FIND_APPARENT = Step(
    "推節氣用時法", "From mean to apparent time", XIABIAN.at(1, "14a"), "terms#apparent-time"
)
READ_TIME_TABLE = Step(
    "日差表", "From mean to apparent time", XINFA.at(26, "29a"), "../xinfa/sun#apparent-time"
)


class ApparentTime(Result, step=FIND_APPARENT):
    by_equation: float = quantity("均數時差", TIME_DIFFERENCE, "the sun's equation as time, reversed")
    by_ascension: float = quantity(
        "升度時差", TIME_DIFFERENCE, "the sun's longitude less its right ascension, as time"
    )
    moment: float = quantity("用時", DAY_AND_TIME, "the moment by the sundial")


class TableTime(Result, step=READ_TIME_TABLE):
    difference: float = quantity("日差", TIME_DIFFERENCE, "what the table adds at the sun's degree")
    moment: float = quantity("用時", DAY_AND_TIME, "the moment by the sundial")


@works(FIND_APPARENT)
def apparent_time(sphere: Sphere, mean_moment: float, equation: float, longitude: float) -> ApparentTime:
    """推節氣用時法: add the two parts of the equation of time, from the sun's equation and longitude."""
    by_equation = -as_time(equation)
    by_ascension = as_time(signed(longitude - sphere.right_ascension(longitude)))
    return ApparentTime(by_equation, by_ascension, mean_moment + by_equation + by_ascension)


class TwoParts:
    """The equation of time is worked afresh for each term."""

    def apparent(self, sphere: Sphere, mean_moment: float, equation: float, longitude: float) -> ApparentTime:
        return apparent_time(sphere, mean_moment, equation, longitude)


class TimeTable(NamedTuple):
    """It is read from a standing table: `minutes` at each term, from 冬至."""

    minutes: tuple[float, ...]

    @works(READ_TIME_TABLE)
    def apparent(self, sphere: Sphere, mean_moment: float, equation: float, longitude: float) -> TableTime:
        """日差表: between two terms we go by proportion."""
        row, share = divmod(longitude % CIRCLE * len(self.minutes) / CIRCLE, 1)
        here, following = self.minutes[int(row)], self.minutes[(int(row) + 1) % len(self.minutes)]
        difference = (here + share * (following - here)) / MINUTES_IN_DAY
        return TableTime(difference, mean_moment + difference)
