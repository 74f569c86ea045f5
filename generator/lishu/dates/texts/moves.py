"""The ways in which one word can move the time in force, each with a cost for how unusual it is.

A cost is a rough logarithm of rarity: each 1 makes a reading about three times less likely.
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from lishu.almanac.coverage import NotCovered
from lishu.almanac.months import AlmanacMonth
from lishu.core.errors import LishuError
from lishu.core.ganzhi import GANZHI, day_index, year_ganzhi
from lishu.dates import wording as reader_wording
from lishu.dates.almanacs import month_near, months_of
from lishu.dates.errors import UnreadableDate
from lishu.dates.months import named_months, season_of
from lishu.dates.names import Reign, all_reigns, reigns_named
from lishu.dates.texts import wording
from lishu.dates.texts.words import Role, Unit, Word
from lishu.dates.written import ChineseDate, WrittenMonth
from lishu.dates.years import NamedYear, host, reigns_meant, years_of_reign
from lishu.history.courts import YEARS
from lishu.history.eras import Era, reign_years

# About one 干支 in forty is a slip, while half of them fit a wrong month by chance.
SLIP = 3.0
# A day that cannot be checked is worth less than one that fits, and more than one that does not.
UNCHECKED = 1.4
OUT_OF_ORDER = 0.7
# Against a namesake: being no court's era, and not being of the dynasty or ruler that the text names.
CLAIMANT, OTHER_HOUSE, OTHER_COURT = 5.0, 6.0, 1.5
# For a year that its era never reached, and for the one just past its end.
NO_SUCH_TIME, OVERRUN = 8.0, 2.0
# By the most years that a text leaps forward, or back.
LEAPS_ON = ((1, 0.0), (3, 0.8), (10, 1.5), (60, 2.5), (150, 4.0))
LEAPS_BACK = ((0, 0.5), (10, 2.5), (60, 3.0), (150, 4.0))
FARTHEST = 6.5
NEXT_ERA, NEXT_ERA_UNANNOUNCED = 0.2, 0.8
MONTH_BACK = 2.0
# A text that passes New Year in silence seldom passes more months than this.
FEW_MONTHS, NEW_YEAR, FAR_NEW_YEAR = 4, 0.3, 5.2
DAYS_IN_MONTH = 29.5


class Time(NamedTuple):
    """The time in force, as far as it is known. `month` is a place in the year's list of months.

    `day` is the last one named in the month, and `numbered` says that it was named by its number.
    With `month_lost`, the last month named was one that the year did not have.
    """

    reign: int | None = None
    court: str = ""
    year: int | None = None
    month: int | None = None
    season: str = ""
    day: int | None = None
    numbered: bool = False
    month_lost: bool = False

    @property
    def its_year(self) -> "Time":
        return Time(self.reign, self.court, self.year)

    @property
    def named_year(self) -> NamedYear:
        assert self.year is not None
        return NamedYear(self.year, self.court, None if self.reign is None else all_reigns()[self.reign])

    @property
    def almanac_month(self) -> AlmanacMonth | None:
        return (
            None if self.year is None or self.month is None else months_of(self.court, self.year)[self.month]
        )


class Move(NamedTuple):
    """A reading of a word: the time in force after it, and any `error` that it is to be reported with."""

    cost: float
    time: Time
    remarks: tuple[str, ...] = ()
    error: LishuError | None = None
    without_era: bool = False


@cache
def _reign_numbers() -> dict[Era, int]:
    return {era: number for number, reign in enumerate(all_reigns()) for era in reign.spells}


def _in_year(named: NamedYear) -> Time:
    return Time(_reign_numbers()[named.reign.era] if named.reign else None, named.court, named.year)


def _is_of_state(now: Time, era: Era) -> bool:
    ours = None if now.reign is None else all_reigns()[now.reign].era
    return ours is not None and (ours.court or ours.dynasty) == (era.court or era.dynasty)


def _leap(now: Time, to: Time) -> float:
    if now.reign is None or to.reign is None:
        return 0
    ours, theirs = all_reigns()[now.reign], all_reigns()[to.reign]
    years = (theirs.first_year if to.year is None else to.year) - (
        ours.first_year if now.year is None else now.year
    )
    if now.year is None and now.reign == to.reign:
        return 0
    leaps = LEAPS_ON if years > 0 else LEAPS_BACK
    cost = next((cost for most, cost in leaps if abs(years) <= most), FARTHEST)
    return cost + OTHER_COURT * (not _is_of_state(now, theirs.era))


def _year_at_court(now: Time, year: int) -> Time | None:
    """Return another year of the same state, under the era that it then had."""
    reign = now.named_year.reign
    if reign is None or year not in YEARS:
        return None
    court = host(reign.era, year)
    if year not in reign.years:
        names = reign_years(reign.era.court, year) if reign.era.court else ()
        return Time(_reign_numbers()[(names or reign_years(court, year))[0].era], court, year)
    return Time(now.reign, court, year)


def _years_in_reign(reign: Reign, date: ChineseDate) -> list[Move]:
    """A year whose 干支 is a slip is reported, but its number still dates what follows."""
    in_era = Time(_reign_numbers()[reign.era])
    try:
        years = years_of_reign(reign, date)
    except NotCovered as error:
        return [Move(UNCHECKED, in_era, error=error)]
    except LishuError as error:
        if date.year and date.year_sign:
            by_number = _years_in_reign(reign, date._replace(year_sign=""))
            return [move._replace(cost=move.cost + 2 * SLIP, error=error) for move in by_number]
        return [Move(NO_SUCH_TIME, in_era, error=error)]
    if not date.names_a_year:
        return [Move(0, in_era)]
    return [Move(OVERRUN * each.overrun, _in_year(each)) for each in years]


@lru_cache(maxsize=1024)
def _years_of_era(date: ChineseDate, court: str | None) -> tuple[Move, ...]:
    """Return the year that a date names under each reign of its era's name, whatever came before it."""
    try:
        meant = reigns_meant(date)
    except LishuError:
        # What looked like a dynasty or a ruler was the end of the sentence before.
        meant = [reign for reign in reigns_named(date.era) if reign.era.years]
    moves, bare = [], date._replace(dynasty="", ruler="")
    for reign in (each for each in reigns_named(date.era) if each.era.years):
        cost = OTHER_HOUSE * (reign not in meant)
        for move in _years_in_reign(reign, bare):
            courts = (reign.era.court, move.time.court)
            if court is None or court in courts or move.error:
                moves.append(move._replace(cost=move.cost + cost))
            else:
                why = reader_wording.OTHER_COURT.format(court=court, others=courts[1] or courts[0])
                moves.append(Move(cost + NO_SUCH_TIME, Time(), error=NotCovered(why)))
    return tuple(moves)


def _by_era(now: Time, word: Word, court: str | None) -> Iterator[Move]:
    moves = _years_of_era(word.date, court)
    for move in moves:
        leap = _leap(now, move.time)
        era = None if move.time.reign is None else all_reigns()[move.time.reign].era
        # 太宗二年 in a history of the Tang is not 窩闊台's.
        if era and era.nameless and not word.date.dynasty and leap >= FARTHEST - SLIP:
            continue
        if era and not era.court and not word.date.dynasty and not _is_of_state(now, era):
            leap += CLAIMANT
        namesakes = sum(each.error is None for each in moves) > 1 and not (
            word.date.dynasty or word.date.ruler
        )
        remarks = (wording.BY_CONTEXT,) if namesakes else ()
        yield move._replace(cost=move.cost + leap, remarks=remarks)
    yield Move(3 * NO_SUCH_TIME, Time(), error=UnreadableDate(wording.UNKNOWN_COUNT))
    if word.followed and word.date.year and not word.punctuated:
        # 還長安二年春正月: the name may be that of a place.
        for move in _by_number(now, word):
            if not move.error and now.year is not None and move.time.year == now.year + 1:
                yield move._replace(cost=move.cost + SLIP, without_era=True)


def _later_reigns(now: Time) -> list[Reign]:
    """Return the other eras that the court had in the year in force, or in the next."""
    era = all_reigns()[now.reign or 0].era
    if now.year is None or not era.court:
        return []
    names = (*reign_years(era.court, now.year), *reign_years(era.court, now.year + 1))
    numbers = dict.fromkeys(_reign_numbers()[name.era] for name in names)
    return [all_reigns()[each] for each in numbers if each != now.reign]


def _by_number(now: Time, word: Word) -> Iterator[Move]:
    if now.reign is None:
        yield Move(UNCHECKED, Time(), error=UnreadableDate(wording.NO_ERA))
        return
    date, own = ChineseDate(year=word.date.year, year_sign=word.date.year_sign), all_reigns()[now.reign]
    for reign in (own, *_later_reigns(now)):
        move = _years_in_reign(reign, date)[0]
        cost, year = move.cost + _leap(now, move.time), move.time.year
        if reign is own:
            yield move._replace(cost=cost)
        elif now.year is not None and year is not None and now.year <= year <= reign.last_year:
            change = NEXT_ERA if word.era_changed else NEXT_ERA_UNANNOUNCED
            yield move._replace(cost=cost + change, remarks=(wording.NEXT_ERA.format(era=reign.era.name),))


def _year_moves(now: Time, word: Word, court: str | None) -> Iterator[Move]:
    if word.date.era:
        yield from _by_era(now, word, court)
    elif word.role is Role.UNKNOWN_COUNT:
        yield Move(0, Time(), error=UnreadableDate(wording.UNKNOWN_COUNT))
        if now.year is not None and word.date.year:
            moves = (move for move in _by_number(now, word) if move.time.year in (now.year, now.year + 1))
            yield from (move._replace(cost=move.cost + SLIP - UNCHECKED / 2) for move in moves)
    elif word.date.year:
        yield from _by_number(now, word)
    elif now.year is None:
        yield Move(UNCHECKED, Time(now.reign), error=UnreadableDate(wording.NO_YEAR))
    elif word.step == 0:
        yield Move(0, now.its_year if word.followed else now)
    else:
        sign, step = word.date.year_sign, word.step
        if step is None:
            step = (GANZHI.index(sign) - GANZHI.index(year_ganzhi(now.year)) + 30) % 60 - 30
        time = _year_at_court(now, now.year + step)
        remarks = (wording.NEAREST_YEAR.format(ganzhi=sign),) if sign else ()
        yield Move(0, time, remarks) if time else Move(0, Time(), error=UnreadableDate(wording.NO_YEAR))


def _in_month(year: Time, month: AlmanacMonth) -> Time:
    """A month may belong to another almanac than its year does, as where a reform moved New Year."""
    if month.year != year.year:
        year = _year_at_court(year, month.year) or year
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


def months_between(now: Time, to: Time) -> int:
    """Count the months from one time to another, or 0 if either has no month."""
    first, last = now.almanac_month, to.almanac_month
    return round((last.first_jdn - first.first_jdn) / DAYS_IN_MONTH) if first and last else 0


def _across_new_year(now: Time, word: Word, step: int) -> Iterator[Move]:
    year = _year_at_court(now, (now.year or 0) + step)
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
        return _year_moves(now, word, court)
    return _month_moves(now, word) if word.unit is Unit.MONTH else _day_moves(now, word)
