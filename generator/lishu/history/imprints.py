"""An almanac is a court and a year. What history knows of it is settled here, and handed on as one value."""

from functools import cache
from typing import NamedTuple

from lishu.history.adoptions import Adoption, in_force
from lishu.history.courts import COURTS, MAIN_LINE, YEARS, Capital, courts_in
from lishu.history.eras import ReignYear, later_names, reign_years


class Imprint(NamedTuple):
    """Who issued a year's almanac, where, and by which systems. A bare computation has no court."""

    year: int
    court: str | None
    adoptions: tuple[Adoption, ...]
    capital: Capital | None = None

    @property
    def adoption(self) -> Adoption:
        """The one in force in its last month."""
        return self.adoptions[-1]

    @property
    def main(self) -> bool:
        return self.court is not None and self.court == MAIN_LINE[self.year]

    @property
    def key(self) -> tuple[int, str]:
        """Its year, and its court if that is a rival: what its address is made of."""
        return self.year, "" if self.main else self.court or ""

    @property
    def path(self) -> str:
        return almanac_path(*self.key)

    @property
    def file_stem(self) -> str:
        year, rival = self.key
        return f"{year}-{rival}" if rival else str(year)

    @property
    def named_by(self) -> str | None:
        """The court whose eras name it: in a bare computation the main line's, if the year has one."""
        return self.court or MAIN_LINE.get(self.year)

    @property
    def names(self) -> tuple[ReignYear, ...]:
        return reign_years(self.named_by, self.year) if self.named_by else ()

    @property
    def later_names(self) -> tuple[ReignYear, ...]:
        return later_names(self.named_by, self.year) if self.named_by else ()

    @property
    def rivals(self) -> list["Imprint"]:
        """The other courts' almanacs for the same year."""
        return [imprint(self.year, court) for court in courts_in(self.year) if court != self.court]

    def neighbour(self, year: int) -> "Imprint":
        """Return the almanac whose months adjoin this one's in a year near it.

        Where the line ends, that is this court's last system run on.
        """
        if self.court is None:
            return self._replace(year=year)
        court = COURTS[self.court]
        heir = MAIN_LINE.get(year) if self.main else court.successor
        found = next((each for each in (court.id, heir) if each and COURTS[each].issued(year)), None)
        if found:
            return imprint(year, found)
        return self._replace(year=year, adoptions=(self.adoptions[0 if year < self.year else -1],))


def almanac_path(year: int, rival: str = "") -> str:
    """Return an almanac's address from the site's root."""
    return f"year/{year}/{rival}/" if rival else f"year/{year}/"


@cache
def imprint(year: int, court: str | None = None) -> Imprint:
    """Return a court's almanac for one of its years, or the main line's."""
    court = court or MAIN_LINE[year]
    if not COURTS[court].issued(year):
        raise KeyError((year, court))
    return Imprint(year, court, in_force(court, year), COURTS[court].capital(year))


def all_imprints() -> list[Imprint]:
    """Return every almanac, year by year."""
    return [imprint(year, court) for year in YEARS for court in courts_in(year)]


def bare_imprint(year: int, system: str, name: str) -> Imprint:
    """Describe a bare computation. Where the main line used the system, it takes that almanac's title."""
    used = imprint(min(max(year, YEARS[0]), YEARS[-1])).adoption
    return Imprint(
        year, None, (Adoption(None, year, 1, system, None, used.title if used.system == system else name),)
    )
