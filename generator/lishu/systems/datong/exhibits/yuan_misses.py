"""The moments of eclipses in 元史 卷53 that 授時's rules do not give, each with its likely cause."""

from typing import NamedTuple

from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import BRANCHES
from lishu.systems.datong.calendar import months
from lishu.systems.datong.daylight.day_times import times_of_phase
from lishu.systems.datong.eclipses.lunar import lunar_eclipse, part_of_night
from lishu.systems.datong.eclipses.solar import solar_eclipse
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.syzygies import true_phase
from lishu.systems.datong.variants import SHOUSHI


class Miss(NamedTuple):
    year: int
    number: int
    solar: bool
    moment: str
    printed: str
    cause: str

    def computed(self) -> str:
        """Spell the rule's moment as the book spells its own: by watch, by half, or by whole double hour."""
        month = next(each for each in months(self.year, SHOUSHI) if each.number == self.number)
        eclipse = (solar_eclipse if self.solar else lunar_eclipse)(month.lunation, SHOUSHI)
        assert eclipse is not None
        if self.moment == "食既" and eclipse.totality is None:
            return f"not total: {eclipse.magnitude_text}"
        moments = {"初虧": eclipse.first, "食甚": eclipse.greatest, "復圓": eclipse.last}
        moment = Fraction(moments[self.moment])
        if "更" in self.printed:
            return part_of_night(moment, times_of_phase(true_phase(month.lunation, 2, SHOUSHI), SHOUSHI))
        if self.printed[1:-2] in ("初", "正"):
            return time_of_day(moment)
        hours, rest = divmod((24 * moment + 1) % 24, 2)
        return f"{BRANCHES[int(hours)]} {decimal(rest * 100 / 24, 2)} 刻"


_BOUNDARY = "Within a tenth of a 刻 of the printed one"
YUAN_MISSES = (
    Miss(
        434,
        7,
        False,
        "初虧",
        "四更三點",
        "三 copied for 一. As printed, totality would follow within a point or two",
    ),
    Miss(436, 12, False, "食既", "一更三點", "The printed point is that of greatest eclipse"),
    Miss(
        595, 11, False, "初虧", "一更三點", "三 copied for 五. The book's verdict, one point out, fits both"
    ),
    Miss(1059, 1, True, "復圓", "未初二刻", "Not known"),
    Miss(1073, 3, False, "初虧", "戌七刻", _BOUNDARY),
    Miss(1105, 12, False, "復圓", "酉七刻", _BOUNDARY),
    Miss(1279, 2, False, "復圓", "丑七刻", _BOUNDARY),
    Miss(1279, 8, False, "食甚", "寅初刻", _BOUNDARY),
    Miss(1280, 8, False, "復圓", "戌一刻", "It would come out if 時差 had been added instead of taken away"),
)


def misses() -> DataTable:
    rows = [
        (
            str(each.year),
            "Sun" if each.solar else "Moon",
            each.moment,
            each.printed,
            each.computed(),
            each.cause,
        )
        for each in YUAN_MISSES
    ]
    return DataTable(("Year", "Body", "Moment", "The book", "The rule", "Likely cause"), rows)
