"""What the home page shows: a real leaf, and the index of years."""

from markupsafe import Markup

from lishu.almanac.book import make_almanac
from lishu.almanac.coverage import published
from lishu.core.calendar import NoteKind
from lishu.history.imprints import imprint
from lishu.site.courts import PERIODS, Period
from lishu.site.rendering import macro
from lishu.site.year.almanac_page import page_values
from lishu.systems import SYSTEMS

__all__ = ["PERIODS"]


def _unglossed(subject: str | NoteKind, text: str = "") -> str:
    return text or str(subject)


def sample_leaf(year: int) -> Markup:
    """Set the table of months of a year, each month linked to its own leaf."""
    values = page_values(make_almanac(imprint(year)))
    arguments = [values[name] for name in ("almanac", "year_name", "wording")]
    return macro("year/opening.html", "sample")(*arguments, _unglossed, f"year/{year}/")


def timeline(period: Period) -> Markup:
    return macro("parts/timeline.html", "timeline")(period, SYSTEMS)


def almanac_count() -> int:
    return len(published())
