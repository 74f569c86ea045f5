"""Which month of a year, and which day of a month, a Chinese date names."""

from typing import NamedTuple

from lishu.core.ganzhi import GANZHI, day_ganzhi, day_index
from lishu.core.numerals import month_name
from lishu.dates import wording
from lishu.dates.errors import NoSuchDate
from lishu.dates.grammar import FULL_MOON_DAYS
from lishu.dates.match import both_dates, name_in_force
from lishu.dates.reading import ChineseReading, WrittenMonth
from lishu.dates.released import REFORM_YEARS, AlmanacMonth, recorded_months
from lishu.dates.years import NamedYear


class NamedMonth(NamedTuple):
    """A month that fits. It is `renamed` if 武則天's almanac called it something else."""

    month: AlmanacMonth
    renamed: bool = False


def named_months(named: NamedYear, written: WrittenMonth | None) -> list[NamedMonth]:
    """Return the months that fit, which are all of the year's if none is written."""
    months = recorded_months(named.year)
    if written is None:
        return [NamedMonth(month) for month in months]
    if written.number is None:
        found = (
            [NamedMonth(month) for month in months if month.leap]
            if written.leap
            else [NamedMonth(months[-1])]
        )
    elif not 1 <= written.number <= 12:
        raise NoSuchDate(wording.NO_SUCH_MONTH.format(month=written.number))
    elif named.year in REFORM_YEARS or named.year + 1 in REFORM_YEARS:
        found = _months_of_reform(named.year, written)
    else:
        found = [
            NamedMonth(each) for each in months if each.number == written.number and each.leap == written.leap
        ]
    if found:
        return found
    leap = next((month for month in months if month.leap), None)
    if leap is None or written.number is None:
        raise NoSuchDate(wording.NO_LEAP_MONTH.format(name=named))
    asked = month_name(written.number, leap=True)
    raise NoSuchDate(wording.OTHER_LEAP_MONTH.format(name=named, month=asked, actual=leap.name))


def _months_of_reform(year: int, written: WrittenMonth) -> list[NamedMonth]:
    """Take a month by its name under 武則天, or by its old number, which may lead into the next year."""
    following = [month for month in recorded_months(year + 1) if month.advanced]
    found = []
    for month in (*recorded_months(year), *following):
        if month.leap != written.leap:
            continue
        if month.year == year and month.name.removeprefix("閏") in written.names:
            found.append(NamedMonth(month))
        elif month.number == written.number and not (year in REFORM_YEARS and "正月" in written.names):
            found.append(NamedMonth(month, renamed=written.number >= 11))
    return found


def named_day(month: AlmanacMonth, written: ChineseReading) -> int:
    """Return the day's JDN. Where the text names it twice, by number and by 干支, both must agree."""
    if written.first_ganzhi:
        _check_ganzhi(month.first_jdn, written.first_ganzhi)
    end = {"朔": month.first_jdn, "晦": month.last_jdn}.get(written.day_word or "")
    if written.day is not None:
        jdn = _numbered_day(month, written.day)
    elif end is not None:
        jdn = end
    elif written.day_ganzhi:
        return _day_by_ganzhi(month, written.day_ganzhi)
    else:
        jdn = month.first_jdn + FULL_MOON_DAYS.get(written.day_word or "", 1) - 1
    if end not in (None, jdn):
        raise NoSuchDate(
            wording.WRONG_END.format(day=both_dates(jdn), word=written.day_word, actual=both_dates(end))
        )
    if written.day_ganzhi:
        _check_ganzhi(jdn, written.day_ganzhi)
    return jdn


def full_month_name(month: AlmanacMonth) -> str:
    return f"{name_in_force(month.last_jdn, month.year)}{month.name}"


def _numbered_day(month: AlmanacMonth, day: int) -> int:
    if not 1 <= day <= 30:
        raise NoSuchDate(wording.NO_SUCH_DAY.format(day=day))
    if day > month.days:
        last, following = both_dates(month.last_jdn), both_dates(month.last_jdn + 1)
        raise NoSuchDate(wording.SHORT_MONTH.format(month=full_month_name(month), last=last, next=following))
    return month.first_jdn + day - 1


def _on_or_after(jdn: int, ganzhi: str) -> int:
    return jdn + (GANZHI.index(ganzhi) - day_index(jdn)) % 60


def _day_by_ganzhi(month: AlmanacMonth, ganzhi: str) -> int:
    jdn = _on_or_after(month.first_jdn, ganzhi)
    if jdn > month.last_jdn:
        raise NoSuchDate(
            wording.GANZHI_ELSEWHERE.format(
                month=full_month_name(month),
                ganzhi=ganzhi,
                first=day_ganzhi(month.first_jdn),
                last=day_ganzhi(month.last_jdn),
                before=both_dates(jdn - 60),
                after=both_dates(jdn),
            )
        )
    return jdn


def _check_ganzhi(jdn: int, ganzhi: str) -> None:
    if day_ganzhi(jdn) != ganzhi:
        day, nearest = both_dates(jdn), both_dates(_on_or_after(jdn - 30, ganzhi))
        raise NoSuchDate(
            wording.WRONG_DAY_GANZHI.format(day=day, actual=day_ganzhi(jdn), ganzhi=ganzhi, nearest=nearest)
        )
