"""Takes the dynasty, the ruler and the era off the front of a Chinese date."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from lishu.dates import grammar
from lishu.dates.names import dynasty_names, era_names, ruler_names
from lishu.dates.patterns import Pattern


class Opening(NamedTuple):
    """The names that open a text, each as a key of its index in `names` or else empty, and what follows."""

    dynasty: str
    ruler: str
    era: str
    rest: str


def _prefixes(text: str, names: Container[str]) -> list[tuple[str, str]]:
    """Return each name with which the text opens, longest first, with the rest of the text."""
    longest = min(len(text), grammar.LONGEST_LATIN_NAME if text[:1].isascii() else grammar.LONGEST_NAME)
    return [(text[:length], text[length:]) for length in range(longest, 0, -1) if text[:length] in names]


def _with_and_without(opening: Pattern, text: str) -> tuple[str, ...]:
    found = opening.match(text)
    return (text, text[len(found["text"]) :]) if found else (text,)


def _dynasties(plain: str) -> Iterator[tuple[str, str]]:
    for bare in _with_and_without(grammar.HONOUR, plain):
        # 大中元年 is not 大 and the era 中元.
        if bare == plain or plain[0].isascii():
            yield "", bare
        for dynasty, after in _prefixes(bare, dynasty_names()):
            for rest in _with_and_without(grammar.DYNASTY_SUFFIX, after):
                yield dynasty, rest


def _rulers(text: str) -> Iterator[tuple[str, str]]:
    """A ruler may have two names and a title: 太祖高皇帝朱元璋."""
    yield "", text
    index = ruler_names()
    for ruler, after in _prefixes(text, index):
        for titled in _with_and_without(grammar.RULER_SUFFIX, after):
            yield ruler, titled
            for second, rest in _prefixes(titled, index):
                if any(each in index[ruler] for each in index[second]):
                    yield min(ruler, second, key=lambda name: len(index[name])), rest


def openings(plain: str) -> Iterator[Opening]:
    """Yield each way in which the text may open, down to that with no name at all."""
    for dynasty, after in _dynasties(plain):
        for ruler, rest in _rulers(after):
            for era, tail in _prefixes(rest, era_names("a" <= rest[:1] <= "z")):
                yield Opening(dynasty, ruler, era, tail)
            if dynasty or ruler or rest == plain:
                yield Opening(dynasty, ruler, "", rest)
