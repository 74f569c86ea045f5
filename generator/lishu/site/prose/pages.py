"""Renders a prose page's Jinja, leaving Markdown for MkDocs."""

from functools import cache
from typing import NamedTuple

import jinja2

from lishu.almanac.coverage import systems_in_order
from lishu.core.citation import Citation
from lishu.history.adoptions import use_of
from lishu.history.courts import COURTS
from lishu.site.citation_links import BOOKS
from lishu.site.glossary import glossary
from lishu.site.prose.formulas import Formulas
from lishu.site.prose.helpers import Helpers
from lishu.site.prose.sources import Source
from lishu.site.rendering import FILTERS, macro, template_faults
from lishu.site.resources import TEMPLATES


class Page(NamedTuple):
    """A page as Markdown, with the HTML held back from it, the files beside it, and what it cites.

    `unglossed` are the terms in its formulas that lead nowhere.
    """

    source: Source
    markdown: str
    fragments: list[str]
    files: dict[str, str]
    citations: list[Citation]
    unglossed: list[str]


@cache
def _environment() -> jinja2.Environment:
    # Markdown's {#anchor} would otherwise open a Jinja comment.
    prose = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "prose"),
        undefined=jinja2.StrictUndefined,
        comment_start_string="{##",
        comment_end_string="##}",
    )
    prose.filters.update(FILTERS)
    return prose


def render_prose(source: Source) -> Page:
    try:
        with template_faults(source.name):
            return _render(source)
    except Exception as error:
        error.add_note(f"in the page {source.name}")
        raise


def _render(source: Source) -> Page:
    helpers = Helpers(source)
    functions = {name: getattr(helpers, name) for name in vars(Helpers) if not name.startswith("_")}
    template = _environment().from_string(source.text)
    markdown = template.render(
        functions,
        system=source.system,
        engine=source.engine,
        use=source.system and use_of(source.system.id),
        use_of=use_of,
        courts=COURTS,
        glossary=glossary(),
        systems={each.id: each for each in systems_in_order()},
        books=BOOKS,
    )
    formulas = Formulas(source, helpers.verbatim)
    markdown = formulas.set_in(markdown)
    if helpers.units:
        markdown += f"\n\n{macro('parts/prose.html', 'page_units')(helpers.units)}\n"
    return Page(source, markdown, helpers.fragments, helpers.files, helpers.citations, formulas.unglossed)
