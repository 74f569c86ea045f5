"""From true new moons to the first days of months: 進朔, and the limit on runs of like months."""

from collections.abc import Callable
from functools import lru_cache

from lishu.core.calendar import Lunation
from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Step, works
from lishu.systems.common import runs
from lishu.systems.common.runs import Opening
from lishu.systems.linde.months.advance import TANG_PRACTICE
from lishu.systems.linde.months.phases import true_phase
from lishu.systems.linde.units import DAY, FIGURE, day_of, moment_of, old

LIMIT_RUNS = Step("不過頻三", "No more than three like months in a row", old("17a"), "months#runs")

CONSTANTS = Constants()
LONGEST_RUN = CONSTANTS.add("頻", 3, FIGURE, "the most long, or short, months in a row", old("17a"))


def opening_at(time: Exact, day_turns_at: int) -> Opening:
    return runs.opening(moment_of(time), Fraction(day_turns_at, DAY))


@lru_cache(maxsize=128)
def opening(lunation: int) -> Opening:
    """Return the day of a true new moon, with 進朔 in the years of that practice."""
    return opening_at(true_phase(4 * lunation).time, TANG_PRACTICE.day_turns_at(lunation))


@works(LIMIT_RUNS)
def run_shift(lunation: int, due: Callable[[int], Opening] = opening) -> int:
    """不過頻三: return the day, if any, by which a first day moves to break a run of four like months."""
    reach = LONGEST_RUN + 1
    around = [due(each) for each in range(lunation - reach, lunation + reach + 1)]
    return runs.run_shifts(around, LONGEST_RUN, LONGEST_RUN)[reach]


@lru_cache(maxsize=128)
def first_day(lunation: int) -> Lunation:
    """Return the day on which a lunation's month opens, and the reason if it is not the new moon's."""
    conjunction, shift = true_phase(4 * lunation), run_shift(lunation)
    jdn = opening(lunation).jdn + shift
    if jdn == day_of(conjunction.time):
        remark = ""
    elif shift:
        remark = "The first day is moved, as the treatise allows no four long or short months in a row."
    else:
        remark = "The new moon falls in the last quarter of the day, so the month opens on the next (進朔)."
    return Lunation(lunation, jdn, conjunction.moment, remark)
