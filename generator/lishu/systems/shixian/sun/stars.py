"""The Bureau's two catalogues, as far as we have them: the stars that open the lodges, and a few more.

In `lodges.csv` the places for 1684 are from 五禮通考 卷195, as 柯棋瀚's 赫赫曆藏 gives and emends them.
The widths and the distances from the ecliptic's pole are those of 儀象考成, from 皇朝文獻通考 卷259.
"""

import csv
from collections.abc import Callable
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import QINGSHIGAO, WENXIAN_TONGKAO
from lishu.core.books import XINFA_SUANSHU as XINFA
from lishu.core.constants import Constants, Emendation
from lishu.core.units import NUMBER
from lishu.systems.shixian.angles import CIRCLE, QUADRANT, SECONDS, STATED_ARC, arc, atan2, cos, sin, tan

CONSTANTS = Constants()
PRECESSION = CONSTANTS.add("歲差", 51, SECONDS, "the stars' advance in a year", XIABIAN.at(1, "10a"))
EARLY_YEAR = CONSTANTS.add("宿鈐曆元", 1684, NUMBER, "the year of the earlier table", XIABIAN.at(1, "10a"))
LATE_YEAR = CONSTANTS.add("儀象考成曆元", 1744, NUMBER, "the year of the later one", QINGSHIGAO.at(28))
DAHUO_IN_JIAO = CONSTANTS.add(
    "大火初度入角", arc(9, 43, 39), STATED_ARC, "how far into 角 the 宮 大火 then began", QINGSHIGAO.at(28)
)

EMENDATIONS = (
    Emendation(
        "黃道宿鈐, before 1754",
        printed="The tables for 1684 and 1723 are named, but are not in our witnesses",
        adopted="The table for 1684 at second hand, with 51″ added for each year",
        why="It comes from 五禮通考 卷195, by way of 柯棋瀚's 赫赫曆藏, and agrees with the "
        "twelve places that 清史稿 卷28 gives for that year.",
        citation=HOUBIAN.at(4, "8b"),
        reconstructed=True,
    ),
    Emendation(
        "赤道宿鈐, before 1754",
        printed="The latitudes of the lodges' stars are not in our witnesses",
        adopted="Those of 儀象考成; for 參, the one that the two tables of 新法算書 imply",
        why="Precession leaves a latitude as it is, so only the two catalogues' errors come in. 參 then "
        "opened with another star, whose longitude and right ascension for 1628 are both printed.",
        citation=XINFA.at(72, "48b"),
        reconstructed=True,
    ),
    Emendation(
        "張宿去極",
        printed="166°05′",
        adopted="116°05′",
        why="The star lies between those of 星 and 翼, which are 112° from the pole, and not near the "
        "south pole.",
        citation=WENXIAN_TONGKAO.at(259, "59b"),
    ),
)

# 皇朝文獻通考 卷259: a star's lodge, how far it is into it, its distance from the pole, and the leaf.
BRIGHT_STARS = {
    "五帝座": ("張", arc(15, 55), arc(77, 43), "11a"),
    "帝座": ("尾", arc(0, 6), arc(52, 41), "15a"),
    "北落師門": ("危", arc(0, 27), arc(111, 5), "40b"),
    "土司空": ("室", arc(9, 4), arc(110, 47), "43b"),
    "天狼": ("井", arc(8, 51), arc(129, 32), "55a"),
}


class Star(NamedTuple):
    longitude: float
    latitude: float


class Catalogue(NamedTuple):
    """Stars as they stood in `year`, each by its name or its lodge's. It serves from the day `first_jdn`."""

    year: int
    lodges: Callable[[], dict[str, Star]]
    others: Callable[[], dict[str, Star]] = dict
    first_jdn: int = 0

    def carried(self, stars: dict[str, Star], year: int) -> dict[str, Star]:
        """Move stars along the ecliptic to another year."""
        advance = (year - self.year) * PRECESSION
        return {name: Star((at + advance) % CIRCLE, north) for name, (at, north) in stars.items()}


@cache
def _rows() -> list[dict[str, str]]:
    with Path(__file__).with_name("lodges.csv").open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table))


def _arc(row: dict[str, str], name: str) -> float:
    return arc(int(row[f"{name}_degrees"]), int(row[f"{name}_minutes"]))


def _first_star_of_shen() -> float:
    """Find its latitude from its longitude and right ascension in 1628 (新法算書 卷72, 47b and 48b)."""
    longitude, ascension = arc(17, 14, signs=5) - QUADRANT, arc(18, 19, signs=5) - QUADRANT
    obliquity = arc(23, 31, 30)
    return atan2(sin(longitude) * cos(obliquity) - tan(ascension) * cos(longitude), sin(obliquity))


@cache
def lodges_of_1744() -> dict[str, Star]:
    """Lay the widths end to end, from 角."""
    widths = (_arc(row, "width") for row in _rows())
    starts = accumulate(widths, initial=arc(signs=10) - DAHUO_IN_JIAO)
    return {
        row["lodge"]: Star(start % CIRCLE, QUADRANT - _arc(row, "pole"))
        for row, start in zip(_rows(), starts, strict=False)
    }


def bright_stars_of_1744() -> dict[str, Star]:
    return {
        name: Star(lodges_of_1744()[lodge].longitude + into, QUADRANT - from_pole)
        for name, (lodge, into, from_pole, _) in BRIGHT_STARS.items()
    }


@cache
def lodges_of_1684() -> dict[str, Star]:
    latitudes = {name: star.latitude for name, star in lodges_of_1744().items()}
    latitudes["參"] = _first_star_of_shen()
    return {
        row["lodge"]: Star(
            arc(int(row["degrees_1684"]), int(row["minutes_1684"]), signs=int(row["sign_1684"])),
            latitudes[row["lodge"]],
        )
        for row in _rows()
    }


EARLY = Catalogue(EARLY_YEAR, lodges_of_1684)
LATE = Catalogue(LATE_YEAR, lodges_of_1744, bright_stars_of_1744)
