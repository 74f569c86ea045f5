"""The days of a year, each with what its column holds."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes import advice, body, cycles, day_notes, mourning, sunrise_lines
from lishu.almanac.notes.advice import Advice
from lishu.almanac.notes.advice.occasions import reversed_branch
from lishu.almanac.notes.kinds import in_force
from lishu.core.calendar import Mark, Phase, Term
from lishu.core.ganzhi import GANZHI, day_index, month_index
from lishu.core.western import iso_date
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
        return [each.name for each in self.timed] + [mark.text for mark in self.marks]


def _by_day(entries: Iterable[Dated]) -> dict[int, list[Dated]]:
    grouped = defaultdict(list)
    for entry in entries:
        grouped[entry.jdn].append(entry)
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


def lay_out_days(
    imprint: Imprint,
    months: Sequence[AlmanacMonth],
    terms: Sequence[Term],
    phases: Sequence[Phase],
    marks: Sequence[Mark],
) -> tuple[Day, ...]:
    """Return every day of the months. `terms` reach beyond both ends."""
    kinds = in_force(imprint)
    terms_on, phases_on, marks_on = _by_day(terms), _by_day(phases), _by_day(marks)
    mourned = mourning.days(imprint.year, months) if mourning.MOURNING.key in kinds else frozenset()
    advice_on = advice.for_days(imprint.year, months, terms, phases, marks, mourned)
    daylight_on = sunrise_lines.by_day(terms) if sunrise_lines.SUNRISE_LINES.key in kinds else {}
    spirit_table = day_notes.spirit_table(imprint.year)
    body_places = body.OF_THE_TANG if body.BODY.key in kinds else (None,) * 30
    solar_numbers = iter(cycles.solar_month_numbers(months[0].first_jdn, months[-1].last_jdn, terms))
    days = []
    for month in months:
        court, year = _named_by(imprint, month)
        day_lodge = month.engine.annotations.day_lodge
        reversed_day = reversed_branch(month) if day_notes.HAN_SPIRITS.key in kinds else None
        for day, jdn in enumerate(range(month.first_jdn, month.last_jdn + 1), start=1):
            reign = reign_year_on(court, year, jdn) if court else None
            solar_number, index = next(solar_numbers), day_index(jdn)
            spirits = spirit_table[solar_number - 1][index]
            days.append(
                Day(
                    jdn=jdn,
                    date=iso_date(jdn),
                    month=month.name,
                    day=day,
                    ganzhi=GANZHI[index],
                    reign=reign,
                    nayin=cycles.ELEMENTS[index],
                    jianchu=cycles.jianchu_at(index, solar_number),
                    mansion=day_lodge(jdn),
                    solar_month=GANZHI[month_index(solar_year(month, solar_number), solar_number)],
                    terms=terms_on.get(jdn, ()),
                    phases=phases_on.get(jdn, ()),
                    marks=marks_on.get(jdn, ()),
                    advice=advice_on.get(jdn),
                    spirits=("反支", *spirits) if day == reversed_day else spirits,
                    body=body_places[day - 1],
                    daylight=daylight_on.get(jdn),
                    mourning=jdn in mourned,
                )
            )
    return tuple(days)
