"""The plots of the accuracy pages."""

from collections.abc import Callable, Iterable, Sequence
from itertools import cycle, groupby
from math import log10
from statistics import mean, median

from lishu.core.drawing import Axis, Chart, Colour, Note, Point, Series
from lishu.core.sky import PLANETS
from lishu.core.western import year_text
from lishu.history.courts import YEARS
from lishu.site.accuracy.measures import YearMeasures
from lishu.site.year.sky_chart import COLOURS
from lishu.systems import SYSTEMS

SYSTEM_COLOURS: tuple[Colour, ...] = ("green", "ochre", "red", "blue", "violet")
YEARS_A_POINT = 8
YEARS_TO_BE_NAMED = 57
MOST_YEARS_OF_NEW_MOONS = 120
MOST_POINTS_A_PLANET = 30


def typical(errors: Iterable[float]) -> float | None:
    """Return the median size of some errors."""
    sizes = [abs(error) for error in errors]
    return median(sizes) if sizes else None


def _years_axis(measures: Sequence[YearMeasures]) -> Axis:
    first, last = measures[0].year, measures[-1].year
    ticks = [(year, year_text(year)) for year in range(first, last + 1)] if last - first < 9 else []
    if first < 1 and not ticks:
        ticks = [(year, year_text(year)) for year in range(first, last + 1) if (year - (year < 1)) % 25 == 0]
    return Axis("year", (first - 0.5, last + 1), ticks)


def _in_main_line(measures: Iterable[YearMeasures]) -> list[list[YearMeasures]]:
    """Gather the main line's years into runs by one system."""
    years = sorted((each for each in measures if each.imprint.main), key=lambda each: each.year)
    return [list(run) for _, run in groupby(years, key=lambda each: each.system)]


def _through_the_ages(
    measures: Sequence[YearMeasures], value: Callable[[Sequence[YearMeasures]], float], y: Axis, caption: str
) -> Chart:
    """Plot a value for each stretch of a few years, in a line for each system, and name the long-lived."""
    series, notes = [], []
    for run, colour in zip(_in_main_line(measures), cycle(SYSTEM_COLOURS)):
        groups = [run[at : at + YEARS_A_POINT] for at in range(0, len(run), YEARS_A_POINT)]
        points = [(median(each.year for each in group), value(group)) for group in groups]
        series.append(Series("", points, colour, "line" if points[1:] else "dots"))
        if len(run) >= YEARS_TO_BE_NAMED or len(measures) < YEARS_TO_BE_NAMED:
            name, highest = SYSTEMS[run[0].system].name.removesuffix("曆"), max(point[1] for point in points)
            notes.append(Note((points[len(points) // 2][0], highest), name, "above", colour))
    ticks = [(year, year_text(year)) for year in (-99, *range(200, YEARS.stop, 200))]
    return Chart(caption, Axis("year", (YEARS.start - 20, YEARS.stop + 20), ticks), y, series, notes)


def _size_of_error(group: Sequence[YearMeasures]) -> float:
    return log10(max(median(abs(error) for each in group for error in each.conjunctions), 0.5))


def story(measures: Sequence[YearMeasures]) -> dict[str, Chart]:
    """Return the plots of all the centuries, or none if the build has no year of the main line."""
    if not any(each.imprint.main for each in measures):
        return {}
    marks = {1: "1 min", 10: "10 min", 60: "1 hour", 600: "10 hours"}
    return {
        "solstice": _through_the_ages(
            measures,
            lambda group: mean(each.solstice for each in group) / 60,
            Axis("hours late"),
            "The winter solstice of the system in force, less the true one. Each line is a system.",
        ),
        "drift": _through_the_ages(
            measures,
            lambda group: mean(error for each in group for error in each.conjunctions) / 60,
            Axis("hours late"),
            "The new moon of the system in force, less the true one, on average.",
        ),
        "scatter": _through_the_ages(
            measures,
            _size_of_error,
            Axis("typical error", (-0.4, 3.3), [(log10(minutes), label) for minutes, label in marks.items()]),
            "The median size of the error in a single new moon, on a scale on which each tenfold is as tall.",
        ),
    }


def _solstices(measures: Sequence[YearMeasures]) -> Chart:
    points = [(each.year, each.solstice) for each in measures]
    caption = "The winter solstice that opens each year."
    return Chart(caption, _years_axis(measures), Axis("minutes late"), [Series("", points, "ink", "dots")])


def _conjunctions(measures: Sequence[YearMeasures]) -> Chart:
    points = [
        (each.year + at / len(each.conjunctions), error)
        for each in measures[:: -(-len(measures) // MOST_YEARS_OF_NEW_MOONS)]
        for at, error in enumerate(each.conjunctions)
    ]
    caption = (
        "The new moons that fix the months, before any 進朔. A long-lived system shows a sample of its years."
    )
    return Chart(caption, _years_axis(measures), Axis("minutes late"), [Series("", points, "blue", "dots")])


def _eclipses(measures: Sequence[YearMeasures]) -> Chart:
    def points(kind: str) -> list[Point]:
        return [
            (each.year + 0.5, pair.minutes_late)
            for each in measures
            for pair in each.eclipses
            if pair.kind == kind and pair.announced and pair.seen and pair.minutes_late is not None
        ]

    return Chart(
        "The greatest phase of each eclipse that was both predicted and seen at the capital.",
        _years_axis(measures),
        Axis("minutes late"),
        [Series("lunar", points("lunar"), "blue", "dots"), Series("solar", points("solar"), "red", "dots")],
    )


def _planets(measures: Sequence[YearMeasures]) -> Chart:
    size = -(-len(measures) // MOST_POINTS_A_PLANET)
    groups = [measures[at : at + size] for at in range(0, len(measures), size)]

    def points(planet: str) -> list[Point]:
        return [
            (
                median(each.year for each in group) + 0.5,
                median(abs(error) for each in group for error in each.longitudes[planet]),
            )
            for group in groups
        ]

    return Chart(
        f"The median error of each planet's longitude, {'each year' if size == 1 else f'by {size} years'}.",
        _years_axis(measures),
        Axis("degrees"),
        [
            Series(name.capitalize(), points(name), COLOURS[name], "line" if groups[1:] else "dots")
            for name in PLANETS
        ],
    )


def system_plots(measures: Sequence[YearMeasures]) -> list[Chart]:
    of_the_sky = (_eclipses, _planets) if measures[0].longitudes else ()
    return [plot(measures) for plot in (_solstices, _conjunctions, *of_the_sky)]
