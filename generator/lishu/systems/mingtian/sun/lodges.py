"""The twenty-eight lodges on the equator, and their widths on the ecliptic as precession changes them."""

from collections.abc import Mapping
from functools import lru_cache
from math import floor

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, TEXT, Unit
from lishu.systems.common.lodges import Position, Ring
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.sun.inequality import CIRCLE, CIRCLE_PARTS, DEGREE_PARTS, HALF_YEAR, PRECESSION
from lishu.systems.mingtian.units import (
    DEGREES,
    FIGURE,
    OF_CIRCLE,
    SIGNED_DEGREES,
    cut,
    fold,
    spell_hundredths,
    subtract_and_multiply,
)

POSITION = Unit(
    "度", lambda position: f"{position.lodge}{spell_hundredths(position.degrees)}", part=OF_CIRCLE
)


EQUATOR = Ring({
    "斗": 26, "牛": 8, "女": 12, "虛": 10 + CIRCLE % 1, "危": 17, "室": 16, "壁": 9,
    "奎": 16, "婁": 12, "胃": 14, "昴": 11, "畢": 17, "觜": 1, "參": 10,
    "井": 33, "鬼": 3, "柳": 15, "星": 7, "張": 18, "翼": 18, "軫": 17,
    "角": 12, "亢": 9, "氐": 15, "房": 5, "心": 5, "尾": 18, "箕": 11,
})  # fmt: skip
# The treatise's own table for its day, to set beside the computed one. 虛 also has the circle's odd 64 秒.
PRINTED_WIDTHS = {
    "斗": 23.5, "牛": 7.5, "女": 11.5, "虛": 10.25, "危": 17.75, "室": 17.25, "壁": 9.75,
    "奎": 17.75, "婁": 12.75, "胃": 14.5, "昴": 10.75, "畢": 16, "觜": 1, "參": 9.25,
    "井": 30, "鬼": 2.75, "柳": 14.25, "星": 7, "張": 18.75, "翼": 19.5, "軫": 18.75,
    "角": 13, "亢": 9.5, "氐": 15.5, "房": 5, "心": 4, "尾": 17, "箕": 10,
}  # fmt: skip

CONSTANTS = Constants()
_add = CONSTANTS.add
EPOCH_PLACE = _add(
    "上元日度", Position("虛", Fraction(6)), POSITION, "the solstice at the epoch", SONGSHI.at(74, "25a")
)
QUADRANT = _add("象度", exact("91.31"), DEGREES, "from a solstice to an equinox", SONGSHI.at(74, "26a"))
LOWER = _add("黃赤道下位", exact("111.37"), FIGURE, "the lower number of the parabola", SONGSHI.at(74, "26a"))

EMENDATIONS = (
    Emendation(
        "The epoch's solstice",
        printed="虛九 in the 義略; 虛六 in the rule",
        adopted="虛六",
        why="The rule is the operative text, and the printed 黃道 lodges agree better with it.",
        citation=SONGSHI.at(74, "7a"),
    ),
    Emendation(
        "黃道宿度",
        printed="a table that adds up to 364½, with 心 4",
        adopted="the widths that the rule gives",
        why="The table falls short of the circle by three quarters of a degree, and the rule gives just that "
        "much more to 心. We round to quarters in the way that keeps the circle whole.",
        citation=SONGSHI.at(74, "26b"),
    ),
)

FIND_SOLSTICE_PLACE = Step(
    "求天正冬至赤道日度", "The winter solstice on the equator", SONGSHI.at(74, "25a"), "sun#solstice"
)
FIND_SUMMER_PLACE = Step("求夏至赤道加時日度", "The summer solstice", SONGSHI.at(74, "25b"), "sun#solstice")
FIND_ENDS = Step("求赤道宿積度", "The lodges from the solstice", SONGSHI.at(74, "25b"), "sun#ends")
FIND_LIMBS = Step("求赤道宿積度入初末限", "The lodges within the quadrant", SONGSHI.at(74, "26a"), "sun#ends")
FIND_WIDTHS = Step("求二十八宿黃道度", "The lodges on the ecliptic", SONGSHI.at(74, "26a"), "sun#ecliptic")
FIND_ECLIPTIC_SOLSTICE = Step(
    "求天正冬至加時黃道日度", "The solstice on the ecliptic", SONGSHI.at(74, "27b"), "sun#ecliptic-solstice"
)


class SolsticePlace(Result, step=FIND_SOLSTICE_PLACE):
    retreat: int = quantity("歲差積", NUMBER, "all the precession since the epoch, less whole circles")
    from_epoch: Fraction = quantity("距虛六度", DEGREES, "east of the epoch's solstice")
    equator: Position = quantity("冬至赤道日度", POSITION, "the winter solstice on the equator")
    summer: Position = quantity("夏至赤道日度", POSITION, "the summer solstice", FIND_SUMMER_PLACE)
    difference: Fraction = quantity("黃赤道差", DEGREES, "equator less ecliptic", FIND_ECLIPTIC_SOLSTICE)
    ecliptic: Position = quantity(
        "冬至黃道日度", POSITION, "the solstice on the ecliptic", FIND_ECLIPTIC_SOLSTICE
    )


class LodgeEnd(Result, step=FIND_WIDTHS):
    equator: Fraction = quantity("赤道積度", DEGREES, "where the lodge ends, from the solstice", FIND_ENDS)
    limb: str = quantity("初末", TEXT, "the first or last half of its quadrant", FIND_LIMBS)
    argument: Fraction = quantity("入初末限", DEGREES, "from the nearer solstice or equinox", FIND_LIMBS)
    difference: Fraction = quantity("黃赤道差", SIGNED_DEGREES, "ecliptic less equator")
    ecliptic: Fraction = quantity("黃道積度", DEGREES, "where the lodge ends on the ecliptic")


def obliquity_difference(argument: Exact) -> Fraction:
    """黃赤道差: three degrees at most, half way from a solstice to an equinox."""
    return cut(Fraction(subtract_and_multiply(argument, LOWER) * 10, 10000))


def in_quadrant(degrees: Fraction) -> tuple[int, bool, Fraction]:
    """入初末限: return the quadrant, whether the place is in its first half, and the distance to its end."""
    quadrant, entered = divmod(degrees, QUADRANT)
    return quadrant, *fold(entered, QUADRANT, QUADRANT / 2)


@works(FIND_SOLSTICE_PLACE, FIND_SUMMER_PLACE, FIND_ECLIPTIC_SOLSTICE)
@lru_cache(maxsize=16)
def solstice_place(year: int) -> SolsticePlace:
    """求天正冬至赤道日度 and 黃道日度: where precession has brought the solstice."""
    retreat = mean.winter_solstice(year).years * PRECESSION % CIRCLE_PARTS
    from_epoch = Fraction(CIRCLE_PARTS - retreat, DEGREE_PARTS)
    equator = EQUATOR.count_on(EPOCH_PLACE, from_epoch)
    difference = obliquity_difference(equator.degrees)
    ecliptic = Position(equator.lodge, equator.degrees - difference)
    return SolsticePlace(
        retreat, from_epoch, equator, EQUATOR.count_on(equator, HALF_YEAR), difference, ecliptic
    )


@works(FIND_ENDS, FIND_LIMBS, FIND_WIDTHS)
def lodge_ends(solstice: Position) -> dict[str, LodgeEnd]:
    """求二十八宿黃道度: the ecliptic loses on the equator after a solstice, and gains after an equinox."""
    ends = {}
    for name, end in EQUATOR.ends_after(solstice).items():
        quadrant, first, argument = in_quadrant(cut(end))
        difference = obliquity_difference(argument) * (1 if quadrant % 2 else -1)
        ends[name] = LodgeEnd(end, "初" if first else "末", argument, difference, end + difference)
    return ends


def widths_between(ends: Mapping[str, Fraction]) -> dict[str, Fraction]:
    """Take from the end of each lodge the end of the one before."""
    bounds = list(ends.values())
    starts = [bounds[-1] - CIRCLE, *bounds[:-1]]
    return {name: end - start for (name, end), start in zip(ends.items(), starts, strict=True)}


def to_quarters(widths: Mapping[str, Fraction]) -> Ring:
    """就近為太半少: round to quarters of a degree, up where most is left over, until the circle is whole."""
    odd = CIRCLE % Fraction(1, 4)
    quarters = {name: 4 * (widths[name] - odd if name == "虛" else widths[name]) for name in EQUATOR.widths}
    short = floor(4 * CIRCLE) - sum(floor(each) for each in quarters.values())
    raised = sorted(quarters, key=lambda name: quarters[name] % 1, reverse=True)[:short]
    rounded = {name: Fraction(floor(each) + (name in raised), 4) for name, each in quarters.items()}
    return Ring(rounded | {"虛": rounded["虛"] + odd})


def ecliptic_widths(solstice: Position) -> dict[str, Fraction]:
    """The widths on the ecliptic, before rounding."""
    return widths_between({name: end.ecliptic for name, end in lodge_ends(solstice).items()})


@lru_cache(maxsize=8)
def _ring_after(degrees: int) -> Ring:
    return to_quarters(ecliptic_widths(EQUATOR.count_on(solstice_place(mean.BASE_YEAR).equator, -degrees)))


@lru_cache(maxsize=16)
def ecliptic_ring(year: int) -> Ring:
    """黃道宿度: the table is made anew each time that the solstice has moved a whole degree, either way."""
    return _ring_after(int(Fraction((year - mean.BASE_YEAR) * PRECESSION, DEGREE_PARTS)))


@lru_cache(maxsize=16)
def solstice_in_ring(year: int) -> Fraction:
    """Return the degrees of the ecliptic from the start of 斗 to a year's winter solstice."""
    return ecliptic_ring(year).measure(solstice_place(year).ecliptic)


def on_ecliptic(year: int, degrees: Exact) -> Position:
    """Name the place so many degrees from a year's winter solstice."""
    return ecliptic_ring(year).locate(solstice_in_ring(year) + degrees)


def carried(degrees: Exact, year: int, to_year: int) -> Fraction:
    """Measure from another year's solstice a place that was measured from this year's."""
    return degrees - (to_year - year) * mean.YEAR_DAYS
