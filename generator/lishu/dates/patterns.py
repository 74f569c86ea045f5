"""Regular expressions that the browser's reader shares, so they keep to the syntax of both languages."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import TypeAlias

# A match's named groups, empty where they took no part, with "text" for the whole.
Parts: TypeAlias = dict[str, str]


def _parts(found: re.Match[str] | None) -> Parts | None:
    return None if found is None else {**found.groupdict(""), "text": found[0]}


class Pattern:
    """A pattern that is compiled when first used, since one date needs few of them."""

    def __init__(self, source: str) -> None:
        self.source = source

    @cached_property
    def regex(self) -> re.Pattern[str]:
        return re.compile(self.source)

    def fullmatch(self, text: str) -> Parts | None:
        return _parts(self.regex.fullmatch(text))

    def match(self, text: str) -> Parts | None:
        return _parts(self.regex.match(text))

    def search(self, text: str) -> Parts | None:
        return _parts(self.regex.search(text))

    def splits(self, text: str) -> list[tuple[str, str, str]]:
        """Return each match with the text before it and after it."""
        return [(text[: each.start()], each[0], text[each.end() :]) for each in self.regex.finditer(text)]

    def replace(self, text: str, by: str | Callable[[Parts], str] = "") -> str:
        """Replace every match by a function of its groups, or by a text in which {name} is a group."""
        if isinstance(by, str) and "{" not in by:
            return self.regex.sub(by, text)
        spell = by.format_map if isinstance(by, str) else by
        return self.regex.sub(lambda found: spell(_parts(found) or {}), text)


def any_of(words: Iterable[str]) -> str:
    """Spell a choice of words, the longest first."""
    return f"(?:{'|'.join(sorted(words, key=len, reverse=True))})"


def rewritten(text: str, rules: Iterable[tuple[Pattern, str]]) -> str:
    for pattern, template in rules:
        text = pattern.replace(text, template)
    return text
