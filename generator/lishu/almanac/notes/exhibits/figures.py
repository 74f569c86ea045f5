"""Figures for the method pages on the notes."""

from collections.abc import Iterator, Sequence
from math import cos, radians, sin

from lishu.almanac.notes import seasons
from lishu.almanac.notes.spirits import Direction, YearSpirits
from lishu.core.calendar import Term
from lishu.core.drawing import Circle, Colour, Diagram, Dot, Line, Note, Point


def _on_compass(bearing: float, radius: float) -> Point:
    """South is at the top and east on the left, as in the almanac."""
    return -radius * sin(radians(bearing)), -radius * cos(radians(bearing))


def _sector(direction: Direction, shown: Sequence[str]) -> Iterator[Line | Note]:
    edge = direction.bearing + 7.5
    yield Line([_on_compass(edge, 8), _on_compass(edge, 10)], "grey")
    yield Note(_on_compass(direction.bearing, 9), direction.name)
    for spirit in direction.spirits:
        if spirit.name in shown:
            colour: Colour = "red" if spirit.auspicious else "ink"
            yield Note(_on_compass(direction.bearing, 11.6), spirit.name, colour=colour)


def compass(diagram: YearSpirits) -> Diagram:
    """Draw a year's chief spirits, with the triad from which the three killers are found."""
    shown = ("太歲", "劫煞", "伏兵", "災煞", "大禍", "歲煞", "奏書", "博士", "力士", "蠶室")
    ruler = next(each for each in diagram.directions if any(one.name == "太歲" for one in each.spirits))
    triad = [_on_compass(ruler.bearing + turn, 8) for turn in (0, 120, 240, 0)]
    quarters = {"north": 0, "east": 90, "south": 180, "west": 270}
    return Diagram(
        f"Ten of the spirits of a {ruler.name} year, with the lucky ones in red. "
        "The triangle is the year's triad (三合); "
        "the three killers and their two companions fill the quarter that lies opposite its cardinal point.",
        [
            Circle((0, 0), 8, "grey"),
            Circle((0, 0), 10),
            Line(triad, "ochre", filled=True),
            *(shape for direction in diagram.directions for shape in _sector(direction, shown)),
            *(Note(_on_compass(at, 6.2), name, colour="grey") for name, at in quarters.items()),
        ],
    )


def _summer(year: int, terms: Sequence[Term], height: float) -> Iterator[Line | Dot | Note]:
    solstice, autumn = (next(term for term in terms if term.name == name) for name in ("夏至", "立秋"))
    days = 60
    yield Line([(0, height), (days, height)], "grey")
    yield Note((-1.5, height), str(year), "left")
    for term in (solstice, autumn):
        at = term.jdn - solstice.jdn
        yield Line([(at, height + 1), (at, height - 1.2)], "blue")
        yield Note((at, height - 1.2), term.name, "below", "blue")
    names = {mark.jdn: mark.text for mark in seasons.marks(year, solstice.jdn, solstice.jdn + days, terms)}
    for jdn in range(seasons.on_or_after("庚", solstice.jdn), solstice.jdn + days, 10):
        yield Dot((jdn - solstice.jdn, height), "red" if jdn in names else "ink")
        if jdn in names:
            yield Note((jdn - solstice.jdn, height + 0.6), names[jdn], "above", "red")


def dog_days(terms_by_year: dict[int, Sequence[Term]]) -> Diagram:
    """Draw the 庚 days of some summers, one under another."""
    rows = enumerate(terms_by_year.items())
    return Diagram(
        "Each dot is a 庚 day. The first two dog days are counted from 夏至 and the last from 立秋, "
        "so a 庚 day may be passed over between them.",
        [shape for row, (year, terms) in rows for shape in _summer(year, terms, -8 * row)],
    )
