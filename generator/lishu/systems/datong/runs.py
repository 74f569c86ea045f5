"""通分: exact figures brought to one small unit, so that a daily table is worked in whole numbers.

A year's sky has some ten thousand figures. As fractions, each would be reduced afresh at every step.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import lcm

from lishu.core.exact import Exact, Fraction


@dataclass(slots=True)
class Run:
    """Figures in a row. Each is so many `parts`, of which `divisor` make a degree or a day."""

    parts: list[int]
    divisor: int

    @classmethod
    def of(cls, values: Sequence[Exact], unit: int = 1) -> "Run":
        """Bring figures to the least divisor that serves them all, and is a multiple of `unit`."""
        divisor = lcm(unit, *[value.denominator for value in values])
        return cls([value.numerator * (divisor // value.denominator) for value in values], divisor)

    def __len__(self) -> int:
        return len(self.parts)

    def __getitem__(self, index: int) -> Fraction:
        return Fraction(self.parts[index], self.divisor)

    def __iter__(self) -> Iterator[Fraction]:
        return (Fraction(parts, self.divisor) for parts in self.parts)

    def between(self, start: int, stop: int) -> "Run":
        return Run(self.parts[start:stop], self.divisor)

    def floats(self) -> list[float]:
        divisor = self.divisor
        return [parts / divisor for parts in self.parts]

    def whole_parts(self, value: Exact) -> int:
        """Count another figure in this run's unit. What is below a part is dropped."""
        return value.numerator * self.divisor // value.denominator

    def count_below(self, value: Exact) -> int:
        """Count the figures of a rising run that are less than a value."""
        return bisect_left(self.parts, -(-value.numerator * self.divisor // value.denominator))

    def plus(self, value: Exact) -> "Run":
        divisor = lcm(self.divisor, value.denominator)
        scale, added = divisor // self.divisor, value.numerator * (divisor // value.denominator)
        return Run([parts * scale + added for parts in self.parts], divisor)

    def steps(self) -> list[Fraction]:
        """Return the way from each figure to the next."""
        return [Fraction(later - parts, self.divisor) for parts, later in pairwise(self.parts)]


class Proportion:
    """Two columns of a table. Enter the rising one with a figure, and read the other in proportion."""

    def __init__(self, rows: Iterable[tuple[Exact, Exact]]) -> None:
        entries, self._lines = [], []
        for (entry, answer), (next_entry, next_answer) in pairwise(rows):
            rate = Fraction(next_answer - answer, next_entry - entry)
            line = Run.of((rate, answer - entry * rate))
            entries.append(entry)
            self._lines.append((*line.parts, line.divisor))
        self._turns = Run.of(entries[1:])

    def ratio(self, parts: int, divisor: int) -> tuple[int, int]:
        """Read the table at so many parts, and return the answer's parts with their divisor."""
        row = bisect_right(self._turns.parts, parts * self._turns.divisor // divisor)
        rate, base, own = self._lines[row]
        return rate * parts + base * divisor, own * divisor

    def __call__(self, value: Exact) -> Fraction:
        return Fraction(*self.ratio(value.numerator, value.denominator))
