"""The words for a month or a season: 春正月, 閏月, 是秋."""

from re import Match

from lishu.dates.months import season_of
from lishu.dates.read_chinese import read_month
from lishu.dates.texts import forms
from lishu.dates.texts.plain import COMMA
from lishu.dates.texts.surroundings import Surroundings
from lishu.dates.texts.words import Role, Unit, Word
from lishu.dates.written import ChineseDate


def month(around: Surroundings, found: Match[str]) -> Word | None:
    (start, end), season = found.span(), found["season"]
    name, joined = found["month"] or found["month_name"], around.runs_on(start, Unit.YEAR)
    # Within a sentence, 後九月 is more likely "nine months later" than a leap month.
    leap = found["leap"] == "閏" or (found["leap"] == "後" and (joined or around.opens_sentence(start)))
    written, is_set_off = read_month(name, leap), joined or around.opens_clause(start)
    if written is None or ((written.number or 0) > 12 and not is_set_off):
        return None
    # In 使夏十月, 夏 is the state.
    if season and written.number and season_of(min(written.number, 12)) != season and not is_set_off:
        start, season = found.start("leap" if leap else "month"), ""
    followed = bool(forms.SMALLER_THAN_MONTH.match(around.text, end))
    # 孟春 may be any year's, and 3月 a Western month.
    needs_year = found["month_name"] or name[0].isascii() or (name in ("元月", "端月") and not followed)
    if joined or needs_year:
        role = Role.HEADING if joined else None
    else:
        role = around.role(start, end, followed=followed or bool(season))
    # Only 武則天 had a month of this name.
    if role and name == "一月" and not (joined or followed or season):
        role = Role.UNSURE if role is Role.HEADING else Role.UNLIKELY
    return role and Word(Unit.MONTH, start, end, ChineseDate(month=written), None, role, joined, followed)


def season(around: Surroundings, found: Match[str]) -> Word | None:
    start, end = found.span()
    joined = around.runs_on(start, Unit.YEAR)
    if around.before(start) in "是其" and around.opens_clause(start - 1):
        start -= 1
    stands_alone = around.closes_clause(end) and (joined or around.opens_sentence(start))
    # Before a name or a verb, 夏 may as well be the state.
    if stands_alone or (joined and around.before(start) != COMMA and found[0] != "夏"):
        return Word(Unit.MONTH, start, end, ChineseDate(season=found[0]), joined=joined)
    return None
