"""From a Chinese date to its days, under every reign that it may mean."""

from typing import NamedTuple

from lishu.almanac.coverage import NotCovered, span_text
from lishu.core.errors import LishuError
from lishu.core.ganzhi import GANZHI
from lishu.core.western import from_jdn, year_text
from lishu.dates import wording
from lishu.dates.almanacs import full_month_name, month_near, months_of
from lishu.dates.days import named_days
from lishu.dates.era_remarks import on_era, on_reign
from lishu.dates.errors import NoSuchDate, try_each, weightiest
from lishu.dates.found import Found, whole_months
from lishu.dates.months import NamedMonth, check_month, named_months, season_of, season_runs
from lishu.dates.names import Reign, last_day
from lishu.dates.written import ChineseDate
from lishu.dates.years import NamedYear, wrong_gloss, years_by_reign, years_of_reign, years_without_era
from lishu.history.courts import YEARS


class Candidate(NamedTuple):
    """Some days, and in how many ways the text misnames them: by their era, their month, or both."""

    found: Found
    misnamings: int


def find_chinese(written: ChineseDate, court: str | None = None) -> list[Found]:
    """Return the readings, a default era's first. If any is that of `court`, others are not looked for."""
    signs = (
        written.year_sign,
        written.month.sign if written.month else "",
        written.first_ganzhi,
        written.day_ganzhi,
    )
    for ganzhi in signs:
        if len(ganzhi) == 2 and ganzhi not in GANZHI:
            raise NoSuchDate(wording.NO_SUCH_GANZHI.format(ganzhi=ganzhi))
    if written.era:
        return _under_each_reign(written, court)
    years = years_without_era(written)
    years = [each for each in years if each.court == court] or years
    return try_each(years, lambda named: _least_misnamed([named], written))


def _reign(years: list[NamedYear]) -> Reign:
    assert years[0].reign is not None
    return years[0].reign


def _under_each_reign(written: ChineseDate, court: str | None) -> list[Found]:
    by_reign, no_year = years_by_reign(written)
    if wanted := [years for years in by_reign if court in (years[0].court, _reign(years).era.court)]:
        by_reign, no_year = wanted, {}
    _refuse_lone_claimant(by_reign, no_year, written)
    found: dict[Reign, list[Found]] = {}
    no_day: dict[Reign, LishuError] = {}
    # A year past an era's end is a last resort, but for the era that the bare name means.
    for last_resort in (False, True):
        for years in () if found else by_reign:
            reign = _reign(years)
            if last_resort == (years[0].overrun and not reign.default):
                try:
                    found[reign] = (
                        _least_misnamed(years, written) if written.names_a_year else _spells(reign, written)
                    )
                except LishuError as failure:
                    no_day[reign] = failure
    if not found:
        raise _none_fits(no_day)
    remarks = _on_namesakes(no_year, no_day, only_claimants=not any(reign.era.court for reign in found))
    return [each.remarked(*remarks) for days in found.values() for each in days]


def _refuse_lone_claimant(
    by_reign: list[list[NamedYear]], no_year: dict[Reign, LishuError], written: ChineseDate
) -> None:
    """正德己酉 is far more likely a slip in a Ming text than a year of 西夏."""
    slip = next((failure for reign, failure in no_year.items() if reign.default), None)
    if (
        slip
        and written.year is None
        and written.gloss is None
        and not any(_reign(each).era.court for each in by_reign)
    ):
        state, year = _reign(by_reign[0]).era.dynasty.name, year_text(by_reign[0][0].year)
        raise NoSuchDate(f"{slip} {wording.CLAIMANT_FITS.format(state=state, year=year)}")


def _none_fits(no_day: dict[Reign, LishuError]) -> LishuError:
    failure = weightiest(list(no_day.values()))
    if len(no_day) == 1 or not isinstance(failure, NoSuchDate):
        return failure
    first, *others = (reign.era.dynasty.key for reign in no_day)
    return NoSuchDate(f"{failure} {wording.NOR_ELSEWHERE.format(state=first, others=', '.join(others))}")


def _on_namesakes(
    no_year: dict[Reign, LishuError], no_day: dict[Reign, LishuError], *, only_claimants: bool
) -> list[str]:
    """Warn of a reign that may be meant and is not covered, or was likelier and does not fit."""
    remarks = []
    for reign, failure in (no_year | no_day).items():
        era, state = reign.era.name, reign.era.dynasty.key
        if reign in no_day:
            likelier = reign.default or (only_claimants and bool(reign.era.court))
        else:
            likelier = reign.default and only_claimants
        if isinstance(failure, NotCovered):
            remarks.append(wording.NAMESAKE.format(era=era, state=state, years=span_text(reign.years)))
        elif likelier:
            remarks.append(wording.NOT_THE_NAMESAKE.format(era=era, state=state, reason=failure))
    return remarks


def _spells(reign: Reign, written: ChineseDate) -> list[Found]:
    """Return the covered days of each spell of an era that is written without a year."""
    found, years = [], years_of_reign(reign, written._replace(gloss=None))
    for era in reign.spells:
        held = [each for each in years if each.year in era.years]
        if not held:
            continue
        opening, closing = (
            months_of(held[0].court, held[0].year)[0],
            months_of(held[-1].court, held[-1].year)[-1],
        )
        first = era.first_jdn if era.first_jdn and held[0].year == era.years[0] else opening.first_jdn
        last = (last_day(era) if held[-1].year == era.years[-1] else None) or closing.last_jdn
        remarks = [*on_reign(held[0], written), *on_reign(held[-1], written)]
        if era.years[0] not in YEARS or era.years[-1] not in YEARS:
            remarks.append(wording.PARTLY_COVERED)
        month, last_month = month_near(first, opening) or opening, month_near(last, closing) or closing
        found.append(Found(first, last, month, last_month, "era", tuple(remarks), era.court))
    return found


def _least_misnamed(years: list[NamedYear], written: ChineseDate) -> list[Found]:
    found = try_each(years, lambda named: _in_year(named, written))
    fewest = min(each.misnamings for each in found)
    return [each.found for each in found if each.misnamings == fewest]


def _in_year(named: NamedYear, written: ChineseDate) -> list[Candidate]:
    if written.month:
        return try_each(named_months(named, written.month), lambda month: _in_month(named, month, written))
    months = months_of(named.court, named.year)
    runs = season_runs(named, written.season) if written.season else [list(months)]
    if not written.names_a_day:
        spans = [whole_months("season" if written.season else "year", run[0], run[-1]) for run in runs]
        return try_each(spans, lambda span: [_weighed(named, span, written)])
    try:
        return try_each(
            [each for run in runs for each in run], lambda month: _in_month(named, NamedMonth(month), written)
        )
    except NoSuchDate:
        day = (written.first_ganzhi and written.first_ganzhi + "朔") + written.day_ganzhi + written.day_word
        raise NoSuchDate(wording.NO_TERM.format(word=day, name=named.name + written.season)) from None


def _in_month(named: NamedYear, chosen: NamedMonth, written: ChineseDate) -> list[Candidate]:
    month, remarks = chosen.month, []
    if said := written.month:
        check_month(month, said)
        if chosen.renamed:
            as_written = named.name + (said.names[0] if said.names else said.sign + "月")
            remarks.append(wording.MONTH_RENAMED.format(written=as_written, actual=full_month_name(month)))
        if written.season not in ("", season_of(said.number or month.number)):
            remarks.append(wording.WRONG_SEASON.format(month=month.name, season=written.season))
    days = named_days(month, written) if written.names_a_day else [whole_months("month", month, month)]
    return [_weighed(named, each.remarked(*remarks), written, renamed=chosen.renamed) for each in days]


def _weighed(named: NamedYear, found: Found, written: ChineseDate, *, renamed: bool = False) -> Candidate:
    gloss = written.gloss
    if gloss is not None and gloss not in (named.year, from_jdn(found.first).year, from_jdn(found.last).year):
        raise wrong_gloss(named.name, named.year, gloss)
    misnamed, changes = on_era(named, found)
    remarks = (*on_reign(named, written), *misnamed, *changes, *found.remarks)
    guest = named.reign.era.court if named.reign else ""
    return Candidate(found._replace(remarks=remarks, guest=guest), bool(misnamed) + renamed)
