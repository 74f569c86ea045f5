"""Takes the dynasty, the ruler and the era off the front of a Chinese date."""

from collections.abc import Container, Iterator
from re import Pattern

from lishu.dates import grammar
from lishu.dates.reigns import DYNASTY_SPELLINGS, LONGEST_NAME, REIGNS
from lishu.dates.spelling import normalise


def _prefixes(text: str, names: Container[str]) -> Iterator[tuple[str, str]]:
    """Yield each name with which the text opens, longest first, with the rest of the text."""
    for length in range(min(len(text), LONGEST_NAME), 0, -1):
        if text[:length] in names:
            yield text[:length], text[length:]


def _with_and_without(opening: Pattern[str], text: str) -> tuple[str, ...]:
    found = opening.match(text)
    return (text, text[found.end() :]) if found else (text,)


def _dynasties(plain: str) -> Iterator[tuple[str | None, str]]:
    """Yield each way to take a dynasty and a ruler off the front, with the rest of the text."""
    for bare in _with_and_without(grammar.DYNASTY_HONOUR, plain):
        yield None, bare
        for spelling, after in _prefixes(bare, DYNASTY_SPELLINGS):
            for named in _with_and_without(grammar.DYNASTY_SUFFIX, after):
                for rest in _with_and_without(grammar.RULER, named):
                    yield DYNASTY_SPELLINGS[spelling], rest
    yield None, _with_and_without(grammar.RULER, plain)[-1]


def _with_era(plain: str, *, covered: bool) -> Iterator[tuple[str | None, str, str]]:
    for dynasty, after in _dynasties(plain):
        for era, rest in _prefixes(after, REIGNS):
            if REIGNS[era][0].covered == covered:
                yield dynasty, era, rest


def openings(plain: str) -> Iterator[tuple[str | None, str | None, str]]:
    """Yield each dynasty and era with which the text may open, likeliest first, and the rest.

    A bare dynasty comes before an era that we do not cover, since 大明 was also an era of the year 457.
    """
    yield from _with_era(plain, covered=True)
    yield from ((dynasty, None, rest) for dynasty, rest in _dynasties(plain) if dynasty or rest)
    yield from _with_era(plain, covered=False)


def read_dynasty(text: str) -> str | None:
    """Return the dynasty that a text names, if it says nothing more: 明, 大明, Ming dynasty."""
    return next((dynasty for dynasty, rest in _dynasties(normalise(text)) if dynasty and not rest), None)
