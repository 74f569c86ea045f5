"""Finds the dates in running text, and carries the time forward as the annals do: `lishu scan`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from lishu.core.errors import LishuError
from lishu.dates import DateMatch, NotCovered, UnreadableDate, find_date, options_for
from lishu.dates.era_remarks import on_era, on_reign
from lishu.dates.errors import error_kind
from lishu.dates.found import Found
from lishu.dates.match import match_of
from lishu.dates.texts import wording
from lishu.dates.texts.plain import COMMA, PlainText
from lishu.dates.texts.readings import days_named, name_of
from lishu.dates.texts.search import find_words
from lishu.dates.texts.thread import Step, follow
from lishu.dates.texts.words import Unit, Word

# About twice the longest of the standard histories.
MOST_CHARACTERS = 10_000_000
TOO_LONG = f"The text is longer than {MOST_CHARACTERS:,} characters. Scan it a part at a time."

_Read = tuple[Word, list[Step]]


@dataclass(frozen=True, slots=True)
class Expression:
    """A date as it stands in a text, from `start` to `end`, with its readings or else its `error`."""

    start: int
    end: int
    text: str
    matches: tuple[DateMatch, ...] = ()
    error: LishuError | None = None

    def to_dict(self) -> dict[str, Any]:
        """Return the expression as `lishu scan --json` prints it."""
        matches = [each.to_dict() for each in self.matches]
        record: dict[str, Any] = {"start": self.start, "end": self.end, "text": self.text, "matches": matches}
        if self.error:
            record["error"] = {"kind": error_kind(self.error), "message": str(self.error)}
        return record


def _western(plain: PlainText, word: Word, court: str | None) -> list[DateMatch] | LishuError:
    try:
        return find_date(plain.text[word.start : word.end].replace(COMMA, ","), court=court)
    except LishuError as error:
        return error.with_traceback(None)


def _with_western_years(plain: PlainText) -> Iterator[tuple[Word, set[int]]]:
    for word in find_words(plain):
        found = _western(plain, word, None) if word.unit is Unit.WESTERN else []
        yield (
            word,
            set() if isinstance(found, LishuError) else {each.year + on for each in found for on in (0, 1)},
        )


def _phrases(words: Iterable[_Read]) -> Iterator[list[_Read]]:
    """Group the words that were read as dates: a year, with its month and its day, is one expression."""
    phrase: list[_Read] = []
    for word, steps in words:
        if phrase and not (word.joined and steps[0].move):
            yield phrase
            phrase = []
        if steps[0].move:
            phrase.append((word, [step for step in steps if step.move]))
    if phrase:
        yield phrase


def _remarks(phrase: list[_Read], last: Step, found: Found) -> Iterator[str]:
    """Say what was inferred on the way to a reading."""
    assert last.move is not None
    time, first = last.move.time, phrase[0][0]
    for word, steps in phrase:
        step = next(
            (each for each in steps if each.move and each.move.time.its_year == time.its_year), steps[0]
        )
        assert step.move is not None
        for remark in step.move.remarks:
            if remark != wording.BY_CONTEXT:
                yield remark
            elif len({each.target.now.reign for each in phrase[-1][1]}) == 1 and time.year is not None:
                reign = time.named_year.reign
                yield remark.format(name=time.named_year.name, state=reign and reign.era.dynasty.key)
        left = step.source.now
        is_elsewhere = left.its_year != time.its_year or (word.unit is Unit.DAY and left.month != time.month)
        if step.resumed and is_elsewhere and not word.date.era and time.year is not None:
            yield wording.RESUMED.format(name=name_of(time))
    if time.year is not None:
        yield from on_reign(time.named_year, first.date._replace(ruler=""))
        if first.date.era and not (phrase[0][1][0].move or last.move).without_era:
            for remarks in on_era(time.named_year, found):
                yield from remarks


def _matches(phrase: list[_Read]) -> list[DateMatch] | LishuError:
    for _, steps in phrase:
        if steps[0].move and steps[0].move.error:
            return steps[0].move.error
    word, steps = phrase[-1]
    matches: dict[tuple[int, int, str | None], DateMatch] = {}
    for step in steps:
        assert step.move is not None
        try:
            days = [] if step.move.error else days_named(step.move.time, word)
        except LishuError as error:
            if step is steps[0]:
                return error.with_traceback(None)
            continue
        for found in days:
            if (key := (found.first, found.last, found.month.court)) not in matches:
                matches[key] = match_of(
                    found._replace(remarks=(*_remarks(phrase, step, found), *found.remarks))
                )
    return list(matches.values()) or NotCovered(wording.NO_MONTH)


def _expressions(text: str, court: str | None) -> Iterator[Expression]:
    plain = PlainText(text)
    for phrase in _phrases(follow(_with_western_years(plain), court)):
        first, steps = phrase[0]
        found = _western(plain, first, court) if first.unit is Unit.WESTERN else _matches(phrase)
        opening = first.own_start if steps[0].move and steps[0].move.without_era else first.start
        start, end = plain.written_span(opening, phrase[-1][0].end)
        if isinstance(found, LishuError):
            yield Expression(start, end, text[start:end], error=found)
        else:
            yield Expression(start, end, text[start:end], tuple(found))


def scan_text(text: str, court: str | None = None) -> Iterator[Expression]:
    """Yield the dates of a text in order. With `court`, an era that several states had is that court's."""
    if not isinstance(text, str):
        raise UnreadableDate(
            f"A text is given as a string, not as {type(text).__name__}. Read the file first."
        )
    if len(text) > MOST_CHARACTERS:
        raise LishuError(TOO_LONG)
    return _expressions(text, options_for(None, court).court)
