"""總差 and 日差: how a planet's speed runs down or up within each phase."""

from collections.abc import Sequence

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.mingtian.planets.elements import MERCURY, VENUS, Leg, Planet
from lishu.systems.mingtian.units import DAYS, FEN, SIGNED_DEGREES, SIGNED_FEN

EMENDATIONS = (
    Emendation(
        "總差 beside a station",
        printed="六因平行分，進一等",
        adopted="退一等",
        why="Six tenths of the speed, not sixty times it. The punctuated edition has 退.",
        citation=SONGSHI.at(75, "33a"),
    ),
)

FIND_SPANS = Step("求諸段日度率", "The days and degrees of a phase", SONGSHI.at(75, "32b"), "planets#spans")
FIND_MEAN_SPEED = Step("求諸段平行分", "The mean speed of a phase", SONGSHI.at(75, "33a"), "planets#spans")
FIND_SPREAD = Step("求諸段汎差", "The spread of speeds in a phase", SONGSHI.at(75, "33a"), "planets#spread")
FIND_END_SPEEDS = Step(
    "求諸段初末日行分", "The first and last speeds", SONGSHI.at(75, "33a"), "planets#spread"
)
FIND_DAILY_CHANGE = Step("求諸段日差", "The daily change", SONGSHI.at(75, "33b"), "planets#spread")


class Pace(Result, step=FIND_END_SPEEDS):
    days: Exact = quantity("日率", DAYS, "the length of the phase", FIND_SPANS)
    degrees: Exact = quantity("度率", SIGNED_DEGREES, "the degrees of the phase", FIND_SPANS)
    mean: Fraction = quantity("平行分", SIGNED_FEN, "the mean daily motion in the phase", FIND_MEAN_SPEED)
    spread: Fraction = quantity("總差", FEN, "between the phase's first and last speeds", FIND_SPREAD)
    first: Fraction = quantity("初日行分", SIGNED_FEN, "the first day's motion")
    last: Fraction = quantity("末日行分", SIGNED_FEN, "the last day's motion")
    change: Fraction = quantity("日差", SIGNED_FEN, "the change from day to day", FIND_DAILY_CHANGE)


def _direct_spreads(planet: Planet, speeds: Sequence[Fraction]) -> list[Fraction]:
    """Inner phases take theirs from their neighbours. Speeds out of order are left even (平注)."""
    inner = [
        (before - after) * 4 / 10 if before >= speed >= after else Fraction(0)
        for before, speed, after in zip(speeds, speeds[1:], speeds[2:], strict=False)
    ]
    before_station = speeds[-1] * 6 / 10 * (2 if planet is MERCURY else 1)
    return [inner[0] / 2, *inner, before_station]


def _backward_spreads(planet: Planet, speeds: Sequence[Fraction]) -> list[Fraction]:
    if planet is VENUS:
        return [abs(speeds[0] - speeds[1])] * 2
    return [abs(speeds[0]) * (10 if planet is MERCURY else 12) / 10]


@works(FIND_SPREAD)
def spreads(planet: Planet, speeds: Sequence[Fraction]) -> list[Fraction]:
    """求諸段汎差: the 總差 of each phase, from a conjunction to the middle of the cycle."""
    station = len(speeds) - len(planet.outline.backward) - 1
    found = [
        *_direct_spreads(planet, speeds[:station]),
        Fraction(0),
        *_backward_spreads(planet, speeds[station + 1 :]),
    ]
    return [spread if spread >= 1 else Fraction(0) for spread in found]


@works(FIND_MEAN_SPEED, FIND_END_SPEEDS, FIND_DAILY_CHANGE)
def paces(planet: Planet, legs: Sequence[Leg]) -> list[Pace]:
    """The speeds in each phase of a cycle. Counted forward, they fall in its first half and then rise."""
    speeds = [Fraction(100 * leg.degrees) / leg.days for leg in legs]
    middle = len(legs) // 2
    falls = spreads(planet, speeds[:middle])
    rises = spreads(planet, speeds[middle:][::-1])[::-1]
    changes = [-spread for spread in falls] + rises
    return [
        Pace(*leg, speed, abs(change), speed - change / 2, speed + change / 2, change / (leg.days - 1))
        for leg, speed, change in zip(legs, speeds, changes, strict=True)
    ]
