"""The courts that issued almanacs, and their capitals.

Each year has one court in the main line, the one that the standard tables follow. The others are its rivals.
A capital's position is that of the modern town (GeoNames), and serves only the comparison with the true sky.
"""

from typing import NamedTuple

from lishu.history.tables import read_rows


class Capital(NamedTuple):
    name: str
    years: range
    latitude: float
    longitude: float


class Court(NamedTuple):
    """`spans` are the years of its almanacs. `successor` carried on the months of a rival."""

    id: str
    name: str
    english: str
    spans: tuple[range, ...]
    main_line_from: int | None
    successor: str | None
    capitals: tuple[Capital, ...]
    note: str

    @property
    def years(self) -> list[int]:
        return [year for span in self.spans for year in span]

    def issued(self, year: int) -> bool:
        return any(year in span for span in self.spans)

    def capital(self, year: int) -> Capital | None:
        """Return its seat, if it had a fixed one."""
        return next((each for each in self.capitals if year in each.years), None)

    def nearest_capital(self, year: int) -> Capital:
        return min(self.capitals, key=lambda each: max(each.years[0] - year, year - each.years[-1]))


def _years(first: str, last: str) -> range:
    return range(int(first), int(last) + 1)


def _courts() -> dict[str, Court]:
    capitals: dict[str, list[Capital]] = {}
    for row in read_rows("capitals.csv"):
        years = _years(row["first_year"], row["last_year"])
        capital = Capital(row["name"], years, float(row["latitude"]), float(row["longitude"]))
        capitals.setdefault(row["court"], []).append(capital)
    return {
        row["id"]: Court(
            row["id"],
            row["name"],
            row["english"],
            tuple(_years(*span.split("..")) for span in row["years"].split()),
            int(row["main_line_from"]) if row["main_line_from"] else None,
            row["successor"] or None,
            tuple(capitals[row["id"]]),
            row["note"],
        )
        for row in read_rows("courts.csv")
    }


COURTS = _courts()

# The id of each year's court in the main line.
MAIN_LINE = {
    year: court.id
    for court in COURTS.values()
    if court.main_line_from is not None
    for year in court.years
    if year >= court.main_line_from
}
YEARS = range(min(MAIN_LINE), max(MAIN_LINE) + 1)


def courts_in(year: int) -> list[str]:
    """Return the ids of the courts that issued an almanac for a year, the main line's first."""
    found = (court.id for court in COURTS.values() if court.issued(year))
    return sorted(found, key=lambda court: court != MAIN_LINE[year])
