"""Groups the font's characters by the pages that use them, so that a page needs few slices."""

from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path

from lishu.site.resources import PACKAGE, SITE_SOURCE, TEMPLATES

# About 30 KB. Smaller slices waste less, but each is a request.
MOST_IN_A_SLICE = 100

# A character belongs to the first of these whose sources have it. What every almanac prints comes first.
_AREAS = (
    (PACKAGE / "core", TEMPLATES, PACKAGE / "site" / "year", PACKAGE / "systems" / "common"),
    (PACKAGE / "almanac" / "notes" / "advice",),
    (PACKAGE / "almanac",),
    (PACKAGE / "systems",),
    (PACKAGE / "history",),
    (SITE_SOURCE / "glossary",),
    (SITE_SOURCE,),
)


def _area(file: Path) -> int:
    return next(
        (place for place, area in enumerate(_AREAS) if any(map(file.is_relative_to, area))), len(_AREAS)
    )


def slices(used: Mapping[Path, set[str]]) -> Iterator[str]:
    """Yield each slice's characters, given those of each source file.

    Within an area the commonest come first, and the rare ones stay with their neighbours in a file.
    """
    files_using = Counter(each for found in used.values() for each in found)
    areas: dict[int, dict[str, None]] = {}
    seen: set[str] = set()
    for area, _, file in sorted((_area(file), file.parts, file) for file in used):
        areas.setdefault(area, {}).update(dict.fromkeys(sorted(used[file] - seen)))
        seen |= used[file]
    for characters in areas.values():
        ordered = sorted(characters, key=lambda each: -(files_using[each] // 8))
        for start in range(0, len(ordered), MOST_IN_A_SLICE):
            yield "".join(sorted(ordered[start : start + MOST_IN_A_SLICE]))
