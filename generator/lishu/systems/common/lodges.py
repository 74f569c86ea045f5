"""宿度: places named by a lodge and the degrees into it, on any circle whose widths a treatise gives."""

from bisect import bisect_right
from collections.abc import Mapping
from functools import partial
from itertools import accumulate
from math import lcm
from typing import NamedTuple

from lishu.core.exact import Exact, Fraction

LODGE_NAMES = "角亢氐房心尾箕斗牛女虛危室壁奎婁胃昴畢觜參井鬼柳星張翼軫"


class Position(NamedTuple):
    lodge: str
    degrees: Fraction


# `Position(*pair)` in a third of the time: a year's sky names some thousands of places.
as_position = partial(tuple.__new__, Position)


class Ring:
    """The lodges round one circle. Its degrees count from the start of the first."""

    def __init__(self, widths: Mapping[str, Exact]) -> None:
        self.widths = widths
        *starts, self.circle = accumulate(widths.values(), initial=Fraction(0))
        self.starts = dict(zip(widths, starts, strict=True))
        self.names = tuple(widths)
        # Every lodge begins on a whole number of these parts, and integers are much quicker to search.
        self._parts = lcm(*(width.denominator for width in widths.values()))
        self._bounds = [int(start * self._parts) for start in starts]
        self._circle_parts = int(self.circle * self._parts)

    def measure(self, position: Position) -> Fraction:
        return self.starts[position.lodge] + position.degrees

    def locate(self, degrees: Exact) -> Position:
        """宿次去之: cast out whole circles, and then the lodges one by one."""
        return self.locate_ratio(degrees.numerator, degrees.denominator)

    def locate_ratio(self, numerator: int, denominator: int) -> Position:
        """Do the same for degrees that are given as two whole numbers."""
        parts, rest = divmod(numerator * self._parts, denominator)
        parts %= self._circle_parts
        at = bisect_right(self._bounds, parts) - 1
        within = (parts - self._bounds[at]) * denominator + rest
        return as_position((self.names[at], Fraction(within, denominator * self._parts)))

    def count_on(self, origin: Position, degrees: Exact) -> Position:
        """加而命之: add degrees to a place, and name the lodge that they reach."""
        return self.locate(self.measure(origin) + degrees)

    def ends_after(self, origin: Position) -> dict[str, Fraction]:
        """宿積度: how far beyond a place each lodge ends, beginning with the lodge that holds it."""
        at = self.names.index(origin.lodge)
        names = self.names[at:] + self.names[:at]
        ends = accumulate(self.widths[name] for name in names)
        return {name: end - origin.degrees for name, end in zip(names, ends, strict=True)}
