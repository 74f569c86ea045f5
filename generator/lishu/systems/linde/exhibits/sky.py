"""Figures for the lodges, the moon's path, the gnomon and the clepsydra."""

from math import cos, sin, tau

from lishu.core.drawing import Axis, Chart, Circle, Diagram, Dot, Line, Note, Point, Series
from lishu.core.exact import Exact
from lishu.systems.linde.daylight import clepsydra, shadows
from lishu.systems.linde.exhibits.axes import SOLSTICE_JDN, YEAR_DAYS, hours_axis, terms_axis
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.moon import latitude
from lishu.systems.linde.moon import places as moon
from lishu.systems.linde.moon.inequality import MOON_DEGREE
from lishu.systems.linde.moon.nodes import NODAL_MONTH
from lishu.systems.linde.sun.lodges import CIRCLE, ECLIPTIC, SOLSTICE, WIDTHS
from lishu.systems.linde.units import DAY


def _on_circle(degrees: Exact, radius: float) -> Point:
    """Place degrees from the start of 斗, with the winter solstice at the bottom and east anticlockwise."""
    angle = tau * (float((degrees - SOLSTICE) / CIRCLE) - 0.25)
    return radius * cos(angle), radius * sin(angle)


def lodge_ring() -> Diagram:
    shapes: list[Line | Circle | Dot | Note] = [Circle((0, 0), 1), Circle((0, 0), 0.88)]
    for lodge, start, width in zip(WIDTHS, ECLIPTIC.starts, ECLIPTIC.widths, strict=True):
        shapes.append(Line([_on_circle(start, 0.88), _on_circle(start, 1)]))
        shapes.append(Note(_on_circle((2 * start + width) // 2, 1.08), lodge.name))
    for place in range(0, 24, 6):
        degrees = SOLSTICE + place * CIRCLE / 24
        shapes += [
            Dot(_on_circle(degrees, 0.88), "red"),
            Note(_on_circle(degrees, 0.73), TERM_NAMES[place], colour="red"),
        ]
    return Diagram(
        "The lodges on the ecliptic, and the sun at the solstices and equinoxes. It goes round "
        "anticlockwise.",
        shapes,
    )


def moon_motion() -> Chart:
    days = range(SOLSTICE_JDN, SOLSTICE_JDN + 60)
    found = {jdn: moon.moon_on(jdn) for jdn in range(days.start, days.stop + 1)}
    listed = [(jdn - days.start, float(found[jdn].motion.parts) / MOON_DEGREE) for jdn in days]
    gone = [
        (jdn - days.start, float((found[jdn + 1].midnight - found[jdn].midnight) % CIRCLE)) for jdn in days
    ]
    eased = [(jdn - days.start, float((found[jdn + 1].eased - found[jdn].eased) % CIRCLE)) for jdn in days]
    return Chart(
        "The moon's daily motion over two months. A dot leaves the line on the eve of each phase, where the "
        "count starts afresh from the sun.",
        Axis("days"),
        Axis("度 a day"),
        [
            Series("離定程", listed, "blue"),
            Series("from one 夜半月度 to the next", gone, "red", "dots"),
            Series("in the ephemeris", eased, "grey", "dashed"),
        ],
    )


def moon_latitude() -> Chart:
    curve = [
        (time / DAY, float(latitude.latitude(time).north)) for time in range(0, int(NODAL_MONTH), DAY // 6)
    ]
    near, end = float(latitude.GRAZING), float(NODAL_MONTH / DAY)
    return Chart(
        "The moon's distance from the ecliptic through a nodal month. Between the dashed lines it can be "
        "eclipsed, eclipse the sun, or cover a planet.",
        Axis("days since the descending node", (0, 28)),
        Axis("度 north"),
        [
            Series("去日道度", curve, "blue"),
            Series("沾黃道", [(0, near), (end, near), None, (0, -near), (end, -near)], "red", "dashed"),
        ],
        [Note((6.8, -3.5), "外道 outside"), Note((20.4, 3.5), "內道 inside")],
    )


def noon_shadows() -> Chart:
    curve = [(day, float(shadows.noon_shadow(SOLSTICE_JDN + day).length) / 100) for day in YEAR_DAYS]
    rows = [(float(place * TERM / DAY), shadows.SHADOWS[place % 24] / 100) for place in range(25)]
    return Chart(
        "The noon shadow on each day of a year, drawn out from the 24 lengths of the table.",
        terms_axis(),
        Axis("尺", (0, 14)),
        [Series("each day", curve, "blue"), Series("the table", rows, "ink", "dots")],
    )


def day_and_night() -> Chart:
    sunrises = {day: clepsydra.dawn(SOLSTICE_JDN + day).sunrise for day in YEAR_DAYS[::2]}

    def both_ends(earlier: int) -> list[Point | None]:
        hours = {day: (sunrise - earlier) * 24 / clepsydra.WHOLE_DAY for day, sunrise in sunrises.items()}
        return [*hours.items(), None, *((day, 24 - hour) for day, hour in hours.items())]

    return Chart(
        "Sunrise and sunset through the year. The clepsydra's day runs from one dashed line to the other, "
        "and the five watches share what is left.",
        terms_axis(),
        hours_axis("time of day", 3, 21, 3),
        [
            Series("sunrise and sunset", both_ends(0), "red"),
            Series("the ends of 晝漏", both_ends(clepsydra.TWILIGHT), "blue", "dashed"),
        ],
        [Note((183, 12), "晝 day")],
    )
