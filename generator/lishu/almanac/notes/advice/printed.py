"""What a Qing almanac printed of a day's ruling. No book says: the rules are induced from five almanacs.

Those on 不宜 and on the day of a 節 were induced by github.com/lhttjdr/calendar, and that on 忌辰 by us.
"""

from collections.abc import Set
from typing import NamedTuple

from lishu.core.calendar import Term

# The almanacs that it rests on.
ALMANACS_READ = (1756, 1765, 1766, 1800, 1820)


class Printed(NamedTuple):
    """A day's 宜 and 不宜 as its column has them."""

    good: tuple[str, ...]
    bad: tuple[str, ...]


class Caution(NamedTuple):
    """A word of the printed 不宜. It needs one of `signs`, and a ruling that forbids `activity`."""

    word: str
    activity: str | None
    signs: tuple[str, ...]


CAUTIONS = (
    Caution("出行", "出行", ("往亡", "氣往亡", "天賊", "月厭", "四離", "四絕", "巳日")),
    Caution("移徙", "移徙", ("歸忌", "月厭")),
    # Not one of the public activities. Its two spirits forbid it whatever else the day has (卷10, 37b, 63a).
    Caution("針刺", None, ("血忌", "血支")),
    Caution("動土", "修造動土", ("建日", "土符", "地囊")),
    Caution("栽種", "栽種", ("九焦", "月煞", "月厭", "乙日")),
)
# What the almanacs are seen to drop on a 忌辰.
FESTIVE = ("祭祀", "上官", "結婚姻", "會親友", "嫁娶", "進人口")
# A 節 from 卯初 on shares its day with the month before.
SHARING_HOUR = 5


def cautions(signs: Set[str], forbidden: Set[str]) -> tuple[str, ...]:
    """Return the short 不宜 of a day with these signs."""
    return tuple(
        each.word
        for each in CAUTIONS
        if (each.activity is None or each.activity in forbidden) and not signs.isdisjoint(each.signs)
    )


def shares_its_day(term: Term) -> bool:
    """Say whether a term is a 節 that comes too late in its day to take the whole of it."""
    # To the nearest minute, as the almanac of 1800 gave 卯初初刻 to a 立秋 that fell seconds before it.
    return term.place % 2 == 1 and round((term.moment - term.jdn) * 24 * 60) >= SHARING_HOUR * 60


def in_both(new: Printed, old: Printed) -> Printed:
    """Keep what both months of a shared day would print."""
    return Printed(
        *(tuple(each for each in own if each in other) for own, other in zip(new, old, strict=True))
    )


def in_mourning(printed: Printed) -> Printed:
    return printed._replace(good=tuple(each for each in printed.good if each not in FESTIVE))
