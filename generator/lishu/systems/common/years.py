"""A year's months, which are numbered from solstice to solstice but counted from New Year."""

from collections.abc import Callable, Sequence

from lishu.core.calendar import Lunation, Month, Term, number_months
from lishu.systems.common.count import Count


def lunations_around(count: Count, year: int, margin: int = 0) -> range:
    """Return lunations that enclose a year's solstice and the next, with `margin` more on each side.

    A true new moon can lie on the other side of a solstice from its mean one, so there is one to spare.
    """
    return range(count.opening_moon(year)[0] - 1 - margin, count.opening_moon(year + 1)[0] + 3 + margin)


def between_solstices(
    year: int, lunations: Sequence[Lunation], terms: Callable[[int], Sequence[Term]]
) -> tuple[Month, ...]:
    """Number the months from the 天正 month of a year. `terms` gives any year's 24 from its 天正冬至."""
    return number_months(year, lunations, (*terms(year), terms(year + 1)[0]))


def from_new_year(year: int, solstice_year: Callable[[int], Sequence[Month]]) -> tuple[Month, ...]:
    """Return the 12 or 13 months from the 寅 month. The last two belong to the next solstice's count."""
    return tuple(month for month in (*solstice_year(year), *solstice_year(year + 1)) if month.year == year)
