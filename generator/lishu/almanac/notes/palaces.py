"""The nine palaces (九宮): nine coloured numbers that move over a square of three by three."""

from functools import cache
from typing import NamedTuple, TypeAlias

from lishu.almanac.notes.periods import AFTER_EDICT, BEFORE_EDICT
from lishu.core.books import WENXIAN_TONGKAO, XIEJI
from lishu.core.calendar import NoteKind
from lishu.core.numerals import chinese

PALACES = NoteKind(
    "palaces",
    "九宮",
    "Nine coloured numbers on a square, which shift each year and each month.",
    XIEJI.at(8, "25b"),
    "methods/notes/spirits/#palaces",
    AFTER_EDICT,
)
EARLY_PALACES = PALACES._replace(
    gloss="The nine palaces by the count of 1717, carried back. Earlier almanacs may have counted otherwise.",
    citation=WENXIAN_TONGKAO.at(256, "15a"),
    years=BEFORE_EDICT,
    reconstructed=True,
)
KINDS = (EARLY_PALACES, PALACES)

# A 甲子 year that opens an 上元, with 一白 in the centre. Its first month has 八白.
UPPER_EPOCH = 1684
FIRST_MONTH_CENTRE = 8

COLOURS = "白黑碧綠黃白赤白紫"
NAMES = tuple(chinese(number) + colour for number, colour in enumerate(COLOURS, 1))
# The numbers at rest, which are those of the 洛書, and their places. South is at the top, east on the left.
AT_REST = ((4, 9, 2), (3, 5, 7), (8, 1, 6))
PLACES = "坎坤震巽中乾兌艮離"


class Palace(NamedTuple):
    """One cell of the square. `place` is the cell's trigram, or 中."""

    number: int
    colour: str
    place: str

    @property
    def name(self) -> str:
        return NAMES[self.number - 1]


Square: TypeAlias = tuple[tuple[Palace, ...], ...]


def of_nine(count: int) -> int:
    """Cast out nines, leaving 1 to 9."""
    return (count - 1) % 9 + 1


def year_centre(year: int) -> int:
    """Return the number in the centre, which falls by one each year."""
    return of_nine(1 - (year - UPPER_EPOCH))


def month_centre(year: int, number: int) -> int:
    """Return the number in the centre, which falls by one each month but a leap month."""
    return of_nine(FIRST_MONTH_CENTRE - 12 * (year - UPPER_EPOCH) - (number - 1))


@cache
def square(centre: int) -> Square:
    """Lay out the nine numbers: each is as far from its number at rest as the centre's is from five."""

    def palace(at_rest: int) -> Palace:
        number = of_nine(at_rest + centre - 5)
        return Palace(number, COLOURS[number - 1], PLACES[at_rest - 1])

    return tuple(tuple(map(palace, row)) for row in AT_REST)
