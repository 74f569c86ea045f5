"""Sets a page's formulas, so that each Chinese term leads to its gloss.

A block may end with lines such as `where 勾: the short side`, which gloss a term for the rest of the page.
"""

import re
from collections.abc import Callable
from posixpath import dirname, normpath
from typing import NamedTuple

from markupsafe import Markup, escape

from lishu.core.calendar import TERM_NAMES
from lishu.site.edition import root_from
from lishu.site.glossary import glossary
from lishu.site.prose.glosses import Gloss, declared_glosses
from lishu.site.prose.sources import Source
from lishu.site.rendering import macro

_ANCHOR_OR_BLOCK = re.compile(r"^#+ [^\n]*\{#([^\s}]+)|^```formula\n(.*?)\n```$", re.DOTALL | re.MULTILINE)
_TERM = re.compile("([\u3400-\u9fff\U00020000-\U0003ffff]+)")
_WHERE = re.compile(r"\nwhere (\S+): (.+)")
_INLINE_HTML = re.compile(r"</?(?:span|a|cite)\b[^>]*>")
_SOLAR_TERMS = {name: Gloss("one of the 24 solar terms") for name in TERM_NAMES}

# The packages that pages outside an engine's folder explain, and that every engine builds on.
_NOTES, _COMMON = "lishu.almanac.notes", "lishu.systems.common"


class KeyEntry(NamedTuple):
    """A line of the key under a formula. `address` leads to the step, if that is explained elsewhere."""

    anchor: str
    term: str
    gloss: str
    address: str


class Formulas:
    """The formulas of one page. A term enters the key of the first formula that has it."""

    def __init__(self, source: Source, hold: Callable[[str], str]) -> None:
        self._source, self._hold, self._root = source, hold, root_from(source.path)
        self._anchor = ""
        self._own: dict[str, Gloss] = {}
        self._keyed: dict[tuple[str, Gloss], KeyEntry] = {}
        self.unglossed: list[str] = []

    def set_in(self, markdown: str) -> str:
        return _ANCHOR_OR_BLOCK.sub(self._meet, markdown)

    def _meet(self, found: re.Match[str]) -> str:
        if found[1]:
            self._anchor = found[1]
            return found[0]
        block = _INLINE_HTML.sub("", found[2])
        self._own.update((term, Gloss(text)) for term, text in _WHERE.findall(block))
        text, already = _WHERE.sub("", block), len(self._keyed)
        parts = _TERM.split(text)
        html = Markup().join(self._link(part) if i % 2 else escape(part) for i, part in enumerate(parts))
        key = list(self._keyed.values())[already:]
        return self._hold(macro("parts/prose.html", "formula")(html, key))

    def _page_of(self, gloss: Gloss) -> str:
        """Name the page that explains it. A step of one system alone is at "../id/page"."""
        engine, page = self._source.engine, gloss.url.partition("#")[0]
        return normpath(f"methods/{engine.methods}/{page}.md") if engine and page else ""

    def _is_on_this_page(self, gloss: Gloss) -> bool:
        return self._page_of(gloss) == self._source.name

    def _is_elsewhere(self, gloss: Gloss) -> bool:
        return dirname(self._page_of(gloss)) not in ("", self._source.folder)

    def _declared(self, term: str) -> list[Gloss]:
        packages = (self._source.engine.package, _COMMON) if self._source.engine else (_NOTES,)
        return next(filter(None, (declared_glosses(package).get(term) for package in packages)), [])

    def _gloss(self, term: str) -> Gloss | None:
        """Find the nearest sense of a term. There is none to add if only the glossary's is near."""
        if term in self._own:
            return self._own[term]
        declared = sorted(self._declared(term), key=self._is_elsewhere)
        here = [each for each in declared if self._is_on_this_page(each)]
        in_section = [each for each in here if each.url.endswith(f"#{self._anchor}")]
        met = [gloss for name, gloss in reversed(self._keyed) if name == term]
        further = [] if term in glossary() else [*declared, _SOLAR_TERMS.get(term)]
        return next(iter([*in_section, *met, *here, *further]), None)

    def _address(self, gloss: Gloss) -> str:
        if not gloss.url or self._source.engine is None or self._is_on_this_page(gloss):
            return ""
        page, _, anchor = gloss.url.partition("#")
        folder = f"{self._root}methods/{self._source.engine.methods}/"
        return f"{folder}{'' if page == 'index' else page + '/'}#{anchor}"

    def _link(self, term: str) -> Markup:
        gloss, entry = self._gloss(term), glossary().get(term)
        if gloss is not None:
            address = f"{self._root}glossary/#{term}" if entry else self._address(gloss)
            new = KeyEntry(f"key-{len(self._keyed) + 1}", term, gloss.text, address)
            keyed = self._keyed.setdefault((term, gloss), new)
            return macro("parts/prose.html", "glossed")(f"#{keyed.anchor}", gloss.text, term)
        if entry is not None:
            return macro("parts/prose.html", "term")(self._root, entry, term)
        if term not in self.unglossed:
            self.unglossed.append(term)
        return escape(term)
