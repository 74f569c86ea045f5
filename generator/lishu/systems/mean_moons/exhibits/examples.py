"""Worked examples of the family's steps, each under its own system's headings."""

from lishu.core.exact import Fraction
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.procedure import Result, Step
from lishu.core.system import System
from lishu.core.units import clock
from lishu.core.working import Table
from lishu.systems.common.seasons import HEXAGRAM_NAMES, RANKS
from lishu.systems.mean_moons import seasons, steps
from lishu.systems.mean_moons.calendar import Calendar
from lishu.systems.mean_moons.declare import treatise_of
from lishu.systems.mean_moons.hours import hour_name
from lishu.systems.mean_moons.variants import Hours
from lishu.systems.mean_moons.working import Working

STEPS = steps


def root(system_id: str, years: list[int], part: str) -> Table:
    """Work one of the steps that come once a year: `part` is a field of `Roots`."""
    working = Working(treatise_of(system_id))
    results: dict[str, Result] = {str(year): getattr(working.roots(year), part) for year in years}
    return working.table("", results.items())


def new_moons(system_id: str, year: int, months: int) -> Table:
    table = Working(treatise_of(system_id)).moons_table(year)
    return table._replace(cases=table.cases[:months])


def terms(system_id: str, year: int, count: int) -> Table:
    table = Working(treatise_of(system_id)).terms_table(year)
    return table._replace(cases=table.cases[:count])


def phases(system_id: str, year: int, month: int) -> Table:
    treatise = treatise_of(system_id)
    return Working(treatise).phases_table(Calendar(treatise).months(year)[month - 1])


def notes(system_id: str, year: int, step: Step) -> Table:
    return Working(treatise_of(system_id)).seasons_tables(year)[step]


def leap_name(system: System, year: int) -> str:
    return next(month_name(each.number, leap=True) for each in system.calendar.months(year) if each.leap)


def cycle_heads(system_id: str) -> DataTable:
    """List the first days of the least cycles within the next greater."""
    treatise = treatise_of(system_id)
    greater, least = (cycle.years.value for cycle in treatise.cycles[-2:])
    days, word = least * treatise.year // treatise.year_parts, treatise.cycles[-1].word
    names = [day_ganzhi(treatise.count.epoch_jdn + at * days) for at in range(greater // least)]
    rows = [[f"{first + 1}–{first + 5}", *names[first : first + 5]] for first in range(0, len(names), 5)]
    caption = f"The first days of the {len(names)} {word}. Each is {days % 60} day names after the last."
    return DataTable([word, *["Day"] * 5], rows, caption)


def hexagram_list() -> DataTable:
    treatise = treatise_of("xinghe")
    rows = [
        (treatise.term_names[2 * month], seasons.CARDINALS.get(2 * month, ""), *names)
        for month, names in enumerate(HEXAGRAM_NAMES)
    ]
    return DataTable(("From", "方伯", *RANKS), rows, "The hexagrams in their order, from each 中氣.")


def hour_names() -> DataTable:
    """Name the same few times by every rule."""
    times = [Fraction(minutes, 1440) for minutes in (3, 27, 65, 98, 112, 725)]
    rows = [(rule.value, *(hour_name(rule, time) for time in times)) for rule in Hours]
    return DataTable(("Rule", *map(clock, times)), rows, "The same times of day, named by each rule.")
