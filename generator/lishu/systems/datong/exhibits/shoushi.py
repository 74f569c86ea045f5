"""授時 beside 大統, and beside what the Yuan itself recorded."""

from collections.abc import Callable
from typing import NamedTuple

from lishu.core import survey
from lishu.core.books import YUANSHI
from lishu.core.calendar import Month
from lishu.core.citation import Citation
from lishu.core.constants import Emendation
from lishu.core.drawing import Axis, Chart, Series
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.procedure import Step
from lishu.systems.datong.calendar import months
from lishu.systems.datong.declarations.shoushi import REVISION_YEAR
from lishu.systems.datong.doors import ENGINE
from lishu.systems.datong.eclipses.solar import solar_eclipse
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.roots import year_roots
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.variants import DATONG, SHOUSHI, SHOUSHI_REVISED
from lishu.systems.datong.yuanshi import WORDING

REVISED_FROM = REVISION_YEAR
ROOTS_OF_1599 = {
    "大統": year_roots(1599, DATONG),
    "授時, as in 元史": year_roots(1599, SHOUSHI),
    "授時, revised": year_roots(1599, SHOUSHI_REVISED),
}


class Statement(NamedTuple):
    """Something that 元史 says of a month, and how to work it under either set of 應."""

    year: int
    number: int
    what: str
    recorded: str
    source: Citation | str
    work: Callable[[Month, Variant], str]

    def computed(self, variant: Variant) -> str:
        month = next(each for each in months(self.year, variant) if each.number == self.number)
        return self.work(month, variant)


def _four_lengths(first: Month, variant: Variant) -> str:
    run = [month for month in months(first.year, variant) if month.lunation >= first.lunation][:4]
    return "".join("大" if month.days == 30 else "小" for month in run)


def _first_day(month: Month, variant: Variant) -> str:
    return day_ganzhi(month.first_jdn)


def _eclipse(month: Month, variant: Variant) -> str:
    eclipse = solar_eclipse(month.lunation, variant)
    return f"{time_of_day(eclipse.greatest)[:-3]}, {eclipse.magnitude_text}" if eclipse else "不食"


STATEMENTS = (
    Statement(1282, 8, "Four months", "大大大大", YUANSHI.at(164, "3b"), _four_lengths),
    Statement(1299, 8, "Eclipse foretold", "巳, 二分有奇", YUANSHI.at(172, "19b"), _eclipse),
    Statement(1300, 10, "First day", "癸酉", "元史 卷20, 11a", _first_day),
    Statement(1302, 6, "Eclipse foretold", "戌, 五十七秒", YUANSHI.at(172, "19b"), _eclipse),
    Statement(1307, 6, "First day", "癸巳", "元史 卷22, 5a", _first_day),
    Statement(1313, 6, "First day", "己未", "元史 卷24, 30b", _first_day),
    Statement(1326, 10, "First day", "辛未", "元史 卷30, 10a", _first_day),
    Statement(1335, 8, "First day", "辛亥", "元史 卷38, 18b", _first_day),
)


def statements() -> DataTable:
    rows = [
        (
            f"{each.year} {month_name(each.number, False)}",
            each.what,
            each.recorded,
            each.computed(SHOUSHI),
            each.computed(SHOUSHI_REVISED),
            each.source,
        )
        for each in STATEMENTS
    ]
    headings = ("Month", "What", "元史", "First 應", "Revised 應", "Source")
    return DataTable(headings, rows, "What the Yuan recorded, and what each set of starting values gives")


def headings() -> DataTable:
    """List each heading of 元史 with the steps of 明史 that cover the same ground."""
    covered: dict[Step, list[str]] = {}
    for step, own in WORDING.steps.items():
        if own.citation.book is YUANSHI:
            covered.setdefault(own, []).append(step.name)
    rows = [
        (own.name, f"{own.citation.juan}, {own.citation.leaf}", "、".join(names))
        for own, names in covered.items()
    ]
    return DataTable(("元史", "卷, leaf", "明史"), rows, "The same steps in the two histories", "headings")


def emendations() -> list[Emendation]:
    return [each for each in survey.emendations(ENGINE) if each.citation.book is YUANSHI]


def secular_change() -> Chart:
    # Each century's first and last year, so that the steps show.
    years = sorted(
        SHOUSHI.epoch_year + 100 * century + edge for century in range(-6, 7) for edge in (-1, 0, 1)
    )
    gaps = [
        year_roots(year, DATONG).solstice.moment - year_roots(year, SHOUSHI).solstice.moment for year in years
    ]
    return Chart(
        "What dropping 消長 does to the winter solstice. 授時 applies a century's change to all the years "
        "since its epoch at once, so the gap opens in steps.",
        Axis("year"),
        Axis("大統 later than 授時, 刻"),
        [
            Series(
                "天正冬至", [(year, float(100 * gap)) for year, gap in zip(years, gaps, strict=True)], "red"
            )
        ],
    )
