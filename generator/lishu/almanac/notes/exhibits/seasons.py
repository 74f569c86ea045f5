"""For the page on 伏, 社, 臘 and the omens."""

from lishu.almanac.notes import seasons, winter_feast
from lishu.almanac.notes.evidence import FIRST_ATTESTED
from lishu.almanac.notes.exhibits import figures
from lishu.almanac.notes.seasons import DOG_DAYS, DRAGONS, SOIL_FEAST
from lishu.core.calendar import NoteKind
from lishu.core.drawing import Diagram
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import long_date
from lishu.systems import SYSTEMS

__all__ = ["DOG_DAYS", "DRAGONS", "FIRST_ATTESTED", "SOIL_FEAST"]

_QING = SYSTEMS["shixian"].calendar


def _dated(jdn: int) -> str:
    return f"{long_date(jdn)} ({day_ganzhi(jdn)})"


def term_day(year: int, name: str) -> str:
    """Say when a term of a Qing year fell."""
    return next(f"{name} fell on {_dated(term.jdn)}" for term in _QING.terms(year) if term.name == name)


def counted(year: int, kind: NoteKind) -> str:
    """List the days of a kind in a Qing year."""
    terms = _QING.terms(year)
    marks = seasons.marks(year, terms[0].jdn, terms[-1].jdn, terms)
    *earlier, last = (f"{mark.text} on {_dated(mark.jdn)}" for mark in marks if mark.kind == kind)
    return f"{', '.join(earlier)} and {last}"


def dog_days() -> Diagram:
    return figures.dog_days({year: _QING.terms(year) for year in (1792, 1795, 1796)})


def winter_feasts() -> DataTable:
    rows = [
        (
            "、".join(feast.dynasties) + (f", from {feast.first_year}" if feast.first_year > 0 else ""),
            feast.branch,
            "third after 冬至" if feast.from_solstice else "nearest 大寒",
            str(feast.citation) + (f" ({feast.grounds})" if feast.grounds else ""),
        )
        for feast in winter_feast.FEASTS
    ]
    return DataTable(["Dynasty", "Branch", "Count", "Source of the branch"], rows, csv="winter-feasts")


def omens(year: int) -> tuple[str, list[str]]:
    """Return the 干支 of a year's first day by 大統, and its omens."""
    first = SYSTEMS["datong"].calendar.months(year)[0].first_jdn
    return day_ganzhi(first), [omen.text for omen in seasons.year_omens(year, first)]
