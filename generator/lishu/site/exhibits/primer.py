"""Figures and tables for the primer on the Chinese calendar, drawn from a computed year."""

from itertools import pairwise
from math import cos, radians, sin

from lishu.almanac.book import Almanac
from lishu.core.drawing import Axis, Chart, Circle, Diagram, Dot, Line, Note, Point, Series
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import BRANCHES
from lishu.core.numerals import chinese
from lishu.core.western import iso_date
from lishu.site.glossary import glossary


def leap_month(almanac: Almanac) -> Diagram:
    """Show the months about a year's leap month, with the 中氣 that miss it."""
    at = next(at for at, month in enumerate(almanac.months) if month.leap)
    months = almanac.months[max(at - 3, 0) : at + 3]
    shapes: list[Line | Circle | Dot | Note] = []
    for month in months:
        start, end = month.first_jdn, month.last_jdn + 1
        box = [(start, 0), (end, 0), (end, 14), (start, 14), (start, 0)]
        shapes.append(Line(box, "red" if month.leap else "ink", filled=month.leap))
        shapes.append(Note(((start + end) / 2, 7), f"{month.name} {month.days}"))
    for term in almanac.terms:
        if term.place % 2 == 0 and months[0].first_jdn <= term.jdn <= months[-1].last_jdn:
            moment = float(term.moment)
            shapes.append(Line([(moment, 26), (moment, 14.5)], "blue", arrow=True))
            shapes.append(Note((moment, 26), term.name, "above", "blue"))
    return Diagram(
        f"Months of {almanac.year}, with their days. Each 中氣 falls a little later in its month than the "
        "last, until one month slips between two of them and becomes the leap month.",
        shapes,
    )


def lunations(almanac: Almanac) -> Chart:
    """Show how the time between true new moons wanders about 29½ days."""
    pairs = list(pairwise(almanac.months))
    true = [(at, float(b.computed.conjunction - a.computed.conjunction)) for at, (a, b) in enumerate(pairs)]
    whole = [(at, month.days) for at, (month, _) in enumerate(pairs)]
    labels = [(at, "閏" if month.leap else chinese(month.number)) for at, (month, _) in enumerate(pairs)]
    return Chart(
        f"The months of {almanac.year}. The time from one true new moon to the next varies by hours. "
        "A month has whole days, so it is long or short as the midnights happen to fall.",
        Axis("month", (-0.5, len(pairs) - 0.5), labels),
        Axis("days"),
        [
            Series("from new moon to new moon", true, "blue"),
            Series("days in the month", whole, "red", "dots"),
        ],
        aspect=0.4,
    )


def _on_dial(hour: float, radius: float) -> Point:
    return -radius * sin(radians(15 * hour)), -radius * cos(radians(15 * hour))


def double_hours() -> Diagram:
    """Draw the twelve 辰 against the modern hours."""
    shapes: list[Line | Circle | Dot | Note] = [Circle((0, 0), 1), Circle((0, 0), 0.62, "grey")]
    for at, branch in enumerate(BRANCHES):
        hour = 2 * at
        shapes += [
            Line([_on_dial(hour - 1, 0.62), _on_dial(hour - 1, 1)]),
            Line([_on_dial(hour, 0.8), _on_dial(hour, 1)], "grey"),
            Note(_on_dial(hour, 0.71), branch, colour="red"),
            Note(_on_dial(hour - 0.5, 0.9), "初", colour="grey"),
            Note(_on_dial(hour + 0.5, 0.9), "正", colour="grey"),
            Note(_on_dial(hour, 1.1), f"{hour}h", colour="grey"),
        ]
    shapes += [
        Line([(0, 0), _on_dial(0, 0.62)], "blue", dashed=True),
        Note((0, 0), "the date changes", "above", "blue"),
    ]
    return Diagram("The twelve double hours. Midnight cuts 子 in two.", shapes)


def terms(almanac: Almanac) -> DataTable:
    """List a year's first 24 terms, each with its meaning, kind, day and time."""
    rows = [
        (
            term.name,
            glossary()[term.name].english,
            "節" if term.place % 2 else "中氣",
            iso_date(term.jdn),
            almanac.engine.calendar.time_of_day(term.moment),
        )
        for term in almanac.terms[:24]
    ]
    return DataTable(["Term", "Meaning", "Kind", f"In {almanac.year}", "Time"], rows)
