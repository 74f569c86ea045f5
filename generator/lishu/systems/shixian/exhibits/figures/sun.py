"""The sun's ellipse, and the construction of its equation."""

from math import dist, pi, sqrt

from lishu.core.drawing import Axis, Chart, Diagram, Dot, Line, Note, Point
from lishu.systems.shixian.angles import (
    CIRCLE,
    DEGREE,
    HALF_CIRCLE,
    SIGN,
    angle_facing,
    atan2,
    cos,
    scale_tangent,
    sin,
)
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures.shapes import (
    angle_mark,
    angles_between,
    polar,
    through_the_year,
    year_axis,
)
from lishu.systems.shixian.sun.ellipse import on_ellipse
from lishu.systems.shixian.sun.place import sun_at

# The true ellipse could not be told from a circle, so the diagrams stretch it.
_FOCUS = 0.45
_MINOR = sqrt(1 - _FOCUS**2)
_EARTH, _EMPTY_FOCUS, _CENTRE = (_FOCUS, 0.0), (-_FOCUS, 0.0), (0.0, 0.0)
_ANOMALY = 48 * DEGREE


def _seen_from_earth(angle: float) -> Point:
    return polar(_EARTH, _MINOR**2 / (1 + _FOCUS * cos(angle)), angle)


def _ellipse(end: float = CIRCLE) -> Line:
    return Line([(cos(angle), _MINOR * sin(angle)) for angle in angles_between(0, end, 96)])


def _swept_to(mean_anomaly: float) -> float:
    """Find the direction from the earth that cuts off an area. For so long an ellipse it takes trials."""
    on_circle = mean_anomaly
    for _ in range(20):
        on_circle = mean_anomaly + _FOCUS * sin(on_circle) * HALF_CIRCLE / pi
    return atan2(_MINOR * sin(on_circle), cos(on_circle) - _FOCUS) % CIRCLE


def equal_areas() -> Diagram:
    bounds = [_swept_to(count * SIGN) for count in range(12)]
    sectors = [
        Line([_EARTH, *map(_seen_from_earth, angles_between(start, end, 16)), _EARTH], "ochre", filled=True)
        for start, end in zip(bounds[::2], bounds[1::2], strict=True)
    ]
    return Diagram(
        "Twelve equal times sweep twelve equal areas about the earth, so the sun crosses the sky fastest "
        "at its perigee. The ellipse is drawn far longer than it is.",
        [
            *sectors,
            _ellipse(),
            *(Dot(_seen_from_earth(angle), "red") for angle in bounds),
            Dot(_EARTH, "blue"),
            Note((_FOCUS + 0.03, -0.07), "地心 earth", "right", "blue"),
            Note((1, 0), "最卑 perigee", "right"),
            Note((-1, 0), "最高 apogee", "left"),
        ],
    )


def boundary_angle() -> Diagram:
    far = polar(_EMPTY_FOCUS, 2, _ANOMALY)
    half = angle_facing(2 * _FOCUS, 2, _ANOMALY)
    on_ellipse = _seen_from_earth(_ANOMALY + 2 * half)
    back = _ANOMALY + HALF_CIRCLE
    return Diagram(
        "The 橢圓界角. From the empty focus a line as long as the whole axis is drawn at the anomaly. Its "
        "outer part equals the line from the ellipse to the earth, so the angle on the ellipse is twice "
        "the angle at the far end.",
        [
            _ellipse(HALF_CIRCLE),
            Line([(-1, 0), (1, 0)], "grey"),
            angle_mark(_EMPTY_FOCUS, 0.2, 0, _ANOMALY, "blue"),
            angle_mark(far, dist(far, on_ellipse) / 3, back, back + half, "ochre"),
            angle_mark(on_ellipse, 0.2, back, back + 2 * half, "red"),
            Line([_EARTH, _EMPTY_FOCUS, far]),
            Line([far, _EARTH], "grey", dashed=True),
            Line([_EARTH, on_ellipse], "red"),
            Dot(_EARTH, "blue"),
            Dot(_EMPTY_FOCUS),
            Dot(on_ellipse, "red"),
            Note(_EARTH, "地心 earth", "below", "blue"),
            Note(_EMPTY_FOCUS, "empty focus", "below"),
            Note(polar(_EMPTY_FOCUS, 0.21, _ANOMALY / 2), "引數", "right", "blue"),
            Note(polar(on_ellipse, 0.3, back + half), "界角", "on", "red"),
            Note(polar(far, 0.2, back), "half the 界角", "left", "ochre"),
            Note((1, 0), "最卑", "right"),
        ],
    )


def difference_angle() -> Diagram:
    widened = scale_tangent(_ANOMALY, 1 / _MINOR)
    on_circle = polar(_CENTRE, 1, widened)
    on_ellipse = on_circle[0], on_circle[1] * _MINOR
    return Diagram(
        "The 橢圓差角. The point of the ellipse that lies at the anomaly from the centre is lifted to the "
        "circle. The small angle between the two is what equal areas add to the first construction.",
        [
            Line([polar(_CENTRE, 1, angle) for angle in angles_between(0, HALF_CIRCLE, 96)], "grey", True),
            _ellipse(HALF_CIRCLE),
            Line([(-1, 0), (1, 0)], "grey"),
            angle_mark(_CENTRE, 0.2, 0, _ANOMALY, "blue"),
            Line([_CENTRE, on_circle, on_ellipse, _CENTRE], "red", filled=True),
            Line([on_ellipse, (on_circle[0], 0)], "grey", dashed=True),
            Dot(on_circle, "red"),
            Dot(on_ellipse),
            Note(_CENTRE, "本天心 centre", "below"),
            Note(polar(_CENTRE, 0.21, _ANOMALY / 2), "引數", "right", "blue"),
            Note(polar(_CENTRE, 0.62, widened + 2 * DEGREE), "差角", "left", "red"),
            Note(polar(_CENTRE, 1.03, widened), "平圓 circle", "right", "grey"),
            Note((0, _MINOR - 0.02), "橢圓 ellipse", "below"),
            Note((1, 0), "最卑", "right"),
        ],
    )


def equation() -> Chart:
    return Chart(
        "The sun's equation. The true sun leads the mean one from its perigee, soon after 冬至, to its "
        "apogee. The 差角 is magnified a hundred times.",
        year_axis(),
        Axis("Degrees"),
        [
            through_the_year("均數", lambda jdn: sun_at(RULES, jdn).equation / DEGREE, "red"),
            through_the_year(
                "橢圓差角 × 100",
                lambda jdn: 100 * on_ellipse(sun_at(RULES, jdn).anomaly).difference_angle / DEGREE,
                "blue",
            ),
        ],
    )
