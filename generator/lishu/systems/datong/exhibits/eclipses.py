"""The eclipses of 1596, 1602 and 1605, and figures for 步交食."""

from collections.abc import Callable
from functools import partial
from math import sqrt

from lishu.core.drawing import Axis, Chart, Circle, Diagram, Dot, Line, Note, Point, Series
from lishu.core.exact import Fraction
from lishu.systems.datong.constants import HALF_YEAR
from lishu.systems.datong.eclipses.lunar import lunar_eclipse, lunar_shift
from lishu.systems.datong.eclipses.solar import (
    east_west_at_six,
    north_south_at_noon,
    solar_eclipse,
    time_shift,
)
from lishu.systems.datong.months.roots import year_roots
from lishu.systems.datong.rules import LunarShift
from lishu.systems.datong.variants import DATONG

SOLAR = solar_eclipse(year_roots(1596, DATONG).lunation + 10, DATONG)
PARTIAL = lunar_eclipse(year_roots(1605, DATONG).lunation + 3, DATONG)
TOTAL = lunar_eclipse(year_roots(1602, DATONG).lunation + 6, DATONG)

_HOURS = Axis("time of day", (0, 1), [(0, "子"), (0.25, "卯"), (0.5, "午"), (0.75, "酉"), (1, "子")])


def _through_the_day(shift: Callable[[Fraction], Fraction]) -> list[Point]:
    return [(step / 96, float(100 * shift(Fraction(step, 96)))) for step in range(97)]


def solar_shift() -> Chart:
    return Chart(
        "Parallax pushes the moon toward the horizon, so a morning eclipse comes early and an afternoon "
        "one late, by up to an hour and a half.",
        _HOURS,
        Axis("時差, 刻"),
        [Series("時差", _through_the_day(time_shift), "red")],
        aspect=0.42,
    )


def node_shifts() -> Chart:
    arcs = [HALF_YEAR * Fraction(step, 60) for step in range(61)]
    ticks = [(0, "冬至"), (float(HALF_YEAR / 2), "春正"), (float(HALF_YEAR), "夏至")]
    north_south = [(float(arc), float(north_south_at_noon(min(arc, HALF_YEAR - arc)))) for arc in arcs]
    east_west = [(float(arc), float(east_west_at_six(arc, HALF_YEAR))) for arc in arcs]
    return Chart(
        "The two corrections to the node take turns through a half-year. Each is then scaled for the hour.",
        Axis("the sun's place", (0, float(HALF_YEAR)), ticks),
        Axis("度"),
        [
            Series("南北汎差, whole at noon", north_south, "blue"),
            Series("東西汎差, whole at 卯 and 酉", east_west, "ochre"),
        ],
        aspect=0.42,
    )


def lunar_shifts() -> Chart:
    return Chart(
        "Three books, three corrections to the time of a lunar eclipse. Nature needs none.",
        _HOURS,
        Axis("時差, 刻"),
        [
            Series(
                "通軌, as the Bureau worked",
                _through_the_day(partial(lunar_shift, rule=LunarShift.ALWAYS_LATER)),
                "red",
            ),
            Series("元史", _through_the_day(partial(lunar_shift, rule=LunarShift.FROM_MIDNIGHT)), "blue"),
            Series("明史", _through_the_day(partial(lunar_shift, rule=LunarShift.NONE)), "green"),
        ],
        aspect=0.42,
    )


def shadow_chord(tenths: float) -> Diagram:
    """Draw a partial lunar eclipse, in tenths of the moon's diameter."""
    aside = tenths - 15
    half_chord = sqrt(tenths * (30 - tenths))
    places = {"初虧": (half_chord, aside), "食甚": (0, aside), "復圓": (-half_chord, aside)}
    return Diagram(
        "Why the rule takes a square root. The moon touches the shadow when its centre is on the dashed "
        "circle, thirty 分 across. Its way from there to greatest eclipse is half a chord of that circle.",
        [
            Circle((0, 0), 10, "grey", filled=True),
            Circle((0, 0), 15, "grey", dashed=True),
            *(Circle(centre, 5, "ochre") for centre in places.values()),
            Line([(half_chord + 8, aside), (-half_chord - 8, aside)], "ink", arrow=True),
            Line([(0, aside), (0, 0), (half_chord, aside)], "red"),
            *(Dot(centre) for centre in places.values()),
            *(Note(centre, name, "below") for name, centre in places.items()),
            Note((0, 4), "the shadow, 闇虛"),
            Note((-half_chord - 8, aside), "east", "left", "grey"),
            Note((half_chord + 8, aside), "west", "right", "grey"),
        ],
    )
