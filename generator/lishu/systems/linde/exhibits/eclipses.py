"""Figures for the eclipse rules. Each runs the rule itself on made-up new and full moons."""

from lishu.core.drawing import Axis, Chart, Colour, Note, Point, Series
from lishu.core.exact import Exact
from lishu.systems.linde.eclipses import limits, lunar, solar
from lishu.systems.linde.exhibits.axes import hours_axis
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.moon.nodes import AFTER_LIMIT, NODE_TO_NODE, NodeDistance, node_distance
from lishu.systems.linde.units import DAY, HALF_DAY

_SEASONS: dict[int, Colour] = {0: "blue", 6: "green", 12: "red"}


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
