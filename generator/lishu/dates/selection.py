"""Reads YEARS: any mix of 1588, 1573-1620, 104BCE, 萬曆, 萬曆十六年, 明, beiwei and datong."""

import re
import unicodedata
from collections.abc import Sequence

from lishu.almanac.agreement import almanacs_by
from lishu.almanac.coverage import NotCovered, court_named, imprint_for, span_text, system_named
from lishu.core.errors import LishuError
from lishu.dates import wording
from lishu.dates.errors import UnreadableDate
from lishu.dates.year_names import years_named
from lishu.history.courts import COURTS, YEARS
from lishu.history.imprints import Imprint, all_imprints
from lishu.systems import SYSTEMS

LONGEST_WORD = 100
_YEAR = r"(?:(?:[公西]元)?前|bce? ?|ad ?|[公西]元|-)?[0-9]+年?(?: ?(?:bce?|ce|ad))?"
_RANGE = re.compile(rf"({_YEAR})(?:\s*(?:[-–—~至]|\.\.)\s*({_YEAR}))?")


def _counts_back(text: str) -> bool:
    return "bc" in text or "前" in text


def _year(text: str, *, back: bool = False) -> int:
    """Read 1588, -103 or 104bce. `back` says that a number with no mark of its own is BCE."""
    number = int(re.sub("[^0-9]", "", text))
    if _counts_back(text) or (back and text.isdigit()):
        if number == 0:
            raise LishuError(wording.NO_YEAR_ZERO)
        return 1 - number
    return -number if text.startswith("-") else number


def _ends(first: str, last: str) -> tuple[int, int]:
    """In 104-101BCE one mark serves both. 前104-101 may end in either era, so it is refused."""
    if "前" in first and last.rstrip("年").isdigit() and _year(last) < 1 - _year(first):
        raise LishuError(
            f"Say on which side of year 1 the range ends: {first}-前{last}, or {first}-{last}CE."
        )
    return _year(first, back=_counts_back(last)), _year(last)


def _numbered(first: int, last: int, court: str | None, system: str | None) -> list[Imprint]:
    if first > last:
        raise LishuError(
            f"The range {first}-{last} runs backwards: write {last}-{first}. "
            f"The almanacs are those of {span_text(YEARS)}."
        )
    imprint_for(last, system, court)
    return [imprint_for(year, system, court) for year in range(first, last + 1)]


def _named(word: str, court: str | None, system: str | None) -> list[Imprint]:
    if len(word) > LONGEST_WORD:
        raise LishuError(f"A name for years has at most {LONGEST_WORD} characters. Write 1588 or 萬曆十六年.")
    plain = unicodedata.normalize("NFKC", word).strip().replace("−", "-").lower()
    if numbered := _RANGE.fullmatch(plain):
        return _numbered(*_ends(numbered[1], numbered[2] or numbered[1]), court, system)
    if plain in COURTS:
        found = [each for each in all_imprints() if each.court == plain]
    elif plain in SYSTEMS:
        used = almanacs_by(plain)
        found = list(used) if court else [each for each in used if each.main] or list(used)
    else:
        found = _by_name(word, court)
    wanted = [each for each in found if court in (None, each.court)]
    if court and not wanted:
        others = ", ".join(dict.fromkeys(str(each.court) for each in found))
        raise NotCovered(f"{word!r} names no almanac of {court}, only of {others}. Name that, or no court.")
    return wanted


def _by_name(word: str, court: str | None) -> list[Imprint]:
    try:
        return [imprint_for(each.year, None, each.court) for each in years_named(word, court)]
    except UnreadableDate:
        raise UnreadableDate(
            f"{word!r} is not a year, an era, a dynasty or a system that we know. Write 1588, 1573-1620, "
            f"104BCE, 萬曆, 萬曆十六年, 明 or datong. The almanacs are those of {span_text(YEARS)}."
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
        found = [each for each in all_imprints() if court in (None, each.court)]
    return list(dict.fromkeys(imprint_for(each.year, system) if system else each for each in found))


def select_years(
    words: Sequence[str | int], *, court: str | None = None, system: str | None = None
) -> list[int]:
    """Return the years named, as bare numbers: the main line's, unless a court is named."""
    years: list[int] = []
    for chosen in [[word] for word in words] or [[]]:
        found = select(chosen, court=court, system=system)
        own = [each.year for each in found if court or system or each.main]
        if not own:
            raise NotCovered(f"{chosen[0]!r} has no year in the main line. Add court={found[0].court!r}.")
        years += own
    return list(dict.fromkeys(years))
