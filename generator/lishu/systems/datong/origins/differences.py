"""平立定三差: the three constants of each inequality, derived from its observations.

An inequality divided by its days falls along a parabola, so the second differences of these means
are steady. Carried back to day nothing, the means give the cubic (定 − (平 + 立 × days) × days) × days.
"""

from itertools import pairwise, zip_longest
from statistics import mode
from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, decimal_unit
from lishu.systems.datong.months.tables import Cubic
from lishu.systems.datong.origins.observations import Observations

PARTS = decimal_unit("10⁻⁸ 度", 4)
PARTS_IN_DEGREE = 10**8

DERIVE_SOLAR = Step(
    "太陽盈縮平立定三差之原", "The sun's three differences", MINGSHI.at(33, "1a"), "origins-differences#sun"
)
EXPLAIN_CUBIC = Step(
    "盈縮招差圖",
    "From the three differences to the inequality",
    MINGSHI.at(33, "6a"),
    "origins-differences#cubic",
)
DERIVE_LUNAR = Step(
    "太陰遲疾平立定三差之原", "The moon's three differences", MINGSHI.at(33, "8b"), "origins-differences#moon"
)
DERIVE_PLANETARY = Step(
    "五星平立定三差之原",
    "The planets' three differences",
    MINGSHI.at(33, "12a"),
    "origins-differences#planets",
)

# The round numbers, and the nine steps, with which the text explains its diagram.
SAMPLE_CUBIC, SAMPLE_STEPS = Cubic(10000, 100, 1), 9


class Stretch(NamedTuple):
    """A row of the table of differences: 積日 and 積差, then 日平差, 一差 and 二差 in 10⁻⁸ degree."""

    days: Fraction
    total: Fraction
    mean: Fraction
    first: Fraction | None
    second: Fraction | None


class ThreeDifferences(Result, step=DERIVE_SOLAR):
    mean: Fraction = quantity("汎平積", PARTS, "the first stretch's mean")
    first: Fraction = quantity("汎平積差", PARTS, "the first difference, carried back one stretch")
    half_second: Fraction = quantity("汎立積差", PARTS, "half the second difference")
    linear: Fraction = quantity("定差", PARTS, "the mean carried back to the start")
    square: Fraction = quantity("平差", PARTS, "what is taken away for each day squared")
    cube: Fraction = quantity("立差", PARTS, "what is taken away for each day cubed")


class Accumulation(Result, step=EXPLAIN_CUBIC):
    steps: int = quantity("限", NUMBER, "the steps gone")
    dividend: int = quantity("實", NUMBER, "定差 × steps: the gain, if nothing wore it away")
    loss: int = quantity("法", NUMBER, "平差 × steps² + 立差 × steps³")
    mean: int = quantity("餘實", NUMBER, "定差 − (平差 + 立差 × steps) × steps: the mean gain in a step")
    total: int = quantity("積", NUMBER, "實 − 法, which is also 餘實 × steps")


def stretches(observed: Observations) -> tuple[Stretch, ...]:
    """Lay out the means, by how much each falls to the next, and by how much those falls grow."""
    days = [row * observed.stretch for row in range(1, len(observed.totals) + 1)]
    means = [total * PARTS_IN_DEGREE / elapsed for total, elapsed in zip(observed.totals, days, strict=True)]
    firsts = [earlier - later for earlier, later in pairwise(means)]
    seconds = [later - earlier for earlier, later in pairwise(firsts)]
    return tuple(
        Stretch(*row, *differences)
        for row, differences in zip_longest(
            zip(days, observed.totals, means, strict=True),
            zip_longest(firsts, seconds),
            fillvalue=(None, None),
        )
    )


@works(DERIVE_SOLAR, DERIVE_LUNAR, DERIVE_PLANETARY)
def three_differences(observed: Observations) -> ThreeDifferences:
    """平立定三差之原, from the first row of the table of differences."""
    _, _, mean, first, second = stretches(observed)[0]
    assert first is not None and second is not None
    carried, half = first - second, second / 2
    return ThreeDifferences(
        mean, carried, half, mean + carried, (carried - half) / observed.stretch, half / observed.stretch**2
    )


@works(EXPLAIN_CUBIC)
def accumulation(steps: int, cubic: Cubic = SAMPLE_CUBIC) -> Accumulation:
    """盈縮招差圖: multiply and then subtract, or subtract and then multiply. The 積 is the same."""
    dividend, loss = cubic.linear * steps, cubic.square * steps**2 + cubic.cube * steps**3
    mean = cubic.linear - (cubic.square + cubic.cube * steps) * steps
    return Accumulation(steps, dividend, loss, mean, dividend - loss)


@works(DERIVE_PLANETARY)
def from_steady_difference(observed: Observations) -> ThreeDifferences:
    """The text's own way with the 縮初 of Mars, whose first two means are out of line with the rest.

    It takes the second difference that recurs (均停), and the first difference without its sign.
    """
    rows = stretches(observed)
    steady = mode(row.second for row in rows if row.second is not None)
    carried, half = steady - abs(rows[0].mean - rows[1].mean), steady / 2
    square = -(carried + half) / observed.stretch
    return ThreeDifferences(
        rows[0].mean, carried, half, rows[0].mean + carried, square, half / observed.stretch**2
    )
