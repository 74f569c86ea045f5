"""The moon's inequalities, one figure each."""

from functools import partial
from math import sqrt

from lishu.core.drawing import Axis, Chart, Circle, Colour, Diagram, Dot, Line, Note, Series
from lishu.systems.shixian.angles import (
    CIRCLE,
    DEGREE,
    HALF_CIRCLE,
    MINUTE,
    QUADRANT,
    RADIUS,
    angle_facing,
    cos,
    signed,
    sin,
)
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures.shapes import (
    angle_mark,
    angles_between,
    circle_axis,
    polar,
    round_the_circle,
    through_the_year,
    year_axis,
)
from lishu.systems.shixian.exhibits.sample import DAY
from lishu.systems.shixian.moon.ellipses import constants, ecliptic, mean, moon_at, path

_PHASES = ("朔", "上弦", "望", "下弦")
_SUN_DISTANCES: tuple[tuple[str, float, Colour], ...] = (
    ("Sun nearest", constants.CUBE_RANGE, "red"),
    ("Sun farthest", 0, "blue"),
)


def annual_terms() -> Chart:
    return Chart(
        "The three annual terms are copies of the sun's equation. In the half year after the sun's "
        "perigee the moon lags, the apogee is further forward, and the node further back.",
        year_axis(),
        Axis("Minutes of arc"),
        [
            through_the_year("一平均: moon", lambda jdn: moon_at(RULES, jdn).mean.annual / MINUTE, "red"),
            through_the_year(
                "最高平均: apogee", lambda jdn: moon_at(RULES, jdn).mean.apogee_annual / MINUTE, "blue"
            ),
            through_the_year(
                "正交平均: node", lambda jdn: moon_at(RULES, jdn).mean.node_annual / MINUTE, "green"
            ),
        ],
    )


def suns_distance() -> Diagram:
    focus, anomaly = 0.4, 52 * DEGREE
    earth, empty = (focus, 0.0), (-focus, 0.0)
    sun = polar(earth, (1 - focus**2) / (1 + focus * cos(anomaly)), anomaly)
    foot = polar(earth, -2 * focus * cos(anomaly), anomaly)
    rim = [(cos(angle), sqrt(1 - focus**2) * sin(angle)) for angle in angles_between(0, CIRCLE, 96)]
    return Diagram(
        "The line from the sun is drawn on past the earth, to meet a perpendicular from the empty focus. "
        "That makes a right triangle, of which the short leg is known, and the sum of the other two sides. "
        "So the hypotenuse can be found, and the sun's distance is the rest of the ellipse's axis.",
        [
            Line(rim, "grey"),
            Line([(-1, 0), (1, 0)], "grey", dashed=True),
            angle_mark(earth, 0.14, 0, anomaly, "blue"),
            Line([earth, foot], "ink", dashed=True),
            Line([empty, foot], "green"),
            Line([empty, sun]),
            Line([earth, sun], "red"),
            Dot(earth, "blue"),
            Dot(empty),
            Dot(sun, "red"),
            Note((focus + 0.03, -0.03), "earth", "below", "blue"),
            Note((-focus - 0.15, 0.02), "empty focus", "above"),
            Note(sun, "sun", "right", "red"),
            Note(polar(earth, 0.15, anomaly / 2), "實引", "right", "blue"),
            Note(((empty[0] + foot[0]) / 2 - 0.03, foot[1] / 2), "勾", "left", "green"),
            Note((1, 0), "最卑", "right"),
        ],
    )


def two_triangles() -> Diagram:
    eccentricity, anomaly = 0.35, 68 * DEGREE
    centre, earth = (0.0, 0.0), (-eccentricity, 0.0)
    first = angle_facing(eccentricity, 1, HALF_CIRCLE - anomaly)
    mean, moved = polar(centre, 1, anomaly), polar(centre, 1, anomaly - first)
    seen = angle_facing(1, eccentricity, HALF_CIRCLE - anomaly + first)
    return Diagram(
        "The first triangle has the mean moon for its corner, and gives the small angle s there. The radius "
        "is turned back by s, and the second triangle gives the direction from the earth. The eccentricity "
        "is much enlarged.",
        [
            Line([polar(centre, 1, angle) for angle in angles_between(0, HALF_CIRCLE, 72)], "grey"),
            Line([(-1, 0), (1, 0)], "grey"),
            angle_mark(mean, 0.35, HALF_CIRCLE + anomaly - first, HALF_CIRCLE + anomaly, "ochre"),
            angle_mark(centre, 0.4, anomaly - first, anomaly, "ochre"),
            angle_mark(earth, 0.2, 0, seen, "red"),
            Line([centre, mean, earth], "blue"),
            Line([centre, moved, earth], "red"),
            Dot(centre),
            Dot(earth),
            Dot(mean, "blue"),
            Dot(moved, "red"),
            Note(centre, "centre", "below"),
            Note(earth, "earth", "below"),
            Note(polar(centre, 1.05, anomaly), "at the 太陰引數", "right", "blue"),
            Note(moved, "at the 平圓引數, from the earth", "right", "red"),
            Note(polar(mean, 0.42, HALF_CIRCLE + anomaly - first / 2), "s", "on", "ochre"),
            Note((1, 0), "最高", "right"),
        ],
    )


def second_mean() -> Chart:
    return Chart(
        "The 二平均 goes through two waves while the sun goes once round from the moon's apogee.",
        circle_axis("日距月最高, the sun from the moon's apogee"),
        Axis("Minutes of arc"),
        [
            round_the_circle(label, partial(mean.second_mean_term, cube=cube), MINUTE, colour)
            for label, cube, colour in _SUN_DISTANCES
        ],
        aspect=0.4,
    )


def third_mean() -> Chart:
    return Chart(
        "The 三平均, the smallest term, vanishes with the sun at a node or midway between the two.",
        circle_axis("日距正交, the sun from the ascending node"),
        Axis("Seconds of arc"),
        [round_the_circle("三平均", mean.third_mean_term, 1, "red")],
        aspect=0.35,
    )


def orbit_centre() -> Diagram:
    sun_from_apogee = 55 * DEGREE
    earth, hub = (0.0, 0.0), (float(constants.APOGEE_WHEEL), 0.0)
    epicycle = constants.APOGEE_EPICYCLE
    equation, eccentricity = path.orbit_centre(sun_from_apogee)
    centre = polar(earth, eccentricity, equation)
    return Diagram(
        "The centre of the moon's ellipse rides a small circle, to scale here. Its direction from the earth "
        "is the true apogee, and its distance the eccentricity.",
        [
            Circle(hub, epicycle, "grey"),
            Line([earth, polar(hub, 1.5 * epicycle, 0)], "grey", dashed=True, arrow=True),
            angle_mark(earth, 0.4 * eccentricity, 0, equation, "red"),
            angle_mark(hub, 0.35 * epicycle, 0, 2 * sun_from_apogee, "blue"),
            Line([earth, polar(earth, 1.3 * eccentricity, equation)], "red", arrow=True),
            Line([hub, centre], "blue"),
            Dot(earth, "blue"),
            Dot(centre, "red"),
            Note(earth, "地心 earth", "below", "blue"),
            Note(polar(earth, 0.41 * eccentricity, equation / 2), "最高實均", "right", "red"),
            Note(polar(earth, 0.97 * eccentricity, 1.15 * equation), "本天心 centre", "left", "red"),
            Note(polar(earth, 1.3 * eccentricity, equation), "最高實行", "right", "red"),
            Note(polar(hub, 1.5 * epicycle, 0), "用最高", "right", "grey"),
            Note(hub, "2 × 日距月最高", "below", "blue"),
            Note(polar(hub, epicycle, -QUADRANT), "均輪", "below", "grey"),
        ],
    )


def apogee_swing() -> Chart:
    def widening(angle: float) -> float:
        return path.orbit_centre(angle)[1] / constants.APOGEE_WHEEL - 1

    return Chart(
        "The orbit is longest when its axis points at the sun, and roundest when it lies across. In between, "
        "the apogee swings far from its mean place.",
        circle_axis("日距月最高, the sun from the moon's apogee"),
        Axis("Degrees, or per cent"),
        [
            round_the_circle(
                "最高實均, in degrees", lambda angle: path.orbit_centre(angle)[0], DEGREE, "red"
            ),
            round_the_circle("Eccentricity, per cent above its mean", widening, 0.01, "blue"),
        ],
    )


def first_equation() -> Chart:
    def equation(anomaly: float, eccentricity: float) -> float:
        return signed(path.true_anomalies(anomaly, eccentricity)[1] - anomaly)

    wheel, epicycle = constants.APOGEE_WHEEL, constants.APOGEE_EPICYCLE
    orbits: tuple[tuple[str, int, Colour], ...] = (
        ("Longest orbit", wheel + epicycle, "red"),
        ("Mean", wheel, "ink"),
        ("Roundest", wheel - epicycle, "blue"),
    )
    return Chart(
        "The 初均. The changing orbit does the work of what modern astronomy calls the evection.",
        circle_axis("太陰引數, the moon from its apogee"),
        Axis("Degrees"),
        [
            round_the_circle(
                f"{label}, {size / RADIUS:.4f}", partial(equation, eccentricity=size), DEGREE, colour
            )
            for label, size, colour in orbits
        ],
    )


def variation() -> Chart:
    return Chart(
        "The 二均 is nothing at the four phases, and greatest midway between them.",
        circle_axis("月距日, the moon from the sun", _PHASES),
        Axis("Minutes of arc"),
        [
            round_the_circle(label, partial(path.variation, cube=cube), MINUTE, colour)
            for label, cube, colour in _SUN_DISTANCES
        ],
        aspect=0.4,
    )


def third_equation() -> Chart:
    return Chart(
        "The 三均 is one plain wave in the sum of two distances.",
        circle_axis("相距總數"),
        Axis("Seconds of arc"),
        [round_the_circle("三均", path.third_equation, 1, "red")],
        aspect=0.35,
    )


def last_equation() -> Chart:
    apart: dict[int, Colour] = {90: "red", 50: "ink", 10: "blue"}
    return Chart(
        "The 末均 holds the waxing moon back, and sends the waning moon ahead.",
        circle_axis("實月距日, the moon from the sun", _PHASES),
        Axis("Seconds of arc"),
        [
            round_the_circle(
                f"Apogees {degrees}° apart", partial(path.last_equation, degrees * DEGREE), 1, colour
            )
            for degrees, colour in apart.items()
        ],
        aspect=0.4,
    )


def node_equation() -> Chart:
    return Chart(
        "The true node is ahead of the mean one just after the sun has passed either node.",
        circle_axis("日距正交, the sun from the ascending node"),
        Axis("Degrees"),
        [round_the_circle("正交實均", ecliptic.node_equation, DEGREE, "red")],
        aspect=0.35,
    )


def inclination() -> Chart:
    return Chart(
        "The inclination is greatest twice a year, with the sun at a node, in the seasons of eclipses. "
        "The ripples are the gain at each quarter moon.",
        year_axis(),
        Axis("Degrees"),
        [
            through_the_year("距限", lambda jdn: moon_at(RULES, jdn).ecliptic.syzygy_tilt / DEGREE, "blue"),
            through_the_year(
                "黃白大距", lambda jdn: moon_at(RULES, jdn).ecliptic.inclination / DEGREE, "red", 1
            ),
        ],
    )


def latitude() -> Chart:
    days = range(DAY, DAY + int(CIRCLE / RULES.moon.mean.daily))
    moons = [moon_at(RULES, jdn).ecliptic for jdn in days]
    return Chart(
        "The moon at each midnight of one circuit. The dots lie closest where it is slowest, near "
        "its apogee.",
        circle_axis("黃道實行, from the winter solstice"),
        Axis("Degrees north of the ecliptic"),
        [Series("", [(each.longitude / DEGREE, each.latitude / DEGREE) for each in moons], "red", "dots")],
        [
            Note((moons[0].node / DEGREE, 0.4), "正交", "left"),
            Note(((moons[0].node / DEGREE + HALF_CIRCLE / DEGREE) % 360, 0.4), "中交", "right"),
        ],
        aspect=0.4,
    )
