"""麟德's one divisor, and the ways of writing times and angles in it.

A *time* in this package is a count of 分, 1340 to the day, from the midnight that opens the epoch.
"""

from lishu.core.books import JIU_TANGSHU, XIN_TANGSHU
from lishu.core.citation import Citation
from lishu.core.constants import Constants
from lishu.core.exact import Exact, decimal
from lishu.core.units import Unit, decimal_unit
from lishu.systems.common.count import Count


def old(leaf: str) -> Citation:
    """Cite the treatise as 舊唐書 has it, at full length."""
    return JIU_TANGSHU.at(33, leaf)


def new(leaf: str) -> Citation:
    """Cite the treatise as 新唐書 has it, abridged."""
    return XIN_TANGSHU.at(26, leaf)


def bureau(leaf: str) -> str:
    """Name a leaf of the third witness: the short version that the bureau's own 開元占經 gives, for 714."""
    return f"開元占經 卷103, {leaf}"


FIGURE = decimal_unit("", 2)
OF_DAY = "1340ths of a day, or of a degree"
OF_CIRCLE = "the sun's mean motion in a day, about a 365th of the circle"
FEN = decimal_unit("分", 2, part=OF_DAY)
SIGNED_FEN = decimal_unit("分", 2, signed=True, part=OF_DAY)
DU = decimal_unit("度", 3, part=OF_CIRCLE)

CONSTANTS = Constants()
DAY = CONSTANTS.add("總法", 1340, FEN, "the 分 in a day, and in a degree", new("2a"))
HALF_DAY = CONSTANTS.add("半總", 670, FEN, "half a day", old("3b"))
QUARTER_DAY = CONSTANTS.add("辰率", 335, FEN, "a quarter of a day, or three double-hours", old("3b"))
YEAR = CONSTANTS.add("期實", 489428, FEN, "the year, and also the circle of the sky", old("1a"))
MONTH = CONSTANTS.add("恆朔實", 39571, FEN, "the mean month", old("2b"))
CYCLE = CONSTANTS.add("旬周", 60, FIGURE, "the days of the 干支 cycle", old("1a"))
YEARS_TO_664 = CONSTANTS.add("積算", 269880, FIGURE, "the years from the epoch to 麟德元年, 664", old("1a"))

COUNT = Count(day=DAY, year=YEAR, month=MONTH, base_year=664, base_count=YEARS_TO_664)
day_of, midnight_of, moment_of = COUNT.day_of, COUNT.midnight_of, COUNT.moment_of


def rounded(value: Exact) -> int:
    """過半從一: more than a half counts as one, and the rest is dropped, whatever the sign."""
    numerator, denominator = value.numerator, value.denominator
    size = (2 * abs(numerator) + denominator - 1) // (2 * denominator)
    return size if numerator >= 0 else -size


def sided(positive: str, negative: str, part: str = OF_DAY) -> Unit:
    """Make a unit whose sign is written as the treatise's word: 盈 54, 朒 54."""
    return Unit(
        "分",
        lambda value: f"{positive if value > 0 else negative} {decimal(abs(value), 2)}" if value else "0",
        part=part,
    )


def _days_and_parts(span: Exact) -> str:
    return f"{span // DAY}日 {decimal(span % DAY, 2)}"


SPAN = Unit("分", _days_and_parts, part=OF_DAY)
IN_CYCLE = Unit("分", lambda time: _days_and_parts(time % (CYCLE * DAY)), part=OF_DAY)
