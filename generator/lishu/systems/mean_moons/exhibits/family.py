"""The systems side by side."""

from collections.abc import Sequence

from lishu.core.drawing import Axis, Chart, Colour, Note, Series
from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.core.system import System
from lishu.core.western import year_text
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.daylight import daylight_on
from lishu.systems.mean_moons.declare import treatise_of
from lishu.systems.mean_moons.exhibits.uses import Uses
from lishu.systems.mean_moons.leap import leap_month
from lishu.systems.mean_moons.treatise import Treatise

_COLOURS: tuple[Colour, ...] = ("grey", "red", "blue")
_DAY_MINUTES, _DAY_SECONDS = 1440, 86400


def _extant(uses: Uses) -> list[tuple[str, int, Treatise]]:
    return [
        (system.name.removesuffix("曆"), year, treatise_of(system.id))
        for system, year in uses.begun.items()
        if system.worked
    ]


def ratios(uses: Uses) -> DataTable:
    rows = [
        (
            name,
            year_text(year),
            f"{each.zhang_leaps} in {each.zhang_years}",
            f"{each.year % each.year_parts}/{each.year_parts}",
            decimal(Fraction(each.year, each.year_parts), 5),
            f"{each.month % each.month_parts}/{each.month_parts}",
            decimal(Fraction(each.month, each.month_parts), 6),
        )
        for name, year, each in _extant(uses)
    ]
    headings = (
        "System",
        "From",
        "Leap months, in years",
        "Year: 365 days and",
        "In days",
        "Month: 29 days and",
        "In days",
    )
    return DataTable(headings, rows, "The three ratios of each system.", "ratios")


def _chart(
    caption: str, label: str, points: Sequence[tuple[str, int, Fraction]], named: Sequence[str]
) -> Chart:
    dots = Series(
        "A system, at its first year", [(year, float(value)) for _, year, value in points], "red", "dots"
    )
    notes = [
        Note((year, float(value)), name, "left" if 400 < year < 560 else "right")
        for name, year, value in points
        if name in named
    ]
    return Chart(caption, Axis("Year", (-150, 680)), Axis(label), [dots], notes)


def year_chart(uses: Uses, named: Sequence[str]) -> Chart:
    points = [
        (name, year, (Fraction(each.year, each.year_parts) - 365) * _DAY_MINUTES)
        for name, year, each in _extant(uses)
    ]
    return _chart("The length of the year.", "Minutes beyond 365 days", points, named)


def month_chart(uses: Uses, named: Sequence[str]) -> Chart:
    whole = Fraction(29 * _DAY_MINUTES + 12 * 60 + 44, _DAY_MINUTES)
    points = [
        (name, year, (Fraction(each.month, each.month_parts) - whole) * _DAY_SECONDS)
        for name, year, each in _extant(uses)
    ]
    return _chart("The length of the month.", "Seconds beyond 29 days 12 h 44 min", points, named)


def leap_cycles(uses: Uses) -> DataTable:
    """Take each longer 章 apart into cycles of nineteen years and one of eleven."""
    by_cycle: dict[tuple[int, int], list[str]] = {}
    for name, _, each in _extant(uses):
        by_cycle.setdefault((each.zhang_years, each.zhang_leaps), []).append(name)
    rows = []
    for (years, leaps), names in by_cycle.items():
        # Solve years = 19a + 11b and leaps = 7a + 4b.
        nineteens, elevens = 11 * leaps - 4 * years, 7 * years - 19 * leaps
        rows.append(
            ("、".join(names), years, leaps, nineteens, elevens, decimal(Fraction(10000 * leaps, years), 1))
        )
    headings = ("System", "章歲", "章閏", "Times 7 in 19", "Times 4 in 11", "Leap months in 10,000 years")
    return DataTable(headings, rows)


def notes_had(uses: Uses) -> DataTable:
    columns = {
        "沒, 滅": steps.MO,
        "土王": steps.REIGNS,
        "卦": steps.HEXAGRAMS,
        "候": steps.PENTADS,
        "Daylight": steps.DAYLIGHT,
    }
    rows = [
        (name, *("yes" if each.has(step) else "" for step in columns.values()))
        for name, _, each in _extant(uses)
    ]
    return DataTable(("System", *columns), rows, "What we work for each system, beside its months and terms.")


def count_against_days(uses: Uses) -> DataTable:
    """Say how often, in a system's own years, the count from the 閏餘 names the month without a 中氣."""
    rows = []
    for system in uses.begun:
        if system.worked and (rule := (treatise := treatise_of(system.id)).leap_count):
            leaps = [
                leap
                for year in uses.years(system)
                if (leap := leap_month(treatise, year, system.calendar.months))
            ]
            rows.append(
                (system.name, rule.value, len(leaps), sum(leap.by_count != leap.by_days for leap in leaps))
            )
    return DataTable(("System", "Its count", "Leap months", "Overruled by the days"), rows)


def jumps(uses: Uses) -> DataTable:
    """Say how far the terms and the new moons moved when a court went from one system to another."""
    rows = []
    for year, court, old, new in uses.reforms():
        before, after = old.calendar, new.calendar
        term = after.terms(year)[3].moment - before.terms(year)[3].moment
        moon = after.months(year)[0].conjunction
        shift = min(
            (moon - each.conjunction for each in (*before.months(year - 1), *before.months(year))),
            key=lambda days: days * days,
        )
        hours = (f"{float(24 * days):+z.1f}".replace("-", "−") for days in (term, shift))
        rows.append((year_text(year), court, f"{old.name} to {new.name}", *hours))
    caption = "The hours by which each reform moved the terms and the new moons. A minus sign means earlier."
    return DataTable(("Year", "Court", "Change", "Terms", "New moons"), rows, caption)


def daylight_chart(systems: Sequence[System], year: int) -> Chart:
    series = []
    for system, colour in zip(systems, _COLOURS, strict=True):
        treatise, first = treatise_of(system.id), system.calendar.terms(year)[0].jdn
        days = ((day, daylight_on(treatise, first + day)) for day in range(365))
        points = [(day, float(100 * (light.sunset - light.sunrise))) for day, light in days if light]
        series.append(Series(system.name, points, colour))
    caption = "From sunrise to sunset. A table of the water clock holds each figure for a whole term."
    return Chart(caption, Axis("Days after the system's own 冬至"), Axis("刻"), series)
