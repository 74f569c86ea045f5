"""The working (細草) of a year by any system of the family, in tables of one row a term or a phase."""

from collections.abc import Mapping

from lishu.core.calendar import PHASE_NAMES, Month
from lishu.core.numerals import month_name
from lishu.core.procedure import Result, quantity
from lishu.core.system import System
from lishu.core.units import DAY, TEXT
from lishu.core.working import Case, Section, Table
from lishu.systems.common.seasons import EARTH
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.daylight import Light, light_of
from lishu.systems.true_moons.measures import DATE, Date
from lishu.systems.true_moons.months import mean, seasons
from lishu.systems.true_moons.months.phases import NewMoon, later_phase, new_moon
from lishu.systems.true_moons.terms import MEAN_TERMS
from lishu.systems.true_moons.treatise import Treatise


class Roots(Result, step=steps.SOLSTICE):
    solstice: mean.Solstice
    moon: mean.OpeningMoon


class TermRow(Result, step=steps.TERMS):
    mean: Date = quantity("常氣", DATE, "the mean term, which the almanac prints")
    hour: str = quantity("辰刻", TEXT, "the name of its time of day", steps.HOURS)
    true: Date | None = quantity("定氣", DATE, "the true term, by which tables are entered", steps.TRUE_TERMS)
    mo: int | None = quantity("沒日", DAY, "the term's 沒 day, if it has one", steps.MO)
    earth: Date | None = quantity("土王", DATE, "when earth takes charge", steps.ELEMENTS)
    light: Light


class MonthRow(Result, step=steps.TRUE_PHASES):
    moon: NewMoon
    first: int = quantity("朔日", DAY, "the month's first day")
    moved: str | None = quantity("進退", TEXT, "how the first day was moved, apart from 進朔", steps.RUNS)
    mie: int | None = quantity("滅日", DAY, "the month's 滅 day, if it has one", steps.MIE)


class Working:
    def __init__(self, treatise: Treatise, system: System) -> None:
        self._treatise, self._calendar = treatise, system.calendar

    def table(self, title: str, cases: Mapping[str, Result], note: str = "") -> Table:
        """Set results under this treatise's own leaves and words."""
        rows = [Case(label, result) for label, result in cases.items()]
        return Table(title, rows, note, self._treatise.steps, self._treatise.names)

    def _term_row(self, term: int) -> TermRow:
        treatise = self._treatise
        date, mo = mean.mean_term(treatise, term), seasons.mo_day(treatise, term)
        terms = treatise.sun.terms
        true = None if terms is MEAN_TERMS else date._replace(time=terms.start(date.system, term))
        earth = (date._replace(time=time) for name, time in seasons.reigns(treatise, term) if name == EARTH)
        light = light_of(treatise.night, date.system, date.jdn)
        return TermRow(date, treatise.hours.name(date.moment), true, mo and mo.jdn, next(earth, None), light)

    def _month_row(self, month: Month) -> MonthRow:
        moon, mie = new_moon(self._treatise, month.lunation), seasons.mie_day(self._treatise, month.lunation)
        moved = {1: "進", -1: "退"}.get(month.first_jdn - moon.due.jdn)
        return MonthRow(moon, month.first_jdn, moved, mie and mie.jdn)

    def _months(self, year: int) -> dict[str, Month]:
        """Name the months from the 天正 month, where the count starts, to the end of the year."""
        before = [each for each in self._calendar.months(year - 1) if each.number >= 11]
        return {
            ("去年" if each.year < year else "") + month_name(each.number, each.leap): each
            for each in (*before, *self._calendar.months(year))
        }

    def roots(self, year: int) -> Table:
        treatise = self._treatise
        note = f"A day has {treatise.count.day} parts"
        note += (
            f", and {treatise.term_parts} for the solstice and the terms. " if treatise.term_parts else ". "
        )
        roots = Roots(mean.winter_solstice(treatise, year), mean.opening_moon(treatise, year))
        return self.table("天正 The solstice and its new moon", {"": roots}, note + treatise.follows)

    def terms(self, year: int) -> Table:
        numbers = self._treatise.count.terms_of(year)
        rows = {self._treatise.term_names[term % 24]: self._term_row(term) for term in numbers}
        return self.table("二十四氣 The terms", rows)

    def new_moons(self, year: int) -> Table:
        rows = {name: self._month_row(month) for name, month in self._months(year).items()}
        revision = self._treatise.revision
        note = "The mean new moon and its two corrections add up to the true one."
        if revision and year >= revision.year:
            note = f"From {revision.year} the months go by the mean new moon ({revision.citation})."
        return self.table("朔 The new moons", rows, note)

    def later_phases(self, year: int) -> Table:
        rows = {
            name + PHASE_NAMES[quarter]: later_phase(self._treatise, month.lunation, quarter)
            for name, month in self._months(year).items()
            for quarter in (1, 2, 3)
        }
        retreat = self._treatise.retreat
        never_17th = retreat is not None and retreat.never_17th
        note = "A full moon on the 17th is put back, or else its month is put off." if never_17th else ""
        return self.table("弦望 The quarters and full moons", rows, note)

    def opening(self, year: int) -> list[Section]:
        return [
            Section("roots", "步氣朔 The solstice and the terms", [self.roots(year), self.terms(year)]),
            Section(
                "phases", "定朔弦望 The phases of the moon", [self.new_moons(year), self.later_phases(year)]
            ),
        ]

    def of_month(self, month: Month) -> list[Table]:
        """The months are worked side by side, in the opening."""
        return []

    def closing(self, year: int) -> list[Section]:
        return []
