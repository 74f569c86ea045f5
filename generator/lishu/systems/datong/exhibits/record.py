"""What people of the period computed, to set beside the engine's results on the method pages."""

from collections.abc import Callable
from typing import NamedTuple

from lishu.core.books import MINGSHI, WENXIAN_TONGKAO, XINFA_SUANSHU
from lishu.core.calendar import Month
from lishu.core.citation import Citation
from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.core.sky import Eclipse
from lishu.core.units import show_moment
from lishu.systems.datong.calendar import months
from lishu.systems.datong.eclipses.common import magnitude_words
from lishu.systems.datong.eclipses.lunar import lunar_eclipse
from lishu.systems.datong.eclipses.solar import solar_eclipse
from lishu.systems.datong.exhibits.readings import MINGSHI_READING
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.variants import DATONG

_MING = range(1368, 1645)


def near_midnight() -> list[Month]:
    """Return the Ming months whose true new moon is within a minute of midnight."""
    minutes = ((month, month.conjunction % 1 * 1440) for year in _MING for month in months(year))
    return [month for month, minute in minutes if not 1 <= minute <= 1439]


class Figure(NamedTuple):
    """Something that a prediction states, and how to read it from a computed eclipse."""

    name: str
    read: Callable[[Eclipse], str]


def _at_horizon(eclipse: Eclipse) -> str:
    return magnitude_words(Fraction(eclipse.horizon.magnitude) * 10) if eclipse.horizon else "不帶食"


OCCURS = Figure("有食", lambda _: "食")
MAGNITUDE = Figure("食分", lambda eclipse: eclipse.magnitude_text)
FIRST = Figure("初虧", lambda eclipse: time_of_day(eclipse.first))
GREATEST = Figure("食甚", lambda eclipse: time_of_day(eclipse.greatest))
LAST = Figure("復圓", lambda eclipse: time_of_day(eclipse.last))
LODGE = Figure("宿次", lambda eclipse: eclipse.lodge)
AT_HORIZON = Figure("帶食", _at_horizon)


class Prediction(NamedTuple):
    """One figure of an eclipse that the Bureau of Astronomy predicted by 大統."""

    year: int
    number: int
    leap: bool
    solar: bool
    figure: Figure
    recorded: str
    source: Citation

    def computed(self, variant: Variant = DATONG) -> str:
        month = next(
            each for each in months(self.year) if (each.number, each.leap) == (self.number, self.leap)
        )
        eclipse = (solar_eclipse if self.solar else lunar_eclipse)(month.lunation, variant)
        return self.figure.read(eclipse) if eclipse else "不食"


PREDICTIONS = (
    Prediction(1450, 1, False, False, FIRST, "辰初初刻", MINGSHI.at(31, "5a")),
    Prediction(1514, 8, False, True, MAGNITUDE, "八分六十七秒", MINGSHI.at(31, "7a")),
    Prediction(1528, 10, True, True, OCCURS, "不食", MINGSHI.at(31, "8a")),
    Prediction(1540, 3, False, True, OCCURS, "食", MINGSHI.at(31, "8a")),
    Prediction(1584, 11, False, True, MAGNITUDE, "九十二秒", MINGSHI.at(31, "8a")),
    Prediction(1610, 11, False, True, FIRST, "未正一刻", XINFA_SUANSHU.at(1, "8b")),
    Prediction(1629, 5, False, True, MAGNITUDE, "三分二十四秒", XINFA_SUANSHU.at(1, "3a")),
    Prediction(1629, 5, False, True, FIRST, "巳正三刻", XINFA_SUANSHU.at(1, "3a")),
    Prediction(1629, 5, False, True, GREATEST, "午初三刻", XINFA_SUANSHU.at(1, "3a")),
    Prediction(1629, 5, False, True, LAST, "午正三刻", XINFA_SUANSHU.at(1, "3b")),
    Prediction(1629, 5, False, True, LODGE, "黃道參宿九度十分", XINFA_SUANSHU.at(1, "3b")),
    Prediction(1632, 9, False, False, FIRST, "卯初一刻", XINFA_SUANSHU.at(2, "27b")),
    Prediction(1636, 1, False, False, MAGNITUDE, "三分十五秒", XINFA_SUANSHU.at(5, "2a")),
    Prediction(1636, 1, False, False, AT_HORIZON, "一分五十四秒", XINFA_SUANSHU.at(5, "2a")),
    Prediction(1637, 1, False, True, MAGNITUDE, "一分六十三秒", MINGSHI.at(31, "40a")),
)


# What 大統 was said to give when the Qing set it against the new method.
LATER_PREDICTIONS = (
    Prediction(1645, 12, False, True, MAGNITUDE, "三分強", WENXIAN_TONGKAO.at(263, "1b")),
    Prediction(1676, 5, False, True, MAGNITUDE, "五分六十秒", WENXIAN_TONGKAO.at(263, "3b")),
)


class Trial(NamedTuple):
    """A body of period results that is too long to carry here. The tests recount each against its source."""

    what: str
    system: str
    source: str
    criterion: str
    cases: int
    met: int


TRIALS = {
    "almanacs": Trial(
        "Times of new moons and terms", "大統", "almanacs of 1531, 1532 and 1671", "the printed 刻", 48, 48
    ),
    "terms": Trial(
        "Terms of 1596–1636", "both", "明史, 古今律歷考, 新法算書", "the printed day or 刻", 19, 19
    ),
    "datong solstices": Trial("Solstices", "大統", "聖壽萬年曆 卷4", "within one 刻", 80, 80),
    "shoushi solstices": Trial("Solstices", "授時", "元史 卷52, 聖壽萬年曆 卷4", "within one 刻", 128, 119),
    "yuan solar": Trial("Moments of solar eclipses", "授時", "元史 卷53", "the printed 刻", 35, 34),
    "yuan lunar": Trial("Moments of lunar eclipses", "授時", "元史 卷53", "the printed 刻 or 點", 45, 37),
    "chunqiu nodes": Trial("交分 of the 春秋 eclipses", "授時", "元史 卷53", "within 0.0002 day", 29, 15),
    "chunqiu magnitudes": Trial("Their magnitudes", "授時", "元史 卷53", "within two 秒", 3, 0),
    "zhu moments": Trial("Moments of 朱載堉's eclipses", "授時", "聖壽萬年曆 卷5", "the printed 刻", 70, 66),
    "zhu magnitudes": Trial("Their magnitudes", "授時", "聖壽萬年曆 卷5", "within two 秒", 20, 20),
    "zhu places": Trial(
        "Their places on the equator", "授時", "聖壽萬年曆 卷5", "within a fifth of a 度", 20, 20
    ),
}

# How many of a trial would be met on the other reading of 定限行度: with the sun's motion, or without it.
OTHER_DIVISOR = {"yuan solar": 33, "yuan lunar": 29, "zhu moments": 45}


LATE_MONTHS = months(1671)[0], months(1677)[6]
ECLIPSE_OF_1636 = lunar_eclipse(months(1636)[0].lunation, DATONG)


def close_calls() -> DataTable:
    rows = [
        (str(month.year), month.number, show_moment(month.conjunction), decimal(month.conjunction % 1, 6))
        for month in near_midnight()
    ]
    return DataTable(("Year", "Month", "True new moon", "小餘"), rows)


def predictions() -> DataTable:
    rows = []
    for each in (*PREDICTIONS, *LATER_PREDICTIONS):
        ours, plain = each.computed(), each.computed(MINGSHI_READING)
        body, other = "Sun" if each.solar else "Moon", plain if plain != ours else ""
        rows.append((str(each.year), body, each.figure.name, each.recorded, ours, other, each.source))
    return DataTable(("Year", "Body", "Figure", "Recorded", "Computed", "Without 時差", "Source"), rows)


def trials() -> DataTable:
    rows = [(*each[:4], f"{each.met} of {each.cases}") for each in TRIALS.values()]
    return DataTable(("What", "By", "Source", "Test", "Met"), rows)
