"""The public functions, one for each command. Import them from `lishu` itself."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from lishu.almanac.book import Almanac, make_almanac
from lishu.almanac.coverage import NotCovered, imprint_for
from lishu.almanac.sky import Sky, make_sky
from lishu.dates import DateMatch, NoSuchDate, UnreadableDate, find_date
from lishu.dates.selection import select, select_years

if TYPE_CHECKING:
    from lishu.dates.tables import Conversion
    from lishu.dates.texts import Expression

__all__ = [
    "Almanac",
    "DateMatch",
    "NoSuchDate",
    "NotCovered",
    "Sky",
    "UnreadableDate",
    "build",
    "convert",
    "date",
    "pdf",
    "scan",
    "sky",
    "year",
    "years",
]


def years(*names: str | int, system: str | None = None, court: str | None = None) -> list[int]:
    """Return the years named by any mix of 1588, "1573-1620", "萬曆", "萬曆十六年", "明" and "datong".

    They are the main line's unless `court` names another; with no names, all of them.
    With a system, numbers may run from −1000 to 3000.
    """
    return select_years(names, court=court, system=system)


def year(year: int, system: str | None = None, *, court: str | None = None) -> Almanac:
    """Return a court's almanac, by default the main line's, or with `system` the bare computation."""
    return make_almanac(imprint_for(year, system, court))


def sky(year: int, system: str | None = None, *, court: str | None = None) -> Sky:
    """Return the daily places of the sun, the moon and the planets: none, where we do not work them."""
    return make_sky(imprint_for(year, system, court))


def date(
    text: str, *, calendar: Literal["julian", "gregorian"] | None = None, court: str | None = None
) -> list[DateMatch]:
    """Return every reading of a date, or only a court's. `calendar` says how to read a Western one."""
    return find_date(text, calendar=calendar, court=court)


def convert(
    file: str | PathLike[str],
    out: str | PathLike[str],
    *,
    columns: str | Sequence[str] = (),
    sheet: str | None = None,
    header: int | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    order: Literal["dmy", "mdy"] | None = None,
    calendar: Literal["julian", "gregorian"] | None = None,
    court: str | None = None,
    site_url: str = "",
) -> "Conversion":
    """Copy a CSV, TSV or xlsx table to `out` with its dates converted in added columns, and count them."""
    from lishu.dates.tables import Hints, convert_table
    from lishu.dates.tables.lookup import Lookup

    names = [columns] if isinstance(columns, str) else [str(each) for each in columns]
    hints = Hints(names, header, sheet, encoding, delimiter)
    return convert_table(Path(file), Path(out), hints, Lookup(calendar, court, order, site_url))


def scan(text: str, *, court: str | None = None) -> "list[Expression]":
    """Return the dates in running text, in order, each with its offsets and its readings or its error."""
    from lishu.dates.texts import scan_text

    return list(scan_text(text, court))


def build(
    *names: str | int,
    out: str | PathLike[str] = "site",
    site_url: str = "",
    jobs: int | None = None,
    court: str | None = None,
) -> Path:
    """Build the site for the years named, or for all, and return its folder."""
    from lishu.site.build import build_site

    return build_site(select(names, court=court), Path(out), site_url=site_url, jobs=jobs)


def pdf(
    *names: str | int,
    out: str | PathLike[str] = ".",
    paper: Literal["A4", "Letter"] = "A4",
    site_url: str = "",
    court: str | None = None,
) -> list[Path]:
    """Write each named year's almanac as a PDF, and return the files. It needs the extra `pdf`."""
    from lishu.site.pdf import write_pdfs

    return write_pdfs(select(names, court=court) if names else [], Path(out), paper=paper, site_url=site_url)
