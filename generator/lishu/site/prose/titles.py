"""Titles that say what a page is when it stands alone, in a browser's tab or a bibliography."""

from collections.abc import Sequence
from typing import NamedTuple

from lishu.site.prose.sources import Source


class Title(NamedTuple):
    """`within` names the system or the family that a page is about, where its own title does not."""

    full: str
    within: str = ""


def _title(source: Source, opening: Source | None) -> Title:
    if source.name == "index.md":
        return Title("Chinese almanacs, by the court's own arithmetic")
    if opening is None or source.folder in ("", "methods"):
        return Title(source.title)
    system = source.system
    if source is opening and (system is None or system.name in source.title):
        return Title(source.title)
    within = f"{system.name} {system.pinyin}" if system else opening.title
    return Title(f"{within}: {source.title}", within)


def page_titles(sources: Sequence[Source]) -> dict[str, Title]:
    """Return the titles by the sources' names."""
    by_name = {source.name: source for source in sources}
    return {name: _title(each, by_name.get(f"{each.folder}/index.md")) for name, each in by_name.items()}
