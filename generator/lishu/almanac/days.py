"""The days of a year, each with what its column holds."""

from collections.abc import Iterable, Sequence
from itertools import chain, cycle, groupby, islice
from typing import NamedTuple, TypeVar

from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes import advice, body, cycles, day_notes, mourning, sunrise_lines
from lishu.almanac.notes.advice import Advice
from lishu.almanac.notes.advice.occasions import reversed_branch
from lishu.almanac.notes.kinds import in_force
from lishu.core.calendar import Mark, Phase, Term
from lishu.core.ganzhi import GANZHI, day_index, month_index
from lishu.core.western import iso_dates
from lishu.history.courts import MAIN_LINE
from lishu.history.eras import ReignYear, reign_year_on
from lishu.history.imprints import Imprint
from lishu.history.year_starts import reckoning_of, reforms_of

Dated = TypeVar("Dated", Term, Phase, Mark)


class Day(NamedTuple):
    """One day. `solar_month` is the 干支 of the month that runs from 節 to 節, and `mansion` the 值宿.

    The last four are of one period each: the names of the spirits that stood under a day before 1281,
    the place of the Tang's and Song's 人神, the Qing's line of sunrise and sunset, and its 忌辰.
    """

    jdn: int
    date: str
    month: str
    day: int
    ganzhi: str
    reign: ReignYear | None
    nayin: str
    jianchu: str
    mansion: str | None
    solar_month: str
    terms: Sequence[Term]
    phases: Sequence[Phase]
    marks: Sequence[Mark]
    advice: Advice | None
    spirits: tuple[str, ...] = ()
    body: str | None = None
    daylight: str | None = None
    mourning: bool = False

    @property
    def era(self) -> str | None:
        return self.reign.era.name if self.reign else None

    @property
    def era_year(self) -> int | None:
        return self.reign.number if self.reign else None

    @property
    def cycles(self) -> list[str]:
        """Its 干支, 納音, 值宿 if it has one, and 建除."""
        return [each for each in (self.ganzhi, self.nayin, self.mansion, self.jianchu) if each]

    @property
    def timed(self) -> list[Term | Phase]:
        return [*self.terms, *self.phases]

    @property
    def notes(self) -> list[str]:
        """Name the day's terms, phases and notes."""
        # Most days have none, and plain loops then cost a fifth of what comprehensions do.
        names = []
        for term in self.terms:
            names.append(term.name)
        for phase in self.phases:
            names.append(phase.name)
        for mark in self.marks:
            names.append(mark.text)
        return names


def _by_day(entries: Iterable[Dated], jdns: range) -> list[tuple[Dated, ...]]:
    grouped: list[tuple[Dated, ...]] = [()] * len(jdns)
    for entry in entries:
        if entry.jdn in jdns:
            grouped[entry.jdn - jdns.start] += (entry,)
    return grouped


def solar_year(month: AlmanacMonth, solar_number: int) -> int:
    """Return the year, from 立春, of a 節 month that overlaps a month."""
    return month.plain_year + round((month.number - solar_number) / 12)


def _named_by(imprint: Imprint, month: AlmanacMonth) -> tuple[str | None, int]:
    """Return the court and the year whose eras name a month. A bare computation goes by the main line."""
    if imprint.court:
        return imprint.court, imprint.year
    reforms = reforms_of({MAIN_LINE.get(month.year), MAIN_LINE.get(month.year + 1)})
    year = reckoning_of(reforms, month.year, month.number).civil_year(month.year, month.number)
    return MAIN_LINE.get(year), year


def _reigns(imprint: Imprint, month: AlmanacMonth) -> list[ReignYear | None]:
    court, year = _named_by(imprint, month)
    if court is None:
        return [None] * month.days
    opening = reign_year_on(court, year, month.first_jdn)
    if opening == reign_year_on(court, year, month.last_jdn):
        return [opening] * month.days
    return [reign_year_on(court, year, jdn) for jdn in range(month.first_jdn, month.last_jdn + 1)]


def _spirits(
    year: int, months: Sequence[AlmanacMonth], places: Iterable[tuple[int, int]]
) -> list[tuple[str, ...]]:
    table = day_notes.spirit_table(year)
    found = [table[number - 1][index] for number, index in places]
    for month in months if year in day_notes.HAN_SPIRITS.years else ():
        at = month.first_jdn - months[0].first_jdn + reversed_branch(month) - 1
        found[at] = ("反支", *found[at])
    return found


def _solar_months(first_month: AlmanacMonth, numbers: Sequence[int]) -> list[str]:
    """Name each day's 節 month, whose 干支 steps on at every 節."""
    first = month_index(solar_year(first_month, numbers[0]), numbers[0])
    names: list[str] = []
    for index, (_, run) in enumerate(groupby(numbers), first):
        names += [GANZHI[index % 60]] * len(list(run))
    return names


def lay_out_days(
    imprint: Imprint,
    months: Sequence[AlmanacMonth],
    terms: Sequence[Term],
    phases: Sequence[Phase],
    marks: Sequence[Mark],
) -> tuple[Day, ...]:
    """Return every day of the months. `terms` reach beyond both ends.

    A full build makes a million days, so each field is worked for the whole year at once.
    """
    year, kinds = imprint.year, in_force(imprint)
    jdns = range(months[0].first_jdn, months[-1].last_jdn + 1)
    indexes = list(islice(cycle(range(60)), day_index(jdns[0]), day_index(jdns[0]) + len(jdns)))
    solar_numbers = cycles.solar_month_numbers(jdns[0], jdns[-1], terms)
    places = list(zip(solar_numbers, indexes, strict=True))
    numbers = [day for month in months for day in range(1, month.days + 1)]
    mourned = mourning.days(year, months) if mourning.MOURNING.key in kinds else frozenset()
    daylight = sunrise_lines.by_day(terms) if sunrise_lines.SUNRISE_LINES.key in kinds else {}
    fields: dict[str, Iterable[object]] = {
        "jdn": jdns,
        "date": iso_dates(jdns),
        "month": chain.from_iterable([month.name] * month.days for month in months),
        "day": numbers,
        "ganzhi": [GANZHI[index] for index in indexes],
        "reign": chain.from_iterable(_reigns(imprint, month) for month in months),
        "nayin": [cycles.ELEMENTS[index] for index in indexes],
        "jianchu": [cycles.JIANCHU_TABLE[number - 1][index] for number, index in places],
        "mansion": chain.from_iterable(
            map(month.engine.annotations.day_lodge, range(month.first_jdn, month.last_jdn + 1))
            for month in months
        ),
        "solar_month": _solar_months(months[0], solar_numbers),
        "terms": _by_day(terms, jdns),
        "phases": _by_day(phases, jdns),
        "marks": _by_day(marks, jdns),
        "advice": map(advice.for_days(year, months, terms, phases, marks, mourned).get, jdns),
        "spirits": _spirits(year, months, places),
        "body": [body.OF_THE_TANG[day - 1] for day in numbers]
        if body.BODY.key in kinds
        else [None] * len(jdns),
        "daylight": map(daylight.get, jdns),
        "mourning": [jdn in mourned for jdn in jdns],
    }
    return tuple(map(Day._make, zip(*(fields[name] for name in Day._fields), strict=True)))
