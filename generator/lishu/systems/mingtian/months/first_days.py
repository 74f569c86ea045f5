"""注曆: the first day of a month, which need not be the day on which its new moon falls."""

from collections.abc import Sequence
from functools import lru_cache
from math import floor

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, YES_NO
from lishu.systems.common import runs
from lishu.systems.mingtian.daylight.clepsydra import EQUINOX_DAWN, sunrise_and_sunset, twilight
from lishu.systems.mingtian.eclipses.contacts import contacts
from lishu.systems.mingtian.eclipses.nodes import approach
from lishu.systems.mingtian.eclipses.solar import solar_depth
from lishu.systems.mingtian.months.phases import TruePhase, true_phase
from lishu.systems.mingtian.units import DAY_PARTS, PARTS, in_days, remainder

CONSTANTS = Constants()
WINTER_LIMIT = CONSTANTS.add(
    "進朔限", DAY_PARTS * 3 // 4, PARTS, "three quarters of a day: the limit in winter", SONGSHI.at(75, "9a")
)
LONGEST_RUN = 3

EMENDATIONS = (
    Emendation(
        "進朔, the summer limit",
        printed="以減四分之二",
        adopted="以減四分之三",
        why="The limit must meet the winter one at the equinoxes. The punctuated edition has 三 in 卷75.",
        citation=SONGSHI.at(75, "9a"),
    ),
    Emendation(
        "Four long months in a row",
        printed="隨其所近而進退之",
        adopted="move whichever end of the run lies nearer to its 進朔 limit",
        why="The note leaves the choice to the almanac's maker. No such run falls in the years of use.",
        citation=SONGSHI.at(75, "9b"),
        reconstructed=True,
    ),
)

ADVANCE = Step("進朔", "Putting off the first day of a month", SONGSHI.at(74, "11a"), "moon#advance")
BREAK_RUNS = Step("大小不過連三", "No more than three alike", SONGSHI.at(75, "9b"), "moon#runs")


class Advance(Result, step=ADVANCE):
    phase: TruePhase
    moment: Fraction = quantity("加時", MOMENT, "the true phase, by the clock")
    limit: Exact = quantity("進朔限", PARTS, "the 小餘 from which the month opens a day later")
    eclipsed: bool | None = quantity(
        "日入前虧初", YES_NO, "an eclipse begins before sunset, and holds it back"
    )
    jdn: int = quantity("注曆", DAY, "the day under which it is entered")


def advance_limit(jdn: int) -> Exact:
    """Three quarters of the day; in summer, less a third of the time by which dawn is early."""
    light = twilight(jdn)
    return WINTER_LIMIT - (EQUINOX_DAWN - light.dawn) / 3 if light.waxing.summer else WINTER_LIMIT


def _eclipsed_before_sunset(new_moon: TruePhase) -> bool | None:
    """Say whether the sun's eclipse begins before sunset. None if there is no eclipse."""
    near = approach(new_moon)
    depth = solar_depth(near)
    if depth is None:
        return None
    _, sunset = sunrise_and_sunset(floor(new_moon.moment))
    return contacts(near, depth.plain_duration).first < sunset


def _opening(moment: Fraction, limit: Exact, eclipsed: bool | None) -> runs.Opening:
    return runs.opening(moment, in_days(limit), held=bool(eclipsed))


@works(ADVANCE)
@lru_cache(maxsize=128)
def advance(lunation: int) -> Advance:
    """進朔: a late new moon opens its month on the next day, unless its eclipse begins before sunset."""
    phase = true_phase(lunation, 0)
    jdn = floor(phase.moment)
    limit = advance_limit(jdn)
    late = remainder(phase.moment) >= limit
    eclipsed = _eclipsed_before_sunset(phase) if late else None
    return Advance(phase, phase.moment, limit, eclipsed, _opening(phase.moment, limit, eclipsed).jdn)


@works(BREAK_RUNS)
def break_runs(new_moons: Sequence[Advance]) -> list[int]:
    """Return the months' first days, with each run of four long months shortened at one end.

    Four short months cannot occur: the two corrections together are too small.
    """
    openings = [_opening(each.moment, each.limit, each.eclipsed) for each in new_moons]
    shifts = runs.run_shifts(openings, LONGEST_RUN, LONGEST_RUN)
    return [each.jdn + shift for each, shift in zip(openings, shifts, strict=True)]
