"""What stands on each side of a word: marks, other words of the date, and words that tell what it is."""

from lishu.dates.grammar import LONGEST_NAME
from lishu.dates.names import era_names
from lishu.dates.openings import openings
from lishu.dates.spelling import HAN_NUMERALS
from lishu.dates.texts import forms
from lishu.dates.texts.plain import COMMA, MARKS, PARAGRAPH, PAUSE, PlainText
from lishu.dates.texts.words import Role, Unit, Word
from lishu.dates.written import ChineseDate

# 太祖高皇帝 and the like, with a dynasty before it.
LONGEST_TITLE = 10
_CLAUSE_OPENERS = frozenset(MARKS) - {PAUSE, "》"}


class Surroundings:
    """A text that is being read from its start. `last` is the last word found in it."""

    def __init__(self, plain: PlainText) -> None:
        self.plain, self.text = plain, plain.text
        self.is_punctuated = plain.is_punctuated
        self.last: Word | None = None

    def before(self, offset: int) -> str:
        return self.text[offset - 1] if offset > 0 else PARAGRAPH

    def after(self, offset: int) -> str:
        return self.text[offset : offset + 1] or PARAGRAPH

    def opens_clause(self, start: int) -> bool:
        return self.before(start) in _CLAUSE_OPENERS or start in self.plain.spaces

    def opens_sentence(self, start: int) -> bool:
        return self.opens_clause(start) and self.before(start) != COMMA

    def closes_clause(self, end: int) -> bool:
        return self.after(end) in MARKS or end in self.plain.spaces

    def follows_preposition(self, start: int) -> bool:
        before = self.before(start)
        return before in forms.PREPOSITIONS or (
            before in forms.VERBAL_PREPOSITIONS and self.is_punctuated(start)
        )

    def follows_verb_of_length(self, start: int) -> bool:
        return not self.opens_clause(start) and self.before(start) in forms.BEFORE_LENGTH

    def follows_numeral(self, start: int) -> bool:
        return self.before(start) in HAN_NUMERALS and start not in self.plain.spaces

    def runs_on(self, start: int, *units: Unit) -> bool:
        """Say whether the last word was of one of these units, and only a comma or a gloss lies between."""
        last = self.last
        return bool(last and last.unit in units and forms.BETWEEN_PARTS.fullmatch(self.text, last.end, start))

    def role(self, start: int, end: int, *, followed: bool) -> Role | None:
        """Judge a year or a month, which a smaller unit may follow. None is for one that is no date."""
        before, after = self.before(start), self.after(end)
        if self.text.endswith(("每", "每歲", "每年"), 0, start):
            return None
        if self.opens_clause(start) and (followed or self.closes_clause(end)):
            return Role.HEADING
        if self.follows_preposition(start):
            return Role.MENTION if followed or after not in "之內者" else None
        if not self.is_punctuated(start):
            if followed:
                return Role.LIKELY if self.follows_verb_of_length(start) else Role.HEADING
            if after in forms.AFTER_LENGTH or before == "凡" or self.follows_numeral(start):
                return None
            return Role.UNLIKELY if self.follows_verb_of_length(start) else Role.UNSURE
        if self.opens_clause(start):
            return None if after in forms.AFTER_LENGTH else Role.HEADING if before != COMMA else Role.UNSURE
        # Within a clause, only a date of two parts is surely one, and not if it ends a list: 十二、三年.
        is_listed = self.follows_numeral(start - (before == PAUSE))
        return Role.MENTION if followed and after != COMMA and before != "凡" and not is_listed else None

    def era_before(self, offset: int) -> tuple[int, ChineseDate] | None:
        """Return the era that ends at an offset, with any dynasty and ruler before it, and their start."""
        names, earliest = era_names(), self.last.end if self.last else 0
        starts = range(max(offset - LONGEST_NAME, earliest), offset - 1)
        start = next((each for each in starts if self.text[each:offset] in names), None)
        if start is None:
            return None
        era = self.text[start:offset]
        for first in (
            range(max(start - LONGEST_TITLE, earliest), start) if self.before(start).isalpha() else ()
        ):
            for opening in openings(self.text[first:offset]):
                if opening.era == era and not opening.rest and (opening.dynasty or opening.ruler):
                    return first, ChineseDate(*opening[:3])
        return start, ChineseDate(era=era)
