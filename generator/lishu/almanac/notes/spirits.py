"""The diagram of the year's spirits (年神方位之圖), and the spirits at the head of each month."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes import directions, palaces
from lishu.almanac.notes.cycles import ELEMENTS
from lishu.almanac.notes.evidence import as_of
from lishu.almanac.notes.periods import NORTH_AND_SOUTH, TANG_AND_SONG, UNDER_XIEJI, YUAN_TO_QING
from lishu.almanac.notes.stations import Spirit
from lishu.core.books import ENNIN, XIEJI
from lishu.core.calendar import NoteKind
from lishu.core.ganzhi import GANZHI, STEMS, year_index

YEAR_SPIRITS = NoteKind(
    "year-spirits",
    "年神",
    "The spirits that stand in the 24 directions for a year, and govern building and digging there.",
    XIEJI.at(3, "1a"),
    "methods/notes/spirits/#year",
    YUAN_TO_QING,
)
MONTH_SPIRITS = NoteKind(
    "month-spirits",
    "月神",
    "The directions that are open or closed to travel and building for a month, in the words of the "
    "court's manual. The almanac itself may have named fewer.",
    XIEJI.at(20, "2a"),
    "methods/notes/spirits/#month",
    YUAN_TO_QING,
    reconstructed=True,
)
EARLY_HEADING = NoteKind(
    "year-heading-early",
    "年神",
    "Where the year's ruler and his general stand, which the almanacs of 450 and 451 say.",
    XIEJI.at(3, "18b"),
    "methods/notes/han-to-sui/#year",
    NORTH_AND_SOUTH,
    reconstructed=True,
)
YEAR_HEADING = NoteKind(
    "year-heading",
    "年神",
    "The directions in which ten spirits stand for the year, as 圓仁 copied them from the almanac of 840.",
    ENNIN.at(2),
    "methods/notes/tang-and-song/#year",
    TANG_AND_SONG,
)
KINDS = (EARLY_HEADING, YEAR_HEADING, YEAR_SPIRITS, MONTH_SPIRITS, *palaces.KINDS)

# The spirits that a heading lists, in its order, before there was a diagram.
LISTED = {
    EARLY_HEADING: ("太歲", "大將軍"),
    YEAR_HEADING: ("太歲", "大將軍", "太陰", "歲德", "歲刑", "歲破", "歲煞", "黃幡", "豹尾", "蠶室"),
}
# As the almanac of 1765 has it; 協紀辨方書 卷34, 15a quotes nearly the same.
DIAGRAM_NOTE = (
    "右各神所臨之地惟奏書博士宜向之餘各有所忌若有破壞須修營者"
    "以天德歲德月德天德合歲德合月德合天恩天赦母倉所會之辰或各神出遊日併工修營無妨"
)

STEM_ELEMENTS = "木木火火土土金金水水"
BRANCH_ELEMENTS = "水土木木土火火土金金土水"


class Standing(NamedTuple):
    """A spirit and where it stands."""

    name: str
    place: str
    auspicious: bool

    @property
    def text(self) -> str:
        return f"{self.name}在{self.place}"


class Direction(NamedTuple):
    """One of the 24 directions. `bearing` is in degrees clockwise from north."""

    name: str
    bearing: int
    spirits: tuple[Standing, ...]


class YearSpirits(NamedTuple):
    """年神方位之圖. `heading` names the year and its elements; `virtues` are 歲德 and 歲德合.

    `reconstructed` holds for the palaces and the spirits alike.
    Before the printed book there is no diagram and no `palaces`: the heading lists `standing` in order.
    """

    heading: str
    virtues: tuple[Standing, ...]
    directions: tuple[Direction, ...]
    palaces: palaces.Square
    reconstructed: bool
    standing: tuple[Standing, ...]
    kind: NoteKind

    @property
    def digging(self) -> str:
        """Say where earth may be taken, which is where the virtues stand: 乙庚上宜修造取土."""
        stems = "".join(sorted((each.place for each in self.virtues), key=STEMS.index))
        return stems and f"{stems}上宜修造取土"


@dataclass(frozen=True)
class MonthSpirits:
    """The head of a month. `way` is the quarter toward which the 天道 moves.

    `reconstructed` is said of the palaces. The wording always is.
    """

    way: str
    auspicious: tuple[Standing, ...]
    baleful: tuple[Standing, ...]
    palaces: palaces.Square
    reconstructed: bool

    @cached_property
    def lines(self) -> tuple[str, ...]:
        """Spell it in the almanac's formulae."""
        side = "方" if len(self.way) == 1 else "維"
        return (
            f"天道{self.way}行宜向{self.way}行宜修造{self.way}{side}",
            "".join(each.text for each in self.auspicious) + "宜修造取土",
            "".join(each.text for each in self.baleful) + "忌修造取土",
        )


def _standing(spirits: Iterable[Spirit], turn: int) -> tuple[Standing, ...]:
    return tuple(
        Standing(each.name, place, each.auspicious) for each in spirits for place in each.stations[turn]
    )


def _all_of_year(year: int) -> tuple[tuple[Standing, ...], tuple[Standing, ...]]:
    """Return where the year's two virtues stand, and all its other spirits."""
    stem, branch = year_index(year) % 10, year_index(year) % 12
    by_branch = [
        directions.OLD_SILKWORM_FATE if each is directions.SILKWORM_FATE and year not in UNDER_XIEJI else each
        for each in directions.BY_YEAR_BRANCH
    ]
    return (
        _standing((directions.YEAR_VIRTUE, directions.YEAR_VIRTUE_PARTNER), stem),
        _standing(by_branch, (branch - 2) % 12) + _standing(directions.BY_YEAR_STEM, stem),
    )


def _by_direction(standing: Iterable[Standing]) -> tuple[Direction, ...]:
    found: dict[str, tuple[Standing, ...]] = dict.fromkeys(directions.DIRECTIONS, ())
    for each in standing:
        if each.place in found:
            found[each.place] += (each,)
    return tuple(Direction(name, 15 * at, own) for at, (name, own) in enumerate(found.items()))


def year_spirits(year: int) -> YearSpirits | None:
    """Return the year's diagram, or the list that went before it, if its almanac had either."""
    kind = next((each for each in (*LISTED, YEAR_SPIRITS) if year in each.years), None)
    if kind is None:
        return None
    index, (virtues, standing) = year_index(year), _all_of_year(year)
    elements = f"幹{STEM_ELEMENTS[index % 10]}枝{BRANCH_ELEMENTS[index % 12]}納音屬{ELEMENTS[index]}"
    square: palaces.Square = ()
    if kind in LISTED:
        by_name = {each.name: each for each in virtues + standing}
        standing = tuple(by_name[name] for name in LISTED[kind])
        reconstructed = as_of(kind, year).reconstructed
    else:
        square, reconstructed = palaces.square(palaces.year_centre(year)), year in palaces.EARLY_PALACES.years
    if kind is EARLY_HEADING:
        elements, virtues = "", ()
    heading = f"太歲在{GANZHI[index]}{elements}"
    return YearSpirits(
        heading, virtues, _by_direction(standing), square, reconstructed, standing, as_of(kind, year)
    )


def month_spirits(year: int, number: int) -> MonthSpirits | None:
    """Return the head of a month, numbered from the 寅 month, if the year's almanac had one.

    A leap month has none of its own: its 節 divides it between its neighbours.
    """
    if year not in MONTH_SPIRITS.years:
        return None
    centre = palaces.month_centre(year, number)
    return _month_head(number, centre, year in UNDER_XIEJI, year in palaces.EARLY_PALACES.years)


@cache
def _month_head(number: int, centre: int, with_disaster: bool, reconstructed: bool) -> MonthSpirits:
    known = [each for each in directions.BY_MONTH if each is not directions.MONTH_DISASTER or with_disaster]
    standing = _standing(known, number - 1)
    (way,) = directions.WAY_OF_HEAVEN.stations[number - 1]
    return MonthSpirits(
        way,
        tuple(each for each in standing if each.auspicious),
        tuple(each for each in standing if not each.auspicious),
        palaces.square(centre),
        reconstructed,
    )


def head_of(month: AlmanacMonth) -> MonthSpirits | None:
    """Return the spirits that an almanac prints over a month."""
    return None if month.leap else month_spirits(month.year, month.number)
