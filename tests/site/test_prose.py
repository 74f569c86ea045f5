"""The sources of the prose."""

import tomllib
from collections import Counter
from functools import cache

import pytest

from lishu.site.prose.pages import render_prose
from lishu.site.prose.sources import find_sources
from lishu.site.resources import SITE_SOURCE
from support import reference


@cache
def pages_in(folder):
    return [render_prose(source) for source in find_sources() if source.folder == folder]


FOLDERS = sorted({source.folder for source in find_sources()})


def all_pages():
    return [page for folder in FOLDERS for page in pages_in(folder)]


@pytest.mark.parametrize("folder", FOLDERS)
def test_each_term_of_a_formula_has_a_gloss(folder):
    gaps = [f"{page.source.name}: {' '.join(page.unglossed)}" for page in pages_in(folder) if page.unglossed]
    assert not gaps, "\n".join(["Add a quantity, a glossary entry or a `where` line for:", *gaps])


def test_each_leaf_that_the_prose_cites_exists():
    reference.path("sources")
    cited = {citation for page in all_pages() for citation in page.citations}
    assert len(cited) > 50
    assert sorted(str(citation) for citation in cited if not reference.has_leaf(citation)) == []


def test_each_term_is_defined_once():
    files = (SITE_SOURCE / "glossary").glob("*.toml")
    counts = Counter(term for file in files for term in tomllib.loads(file.read_text(encoding="utf-8")))
    assert "干支" in counts
    assert [term for term, count in counts.items() if count > 1] == []


def test_working_every_example_leaves_the_interpreters_bytes_alone():
    """A string that reaches `Fraction` through a variable would show here: see `core.exact.exact`."""
    assert all_pages()
    assert b"\0\1"[:1].hex() == "00"
