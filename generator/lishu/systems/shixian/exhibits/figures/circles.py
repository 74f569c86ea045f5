"""The circles of 新法 and 甲子元. East is anticlockwise, as one looks down on the north."""

from lishu.core.calendar import Term
from lishu.core.drawing import Axis, Chart, Circle, Colour, Diagram, Dot, Line, Note, Point, Series
from lishu.systems.shixian.angles import DEGREE, HALF_CIRCLE, MINUTE, QUADRANT, asin, atan2, cos, sin
from lishu.systems.shixian.clock import MINUTES_IN_DAY
from lishu.systems.shixian.declarations import jiaziyuan, shixian, xinfa
from lishu.systems.shixian.exhibits.figures.shapes import (
    angle_mark,
    angles_between,
    circle_axis,
    polar,
    round_the_circle,
)
from lishu.systems.shixian.months.terms import terms
from lishu.systems.shixian.moon.circles import OnCircles
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import apparent_time
from lishu.systems.shixian.sun.place import sun_at

_ORIGIN = (0.0, 0.0)
_PHASES = ("朔", "上弦", "望", "下弦")


def _direction(start: Point, end: Point) -> float:
    return atan2(end[1] - start[1], end[0] - start[0])


def two_triangles() -> Diagram:
    half, anomaly = 0.25, 62 * DEGREE
    midway, earth = (half, 0.0), (2 * half, 0.0)
    sun = polar(_ORIGIN, 1, anomaly - asin(half * sin(anomaly)))
    to_centre, to_midway, to_earth = (_direction(sun, each) for each in (_ORIGIN, midway, earth))
    return Diagram(
        "The sun's circle has its centre at 丙, and the earth is at 戊. The anomaly is laid off at 辛, "
        "midway between them. The equation is the angle at the sun between centre and earth, found in two "
        "halves. The eccentricity is much enlarged.",
        [
            Line([polar(_ORIGIN, 1, angle) for angle in angles_between(0, HALF_CIRCLE, 72)]),
            Line([(-1, 0), (1, 0)], "grey"),
            angle_mark(midway, 0.12, 0, anomaly, "blue"),
            angle_mark(sun, 0.4, to_centre, to_midway, "ochre"),
            angle_mark(sun, 0.33, to_midway, to_earth, "red"),
            Line([_ORIGIN, sun, earth]),
            Line([midway, sun], "blue", dashed=True),
            Dot(_ORIGIN),
            Dot(midway),
            Dot(earth, "blue"),
            Dot(sun, "red"),
            Note(_ORIGIN, "丙", "below"),
            Note(midway, "辛", "below"),
            Note(earth, "戊 earth", "below", "blue"),
            Note(sun, "乙 sun", "right", "red"),
            Note((0.42, 0.08), "引數", "on", "blue"),
            Note((1, 0), "最高衝", "right"),
            Note((-1, 0), "最高", "left"),
        ],
    )


def time_table() -> Chart:
    year = terms(xinfa.RULES, xinfa.EPOCH.year)

    def by_rule(term: Term) -> float:
        sun = sun_at(xinfa.RULES, float(term.moment))
        return apparent_time(xinfa.RULES.sphere, 0, sun.equation, sun.longitude).moment * MINUTES_IN_DAY

    table = list(enumerate(xinfa.TIME_TABLE.minutes))
    return Chart(
        "The table of 日差 beside the equation of time as the later rules reckon it. The curve is the same; "
        "the table takes its zero at 春分.",
        Axis("", ticks=[(term.place, term.name) for term in year[::3]]),
        Axis("Minutes"),
        [
            Series("日差", table, "red"),
            Series("", table, "red", "dots"),
            Series("均數時差 + 升度時差", [(term.place, by_rule(term)) for term in year], "blue", "dashed"),
        ],
    )


def suns_circles() -> Diagram:
    first, anomaly = 0.24, 50 * DEGREE
    mean = polar(_ORIGIN, 1, anomaly)
    carried = polar(mean, first, HALF_CIRCLE)
    sun = polar(carried, first / 3, 2 * anomaly)
    return Diagram(
        "The mean sun is the centre of the 本輪. The 均輪 goes back round that as fast as the mean sun goes "
        "on, so it always lies towards the apogee. The sun goes round the 均輪 twice a year. Both circles "
        "are much enlarged.",
        [
            Line([polar(_ORIGIN, 1, angle) for angle in angles_between(0, 105 * DEGREE, 48)], arrow=True),
            Line([_ORIGIN, (1, 0)], "grey"),
            angle_mark(_ORIGIN, 0.2, 0, anomaly, "blue"),
            angle_mark(_ORIGIN, 0.45, anomaly, _direction(_ORIGIN, sun), "red"),
            Circle(mean, first, "blue"),
            Circle(carried, first / 3, "green"),
            Line([_ORIGIN, mean, carried], "blue"),
            Line([carried, sun], "green"),
            Line([_ORIGIN, sun], "red", dashed=True),
            Dot(_ORIGIN),
            Dot(mean, "blue"),
            Dot(sun, "red"),
            Note(_ORIGIN, "地心 earth", "left"),
            Note((1, 0), "最卑", "right"),
            Note(polar(_ORIGIN, 0.21, anomaly / 2), "引數", "right", "blue"),
            Note(polar(_ORIGIN, 0.36, 68 * DEGREE), "均數", "left", "red"),
            Note(polar(mean, first, 30 * DEGREE), "本輪", "right", "blue"),
            Note(polar(carried, first / 3, 200 * DEGREE), "均輪", "left", "green"),
            Note(mean, "平行", "right", "blue"),
            Note(sun, "sun", "above", "red"),
        ],
    )


def three_suns(year: int) -> Chart:
    def later(rules: Rules, label: str, colour: Colour) -> Series:
        pairs = zip(terms(rules, year), terms(shixian.RULES, year), strict=True)
        return Series(
            label, [(one.place, 24 * float(one.moment - other.moment)) for one, other in pairs], colour
        )

    return Chart(
        f"The terms of {year} by the two earlier systems, against those of 癸卯元. Their eccentricity is too "
        "large, so spring comes early and autumn late.",
        Axis("", ticks=[(term.place, term.name) for term in terms(shixian.RULES, year)[::3]]),
        Axis("Hours after 癸卯元"),
        [later(jiaziyuan.RULES, "甲子元", "red"), later(xinfa.RULES, "新法", "blue")],
    )


def moons_circles(path: OnCircles) -> Diagram:
    theory, turn = jiaziyuan.THEORY, QUADRANT - path.anomaly
    carried = polar(_ORIGIN, theory.first, turn)
    near = polar(carried, theory.equalizer, turn + HALF_CIRCLE + 2 * path.anomaly)
    centre = polar(near, theory.second, turn)
    hub = polar(centre, theory.second, turn + HALF_CIRCLE + 2 * path.elongation)
    moon = polar(hub, theory.third, 3 * QUADRANT + path.first + path.second - 2 * path.elongation)
    return Diagram(
        "The moon's four circles at our midnight, to scale, with the earth far below and east on the left. "
        "The first two give the point A, where the moon's last circle stands at new and full. Between the "
        "phases that circle goes round the 次輪, here to B.",
        [
            Circle(_ORIGIN, theory.first, "blue"),
            Circle(carried, theory.equalizer, "green"),
            Circle(centre, theory.second, "ochre"),
            Circle(hub, theory.third, "red"),
            Line([_ORIGIN, (0, -1.2 * theory.first)], "grey", dashed=True, arrow=True),
            Line([_ORIGIN, carried], "blue"),
            Line([carried, near], "green"),
            Line([near, hub], "ochre"),
            Line([hub, moon], "red"),
            Dot(_ORIGIN, "blue"),
            Dot(near, "green"),
            Dot(hub, "ochre"),
            Dot(moon, "red"),
            Note(_ORIGIN, "平行 mean moon", "right", "blue"),
            Note((0, -1.2 * theory.first), "to the earth", "right", "grey"),
            Note(polar(_ORIGIN, theory.first, QUADRANT / 2), "本輪", "right", "blue"),
            Note(polar(carried, theory.equalizer, 3 * QUADRANT), "均輪", "below", "green"),
            Note(polar(centre, theory.second, HALF_CIRCLE), "次輪", "left", "ochre"),
            Note(polar(hub, theory.third, QUADRANT), "次均輪", "above", "red"),
            Note(near, "A", "below", "green"),
            Note(hub, "B", "above", "ochre"),
            Note(moon, "moon", "left", "red"),
        ],
    )


def moons_equations() -> Chart:
    theory = jiaziyuan.THEORY

    def at_quarter(anomaly: float) -> float:
        return theory.first_equation(anomaly)[0] + theory.second_equation(anomaly, QUADRANT)[0]

    return Chart(
        "The 次輪 adds nothing at new and full moon. At the quarters it makes the first equation half as "
        "large again.",
        circle_axis("引數, from the apogee"),
        Axis("Degrees"),
        [
            round_the_circle("At new and full", lambda each: theory.first_equation(each)[0], DEGREE, "blue"),
            round_the_circle("At the quarters", at_quarter, DEGREE, "red"),
        ],
    )


def paths_pole() -> Chart:
    theory = jiaziyuan.THEORY
    return Chart(
        "The path is least tilted at new and full moon, and most at the quarters. Between them the node "
        "swings back and then forward.",
        circle_axis("月距日次引", _PHASES),
        Axis("Minutes of arc"),
        [
            round_the_circle("交均", lambda each: theory.tilt(each)[1], MINUTE, "red"),
            round_the_circle(
                "黃白大距, above its least",
                lambda each: theory.tilt(each)[0] - theory.syzygy_tilt,
                MINUTE,
                "blue",
            ),
        ],
    )


def three_parallaxes() -> Diagram:
    slope, drop = 24 * DEGREE, 1.5
    ecliptic = [(x, 2.4 - 0.11 * x * x) for x in (step / 10 for step in range(-46, 47))]
    moon = (2.0, 2.4 - 0.11 * 4)
    seen = moon[0], moon[1] - drop
    foot = polar(moon, drop * sin(slope), -slope)
    return Diagram(
        "Facing south, with the west on the right. Parallax drops the moon straight down. West of the "
        "ecliptic's highest point a part of the drop is westward, against the moon's motion, and delays the "
        "eclipse; the rest carries it south. The drop is much enlarged.",
        [
            Line([(-5, 0), (5, 0)], "grey"),
            Line(ecliptic, "ochre"),
            Line([(0, 0), (0, 2.4)], "grey", dashed=True),
            Line([moon, seen], "red", arrow=True),
            Line([moon, foot], "blue"),
            Line([foot, seen], "green"),
            Dot((0, 2.4), "ochre"),
            Dot(moon),
            Dot(seen, "red"),
            Note((-5, 0), "east", "below", "grey"),
            Note((5, 0), "west", "below", "grey"),
            Note((0, 2.4), "黃平象限", "above", "ochre"),
            Note((0, 1.1), "限距地高", "left", "grey"),
            Note((moon[0], moon[1] - drop * cos(slope) / 2), "高下差", "left", "red"),
            Note((foot[0] - 0.3, foot[1] + 0.3), "東西差", "right", "blue"),
            Note((foot[0] - 0.25, foot[1] - 0.7), "南北差", "right", "green"),
        ],
    )
