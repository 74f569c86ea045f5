"""Two ways to read the moon's correction from a table of the 28 days of its cycle."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.measures import Entry, nearest
from lishu.systems.true_moons.moon import MoonPart
from lishu.systems.true_moons.tables import PrintedTable


@dataclass(frozen=True)
class OverRelativeSpeed:
    """The table holds distance, which is divided by that day's gain of the moon on the sun.

    `day_parts` is the day of this cycle (曆法), and `sun_speed` the sun's daily motion in the table's unit.
    """

    table: PrintedTable
    day_parts: Exact
    sun_speed: Exact
    summary = "a distance from a daily table, divided by the moon's gain on the sun"

    @works(steps.MOON)
    def correction(self, count: Count, cycle: Exact, time: Exact, sun: int) -> MoonPart:
        day, parts = divmod(time % cycle, count.day)
        own_parts = Fraction(parts * self.day_parts, count.day)
        ahead = self.table["盈縮積分"][day] + own_parts * self.table["損益率"][day]
        # 盈減縮加: a moon that is ahead meets the sun early.
        early = ahead / (self.table["行分"][day] - self.sun_speed)
        return MoonPart(Entry("", day, own_parts), -nearest(early))


@dataclass(frozen=True)
class ByDays:
    """The table holds the correction itself, which runs in a straight line through each day.

    It starts afresh in each of its `sections`, the halves or quarters of the cycle, which end in a short day.
    A day on which a quarter ends within a section has one rate until then, and another (末率) after.
    `offset` parts are taken from the time first. With `after_sun` the sun's correction is added to it.
    A borrowed table that starts `half_on` starts half a cycle from where the borrower's count does.
    """

    table: PrintedTable
    sections: tuple[str, ...] = ("",)
    offset: Exact = 0
    after_sun: bool = False
    half_on: bool = False

    @property
    def summary(self) -> str:
        pieces = {1: "", 2: " in two halves", 4: " in four quarters"}[len(self.sections)]
        entered = ", entered after the sun's correction" if self.after_sun else ""
        return f"a daily table{pieces}, in a straight line{entered}"

    @works(steps.MOON)
    def correction(self, count: Count, cycle: Exact, time: Exact, sun: int) -> MoonPart:
        length = Fraction(cycle, len(self.sections))
        entered = (time - self.offset + (sun if self.after_sun else 0)) % cycle
        section, within = divmod(entered, length)
        days, parts = divmod(within, count.day)
        entry = Entry(self.sections[section], days, parts)
        if self.half_on:
            section, within = divmod((entered + Fraction(cycle, 2)) % cycle, length)
            days, parts = divmod(within, count.day)
        row = _rows(self.table, len(self.sections), count.day, cycle)[
            section * 28 // len(self.sections) + days
        ]
        return MoonPart(entry, nearest(row.at(parts)))


class _Row(NamedTuple):
    """A day of the table: its sums at the `start` and the `turn`, and its gain a part, before and after."""

    start: Exact
    early: Fraction
    turn: Exact
    at_turn: Exact
    late: Exact

    def at(self, parts: Exact) -> Exact:
        if parts <= self.turn:
            return self.start + nearest(self.early * parts)
        return self.at_turn + nearest(self.late * (parts - self.turn))


@lru_cache(maxsize=64)
def _rows(table: PrintedTable, sections: int, day: int, cycle: Exact) -> Sequence[_Row]:
    rows = []
    for at, (start, rate, late_rate) in enumerate(
        zip(table["朓朒積"], table["損益率"], table["末率"], strict=True)
    ):
        days = at % (28 // sections)
        if late_rate:
            # 初數, on a day in which a quarter of the cycle ends.
            turn = Fraction(cycle * (days + 1), 28) % day
            rows.append(_Row(start, rate / turn, turn, start + rate, late_rate / (day - turn)))
        else:
            whole = min(Fraction(day), Fraction(cycle, sections) - days * day)
            rows.append(_Row(start, Fraction(rate, whole), day, start + rate, 0))
    return rows
