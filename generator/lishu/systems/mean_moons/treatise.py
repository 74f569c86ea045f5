"""What a declaration says: a system's epoch, cycles and constants, its headings, and its choice of rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from lishu.core.calendar import TERM_NAMES
from lishu.core.citation import Book, Citation
from lishu.core.constants import Emendation
from lishu.core.errors import LishuError
from lishu.core.exact import Fraction
from lishu.core.procedure import Step
from lishu.systems.common.count import Count
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v

_TERM_NAMES = {
    v.TermNames.USUAL: TERM_NAMES,
    v.TermNames.EARLY_HAN: (*TERM_NAMES[:4], "驚蟄", "雨水", "春分", "穀雨", "清明", *TERM_NAMES[9:]),
    v.TermNames.WITH_QIZHE: (*TERM_NAMES[:5], "啟蟄", *TERM_NAMES[6:]),
}


class Given(NamedTuple):
    """A number under the treatise's own name for it."""

    name: str
    value: int
    citation: Citation


class Heading(NamedTuple):
    """The words with which a treatise opens a step."""

    words: str
    citation: Citation


class Text(NamedTuple):
    """A 卷, from which a declaration takes its numbers and headings leaf by leaf."""

    book: Book
    juan: int

    def at(self, leaf: str) -> Citation:
        return self.book.at(self.juan, leaf)

    def gives(self, name: str, value: int, leaf: str) -> Given:
        return Given(name, value, self.at(leaf))

    def heads(self, words: str, leaf: str) -> Heading:
        return Heading(words, self.at(leaf))


class Epoch(NamedTuple):
    """上元: its year's 干支, and the years from it to `to_year`. `inclusive` (算上) counts both ends."""

    ganzhi: str
    years: int
    to_year: int
    citation: Citation
    inclusive: bool = False


class Cycle(NamedTuple):
    """A cycle of years. Without `names`, each one within the next greater is named by its first day."""

    years: Given
    names: Sequence[str] = ()

    @property
    def word(self) -> str:
        """紀, of 紀法."""
        return self.years.name[0]


class Numbers(NamedTuple):
    """The constants, by the part that each plays. Declare all that are printed: a test compares them.

    The engine needs `zhang_years`, `month_parts` and `year_parts`; `zhang_months` or `zhang_leaps`;
    and one of `year`, `year_rest` and `year_surplus`. The month follows from those.
    """

    zhang_years: Given
    month_parts: Given
    year_parts: Given
    zhang_months: Given | None = None
    zhang_leaps: Given | None = None
    month: Given | None = None
    month_rest: Given | None = None
    year: Given | None = None
    year_rest: Given | None = None
    year_surplus: Given | None = None
    term_subparts: Given | None = None
    cycle_months: Given | None = None
    mo_span: Given | None = None
    mo_parts: Given | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Treatise:
    """One system of the family. A rule that is None is one that the system does not have.

    `cycles` run from the greatest down, and the count begins afresh with each of the last.
    `headings` is empty where only the constants survive.
    `finer_parts` gives a step's own divisor of the day, where that is not the year's.
    """

    epoch: Epoch
    numbers: Numbers
    cycles: Sequence[Cycle] = ()
    headings: Mapping[Step, Heading] = field(default_factory=dict)
    finer_parts: Mapping[Step, int] = field(default_factory=dict)
    opening: v.Opening = v.Opening.SOLSTICE
    first_term: v.FirstTerm = v.FirstTerm.FROM_YEARS
    term_order: v.TermNames = v.TermNames.USUAL
    leap_count: v.LeapCount | None = None
    phase_day: v.PhaseDay = v.PhaseDay.FROM_MIDNIGHT
    first_mo: v.FirstMo | None = None
    reigns: v.Reigns | None = None
    hexagrams: v.Hexagrams | None = None
    pentads: v.Pentads | None = None
    hours: v.Hours = v.Hours.WHOLE
    daylight: v.WaterClock | v.Sunrises | None = None
    emendations: Sequence[Emendation] = ()

    @cached_property
    def zhang_years(self) -> int:
        """章歲: the years after which new moon and solstice fall together again."""
        return self.numbers.zhang_years.value

    @cached_property
    def zhang_months(self) -> int:
        """章月: the months in those years."""
        if self.numbers.zhang_months:
            return self.numbers.zhang_months.value
        if self.numbers.zhang_leaps:
            return 12 * self.zhang_years + self.numbers.zhang_leaps.value
        raise LishuError("a declaration needs zhang_months (章月) or zhang_leaps (章閏)")

    @cached_property
    def zhang_leaps(self) -> int:
        """章閏: the leap months among them."""
        return self.zhang_months - 12 * self.zhang_years

    @cached_property
    def year_parts(self) -> int:
        """度法: the parts of a day in which the year is counted."""
        return self.numbers.year_parts.value

    @cached_property
    def year(self) -> int:
        """周天: the year, in its parts."""
        numbers = self.numbers
        for given, days in ((numbers.year, 0), (numbers.year_rest, 365), (numbers.year_surplus, 360)):
            if given:
                return days * self.year_parts + given.value
        raise LishuError("a declaration needs year (周天), year_rest (斗分) or year_surplus (餘數)")

    @cached_property
    def year_surplus(self) -> int:
        """餘數: the year less 360 days, which are six whole cycles of day names."""
        return self.year - 360 * self.year_parts

    @cached_property
    def month_parts(self) -> int:
        """日法: the parts of a day in which the month is counted."""
        return self.numbers.month_parts.value

    @cached_property
    def month(self) -> int:
        """通數: the month, in its parts. The months of a 章 are exactly as long as its years."""
        month, left = divmod(
            self.year * self.zhang_years * self.month_parts, self.year_parts * self.zhang_months
        )
        if left:
            raise LishuError("the year, the 章 and the 日法 give no whole month: check each against the text")
        return month

    @cached_property
    def opening_place(self) -> int:
        """The place after 冬至 of the term that opens a year's count."""
        return TERM_NAMES.index("雨水") if self.opening is v.Opening.RAIN_WATER else 0

    @cached_property
    def term_names(self) -> Sequence[str]:
        return _TERM_NAMES[self.term_order]

    @cached_property
    def count(self) -> Count:
        """The same system counted straight from its epoch, in the year's parts. It ties that to a JDN."""
        return Count(
            day=self.year_parts,
            year=self.year,
            month=Fraction(self.month * self.year_parts, self.month_parts),
            base_year=self.epoch.to_year,
            base_count=self.epoch.years - self.epoch.inclusive,
            epoch_term=self.opening_place,
        )

    def has(self, step: Step) -> bool:
        """Say whether the system has a step. Only those that make months and terms are in every one."""
        optional = {
            steps.MO: self.first_mo,
            steps.REIGNS: self.reigns,
            steps.HEXAGRAMS: self.hexagrams,
            steps.PENTADS: self.pentads,
            steps.DAYLIGHT: self.daylight,
        }
        return optional.get(step, step) is not None

    def own_step(self, step: Step) -> Step:
        """Give a step this treatise's heading and leaf. Where its rule is lost, cite the constants."""
        if heading := self.headings.get(step):
            return step._replace(name=heading.words, citation=heading.citation)
        return step._replace(english=f"{step.english}, from the constants at", citation=self.epoch.citation)
