"""進朔: putting off a month's first day when the new moon falls late. The treatise does not have it."""

from typing import NamedTuple

from lishu.core.books import YUANSHI
from lishu.core.constants import Constants
from lishu.core.procedure import Step, works
from lishu.systems.linde.units import COUNT, DAY, FEN

ADVANCE = Step("進朔", "Putting off a late new moon", YUANSHI.at(53, "29a"), "advance#rule")

CONSTANTS = Constants()
LIMIT = CONSTANTS.add("進朔限", 3 * DAY // 4, FEN, "three quarters of the day", ADVANCE.citation)


class Practice(NamedTuple):
    """The years in which a new moon at or after `limit` opened its month on the next day."""

    years: range
    limit: int

    @works(ADVANCE)
    def day_turns_at(self, lunation: int) -> int:
        """Return the 小餘 from which a new moon counts for the next day: the limit, or else midnight."""
        in_force = _new_year(self.years.start) <= lunation < _new_year(self.years.stop)
        return self.limit if in_force else DAY


def _new_year(year: int) -> int:
    """Return the mean lunation that holds a year's 啟蟄, the 中氣 of its first month."""
    return COUNT.lunation_at(COUNT.term_time(COUNT.terms_of(year)[4]))


# From the first year in which a document shows it, to the end of the system.
TANG_PRACTICE = Practice(range(709, 729), LIMIT)
