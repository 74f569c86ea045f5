"""The Bureau's recorded predictions, held against ours. Nothing here enters a computation.

`record.csv` has the figures for 1725–1785 from 皇朝文獻通考 卷263 (the sun) and 卷264 (the moon).
They are as printed, slips included, in the Kanseki Repository's transcription, and are model-checked.
"""

import csv
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lishu.core.books import WENXIAN_TONGKAO
from lishu.core.calendar import Month
from lishu.core.citation import Citation
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.core.procedure import quantities
from lishu.core.sky import Eclipse
from lishu.core.western import iso_date
from lishu.systems.shixian.angles import MINUTE, arc
from lishu.systems.shixian.clock import MINUTES_IN_DAY
from lishu.systems.shixian.eclipses import predicted
from lishu.systems.shixian.eclipses.announcement import Announcement
from lishu.systems.shixian.months.count import months
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.lodges import InLodge

# What counts as agreement, in minutes of time and in diameters.
TIME_TOLERANCE = 2
MAGNITUDE_TOLERANCE = 0.01

# The two predictions of 1735 fall between the rules of 1684 and those of 1723.
EARLY_YEARS, LATE_YEARS = range(1725, 1734), range(1737, 1786)


class Comparison(NamedTuple):
    """Our figures less the record's: times in minutes by phase, magnitudes in diameters, the lodge in 分.

    `times` are by our announced minutes, and `unrounded` by the moments that we work. The magnitude is
    None where the record has none for the middle of the eclipse, and the lodge where it names another.
    """

    month: Month
    eclipse: Eclipse
    citation: Citation
    times: dict[str, int]
    unrounded: dict[str, float]
    magnitude: float | None
    horizon_magnitude: float | None
    lodge: float | None

    @property
    def agrees(self) -> bool:
        return (
            max(map(abs, self.times.values())) <= TIME_TOLERANCE
            and max(abs(self.magnitude or 0), abs(self.horizon_magnitude or 0)) <= MAGNITUDE_TOLERANCE
        )


def ordinary_month(rules: Rules, year: int, number: int) -> Month:
    return next(month for month in months(rules, year) if month.number == number and not month.leap)


def _minutes_after(moment: float, printed: str) -> float:
    hours, minutes = map(int, printed.split(":"))
    half_day = MINUTES_IN_DAY / 2
    return (moment % 1 * MINUTES_IN_DAY - 60 * hours - minutes + half_day) % MINUTES_IN_DAY - half_day


def _diameters(fen: str, miao: str) -> float:
    return (60 * int(fen) + int(miao)) / 600


def _compare(rules: Rules, row: dict[str, str]) -> Comparison:
    month = ordinary_month(rules, int(row["year"]), int(row["month"]))
    eclipse = next(each for each in predicted(rules, month) if each.kind == row["kind"])
    told = next(result for result in eclipse.results if isinstance(result, Announcement))
    recorded = {phase: row[phase] for phase in told.worked if row[phase]}
    on_horizon = None
    if eclipse.horizon and row["horizon"]:
        on_horizon = eclipse.horizon.magnitude - _diameters(row["horizon_fen"], row["horizon_miao"])
    place = next(
        value for result in eclipse.results for _, value in quantities(result) if isinstance(value, InLodge)
    )
    into_lodge = (place.arc - arc(int(row["degrees"]), int(row["minutes"]))) / MINUTE
    return Comparison(
        month,
        eclipse,
        WENXIAN_TONGKAO.at(263 if eclipse.kind == "solar" else 264, row["leaf"]),
        {phase: round(_minutes_after(getattr(told, phase), time)) for phase, time in recorded.items()},
        {phase: _minutes_after(told.worked[phase], time) for phase, time in recorded.items()},
        eclipse.magnitude - _diameters(row["fen"], row["miao"]) if row["fen"] else None,
        on_horizon,
        into_lodge if place.lodge == row["lodge"] else None,
    )


@cache
def comparisons(rules: Rules, years: range) -> tuple[Comparison, ...]:
    """Work each recorded eclipse of these years for the capital, in order of time."""
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8", newline="") as table:
        return tuple(_compare(rules, row) for row in csv.DictReader(table) if int(row["year"]) in years)


def _difference(value: float | None, places: int) -> str:
    return "–" if value is None else decimal(round(value, places) + 0.0, places, signed=True)


def differences(found: Iterable[Comparison]) -> DataTable:
    phases = "first", "total_from", "greatest", "total_to", "last", "horizon"
    rows = [
        (
            iso_date(int(each.eclipse.greatest)),
            "日" if each.eclipse.kind == "solar" else "月",
            decimal(each.eclipse.magnitude, 3),
            _difference(each.magnitude, 3),
            *(_difference(each.times.get(phase), 0) for phase in phases),
            _difference(each.lodge, 0),
            f"{each.citation.juan}-{each.citation.leaf}",
        )
        for each in found
    ]
    return DataTable(
        (
            "Date",
            "Body",
            "Magnitude",
            "Difference",
            "初虧",
            "食既",
            "食甚",
            "生光",
            "復圓",
            "帶食",
            "宿",
            "Leaf",
        ),
        rows,
        "Ours less the record's: magnitudes in diameters, times in minutes, the place in the lodge in "
        "minutes of arc.",
        csv="eclipses-recorded",
    )
