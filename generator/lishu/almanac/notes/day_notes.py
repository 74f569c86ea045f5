"""The spirits that almanacs wrote under a day before the printed book: the Han's few, and the Tang's."""

from functools import cache
from typing import TypeAlias

from lishu.almanac.notes import meetings
from lishu.almanac.notes.advice.day_spirits import DAY_SPIRITS
from lishu.almanac.notes.periods import HAN_AND_JIN, TANG_AND_SONG
from lishu.almanac.notes.stations import Spirit, listed
from lishu.core.books import LUNHENG, TANG_LIUDIAN, XINGLI_KAOYUAN
from lishu.core.calendar import NoteKind
from lishu.core.ganzhi import GANZHI

HAN_SPIRITS = NoteKind(
    "day-spirits-han",
    "日忌",
    "The unlucky days that Han calendars mark: 反支, 血忌 and 月殺. Their rules are from later books.",
    LUNHENG.at(24, "2b"),
    "methods/notes/han-to-sui/#spirits",
    HAN_AND_JIN,
    reconstructed=True,
)
TANG_SPIRITS = NoteKind(
    "day-spirits",
    "日神",
    "Whom the day serves, from the emperor (歲位) to commoners (歲後), and the spirits that rule it.",
    TANG_LIUDIAN.at(14, "32a"),
    "methods/notes/tang-and-song/#spirits",
    TANG_AND_SONG,
    reconstructed=True,
)
KINDS = (HAN_SPIRITS, TANG_SPIRITS)

_OF_THE_QING = {spirit.name: spirit for spirit in DAY_SPIRITS}

OF_THE_HAN = (_OF_THE_QING["血忌"], _OF_THE_QING["月煞"]._replace(name="月殺"))
OF_THE_TANG = (
    _OF_THE_QING["天恩"],
    _OF_THE_QING["天赦"],
    # The Qing give 巳 and 午 only to the days on which earth rules, and keep the season's branches too.
    _OF_THE_QING["母倉"]._replace(
        citation=XINGLI_KAOYUAN.at(3, "7a"),
        stations=listed(
            *(
                days
                for season in ("亥 子", "寅 卯", "辰 戌 丑 未", "申 酉")
                for days in (season, season, "巳 午")
            )
        ),
    ),
    _OF_THE_QING["天倉"],
    *(_OF_THE_QING[name] for name in ("歸忌", "血忌", "九坎", "月厭", "厭對", "月煞", "重日")),
    # The older rule has two stems a month, of which 協紀辨方書 kept one.
    _OF_THE_QING["復日"]._replace(
        citation=XINGLI_KAOYUAN.at(4, "32a"),
        stations=listed("甲 庚", "乙 辛", "戊 己", "丙 壬", "丁 癸", "戊 己") * 2,
    ),
)
LUCKY = frozenset(spirit.name for spirit in OF_THE_TANG if spirit.auspicious)

# The names under a day, by its 節 month from 0, and then by its place in the cycle of sixty.
SpiritTable: TypeAlias = tuple[tuple[tuple[str, ...], ...], ...]


def _names(spirits: tuple[Spirit, ...], month: int, index: int) -> tuple[str, ...]:
    signs = {GANZHI[index], *GANZHI[index]}
    return tuple(spirit.name for spirit in spirits if not signs.isdisjoint(spirit.stations[month - 1]))


@cache
def _table(spirits: tuple[Spirit, ...], ranked: bool) -> SpiritTable:
    return tuple(
        tuple(
            (*(meetings.ranks(month, index) if ranked else ()), *_names(spirits, month, index))
            for index in range(60)
        )
        for month in range(1, 13)
    )


def spirit_table(year: int) -> SpiritTable:
    """Return the spirits that a year's almanac wrote under its days, but for 反支, which goes by the date."""
    if year in TANG_SPIRITS.years:
        return _table(OF_THE_TANG, ranked=True)
    return _table(OF_THE_HAN if year in HAN_SPIRITS.years else (), ranked=False)
