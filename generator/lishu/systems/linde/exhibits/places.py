"""The lodges, and the places of the sun and moon among them."""

from math import cos, sin, tau

from lishu.core.calendar import PHASE_NAMES
from lishu.core.drawing import Axis, Chart, Circle, Diagram, Dot, Line, Note, Point, Series
from lishu.core.exact import Exact
from lishu.core.exhibit import DataTable, Examples
from lishu.systems.linde.exhibits.sample import NEW_MOON, SEVENTH_MONTH, SOLSTICE_JDN, TERMS
from lishu.systems.linde.months.mean import TERM_NAMES
from lishu.systems.linde.moon import places as moon
from lishu.systems.linde.moon.inequality import MOON_DEGREE
from lishu.systems.linde.sun import places as sun
from lishu.systems.linde.sun.lodges import CIRCLE, ECLIPTIC, SOLSTICE, WIDTHS
from lishu.systems.linde.units import midnight_of


def examples() -> Examples:
    first = SEVENTH_MONTH.first_jdn
    return {
        "term": {TERM_NAMES[place]: sun.term_sun(TERMS[place]) for place in (0, 6, 14)},
        "sun": {"七月初一": sun.midnight_sun(midnight_of(first))},
        "speed": {"七月初一": moon.daily_motion(first)},
        "phase": {name: moon.phase_moon(at) for at, name in enumerate(PHASE_NAMES, NEW_MOON)},
        "moon": {"the 5th": moon.moon_on(first + 4), "the 20th": moon.moon_on(first + 19)},
    }


def lodge_widths() -> DataTable:
    caption = "The widths of the lodges, in whole degrees. 斗 also has the circle's odd part."
    return DataTable(("Lodge", "赤道", "黃道"), WIDTHS, caption, "lodges")


def _on_circle(degrees: Exact, radius: float) -> Point:
    """Place degrees from the start of 斗, with the winter solstice at the bottom and east anticlockwise."""
    angle = tau * (float((degrees - SOLSTICE) / CIRCLE) - 0.25)
    return radius * cos(angle), radius * sin(angle)


def lodge_ring() -> Diagram:
    shapes: list[Line | Circle | Dot | Note] = [Circle((0, 0), 1), Circle((0, 0), 0.88)]
    for lodge, start in ECLIPTIC.starts.items():
        shapes.append(Line([_on_circle(start, 0.88), _on_circle(start, 1)]))
        shapes.append(Note(_on_circle((2 * start + ECLIPTIC.widths[lodge]) // 2, 1.08), lodge))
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
