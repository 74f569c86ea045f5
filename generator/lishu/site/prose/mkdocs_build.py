"""The one module that calls MkDocs, so that a successor can take its place."""

import logging
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path

import yaml

from lishu.core.version import ISSUED, VERSION
from lishu.site.files import write_text
from lishu.site.prose.sources import Source, navigation
from lishu.site.prose.titles import Title
from lishu.site.resources import MKDOCS_SETTINGS, SITE_SOURCE, TEMPLATES


def _write_settings(sources: Iterable[Source], site_url: str, scratch: Path) -> Path:
    settings = yaml.safe_load(MKDOCS_SETTINGS.read_text(encoding="utf-8"))
    settings.update(docs_dir="markdown", site_dir="html", nav=navigation(sources))
    settings["site_url"] = site_url or None
    settings["extra"].update(release=VERSION, issued=ISSUED)
    settings["theme"]["custom_dir"] = "theme"
    # Zensical looks for a theme only beside its settings.
    shutil.copytree(TEMPLATES / "theme", scratch / "theme", copy_function=shutil.copyfile)
    write_text(scratch / "mkdocs.yml", yaml.safe_dump(settings, allow_unicode=True, sort_keys=False))
    return scratch / "mkdocs.yml"


def _run_mkdocs(settings: Path) -> None:
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    # So that strict mode says what it objects to.
    logging.getLogger("mkdocs").addHandler(logging.StreamHandler())
    config = load_config(str(settings))
    config.plugins.on_startup(command="build", dirty=False)
    try:
        build(config)
    finally:
        config.plugins.on_shutdown()


def build_prose(
    pages: Mapping[Source, str], titles: Mapping[str, Title], site_url: str, scratch: Path
) -> Path:
    """Build pages, given as Markdown, in a scratch folder, and return the folder of the result."""
    for source, markdown in pages.items():
        full, within = titles[source.name]
        added = yaml.safe_dump({"full_title": full, "within": within}, allow_unicode=True)
        write_text(scratch / "markdown" / source.name, markdown.replace("---\n", f"---\n{added}", 1))
    shutil.copytree(SITE_SOURCE / "assets", scratch / "markdown" / "assets", copy_function=shutil.copyfile)
    _run_mkdocs(_write_settings(pages, site_url, scratch))

    built = scratch / "html"
    # MkDocs dates its sitemap, and knows none of the year pages.
    for file in built.glob("sitemap.xml*"):
        file.unlink()
    # The theme's own search is not used.
    for folder in ("lunr", "workers"):
        shutil.rmtree(built / "assets" / "javascripts" / folder, ignore_errors=True)
    if not site_url:
        # A page for missing addresses needs absolute links.
        (built / "404.html").unlink()
    return built
