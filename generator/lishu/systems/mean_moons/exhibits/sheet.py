"""What a system's own page shows of its declaration."""

from collections.abc import Iterator, Mapping

from lishu.core.constants import Constants
from lishu.core.exhibit import DataTable
from lishu.core.sheet import Sheet, SourcedTable
from lishu.core.system import System
from lishu.core.units import NUMBER, YEARS
from lishu.core.western import year_text
from lishu.systems.mean_moons import daylight, steps
from lishu.systems.mean_moons.declare import treatise_of
from lishu.systems.mean_moons.exhibits.attested import attested
from lishu.systems.mean_moons.tables import term_rows
from lishu.systems.mean_moons.treatise import Given, Treatise
from lishu.systems.mean_moons.variants import Sunrises, WaterClock
from lishu.systems.mean_moons.working import Working

# The fields of `Numbers`, in the order of the table of constants.
MEANINGS = {
    "zhang_years": "the years of a leap cycle (章)",
    "zhang_months": "the months in those years",
    "zhang_leaps": "the leap months among them",
    "cycle_months": "the months of the least cycle",
    "month_parts": "the parts of a day, for the moon",
    "month": "the month, in those parts",
    "month_rest": "the month less 29 days, in those parts",
    "year_parts": "the parts of a day, for the sun",
    "year": "the year, in those parts",
    "year_rest": "the year less 365 days, in those parts",
    "year_surplus": "the year less 360 days, in those parts",
    "term_subparts": "the 小分 in one of those parts",
    "mo_parts": "the parts of a day, for the 沒",
    "mo_span": "from one 沒 to the next, in its own parts",
}


def _constants(treatise: Treatise) -> Constants:
    """List a system's constants. One that plays two parts is listed once, with both."""
    epoch, found = treatise.epoch, Constants()
    counting = "both included" if epoch.inclusive else "that year left out"
    gloss = f"from the epoch, a {epoch.ganzhi} year, to {year_text(epoch.to_year)}, {counting}"
    found.add("積年", epoch.years, YEARS, gloss, epoch.citation)
    parts: dict[Given, list[str]] = {}
    for at, cycle in enumerate(treatise.cycles):
        parts[cycle.years] = ["the years of the greatest cycle" if not at else f"the years of a {cycle.word}"]
    for field, meaning in MEANINGS.items():
        if given := getattr(treatise.numbers, field):
            parts.setdefault(given, []).append(meaning)
    for given, meanings in parts.items():
        found.add(given.name, given.value, NUMBER, "; ".join(meanings), given.citation)
    return found


def _rules(treatise: Treatise) -> DataTable:
    """Say which of the family's variants a system follows, and on which leaf."""
    no_count = "no count is given" if treatise.headings else "no count survives"
    tables = {WaterClock: "the 刻 of day and night at each term", Sunrises: "sunrise and sunset at each term"}
    chosen = [
        ("The count opens with", treatise.opening.value, steps.MONTHS),
        ("The opening term is found", treatise.first_term.value, steps.FIRST_TERM),
        ("The names of the terms", treatise.term_order.value, steps.TERMS),
        (
            "The leap month is foretold",
            treatise.leap_count.value if treatise.leap_count else no_count,
            steps.LEAP,
        ),
        ("A phase is entered under", treatise.phase_day.value, steps.PHASES),
        ("The first 沒 is", treatise.first_mo and treatise.first_mo.value, steps.MO),
        ("Elements", treatise.reigns and treatise.reigns.value, steps.REIGNS),
        ("Hexagrams", treatise.hexagrams and treatise.hexagrams.value, steps.HEXAGRAMS),
        ("Pentads", treatise.pentads and "by its own list", steps.PENTADS),
        ("Times are named in", treatise.hours.value, steps.HOUR),
        ("Daylight", treatise.daylight and tables[type(treatise.daylight)], steps.DAYLIGHT),
    ]
    rows = [
        (point, choice, treatise.headings[step].citation if step in treatise.headings else "borrowed")
        for point, choice, step in chosen
        if choice
    ]
    return DataTable(("Point", "Rule", "Source"), rows)


def _clock_table(table: WaterClock) -> DataTable:
    rows = [(row["term"], row["day"], row["night"]) for row in term_rows(table.file)]
    return DataTable(("Term", "Day, in 刻", "Night, in 刻"), rows, csv="clock")


def _sunrise_table(table: Sunrises) -> DataTable:
    def time(row: Mapping[str, str], end: str) -> str:
        return f"{row[f'{end}_hour']} {row[f'{end}_ke']} 刻 {row[f'{end}_fen']} 分"

    rows = [(row["term"], time(row, "rise"), time(row, "set")) for row in term_rows(table.file)]
    return DataTable(("Term", "Sunrise", "Sunset"), rows, csv="sunrises")


def _tables(treatise: Treatise) -> Iterator[SourcedTable]:
    light, citation = treatise.daylight, treatise.own_step(steps.DAYLIGHT).citation
    if isinstance(light, WaterClock):
        check = "Day runs from dawn to dusk, and with the night must make a hundred 刻."
        yield SourcedTable("晝夜漏刻 The water clock", _clock_table(light), citation, check)
    elif light:
        yield SourcedTable("日出入 Sunrise and sunset", _sunrise_table(light), citation, light.witnesses)
    if pentads := treatise.pentads:
        rows = [list(row.values()) for row in term_rows(pentads.file)]
        table = DataTable(("Term", "初候", "次候", "末候"), rows, csv="pentads")
        yield SourcedTable(
            "七十二候 The pentads", table, treatise.own_step(steps.PENTADS).citation, pentads.witnesses
        )


def own_year(system: System) -> int:
    """Return the year that its page works, if it was never in force."""
    return treatise_of(system.id).epoch.to_year


def sheet(system: System, year: int) -> Sheet:
    treatise = treatise_of(system.id)
    working = Working(treatise)
    twilight = daylight.EMENDATIONS if isinstance(treatise.daylight, WaterClock) else ()
    return Sheet(
        rules=_rules(treatise),
        constants=_constants(treatise),
        emendations=[*treatise.emendations, *twilight],
        worked=[
            working.roots_table(year)._replace(title="推朔、推氣 The opening of the count"),
            working.moons_table(year),
        ],
        tables=list(_tables(treatise)),
        attested=attested(system),
    )
