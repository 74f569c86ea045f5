"""What the home page shows: a real leaf, and the index of years."""

from typing import NamedTuple

from markupsafe import Markup

from lishu.almanac.book import make_almanac
from lishu.almanac.coverage import PUBLISHED, runs
from lishu.core.calendar import NoteKind
from lishu.core.system import System
from lishu.history.dynasties import Dynasty
from lishu.history.earlier_eras import DYNASTIES, ERAS, Era
from lishu.site.edition import Edition
from lishu.site.rendering import macro
from lishu.site.year.almanac_page import page_values

FAVOURITE_YEAR = 1588


class Shelf(NamedTuple):
    """A system's years in the index, under their dynasty and eras."""

    dynasty: Dynasty
    system: System
    eras: list[Era]


def shelves(systems: dict[str, System]) -> list[Shelf]:
    found = []
    for system in systems.values():
        eras = [era for era in ERAS if era.dynasty.title and any(year in system.years for year in era.years)]
        first = eras[0].dynasty
        found.append(Shelf(DYNASTIES[first.within or first.name], system, eras))
    return found


def gaps() -> list[range]:
    """Return the runs of years that lie between published ones."""
    return runs(year for year in range(min(PUBLISHED), max(PUBLISHED)) if year not in PUBLISHED)


def sample_year(edition: Edition) -> int:
    return min(edition.years, key=lambda year: abs(year - FAVOURITE_YEAR))


def _unglossed(subject: str | NoteKind, text: str = "") -> str:
    return text or str(subject)


def sample_leaf(edition: Edition) -> Markup:
    """Set the table of months of the sample year, each month linked to its own leaf."""
    year = sample_year(edition)
    values = page_values(make_almanac(year))
    arguments = [values[name] for name in ("almanac", "year_name", "wording")]
    return macro("year/opening.html", "month_table")(*arguments, _unglossed, f"year/{year}/")


def era_index(shelf: Shelf, edition: Edition) -> Markup:
    return macro("parts/index.html", "era_index")(shelf, edition)
