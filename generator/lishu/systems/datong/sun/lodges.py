"""The 28 lodges on the equator and on the ecliptic, and the twelve stations (次) among them."""

from collections.abc import Mapping
from typing import NamedTuple

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.exact import exact, hundredths
from lishu.core.units import Unit
from lishu.systems.common.lodges import Position, Ring
from lishu.systems.datong.units import cut

EQUATOR_SOURCE = YUANSHI.at(54, "9b")
ECLIPTIC_SOURCE = YUANSHI.at(54, "18a")
STATION_SOURCES = (MINGSHI.at(35, "14b"), MINGSHI.at(35, "29b"))


def spell(position: Position) -> str:
    """Spell a place as its lodge and degrees, cut at the 秒: 斗12.3456."""
    return f"{position.lodge}{float(cut(position.degrees, 4)):.4f}"


def _spell_short(position: Position) -> str:
    lodge, degrees = position
    return lodge + hundredths(degrees.numerator * 100 // degrees.denominator)


POSITION = Unit("宿度", spell, label=True)
SHORT_POSITION = Unit("宿度", _spell_short, label=True)


def _ring(widths: Mapping[str, str]) -> Ring:
    """積度鈐: the lodges round one circle, counted eastward from the start of 箕."""
    return Ring({lodge: exact(width) for lodge, width in widths.items()})


EQUATOR = _ring({
    "箕": "10.40", "斗": "25.20", "牛": "7.20", "女": "11.35", "虛": "8.9575", "危": "15.40", "室": "17.10",
    "壁": "8.60", "奎": "16.60", "婁": "11.80", "胃": "15.60", "昴": "11.30", "畢": "17.40", "觜": "0.05",
    "參": "11.10", "井": "33.30", "鬼": "2.20", "柳": "13.30", "星": "6.30", "張": "17.25", "翼": "18.75",
    "軫": "17.30", "角": "12.10", "亢": "9.20", "氐": "16.30", "房": "5.60", "心": "6.50", "尾": "19.10",
})  # fmt: skip

# Worked for the solstice of 1281, and never worked again.
ECLIPTIC = _ring({
    "箕": "9.59", "斗": "23.47", "牛": "6.90", "女": "11.12", "虛": "9.0075", "危": "15.95", "室": "18.32",
    "壁": "9.34", "奎": "17.87", "婁": "12.36", "胃": "15.81", "昴": "11.08", "畢": "16.50", "觜": "0.05",
    "參": "10.28", "井": "31.03", "鬼": "2.11", "柳": "13.00", "星": "6.31", "張": "17.79", "翼": "20.09",
    "軫": "18.75", "角": "12.87", "亢": "9.56", "氐": "16.40", "房": "5.48", "心": "6.27", "尾": "17.95",
})  # fmt: skip


class Station(NamedTuple):
    """A 次, or 宮, with its branch (辰) and the place where it begins on each circle."""

    name: str
    branch: str
    on_ecliptic: Position
    on_equator: Position


STATIONS = tuple(
    Station(name, branch, Position(lodge, exact(ecliptic)), Position(lodge, exact(equator)))
    for name, branch, lodge, ecliptic, equator in (
        ("星紀", "丑", "斗", "3.7685", "4.0928"),
        ("玄枵", "子", "女", "2.0638", "2.1309"),
        ("娵訾", "亥", "危", "12.6491", "12.2615"),
        ("降婁", "戌", "奎", "1.7362", "1.5996"),
        ("大梁", "酉", "胃", "3.7456", "3.6378"),
        ("實沈", "申", "畢", "6.8805", "7.1759"),
        ("鶉首", "未", "井", "8.3494", "9.0640"),
        ("鶉火", "午", "柳", "3.8680", "4.0021"),
        ("鶉尾", "巳", "張", "15.2606", "14.8403"),
        ("壽星", "辰", "軫", "10.0797", "9.2784"),
        ("大火", "卯", "氐", "1.1452", "1.1165"),
        ("析木", "寅", "尾", "3.0115", "3.1546"),
    )
)

# 元史 卷54, 21a begins 降婁 one 秒 later, and so does 邢雲路 (古今律歷考 卷36, 22b).
YUAN_STATIONS = tuple(
    each._replace(on_ecliptic=Position("奎", exact("1.7363"))) if each.name == "降婁" else each
    for each in STATIONS
)
