"""All that the page of one system shows of it."""

from collections.abc import Iterator

from lishu.core.constants import Constants
from lishu.core.exhibit import DataTable
from lishu.core.sheet import Sheet, SourcedTable
from lishu.core.system import System
from lishu.core.units import TEXT
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.exhibits.attested import attested
from lishu.systems.true_moons.tables import PrintedTable
from lishu.systems.true_moons.treatise import Treatise
from lishu.systems.true_moons.working import Working


def _constants(treatise: Treatise) -> Constants:
    constants = Constants()
    for each in treatise.constants:
        gloss = each.role.gloss.replace("the treatise's own year", str(treatise.base_year))
        constants.add(each.name, each.text, TEXT, gloss, each.citation)
    return constants


def _rules(treatise: Treatise) -> DataTable:
    chosen = (
        (steps.SUN, treatise.sun),
        (steps.MOON, treatise.moon),
        (steps.ADVANCE, treatise.advance),
        (steps.RUNS, treatise.runs),
        (steps.RETREAT, treatise.retreat),
        (steps.DAWN, treatise.night),
        (steps.HOURS, treatise.hours),
    )
    rows: list[tuple[object, ...]] = [
        (step.english, *((rule.summary, treatise.step(step).citation) if rule else ("no such rule", "")))
        for step, rule in chosen
    ]
    rows.append(("Notes on the days", treatise.notes.summary, treatise.step(steps.MO).citation))
    if lodges := treatise.lodges:
        rows.append(("The day's lodge", f"the 28 in turn, from {lodges.first} at the epoch", lodges.citation))
    if revision := treatise.revision:
        rows.append(("Revision", f"mean new moons and phases from {revision.year}", revision.citation))
    return DataTable(("Step", "Rule", "Source"), rows)


def _sourced(title: str, table: PrintedTable) -> SourcedTable:
    headings, *rows = ([cell.replace("-", "−") for cell in row] for row in table.cells)
    witnesses = table.witnesses
    if table.lender:
        witnesses = f"Borrowed from {table.lender}, and shown in that system's own units. {witnesses}"
    return SourcedTable(title, DataTable(headings, rows, csv=table.file), table.citation, witnesses)


def _tables(treatise: Treatise) -> Iterator[SourcedTable]:
    tables = {
        "日躔 The sun": treatise.sun.table,
        "月離 The moon": treatise.moon.table,
        "晷漏 Dawn": treatise.night.table,
    }
    for title, table in tables.items():
        if table:
            yield _sourced(title, table)


def own_year(system: System) -> int:
    """Return the year that its page works, if it was never in force."""
    return treatise_of(system).own_year


def sheet(system: System, year: int) -> Sheet:
    treatise = treatise_of(system)
    working = Working(treatise, system)
    return Sheet(
        rules=_rules(treatise),
        constants=_constants(treatise),
        tables=list(_tables(treatise)),
        emendations=[
            *treatise.emendations,
            *(each.emendation for each in treatise.constants if each.misprint),
        ],
        worked=(working.roots(year), working.new_moons(year)),
        attested=attested(system),
    )
