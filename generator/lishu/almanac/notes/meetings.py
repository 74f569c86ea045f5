"""歲位, 歲前, 歲對 and 歲後: whom a day serves, by the meeting (會) that leads it (星曆考原 卷5, 19b–24b)."""

from collections.abc import Iterator
from typing import NamedTuple

from lishu.core.books import XINGLI_KAOYUAN
from lishu.core.constants import Emendation
from lishu.core.ganzhi import GANZHI

EMENDATIONS = (
    Emendation(
        "癸亥",
        printed="among the days of both the first month's meeting and the twelfth's",
        adopted="the first month's only",
        why="No other meeting leads its own day, and the book's rule counts back to the meeting before.",
        citation=XINGLI_KAOYUAN.at(5, "21a"),
    ),
    Emendation(
        "歲前 and 歲後",
        printed="in spring the tables give 歲前 to the meetings of summer, and the prose to those of winter",
        adopted="the tables",
        why="All sixteen of their rows agree, and so does the Japanese almanac as when_exe restores it.",
        citation=XINGLI_KAOYUAN.at(5, "24a"),
    ),
)

# By how many seasons the meeting's month lies ahead of the day's.
RANKS = ("歲位", "歲前", "歲對", "歲後")


class Meeting(NamedTuple):
    """The day on which the month's pointer (月建) meets the one that runs backward (月厭)."""

    size: str
    month: int
    ganzhi: str

    @property
    def days_led(self) -> list[int]:
        """Places in the cycle of sixty, from the meeting before to the eve of this one.

        A great meeting reaches back to the last great one, and a small to the last of either kind.
        """
        stops = {GANZHI.index(each.ganzhi) for each in MEETINGS if each.size in (GREAT, self.size)}
        own = GANZHI.index(self.ganzhi)
        length = min((own - stop - 1) % 60 + 1 for stop in stops)
        return [(own - back) % 60 for back in range(length, 0, -1)]

    def rank(self, solar_month: int) -> str:
        return RANKS[((self.month - 1) // 3 - (solar_month - 1) // 3) % 4]


GREAT, SMALL = "大", "小"
_GREAT_DAYS = {1: "甲戌", 2: "乙酉", 5: "丙午", 6: "丁巳", 7: "庚辰", 8: "辛卯", 11: "壬子", 12: "癸亥"}
_SMALL_DAYS = {2: "己酉", 3: "戊辰", 4: "己巳", 5: "戊午", 8: "己卯", 9: "戊戌", 10: "己亥", 11: "戊子"}
MEETINGS = tuple(
    Meeting(size, month, ganzhi)
    for size, days in ((GREAT, _GREAT_DAYS), (SMALL, _SMALL_DAYS))
    for month, ganzhi in days.items()
)
_DAYS_LED = {meeting: meeting.days_led for meeting in MEETINGS}


def ranks(solar_month: int, index: int) -> Iterator[str]:
    """Yield a day's rank by its great meeting, and by its small one if it has one: 大歲位, 小歲前."""
    return (each.size + each.rank(solar_month) for each, days in _DAYS_LED.items() if index in days)
