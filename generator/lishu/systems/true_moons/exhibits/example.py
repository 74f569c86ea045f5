"""The year that the family's pages work from beginning to end: 大衍曆's 741, which has a leap month."""

from lishu.core.calendar import PHASE_NAMES, Month
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.core.numerals import month_name
from lishu.core.units import show_day
from lishu.core.working import Table
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.daylight import light_of
from lishu.systems.true_moons.declarations.dayan import SYSTEM, TREATISE
from lishu.systems.true_moons.months import mean, seasons
from lishu.systems.true_moons.months.phases import later_phase, new_moon
from lishu.systems.true_moons.working import Working

__all__ = ["SYSTEM", "TREATISE", "steps"]

YEAR = 741
COUNT = TREATISE.count
WORKING = Working(TREATISE, SYSTEM)
MONTHS = SYSTEM.calendar.months(YEAR)
TERMS = COUNT.terms_of(YEAR)

SOLSTICE = mean.winter_solstice(TREATISE, YEAR)
OPENING = mean.opening_moon(TREATISE, YEAR)
# The first month of the year that 進朔 puts off.
LATE = next(month for month in MONTHS if month.first_jdn > month.conjunction)
NEW_MOON = new_moon(TREATISE, LATE.lunation)
LIGHT = light_of(TREATISE.night, COUNT, LATE.first_jdn)
LEAP = next(month for month in MONTHS if month.leap)


def printed(name: str) -> str:
    """Spell one of 大衍曆's constants."""
    return next(each.text for each in TREATISE.constants if each.name == name)


def name_of(month: Month) -> str:
    return month_name(month.number, month.leap)


def cell(of: str, heading: str) -> str:
    """Spell a figure from the row at which the example enters the table of the "sun" or the "moon"."""
    sun, moon = NEW_MOON.phase.sun, NEW_MOON.phase.moon
    assert sun and moon and TREATISE.sun.table
    if of == "sun":
        table = TREATISE.sun.table
        return decimal(table[heading][table.labels.index(sun.entered.name)], 0, signed=True)
    return decimal(TREATISE.moon.table[heading][moon.entered.days], 0, signed=True)


def later_phases() -> Table:
    cases = {PHASE_NAMES[quarter]: later_phase(TREATISE, LATE.lunation, quarter) for quarter in (1, 2, 3)}
    return WORKING.table("", cases)


def mo_days() -> DataTable:
    found = ((term, seasons.mo_day(TREATISE, term)) for term in TERMS)
    rows = [
        (TREATISE.term_names[term % 24], mean.mean_term(TREATISE, term), mo.days, show_day(mo.jdn))
        for term, mo in found
        if mo
    ]
    return DataTable(("Term", "大餘 · 小餘", "Days on", "沒 day"), rows, f"The 沒 days of {YEAR}.")


def mie_days() -> DataTable:
    found = ((month, seasons.mie_day(TREATISE, month.lunation)) for month in MONTHS)
    rows = [
        (name_of(month), mean.mean_phase(TREATISE, month.lunation), mie.days, show_day(mie.jdn))
        for month, mie in found
        if mie
    ]
    return DataTable(("Mean new moon", "大餘 · 小餘", "Days on", "滅 day"), rows, f"The 滅 days of {YEAR}.")


def winter_turns() -> DataTable:
    """List what takes its turn from the solstice to 立春."""
    kinds = {"候": seasons.pentads, "卦": seasons.hexagrams, "五行": seasons.reigns}
    turns = sorted(
        (time, kind, name)
        for term in TERMS[:3]
        for kind, of in kinds.items()
        for name, time in of(TREATISE, term)
    )
    rows = [(show_day(COUNT.day_of(time)), kind, name) for time, kind, name in turns]
    return DataTable(
        ("Day", "Kind", "What takes its turn"), rows, f"From the solstice that opens {YEAR} to 立春."
    )
