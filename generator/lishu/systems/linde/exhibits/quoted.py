"""Places of the planets that old authors computed by 麟德, to hold ours against."""

from dataclasses import dataclass
from functools import cached_property

from lishu.core.books import SONGSHI, XIN_TANGSHU
from lishu.core.citation import Citation
from lishu.core.exact import Exact, decimal
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.systems.linde import calendar
from lishu.systems.linde.interpolation import size
from lishu.systems.linde.planets.runs import arcs
from lishu.systems.linde.sun.lodges import IN_LODGE, arc_of, short_way


@dataclass(frozen=True)
class Quoted:
    """A planet's lodge and degree on a day, which is named by its year, month and 干支."""

    body: str
    year: int
    month: int
    day: str
    lodge: str
    degrees: int
    citation: Citation

    @cached_property
    def arc(self) -> Exact:
        """Our place. The month is another system's, so the day may lie just outside ours."""
        first = next(each.first_jdn for each in calendar.months(self.year) if each.number == self.month)
        jdn = next(jdn for jdn in range(first - 15, first + 45) if day_ganzhi(jdn) == self.day)
        return next(arcs(self.body, jdn, jdn))

    @property
    def miss(self) -> Exact:
        """The 度 by which our place lies east of the quoted one."""
        return short_way(self.arc - arc_of(self.lodge, self.degrees))


# Every place in the two chapters that is given with its day.
QUOTED = (
    Quoted("jupiter", 724, 1, "庚午", "軫", 15, XIN_TANGSHU.at(27, "52a")),
    Quoted("jupiter", 93, 7, "壬午", "星", 5, SONGSHI.at(70, "32a")),
    Quoted("jupiter", 116, 7, "甲寅", "井", 29, SONGSHI.at(70, "32a")),
    Quoted("jupiter", 436, 8, "丁亥", "井", 28, SONGSHI.at(70, "32a")),
    Quoted("jupiter", 459, 5, "戊辰", "參", 4, SONGSHI.at(70, "32b")),
    Quoted("jupiter", 505, 6, "己未", "昴", 2, SONGSHI.at(70, "32a")),
    Quoted("mars", 139, 7, "壬午", "箕", 7, SONGSHI.at(70, "32b")),
    Quoted("mars", 251, 10, "癸未", "角", 6, SONGSHI.at(70, "32b")),
    Quoted("mars", 351, 5, "乙未", "星", 7, SONGSHI.at(70, "32b")),
    Quoted("mars", 417, 5, "癸巳", "翼", 6, SONGSHI.at(70, "33a")),
    Quoted("mars", 563, 8, "甲午", "張", 2, SONGSHI.at(70, "33a")),
    Quoted("saturn", 124, 9, "壬寅", "翼", 19, SONGSHI.at(70, "33a")),
    Quoted("saturn", 354, 1, "癸酉", "參", 6, SONGSHI.at(70, "33a")),
    Quoted("saturn", 415, 3, "己卯", "井", 28, SONGSHI.at(70, "33b")),
    Quoted("saturn", 491, 7, "庚戌", "危", 2, SONGSHI.at(70, "33b")),
    Quoted("saturn", 559, 6, "庚子", "參", 7, SONGSHI.at(70, "33b")),
    Quoted("venus", 110, 6, "癸酉", "參", 5, SONGSHI.at(70, "33b")),
    Quoted("venus", 341, 4, "己丑", "柳", 3, SONGSHI.at(70, "34a")),
    Quoted("venus", 355, 9, "己未", "尾", 4, SONGSHI.at(70, "34a")),
    Quoted("mercury", 118, 5, "庚午", "井", 27, SONGSHI.at(70, "34b")),
    Quoted("mercury", 143, 5, "丁亥", "井", 22, SONGSHI.at(70, "34b")),
    Quoted("mercury", 399, 5, "辛未", "星", 5, SONGSHI.at(70, "34b")),
    Quoted("mercury", 491, 6, "丙子", "張", 2, SONGSHI.at(70, "34b")),
)


def places() -> DataTable:
    rows = [
        (
            each.body.title(),
            f"{each.year} {month_name(each.month)}{each.day}",
            f"{each.lodge}{each.degrees}",
            IN_LODGE.show(each.arc),
            decimal(float(each.miss), 1, signed=True),
            str(each.citation),
        )
        for each in QUOTED
    ]
    headings = ("Planet", "Day", "Quoted", "Ours", "Difference, 度", "Source")
    return DataTable(
        headings, rows, "Places computed by 麟德, as quoted and as we find them", "quoted-places"
    )


def met_within(degrees: int) -> int:
    return sum(size(each.miss) < degrees for each in QUOTED)
