"""五星盈縮: how far a planet runs ahead of its mean place, or behind it."""

from functools import cache
from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, TEXT
from lishu.systems.datong.months.tables import Cubic
from lishu.systems.datong.planets.elements import ANOMALY_CIRCLE, HALF_CIRCLE, SECTOR
from lishu.systems.datong.planets.planet import Planet
from lishu.systems.datong.rules import PlanetReading
from lishu.systems.datong.units import DEGREES, SIGNED_DEGREES, cut

FIND_ANOMALY = Step(
    "推五星盈縮曆", "The place in the cycle of speed", MINGSHI.at(36, "18b"), "planets#inequality"
)
FIND_INEQUALITY = Step("推五星盈縮差", "The planet's inequality", MINGSHI.at(36, "18b"), "planets#inequality")

SECTORS_IN_HALF = 12


class Inequality(Result, step=FIND_INEQUALITY):
    half: str = quantity("盈縮", TEXT, "ahead of its mean place (盈) or behind (縮)", FIND_ANOMALY)
    anomaly: Fraction = quantity("盈縮曆", DEGREES, "how far into that half", FIND_ANOMALY)
    row: int | None = quantity("策數", NUMBER, "the row of the table")
    lead: Fraction = quantity("盈縮差", SIGNED_DEGREES, "the planet's distance from its mean place")


class SectorRow(NamedTuple):
    """A 曆策 of the table: 損益率 (損 is negative), 盈縮積 at its start, 行定度, and 行積度 at its end."""

    gain: Fraction
    total: Fraction
    motion: Fraction
    travelled: Fraction


def _cubic_and_argument(planet: Planet, ahead: bool, anomaly: Exact) -> tuple[Cubic, Exact]:
    """初末限: the cubic that serves a point of one half, and the degrees from that half's nearer end."""
    turning = planet.turning_sector if ahead else SECTORS_IN_HALF - planet.turning_sector
    early = anomaly <= turning * SECTOR
    # Mars alone is lopsided: its 盈末 mirrors its 縮初. The others mirror each half within itself.
    gaining = ahead == early if 2 * turning != SECTORS_IN_HALF else ahead
    return planet.gaining if gaining else planet.losing, anomaly if early else HALF_CIRCLE - anomaly


@cache
def sector_table(planet: Planet, ahead: bool) -> tuple[SectorRow, ...]:
    """五星盈縮立成: the twelve rows of the 盈 half, or of the 縮 half."""

    def total(row: int) -> Fraction:
        cubic, argument = _cubic_and_argument(planet, ahead, row * SECTOR)
        return cut(cubic.at(argument), 8)

    sign, start = (1, 0) if ahead else (-1, HALF_CIRCLE)
    rows = []
    for row in range(SECTORS_IN_HALF):
        gain = total(row + 1) - total(row)
        travelled = start + (row + 1) * SECTOR + sign * total(row + 1)
        rows.append(SectorRow(gain, total(row), SECTOR + sign * gain, travelled))
    return tuple(rows)


def _signed(ahead: bool, anomaly: Fraction, row: int | None, size: Fraction) -> Inequality:
    return Inequality("盈" if ahead else "縮", anomaly, row, size if ahead else -size)


@works(FIND_ANOMALY, FIND_INEQUALITY)
def by_sectors(planet: Planet, degrees: Fraction) -> Inequality:
    """推五星盈縮差, from the table of 曆策, at so many degrees (入曆) from the start of the 盈 half."""
    behind, anomaly = divmod(degrees % ANOMALY_CIRCLE, HALF_CIRCLE)
    row, rest = divmod(anomaly, SECTOR)
    entry = sector_table(planet, not behind)[row]
    return _signed(not behind, anomaly, row, cut(entry.total + rest * entry.gain / SECTOR, 8))


def by_degrees(planet: Planet, degrees: Fraction) -> Inequality:
    """The same from a table of whole degrees, which is how 邢雲路 works his examples."""
    behind, anomaly = divmod(degrees % ANOMALY_CIRCLE, HALF_CIRCLE)
    cubic, argument = _cubic_and_argument(planet, not behind, anomaly)
    row, rest = divmod(argument, 1)
    size = cubic.at(row) + rest * (cubic.at(row + 1) - cubic.at(row))
    return _signed(not behind, anomaly, int(row), cut(size, 8))


@works(FIND_INEQUALITY)
def by_cubic(planet: Planet, degrees: Fraction) -> Inequality:
    """The same with no table, which is the first of the two ways in 元史."""
    behind, anomaly = divmod(degrees % ANOMALY_CIRCLE, HALF_CIRCLE)
    cubic, argument = _cubic_and_argument(planet, not behind, anomaly)
    return _signed(not behind, anomaly, None, cut(cubic.at(argument), 8))


READINGS = {
    PlanetReading.SECTORS: by_sectors,
    PlanetReading.DEGREES: by_degrees,
    PlanetReading.CUBIC: by_cubic,
}
