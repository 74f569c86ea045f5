"""入交表裏: the moon's distance from the ecliptic, and the lodges in which it crosses."""

from functools import cache

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, YES_NO, decimal_unit
from lishu.systems.linde.interpolation import Stretch, stretches
from lishu.systems.linde.moon.inequality import MOON_DEGREE
from lishu.systems.linde.moon.nodes import NODE_TO_NODE, SIDE, node_entry
from lishu.systems.linde.moon.places import moon_on
from lishu.systems.linde.sun.lodges import CIRCLE, IN_LODGE
from lishu.systems.linde.units import DAY, DU, SPAN, day_of, moment_of, old

CONSTANTS = Constants()
GRAZING = CONSTANTS.add(
    "沾黃道", Fraction(19, 12), DU, "一度半強: this near, the moon touches the ecliptic", old("26b")
)

# 差積: the distance as each day from a node opens, in halves of a tenth of a degree.
_HALVES = (0, 28, 54, 77, 96, 110, 118, 120, 116, 106, 90, 69, 44, 17)
DISTANCES = tuple(Fraction(halves, 2) for halves in _HALVES)

EMENDATIONS = (
    Emendation(
        "The table of the moon's distance",
        "day 4 去交差 11½; day 7 差積 57",
        "9½; 59",
        "The column must be the running sum of its differences.",
        old("25b"),
    ),
    Emendation(
        "求月入交去日道遠近",
        "the mean rate is multiplied by 入餘 and 定總法; on a day of 退 it starts from 通率",
        "it is multiplied by 入餘 over 總法, and read as the table of 遲速 is, with the same remedy for 退",
        "The two paragraphs are otherwise alike, and only so does each day end at the next row.",
        old("26a"),
        reconstructed=True,
    ),
)

FIND_SIDE = Step("求月行入交表裏", "North or south of the ecliptic", old("25a"), "latitude#entry")
FIND_DISTANCE = Step("求月入交去日道遠近", "How far from the ecliptic", old("26a"), "latitude#distance")
FIND_CROSSING = Step("求所在宿", "The lodges of the nodes", old("27a"), "latitude#nodes")

TENTHS = decimal_unit("tenths of a 度", 2)


class Latitude(Result, step=FIND_DISTANCE):
    inside: bool = quantity("表裏", SIDE, "the moon's side of the ecliptic", FIND_SIDE)
    entry: Exact = quantity("入交日", SPAN, "time since the moon crossed the ecliptic", FIND_SIDE)
    total: Exact = quantity("差積", TENTHS, "the moon's distance as the table's day opens")
    rate: Exact = quantity("交定率", TENTHS, "the mean daily change since the day opened")
    degrees: Exact = quantity("去日道度", DU, "the moon's distance from the ecliptic")
    grazing: bool = quantity("沾黃道", YES_NO, "whether it is near enough to eclipse, or to cover a planet")

    @property
    def north(self) -> Exact:
        return self.degrees if self.inside else -self.degrees


class Crossing(Result, step=FIND_CROSSING):
    moment: Fraction = quantity("交日", MOMENT, "when the moon crosses the ecliptic")
    inside: bool = quantity("入表裏", SIDE, "the side to which it goes")
    arc: Exact = quantity("定交所在", IN_LODGE, "where the moon crosses the ecliptic")
    farthest: Exact = quantity("表裏極所在", IN_LODGE, "where the moon will be farthest from the ecliptic")


@cache
def table_stretches() -> tuple[Stretch, ...]:
    return stretches([(day * DAY, tenths) for day, tenths in enumerate(DISTANCES)], NODE_TO_NODE)


@works(FIND_SIDE, FIND_DISTANCE)
def latitude(time: Exact) -> Latitude:
    """求月入交去日道遠近: the first half of the nodal month is spent outside, and the second inside."""
    half, entry = divmod(node_entry(time), NODE_TO_NODE)
    stretch = table_stretches()[entry // DAY]
    rate = stretch.mean_rate(entry % DAY)
    degrees = Fraction(stretch.moved(entry % DAY * rate / DAY), 10)
    return Latitude(half == 1, entry, stretch.total, rate, degrees, degrees <= GRAZING)


def _crossing_arc(node: int) -> Exact:
    time = node * NODE_TO_NODE
    day = moon_on(day_of(time))
    return day.midnight + time % DAY * day.motion.parts / (DAY * MOON_DEGREE)


@works(FIND_CROSSING)
def crossing(node: int) -> Crossing:
    """求所在宿: carry the moon from midnight to a node, numbered from the epoch. 極 lies midway."""
    arc = _crossing_arc(node)
    farthest = arc + (_crossing_arc(node + 1) - arc) % CIRCLE / 2
    return Crossing(moment_of(node * NODE_TO_NODE), node % 2 == 1, arc, farthest)
