"""What an almanac's leaves print, by its period. All that they leave out stays in the almanac's data."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from lishu.almanac.contents import Contents
from lishu.almanac.days import Day
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes import advice, day_notes, fixed_tables, spirits, sunrise_lines
from lishu.almanac.notes.cycles import NAYIN, solar_month_of
from lishu.almanac.notes.kinds import in_force
from lishu.almanac.notes.periods import QING, period_of
from lishu.core.calendar import Mark, NoteKind
from lishu.core.numerals import day_name, month_name


class Printed:
    """An almanac as its period would have shown it."""

    lucky = day_notes.LUCKY

    def __init__(self, almanac: Contents) -> None:
        self.almanac = almanac
        self.period = period_of(almanac.imprint)
        self.kinds = in_force(almanac.imprint)
        if not self.period.nayin:
            del self.kinds[NAYIN.key]

    @cached_property
    def days(self) -> Sequence[Day]:
        """The days, with only the terms, phases, marks and cycles that the leaf has."""
        return [self._shown(day) for day in self.almanac.days]

    def days_of(self, month: AlmanacMonth) -> Sequence[Day]:
        start = month.first_jdn - self.almanac.days[0].jdn
        return self.days[start : start + month.days]

    def _prints(self, mark: Mark) -> bool:
        own = self.period.own_marks
        return own is None or mark.kind.key in own or mark.kind.key in self.kinds

    def _shown(self, day: Day) -> Day:
        period = self.period
        if period.nayin and (period.lodge or not day.mansion) and not (day.phases or day.marks):
            return day
        phases = day.phases if period.phases else ()
        return day._replace(
            nayin=day.nayin if period.nayin else "",
            mansion=day.mansion if period.lodge else None,
            terms=[term for term in day.terms if period.all_terms or term.place % 3 == 0],
            phases=phases if period.phase_notes else [phase._replace(note="") for phase in phases],
            marks=[mark for mark in day.marks if self._prints(mark)],
        )

    @property
    def daylight_at_terms(self) -> bool:
        """Whether a month's head gives the length of day at its terms. If not, some days may have it."""
        return self.period.daylight_at_terms and sunrise_lines.SUNRISE_LINES.key not in self.kinds

    @property
    def day_spirits(self) -> NoteKind | None:
        """The kind of the names in a day's `spirits`, if days have any."""
        return next((self.kinds[kind.key] for kind in day_notes.KINDS if kind.key in self.kinds), None)

    @cached_property
    def year_spirits(self) -> spirits.YearSpirits | None:
        return spirits.year_spirits(self.almanac.year)

    @property
    def spirits_note(self) -> str:
        """The sentence that stands under the diagram of spirits, if the period is known to have had it."""
        return spirits.DIAGRAM_NOTE if self.period is QING else ""

    @property
    def tables(self) -> Sequence[fixed_tables.FixedTable]:
        """The fixed tables that run under the 紀年."""
        return fixed_tables.TABLES if fixed_tables.FIXED_TABLES.key in self.kinds else ()

    def leap_line(self, month: AlmanacMonth) -> str:
        """Return what the head of a Qing leap month says in place of spirits, or nothing."""
        if not month.leap or self.period is not QING:
            return ""
        for day in self.almanac.days_of(month):
            for term in day.terms:
                if term.place % 2:
                    number = solar_month_of(term)
                    before, after = month_name((number - 2) % 12 + 1), month_name(number)
                    return f"{day_name(day.day)}日{term.name}以前作{before}用以後作{after}用"
        return ""

    @cached_property
    def reconstructed(self) -> list[NoteKind]:
        """The kinds of note on the leaves whose rule, or whose presence in the year, is our inference."""
        kinds = [*self.kinds.values(), *(mark.kind for day in self.days for mark in day.marks)]
        return list({kind.key: kind for kind in kinds if kind.reconstructed}.values())

    @property
    def remarks(self) -> list[tuple[str, str]]:
        """Sentences for the margin on how the leaves differ from real ones, each with the page on it."""
        return list(self._remarks())

    def _remarks(self) -> Iterator[tuple[str, str]]:
        period = self.period
        if not period.phase_times:
            yield (
                "These leaves hold only what almanacs of the period are known or inferred to have held. "
                "All else that the system computes, such as the times of the new moons, is in the working "
                "and the data.",
                period.page,
            )
        if advice.ADVICE.key in self.kinds:
            yield (
                "The 宜 and the short 不宜 are as the almanac would have printed them, by rules induced from "
                "five almanacs, chiefly by the project lhttjdr/calendar. The full ruling is in the data.",
                f"{period.page}#printed",
            )
        elif period.form == "book":
            yield (
                "The real almanac filled each day's column with what the day was fit and unfit for (宜忌). "
                "Ours has none: we have no day of the period to test the old rules on, and the later rules "
                "give other answers.",
                "methods/notes/yuan-and-ming/#no-advice",
            )
