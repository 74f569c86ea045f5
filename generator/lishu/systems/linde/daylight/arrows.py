"""二十一箭: the clepsydra's graduated rods, and the times of the watches that each one carries."""

from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit
from lishu.systems.linde.daylight.clepsydra import (
    CLOCK,
    DAWNS,
    MARK,
    MARKS,
    TALLIES,
    WATCHES,
    clock_name,
    day_and_night,
)
from lishu.systems.linde.units import FIGURE, old, rounded

# A day that is a 刻 longer begins half a 刻 earlier.
_DAWN_STEP = MARK // 2
ARROWS = range(1, (max(DAWNS) - min(DAWNS)) // _DAWN_STEP + 2)

EMENDATIONS = (
    Emendation(
        "二十一箭",
        "the times of the watches go with twenty-one arrows, and no more is said of them",
        "one arrow for each whole 刻 of 晝漏, counted from midwinter; a day takes the nearest",
        "From the shortest day to the longest there are just twenty-one such lengths.",
        old("23a"),
        reconstructed=True,
    ),
)

FIND_ARROW = Step("二十一箭", "The clepsydra's arrows", old("23a"), "clepsydra#arrows")

CLOCKS = Unit("", lambda times: "，".join(map(clock_name, times)))


class Arrow(Result, step=FIND_ARROW):
    number: int = quantity("箭", FIGURE, "the arrow, counted from midwinter's")
    day: int = quantity("箭晝漏", MARKS, "the day for which it is marked")
    tally: Fraction = quantity("箭籌", MARKS, "one tally of its night")
    watches: tuple[Exact, ...] = quantity("五更辰刻", CLOCKS, "when each of the five watches begins")
    daybreak: Exact = quantity("夜漏盡", CLOCK, "the end of the last tally")


@works(FIND_ARROW)
def arrow(number: int) -> Arrow:
    """以次累加: add tally to tally from dusk, five to a watch, until the night is used up."""
    hours = day_and_night(max(DAWNS) - (number - 1) * _DAWN_STEP)
    *watches, daybreak = (hours.dusk + at * TALLIES * hours.tally for at in range(len(WATCHES) + 1))
    return Arrow(number, hours.day, hours.tally, tuple(watches), daybreak)


def arrow_for(sunrise: int) -> Arrow:
    """Return the arrow whose day is nearest to one with this 晨前刻."""
    return arrow(1 + rounded(Fraction(max(DAWNS) - sunrise, _DAWN_STEP)))
