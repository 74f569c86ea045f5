"""The geometry of the 法原, drawn on a circle of radius 1 with true angles."""

from math import cos, pi, sin, sqrt, tan

from lishu.core.drawing import Circle, Colour, Diagram, Dot, Line, Note, Point
from lishu.core.exact import Number
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.origins.arcs import RADIUS
from lishu.systems.datong.origins.crossing import LUNAR_TILT, greatest_crossing
from lishu.systems.datong.origins.day_length import BEIJING_POLE
from lishu.systems.datong.origins.equator import OBLIQUITY
from lishu.systems.datong.origins.gnomon import SUMMER_ALTITUDE, WINTER_ALTITUDE, pole_height

CENTRE = (0.0, 0.0)
SAMPLE_ARC = 44  # the degree that the text takes for its examples


def radians(degrees: Number) -> float:
    """Turn the treatise's degrees into radians."""
    return float(degrees) * 2 * pi / float(CIRCLE)


def _at(angle: float, radius: float = 1) -> Point:
    return radius * cos(angle), radius * sin(angle)


def _arc(start: float, end: float, colour: Colour = "ink", *, height: float = 1) -> Line:
    angles = (start + (end - start) * step / 48 for step in range(49))
    return Line([(cos(angle), height * sin(angle)) for angle in angles], colour)


def _middle(one: Point, other: Point) -> Point:
    return (one[0] + other[0]) / 2, (one[1] + other[1]) / 2


def bow() -> Diagram:
    """割圓弧矢圖: the arc, its chord and its sagitta."""
    angle = radians(52)
    right, left = _at(pi / 2 - angle), _at(pi / 2 + angle)
    foot, top = (0.0, right[1]), (0.0, 1.0)
    return Diagram(
        "割圓弧矢圖. The bow (弧), its string (弦) and its arrow (矢). The rules work with the right half. "
        "Below the string stands the right triangle that ties the half-chord to the sagitta.",
        (
            _arc(0, pi, "grey"),
            Line([(-1, 0), (1, 0)], "grey"),
            Line([left, foot], "grey", dashed=True),
            Line([CENTRE, foot, right, CENTRE], "ochre", filled=True),
            _arc(pi / 2 - angle, pi / 2, "red"),
            Line([foot, right], "blue"),
            Line([foot, top], "green"),
            Note(_at(pi / 2 - angle / 2, 1.02), "半弧背 half-arc", "right", "red"),
            Note(_middle(foot, right), "半弧弦 half-chord", "above", "blue"),
            Note(_middle(foot, top), "矢 sagitta", "left", "green"),
            Note(_middle(CENTRE, foot), "radius − sagitta", "left"),
            Note(_middle(CENTRE, right), " 半徑 radius", "right"),
            Dot(CENTRE),
        ),
    )


def meridian() -> Diagram:
    """The two noon suns, the equator and the pole."""
    winter, summer = _at(pi - radians(WINTER_ALTITUDE)), _at(pi - radians(SUMMER_ALTITUDE))
    equator, pole = _at(pi - radians(pole_height().equator)), _at(radians(pole_height().pole))
    return Diagram(
        "The meridian of 北京. The equator lies midway between the two noon suns, "
        "and the pole a quadrant beyond it.",
        (
            _arc(0, pi, "grey"),
            Line([(-1, 0), (1, 0)]),
            Line([CENTRE, winter, (winter[0], 0), CENTRE], "blue", filled=True),
            Line([CENTRE, summer, (summer[0], 0), CENTRE], "red", filled=True),
            Line([equator, CENTRE, pole], dashed=True),
            Dot(winter, "blue"),
            Dot(summer, "red"),
            Dot(pole),
            Note(winter, "冬至", "left", "blue"),
            Note(summer, "夏至", "above", "red"),
            Note(equator, "赤道 equator", "left"),
            Note(pole, "北極 pole", "right"),
            Note((-1, 0), "south", "below", "grey"),
            Note(CENTRE, "observer", "below", "grey"),
            Note((1, 0), "north", "below", "grey"),
        ),
    )


def side_view() -> Diagram:
    """側立之圖: the equator and the ecliptic seen edge on."""
    tilt = radians(OBLIQUITY)
    solstice, sun = _at(tilt), _at(tilt, cos(radians(SAMPLE_ARC)))
    return Diagram(
        "側立之圖, the side view. "
        "Seen from the equinox, the two circles are lines. The sun's small triangle is like the solstice's "
        "great one, so its base (小股) and its height (內外半弧弦) follow by proportion.",
        (
            _arc(-0.06, tilt + 0.1, "grey"),
            Line([CENTRE, (1, 0)], "blue"),
            Line([CENTRE, sun, (sun[0], 0), CENTRE], "ochre", filled=True),
            Line([solstice, (solstice[0], 0)], dashed=True),
            Line([sun, solstice], "green"),
            Dot(sun, "red"),
            Dot(solstice),
            Note((sun[0] - 0.03, sun[1]), "the sun", "above", "red"),
            Note(solstice, "solstice", "right"),
            Note(_at(tilt + 0.03, 0.82), "黃道矢", "left", "green"),
            Note(_at(tilt + 0.06, 0.4), "黃赤道小弦", "left", "ochre"),
            Note((sun[0] / 2, 0), "黃赤道小股", "below", "ochre"),
            Note((sun[0], sun[1] / 2), "內外半弧弦", "left", "ochre"),
            Note((solstice[0], solstice[1] / 2), "大句", "left"),
            Note((1, 0), "赤道 equator", "right", "blue"),
        ),
    )


def plan_view() -> Diagram:
    """平視之圖: the two circles seen from the pole."""
    squash, arc = cos(radians(OBLIQUITY)), radians(SAMPLE_ARC)
    sun = (sin(arc), squash * cos(arc))
    reach = sqrt(sun[0] ** 2 + sun[1] ** 2)
    beyond = (sun[0] / reach, sun[1] / reach)
    return Diagram(
        "平視之圖, the view from above. "
        "Seen from the pole, the ecliptic lies inside the equator. The line through the sun, carried on to "
        "the equator, enlarges the small triangle into one whose side is the equator's half-chord.",
        (
            _arc(0, pi / 2, "blue"),
            _arc(0, pi / 2, "red", height=squash),
            Line([(0, 1), CENTRE, (1, 0)], "grey"),
            Line([CENTRE, sun, (0, sun[1]), CENTRE], "ochre", filled=True),
            Line([sun, beyond, (0, beyond[1])], "blue", dashed=True),
            Dot(sun, "red"),
            Dot(beyond, "blue"),
            Note((0, 1), "赤道 equator", "left", "blue"),
            Note((0, squash), "黃道 ecliptic", "left", "red"),
            Note((0.25, beyond[1]), "赤道半弧弦", "above", "blue"),
            Note((0.25, sun[1]), "黃道半弧弦", "below", "ochre"),
            Note((0, sun[1] / 2), "黃赤道小股", "left", "ochre"),
            Note(_middle(CENTRE, sun), " 赤道小弦", "right", "ochre"),
            Note((0.05, 1), "solstice", "above", "grey"),
            Note(CENTRE, "pole", "below", "grey"),
            Note((1, 0), "equinox", "below", "grey"),
        ),
    )


def moon_crossing() -> Diagram:
    """月道距差圖: the moon's path over the equinox."""
    found, radius = greatest_crossing(), float(RADIUS)
    great = float(found.diameter) / 2
    length, width = float(found.half_length), float(found.width)
    path = [
        (x, sqrt(great**2 - x**2) - great + LUNAR_TILT) for x in (radius * k / 24 for k in range(-24, 25))
    ]
    slope = width / length
    return Diagram(
        "月道距差圖, the offset of the moon's path. "
        "Seen with the equinox at the centre and the ecliptic level, the moon's path is a shallow bow. "
        "The equator meets it at the corner of the inscribed oblong.",
        (
            Line([(-radius, 0), (radius, 0)], "red"),
            Line([(-length, 0), (-length, width), (length, width), (length, 0)], "ochre", filled=True),
            Line(path, "violet"),
            Line([(-24, -24 * slope), (42, 42 * slope)], "blue"),
            Dot((length, width), "violet"),
            Dot(CENTRE),
            Note((42, 42 * slope), "赤道 equator", "right", "blue"),
            Note((45, 0), "黃道 ecliptic", "below", "red"),
            Note((-32, LUNAR_TILT), "白道 the moon's path", "above", "violet"),
            Note((5, 0), "equinox", "below"),
            Note((length - 5, width + 0.5), "crossing", "above", "violet"),
        ),
    )


def daily_circle() -> Diagram:
    """二至出入差圖: the midsummer sun's circle against the horizon."""
    pole, tilt = radians(BEIJING_POLE), radians(OBLIQUITY)
    noon, midnight = _at(pole + pi / 2 - tilt), _at(pole - pi / 2 + tilt)
    centre = _at(pole, sin(tilt))
    rising = (centre[0] + centre[1] * tan(pole), 0.0)
    return Diagram(
        "二至出入差圖, the difference in rising at a solstice. "
        "The meridian of 北京, with the midsummer sun's daily circle seen edge on. The sun passes the "
        "axis at six o'clock, so the short red stretch is what its morning gains on an equinox's. "
        "The two tinted triangles are alike.",
        (
            Circle(CENTRE, 1, "grey"),
            Line([(-1, 0), (1, 0)]),
            Line([_at(pole + pi), _at(pole)], "grey", dashed=True),
            Line([_at(pole + pi / 2), _at(pole - pi / 2)], "blue", dashed=True),
            Line([noon, (noon[0], centre[1]), centre, noon], "ochre", filled=True),
            Line([centre, (centre[0], 0), rising, centre], "ochre", filled=True),
            Line([rising, midnight], "grey"),
            Line([centre, rising], "red"),
            Dot(noon, "red"),
            Dot(rising, "red"),
            Note(noon, "noon", "above", "red"),
            Note((rising[0] - 0.08, 0), "sunrise", "below", "red"),
            Note(_middle(centre, rising), "出入差", "right", "red"),
            Note((centre[0], centre[1] / 3), "小股", "left", "ochre"),
            Note((noon[0], (noon[1] + centre[1]) / 2), "大股", "left", "ochre"),
            Note(_middle(noon, centre), " 大股弦", "right", "ochre"),
            Note(_at(pole), "北極 pole", "right"),
            Note(_at(pole + pi / 2), "赤道 equator", "left", "blue"),
            Note((-1, 0), "south", "left", "grey"),
            Note((1, 0), "north", "right", "grey"),
        ),
    )
