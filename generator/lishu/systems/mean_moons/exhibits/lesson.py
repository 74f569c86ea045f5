"""One year of one system, with every number that a reader needs to work it by hand."""

from lishu.core.calendar import Month
from lishu.core.drawing import Axis, Chart, Diagram, Dot, Line, Note, Series
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import GANZHI, day_ganzhi, day_index
from lishu.core.numerals import month_name
from lishu.core.western import long_date
from lishu.systems.mean_moons.calendar import Calendar
from lishu.systems.mean_moons.declare import treatise_of
from lishu.systems.mean_moons.measures import mixed
from lishu.systems.mean_moons.moons import count_months, new_moon
from lishu.systems.mean_moons.terms import mean_term
from lishu.systems.mean_moons.working import Working

_TENS = range(0, 60, 10)


def _name(month: Month) -> str:
    return month_name(month.number, month.leap)


class Lesson:
    """A year's count, from the month that opens it to the month that opens the next."""

    def __init__(self, system_id: str, year: int) -> None:
        self.treatise, self.year = treatise_of(system_id), year
        self.working = Working(self.treatise)
        self.roots = self.working.roots(year)
        self.month_rest = self.treatise.month % self.treatise.month_parts
        self.long_from = self.treatise.month_parts - self.month_rest
        self.term_rest = mixed(self.treatise.count.term % self.treatise.year_parts)
        self.leap_from = self.treatise.zhang_years - self.treatise.zhang_leaps
        calendar = Calendar(self.treatise)
        first, last = self.roots.months.lunation, count_months(self.treatise, year + 1).lunation
        about = (*calendar.months(year - 1), *calendar.months(year))
        self.months = [month for month in about if first <= month.lunation <= last]
        self.middles = [mean_term(self.treatise, year, place) for place in range(0, 25, 2)]

    def month(self, number: int, leap: bool = False) -> Month:
        return next(
            each for each in self.months if (each.year, each.number, each.leap) == (self.year, number, leap)
        )

    def day_names(self) -> DataTable:
        head = day_index(self.roots.entry.head_jdn)
        rows = [[f"+{units}", *(GANZHI[(head + tens + units) % 60] for tens in _TENS)] for units in range(10)]
        caption = f"The days after {self.roots.entry.head_name}, with the tens across and the units down."
        return DataTable(["", *map(str, _TENS)], rows, caption)

    def new_moons(self) -> DataTable:
        rows = []
        for count, month in enumerate(self.months):
            moon = new_moon(self.treatise, month.lunation)
            rows.append(
                (count, moon.date.days, moon.date.parts, day_ganzhi(moon.jdn), 30 if moon.long else 29)
            )
        return DataTable(("Months added", "大餘", "小餘", "First day", "Days"), rows)

    def middle_terms(self) -> DataTable:
        rows = [
            (term.name, term.date.days, mixed(term.date.parts), day_ganzhi(term.jdn), (at + 10) % 12 + 1)
            for at, term in enumerate(self.middles)
        ]
        return DataTable(("中氣", "大餘", "小餘", "Day", "Names month"), rows)

    def _held(self, month: Month) -> str:
        held = [term for term in self.middles if 0 <= term.jdn - month.first_jdn < month.days]
        return f"{held[0].name} {held[0].jdn - month.first_jdn + 1}" if held else "none"

    def finished(self) -> DataTable:
        rows = [
            (_name(month), day_ganzhi(month.first_jdn), self._held(month), long_date(month.first_jdn))
            for month in self.months
        ]
        return DataTable(("Month", "First day", "中氣, on day", "Begins (Julian)"), rows)

    def ladder(self) -> Diagram:
        """Draw the months one under another, so that the 中氣 is seen to slip later in each."""
        shapes: list[Line | Dot | Note] = []
        for row, month in enumerate(self.months):
            top, end = -2.0 * row, month.days
            box = [(0.0, top), (end, top), (end, top - 1.4), (0.0, top - 1.4), (0.0, top)]
            shapes.append(Line(box, "red" if month.leap else "grey", filled=month.leap))
            shapes.append(Note((-0.3, top - 0.7), _name(month), "left", "red" if month.leap else "ink"))
            for term in self.middles:
                if 0 <= (day := term.jdn - month.first_jdn) < end:
                    at = (day + 0.5, top - 0.7)
                    shapes += [Dot(at, "blue"), Note(at, term.name, "left" if day > 8 else "right", "blue")]
        shapes += [Note((day - 0.5, 0.2), str(day), "above", "grey") for day in (1, 10, 20, 30)]
        caption = (
            "Each bar is a month, with its first day at the left. The 中氣 comes nearly a day later in each, "
            "until it slips past a month altogether. That month, in red, is the leap month."
        )
        return Diagram(caption, shapes)

    def excess_chart(self) -> Chart:
        """Chart the 閏餘 through the 章 that holds the year."""
        span = self.treatise.zhang_years
        first = self.year - self.roots.entry.years % span
        counts = {year: count_months(self.treatise, year) for year in range(first, first + span + 1)}
        leap_years = [(year, each.excess) for year, each in counts.items() if each.has_leap]
        others = [(year, each.excess) for year, each in counts.items() if not each.has_leap]
        series = [
            Series("A common year", others, "grey", "bars"),
            Series("A year with a leap month", leap_years, "red", "bars"),
        ]
        limit = Series(
            "The limit", [(first - 1, self.leap_from), (first + span + 1, self.leap_from)], "ink", "dashed"
        )
        caption = (
            f"The 閏餘 through one 章. It gains {self.treatise.zhang_leaps} a year, and loses {span} with "
            f"each leap month. After {span} years it is nought again."
        )
        return Chart(caption, Axis("Year"), Axis("閏餘", (0, span)), [*series, limit])
