"""Two formulas for the dawn, which need no table: 邊岡's, and 紀元曆's from the sun's declination."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.daylight import TWILIGHT

# Gives the time by which a day is reckoned.
Reckoning: TypeAlias = Callable[[Count, int], Exact]
# Gives the degrees by which the sun is ahead of its mean place at a time.
Lead: TypeAlias = Callable[[Count, Exact], Exact]


def at_closing_midnight(count: Count, jdn: int) -> Exact:
    """昏後夜半."""
    return count.midnight_of(jdn + 1)


def at_noon(count: Count, jdn: int) -> Exact:
    """午中."""
    return count.midnight_of(jdn) + Fraction(count.day, 2)


def in_whole_days(count: Count, jdn: int) -> Exact:
    """Reckon a day by the hour of the last winter solstice, so that it lies whole days after it."""
    solstice = count.solstice(count.year_at(count.midnight_of(jdn + 1) - 1))
    return count.midnight_of(jdn) + solstice % count.day


def _from_winter(count: Count, time: Exact, lead: Lead | None) -> Fraction:
    """Return the days, or the sun's degrees, between a time and the nearer winter solstice."""
    year = Fraction(count.year, count.day)
    days = (Fraction(time - count.term_offset, count.day) + (lead(count, time) if lead else 0)) % year
    return min(days, year - days)


class Season(NamedTuple):
    """The half year about a solstice: the `dawn` of that solstice, and the two divisors of the formula."""

    dawn: Exact
    divisor: Exact
    easing: Exact


@dataclass(frozen=True)
class FromSolstice:
    """消息: the night changes as the square of the days from a solstice, and a parabola corrects that.

    The square is divided by the season's `divisor`, and reaches `swing` at an equinox. The parabola on
    `swing` is divided by its `easing`. All are in parts, of which `day_parts` make a day.
    The equinoxes lie `winter_days` from the winter solstice, if that is not a quarter of the year.
    With a `lead`, the true sun's degrees take the place of the days.
    """

    winter: Season
    summer: Season
    swing: Exact
    day_parts: int
    reckoning: Reckoning
    winter_days: Exact = 0
    lead: Lead | None = None
    table = None

    @property
    def summary(self) -> str:
        measure = "true sun's degrees" if self.lead else "days"
        return f"a formula in the {measure} from the solstice"

    @property
    def equinox_dawn(self) -> Exact:
        return Fraction(self.summer.dawn + self.swing, self.day_parts)

    def _change(self, season: Season, days: Fraction) -> Fraction:
        square = days * days / season.divisor
        return square + square * (self.swing - square) / season.easing

    @works(steps.DAWN)
    def dawn(self, count: Count, jdn: int) -> Exact:
        days = _from_winter(count, self.reckoning(count, jdn), self.lead)
        half_year = Fraction(count.year, 2 * count.day)
        if days < (self.winter_days or half_year / 2):
            return (self.winter.dawn - self._change(self.winter, days)) / self.day_parts
        return (self.summer.dawn + self._change(self.summer, half_year - days)) / self.day_parts


@dataclass(frozen=True)
class FromDeclination:
    """Sunrise leaves the quarter of the day in proportion to the noon sun's distance from the equator.

    The sun's degrees from a solstice are stretched by a parabola on the `quadrant`, over `winter_easing` or
    `summer_easing`. A second parabola, over `divisor`, gives the distance. Each degree of that is
    `per_degree` days.
    """

    lead: Lead
    quadrant: Exact
    winter_easing: int
    summer_easing: int
    divisor: Exact
    per_degree: Exact
    table = None
    summary = "a formula in the sun's distance from the equator"
    equinox_dawn = Fraction(1, 4) - TWILIGHT

    def _distance(self, degrees: Fraction, easing: int) -> Fraction:
        from_equinox = self.quadrant - (degrees + degrees * (self.quadrant - degrees) / easing)
        return from_equinox * (2 * self.quadrant - from_equinox) / self.divisor

    def south(self, count: Count, jdn: int) -> Fraction:
        """赤道內外度: the degrees by which the sun is south of the equator at noon."""
        degrees = _from_winter(count, at_noon(count, jdn), self.lead)
        if degrees < self.quadrant:
            return self._distance(degrees, self.winter_easing)
        return -self._distance(2 * self.quadrant - degrees, self.summer_easing)

    @works(steps.DAWN)
    def dawn(self, count: Count, jdn: int) -> Exact:
        return self.equinox_dawn + self.south(count, jdn) * self.per_degree
