"""The prose half of the site, from its sources to its files."""

from pathlib import Path

from lishu.core import survey
from lishu.core.constants import Constants
from lishu.history.earlier_eras import ERAS
from lishu.site.edition import Edition
from lishu.site.glossary import glossary
from lishu.site.prose.mkdocs_build import build_prose
from lishu.site.prose.pages import render_prose
from lishu.site.prose.sources import find_sources
from lishu.systems import SYSTEMS


def search_terms() -> set[str]:
    """Return the Chinese words into which the search cuts a text."""
    terms = {*glossary(), *(era.name for era in ERAS)}
    for system in SYSTEMS.values():
        terms.add(system.name.removesuffix("曆"))
        terms.update(procedure.step.name for procedure in survey.procedures(system.package))
        for _, value in survey.declared(system.package):
            if isinstance(value, Constants):
                terms.update(constant.name for constant in value)
    return {term for term in terms if term.isalpha()}


def prose_files(edition: Edition, scratch: Path) -> tuple[Path, dict[str, str]]:
    """Return the folder that MkDocs built, and the finished pages and tables to write over it."""
    pages = [render_prose(source, edition) for source in find_sources()]
    built = build_prose(pages, search_terms(), edition, scratch)
    files: dict[str, str] = {}
    for page in pages:
        name = f"{page.source.path}index.html"
        files |= {name: page.restore_fragments((built / name).read_text(encoding="utf-8")), **page.files}
    return built, files
