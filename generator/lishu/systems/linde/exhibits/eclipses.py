"""The examples and figures of the eclipse rules. Each chart runs its rule on made-up new and full moons."""

from collections.abc import Mapping

from lishu.core.drawing import Axis, Chart, Circle, Colour, Diagram, Dot, Line, Note, Point, Series
from lishu.core.exact import Exact
from lishu.core.exhibit import DataTable
from lishu.core.procedure import Result
from lishu.systems.common.axes import hours_axis
from lishu.systems.linde import calendar, eclipses
from lishu.systems.linde.eclipses import limits, lunar, solar
from lishu.systems.linde.eclipses.course import WHOLE_DISC, spell_size
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.moon.nodes import AFTER_LIMIT, NODE_TO_NODE, NodeDistance, node_distance
from lishu.systems.linde.units import DAY, HALF_DAY

_SEASONS: dict[int, Colour] = {0: "blue", 6: "green", 12: "red"}
_SOLAR_STEPS = ("phase", "node", "time", "test", "size", "bearings", "contacts")
_LUNAR_STEPS = ("phase", "node", "time", "size", "bearings", "contacts")


def worked(year: int, number: int, *, of_sun: bool) -> dict[str, Result]:
    """Return the steps of the eclipse in a month."""
    month = next(each for each in calendar.months(year) if each.number == number)
    eclipse = (eclipses.solar_eclipse if of_sun else eclipses.lunar_eclipse)(month.lunation)
    if eclipse is None:
        raise ValueError(f"month {number} of {year} has no such eclipse")
    return dict(zip(_SOLAR_STEPS if of_sun else _LUNAR_STEPS, eclipse.results, strict=True))


def allowances() -> DataTable:
    rows = [(season, *pair) for season, pair in lunar.ALLOWANCES.items()]
    return DataTable(("Season", "After the node", "Before it"), rows, "The allowances, in 分")


def about_the_node() -> Diagram:
    """Draw the moon's path, as it lies and as parallax lowers it in winter. Lengths are in 分 of its time."""
    limit, offset, tilt, radius = float(AFTER_LIMIT), solar.INNER_OFFSET, 0.22, 105
    return Diagram(
        "The moon going north through a node, with the tilt much enlarged. Seen from China its path lies "
        "lower, and so crosses the sun's farther on. That is why the sun is eclipsed from inside, and is "
        "wholly covered at the distance 蝕差.",
        [
            Line([(-1100, 0), (limit + 250, 0)], "grey"),
            Line([(-1000, -1000 * tilt), (limit + 150, (limit + 150) * tilt)], "blue", arrow=True),
            Line([(at, (at - offset) * tilt) for at in (-1000, limit + 150)], "red", dashed=True, arrow=True),
            Circle((offset, 0), radius, "ochre", filled=True),
            Dot((0, 0)),
            Line([(limit, -60), (limit, limit * tilt)], "grey"),
            Note((0, 20), "交 node", "above"),
            Note((offset, -radius), "蝕差", "below"),
            Note((limit, -60), "後準", "below"),
            Note((-1050, 0), "ecliptic", "above", "grey"),
            Note((950, 330), "the moon's path", "left", "blue"),
            Note((-500, -320), "as it is seen", "right", "red"),
            Note((-500, 330), "內道 inside, north"),
            Note((1250, -320), "外道 outside, south"),
        ],
    )


def covered_discs(sizes: Mapping[str, solar.SolarSize]) -> Diagram:
    shapes: list[Line | Circle | Dot | Note] = []
    for at, (label, size) in enumerate(sizes.items()):
        east, north = 6 * at, 2 - 2 * float(size.parts) / WHOLE_DISC
        shapes += [
            Circle((east, 0), 1, "ochre", filled=True),
            Circle((east, north), 1, "blue", filled=True),
            Note((east, -1.1), f"{label}: {spell_size(size.parts)}", "below"),
        ]
    return Diagram(
        "The two eclipses as promised, with the moon to the north. A size counts the diameter, not the area.",
        [*shapes, Line([(-3, -1.1), (6 * len(sizes) - 3, -1.1)], "grey")],
    )


def _noon_in(place: int) -> int:
    """Return a noon in the first days of a term."""
    return (place * TERM // DAY + 1) * DAY + HALF_DAY


def _after_node(distance: Exact, *, inside: bool) -> NodeDistance:
    return node_distance(distance + (NODE_TO_NODE if inside else 0), 0, 0)


def lunar_sizes() -> Chart:
    def curve(place: int) -> list[Point]:
        sizes = {at: lunar.lunar_size(_noon_in(place), _after_node(at, inside=True)) for at in distances}
        return [(at, float(size.parts)) for at, size in sizes.items()]

    distances = range(0, int(AFTER_LIMIT), 10)
    return Chart(
        "The size of a lunar eclipse. It falls evenly with the distance from the node, and is "
        "larger in winter.",
        Axis("去交分, the moon's time from the node"),
        Axis("fifteenths", (0, 16), [(at, str(at)) for at in range(0, 16, 5)]),
        [Series("winter", curve(0), "blue"), Series("summer", curve(12), "red")],
    )


def time_corrections() -> Chart:
    def curve(place: int) -> list[Point]:
        midnight, node = _noon_in(place) - HALF_DAY, _after_node(600, inside=True)
        shifts = {at: solar.solar_time(midnight + at, node).shift for at in range(0, DAY, 5)}
        return [(at * 24 / DAY, float(shift) * 1440 / DAY) for at, shift in shifts.items()]

    return Chart(
        "定差 for a moon inside the ecliptic, at a middling distance from the node. An eclipse comes before "
        "the new moon in the morning and after it in the afternoon.",
        hours_axis("time of the true new moon", step=3),
        Axis("minutes added"),
        [Series(TERM_NAMES[place], curve(place), colour) for place, colour in _SEASONS.items()],
        [Note((3 + 6 * at, 0), name) for at, name in enumerate(solar.QUADRANTS)],
    )


def solar_sizes() -> Chart:
    def curve(place: int) -> list[Point]:
        noon, nodes = _noon_in(place), [_after_node(at, inside=True) for at in range(0, int(AFTER_LIMIT), 10)]
        return [
            (float(node.distance), float(solar.solar_size(solar.solar_time(noon, node), node).parts))
            for node in nodes
        ]

    return Chart(
        "The size of a solar eclipse at noon, from inside. Parallax lowers the moon, so in "
        "winter the eclipse is "
        "total when the moon passes well north of the sun. Under the high sun of summer that "
        "allowance is gone.",
        Axis("去交分, the moon's time from the node"),
        Axis("fifteenths", (0, 16), [(at, str(at)) for at in range(0, 16, 5)]),
        [Series(TERM_NAMES[place], curve(place), _SEASONS[place]) for place in (0, 12)],
    )


def outside_limits() -> Chart:
    def curve(place: int) -> list[Point]:
        midnight, node = _noon_in(place) - HALF_DAY, _after_node(0, inside=False)
        tests = {at: limits.outside_test(midnight + at, node) for at in range(DAY // 4, 3 * DAY // 4, 4)}
        return [(at * 24 / DAY, float(test.limit_now or 0)) for at, test in tests.items()]

    colours: dict[int, Colour] = {12: "red", 15: "green", 0: "blue"}
    return Chart(
        "When a moon outside the ecliptic still eclipses the sun: only if its distance lies under the curve.",
        hours_axis("time of greatest phase", 6, 18, 3),
        Axis("去交分"),
        [Series(TERM_NAMES[place], curve(place), colour) for place, colour in colours.items()],
    )
