"""The three forms of book, and how each words its headings. Its key names its style sheet."""

from typing import NamedTuple

from lishu.almanac.book import Almanac
from lishu.almanac.notes.periods import period_of
from lishu.almanac.titles import distinct_names, year_name
from lishu.core.numerals import DIGITS, chinese, day_name
from lishu.history.imprints import Imprint


class Form(NamedTuple):
    """`registers` name those of a day's column, from the top, and `days` the days of a month.

    Only a `bound` book has a cover, a 版心 and the data's title. Others add `heading` to the year.
    """

    key: str
    english: str
    registers: tuple[str, ...]
    days: tuple[str, ...]
    bound: bool = False
    heading: str = ""
    names_dynasty: bool = True
    names_first_day: bool = False

    def title(self, almanac: Almanac) -> str:
        if self.bound:
            return almanac.title
        eras = "".join(map(str, distinct_names(almanac.imprint)))
        return (year_name(almanac.imprint) if self.names_dynasty else eras) + self.heading


def _written(day: int) -> str:
    """Name a day as the slips and 圓仁's copy do: 一日, 十一日, 廿日, 廿六日, 卅日."""
    tens, units = divmod(day, 10)
    return (chinese(day) if tens < 2 else "廿卅"[tens - 2] + DIGITS[units].strip("〇")) + "日"


_WRITTEN = tuple(map(_written, range(1, 31)))

SLIPS = Form(
    "slips",
    "The slips",
    ("day", "ganzhi", "jianchu", "timed", "notes", "named"),
    _WRITTEN,
    heading="曆日",
    names_dynasty=False,
    names_first_day=True,
)
SCROLL = Form(
    "scroll",
    "The scroll",
    ("day", "ganzhi", "nayin", "jianchu", "timed", "notes", "named", "body"),
    _WRITTEN,
    heading="具注曆日",
)
BOOK = Form(
    "book",
    "The book",
    ("timed", "day", "ganzhi", "nayin", "lodge", "jianchu", "notes", "advice"),
    tuple(f"{day_name(day)}日" for day in range(1, 31)),
    bound=True,
)
FORMS = {form.key: form for form in (SLIPS, SCROLL, BOOK)}


def form_of(imprint: Imprint) -> Form:
    return FORMS[period_of(imprint).form]
