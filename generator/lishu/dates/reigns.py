"""The eras and dynasties that the reader knows, by each of their spellings.

other_eras.csv lists eras that we do not cover, only to tell them from mistakes. Most of its years
follow Daniel Patrick Morgan's `sanmiao`.
"""

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from lishu.dates.spelling import normalise
from lishu.history.earlier_eras import DYNASTIES, ERAS

# An almanac was printed months ahead and news was slow, so any era may run one year past its end.
# These ran longer: 乾隆 and 宣統 inside the palace, 崇禎 among loyalists and in Korea.
_LAST_YEAR_COUNTED = {"乾隆": 64, "崇禎": 60, "宣統": 16}
_OTHER_SPELLINGS = {
    # Written so to avoid an emperor's name.
    "弘治": ("宏治",),
    "弘道": ("宏道",),
    "崇禎": ("崇正", "崇貞"),
    "唐隆": ("唐元", "唐興", "唐安"),
    "永隆": ("永崇",),
    "萬歲登封": ("登封",),
    "萬歲通天": ("通天",),
    "民國": ("中華民國",),
}
# By which historians cite the archives.
_INITIALS = {
    "萬曆": "wl", "順治": "sz", "康熙": "kx", "雍正": "yz", "乾隆": "ql", "嘉慶": "jq",
    "道光": "dg", "咸豐": "xf", "同治": "tz", "光緒": "gx", "宣統": "xt",
}  # fmt: skip
_DYNASTY_ALIASES = {
    "武周": "周",
    "wuzhou": "周",
    "北宋": "宋",
    "南宋": "宋",
    "滿清": "清",
    "西晉": "晉",
    "東晉": "晉",
}


class Reign(NamedTuple):
    """An era's count of years, however many spells it had. `last_counted` is the last that we accept.

    `house` is its dynasty, or the one that this stands within: 唐 for 武則天's 周.
    """

    name: str
    dynasty: str
    house: str
    year_one: int
    last_year: int
    last_counted: int
    covered: bool


def house_of(dynasty: str) -> str:
    return (DYNASTIES[dynasty].within or dynasty) if dynasty in DYNASTIES else dynasty


def _covered_reigns() -> Iterator[tuple[Reign, str]]:
    # A later spell replaces an earlier one, and so brings the era's last year.
    for era in {era.name: era for era in ERAS}.values():
        last, dynasty = era.years[-1], era.dynasty.name
        counted = (
            era.year_one + _LAST_YEAR_COUNTED[era.name] - 1 if era.name in _LAST_YEAR_COUNTED else last + 1
        )
        yield Reign(era.name, dynasty, house_of(dynasty), era.year_one, last, counted, True), era.pinyin


def _other_reigns() -> Iterator[tuple[Reign, str]]:
    with (Path(__file__).parent / "other_eras.csv").open(encoding="utf-8", newline="") as table:
        for row in csv.DictReader(table):
            dynasty, first, last = row["dynasty"], int(row["year_one"]), int(row["last_year"])
            yield Reign(row["name"], dynasty, dynasty, first, last, last, False), row["pinyin"]


def _by_spelling() -> dict[str, list[Reign]]:
    index: dict[str, list[Reign]] = {}
    for reign, pinyin in ALL_REIGNS.items():
        initials = _INITIALS.get(reign.name, pinyin)
        for spelling in dict.fromkeys((reign.name, pinyin, initials, *_OTHER_SPELLINGS.get(reign.name, ()))):
            index.setdefault(normalise(spelling), []).append(reign)
    return index


# Each with its pinyin, and ours first.
ALL_REIGNS = dict((*_covered_reigns(), *_other_reigns()))
REIGNS = _by_spelling()
DYNASTY_SPELLINGS = {
    **{reign.dynasty: reign.dynasty for reign in ALL_REIGNS},
    **{dynasty.english.lower(): dynasty.name for dynasty in DYNASTIES.values()},
    "han": "漢",
    "漢": "漢",
    "sui": "隋",
    "liao": "遼",
    "jin": "金",
    "yuan": "元",
    **_DYNASTY_ALIASES,
}
LONGEST_NAME = max(map(len, REIGNS))
