"""An almanac as its leaves word it: the title, the table of months, each month's head and its days."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property, partial
from math import floor
from typing import NamedTuple

from markupsafe import Markup

from lishu.almanac.book import Almanac
from lishu.almanac.days import Day
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes import spirits
from lishu.almanac.printed import Printed
from lishu.core.calendar import Mark, NoteKind
from lishu.core.exact import Moment
from lishu.site.rendering import macro, margin_date_of
from lishu.site.stencils import stencil
from lishu.site.year import wording
from lishu.site.year.forms import form_of
from lishu.site.year.glosses import Key
from lishu.site.year.registers import PARTS, Alert, Register, Registers


class Entry(NamedTuple):
    """A term or a feast, in three parts: 初三日庚辰酉初三刻, 立春, 正月節."""

    day: Day
    when: str
    subject: str | NoteKind
    name: str
    role: str = ""

    @property
    def length(self) -> int:
        return len(self.when + self.name + self.role)


@cache
def _day_stencil(keys: tuple[str, ...], linked: bool) -> Callable[..., str]:
    return stencil(partial(macro(PARTS, "day"), keys, linked), 3 + len(keys))


class Leaves:
    """`alerts` are the red notes of the days, by JDN."""

    month_spirits = staticmethod(spirits.head_of)

    def __init__(self, almanac: Almanac, gloss: Key, alerts: Mapping[int, Sequence[Alert]]) -> None:
        self.almanac, self.gloss, self._alerts = almanac, gloss, alerts
        self.printed, self.form = Printed(almanac), form_of(almanac.imprint)
        self.title = self.form.title(almanac)
        self.term_registers = 2 if self.printed.period.all_terms else 1
        self.terms = {month.anchor: list(self._terms(month)) for month in almanac.months}

    @cached_property
    def dress(self) -> str:
        """The classes by which the style sheet makes room for the Qing's longer notes."""
        rooms = {"sunrise-lines": " sunlit", "advice": " advised"}
        return "".join(name for kind, name in rooms.items() if kind in self.printed.kinds)

    @cached_property
    def listed(self) -> Sequence[spirits.Standing]:
        """The spirits of the year that stand under its title. The oldest heading is itself the first."""
        found = self.printed.year_spirits
        return () if found is None else found.standing if found.virtues else found.standing[1:]

    def computed(self) -> Iterator[str | NoteKind]:
        """Yield the kinds of note that the data hold, whether the leaves print them or not."""
        almanac = self.almanac
        yield from {mark.kind.key: mark.kind for day in almanac.days for mark in day.marks}.values()
        if any(phase.note for day in almanac.days for phase in day.phases):
            yield "月升"
        if almanac.daylight(almanac.terms[0].jdn):
            yield "晝夜刻"

    def heading(self, day: Day) -> str:
        """Spell a day as 初三日庚辰, or 三日庚辰."""
        return self.form.days[day.day - 1] + day.ganzhi

    def day_and_time(self, day: Day, moment: Moment) -> str:
        """Spell 初三日庚辰酉初三刻. Where the record has another day, 推 brings in the computed one."""
        computed = "" if floor(moment) == day.jdn else "推"
        return self.heading(day) + computed + self.almanac.time_on(day.jdn, moment)

    def _terms(self, month: AlmanacMonth) -> Iterator[Entry]:
        period = self.printed.period
        for day in self.printed.days_of(month):
            for term in day.terms:
                when = self.day_and_time(day, term.moment) if period.term_times else self.heading(day)
                role = wording.term_role(month, term) if period.all_terms else ""
                yield Entry(day, when, term.name, term.name, role)

    def summary(self, month: AlmanacMonth) -> list[list[Entry]]:
        """Return a month's registers in the table of months. Only the printed book leaves out the feasts."""
        terms = self.terms[month.anchor]
        registers = [terms[:1], terms[1:]] if self.term_registers == 2 else [terms]
        if self.form.bound:
            return registers
        feasts = [
            Entry(day, self.heading(day), mark.kind, mark.text)
            for day in self.printed.days_of(month)
            for mark in day.marks
            if mark.kind.key in self.printed.kinds
        ]
        return [*registers, feasts]

    def head_marks(self, month: AlmanacMonth) -> dict[NoteKind, list[tuple[Day, Mark]]]:
        """Gather, kind by kind, the notes that the head of a printed month lists."""
        found: dict[NoteKind, list[tuple[Day, Mark]]] = {}
        for day in self.printed.days_of(month):
            for mark in day.marks:
                if mark.kind.in_head:
                    found.setdefault(mark.kind, []).append((day, mark))
        return found

    @cached_property
    def registers(self) -> list[Register]:
        return Registers(self.printed, self.form, self.gloss, self._alerts).in_order()

    @cached_property
    def _columns(self) -> list[str]:
        days, era_change = self.printed.days, macro(PARTS, "era_change")
        reigns = [""] * len(days)
        for at, day in enumerate(days):
            if day.reign != days[at - day.day + 1].reign:
                reigns[at] = era_change(wording.reign_of(day))
        fill = _day_stencil(tuple(each.key for each in self.registers), self.gloss.linked)
        margins = [margin_date_of(day.jdn % 7, day.date[-5:]) for day in days]
        return list(
            map(fill, [day.date for day in days], reigns, margins, *(each.cells for each in self.registers))
        )

    def columns(self, month: AlmanacMonth, first: int = 1, last: int = 30) -> Markup:
        """Set some days of a month."""
        start = month.first_jdn - self.almanac.days[0].jdn
        return Markup("".join(self._columns[start + first - 1 : start + min(last, month.days)]))
