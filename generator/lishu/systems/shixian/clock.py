"""Time on the day of 96 刻."""

from functools import cache
from math import floor

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.constants import Constants
from lishu.core.exact import Moment
from lishu.core.ganzhi import BRANCHES
from lishu.core.numerals import chinese
from lishu.core.units import NUMBER, Unit, clock, show_day

CONSTANTS = Constants()
MINUTES_IN_DAY = CONSTANTS.add("刻下分", 1440, NUMBER, "minutes (分) in a day", XIABIAN.at(1, "2a"))
MINUTES_IN_KE = CONSTANTS.add(
    "刻法", 15, NUMBER, "minutes in a 刻, of which a day has 96", XIABIAN.at(1, "2b")
)

HOUR = 1 / 24


def time_of_day(moment: Moment) -> str:
    """Name the minute in which a moment falls: 卯正初刻, 酉初三刻五分, 夜子初二刻十四分."""
    return minute_name(floor(moment % 1 * MINUTES_IN_DAY))


@cache
def minute_name(minute: int) -> str:
    """Name one of the day's 1440 minutes."""
    hour, minutes = divmod(minute, 60)
    ke, fen = divmod(minutes, MINUTES_IN_KE)
    name = "夜子" if hour == 23 else BRANCHES[(hour + 1) // 2]
    return f"{name}{'初' if hour % 2 else '正'}{chinese(ke) if ke else '初'}刻{_fen(fen)}"


@cache
def duration(minutes: int) -> str:
    """Spell a length of time: 五十九刻五分."""
    ke, fen = divmod(minutes, MINUTES_IN_KE)
    return f"{chinese(ke)}刻{_fen(fen)}"


def _fen(minutes: int) -> str:
    return f"{chinese(minutes)}分" if minutes else ""


def show_time(moment: Moment) -> str:
    """Spell the second in which a moment falls: 17:45:09."""
    minutes, seconds = divmod(floor(moment % 1 * MINUTES_IN_DAY * 60), 60)
    return f"{minutes // 60:02d}:{minutes % 60:02d}:{seconds:02d}"


def show_time_difference(days: float) -> str:
    minutes, seconds = divmod(round(abs(days) * MINUTES_IN_DAY * 60), 60)
    return f"{'−' if days < 0 else '+'}{minutes}m {seconds:02d}s"


MINUTE_NAME = Unit("", minute_name)
KE = Unit("刻", str, part="96ths of a day, or quarters of an hour")
CLOCK = Unit("", clock)
DURATION = Unit("", duration)
TIME = Unit("", show_time)
TIME_DIFFERENCE = Unit("", show_time_difference)
DAY_AND_TIME = Unit("", lambda moment: f"{show_day(floor(moment))} {show_time(moment)}")
