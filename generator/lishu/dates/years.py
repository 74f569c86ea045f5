"""Which years a Chinese date may belong to, and which almanac dates each."""

from collections.abc import Iterable
from typing import NamedTuple

from lishu.almanac.coverage import span_text
from lishu.core.errors import LishuError
from lishu.core.ganzhi import year_ganzhi
from lishu.core.western import year_text
from lishu.dates import wording
from lishu.dates.errors import NoSuchDate, not_covered, weightiest
from lishu.dates.names import Reign, dynasty_names, reigns_named, ruler_names, states_with_rulers
from lishu.dates.written import ChineseDate
from lishu.history.courts import COURTS, MAIN_LINE, YEARS, courts_in
from lishu.history.dynasties import DYNASTIES
from lishu.history.eras import Era, counted_by, reign_years


class NamedYear(NamedTuple):
    """A year, the court whose almanac dates it, and the reign by which the text counts it, if any."""

    year: int
    court: str
    reign: Reign | None = None

    @property
    def name(self) -> str:
        return year_name(
            self.reign.era if self.reign else reign_years(self.court, self.year)[-1].era, self.year
        )

    @property
    def overrun(self) -> bool:
        return self.reign is not None and self.year > self.reign.last_year


def year_name(era: Era, year: int) -> str:
    name = counted_by(era, year)
    return name.in_full if name.number < 100 else f"{era.name}{name.number}年"


def host(era: Era, year: int) -> str:
    """Return the court whose almanac dates a year of an era: its own, a forerunner, or the main line."""
    if era.court and COURTS[era.court].issued(year):
        return era.court
    return era.guest_in[0] if era.guest_in and era.guest_in[1] == year else MAIN_LINE[year]


def of_dynasty(era: Era, spelling: str) -> bool:
    """唐 and 武則天's 周 stand for each other."""
    return any(
        era.dynasty.key in (each.key, each.default and each.within) for each in dynasty_names()[spelling]
    )


def ruler_unchecked(era: Era, written: ChineseDate) -> bool:
    return bool(written.ruler and written.dynasty) and era.dynasty.key not in states_with_rulers()


def _under_ruler(era: Era, year: int, written: ChineseDate) -> bool:
    """A ruler's eras are his, and so are his years, from that in which he succeeded."""
    if not written.ruler or ruler_unchecked(era, written):
        return True
    for ruler in ruler_names()[written.ruler]:
        court = DYNASTIES[ruler.dynasty].court if ruler.dynasty in DYNASTIES else None
        own = (ruler.dynasty, ruler.name) == (era.dynasty.key, era.ruler)
        reigned = ruler.years.start - 1 <= year < ruler.years.stop
        if own or (reigned and (ruler.dynasty == era.dynasty.key or court == era.court)):
            return True
    return False


def _signed(years: Iterable[int], written: ChineseDate) -> list[int]:
    return [year for year in years if written.year_sign in year_ganzhi(year)]


def _near_gloss(year: int, written: ChineseDate) -> bool:
    """A Chinese year overlaps its Western neighbours."""
    return written.gloss is None or abs(written.gloss - year) <= 1


def wrong_gloss(name: str, year: int, gloss: int) -> NoSuchDate:
    return NoSuchDate(
        wording.WRONG_WESTERN_YEAR.format(name=name, year=year_text(year), gloss=year_text(gloss))
    )


def _wrong_sign(name: str, year: int, written: ChineseDate) -> NoSuchDate:
    return NoSuchDate(
        wording.WRONG_YEAR_GANZHI.format(
            name=name, year=year_text(year), actual=year_ganzhi(year), ganzhi=written.year_sign
        )
    )


def reigns_meant(written: ChineseDate) -> list[Reign]:
    """Return the reigns of the written name that fit the written dynasty and ruler."""
    reigns = reigns_named(written.era)
    fitting = [each for each in reigns if not written.dynasty or of_dynasty(each.era, written.dynasty)]
    if not fitting:
        era, actual = reigns[0].era, ", ".join(dict.fromkeys(each.era.dynasty.key for each in reigns))
        why = wording.NAMELESS_ONLY if era.nameless else wording.WRONG_DYNASTY
        dynasty = dynasty_names()[written.dynasty][0].name if written.dynasty.isascii() else written.dynasty
        raise NoSuchDate(why.format(name=era.name, actual=actual, dynasty=dynasty))
    dated = [each for each in fitting if each.era.years]
    if not dated:
        raise not_covered(wording.UNDATED_ERA.format(era=fitting[0].era.name))
    ruled = [each for each in dated if any(_under_ruler(each.era, year, written) for year in each.years)]
    if not ruled:
        raise NoSuchDate(wording.WRONG_RULER.format(name=dated[0].era.name, ruler=written.ruler))
    return ruled


def _numbered_year(reign: Reign, number: int, written: ChineseDate) -> int:
    era, year = reign.era, reign.era.year_one + number - 1
    if number == 0:
        raise NoSuchDate(wording.NO_YEAR_ZERO)
    name, state = year_name(era, year), era.dynasty.key
    if year < reign.first_year:
        raise NoSuchDate(
            wording.ERA_TAKEN_UP.format(name=name, state=state, first=year_name(era, reign.first_year))
        )
    if year > reign.last_counted:
        last, last_year = year_name(era, reign.last_year), year_text(reign.last_year)
        why = wording.ERA_TOO_SHORT.format(name=name, state=state, last=last, last_year=last_year)
        if year in YEARS:
            why += " " + wording.COUNTED_ON.format(
                year=year_text(year), name=NamedYear(year, host(era, year)).name
            )
        raise NoSuchDate(why)
    if not _signed([year], written):
        raise _wrong_sign(name, year, written)
    return year


def _signed_years(reign: Reign, written: ChineseDate) -> list[int]:
    first, last = reign.first_year, reign.last_year
    years = _signed(reign.years, written) or _signed(range(last + 1, reign.last_counted + 1), written)
    if not years:
        raise NoSuchDate(
            wording.NO_YEAR_GANZHI.format(
                era=reign.era.name,
                state=reign.era.dynasty.key,
                ganzhi=written.year_sign,
                first=year_ganzhi(first),
                first_year=year_text(first),
                last=year_ganzhi(last),
                last_year=year_text(last),
            )
        )
    return years


def years_of_reign(reign: Reign, written: ChineseDate) -> list[NamedYear]:
    """Return the covered years of a reign that fit all that is written, or say why none does."""
    era = reign.era
    years = (
        _signed_years(reign, written)
        if written.year is None
        else [_numbered_year(reign, written.year, written)]
    )
    glossed = [year for year in years if _near_gloss(year, written)]
    if not glossed:
        raise wrong_gloss(year_name(era, years[0]), years[0], written.gloss or 0)
    ruled = [year for year in glossed if _under_ruler(era, year, written)]
    if not ruled:
        raise NoSuchDate(wording.WRONG_RULER.format(name=year_name(era, glossed[0]), ruler=written.ruler))
    covered = [NamedYear(year, host(era, year), reign) for year in ruled if year in YEARS]
    if covered:
        return covered
    if written.names_a_year:
        raise not_covered(
            wording.YEAR_NOT_COVERED.format(name=year_name(era, ruled[0]), year=year_text(ruled[0]))
        )
    raise not_covered(wording.ERA_NOT_COVERED.format(era=era.name, years=span_text(reign.years)))


def years_without_era(written: ChineseDate) -> list[NamedYear]:
    """Return the almanacs of a Western year, or of every year of a 干支. A default era's come first."""
    year = written.year
    if year is not None:
        if year not in YEARS:
            raise not_covered(wording.DATE_NOT_COVERED.format(date=f"The year {year_text(year)}"))
        name = NamedYear(year, MAIN_LINE[year]).name
        if not _signed([year], written):
            raise _wrong_sign(name, year, written)
        if not _near_gloss(year, written):
            raise wrong_gloss(name, year, written.gloss or 0)
    years = [
        each for each in _signed(YEARS if year is None else [year], written) if _near_gloss(each, written)
    ]
    found = [NamedYear(each, court) for each in years for court in courts_in(each)]
    found = [each for each in found if _of_house(each, written)]
    if not found:
        raise _no_such_year(written)
    return sorted(found, key=lambda each: "default" not in reign_years(each.court, each.year)[-1].era.marks)


def _of_house(named: NamedYear, written: ChineseDate) -> bool:
    return any(
        (not written.dynasty or of_dynasty(name.era, written.dynasty))
        and _under_ruler(name.era, named.year, written)
        for name in reign_years(named.court, named.year)
    )


def _no_such_year(written: ChineseDate) -> LishuError:
    gloss, house = written.gloss, written.dynasty + written.ruler
    if gloss is not None and not house:
        if gloss in YEARS:
            return _wrong_sign(NamedYear(gloss, MAIN_LINE[gloss]).name, gloss, written)
        return not_covered(wording.DATE_NOT_COVERED.format(date=f"The year {year_text(gloss)}"))
    year = written.year_sign if written.year is None else year_text(written.year)
    return NoSuchDate(wording.NO_YEAR_OF_DYNASTY.format(name=house, year=year))


def years_by_reign(written: ChineseDate) -> tuple[list[list[NamedYear]], dict[Reign, LishuError]]:
    """Return the years of each reign that has any, and why each other has none. Raise if all have none."""
    found, failures = [], {}
    for reign in reigns_meant(written):
        try:
            found.append(years_of_reign(reign, written))
        except LishuError as failure:
            failures[reign] = failure
    if not found:
        raise weightiest(list(failures.values()))
    return found, failures
