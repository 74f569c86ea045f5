"""加時: the name of a time of day, as a double-hour (辰) and its twelfths."""

from math import floor

from lishu.core.exact import Number
from lishu.core.ganzhi import BRANCHES
from lishu.core.procedure import Step, works
from lishu.core.units import Unit
from lishu.systems.linde.units import DAY, QUARTER_DAY, old

NAME_HOUR = Step("求加時", "The time of day", old("8b"), "seasons#hours", printed="及加時術")

# The first twelfth has no name of its own, and is written with the bare 辰.
FIRST_HALF = ("", "初", "少弱", "少", "少強", "半弱")
SECOND_HALF = ("半", "半強", "太弱", "太", "太強", "末")


@works(NAME_HOUR)
def hour_name(time: Number) -> str:
    """求加時: count half 辰 from the middle of 子, which is midnight, and sixths of the half left over."""
    halves, rest = divmod(time % DAY * 6, QUARTER_DAY)
    branch, late = divmod(floor(halves) + 1, 2)
    return BRANCHES[branch % 12] + (SECOND_HALF if late else FIRST_HALF)[floor(rest * 6 // QUARTER_DAY)]


HOUR = Unit("", hour_name)
