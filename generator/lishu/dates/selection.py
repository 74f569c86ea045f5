"""Reads YEARS: any mix of 1588, 1573-1620, 萬曆, 萬曆十六年, 明, beiwei and datong."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from lishu.almanac.agreement import almanacs_by
from lishu.almanac.coverage import NotCovered, court_named, imprint_for, published, span_text, system_named
from lishu.core.errors import LishuError
from lishu.history.courts import COURTS, YEARS
from lishu.history.imprints import Imprint
from lishu.systems import SYSTEMS

LONGEST_WORD = 100
_YEAR = r"(-?[0-9]+)"
_RANGE = re.compile(rf"{_YEAR}(?:\s*(?:[-–—]|\.\.)\s*{_YEAR})?")


def _numbered(first: int, last: int, court: str | None, system: str | None) -> list[Imprint]:
    if first > last:
        raise LishuError(
            f"The range {first}-{last} runs backwards: write {last}-{first}. "
            f"The almanacs are those of {span_text(YEARS)}."
        )
    imprint_for(last, system, court)
    return [imprint_for(year, system, court) for year in range(first, last + 1)]


def _named(word: str, court: str | None, system: str | None) -> Iterable[Imprint]:
    if len(word) > LONGEST_WORD:
        raise LishuError(f"A name for years has at most {LONGEST_WORD} characters. Write 1588 or 萬曆十六年.")
    plain = unicodedata.normalize("NFKC", word).strip().replace("−", "-").lower()
    if numbered := _RANGE.fullmatch(plain):
        return _numbered(int(numbered[1]), int(numbered[2] or numbered[1]), court, system)
    if plain in COURTS:
        return [each for each in published() if each.court == plain]
    if plain in SYSTEMS:
        used = almanacs_by(plain)
        return [each for each in used if (each.court == court if court else each.main)] or used
    # The reader of dates takes a moment to load, and most calls do not need it.
    from lishu.dates import UnreadableDate, reign_years

    try:
        return [imprint_for(year) for year in reign_years(word)]
    except UnreadableDate:
        raise UnreadableDate(
            f"{word!r} is not a year, an era, a dynasty or a system that we know. Write 1588, 1573-1620, "
            f"萬曆, 萬曆十六年, 明 or datong. The almanacs are those of {span_text(YEARS)}."
        ) from None


def select(
    words: Sequence[str | int], *, court: str | None = None, system: str | None = None
) -> list[Imprint]:
    """Return the almanacs named, each once, in the order given. No words name all, or all of the court's.

    With a system, return its bare computation of those years.
    """
    if court is not None:
        court_named(court)
    if system is not None:
        system_named(system)
    found = [each for word in words for each in _named(str(word), court, system)]
    if not words:
        found = [each for each in published() if court in (None, each.court)]
    return list(dict.fromkeys(imprint_for(each.year, system) if system else each for each in found))


def select_years(
    words: Sequence[str | int], *, court: str | None = None, system: str | None = None
) -> list[int]:
    """Return the years named, as bare numbers: the main line's, unless a court is named."""
    found = [each for each in select(words, court=court, system=system) if court or system or each.main]
    if not found:
        raise NotCovered("These almanacs are a rival court's. Name it with court=.")
    return [each.year for each in found]
