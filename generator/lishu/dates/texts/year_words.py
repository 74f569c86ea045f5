"""The words for a year: 貞觀二年, 二年, 歲在甲子, 貞觀中."""

from re import Match

from lishu.dates.spelling import read_ganzhi, read_number
from lishu.dates.texts import forms
from lishu.dates.texts.plain import MARKS
from lishu.dates.texts.surroundings import Surroundings
from lishu.dates.texts.words import Role, Unit, Word
from lishu.dates.written import ChineseDate

LONGEST_REIGN = 64


def _is_followed(around: Surroundings, end: int) -> bool:
    return bool(forms.SMALLER_THAN_YEAR.match(around.text, end))


def _counts_by_unknown_name(around: Surroundings, start: int, end: int, *, followed: bool) -> bool:
    """Say whether a clause opens with a name that we do not know, and then this year: 魯僖公五年."""
    if around.text.endswith(forms.DUKES, 0, start):
        return True
    if not around.is_punctuated(start) or around.opens_clause(start) or around.follows_preposition(start):
        return False
    if around.follows_numeral(start) or not any(around.opens_clause(start - length) for length in (2, 3, 4)):
        return False
    if around.before(start) in forms.RULERS or around.after(start) == "元":
        return True
    # 蠲役五年，三月 is two things.
    is_name = around.opens_sentence(start - 2) and not around.follows_verb_of_length(start)
    return (
        followed and around.before(start) not in f"凡{MARKS}" and (is_name or not around.closes_clause(end))
    )


def _role_without_era(around: Surroundings, start: int, end: int, *, followed: bool) -> Role | None:
    if _counts_by_unknown_name(around, start, end, followed=followed):
        return Role.UNKNOWN_COUNT
    role = around.role(start, end, followed=followed)
    if role in (Role.HEADING, Role.LIKELY) and not around.opens_clause(start):
        return Role.UNSURE if around.follows_verb_of_length(start) else Role.LIKELY
    if role is Role.MENTION and not followed and not around.closes_clause(end):
        return Role.UNSURE if around.after(end) in forms.DEATHS else None
    return role


def numbered_year(around: Surroundings, found: Match[str]) -> Word | None:
    own_start, end = found.span()
    number, named = read_number(found["year"]) or 0, around.era_before(own_start)
    # 開元年間 is no first year.
    if not named and found["year"] == "元" and around.era_before(own_start + 1):
        return None
    start, date = named or (own_start, ChineseDate())
    date = date._replace(year=number)
    sign = forms.YEAR_SIGN.match(around.text, end)
    if sign and (sign["lead"] or sign["unit"] or _is_followed(around, sign.end())):
        date, end = date._replace(year_sign=read_ganzhi(sign["sign"])), sign.end()
    followed = _is_followed(around, end)
    role: Role | None
    if named:
        is_heading = around.opens_sentence(start) or around.role(start, end, followed=followed) in (
            Role.HEADING,
            Role.LIKELY,
        )
        role = Role.HEADING if is_heading else Role.MENTION
    else:
        is_length = (found[0] == "一年" or found[0].endswith("載")) and not followed
        is_year = 0 < number <= LONGEST_REIGN and not is_length
        role = _role_without_era(around, start, end, followed=followed) if is_year else None
    return role and Word(Unit.YEAR, start, end, date, role=role, followed=followed, own_start=own_start)


def year_by_ganzhi(around: Surroundings, found: Match[str]) -> Word | None:
    start, end = found.span()
    named, unit = around.era_before(start), forms.YEAR_UNIT.match(around.text, end)
    end = unit.end() if unit else end
    followed = _is_followed(around, end)
    is_led = found["lead"] and (found["lead"] != "歲" or around.opens_clause(start))
    # Only without punctuation can a day come straight after a place that has an era's name: 幸長安甲子.
    is_dated = named and (followed or around.opens_clause(named[0]) or around.is_punctuated(start))
    if not (unit or is_led or is_dated or (followed and around.opens_clause(start))):
        return None
    first, date = named or (start, ChineseDate())
    date = date._replace(year_sign=read_ganzhi(found["ganzhi"]))
    role = around.role(first, end, followed=followed) or Role.MENTION
    return Word(Unit.YEAR, first, end, date, role=role, followed=followed, own_start=start)


def bare_era(around: Surroundings, found: Match[str]) -> Word | None:
    """貞觀中. Many eras are also places or common words, so it must open a phrase if the text shows those."""
    if (named := around.era_before(found.start())) is None:
        return None
    start, date = named
    if around.is_punctuated(start) and not (around.opens_clause(start) or around.follows_preposition(start)):
        return None
    role = Role.HEADING if around.opens_sentence(start) else Role.MENTION
    return Word(Unit.YEAR, start, found.end(), date, role=role, own_start=found.start())


def unknown_year(around: Surroundings, found: Match[str]) -> Word | None:
    """A month that follows 某年 or 末年 is not of the year in force."""
    start, end = max(found.start() - 1, 0), found.end()
    lead = around.text[start]
    is_year = lead in "某□末初" or (around.is_punctuated(start) and lead not in f"每凡{MARKS}")
    if not is_year or around.after(end) in MARKS or not _is_followed(around, end):
        return None
    return Word(Unit.YEAR, start, end, ChineseDate(), role=Role.UNKNOWN_COUNT, followed=True)
