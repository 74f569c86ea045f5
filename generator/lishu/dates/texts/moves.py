"""The months and days that a word may name at a time, and how unusual each would be."""

from collections.abc import Iterator
from functools import lru_cache

from lishu.almanac.months import AlmanacMonth
from lishu.core.errors import LishuError
from lishu.core.ganzhi import GANZHI, day_index, year_ganzhi
from lishu.dates.almanacs import month_near, months_of
from lishu.dates.errors import UnreadableDate
from lishu.dates.months import named_months, season_of
from lishu.dates.texts import wording
from lishu.dates.texts.times import SLIP, UNCHECKED, Move, Time, months_between, year_at_court
from lishu.dates.texts.words import Role, Unit, Word
from lishu.dates.texts.year_moves import year_moves
from lishu.dates.written import WrittenMonth

OUT_OF_ORDER = 0.7
MONTH_BACK = 2.0
# A text that passes New Year in silence seldom passes more months than this.
FEW_MONTHS, NEW_YEAR, FAR_NEW_YEAR = 4, 0.3, 5.2


def _in_month(year: Time, month: AlmanacMonth) -> Time:
    """A month may belong to another almanac than its year does, as where a reform moved New Year."""
    if month.year != year.year:
        year = year_at_court(year, month.year) or year
    court = year.court if month in months_of(year.court, month.year) else month.court or ""
    return Time(year.reign, court, month.year, months_of(court, month.year).index(month))


@lru_cache(maxsize=4096)
def _months_named(year: Time, written: WrittenMonth) -> tuple[tuple[Time, bool], ...] | LishuError:
    try:
        return tuple(
            (_in_month(year, each.month), each.renamed) for each in named_months(year.named_year, written)
        )
    except LishuError as error:
        return error.with_traceback(None)


def _across_new_year(now: Time, word: Word, step: int) -> Iterator[Move]:
    year = year_at_court(now, (now.year or 0) + step)
    found = _months_named(year, word.date.month) if year and word.date.month else ()
    for time, renamed in () if isinstance(found, LishuError) else found:
        months = step * months_between(now, time)
        remark = (wording.NEW_YEAR if step > 0 else wording.OLD_YEAR).format(name=time.named_year.name)
        if not renamed and (months <= FEW_MONTHS or step > 0):
            yield Move(NEW_YEAR if months <= FEW_MONTHS else FAR_NEW_YEAR, time, (remark,))


def _month_moves(now: Time, word: Word) -> Iterator[Move]:
    year, month = now.its_year, now.almanac_month
    if now.year is None:
        yield Move(UNCHECKED, year, error=UnreadableDate(wording.NO_YEAR))
    elif word.step is not None:
        beside = month and month_near(
            {-1: month.first_jdn - 1, 1: month.last_jdn + 1}.get(word.step, month.first_jdn), month
        )
        if beside:
            yield Move(0, now if beside is month else _in_month(year, beside))
        else:
            yield Move(UNCHECKED, now, error=UnreadableDate(wording.NO_MONTH))
    elif word.date.month is None:
        holds = month and season_of(month.number) == word.date.season and not word.joined
        yield Move(0, now if holds else year._replace(season=word.date.season))
    elif isinstance(found := _months_named(year, word.date.month), LishuError):
        yield Move(SLIP, year._replace(month_lost=True), error=found)
    else:
        for time, renamed in found:
            months = months_between(now, time)
            cost = MONTH_BACK * (months < 0) + OUT_OF_ORDER * (months > FEW_MONTHS) + MONTH_BACK * renamed
            yield Move(cost, now if month and months == 0 else time._replace(numbered=now.numbered))
            if months < 0:
                yield from _across_new_year(now, word, 1)
            elif months > FEW_MONTHS and word.role is Role.MENTION:
                yield from _across_new_year(now, word, -1)


def is_year_sign(now: Time, word: Word) -> bool:
    """Say whether a 干支 straight after a year is the year's own: 景雲元年庚戌."""
    is_after_year = word.joined and now.month is None and not now.season
    return is_after_year and now.year is not None and word.date.day_ganzhi == year_ganzhi(now.year)


def _is_in_keeping(now: Time, word: Word, day: int) -> bool:
    """Say whether a word that may be no day, as 三日 may be three days, suits the days before it."""
    is_later = now.day is None or day > now.day
    if word.role is Role.LIKELY:
        return is_later or now.numbered
    # Lengths of time are mostly short.
    return is_later and (word.date.day is None or now.numbered or (word.punctuated and word.date.day > 10))


def _day_moves(now: Time, word: Word) -> Iterator[Move]:
    """Only weigh the day: the reader itself finds it, or says why it cannot, once a reading is chosen."""
    month, date = now.almanac_month, word.date
    if word.step is not None:
        if now.day is not None:
            yield Move(0, now._replace(day=now.day + word.step))
        return
    if month is None:
        if is_year_sign(now, word):
            yield Move(-SLIP, now)
        elif word.role is Role.HEADING:
            yield Move(UNCHECKED, now)
        return
    by_ganzhi = (
        (GANZHI.index(date.day_ganzhi) - day_index(month.first_jdn)) % 60 + 1
        if date.day_ganzhi in GANZHI
        else None
    )
    by_word = {"朔": 1, "晦": month.days}.get(date.day_word)
    number = date.day or by_ganzhi or by_word
    if number is None:
        yield Move(0, now._replace(day=None))
        return
    day = month.first_jdn + number - 1
    fits = number <= month.days and by_ganzhi in (None, number)
    is_early = now.day is not None and day < now.day
    if word.role is not Role.HEADING and not (fits and _is_in_keeping(now, word, day)):
        return
    if not fits:
        yield Move(SLIP, now._replace(day=None))
        return
    # A first or last day that fits is far stronger evidence than any other.
    cost = OUT_OF_ORDER * is_early + (
        0 if not (by_word and by_ganzhi) else -SLIP / 2 if by_word == number else SLIP / 2
    )
    remarks = (wording.OUT_OF_ORDER,) * (is_early and not word.joined)
    remarks += (wording.MAY_BE_LENGTH,) * bool(date.day and word.role is Role.UNSURE)
    yield Move(
        cost,
        now._replace(day=day, numbered=date.day is not None or (now.numbered and not by_ganzhi)),
        remarks,
    )


def moves(now: Time, word: Word, court: str | None) -> Iterator[Move]:
    """Yield each way to read a word at a time. `court` is the only one whose eras are wanted."""
    if word.unit is Unit.YEAR:
        return year_moves(now, word, court)
    return _month_moves(now, word) if word.unit is Unit.MONTH else _day_moves(now, word)
