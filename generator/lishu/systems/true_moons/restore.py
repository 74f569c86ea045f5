"""A lost system whose year and month have been restored. A neighbour lends it all the rest."""

from dataclasses import replace

from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
from lishu.core.system import System
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed
from lishu.systems.true_moons.sun.by_formula import ByParabolas
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.treatise import Treatise

# 元史 runs every system's 積年 to the first year of 授時曆.
LISTED_YEAR = 1281
BY_LI_RUI = (
    "These are 李銳's restorations, which we have at second hand from 柯棋瀚's 赫赫曆藏. "
    "With the surviving 積年 they give the solstices that 元史 compares."
)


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
) -> Treatise:
    """Make a treatise of a surviving 積年 and day, a restored year and month, and a lender's rules."""
    lent = treatise_of(lender)
    periods = f"a year of {year} parts and a month of {month}"
    borrowed = f"those of {lender.name}"
    assert isinstance(lent.sun, ByDailyRates | ByParabolas) and isinstance(lent.moon, ByDays)
    scale = Fraction(day.number, lent.count.day)
    own = replace(
        lent,
        base_year=LISTED_YEAR,
        made=made,
        epoch_day=0,
        # The lodges are counted from the lender's own epoch.
        lodges=None,
        constants=(years, day),
        restored={
            roles.YEAR: year,
            roles.MONTH: month,
            roles.CYCLE: lent.cycle * scale,
        },
        sun=lent.sun.lent(lender.name, scale),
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
        ),
    )
    # Its own epoch fits only the cycle that is lost, so the moon's is counted from the lender's.
    offset = own.count.midnight_of(lent.count.epoch_jdn) + lent.moon.offset * scale
    return replace(
        own, moon=replace(lent.moon, table=lent.moon.table.lent(lender.name, scale), offset=offset)
    )
