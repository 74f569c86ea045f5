"""The pages of the courts, each with its years by era, and the timeline that leads to them."""

from typing import NamedTuple

from lishu.history.adoptions import Spell, spells
from lishu.history.courts import COURTS, YEARS, Court
from lishu.history.eras import Era, ReignYear
from lishu.history.imprints import Imprint, imprint
from lishu.site.edition import Edition
from lishu.site.rendering import render_page
from lishu.systems import SYSTEMS


class Bar(NamedTuple):
    """A spell on the timeline, placed in hundredths of its period. A system's `first` bears its anchor."""

    spell: Spell
    left: float
    width: float
    first: bool


class Period(NamedTuple):
    """A stretch of the timeline, with a form of book of its own."""

    name: str
    years: range

    def share(self, year: int) -> float:
        return round(100 * (year - self.years.start) / len(self.years), 2)

    @property
    def centuries(self) -> list[int]:
        return [year for year in self.years if year % 100 == 0 and year > 0]

    @property
    def rows(self) -> dict[Court, list[Bar]]:
        """Its courts in order of time, each with its spells."""
        found: dict[Court, list[Bar]] = {}
        seen = set()
        for spell in spells():
            first, stop = spell.years.start, spell.years.stop
            if first in self.years:
                left = self.share(first)
                bar = Bar(spell, left, round(self.share(stop) - left, 2), spell.adoption.system not in seen)
                found.setdefault(spell.court, []).append(bar)
            seen.add(spell.adoption.system)
        return found


PERIODS = (
    Period("Han to Sui", range(YEARS.start, 619)),
    Period("Tang to Song", range(619, 1281)),
    Period("Yuan to Qing", range(1281, YEARS.stop)),
)


def years_by_era(court: Court) -> dict[Era, list[tuple[ReignYear, Imprint]]]:
    """Gather a court's almanacs under their eras. A year of several eras stands under each."""
    found: dict[Era, list[tuple[ReignYear, Imprint]]] = {}
    for year in court.years:
        almanac = imprint(year, court.id)
        for name in almanac.names:
            found.setdefault(name.era, []).append((name, almanac))
    return found


def court_pages(edition: Edition) -> dict[str, str]:
    """Return each page's text under its name from the site's root."""
    return {
        f"courts/{court.id}/index.html": render_page(
            "court.html",
            f"courts/{court.id}/",
            edition,
            court=court,
            eras=years_by_era(court),
            spells=[each for each in spells() if each.court is court],
            systems=SYSTEMS,
        )
        for court in COURTS.values()
    }
