"""The tables that run under the 紀年 of a printed almanac, and are the same in every year."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lishu.almanac.notes import body
from lishu.almanac.notes.advice.day_spirits import DAY_SPIRITS
from lishu.almanac.notes.advice.occasions import LONG_STAR, SHORT_STAR
from lishu.almanac.notes.periods import YUAN_TO_QING
from lishu.core.books import HUIDIAN_ZELI, XIEJI
from lishu.core.calendar import NoteKind
from lishu.core.citation import Citation
from lishu.core.ganzhi import GANZHI
from lishu.core.numerals import chinese, day_name, month_name

FIXED_TABLES = NoteKind(
    "fixed-tables",
    "宜忌等日",
    "The lucky and forbidden days that are the same in every year, printed once under the table of years.",
    HUIDIAN_ZELI.at(158, "9a"),
    "methods/notes/yuan-and-ming/#tables",
    YUAN_TO_QING,
)


class FixedTable(NamedTuple):
    """`term` is the glossary's word for it. `warning` follows the entries, and says what they forbid."""

    title: str
    term: str
    entries: tuple[str, ...]
    citation: Citation
    warning: str = ""


_SPIRITS = {spirit.name: spirit for spirit in DAY_SPIRITS}

# The year's spirits leave on each 子 day, toward the quarter of its stem.
OUTINGS = {"甲子": "東遊", "丙子": "南遊", "戊子": "遊中宮", "庚子": "西遊", "壬子": "北遊"}
DAYS_AWAY = 5
# The day on which 日遊 comes indoors, and the days that it then spends in each part of the room.
FIRST_DAY_INDOORS = "癸巳"
ROOMS = (("北", 5), ("中", 2), ("南", 3), ("西", 1), ("東", 4), ("中", 1))
# By the last figure of the date, from one.
WHITE_ONE_PLACES = ("正東", "東南", "正南", "西南", "正西", "西北", "正北", "東北", "中方", "天")


def _after(ganzhi: str, days: int) -> str:
    return GANZHI[(GANZHI.index(ganzhi) + days) % 60]


def _indoors() -> Iterator[str]:
    spent = 0
    for room, days in ROOMS:
        yield "".join(_after(FIRST_DAY_INDOORS, spent + day) for day in range(days)) + f"日在房內{room}"
        spent += days
    yield f"{_after(FIRST_DAY_INDOORS, spent)}日出遊{chinese(60 - spent)}日"


def _by_month(days: Iterable[tuple[int, ...]]) -> tuple[str, ...]:
    return tuple(
        month_name(number) + "".join(f"{chinese(day)}日" for day in own) for number, own in enumerate(days, 1)
    )


def _of_spirit(name: str, entries: Iterable[str]) -> FixedTable:
    return FixedTable(f"{name}日", name, tuple(entries), _SPIRITS[name].citation)


def _of_the_body(places: Iterable[str], citation: Citation) -> FixedTable:
    entries = tuple(f"{chinese(day)}日在{place}" for day, place in enumerate(places, 1))
    return FixedTable("人神所在", "人神", entries, citation, "凡所在之處不宜針灸")


# The Tang and Song wrote it out under each day.
BODY_OF_THE_TANG = _of_the_body(body.OF_THE_TANG, body.BODY.citation)
TABLES = (
    _of_spirit("天恩", _SPIRITS["天恩"].stations[0]),
    _of_spirit(
        "天赦",
        (season + day for season, (day,) in zip("春夏秋冬", _SPIRITS["天赦"].stations[::3], strict=True)),
    ),
    _of_spirit(
        "天德",
        (month_name(number)[:-1] + sign for number, (sign,) in enumerate(_SPIRITS["天德"].stations, 1)),
    ),
    FixedTable(
        "神殺出遊",
        "神殺出遊",
        tuple(f"{day}日{way}{_after(day, DAYS_AWAY)}日還位" for day, way in OUTINGS.items()),
        XIEJI.at(3, "65b"),
    ),
    FixedTable("遊神所在", "日遊", tuple(_indoors()), XIEJI.at(3, "67b"), "所在之方不宜安產室掃舍宇設牀帳"),
    _of_the_body(body.OF_THE_BOOK, body.BOOK_CITATION),
    FixedTable(
        "太白遊方",
        "太白遊方",
        tuple(
            "".join(day_name(day + tens) for tens in (0, 10, 20)) + f"日遊{place}"
            for day, place in enumerate(WHITE_ONE_PLACES, 1)
        ),
        XIEJI.at(35, "12a"),
        "凡所遊之方不宜嫁娶迎婚抵向",
    ),
    FixedTable("長星", "長星", _by_month(LONG_STAR), XIEJI.at(35, "13a")),
    FixedTable("短星", "短星", _by_month(SHORT_STAR), XIEJI.at(35, "13a"), "其日忌開市納財立券交易裁衣"),
)
