"""From a Chinese date to its days, with remarks on whatever it calls by another name."""

from typing import NamedTuple

from lishu.core.ganzhi import GANZHI
from lishu.dates import wording
from lishu.dates.days import NamedMonth, full_month_name, named_day, named_months
from lishu.dates.errors import NoSuchDate, try_each
from lishu.dates.grammar import FULL_MOON_DAYS
from lishu.dates.match import DateMatch, both_dates, day_match, name_in_force, span_match
from lishu.dates.reading import ChineseReading
from lishu.dates.released import PUBLISHED, recorded_months
from lishu.dates.years import NamedYear, named_years, namesakes, spells_named
from lishu.history.earlier_eras import ERAS, Era, reign_years


class Candidate(NamedTuple):
    """A match, and in how many ways the text misnames it: by its era, its month, or both."""

    match: DateMatch
    misnamings: int


def find_chinese(written: ChineseReading) -> list[DateMatch]:
    """Return the readings that misname their day least, in order of time."""
    for ganzhi in (written.year_ganzhi, written.first_ganzhi, written.day_ganzhi):
        if ganzhi and ganzhi not in GANZHI:
            raise NoSuchDate(wording.NO_SUCH_GANZHI.format(ganzhi=ganzhi))
    if written.year is None and written.year_ganzhi is None:
        return [_spell(era, namesakes(written)) for era in spells_named(written)]
    years = named_years(written)
    try:
        found = try_each(years, lambda named: _in_year(named, written))
    except NoSuchDate as error:
        raise NoSuchDate(" ".join([str(error), *namesakes(written)])) from None
    fewest = min(candidate.misnamings for candidate in found)
    return [candidate.match for candidate in found if candidate.misnamings == fewest]


def _spell(era: Era, remarks: tuple[str, ...]) -> DateMatch:
    """Match the published days of one spell of an era."""
    years = [year for year in era.years if year in PUBLISHED]
    first = era.first_jdn or recorded_months(years[0])[0].first_jdn
    successors = [name.era.first_jdn for name in reign_years(years[-1])]
    ends = [start - 1 for start in successors if start and start > first]
    last = min(ends, default=recorded_months(years[-1])[-1].last_jdn)
    if len(years) < len(era.years):
        remarks += (wording.PARTLY_COVERED,)
    return span_match("era", first, last, remarks)


def _in_year(named: NamedYear, written: ChineseReading) -> list[Candidate]:
    if written.month is None and not written.names_a_day:
        months = recorded_months(named.year)
        first, last = months[0].first_jdn, months[-1].last_jdn
        misnamed, changes = _era_remarks(named, named.year, first, last)
        match = span_match("year", first, last, misnamed + changes + namesakes(written))
        return [Candidate(match, bool(misnamed))]
    return try_each(named_months(named, written.month), lambda month: [_in_month(named, month, written)])


def _in_month(named: NamedYear, found: NamedMonth, written: ChineseReading) -> Candidate:
    month = found.month
    first, last = month.first_jdn, month.last_jdn
    if written.names_a_day:
        first = last = named_day(month, written)
    misnamed, changes = _era_remarks(named, month.year, first, last)
    remarks = misnamed + changes + namesakes(written)
    if found.renamed and written.month:
        as_written = f"{named}{written.month.names[0]}"
        remarks += (wording.MONTH_RENAMED.format(written=as_written, actual=full_month_name(month)),)
    if written.day_word in FULL_MOON_DAYS and written.day is None and not written.day_ganzhi:
        remarks += (wording.FULL_MOON.format(word=written.day_word, day=FULL_MOON_DAYS[written.day_word]),)
    if written.doubtful:
        remarks += (wording.READ_AS_CHINESE,)
    match = (
        day_match(first, month, remarks) if written.names_a_day else span_match("month", first, last, remarks)
    )
    return Candidate(match, bool(misnamed) + found.renamed)


def _era_remarks(
    named: NamedYear, year: int, first: int, last: int
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Remark on a written era that held none of these days, and on each era that began among them."""
    opening = name_in_force(first, year)
    begun = [name.era for name in reign_years(year) if first < (name.era.first_jdn or 0) <= last]
    changes = tuple(
        wording.ERA_CHANGE.format(era=era.name, start=both_dates(era.first_jdn or 0)) for era in begun
    )
    if named.reign is None or named.reign.name in (opening.era.name, *(era.name for era in begun)):
        return (), changes
    written = next(era for era in ERAS if era.name == named.reign.name)
    if written.first_jdn and last < written.first_jdn:
        remark = wording.ERA_NOT_YET.format(
            era=written.name, start=both_dates(written.first_jdn), actual=opening
        )
        note = written.note
    else:
        remark, note = wording.ERA_OVER.format(era=written.name, actual=opening), opening.era.note
        note = note or (written.note if written.also else "")
    return ((remark, note) if note else (remark,)), changes
