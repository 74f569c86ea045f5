"""The words for a day: 甲子, 十二日, 初四, 朔, 冬至."""

from re import Match

from lishu.core.ganzhi import GANZHI, STEMS
from lishu.dates.spelling import read_ganzhi, read_number
from lishu.dates.texts import forms
from lishu.dates.texts.plain import COMMA
from lishu.dates.texts.surroundings import Surroundings
from lishu.dates.texts.words import Role, Unit, Word
from lishu.dates.texts.year_words import year_by_ganzhi
from lishu.dates.vocabulary import DAY_WORDS
from lishu.dates.written import ChineseDate


def ganzhi(around: Surroundings, found: Match[str]) -> Word | None:
    """A day, unless it proves to be a year. A pair that the cycle lacks is a date only after a month."""
    (start, end), text, written = found.span("ganzhi"), around.text, found["ganzhi"]
    pair, joined = read_ganzhi(written), around.runs_on(start, Unit.MONTH, Unit.YEAR)
    if (pair not in GANZHI and not (joined and written == pair)) or text.startswith(("曆", "元曆"), end):
        return None
    # In 劉延景戊午 the day is 戊午, and not 丙戌 in variant characters.
    if written != pair and text[start + 1 : end + 1] in GANZHI:
        return None
    if not joined and (year := year_by_ganzhi(around, found)):
        return year
    is_set_off = (
        joined or around.opens_sentence(start) or (around.opens_clause(start) and around.closes_clause(end))
    )
    is_doubtful = not is_set_off and (
        written[0] not in STEMS
        or text.endswith(forms.ENDING_IN_STEM, 0, start + 1)
        or text.startswith(forms.OPENING_WITH_BRANCH, end - 1)
    )
    if is_doubtful and around.is_punctuated(start):
        return None
    date = ChineseDate(day_ganzhi=pair)
    if around.after(end) in "朔晦" and around.after(end + 1) not in forms.NOT_THE_MOON:
        date, end = date._replace(day_word=around.after(end)), end + 1
    return Word(Unit.DAY, start, end, date, role=Role.UNSURE if is_doubtful else Role.HEADING, joined=joined)


def _role_of_number(around: Surroundings, found: Match[str], *, joined: bool) -> Role | None:
    start, end = found.span()
    is_alone, is_tight = around.closes_clause(end), joined and around.before(start) != COMMA
    if not found["day_unit"]:
        is_early = found["early"] and (is_tight or (is_alone and around.opens_sentence(start)))
        return Role.HEADING if is_early or (is_tight and is_alone) else None
    if is_tight or found["early"] or (joined and is_alone) or around.text.endswith(("朔", "朔越"), 0, start):
        return Role.HEADING
    if around.opens_sentence(start) and is_alone:
        return Role.LIKELY
    if around.follows_verb_of_length(start) or around.after(end) in forms.AFTER_DAYS:
        return None
    may_be_day = around.opens_clause(start) or around.follows_preposition(start)
    return Role.UNSURE if may_be_day or not around.is_punctuated(start) else None


def numbered_day(around: Surroundings, found: Match[str]) -> Word | None:
    start, end = found.span()
    number, joined = read_number(found["day"]) or 0, around.runs_on(start, Unit.MONTH)
    role = _role_of_number(around, found, joined=joined)
    if role is None or (found["early"] and number > 10):
        return None
    if not joined and (not 0 < number <= 30 or around.follows_numeral(start)):
        return None
    date = ChineseDate(day=number)
    # In 大酺五日癸卯 the 干支 opens the next entry.
    named = forms.GANZHI_PAIR.match(around.text, end)
    if named and read_ganzhi(named[0]) in GANZHI and (role is not Role.UNSURE or around.opens_clause(start)):
        date, end, role = date._replace(day_ganzhi=read_ganzhi(named[0])), named.end(), Role.HEADING
        end += number == 1 and around.after(end) == "朔"
    return Word(Unit.DAY, start, end, date, role=role, joined=joined)


def named_day(around: Surroundings, found: Match[str]) -> Word | None:
    (start, end), name = found.span(), found[0]
    meaning = DAY_WORDS[name]
    needs_no_month = meaning.month is not None or bool(meaning.terms)
    joined = around.runs_on(start, Unit.MONTH) or (needs_no_month and around.runs_on(start, Unit.YEAR))
    is_tight = joined and around.before(start) != COMMA
    # In 朔日有食之, 日 is the sun.
    end += around.after(end) == "日" and around.after(end + 1) not in "有食蝕中"
    if name in "朔晦":
        is_set_off = around.closes_clause(end) and (joined or around.opens_sentence(start))
        is_day = is_set_off or (is_tight and around.after(end) not in forms.NOT_THE_MOON)
    else:
        is_eclipse = around.text.startswith(("夜", "月食", "月蝕", "月有"), end)
        is_day = is_tight and (
            around.closes_clause(end) or is_eclipse or end > found.end() or bool(meaning.terms)
        )
    return Word(Unit.DAY, start, end, ChineseDate(day_word=name), joined=joined) if is_day else None
