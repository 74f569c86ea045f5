"""The planets' constants, and the outline of each one's cycle as the 義略 gives it."""

from typing import NamedTuple

from lishu.core.books import SONGSHI
from lishu.core.citation import Citation
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.sky import PLANETS as NAMES
from lishu.core.units import NUMBER
from lishu.systems.mingtian.sun.inequality import CIRCLE
from lishu.systems.mingtian.units import DEGREES, SPAN, in_days

CONSTANTS = Constants()
# 強 and 弱 after a figure: a twelfth of a degree more, or less.
TWELFTH = Fraction(1, 12)


class Leg(NamedTuple):
    """So many degrees in so many days. Backward degrees are negative."""

    days: Exact
    degrees: Exact


class Outline(NamedTuple):
    """Half a cycle, from conjunction to opposition or inferior conjunction. The other half mirrors it."""

    hidden: Leg
    direct: Leg
    station: int
    backward: tuple[Leg, ...]


class Anomaly(NamedTuple):
    """What the inequality of an outer planet needs.

    `drift` is 曆差. `factor` multiplies the parabola, whose first limb ends at `turn`.
    `greatest` and `lag_factor` belong to the correction of the backward phases (留退差).
    """

    drift: int
    turn: Fraction
    factor: int
    greatest: Fraction
    lag_factor: int


class Planet(NamedTuple):
    """`laps` are the whole circles that the sun gains on the planet in one cycle."""

    body: str
    period: int
    visibility: Exact
    laps: int
    outline: Outline
    anomaly: Anomaly | None = None

    @property
    def name(self) -> str:
        return NAMES[self.body]

    @property
    def advance(self) -> Fraction:
        """How far it moves among the lodges from one conjunction to the next."""
        return in_days(self.period) - self.laps * CIRCLE


def _declare(planet: Planet, citation: Citation) -> Planet:
    name = planet.name
    CONSTANTS.add(f"{name}終率", planet.period, NUMBER, "conjunction to conjunction, in parts", citation)
    CONSTANTS.add(f"{name}終日", planet.period, SPAN, "the same in days", citation)
    CONSTANTS.add(
        f"{name}見伏常度", planet.visibility, DEGREES, "its least visible distance from the sun", citation
    )
    if planet.anomaly:
        CONSTANTS.add(
            f"{name}曆差", planet.anomaly.drift, NUMBER, "the yearly drift of its inequality", citation
        )
        greatest = planet.anomaly.greatest
        CONSTANTS.add(f"{name}極度", greatest, DEGREES, "its greatest inequality", SONGSHI.at(75, "30b"))
    return planet


def _leg(days: str, degrees: str, twelfths: int = 0) -> Leg:
    return Leg(exact(days), exact(degrees) + twelfths * TWELFTH)


JUPITER = _declare(
    Planet(
        "jupiter",
        period=15556504,
        visibility=14,
        laps=1,
        outline=Outline(_leg("18", "4"), _leg("108", "18", 1), 27, (_leg("46.5", "-5", -1),)),
        anomaly=Anomaly(61750, turn=CIRCLE / 4, factor=10, greatest=exact("8.33"), lag_factor=3),
    ),
    SONGSHI.at(75, "24a"),
)
# The transcription of the 四庫 edition lacks the constants of Mars and Venus, so they are cited by 卷 alone.
MARS = _declare(
    Planet(
        "mars",
        period=30417536,
        visibility=18,
        laps=1,
        outline=Outline(_leg("70", "52"), _leg("280", "164.5", -1), 11, (_leg("29", "-9"),)),
        anomaly=Anomaly(61240, turn=exact("45.655"), factor=12, greatest=exact("22.51"), lag_factor=2),
    ),
    SONGSHI.at(75),
)
SATURN = _declare(
    Planet(
        "saturn",
        period=14745446,
        visibility=exact("18.5"),
        laps=1,
        outline=Outline(_leg("21", "2.5"), _leg("84", "7", 1), 35, (_leg("49", "-3.25"),)),
        anomaly=Anomaly(61350, turn=CIRCLE / 4, factor=9, greatest=exact("7.5"), lag_factor=3),
    ),
    SONGSHI.at(75, "26a"),
)
VENUS = _declare(
    Planet(
        "venus",
        period=22772196,
        visibility=exact("11.25"),
        laps=0,
        outline=Outline(
            _leg("38.5", "49.75"), _leg("231", "251.5"), 7, (_leg("9", "-4.5"), _leg("6.5", "-4.75"))
        ),
    ),
    SONGSHI.at(75),
)
MERCURY = _declare(
    Planet(
        "mercury",
        period=4519184,
        visibility=18,
        laps=0,
        outline=Outline(_leg("15", "33"), _leg("30", "33"), 3, (_leg("10", "-8"),)),
    ),
    SONGSHI.at(75, "28b"),
)
# What a note under its 終率 would have instead.
MERCURY_NOTED_PERIOD = 4519194
PLANETS = (JUPITER, MARS, SATURN, VENUS, MERCURY)

EMENDATIONS = (
    Emendation(
        "Saturn's backward motion",
        printed="3½ degrees before opposition, 3¼ after",
        adopted="3¼ in both",
        why="The cycle is symmetrical, and the smaller figure comes nearer to closing it.",
        citation=SONGSHI.at(74, "17a"),
    ),
    Emendation(
        "Venus, from conjunction to first sight",
        printed="58½ days",
        adopted="38½ days",
        why="The mirror phase has 38½. Only that fills the cycle, and gives the printed 見伏常度.",
        citation=SONGSHI.at(74, "17a"),
    ),
    Emendation(
        "Mercury's 終率",
        printed="4519184, with a note that changes it to 4519194",
        adopted="4519184",
        why="The 終日 beside it has the remainder 34184, which comes from the main figure.",
        citation=SONGSHI.at(75, "28b"),
    ),
    Emendation(
        "Mercury's stations and morning phase",
        printed="stations of 3 and 2 days; a morning phase of 33 days",
        adopted="3 days each; 30 days",
        why="The evening phase has 30 days, and only these figures add up to the cycle.",
        citation=SONGSHI.at(74, "18a"),
    ),
)
