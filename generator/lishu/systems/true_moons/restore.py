"""A lost system whose year and month have been restored. A neighbour lends it all the rest."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.system import System
from lishu.systems.common.count import Count
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.measures import Entry, nearest
from lishu.systems.true_moons.moon import MoonPart
from lishu.systems.true_moons.printed import Printed
from lishu.systems.true_moons.sun import SunPart
from lishu.systems.true_moons.tables import PrintedTable
from lishu.systems.true_moons.terms import MEAN_TERMS
from lishu.systems.true_moons.treatise import Treatise

# 元史 runs every system's 積年 to the first year of 授時曆.
LISTED_YEAR = 1281
BY_LI_RUI = (
    "These are 李銳's restorations, which we have at second hand from 柯棋瀚's 赫赫曆藏. "
    "With the surviving 積年 they give the solstices that 元史 compares."
)


@dataclass(frozen=True)
class Loan:
    """A lender's rule, read at the borrower's mean phase and turned into the borrower's parts."""

    lender: Treatise
    name: str

    def _lenders_time(self, count: Count, time: Exact) -> Exact:
        return self.lender.count.time_of(count.moment_of(time))

    def _own_parts(self, count: Count, parts: Exact) -> Fraction:
        return Fraction(parts * count.day, self.lender.count.day)

    def _own_entry(self, count: Count, entry: Entry) -> Entry:
        return entry._replace(parts=entry.parts and self._own_parts(count, entry.parts))


class LentSun(Loan):
    terms = MEAN_TERMS

    @property
    def summary(self) -> str:
        return self.lender.sun.summary

    @property
    def table(self) -> PrintedTable | None:
        return self.lender.sun.table and self.lender.sun.table.lent(self.name)

    def correction(self, count: Count, time: Exact) -> SunPart:
        lent = self.lender.sun.correction(self.lender.count, self._lenders_time(count, time))
        return SunPart(self._own_entry(count, lent.entered), nearest(self._own_parts(count, lent.parts)))


class LentMoon(Loan):
    @property
    def summary(self) -> str:
        return self.lender.moon.summary

    @property
    def table(self) -> PrintedTable:
        return self.lender.moon.table.lent(self.name)

    def correction(self, count: Count, cycle: Exact, time: Exact, sun: int) -> MoonPart:
        """The lender's cycle serves, since the borrower's own epoch fits only the cycle that is lost."""
        lender, sun = self.lender, nearest(Fraction(sun * self.lender.count.day, count.day))
        lent = lender.moon.correction(lender.count, lender.cycle, self._lenders_time(count, time), sun)
        return MoonPart(self._own_entry(count, lent.entered), nearest(self._own_parts(count, lent.parts)))


def caveat(lender: System) -> str:
    return f"Its treatise is lost. The year and the month are restored, and the rest is {lender.name}'s."


def restore(
    years: Printed,
    day: Printed,
    *,
    made: int,
    year: int,
    month: int,
    why: str,
    lender: System,
    why_lender: str,
    emendations: Sequence[Emendation] = (),
) -> Treatise:
    """Make a treatise of a surviving 積年 and day, a restored year and month, and a lender's rules."""
    lent = treatise_of(lender)
    periods = f"a year of {year} parts and a month of {month}"
    borrowed = f"those of {lender.name}"
    return replace(
        lent,
        base_year=LISTED_YEAR,
        made=made,
        epoch_day=0,
        constants=(years, day),
        restored={
            roles.YEAR: year,
            roles.MONTH: month,
            roles.CYCLE: Fraction(lent.cycle * day.number, lent.count.day),
        },
        sun=LentSun(lent, lender.name),
        moon=LentMoon(lent, lender.name),
        hours=replace(lent.hours, ke_parts=100),
        follows=f"The year and the month are restored. The rules, and their leaves, are {lender.name}'s.",
        emendations=(
            Emendation("歲實 and 朔實", "lost", periods, why, years.citation, reconstructed=True),
            Emendation(
                "The two corrections, 進朔 and daylight",
                "lost",
                borrowed,
                why_lender,
                years.citation,
                reconstructed=True,
            ),
            *emendations,
        ),
    )
