"""Turns the chosen reading of a word into days, by the reader of single dates."""

from lishu.core.ganzhi import GANZHI
from lishu.dates.almanacs import both_dates, full_month_name, month_near, months_of
from lishu.dates.chinese import find_chinese
from lishu.dates.days import named_days
from lishu.dates.errors import NoSuchDate, UnreadableDate, try_each
from lishu.dates.found import Found, whole_months
from lishu.dates.months import season_runs
from lishu.dates.names import all_reigns
from lishu.dates.texts import wording
from lishu.dates.texts.moves import is_year_sign
from lishu.dates.texts.times import Time
from lishu.dates.texts.words import Unit, Word
from lishu.dates.vocabulary import DAY_WORDS
from lishu.dates.wording import NO_SUCH_GANZHI
from lishu.dates.written import ChineseDate


def _whole_era(time: Time, date: ChineseDate) -> list[Found]:
    reign = all_reigns()[time.reign or 0]
    found = find_chinese(ChineseDate(era=date.era), reign.era.court or None)
    return [each for each in found if each.month.year in reign.years] or found


def _in_month(time: Time, date: ChineseDate) -> list[Found]:
    month = time.almanac_month
    assert month is not None
    if not (date.day_ganzhi and date.day_word):
        return named_days(month, date)
    (found,) = named_days(month, date._replace(day_word=""))
    if found.first == (month.first_jdn if date.day_word == "朔" else month.last_jdn):
        return [found]
    day = found.first - month.first_jdn + 1
    return [found.remarked(wording.NOT_THE_END.format(word=date.day_word, day=day, days=month.days))]


def _without_month(time: Time, word: Word) -> list[Found]:
    """Find a feast in its year, or a 干支 in its season or year, where it may come more than once."""
    date, months = word.date, months_of(time.court, time.named_year.year)
    meaning, is_set_off = DAY_WORDS.get(date.day_word), word.joined or time.season
    if meaning and meaning.month is not None:
        plain = [each for each in months if each.number == (meaning.month or 12) and not each.leap]
    elif time.month_lost or not ((date.day_ganzhi and is_set_off) or (meaning and meaning.terms)):
        plain = []
    else:
        plain = [each for run in season_runs(time.named_year, time.season) for each in run] or list(months)
    try:
        if found := try_each(plain, lambda month: named_days(month, date)):
            return [each.remarked(wording.ANY_MONTH) for each in found] if date.day_ganzhi else found
    except NoSuchDate:
        pass
    raise UnreadableDate(wording.NO_MONTH)


def _day(time: Time, word: Word) -> list[Found]:
    month = time.almanac_month
    if word.date.day_ganzhi not in ("", *GANZHI):
        raise NoSuchDate(NO_SUCH_GANZHI.format(ganzhi=word.date.day_ganzhi))
    if word.step is None:
        return _in_month(time, word.date) if month else _without_month(time, word)
    assert month is not None and time.day is not None
    held = month_near(time.day, month) or month
    remark = wording.COUNTED.format(day=both_dates(time.day - word.step, month))
    return [Found(time.day, time.day, held, held, None, (remark,))]


def days_named(time: Time, word: Word) -> list[Found]:
    """Return the days that a word names at the time to which it has moved the text, or raise a LishuError."""
    if time.year is None:
        if word.date.era:
            return _whole_era(time, word.date)
        raise UnreadableDate(wording.NO_YEAR)
    if word.unit is Unit.DAY and not is_year_sign(time, word):
        return _day(time, word)
    months, month = months_of(time.court, time.year), time.almanac_month
    if word.unit is not Unit.MONTH:
        return [whole_months("year", months[0], months[-1])]
    if month and not word.date.season:
        return [whole_months("month", month, month)]
    return [whole_months("season", run[0], run[-1]) for run in season_runs(time.named_year, word.date.season)]


def name_of(time: Time) -> str:
    month = time.almanac_month
    return full_month_name(month) if month else time.named_year.name
