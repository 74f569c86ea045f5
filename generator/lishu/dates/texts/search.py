"""Goes through a text for the words that may be dates."""

from collections.abc import Callable, Iterator
from re import Match

from lishu.dates.texts import day_words, forms, month_words, year_words
from lishu.dates.texts.plain import PlainText
from lishu.dates.texts.surroundings import Surroundings
from lishu.dates.texts.words import Role, Unit, Word
from lishu.dates.written import ChineseDate


def _time_beside(around: Surroundings, found: Match[str]) -> Word | None:
    """明年, 是月 and the like."""
    (start, end), name = found.span(), found[0]
    unit, smaller, step = (
        (Unit.YEAR, forms.SMALLER_THAN_YEAR, forms.YEAR_STEPS[name])
        if found["year_step"]
        else (Unit.MONTH, forms.SMALLER_THAN_MONTH, forms.MONTH_STEPS[name])
    )
    followed = bool(smaller.match(around.text, end))
    role = around.role(start, end, followed=followed)
    # 去年號 is to abolish an era, and 永明年間 is not 明年.
    if around.after(end) == "號" or (not followed and around.era_before(start + 1)):
        return None
    if spoken := name[0] in forms.SPOKEN:
        role = Role.MENTION if followed or (name[0] in "去今來" and unit is Unit.YEAR) else None
    elif name == "明年":
        role = role or Role.MENTION
    return role and Word(unit, start, end, ChineseDate(), step, role, followed=followed, spoken=spoken)


def _day_beside(around: Surroundings, found: Match[str]) -> Word | None:
    """是日 and 翌日, where the narrator says them. Whoever speaks of 明日 has a day of his own."""
    (start, end), name = found.span(), found[0]
    is_told = around.opens_sentence(start) or (
        name[0] in "是翌翼" and around.role(start, end, followed=False)
    )
    if not is_told or around.plain.within(start)[2]:
        return None
    return Word(Unit.DAY, start, end, ChineseDate(), forms.DAY_STEPS[name], Role.UNSURE)


def _western(around: Surroundings, found: Match[str]) -> Word:
    return Word(Unit.WESTERN, *found.span(), ChineseDate())


_READERS: dict[str | None, Callable[[Surroundings, Match[str]], Word | None]] = {
    "western": _western,
    "year": year_words.numbered_year,
    "in_era": year_words.bare_era,
    "other_year": year_words.unknown_year,
    "year_step": _time_beside,
    "month": month_words.month,
    "month_name": month_words.month,
    "lone_season": month_words.season,
    "month_step": _time_beside,
    "ganzhi": day_words.ganzhi,
    "day": day_words.numbered_day,
    "day_unit": day_words.numbered_day,
    "day_word": day_words.named_day,
    "day_step": _day_beside,
}


def _is_in_title_or_gloss(around: Surroundings, word: Word) -> bool:
    opening, last = around.plain.within(word.start)[2], around.last
    if not opening or around.before(opening) == "《":
        return bool(opening)
    return bool(last and last.end == opening - 1 and forms.GLOSS.match(around.text, last.end))


def _set_in_place(around: Surroundings, word: Word) -> None:
    last = around.last
    word.punctuated, word.opens_sentence = around.is_punctuated(word.start), around.opens_sentence(word.start)
    word.sentence, word.paragraph, word.quotation = around.plain.within(word.start)
    if not word.punctuated:
        word.sentence = last.sentence if last and word.joined else word.start
    since = max(last.end if last else 0, word.paragraph - 1)
    word.flashback = bool(forms.FLASHBACK.search(around.text, since, word.start))


def find_words(plain: PlainText) -> Iterator[Word]:
    around, offset, last_year_end = Surroundings(plain), 0, 0
    while found := forms.WORD.search(plain.text, offset):
        word = _READERS[found.lastgroup](around, found)
        if not word or (around.last and word.start < around.last.end) or _is_in_title_or_gloss(around, word):
            # What was no date may overlap one that is, as 二十三月 does 三月.
            offset = found.end() if found["western"] or found["day_unit"] else found.start() + 1
            continue
        _set_in_place(around, word)
        if word.date.year:
            word.era_changed = bool(forms.ERA_CHANGE.search(plain.text, last_year_end, word.start))
            last_year_end = word.end
        around.last, offset = word, word.end
        yield word
