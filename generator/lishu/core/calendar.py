"""What a system's calendar yields: months, terms, phases and dated notes."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from lishu.core.citation import Citation
from lishu.core.exact import Moment

# From the winter solstice. An even index is a 中氣, an odd one a 節.
TERM_NAMES = (
    "冬至", "小寒", "大寒", "立春", "雨水", "驚蟄", "春分", "清明", "穀雨", "立夏", "小滿", "芒種",
    "夏至", "小暑", "大暑", "立秋", "處暑", "白露", "秋分", "寒露", "霜降", "立冬", "小雪", "大雪",
)  # fmt: skip
PHASE_NAMES = ("合朔", "上弦", "望", "下弦")

# The years that every system computes on request, and the same as the validity of a note.
ALL_YEARS = range(-1000, 3001)


class Month(NamedTuple):
    """A computed month. `year` and `number` count from the 寅 month, in every period.

    `lunation` is the system's own count of mean new moons, by which it finds the month again.
    `conjunction` is the true new moon, before any 進朔.
    `remark` is a sentence that says why `first_jdn` is not the conjunction's day, where it is not.
    """

    year: int
    number: int
    leap: bool
    first_jdn: int
    days: int
    lunation: int
    conjunction: Moment
    remark: str = ""


class Term(NamedTuple):
    """One of the 24 terms, as the almanac gives it. `place` counts from 冬至, which is 0."""

    place: int
    name: str
    jdn: int
    moment: Moment


class Phase(NamedTuple):
    """A phase of the moon. `jdn` is the day it is entered under, which need not be the moment's.

    `note` is what the almanac prints beside it, such as 斜升.
    """

    name: str
    jdn: int
    moment: Moment
    note: str = ""


class NoteKind(NamedTuple):
    """A kind of almanac note (曆注), and the years in which almanacs carried it.

    `key` is its permanent English name. `url` is where its rule is explained, from the site's root.
    A kind that is `in_head` is also listed in the head of its month, as the 候 are.
    """

    key: str
    name: str
    gloss: str
    citation: Citation
    url: str
    years: range = ALL_YEARS
    reconstructed: bool = False
    in_head: bool = False


class Mark(NamedTuple):
    """A note on one day. It has a `moment` only if the almanac prints its time."""

    kind: NoteKind
    text: str
    jdn: int
    moment: Moment | None = None


class Daylight(NamedTuple):
    """Sunrise and sunset at the capital, and the lengths of day and night in the almanac's words."""

    sunrise: Moment
    sunset: Moment
    day: str
    night: str


class ProvinceTable(NamedTuple):
    """A front table of the almanac for places outside the capital, in the almanac's words.

    Each row is a place's name, followed by one entry for each of `headings`.
    `gloss` is a few words that serve as its English title, and `notes` what else a reader must know.
    A `perennial` table is the same in every year that lists the same places.
    """

    key: str
    title: str
    gloss: str
    url: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    notes: tuple[str, ...] = ()
    perennial: bool = False


class Lunation(NamedTuple):
    """A month before it has a number."""

    lunation: int
    first_jdn: int
    conjunction: Moment
    remark: str = ""


def number_months(year: int, lunations: Sequence[Lunation], terms: Sequence[Term]) -> tuple[Month, ...]:
    """Number the months from the one that holds a 冬至 up to, but without, the one that holds the next.

    `terms` run from the 天正冬至 of `year` to the next 冬至, both included, and `lunations` must
    enclose them. If thirteen months lie between, the first that holds no 中氣 is the leap month.
    """
    starts = [each.first_jdn for each in lunations]
    holders = [bisect_right(starts, term.jdn) - 1 for term in terms if term.place % 2 == 0]
    span = range(holders[0], holders[-1])
    leap_at = next(at for at in span if at not in holders) if len(span) == 13 else None
    months, count = [], 9
    for at in span:
        count += at != leap_at
        lunation, first_jdn, conjunction, remark = lunations[at]
        years, number = divmod(count, 12)
        days = starts[at + 1] - first_jdn
        months.append(
            Month(year - 1 + years, number + 1, at == leap_at, first_jdn, days, lunation, conjunction, remark)
        )
    return tuple(months)
