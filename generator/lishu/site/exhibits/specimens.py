"""A few days of a real leaf in each form of book, for the home page and for "How to read an almanac"."""

from functools import cache
from typing import NamedTuple

from markupsafe import Markup

from lishu.almanac.book import make_almanac
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes.periods import PERIODS
from lishu.history.imprints import imprint
from lishu.site.rendering import macro
from lishu.site.year.glosses import Key
from lishu.site.year.leaves import Leaves

TEMPLATE = "parts/specimen.html"

# A year, a month and the first day shown, which is the eve of a solar term.
# The calendars of 13 BCE and 840 survive in part, and can be set beside ours.
CHOSEN = {"slips": (-12, 5, 21), "scroll": (840, 3, 11), "book": (1588, 3, 11)}


class Specimen(NamedTuple):
    leaves: Leaves
    month: AlmanacMonth
    first_day: int

    @property
    def year(self) -> int:
        return self.leaves.almanac.year

    @property
    def years(self) -> range:
        """The years of its form of book."""
        periods = [each.years for each in PERIODS if each.form == self.leaves.form.key]
        return range(periods[0].start, periods[-1].stop)

    def labelled(self) -> Markup:
        return macro(TEMPLATE, "labelled")(self)


def style_sheets(root: str) -> Markup:
    return macro(TEMPLATE, "style_sheets")(root, ["leaf", *CHOSEN, "specimen"])


@cache
def specimen(form: str) -> Specimen:
    year, number, first_day = CHOSEN[form]
    almanac = make_almanac(imprint(year))
    month = next(each for each in almanac.months if each.number == number)
    return Specimen(Leaves(almanac, Key(linked=False), {}), month, first_day)


def side_by_side() -> Markup:
    """Set all three small, each a link to its year from the site's root."""
    return macro(TEMPLATE, "side_by_side")([specimen(form) for form in CHOSEN])
