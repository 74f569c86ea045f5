"""What a prose page can call, so that its numbers, tables and figures come from the engine."""

from collections.abc import Iterable, Mapping, Sequence
from importlib import import_module
from types import ModuleType
from typing import Any

from jinja2 import TemplateRuntimeError

from lishu.almanac.agreement import Agreement, agreement, months_by
from lishu.almanac.book import Almanac, make_almanac
from lishu.almanac.collation import collation_by_cause
from lishu.almanac.months import AlmanacMonth, recorded_months
from lishu.core import survey
from lishu.core.citation import Citation
from lishu.core.constants import Constants, Emendation
from lishu.core.drawing import Chart, Diagram
from lishu.core.exhibit import DataTable
from lishu.core.procedure import Result, Step, described
from lishu.core.system import System
from lishu.core.units import Unit
from lishu.core.western import year_text
from lishu.core.working import Case, Table
from lishu.history.adoptions import use_of
from lishu.history.imprints import imprint
from lishu.site.citation_links import BOOKS
from lishu.site.edition import root_from
from lishu.site.figures.svg import figure_html
from lishu.site.glossary import glossary
from lishu.site.prose.sources import Engine, Source
from lishu.site.rendering import macro
from lishu.site.result_tables import table_html, unit_notes
from lishu.site.spreadsheet import BYTE_ORDER_MARK, csv_text
from lishu.systems import SYSTEMS


class Helpers:
    """The helpers of one page. Each public method is a function of the same name in the page.

    Tables and figures are held back in `fragments`, and the page gets a placeholder: sending them
    through Markdown would take many times as long as the prose.
    """

    def __init__(self, source: Source) -> None:
        self._source, self._root = source, root_from(source.path)
        self.fragments: list[str] = []
        self.files: dict[str, str] = {}
        self.citations: list[Citation] = []
        self.units: list[tuple[str, str]] = []

    @property
    def _engine(self) -> Engine:
        if self._source.engine is None:
            raise ValueError(f"{self._source.name} is not among an engine's method pages")
        return self._source.engine

    @property
    def _methods(self) -> str:
        return f"{self._root}methods/{self._engine.methods}/"

    @property
    def _system(self) -> System:
        if self._source.system is None:
            raise ValueError(f"{self._source.name} is not among a system's method pages")
        return self._source.system

    def _hold(self, html: str) -> str:
        self.fragments.append(html)
        return f'<div data-fragment="{len(self.fragments) - 1}"></div>'

    def _inline(self, value: Any, unit: Unit) -> str:
        """Set a value in a sentence. Its unit leads to the list of units at the page's foot."""
        meaning, address = (unit.name, unit.part), ""
        if unit.part and unit.name and not unit.label:
            if meaning not in self.units:
                self.units.append(meaning)
            address = f"#unit-{self.units.index(meaning) + 1}"
        return macro("parts/prose.html", "amount")(value, unit, address)

    def exhibit(self, name: str) -> ModuleType:
        """Load one of the exhibits of the page's engine, of the notes, or else of the site."""
        engine, of_notes = self._source.engine, self._source.folder == "methods/notes"
        package = engine.package if engine else "lishu.almanac.notes" if of_notes else "lishu.site"
        return import_module(f"{package}.exhibits.{name}")

    def url(self, path: str) -> str:
        return self._root + path

    def year_link(self, year: int, text: str = "", page: str = "", court: str | None = None) -> str:
        """Link to a year's almanac, or to `page` under it."""
        address = self._root + imprint(year, court).path + page
        return macro("parts/prose.html", "link")(address, text or year_text(year))

    def term(self, term: str, text: str = "") -> str:
        if term not in glossary():
            raise TemplateRuntimeError(f"the glossary has no entry {term}")
        return macro("parts/prose.html", "term")(self._root, glossary()[term], text or term)

    def cite(self, book: str | Citation, juan: int = 0, leaf: str = "") -> str:
        if not isinstance(book, Citation) and book not in BOOKS:
            raise TemplateRuntimeError(f"core/books.py has no book {book}")
        self.citations.append(book if isinstance(book, Citation) else BOOKS[book].at(juan, leaf))
        return macro("parts/prose.html", "citation")(self.citations[-1])

    def step(self, *given: Step | str, level: int = 2) -> str:
        """Head the account of a step, or of several that share an anchor. A name finds the engine's own."""
        steps = [
            survey.step_named(self._engine.package, each) if isinstance(each, str) else each for each in given
        ]
        first, anchor = steps[0], steps[0].url.partition("#")[2]
        heading = f"{'#' * level} {first.english} {first.name} {{#{anchor}}}"
        return f"{heading}\n\n{macro('parts/prose.html', 'step_sources')(steps)}"

    def value(self, result: Result, attribute: str) -> str:
        return self._inline(getattr(result, attribute), described(result, attribute).unit)

    def constant(self, constants: Constants, name: str) -> str:
        return self._inline(constants[name].value, constants[name].unit)

    def result(self, result: Result) -> str:
        return self.results({"": result})

    def results(self, cases: Mapping[str, Result]) -> str:
        return self.worked(Table("", [Case(label, result) for label, result in cases.items()]))

    def worked(self, cases: Table) -> str:
        """Set a table of a year's working."""
        return self._hold(table_html(cases, self._methods))

    def constants(self, constants: Constants) -> str:
        html = macro("parts/prose.html", "constants")(constants, unit_notes(constants))
        return self._hold(html)

    def emendations(self, found: Sequence[Emendation] | None = None) -> str:
        """List these emendations, or else all those of the page's engine."""
        found = survey.emendations(self._engine.package) if found is None else found
        return self._hold(macro("parts/prose.html", "emendations")(found))

    def procedures(self) -> str:
        table = macro("parts/prose.html", "procedures")
        return self._hold(table(survey.procedures(self._engine.package), self._methods))

    def recorded_months(self, year: int | None = None, court: str | None = None) -> Sequence[AlmanacMonth]:
        """Return a year's recorded months, or else all in which the page's system was in force."""
        return months_by(self._system.id) if year is None else recorded_months(imprint(year, court))

    def almanac(self, year: int, court: str | None = None) -> Almanac:
        return make_almanac(imprint(year, court))

    def agreement(self) -> Agreement:
        return agreement(self._system.id)

    def in_force(self) -> str:
        """List the courts that used the page's system, with their years."""
        table = macro("parts/systems.html", "spells")
        return self._hold(table(use_of(self._system.id), SYSTEMS, self._root))

    def departures(self) -> str:
        table = macro("parts/departures.html", "departures")
        return self._hold(table(collation_by_cause(self._system.id), self._root))

    def figure(self, figure: Chart | Diagram) -> str:
        return self._hold(figure_html(figure))

    def table(self, table: DataTable) -> str:
        return self.data_table(*table)

    def data_table(
        self, headings: Sequence[str], rows: Iterable[Iterable[object]], caption: str = "", csv: str = ""
    ) -> str:
        """Set a table. With `csv`, publish it under that name beside the page too."""
        cells = [list(row) for row in rows]
        if csv:
            # A spreadsheet takes only the hyphen for a minus sign.
            text = csv_text([headings, *cells]).replace("−", "-")
            self.files[f"{self._source.path}{csv}.csv"] = BYTE_ORDER_MARK + text
        return self._hold(macro("parts/prose.html", "data_table")(headings, cells, caption, csv))

    def verbatim(self, html: str) -> str:
        """Set HTML that a template has made."""
        return self._hold(html)
