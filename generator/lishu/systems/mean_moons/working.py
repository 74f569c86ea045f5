"""The working (細草) of a year by a system of the family, under its own headings."""

from collections.abc import Callable, Iterable, Mapping

from lishu.core.calendar import PHASE_NAMES, Month
from lishu.core.numerals import month_name
from lishu.core.procedure import Result, Step, quantity
from lishu.core.units import TEXT
from lishu.core.working import Case, Section, Table
from lishu.systems.common.seasons import Turn
from lishu.systems.mean_moons import seasons, steps
from lishu.systems.mean_moons.calendar import Calendar
from lishu.systems.mean_moons.cycles import Entry, enter_cycle
from lishu.systems.mean_moons.hours import hour_name
from lishu.systems.mean_moons.leap import LeapMonth, leap_month
from lishu.systems.mean_moons.moons import MonthCount, OpeningMoon, count_months, new_moon, opening_moon
from lishu.systems.mean_moons.phases import mean_phase
from lishu.systems.mean_moons.terms import OpeningTerm, mean_term, opening_term
from lishu.systems.mean_moons.treatise import Treatise
from lishu.systems.mean_moons.vanishing import mo_days

_LAST_TERM = 26  # 大寒, the 中氣 of the twelfth month


class OpeningHours(Result, step=steps.HOUR):
    moon: str = quantity("朔加時", TEXT, "the time of that new moon")
    term: str = quantity("氣加時", TEXT, "the time of that term")


class Roots(Result, step=steps.CYCLE):
    """All that is worked once a year."""

    entry: Entry
    months: MonthCount
    moon: OpeningMoon
    term: OpeningTerm
    hours: OpeningHours
    leap: LeapMonth | None


class Working:
    def __init__(self, treatise: Treatise) -> None:
        self._treatise, self._calendar = treatise, Calendar(treatise)
        self._steps = {each: treatise.own_step(each) for each in steps.ALL}
        word = treatise.cycles[-1].word if treatise.cycles else "元"
        self._names = {"所入紀": f"所入{word}", "入紀年": f"入{word}年"}

    def table(self, title: str, cases: Iterable[tuple[str, Result]], note: str = "") -> Table:
        return Table(title, [Case(*case) for case in cases], note, self._steps, self._names)

    def roots(self, year: int) -> Roots:
        treatise = self._treatise
        moon, term = opening_moon(treatise, year), opening_term(treatise, year)
        return Roots(
            enter_cycle(treatise, year),
            count_months(treatise, year),
            moon,
            term,
            OpeningHours(*(hour_name(treatise.hours, each.date.moment) for each in (moon, term))),
            leap_month(treatise, year, self._calendar.months),
        )

    def roots_table(self, year: int) -> Table:
        treatise = self._treatise
        note = (
            f"A day has {treatise.month_parts} parts for the moon, and {treatise.year_parts} for the opening "
            f"{treatise.term_names[treatise.opening_place]}."
        )
        cases = [("This year", self.roots(year))]
        if not treatise.opening_place:
            note += " The eleventh and twelfth months belong to the next year's count."
            cases.append(("Next year", self.roots(year + 1)))
        for label, roots in cases:
            if new_moon(treatise, roots.months.lunation + 1).jdn == roots.term.jdn:
                note += (
                    f" {label}'s opening term falls on the day of the new moon after this one, "
                    "and so belongs to that later month."
                )
        if not treatise.headings:
            note += " The rules are lost, so the headings are those of the family."
        return self.table("", cases, note)

    def moons_table(self, year: int) -> Table:
        cases = (
            (month_name(month.number, month.leap), new_moon(self._treatise, month.lunation))
            for month in self._calendar.months(year)
        )
        return self.table("朔 The new moons", cases)

    def terms_table(self, year: int) -> Table:
        treatise = self._treatise
        # A count that opens with 雨水 goes back one term, for the 立春 of the first month.
        places = range(max(treatise.opening_place - 1, 0), _LAST_TERM + 1)
        terms = [mean_term(treatise, year, place) for place in places]
        note = f"A day has {terms[0].date.per_day} parts here."
        return self.table("二十四氣 The terms", ((term.name, term) for term in terms), note)

    def phases_table(self, month: Month) -> Table:
        phases = (mean_phase(self._treatise, month.lunation, quarter) for quarter in range(4))
        return self.table("", zip(PHASE_NAMES, phases, strict=True))

    def _turns_table(
        self,
        title: str,
        step: Step,
        turns: Callable[[Treatise, int], list[Turn]],
        terms: range,
        note: str = "",
    ) -> Table:
        treatise = self._treatise
        cases = [
            (turn.name, seasons.charge(treatise, turn, step))
            for term in terms
            for turn in turns(treatise, term)
        ]
        if cases and step in treatise.finer_parts:
            note = f"{note} A day has {treatise.finer_parts[step]} parts here.".strip()
        return self.table(title, cases, note)._replace(steps={seasons.Charge.STEP: self._steps[step]})

    def seasons_tables(self, year: int) -> Mapping[Step, Table]:
        """Return a table for each of the notes that the treatise computes."""
        treatise = self._treatise
        year_terms = treatise.count.terms_of(year)
        first = year_terms[treatise.opening_place]
        sample = "The first of the year's count. The others follow by the same rule."
        tables = {
            steps.MO: self.table(
                "沒滅 The 沒 and 滅 days", ((day.name, day) for day in mo_days(treatise, year))
            ),
            steps.REIGNS: self._turns_table(
                "五行用事 The elements", steps.REIGNS, seasons.reigns, year_terms
            ),
            steps.HEXAGRAMS: self._turns_table(
                "卦 The hexagrams", steps.HEXAGRAMS, seasons.hexagrams, range(first, first + 3), sample
            ),
            steps.PENTADS: self._turns_table(
                "候 The pentads", steps.PENTADS, seasons.pentads, range(first, first + 3), sample
            ),
        }
        return {step: table for step, table in tables.items() if table.cases}

    def opening(self, year: int) -> list[Section]:
        return [
            Section("roots", "推朔、推氣 The opening of the count", [self.roots_table(year)]),
            Section(
                "terms", "氣朔 The new moons and the terms", [self.moons_table(year), self.terms_table(year)]
            ),
        ]

    def of_month(self, month: Month) -> list[Table]:
        return [self.phases_table(month)]

    def closing(self, year: int) -> list[Section]:
        tables = list(self.seasons_tables(year).values())
        return [Section("seasons", "沒滅、用事 The divisions of the year", tables)] if tables else []
