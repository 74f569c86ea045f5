"""The shadow, the night and the stars due south: figures and examples."""

from math import cos, floor, sin, tau

from lishu.core.drawing import Axis, Chart, Circle, Colour, Diagram, Dot, Line, Note, Point, Series
from lishu.core.exact import Exact, Fraction, Number
from lishu.core.exhibit import Examples
from lishu.systems.common.axes import hours_axis
from lishu.systems.mingtian.daylight import clepsydra, meridian, shadows
from lishu.systems.mingtian.exhibits.sample import (
    SEASONS,
    TERMS,
    curve,
    in_hours,
    through_year,
)
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.sun.inequality import CIRCLE

_DAYS = {name: floor(TERMS[name].moment) for name in ("立春", "清明", "夏至", "霜降")}
_SPRING = _DAYS["立春"]


def examples() -> Examples:
    lights = {name: clepsydra.twilight(jdn) for name, jdn in _DAYS.items()}
    pair = {name: lights[name] for name in ("立春", "夏至")}
    night, season = meridian.night_of(_SPRING), lights["立春"].waxing
    return {
        "shadow": {name: shadows.noon_shadow(jdn) for name, jdn in _DAYS.items()},
        "waxing": {name: light.waxing for name, light in lights.items()},
        "pole": {name: clepsydra.polar_distance(light.waxing) for name, light in pair.items()},
        "dawn": lights,
        "clock": {name: clepsydra.water_clock(light) for name, light in pair.items()},
        "arcs": {"立春": night, "The same, in the palace": meridian.night_of(_SPRING, palace=True)},
        "watches": meridian.five_watches(night),
        "elsewhere": {
            "North, at the solstice": shadows.local_shadow(20, 0, north=True),
            "North, later": shadows.local_shadow(20, 40, north=True),
            "Far south": shadows.local_shadow(60, 0, north=False),
        },
        "nights": {
            "The capital, at 立春": shadows.local_night(season, 60, 40),
            "A place farther north": shadows.local_night(season, 62, 38),
        },
    }


def turning_sky() -> Diagram:
    night = meridian.night_of(_SPRING)

    def at(degrees: Number, radius: float = 1) -> Point:
        angle = tau * float(degrees / CIRCLE)
        return radius * sin(angle), radius * cos(angle)

    def arc(start: Exact, length: Exact, colour: Colour) -> Line:
        return Line([at(start + Fraction(length * part, 30), 0.9) for part in range(31)], colour, arrow=True)

    dusk, dawn = night.from_noon, night.from_noon + 2 * night.to_midnight
    return Diagram(
        "The equator on the night of 立春, with the sun at the top. The point that is due south leaves the "
        "sun at noon, and goes once round in a day. The five watches share out its way from dusk to dawn.",
        [
            Circle((0, 0), 1, "grey"),
            arc(0, dusk, "red"),
            arc(dusk, night.to_midnight, "blue"),
            *(Line([(0, 0), at(edge)], "grey", dashed=True) for edge in (0, dusk, CIRCLE / 2, dawn)),
            *(Dot(at(dusk + count * night.watch_arc)) for count in range(6)),
            *(
                Note(at(dusk + (count + 0.5) * night.watch_arc, 1.16), name)
                for count, name in enumerate(meridian.WATCH_NAMES)
            ),
            Dot(at(0), "red"),
            Note(at(0), f"the sun, in {night.sun.lodge}", "above", "red"),
            Note(at(dusk), f"昏中星, in {night.dusk_star.lodge}", "right"),
            Note(at(dawn), f"曉中星, in {night.dawn_star.lodge}", "left"),
            Note(at(dusk / 2, 0.62), "距中度", colour="red"),
            Note(at(dusk + night.to_midnight / 2, 0.62), "距子度", colour="blue"),
        ],
    )


def northern_shadow() -> Chart:
    offset, days = 20, range(0, 62, 2)
    capital = curve(lambda day: shadows.shadow_after(Fraction(day), winter=True).length, days)
    north = curve(lambda day: shadows.local_shadow(offset, day, north=True).length, days)
    joint = (offset, float(shadows.WINTER_SHADOW))
    return Chart(
        "A place to the north. From its 距差日 on, its shadow repeats the capital's. Before that day, the "
        "same curve is turned upside down.",
        Axis("days since the winter solstice"),
        Axis("noon shadow, 尺"),
        [
            Series("岳臺", capital),
            Series("the northern place", north, "red"),
            Series("", [joint], "red", "dots"),
        ],
        [Note(joint, "距差日", "above", "red")],
    )


def shadow_year() -> Chart:
    joints = (shadows.WINTER_LIMB, mean.YEAR_DAYS - shadows.WINTER_LIMB)
    length = float(shadows.shadow_after(shadows.WINTER_LIMB, winter=True).length)
    return Chart(
        "The curve is sharp in winter and flat in summer. Their two rules meet at 立春 and 立冬.",
        SEASONS,
        Axis("noon shadow, 尺", (0, 14)),
        [
            Series("晷景", through_year(lambda jdn: shadows.noon_shadow(jdn).length)),
            Series("where the rules meet", [(float(day), length) for day in joints], "red", "dots"),
        ],
    )


def day_and_night() -> Chart:
    light = clepsydra.twilight
    return Chart(
        "All four curves are one quantity, 消息, added to or taken from a constant.",
        SEASONS,
        hours_axis("hour", 3, 21, 3),
        [
            Series("昏 dusk", through_year(lambda jdn: in_hours(light(jdn).dusk)), "blue", "dashed"),
            Series("日入 sunset", through_year(lambda jdn: in_hours(light(jdn).sunset)), "blue"),
            Series("日出 sunrise", through_year(lambda jdn: in_hours(light(jdn).sunrise)), "red"),
            Series("晨 dawn", through_year(lambda jdn: in_hours(light(jdn).dawn)), "red", "dashed"),
        ],
    )
