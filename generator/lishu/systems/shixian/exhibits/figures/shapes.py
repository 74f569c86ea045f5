"""Curves and axes that several figures share. Angles are in seconds, as in the engine."""

from collections.abc import Callable

from lishu.core.drawing import Axis, Colour, Line, Point, Series
from lishu.systems.shixian.angles import CIRCLE, DEGREE, cos, sin
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.sample import YEAR
from lishu.systems.shixian.months.terms import terms


def polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)


def angles_between(start: float, end: float, parts: int) -> list[float]:
    return [start + (end - start) * count / parts for count in range(parts + 1)]


def angle_mark(corner: Point, radius: float, start: float, end: float, colour: Colour) -> Line:
    """Tint an angle at its corner."""
    rim = (polar(corner, radius, angle) for angle in angles_between(start, end, 16))
    return Line([corner, *rim, corner], colour, filled=True)


def round_the_circle(label: str, term: Callable[[float], float], unit: float, colour: Colour) -> Series:
    """Plot a term, in `unit`, against its argument in degrees."""
    return Series(
        label, [(angle / DEGREE, term(angle) / unit) for angle in angles_between(0, CIRCLE, 120)], colour
    )


def circle_axis(label: str, names: tuple[str, ...] = ()) -> Axis:
    """Make an axis of 360 degrees, with names for the starts of the four quadrants if it has any."""
    ticks = [(90 * count, f"{90 * count}° {names[count % 4] if names else ''}".strip()) for count in range(5)]
    return Axis(label, (-8, 368), ticks)


def through_the_year(label: str, value: Callable[[int], float], colour: Colour, every: int = 3) -> Series:
    """Plot a daily value from the solstice before the pages' sample year to the next."""
    first = terms(RULES, YEAR)[0].jdn
    return Series(label, [(jdn, value(jdn)) for jdn in range(first, first + 366, every)], colour)


def year_axis() -> Axis:
    named = *terms(RULES, YEAR)[::3], terms(RULES, YEAR + 1)[0]
    return Axis(f"The year {YEAR}", ticks=[(term.jdn, term.name) for term in named])
