"""The figures and examples of the method pages on the planets."""

from math import floor

from lishu.core.drawing import Axis, Chart, Circle, Colour, Diagram, Dot, Line, Note, Point, Series
from lishu.core.sky import PLANETS, REMAINDERS
from lishu.core.western import MONTH_NAMES, to_jdn
from lishu.systems.shixian.angles import CIRCLE, DEGREE, HALF_CIRCLE, QUADRANT, RADIUS, cos, signed, sin, tan
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures.shapes import polar
from lishu.systems.shixian.months.count import span
from lishu.systems.shixian.planets.constants import EPOCH_JDN, FIVE, MARS, MERCURY
from lishu.systems.shixian.planets.daily import planets_on
from lishu.systems.shixian.planets.mean import first_equation, mercury_equation
from lishu.systems.shixian.planets.outer import outer_planet
from lishu.systems.shixian.planets.phases import Worked, worked_events
from lishu.systems.shixian.planets.remainders import remainders_on
from lishu.systems.shixian.planets.visibility import twilight
from lishu.systems.shixian.sun.place import sun_at

# In 乾隆四十六年 Mars made a wide loop, far south of the ecliptic.
YEAR = 1781
DAY, LAST_DAY = span(RULES, YEAR)

_EARTH = (0.0, 0.0)
_COLOURS: dict[str, Colour] = dict(
    zip((planet.key for planet in FIVE), ("ink", "green", "red", "ochre", "blue"), strict=True)
)


def year_events() -> tuple[Worked, ...]:
    return worked_events(RULES, DAY, LAST_DAY)


def epicycles() -> Diagram:
    first, equalizer, _ = (radius / RADIUS for radius in MARS.circles)
    anomaly, second, from_sun = 50 * DEGREE, 0.42, 75 * DEGREE
    # The two small circles are doubled, and the 次輪 shrunk, so that all can be told apart.
    first, equalizer = 2 * first, 2.4 * equalizer
    mean = polar(_EARTH, 1, QUADRANT + anomaly)
    carried = polar(mean, first, QUADRANT)
    hub = polar(carried, equalizer, QUADRANT + HALF_CIRCLE + 2 * anomaly)
    planet = polar(hub, second, QUADRANT + anomaly + from_sun)
    return Diagram(
        "The mean planet goes round the 本天. The 本輪 and 均輪 displace it: the first equation. "
        "The planet itself rides on the 次輪: the second. The circles are not to scale.",
        [
            Line([polar(_EARTH, 1, angle * DEGREE) for angle in range(60, 196, 3)], "grey", arrow=True),
            Line([_EARTH, (0, 1.35)], "grey", dashed=True),
            Circle(mean, first, "blue"),
            Circle(carried, equalizer, "green"),
            Circle(hub, second, "red"),
            Line([_EARTH, mean, carried], "blue"),
            Line([carried, hub], "green"),
            Line([_EARTH, hub], dashed=True),
            Line([hub, planet], "red"),
            Line([_EARTH, planet], "red", dashed=True),
            Dot(_EARTH),
            Dot(mean, "blue"),
            Dot(hub, "green"),
            Dot(planet, "red"),
            Note(_EARTH, "地心 earth", "right"),
            Note((0, 1.35), "最高 apogee", "right", "grey"),
            Note(polar(_EARTH, 1, 64 * DEGREE), "本天", "above", "grey"),
            Note(polar(mean, first, 235 * DEGREE), "本輪", "left", "blue"),
            Note(polar(carried, equalizer, QUADRANT), "均輪", "above", "green"),
            Note(polar(hub, second, QUADRANT), "次輪", "above", "red"),
            Note(mean, "平行", "below", "blue"),
            Note(hub, "初實行", "right", "green"),
            Note((planet[0] - 0.06, planet[1]), "planet", "left", "red"),
        ],
    )


def first_equations() -> Chart:
    curves = {
        planet.key: [
            (
                angle / DEGREE,
                (mercury_equation(angle) if planet is MERCURY else first_equation(planet, angle))[0] / DEGREE,
            )
            for angle in range(0, CIRCLE + 1, 5 * DEGREE)
        ]
        for planet in FIVE
    }
    return Chart(
        "The true centre lags behind the mean from apogee to perigee, and leads it on the way back.",
        Axis("引數, in 宮", span=(0, 360), ticks=[(30 * sign, str(sign)) for sign in range(13)]),
        Axis("初均數, degrees"),
        [Series(PLANETS[key], points, _COLOURS[key]) for key, points in curves.items()],
    )


def mars_loop() -> Chart:
    def on_sky(jdn: int) -> Point:
        mars = outer_planet(MARS, jdn - EPOCH_JDN, sun_at(RULES, jdn))
        return -signed(mars.longitude) / DEGREE, mars.latitude / DEGREE

    turns = {
        event.name: on_sky(floor(event.moment))
        for event, _ in year_events()
        if event.body == MARS.key and event.kind in ("retrograde", "opposition", "direct")
    }
    return Chart(
        f"Mars from April to October {YEAR}, as on a star map, with the east on the left. It comes in from "
        "the right, and turns back while it is on the near side of its 次輪. The latitudes are stretched.",
        Axis("degrees from the winter solstice", ticks=[(-east, str(east)) for east in range(0, 50, 10)]),
        Axis("視緯, degrees"),
        [
            Series(
                "Mars", [on_sky(jdn) for jdn in range(to_jdn(YEAR, 4, 1), to_jdn(YEAR, 10, 20), 2)], "red"
            ),
            Series("its stages", list(turns.values()), "ink", "dots"),
        ],
        [
            Note((turns["留退初"][0], turns["留退初"][1] - 0.3), "留退初", "left"),
            Note(turns["退衝"], "退衝", "above"),
            Note(turns["留順初"], "留順初", "right"),
        ],
    )


def twilight_triangles() -> Diagram:
    slope, depth, latitude = 38 * DEGREE, 2.0, 0.9
    planet = (latitude / sin(slope), 0.0)
    foot = polar(_EARTH, planet[0] * cos(slope), -slope)
    sun = (depth / tan(slope), -depth)
    return Diagram(
        "A planet sets in the west, with the sun just deep enough for it to show. The flatter the ecliptic "
        "lies, the longer the arc to the sun. A planet north of the ecliptic is spared a part of it.",
        [
            Line([(-2.2, 0), (4.8, 0)], "green"),
            Line([polar(_EARTH, -1.3, -slope), polar(sun, 0.6, -slope)], "grey"),
            Line([_EARTH, foot], "blue"),
            Line([foot, sun], "red"),
            Line([foot, planet], dashed=True),
            Line([sun, (sun[0], 0)], dashed=True),
            Line([polar(_EARTH, 0.6, HALF_CIRCLE - slope * step / 8) for step in range(9)]),
            Circle(sun, 0.12, "ochre", filled=True),
            Dot(planet, "red"),
            Note((4.2, 0), "地平 horizon", "above", "green"),
            Note(polar(_EARTH, -1.3, -slope), "黃道 ecliptic", "above", "grey"),
            Note((-0.65, 0.2), "限距地高", "left"),
            Note(planet, "planet", "above", "red"),
            Note((0.4, -0.45), "加減差", "left", "blue"),
            Note((1.2, -0.42), "緯", "right"),
            Note((1.65, -1.45), "伏見定限度", "left", "red"),
            Note((sun[0], -1), "伏見限度", "right"),
            Note((sun[0] + 0.15, sun[1]), "sun", "right", "ochre"),
        ],
    )


def mercury_in_twilight() -> Chart:
    days = range(DAY, LAST_DAY + 1, 2)
    east = [
        (jdn, signed(planets_on(RULES, jdn)[MERCURY.key].longitude - sun_at(RULES, jdn).longitude) / DEGREE)
        for jdn in days
    ]
    dusk = [(jdn, twilight(RULES, MERCURY, jdn, evening=True).limit / DEGREE) for jdn in days]
    dawn = [(jdn, -twilight(RULES, MERCURY, jdn, evening=False).limit / DEGREE) for jdn in days]
    return Chart(
        f"Mercury in {YEAR}. It is seen only where its curve passes outside a dashed limit. The limit is low "
        "on spring evenings and autumn mornings, when the ecliptic stands steep.",
        Axis("", ticks=[(to_jdn(YEAR, month + 1, 1), MONTH_NAMES[month % 12][:3]) for month in range(1, 14)]),
        Axis("degrees east of the sun"),
        [
            Series("水星", east, "blue"),
            Series("evening limit", dusk, "red", "dashed"),
            Series("morning limit", dawn, "ochre", "dashed"),
        ],
    )


def four_remainders() -> Chart:
    years = [YEAR + step / 18 for step in range(361)]
    found = [remainders_on(RULES, DAY + round((year - YEAR) * 365.25)) for year in years]

    def track(key: str) -> list[Point | None]:
        points: list[Point | None] = []
        previous = None
        for year, each in zip(years, found, strict=True):
            longitude = getattr(each, key)
            if previous is not None and abs(longitude - previous) > HALF_CIRCLE:
                points.append(None)
            points.append((year, longitude / DEGREE))
            previous = longitude
        return points

    colours: tuple[Colour, ...] = ("violet", "ochre", "red", "blue")
    return Chart(
        "Twenty years of the 四餘. 紫氣 moves evenly. 月孛 swings as it advances, and the two nodes go "
        "backwards, always opposite one another.",
        Axis("year", ticks=[(year, str(year)) for year in range(1785, 1801, 5)]),
        Axis(
            "宮 from the winter solstice",
            span=(0, 360),
            ticks=[(30 * sign, str(sign)) for sign in range(0, 13, 3)],
        ),
        [
            Series(name, track(key), colour)
            for (key, name), colour in zip(REMAINDERS.items(), colours, strict=True)
        ],
    )
