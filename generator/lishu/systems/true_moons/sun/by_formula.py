"""The sun's correction as four arcs of parabolas, which need no table."""

from dataclasses import dataclass
from typing import NamedTuple

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.measures import Entry, nearest
from lishu.systems.true_moons.sun import SunPart
from lishu.systems.true_moons.terms import MEAN_TERMS


class Arc(NamedTuple):
    """限: the `days` between a solstice and a true equinox.

    The product of `height` is divided by `for_parts` for the correction, and by `for_degrees` for the lead.
    """

    days: Exact
    for_parts: Exact
    for_degrees: Exact

    @classmethod
    def reaching(cls, days: Exact, parts: Exact, degrees: Exact) -> "Arc":
        """Make the arc whose correction and lead come to so much at the equinox."""
        return cls(days, Fraction(days * days, parts), Fraction(days * days, degrees))

    def height(self, from_solstice: Exact) -> Exact:
        """相減相乘: the days from the solstice, times what they lack of twice the arc."""
        return from_solstice * (2 * self.days - from_solstice)


class Quadrant(NamedTuple):
    """A quarter of the sun's year: whether the sun is `ahead` in it, and a solstice `opens` it."""

    name: str
    arc: Arc
    ahead: bool
    opens: bool

    def height(self, days: Exact) -> Exact:
        height = self.arc.height(days if self.opens else self.arc.days - days)
        return height if self.ahead else -height


@dataclass(frozen=True)
class ByParabolas:
    """The `winter` arc lies on both sides of that solstice, and the `summer` one about the other."""

    winter: Arc
    summer: Arc
    table = None
    terms = MEAN_TERMS
    summary = "a parabola in each of four unequal quarters of the year"

    def lent(self, lender: str, scale: Exact) -> "ByParabolas":
        """Return the same rule for a system whose day has `scale` times as many parts."""
        arcs = (self.winter, self.summer)
        return ByParabolas(*(arc._replace(for_parts=Fraction(arc.for_parts, scale)) for arc in arcs))

    def _enter(self, count: Count, time: Exact) -> tuple[Quadrant, Exact]:
        """入盈縮限: return the quadrant in which a time falls, and the days since it began."""
        days: Exact = Fraction((time - count.term_offset) % count.year, count.day)
        for quadrant in (
            Quadrant("盈初", self.winter, ahead=True, opens=True),
            Quadrant("盈末", self.summer, ahead=True, opens=False),
            Quadrant("縮初", self.summer, ahead=False, opens=True),
        ):
            if days < quadrant.arc.days:
                return quadrant, days
            days -= quadrant.arc.days
        return Quadrant("縮末", self.winter, ahead=False, opens=False), days

    @works(steps.SUN)
    def correction(self, count: Count, time: Exact) -> SunPart:
        """The formula gives each whole day's sum, and the rest of a day goes in a straight line."""
        quadrant, entered = self._enter(count, time)
        days, share = divmod(entered, 1)
        start, end = quadrant.height(days), quadrant.height(days + 1)
        parts = nearest(Fraction(start + (end - start) * share, quadrant.arc.for_parts))
        return SunPart(Entry(quadrant.name, days, share * count.day), parts)

    def lead(self, count: Count, time: Exact) -> Exact:
        """盈縮分: the degrees by which the sun is ahead of its mean place."""
        quadrant, days = self._enter(count, time)
        return Fraction(quadrant.height(days), quadrant.arc.for_degrees)
