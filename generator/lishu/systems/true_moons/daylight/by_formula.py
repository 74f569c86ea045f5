"""邊岡's formula for the dawn, which needs no table."""

from dataclasses import dataclass

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps

# The formula's unit is a ten-thousandth of a day.
MYRIAD = 10000


@dataclass(frozen=True)
class FromSolstice:
    """The night changes as the square of the days from the nearer solstice, and a parabola corrects that.

    The square, in hundreds, is divided by `divisor` (消息法), and reaches `swing` at an equinox. The
    parabola on `swing` is divided by `easing`. `winter` and `summer` are the dawns of the solstices.
    """

    divisor: Exact
    swing: Exact
    easing: Exact
    winter: Exact
    summer: Exact
    table = None
    summary = "a formula in the days from the solstice"

    @property
    def equinox_dawn(self) -> Exact:
        return Fraction(self.summer + self.swing, MYRIAD)

    @works(steps.DAWN)
    def dawn(self, count: Count, jdn: int) -> Exact:
        """A day is reckoned by the midnight that ends it (昏後夜半)."""
        midnight = count.midnight_of(jdn + 1)
        # The term of the nearer solstice.
        solstice = (count.term_at(midnight) + 6) // 12 * 12
        days = (midnight - count.term_time(solstice)) / count.day
        square = days * days * 100 / self.divisor
        change = square + square * (self.swing - square) / self.easing
        return (self.summer + change if solstice % 24 else self.winter - change) / MYRIAD
