"""The 48 days of a Qing year whose columns gave sunrise, sunset and the lengths of day and night."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from math import floor

from lishu.almanac.notes.periods import YUAN_TO_QING
from lishu.core.books import XIEJI
from lishu.core.calendar import NoteKind, Term
from lishu.core.ganzhi import BRANCHES
from lishu.core.numerals import chinese

# The table divides the day into 96 刻, as the almanac did for good from 1670.
SUNRISE_LINES = NoteKind(
    "sunrise-lines",
    "日出入",
    "Sunrise, sunset and the lengths of day and night, from a standing table by the sun's degree.",
    XIEJI.at(35, "3a"),
    "methods/notes/qing/#sunrise",
    range(1670, YUAN_TO_QING.stop),
    reconstructed=True,
)

# By the sun's degrees from an equinox, the minutes between sunrise and six o'clock.
MINUTES_FROM_SIX = {
    0: 0, 6: 8, 12: 16, 18: 24, 24: 32, 30: 39, 36: 47, 42: 54, 48: 60, 54: 66, 63: 74, 75: 82, 90: 86,
}  # fmt: skip
DEGREES_A_TERM, MINUTES_A_KE, MINUTES_A_DAY = 15, 15, 1440


def _length(minutes: int, no_ke: str = "") -> str:
    ke, fen = divmod(minutes, MINUTES_A_KE)
    return f"{chinese(ke) if ke else no_ke}刻" + (f"{chinese(fen)}分" if fen else "")


def _time(minute: int) -> str:
    hour, minutes = divmod(minute, 60)
    return BRANCHES[(hour + 1) // 2] + "正初"[hour % 2] + _length(minutes, "初")


@cache
def lines() -> dict[int, str]:
    """Return the table's lines by the sun's degrees from the winter solstice."""
    found = {}
    for degrees, minutes in MINUTES_FROM_SIX.items():
        for longer, places in (
            (-minutes, (90 - degrees, 270 + degrees)),
            (minutes, (90 + degrees, 270 - degrees)),
        ):
            rise = MINUTES_A_DAY // 4 - longer
            sun = f"日出{_time(rise)}日入{_time(MINUTES_A_DAY - rise)}"
            for place in places:
                found[place % 360] = f"{sun}晝{_length(MINUTES_A_DAY - 2 * rise)}夜{_length(2 * rise)}"
    return dict(sorted(found.items()))


@cache
def _within_term(place: int) -> list[tuple[int, str]]:
    start = place * DEGREES_A_TERM
    return [(at - start, line) for at, line in lines().items() if 0 <= at - start < DEGREES_A_TERM]


def by_day(terms: Sequence[Term]) -> dict[int, str]:
    """Put each line on the day when the sun reaches its degree, in proportion between two terms."""
    found = {}
    for term, following in pairwise(terms):
        start = float(term.moment)
        days_a_degree = (float(following.moment) - start) / DEGREES_A_TERM
        for degrees, line in _within_term(term.place):
            found[floor(start + degrees * days_a_degree) if degrees else term.jdn] = line
    return found
