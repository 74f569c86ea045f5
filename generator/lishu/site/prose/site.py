"""The prose half of the site, from its sources to its files."""

from pathlib import Path

from lishu.site.edition import Edition
from lishu.site.prose.mkdocs_build import build_prose
from lishu.site.prose.pages import render_prose
from lishu.site.prose.search import INDEX, search_index
from lishu.site.prose.sources import find_sources
from lishu.site.prose.titles import page_titles


def prose_files(edition: Edition, scratch: Path) -> tuple[Path, dict[str, str]]:
    """Return the folder that MkDocs built, and the finished pages and tables to write over it."""
    sources = find_sources()
    pages, titles = [render_prose(source, edition) for source in sources], page_titles(sources)
    built = build_prose(pages, titles, edition, scratch)
    files: dict[str, str] = {}
    searched = []
    for page in pages:
        path = page.source.path
        html = page.restore_fragments((built / path / "index.html").read_text(encoding="utf-8"))
        files |= {f"{path}index.html": html, **page.files}
        if path != "search/":
            searched.append((path, titles[page.source.name].full, html))
    return built, files | {INDEX: search_index(searched)}
