"""The years that a word may name at a time, and how unusual each would be."""

from collections.abc import Iterator
from functools import lru_cache

from lishu.almanac.coverage import NotCovered
from lishu.core.errors import LishuError
from lishu.core.ganzhi import GANZHI, year_ganzhi
from lishu.dates import wording as reader_wording
from lishu.dates.errors import UnreadableDate
from lishu.dates.names import Reign, all_reigns, reigns_named
from lishu.dates.texts import wording
from lishu.dates.texts.times import SLIP, UNCHECKED, Move, Time, reign_numbers, year_at_court
from lishu.dates.texts.words import Role, Word
from lishu.dates.written import ChineseDate
from lishu.dates.years import NamedYear, reigns_meant, years_of_reign
from lishu.history.eras import Era, reign_years

# Against a namesake: being no court's era, and not being of the dynasty or ruler that the text names.
CLAIMANT, OTHER_HOUSE, OTHER_COURT = 5.0, 6.0, 1.5
# For a year that its era never reached, and for the one just past its end.
NO_SUCH_TIME, OVERRUN = 8.0, 2.0
# By the most years that a text leaps forward, or back.
LEAPS_ON = ((1, 0.0), (3, 0.8), (10, 1.5), (60, 2.5), (150, 4.0))
LEAPS_BACK = ((0, 0.5), (10, 2.5), (60, 3.0), (150, 4.0))
FARTHEST = 6.5
NEXT_ERA, NEXT_ERA_UNANNOUNCED = 0.2, 0.8


def _in_year(named: NamedYear) -> Time:
    return Time(reign_numbers()[named.reign.era] if named.reign else None, named.court, named.year)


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


def _years_in_reign(reign: Reign, date: ChineseDate) -> list[Move]:
    """A year whose 干支 is a slip is reported, but its number still dates what follows."""
    in_era = Time(reign_numbers()[reign.era])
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
    numbers = dict.fromkeys(reign_numbers()[name.era] for name in names)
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


def year_moves(now: Time, word: Word, court: str | None) -> Iterator[Move]:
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
        time = year_at_court(now, now.year + step)
        remarks = (wording.NEAREST_YEAR.format(ganzhi=sign),) if sign else ()
        yield Move(0, time, remarks) if time else Move(0, Time(), error=UnreadableDate(wording.NO_YEAR))
