"""What people of the period computed, to set beside the engine's results on the method pages."""

from collections.abc import Callable
from typing import NamedTuple

from lishu.core.calendar import Month
from lishu.core.exact import Fraction
from lishu.core.sky import Eclipse
from lishu.systems.datong.calendar import months
from lishu.systems.datong.eclipses.common import magnitude_words
from lishu.systems.datong.eclipses.lunar import lunar_eclipse
from lishu.systems.datong.eclipses.rules import BUREAU_RULES, Rules
from lishu.systems.datong.eclipses.solar import solar_eclipse
from lishu.systems.datong.months.hours import time_of_day


def near_midnight() -> list[Month]:
    """Return the Ming months whose true new moon is within a minute of midnight."""
    minutes = ((month, month.conjunction % 1 * 1440) for year in range(1368, 1645) for month in months(year))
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
    source: str

    def computed(self, rules: Rules = BUREAU_RULES) -> str:
        month = next(
            each for each in months(self.year) if (each.number, each.leap) == (self.number, self.leap)
        )
        eclipse = (solar_eclipse if self.solar else lunar_eclipse)(month.lunation, rules)
        return self.figure.read(eclipse) if eclipse else "不食"


PREDICTIONS = (
    Prediction(1450, 1, False, False, FIRST, "辰初初刻", "明史 卷31, 5a"),
    Prediction(1514, 8, False, True, MAGNITUDE, "八分六十七秒", "明史 卷31, 7a"),
    Prediction(1528, 10, True, True, OCCURS, "不食", "明史 卷31, 8a"),
    Prediction(1540, 3, False, True, OCCURS, "食", "明史 卷31, 8a"),
    Prediction(1584, 11, False, True, MAGNITUDE, "九十二秒", "明史 卷31, 8a"),
    Prediction(1610, 11, False, True, FIRST, "未正一刻", "新法算書 卷1, 8b"),
    Prediction(1629, 5, False, True, MAGNITUDE, "三分二十四秒", "新法算書 卷1, 3a"),
    Prediction(1629, 5, False, True, FIRST, "巳正三刻", "新法算書 卷1, 3a"),
    Prediction(1629, 5, False, True, GREATEST, "午初三刻", "新法算書 卷1, 3a"),
    Prediction(1629, 5, False, True, LAST, "午正三刻", "新法算書 卷1, 3a"),
    Prediction(1629, 5, False, True, LODGE, "黃道參宿九度十分", "新法算書 卷1, 3a"),
    Prediction(1632, 9, False, False, FIRST, "卯初一刻", "新法算書 卷2, 24b"),
    Prediction(1636, 1, False, False, MAGNITUDE, "三分十五秒", "新法算書 卷5, 2a"),
    Prediction(1636, 1, False, False, AT_HORIZON, "一分五十四秒", "新法算書 卷5, 2a"),
    Prediction(1637, 1, False, True, MAGNITUDE, "一分六十三秒", "明史 卷31, 40a"),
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
