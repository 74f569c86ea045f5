"""發斂加時: the time of day in double hours (辰) and hundredths of a day (刻)."""

from math import floor

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Exact
from lishu.core.ganzhi import BRANCHES
from lishu.core.numerals import chinese
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT, Unit
from lishu.systems.mingtian.units import DAY_PARTS, KE, PARTS

CONSTANTS = Constants()
HOUR = CONSTANTS.add("辰法", 3250, PARTS, "a double hour", SONGSHI.at(74, "21b"))
KE_PARTS = CONSTANTS.add("刻法", 390, PARTS, "one 刻, a hundredth of a day", SONGSHI.at(74, "21b"))
HALF_HOUR = CONSTANTS.add("半辰法", 1625, PARTS, "half a double hour", SONGSHI.at(74, "21b"))
VIGIL = CONSTANTS.add(
    "待旦刻", 10, KE, "the palace ends its watches so long before dawn", SONGSHI.at(75, "5a")
)

NAME_TIME = Step("求發斂加時", "The time of day", SONGSHI.at(74, "22b"), "seasons#time")


class TimeOfDay(Result, step=NAME_TIME):
    parts: Exact = quantity("小餘", PARTS, "time since midnight")
    from_middle: str = quantity("加時", TEXT, "counted from the middle of a double hour")
    from_start: str = quantity("辰初後", TEXT, "counted from the start of a double hour")


def _count(parts: Exact) -> tuple[str, str, str]:
    """Split parts into the double hour, its 刻, and the parts left over, each in words."""
    hours, rest = divmod(floor(parts) % DAY_PARTS, HOUR)
    ke, left = divmod(rest, KE_PARTS)
    return BRANCHES[hours], f"{chinese(ke) if ke else '初'}刻", f"{chinese(left)}分" if left else ""


def hour_name(parts: Exact) -> str:
    """Name a time to the 刻, by the main rule, which counts from the middle of a double hour: 卯正五刻."""
    hour, ke, _ = _count(parts)
    return f"{hour}正{ke}"


@works(NAME_TIME)
def name_time(parts: Exact) -> TimeOfDay:
    """求發斂加時: name a time to the part, by the rule and by the note beneath it."""
    return TimeOfDay(parts, hour_name(parts) + _count(parts)[2], "".join(_count(parts + HALF_HOUR)))


def ke_name(parts: Exact) -> str:
    """Spell a length of time in 刻 and parts: 四十刻一百九十五分."""
    ke, left = divmod(floor(parts), KE_PARTS)
    return f"{chinese(ke)}刻" + (f"{chinese(left)}分" if left else "")


HOUR_NAME = Unit("", hour_name)
