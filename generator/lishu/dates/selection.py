"""Reads YEARS: any mix of 1588, 1573-1620, 萬曆, 萬曆十六年, 明 and datong."""

import re
import unicodedata
from collections.abc import Iterable

from lishu.almanac.coverage import PUBLISHED, NotCovered, published_text, runs, span_text, system_for
from lishu.core.errors import LishuError
from lishu.systems import SYSTEMS

LONGEST_WORD = 100
_YEAR = r"(-?[0-9]+)"
_RANGE = re.compile(rf"{_YEAR}(?:\s*[-–—]\s*{_YEAR})?")


def _numbered(first: int, last: int, system_id: str | None) -> range:
    if first > last:
        raise LishuError(
            f"The range {first}-{last} runs backwards: write {last}-{first}. "
            f"The almanacs are those of {published_text()}."
        )
    for end in (first, last):
        system_for(end, system_id)
    years = range(first, last + 1)
    gaps = runs(year for year in years if year not in PUBLISHED) if system_id is None else []
    if gaps:
        raise NotCovered(
            f"The range {first}-{last} takes in {', '.join(map(span_text, gaps))}, which are not covered. "
            f"Give ranges within {published_text()}."
        )
    return years


def _years_of(word: str, system_id: str | None) -> Iterable[int]:
    if len(word) > LONGEST_WORD:
        raise LishuError(f"A name for years has at most {LONGEST_WORD} characters. Write 1588 or 萬曆十六年.")
    plain = unicodedata.normalize("NFKC", word).strip().replace("−", "-")
    if numbered := _RANGE.fullmatch(plain):
        return _numbered(int(numbered[1]), int(numbered[2] or numbered[1]), system_id)
    for system in SYSTEMS.values():
        if plain.lower() in (system.id, system.name):
            return system.years
    # The reader of dates takes a moment to load, and most calls do not need it.
    from lishu.dates import UnreadableDate, reign_years

    try:
        return reign_years(word)
    except UnreadableDate:
        raise UnreadableDate(
            f"{word!r} is not a year, an era, a dynasty or a system that we know. Write 1588, 1573-1620, "
            f"萬曆, 萬曆十六年, 明 or datong. The almanacs are those of {published_text()}."
        ) from None


def select_years(words: Iterable[str | int], system_id: str | None = None) -> list[int]:
    """Return the years named, each once, in the order given. With a system they need not be published."""
    return list(dict.fromkeys(year for word in words for year in _years_of(str(word), system_id)))
