"""Finds the prose pages, and puts them in order."""

from collections.abc import Iterable
from functools import cache
from pathlib import PurePosixPath
from typing import Any, NamedTuple

import yaml

from lishu.core.system import System
from lishu.site.resources import SITE_SOURCE
from lishu.systems import SYSTEMS

# Written once, and put at the end of every engine's method pages.
EACH_ENGINE = "methods/_each_engine"


class Engine(NamedTuple):
    """An engine's package, the folder of its method pages, and its systems."""

    package: str
    methods: str
    systems: tuple[System, ...]


@cache
def engines() -> dict[str, Engine]:
    """Return the engines by the folders of their pages."""
    by_folder: dict[str, list[System]] = {}
    for system in SYSTEMS.values():
        by_folder.setdefault(system.methods, []).append(system)
    return {folder: Engine(found[0].package, folder, tuple(found)) for folder, found in by_folder.items()}


class Source(NamedTuple):
    """A page before rendering. `name` is its file among the built Markdown, as "methods/datong/sun.md"."""

    name: str
    title: str
    order: int
    text: str

    @property
    def folder(self) -> str:
        return self.name.rpartition("/")[0]

    @property
    def path(self) -> str:
        """Its address from the site's root."""
        return "" if self.name == "index.md" else self.name[: -len(".md")].removesuffix("/index") + "/"

    @property
    def system(self) -> System | None:
        return SYSTEMS.get(PurePosixPath(self.name).parent.name)

    @property
    def engine(self) -> Engine | None:
        return engines().get(self.system.methods if self.system else PurePosixPath(self.name).parent.name)


def find_sources() -> list[Source]:
    sources = []
    for file in sorted(SITE_SOURCE.rglob("*.md")):
        name, text = file.relative_to(SITE_SOURCE).as_posix(), file.read_text(encoding="utf-8")
        front_matter = yaml.safe_load(text.split("---\n", 2)[1])
        names = (
            [f"methods/{each}/{file.name}" for each in engines()] if name.startswith(EACH_ENGINE) else [name]
        )
        sources += [Source(each, front_matter["title"], front_matter.get("order", 0), text) for each in names]
    return sources


def navigation(sources: Iterable[Source]) -> list[Any]:
    """Arrange pages as MkDocs' `nav`: the loose pages, then a section for each folder of method pages."""
    folders: dict[str, list[Source]] = {f"methods/{each}": [] for each in engines()}
    for source in sorted(sources, key=lambda source: (source.order, source.name)):
        folders.setdefault(source.folder, []).append(source)

    def entries(pages: Iterable[Source]) -> list[Any]:
        return [{page.title: page.name} for page in pages]

    def section_title(first: Source) -> str:
        return f"{first.system.name} {first.system.pinyin}" if first.system else first.title

    loose, general = folders.pop("", []), folders.pop("methods", [])
    sections = [{section_title(pages[0]): entries(pages)} for pages in folders.values() if pages]
    return [*entries(loose), *entries(general), *sections]
