"""步五星, second part: how a phase's degrees are shared among its days."""

from collections.abc import Sequence
from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.datong.planets.planet import Gait, Planet
from lishu.systems.datong.units import DAYS, DEGREES, SIGNED_DEGREES

FIND_SPANS = Step("推日率度率", "A phase's days and degrees", MINGSHI.at(36, "20b"), "planets-daily#spans")
MEAN_SPEED = Step("推平行分", "Its mean speed", MINGSHI.at(36, "20b"), "planets-daily#spans")
FIND_SPREAD = Step(
    "推汎差及增減總差日差", "How much the speed changes", MINGSHI.at(36, "20b"), "planets-daily#spread"
)
END_SPEEDS = Step(
    "推初日行分末日行分",
    "The first day's speed, and the last's",
    MINGSHI.at(36, "21a"),
    "planets-daily#spread",
)
SPECIAL_SPREAD = Step(
    "推無汎差諸段為增減差總差日差",
    "The phases beside a conjunction or a station",
    MINGSHI.at(36, "21a"),
    "planets-daily#special",
)

# 不倫分 by the days of the phase: 增減差 as a share of 平行分.
OVERSHOOT_SHARES = {
    17: exact("0.88885"),
    16: exact("0.88231"),
    15: exact("0.87496"),
    14: exact("0.86761"),
}

EMENDATIONS = (
    Emendation(
        "退段 增減差",
        printed="a rule for the backward phases of Jupiter and Mars",
        adopted="the same rule for Saturn",
        why="The text leaves Saturn without one, and 元史 names all three.",
        citation=MINGSHI.at(36, "22a"),
    ),
)


class Span(NamedTuple):
    """日率, 度率 and 平行分: days to the next phase, degrees in this one's direction, and their ratio."""

    days: int
    degrees: Fraction
    mean: Fraction

    @classmethod
    def of(cls, days: int, degrees: Fraction) -> "Span":
        return cls(days, degrees, degrees / days)


class Speeds(Result, step=END_SPEEDS):
    """Speeds count in the phase's own direction, so that they are positive in a backward phase too."""

    days: int = quantity("日率", DAYS, "whole days until the next phase", FIND_SPANS)
    degrees: Fraction = quantity("度率", DEGREES, "the way from midnight to midnight", FIND_SPANS)
    mean: Fraction = quantity("平行分", DEGREES, "the mean motion in a day", MEAN_SPEED)
    rule: str = quantity("術", TEXT, "the rule that gives 增減差", SPECIAL_SPREAD)
    spread: Fraction = quantity("增減差", SIGNED_DEGREES, "the first day's motion less the mean", FIND_SPREAD)
    first: Fraction = quantity("初日行分", DEGREES, "the first day's motion")
    last: Fraction = quantity("末日行分", DEGREES, "the last day's motion")
    change: Fraction = quantity("日差", SIGNED_DEGREES, "from each day's motion to the next's", FIND_SPREAD)


def _speeds(span: Span, rule: str, spread: Fraction) -> Speeds:
    mean = span.mean
    change = -2 * spread / (span.days - 1)
    return Speeds(span.days, span.degrees, mean, rule, spread, mean + spread, mean - spread, change)


@works(FIND_SPREAD, END_SPEEDS)
def ordinary_spread(before: Span, own: Span, after: Span) -> Fraction:
    """推汎差及增減總差日差: a fifth of the difference between the mean speeds on either side."""
    spread = abs(before.mean - after.mean) * 2 / 10
    return spread if own.mean > after.mean else -spread


def _beside_station(span: Span, gait: Gait, spread: Fraction) -> Speeds:
    """不倫分: a spread greater than the mean speed would turn the planet back before it stands still."""
    share = OVERSHOOT_SHARES.get(span.days)  # only Venus has slow phases of these lengths
    if share is None or abs(spread) <= span.mean:
        return _speeds(span, gait.value, spread)
    return _speeds(span, "不倫分", span.mean * (share if gait is Gait.TO_STATION else -share))


@works(MEAN_SPEED, SPECIAL_SPREAD)
def phase_speeds(planet: Planet, spans: Sequence[Span], index: int) -> Speeds:
    """Find a phase's speeds. One that has no 汎差 takes up the speed of the phase before or after it."""
    span, gait = spans[index], planet.phases[index].gait
    match gait:
        case Gait.ORDINARY:
            spread = ordinary_spread(*spans[index - 1 : index + 2])
        case Gait.STATION:
            spread = Fraction(0)
        case Gait.BACK_TO_FASTEST:
            spread = -span.mean * planet.backward_spread
        case Gait.BACK_FROM_FASTEST:
            spread = span.mean * planet.backward_spread
        case Gait.FROM_CONJUNCTION:
            after = phase_speeds(planet, spans, index + 1)
            spread = span.mean - (after.first + abs(after.change) / 2)
        case Gait.TO_CONJUNCTION:
            before = phase_speeds(planet, spans, index - 1)
            spread = before.last + abs(before.change) / 2 - span.mean
        case Gait.BACK_FROM_STATION:
            after = phase_speeds(planet, spans, index + 1)
            spread = span.mean - (after.first - abs(after.change))
        case Gait.BACK_TO_STATION:
            before = phase_speeds(planet, spans, index - 1)
            spread = before.last - abs(before.change) - span.mean
        case Gait.TO_STATION:
            before = phase_speeds(planet, spans, index - 1)
            return _beside_station(span, gait, before.last - 2 * abs(before.change) - span.mean)
        case Gait.FROM_STATION:
            after = phase_speeds(planet, spans, index + 1)
            return _beside_station(span, gait, span.mean - (after.first - 2 * abs(after.change)))
    return _speeds(span, gait.value, spread)
