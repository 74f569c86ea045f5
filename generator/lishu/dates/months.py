"""Which months of a year a Chinese date names."""

from itertools import groupby
from typing import NamedTuple

from lishu.almanac.months import AlmanacMonth
from lishu.core.ganzhi import BRANCHES
from lishu.core.numerals import month_name
from lishu.dates import wording
from lishu.dates.almanacs import ODD_YEARS, full_month_name, months_of
from lishu.dates.errors import NoSuchDate
from lishu.dates.firmness import other_leaps
from lishu.dates.vocabulary import SEASONS
from lishu.dates.written import WrittenMonth
from lishu.dates.years import NamedYear
from lishu.history.courts import COURTS, MAIN_LINE


class NamedMonth(NamedTuple):
    """A month that fits. It is `renamed` if its almanac called it something else."""

    month: AlmanacMonth
    renamed: bool = False


def named_months(named: NamedYear, written: WrittenMonth) -> list[NamedMonth]:
    """Return the months that fit, or say why none does."""
    months = months_of(named.court, named.year)
    if written.number is None:
        found = (
            [NamedMonth(each) for each in months if each.leap] if written.leap else [NamedMonth(months[-1])]
        )
    elif not 1 <= written.number <= 12:
        raise NoSuchDate(wording.NO_SUCH_MONTH.format(month=written.number))
    elif named.year in ODD_YEARS:
        found = _in_odd_year(named, written, month_name(written.number, written.leap))
    else:
        found = [
            NamedMonth(each) for each in months if each.number == written.number and each.leap == written.leap
        ]
    if found:
        return found
    leap = next((month for month in months if month.leap), None)
    if not written.leap:
        raise NoSuchDate(
            wording.MONTH_DROPPED.format(name=named.name, first=months[0].name, last=months[-1].name)
        )
    asked = month_name(written.number or 1, leap=True)
    why = wording.OTHER_LEAP_MONTH if leap else wording.NO_LEAP_MONTH
    others = other_leaps(named.court, named.year)
    told = [sentence for name, sentence in others.items() if written.number is None or name == asked]
    raise NoSuchDate(" ".join([why.format(name=named.name, month=asked, actual=leap and leap.name), *told]))


def _in_odd_year(named: NamedYear, written: WrittenMonth, usual: str) -> list[NamedMonth]:
    """Take a month by the name that it bore, or by its number from 寅, which may lead into the next year."""
    months, year = months_of(named.court, named.year), named.year
    number, lost = written.number or 0, []
    if number >= 11 and year + 1 in ODD_YEARS:
        heir = named.court if COURTS[named.court].issued(year + 1) else MAIN_LINE[year + 1]
        lost = [each for each in months_of(heir, year + 1) if each.advanced]
    numbered = [each for each in (*months, *lost) if each.number == number and each.leap == written.leap]
    # Another state's era knew nothing of this court's reform.
    if named.reign and named.reign.era.court != named.court:
        return [NamedMonth(each, each.name != usual) for each in numbered if each.plain_year == year]
    by_branch = bool(written.sign) or any(branch in name for name in written.names for branch in BRANCHES)
    # 後 marks a leap month, and also 魏's 後十二月, which was none.
    names = [mark + name for name in written.names for mark in (("閏", "後") if written.leap else ("",))]
    called = [
        each
        for each in months
        if each.name in names or (each.reckoning.shifted and not by_branch and each.name == usual)
    ]
    found = [NamedMonth(each) for each in called]
    if called and (by_branch or number < 11 or any(each.reckoning.shifted for each in months)):
        return found
    return found + [
        NamedMonth(each, bool(called) or each.name not in (usual, *names))
        for each in numbered
        if each not in called
    ]


def check_month(month: AlmanacMonth, written: WrittenMonth) -> None:
    """Hold a month to the 干支 and the size that the text gives it."""
    if written.sign and month.ganzhi not in (None, written.sign):
        why = wording.WRONG_MONTH_GANZHI.format(
            month=full_month_name(month), actual=month.ganzhi, ganzhi=written.sign
        )
        raise NoSuchDate(why)
    if written.size not in ("", month.size):
        raise NoSuchDate(
            wording.WRONG_SIZE.format(month=full_month_name(month), days=month.days, size=written.size)
        )


def season_of(number: int) -> str:
    return SEASONS[(number - 1) // 3]


def season_runs(named: NamedYear, season: str) -> list[list[AlmanacMonth]]:
    """Return the months of a season. A year that opened in winter may have that season twice."""

    def its_season(month: AlmanacMonth) -> str:
        # Where the months were numbered afresh, the seasons moved with them.
        return season_of(month.number % 12 + 1 if month.reckoning.shifted else month.number)

    return [
        list(run) for name, run in groupby(months_of(named.court, named.year), its_season) if name == season
    ]
