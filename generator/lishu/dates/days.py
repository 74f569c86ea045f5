"""Which days of a month a Chinese date names. Where it names them twice over, both must agree."""

from lishu.almanac.months import AlmanacMonth
from lishu.core.ganzhi import GANZHI, STEMS, day_ganzhi, day_index
from lishu.core.western import iso_date
from lishu.dates import wording
from lishu.dates.almanacs import both_dates, court_of, full_month_name, month_near, terms_of
from lishu.dates.errors import NoSuchDate, not_covered
from lishu.dates.found import Found
from lishu.dates.vocabulary import DAY_WORDS, FIRST_TELEGRAPH_YEAR, NEAR_DAYS, DayWord
from lishu.dates.written import ChineseDate


def named_days(month: AlmanacMonth, written: ChineseDate) -> list[Found]:
    """Return each day, or run of days, that the text may name in a month."""
    if written.rhyme and month.year < FIRST_TELEGRAPH_YEAR:
        raise NoSuchDate(wording.EARLY_RHYME.format(year=FIRST_TELEGRAPH_YEAR))
    if written.first_ganzhi:
        _with_ganzhi([month.first_jdn], written.first_ganzhi, month)
    numbered = None if written.day is None else _numbered_day(month, written.day)
    if written.day_word:
        return _by_word(month, written, numbered)
    if written.day_ganzhi and numbered is None and written.offsets == (0,):
        return [_run(_day_by_ganzhi(month, written.day_ganzhi), 1, month)]
    days = [(numbered or month.first_jdn) + offset for offset in written.offsets]
    if written.day_ganzhi:
        days = [_with_ganzhi(days, written.day_ganzhi, month)]
    return [_run(day, 1, month, *([wording.EITHER_COUNT] if days[1:] else [])) for day in days]


def _run(first: int, length: int, near: AlmanacMonth, *remarks: str) -> Found:
    last = first + length - 1
    month, last_month = month_near(first, near), month_near(last, near)
    if month is None or last_month is None:
        raise not_covered(wording.DATE_NOT_COVERED.format(date=iso_date(first)))
    return Found(first, last, month, last_month, "days" if length > 1 else None, remarks)


def _by_word(month: AlmanacMonth, written: ChineseDate, numbered: int | None) -> list[Found]:
    word = DAY_WORDS[written.day_word]
    starts = _starts(month, word, written)
    length = min(word.length, month.last_jdn - starts[0] + 1) if word.days else word.length
    firsts = [start + offset for start in starts for offset in written.offsets]
    if numbered is None and not written.day_ganzhi:
        remarks = (
            [word.remark.format(word=written.day_word, day=word.days and word.days[0])] if word.remark else []
        )
        remarks += [wording.EITHER_COUNT] if written.offsets[1:] else []
        return [_run(first, length, month, *remarks) for first in firsts]
    days = [first + step for first in firsts for step in range(length)]
    if word.customary:
        day = numbered or _day_by_ganzhi(month, written.day_ganzhi)
    elif numbered is None or numbered in days:
        day = numbered or _with_ganzhi(days, written.day_ganzhi, month)
    else:
        said, actual = both_dates(numbered, month), both_dates(days[0], month)
        raise NoSuchDate(wording.WRONG_END.format(day=said, word=written.day_word, actual=actual))
    if written.day_ganzhi:
        _with_ganzhi([day], written.day_ganzhi, month)
    far = all(abs(day - each) > NEAR_DAYS for each in days)
    return [_run(day, 1, month, *([wording.FAR_FROM_WORD.format(word=written.day_word)] if far else []))]


def _counted(jdn: int, word: DayWord) -> int:
    if word.sign:
        jdn += (STEMS.index(word.sign) - day_index(jdn)) % 10 + 10 * (word.nth - 1)
    return jdn - word.before


def _starts(month: AlmanacMonth, word: DayWord, written: ChineseDate) -> list[int]:
    """Return the days on which a word's run may open, before any are counted on or back from it."""
    if word.days:
        return [_counted(month.last_jdn if day < 0 else month.first_jdn + day - 1, word) for day in word.days]
    days = [_counted(jdn, word) for name, jdn in terms_of(court_of(month), month.year) if name in word.terms]
    # In 三月清明前二日, either of the two days may be the one in the month.
    steps = (0, *written.offsets, word.length - 1) if written.month else (0,)
    held = [day for day in days if any(0 <= day + step - month.first_jdn < month.days for step in steps)]
    if held:
        return held
    if not days:
        raise NoSuchDate(wording.NO_TERM.format(word=written.day_word, name=full_month_name(month)))
    nearest = both_dates(min(days, key=lambda day: abs(day - month.first_jdn - 15)), month)
    raise NoSuchDate(
        wording.TERM_ELSEWHERE.format(word=written.day_word, name=full_month_name(month), nearest=nearest)
    )


def _numbered_day(month: AlmanacMonth, day: int) -> int:
    if not 1 <= day <= 30:
        raise NoSuchDate(wording.NO_SUCH_DAY.format(day=day))
    if day > month.days:
        last, following = both_dates(month.last_jdn, month), both_dates(month.last_jdn + 1, month)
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
                before=both_dates(jdn - 60, month),
                after=both_dates(jdn, month),
            )
        )
    return jdn


def _with_ganzhi(days: list[int], ganzhi: str, month: AlmanacMonth) -> int:
    """Return the one of the days that has a 干支."""
    for day in days:
        if day_ganzhi(day) == ganzhi:
            return day
    said, nearest = both_dates(days[0], month), both_dates(_on_or_after(days[0] - 30, ganzhi), month)
    raise NoSuchDate(
        wording.WRONG_DAY_GANZHI.format(day=said, actual=day_ganzhi(days[0]), ganzhi=ganzhi, nearest=nearest)
    )
