"""變段: each planet's table of phases, which our witnesses lack, rebuilt from the outline in the 義略."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.numerals import chinese
from lishu.core.procedure import Step, works
from lishu.systems.mingtian.planets.elements import Leg, Planet
from lishu.systems.mingtian.planets.speeds import paces
from lishu.systems.mingtian.units import in_days

EMENDATIONS = (
    Emendation(
        "The planets' phases (變日, 變度)",
        printed="the headings of five tables, without their rows",
        adopted="the days and degrees in the 義略, with the long direct phase divided",
        why="The rules suppose several direct phases. We cut it into lengths equal to the hidden phase, on a "
        "curve of speed that starts at the hidden phase's, ends at rest, and covers the stated degrees. The "
        "last backward phase takes up the rounding, so that the cycle closes.",
        citation=SONGSHI.at(75, "24a"),
        reconstructed=True,
    ),
    Emendation(
        "The planets' 曆度 and 初行率",
        printed="the headings alone",
        adopted="曆度 in proportion to the degrees travelled; 初行率 by the treatise's rule for 初日行分",
        why="The 曆度 of a cycle must add up to the planet's advance, and the rules carry one place and one "
        "correction through a station, which suggests that they stand still there.",
        citation=SONGSHI.at(75, "24a"),
        reconstructed=True,
    ),
)

TABULATE = Step("變段", "The table of phases", SONGSHI.at(75, "24a"), "planets#table")


class Phase(NamedTuple):
    """A row of the table: 變日, 變度, 曆度, and 初行率 in hundredths of a degree."""

    name: str
    days: Exact
    degrees: Exact
    anomaly: Fraction
    first_speed: Fraction


def direct_degrees(planet: Planet, days: Exact) -> Fraction:
    """How far it has come so many days after first sight, to a hundredth of a degree.

    The speed is v·(1 − tᵏ), with t from 0 to 1. The outline fixes both v and k, so nothing is fitted.
    """
    hidden, direct = planet.outline.hidden, planet.outline.direct
    speed = hidden.degrees / hidden.days
    shortfall = speed * direct.days - direct.degrees
    power = speed * direct.days / shortfall
    return Fraction(round(100 * (speed * days - shortfall * float(days / direct.days) ** float(power))), 100)


def _half_cycle(planet: Planet) -> dict[str, Leg]:
    hidden, direct, station, backward = planet.outline
    marks = [direct_degrees(planet, count * hidden.days) for count in range(direct.days // hidden.days + 1)]
    forward = [hidden, *(Leg(hidden.days, end - start) for start, end in pairwise(marks))]
    legs = {chinese(count): leg for count, leg in enumerate(forward, 1)}
    legs["留"] = Leg(station, 0)
    if len(backward) > 1:
        legs["退"] = backward[0]
    legs["退" if planet.anomaly else "伏退"] = Leg(
        in_days(planet.period) / 2 - sum(leg.days for leg in legs.values()),
        planet.advance / 2 - sum(leg.degrees for leg in legs.values()),
    )
    return legs


@works(TABULATE)
@cache
def phase_table(planet: Planet) -> tuple[Phase, ...]:
    """The phases of one cycle. Those before its middle are called 前, and those after it 後."""
    half = _half_cycle(planet)
    legs = {f"前{name}": leg for name, leg in half.items()} | {
        f"後{name}": half[name] for name in reversed(half)
    }
    travelled = sum(abs(Fraction(leg.degrees)) for leg in legs.values())
    rows: list[Phase] = []
    for (name, leg), pace in zip(legs.items(), paces(planet, list(legs.values())), strict=True):
        from_rest = bool(rows) and not rows[-1].degrees
        anomaly = abs(Fraction(leg.degrees)) * planet.advance / travelled
        rows.append(Phase(name, *leg, anomaly, Fraction(0) if from_rest else pace.first))
    return tuple(rows)
