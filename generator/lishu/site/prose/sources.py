"""Finds the prose pages, and puts them in order."""

from collections.abc import Iterable
from functools import cache
from pathlib import PurePosixPath
from typing import Any, NamedTuple

import yaml

from lishu.almanac.coverage import systems_in_order
from lishu.core.system import System
from lishu.site.resources import SITE_SOURCE
from lishu.systems import SYSTEMS

# Written once, and put at the end of every engine's method pages.
EACH_ENGINE = "methods/_each_engine"

# From this `order` on, a page of the site's root goes at the foot of the sidebar.
LOOK_UP_ORDER = 10


class Engine(NamedTuple):
    """An engine's package, the folder of its method pages, and its systems."""

    package: str
    methods: str
    systems: tuple[System, ...]


@cache
def engines() -> dict[str, Engine]:
    """Return the engines by the folders of their pages."""
    by_folder: dict[str, list[System]] = {}
    for system in systems_in_order():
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


def _entries(pages: Iterable[Source]) -> list[Any]:
    return [{page.title: page.name} for page in pages]


def _section(pages: list[Source]) -> dict[str, Any]:
    system = pages[0].system
    title = f"{system.name} {system.pinyin}" if system else pages[0].title
    return {title: _entries(pages) if pages[1:] else pages[0].name}


def _engine_section(engine: Engine, folders: dict[str, list[Source]]) -> dict[str, Any]:
    """Take an engine's pages from the folders, with those of its other systems at the end."""
    own = folders.pop(f"methods/{engine.methods}")
    names = (f"methods/{each.id}" for each in engine.systems)
    others = [_section(folders.pop(name)) for name in names if name in folders]
    if not own[0].system:
        return {own[0].title: [*_entries(own), {"The systems": others}]}
    if not others:
        return _section(own)
    return {", ".join(each.name for each in engine.systems): _entries(own) + others}


def navigation(sources: Iterable[Source]) -> list[Any]:
    """Arrange pages as MkDocs' `nav`: the ways in, the engines by date, and the pages for look-up."""
    folders: dict[str, list[Source]] = {}
    for source in sorted(sources, key=lambda source: (source.order, source.name)):
        folders.setdefault(source.folder, []).append(source)
    loose = folders.pop("", [])
    ways_in = [page for page in loose if page.order < LOOK_UP_ORDER] + folders.pop("methods", [])
    by_engine = [_engine_section(engine, folders) for engine in engines().values()]
    look_up = (page for page in loose if page.order >= LOOK_UP_ORDER)
    return [*_entries(ways_in), *by_engine, *map(_section, folders.values()), *_entries(look_up)]
