"""For the page on the spirits of the year and the month."""

from lishu.almanac.notes import directions, palaces, spirits
from lishu.almanac.notes.directions import MONTH_DISASTER, OLD_SILKWORM_FATE
from lishu.almanac.notes.exhibits import figures
from lishu.almanac.notes.exhibits.cells import station_table
from lishu.almanac.notes.palaces import EARLY_PALACES, FIRST_MONTH_CENTRE, PALACES, UPPER_EPOCH
from lishu.almanac.notes.periods import UNDER_XIEJI
from lishu.almanac.notes.spirits import MONTH_SPIRITS, YEAR_SPIRITS
from lishu.core.drawing import Diagram
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import BRANCHES, STEMS

__all__ = [
    "EARLY_PALACES",
    "FIRST_MONTH_CENTRE",
    "MONTH_DISASTER",
    "MONTH_SPIRITS",
    "OLD_SILKWORM_FATE",
    "PALACES",
    "UNDER_XIEJI",
    "UPPER_EPOCH",
    "YEAR_SPIRITS",
]

YEAR = 1765
BY_STEM = (directions.YEAR_VIRTUE, directions.YEAR_VIRTUE_PARTNER, *directions.BY_YEAR_STEM)
_SOURCES = "The sources are in 協紀辨方書."


def diagram() -> spirits.YearSpirits:
    found = spirits.year_spirits(YEAR)
    assert found
    return found


def compass() -> Diagram:
    return figures.compass(diagram())


def by_branch() -> DataTable:
    caption = f"Where each spirit stands, by the year's branch. {_SOURCES}"
    return station_table(directions.BY_YEAR_BRANCH, BRANCHES[2:] + BRANCHES[:2], caption, "year-spirits")


def by_stem() -> DataTable:
    return DataTable(
        ["Stem", *(each.name for each in BY_STEM)],
        [(stem, *("".join(each.stations[at]) for each in BY_STEM)) for at, stem in enumerate(STEMS)],
        "戊 and 己 belong to the centre, and have no place on the compass.",
    )


def by_month() -> DataTable:
    caption = f"Where each spirit stands, by the month's number. {_SOURCES}"
    return station_table(
        (directions.WAY_OF_HEAVEN, *directions.BY_MONTH), range(1, 13), caption, "month-spirits"
    )


def square(year: int | None = None) -> DataTable:
    """Lay out a year's nine palaces, or else the nine at rest."""
    found = palaces.square(5 if year is None else palaces.year_centre(year))
    rows = [
        (side, *(cell.name for cell in row)) for side, row in zip(("south", "", "north"), found, strict=True)
    ]
    return DataTable(["Row", "east", "middle", "west"], rows)
