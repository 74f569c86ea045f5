"""From new moons to first days: the turn of the day (進朔), and the limit on runs of like months."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from lishu.core.exact import Exact


class Opening(NamedTuple):
    """The day on which a month falls due, and how far, in days, its new moon is past the turn of that day.

    A new moon that is `held` was kept back by an eclipse, and no run puts it off.
    """

    jdn: int
    past_turn: Exact
    held: bool = False

    def margin(self, shift: int) -> Exact:
        """Return how far the new moon is from counting for the next day (1), or the day before (−1)."""
        return 1 - self.past_turn if shift > 0 else self.past_turn


def opening(moment: Exact, day_turns_at: Exact = 1, *, held: bool = False) -> Opening:
    """進朔: a new moon from the fraction `day_turns_at` of its day on counts for the next, unless held."""
    jdn, past_turn = divmod(moment + 1 - day_turns_at, 1)
    if held and jdn > moment:
        return Opening(jdn - 1, past_turn + 1, held=True)
    return Opening(jdn, past_turn)


def run_shifts(openings: Sequence[Opening], most_long: int = 3, most_short: int = 3) -> list[int]:
    """隨其所近而進退之: return the day (1, 0 or −1) by which each first day moves to break too long a run.

    Only the new moon at either end of a run can move, or a month would have 28 or 31 days. The one nearer
    to the turn of its day does. Give `most_long` + 1 openings more, on each side, than you will use.
    """
    shifts, first = [0] * len(openings), 0
    for days, run in groupby(later.jdn - each.jdn for each, later in pairwise(openings)):
        last = first + len(list(run))
        inward, most = (1, most_long) if days == 30 else (-1, most_short)
        if last - first > most:
            ends = [end for end in ((first, inward), (last, -inward)) if _can_move(openings[end[0]], end[1])]
            ends.sort(key=lambda end: openings[end[0]].margin(end[1]))
            for at, shift in ends[: last - first - most]:
                shifts[at] = shift
        first = last
    return shifts


def _can_move(due: Opening, shift: int) -> bool:
    return not (due.held and shift > 0)
