"""Which years a Chinese date may belong to."""

from collections.abc import Iterable
from typing import NamedTuple

from lishu.core.errors import LishuError
from lishu.core.ganzhi import year_ganzhi
from lishu.core.numerals import reign_year_name
from lishu.dates import wording
from lishu.dates.errors import NoSuchDate
from lishu.dates.reading import ChineseReading
from lishu.dates.reigns import REIGNS, Reign, house_of
from lishu.dates.released import PUBLISHED, NotCovered, span_text
from lishu.history.earlier_eras import ERAS, Era, reign_years


class NamedYear(NamedTuple):
    """A published year, and the era by which the text counts it, if any."""

    year: int
    reign: Reign | None

    def __str__(self) -> str:
        return _year_name(self.reign, self.year) if self.reign else str(reign_years(self.year)[-1])


def _year_name(reign: Reign, year: int) -> str:
    number = year - reign.year_one + 1
    return reign.name + (reign_year_name(number) if number < 100 else f"{number}年")


def named_years(written: ChineseReading) -> list[NamedYear]:
    """Return the published years that fit the dynasty, era, number and 干支, or say why none does."""
    if written.era is None:
        return [NamedYear(year, None) for year in _years_without_era(written)]
    reigns = _reigns_meant(written)
    found = [NamedYear(year, reign) for reign in reigns for year in _years_of(reign, written)]
    ours = [each for each in found if each.reign and each.reign.covered]
    if not ours:
        if found or not reigns[0].covered:
            raise _era_not_covered([each.reign for each in found if each.reign] or reigns, found)
        raise _why_no_year(reigns[0], written)
    published = [each for each in ours if each.year in PUBLISHED]
    if not published:
        raise NotCovered(wording.YEAR_NOT_COVERED.format(name=ours[0], year=ours[0].year))
    return published


def spells_named(written: ChineseReading) -> list[Era]:
    """Return each spell of an era that is written without a year."""
    names = {named.reign.name for named in named_years(written) if named.reign}
    return [era for era in ERAS if era.name in names]


def _reigns_meant(written: ChineseReading) -> list[Reign]:
    """Return the eras of the written name that fit the written dynasty, ours first."""
    reigns, dynasty = REIGNS[written.era or ""], written.dynasty
    if dynasty is None:
        return reigns
    # 後唐 and 南唐 called themselves 唐.
    fitting = [reign for reign in reigns if house_of(dynasty) == reign.house or dynasty in reign.dynasty]
    if reigns[0].covered and not fitting:
        name, actual = reigns[0].name, reigns[0].dynasty
        raise NoSuchDate(wording.WRONG_DYNASTY.format(name=name, actual=actual, dynasty=dynasty))
    return fitting or reigns


def namesakes(written: ChineseReading) -> tuple[str, ...]:
    """Warn of an era that the same dynasty used again, in years that we do not cover."""
    ours, *others = REIGNS[written.era] if written.era else [None]
    twins = [
        each for each in others if each and ours and each.house == ours.house and _years_of(each, written)
    ]
    return (wording.NAMESAKE.format(era=twins[0].name, spells=_spells(twins)),) if twins else ()


def years_of_dynasty(dynasty: str) -> list[int]:
    """Return the published years in which a dynasty, or a house within it, had an era."""
    return [
        year
        for year in PUBLISHED
        if any(dynasty in (name.era.dynasty.name, name.era.dynasty.within) for name in reign_years(year))
    ]


def _fitting(years: Iterable[int], written: ChineseReading) -> list[int]:
    """Keep the years that have the written 干支. A Chinese year overlaps its Western neighbours."""
    return [
        year
        for year in years
        if written.year_ganzhi in (None, year_ganzhi(year))
        and (written.gloss is None or abs(written.gloss - year) <= 1)
    ]


def _years_of(reign: Reign, written: ChineseReading) -> list[int]:
    if written.year is not None:
        year = reign.year_one + written.year - 1
        return _fitting([year], written) if reign.year_one <= year <= reign.last_counted else []
    own = _fitting(range(reign.year_one, reign.last_year + 1), written)
    return own or _fitting(range(reign.last_year + 1, reign.last_counted + 1), written)


def _years_without_era(written: ChineseReading) -> list[int]:
    dynasty, year = written.dynasty, written.year
    if year is None:
        years = _fitting(years_of_dynasty(dynasty) if dynasty else PUBLISHED, written)
        if not years:
            raise NotCovered(wording.DATE_NOT_COVERED.format(date=f"{dynasty or ''}{written.year_ganzhi}年"))
        return years
    if year not in PUBLISHED:
        raise NotCovered(wording.DATE_NOT_COVERED.format(date=f"The year {year}"))
    name = reign_years(year)[-1]
    if not _fitting([year], written):
        raise _contradiction(str(name), year, written)
    if dynasty and house_of(dynasty) != house_of(name.era.dynasty.name):
        raise NoSuchDate(
            wording.WRONG_DYNASTY.format(name=name, actual=name.era.dynasty.name, dynasty=dynasty)
        )
    return [year]


def _spells(reigns: Iterable[Reign]) -> str:
    return "; ".join(
        f"{reign.dynasty}, {span_text(range(reign.year_one, reign.last_year + 1))}"
        for reign in dict.fromkeys(reigns)
    )


def _era_not_covered(reigns: list[Reign], found: list[NamedYear]) -> NotCovered:
    names = " or ".join(dict.fromkeys(reign.name for reign in reigns))
    why = wording.ERA_NOT_COVERED.format(era=names, spells=_spells(reigns))
    # A rival state issued a calendar of its own for a year that we publish.
    if len(found) == 1 and found[0].year in PUBLISHED:
        why += " " + wording.SAME_YEAR.format(year=found[0].year, name=NamedYear(found[0].year, None))
    return NotCovered(why)


def _contradiction(name: str, year: int, written: ChineseReading) -> NoSuchDate:
    actual, ganzhi = year_ganzhi(year), written.year_ganzhi
    if ganzhi not in (None, actual):
        return NoSuchDate(
            wording.WRONG_YEAR_GANZHI.format(name=name, year=year, actual=actual, ganzhi=ganzhi)
        )
    return NoSuchDate(wording.WRONG_WESTERN_YEAR.format(name=name, year=year, gloss=written.gloss))


def _why_no_year(reign: Reign, written: ChineseReading) -> LishuError:
    first, last = reign.year_one, reign.last_year
    if written.year is None:
        if unglossed := _years_of(reign, written._replace(gloss=None)):
            return _contradiction(_year_name(reign, unglossed[0]), unglossed[0], written)
        return NoSuchDate(
            wording.NO_YEAR_GANZHI.format(
                era=reign.name,
                ganzhi=written.year_ganzhi,
                first=year_ganzhi(first),
                first_year=first,
                last=year_ganzhi(last),
                last_year=last,
            )
        )
    if written.year == 0:
        return NoSuchDate(wording.NO_YEAR_ZERO)
    year = first + written.year - 1
    if year <= reign.last_counted:
        return _contradiction(_year_name(reign, year), year, written)
    why = wording.ERA_TOO_SHORT.format(
        name=_year_name(reign, year), last=_year_name(reign, last), last_year=last
    )
    if year in PUBLISHED:
        why += " " + wording.COUNTED_ON.format(year=year, name=NamedYear(year, None))
    return NoSuchDate(why)
