"""The rule that keeps an eclipse of the sun off New Year's Day."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise, product

from lishu.core.calendar import Lunation, Month
from lishu.core.constants import Emendation
from lishu.core.procedure import Step, works
from lishu.systems.linde.daylight.clepsydra import sun_times
from lishu.systems.linde.months.first_days import LONGEST_RUN, opening
from lishu.systems.linde.months.phases import true_phase
from lishu.systems.linde.units import new

SPARE_NEW_YEAR = Step("元日有交", "An eclipse on New Year's Day", new("6b"), "months#new-year")

EMENDATIONS = (
    Emendation(
        "元日有交",
        "one or two months on each side are adjusted, so that the eclipse falls on a last day or a second",
        "as few first days as will do are moved, and of two such ways the one nearer to midnight",
        "The text leaves the choice to the computer. Nearness to midnight is its test for runs "
        "of like months.",
        SPARE_NEW_YEAR.citation,
        reconstructed=True,
    ),
)

REMARK = "The first day is moved, as the treatise keeps a visible eclipse of the sun off New Year's Day."


def is_eclipsed(month: Month) -> bool:
    """加時應見: say whether an eclipse is greatest between sunrise and sunset on a month's first day."""
    if not true_phase(4 * month.lunation).reworked:
        return False
    # Most years never come this far, and are spared loading the chapter.
    from lishu.systems.linde.eclipses import solar_eclipse

    eclipse, (sunrise, sunset) = solar_eclipse(month.lunation), sun_times(month.first_jdn)
    return eclipse is not None and sunrise <= eclipse.greatest <= sunset


def _is_regular(lunations: Sequence[Lunation]) -> bool:
    lengths = [later.first_jdn - each.first_jdn for each, later in pairwise(lunations)]
    return all(days in (29, 30) and len(list(run)) <= LONGEST_RUN for days, run in groupby(lengths))


def _adjustments(lunations: Sequence[Lunation], new_year: int) -> Iterator[list[Lunation]]:
    """Yield the ways of moving New Year and its neighbours by a day, the most sparing first.

    They reach back only one month, as the month of the solstice also closes the year before.
    """
    due = opening(lunations[new_year].lunation)
    ways = product((0, 1), (0, 1, 2), (1, -1))
    for before, after, shift in sorted(ways, key=lambda way: (way[0] + way[1], due.margin(way[2]))):
        moved = range(new_year - before, new_year + after + 1)
        yield [
            each._replace(first_jdn=each.first_jdn + shift, remark=REMARK) if at in moved else each
            for at, each in enumerate(lunations)
        ]


@works(SPARE_NEW_YEAR)
def spare_new_year(lunations: Sequence[Lunation], new_year: int) -> Sequence[Lunation]:
    """令虧在晦二: move the first day at index `new_year`, if any way leaves the months regular."""
    return next(filter(_is_regular, _adjustments(lunations, new_year)), lunations)
