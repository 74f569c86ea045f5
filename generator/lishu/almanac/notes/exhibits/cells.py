"""Rules as cells and rows of text, for the tables of several pages."""

from collections.abc import Iterable, Sequence

from lishu.almanac.contents import Contents
from lishu.almanac.days import Day
from lishu.almanac.notes.advice import activities
from lishu.almanac.notes.stations import Spirit
from lishu.core.citation import Citation
from lishu.core.exhibit import DataTable
from lishu.core.numerals import day_name, month_name


def words(names: Iterable[str]) -> str:
    return "、".join(names) or "—"


def spelt(chosen: frozenset[str]) -> str:
    """Name some activities, or the rest if that is much shorter."""
    order = activities.PUBLIC + activities.UNPRINTED
    rest = [name for name in order if name not in chosen]
    if 0 < len(rest) < len(chosen) / 2:
        return f"all but {words(rest)}"
    return words(name for name in order if name in chosen)


def leaf(citation: Citation) -> str:
    """Cite a leaf of a book that the caption names."""
    # The memorials that precede 卷1 are counted as 卷 0.
    return f"卷{citation.juan or '首'}, {citation.leaf}"


def date_of(day: Day) -> str:
    return f"{day.month}{day_name(day.day)} {day.ganzhi}"


def day_of(almanac: Contents, month: str, number: int) -> Day:
    return next(day for day in almanac.days if (day.month, day.day) == (month, number))


def _nature(spirit: Spirit) -> str:
    return "吉" if spirit.auspicious else "凶"


def station_table(spirits: Iterable[Spirit], turns: Sequence[object], caption: str, csv: str) -> DataTable:
    """Give each spirit a column for each month or branch."""
    rows = [
        (each.name, _nature(each), *("".join(signs) or "—" for signs in each.stations), leaf(each.citation))
        for each in spirits
    ]
    return DataTable(["Spirit", "Kind", *map(str, turns), "Source"], rows, caption, csv)


def _days(spirit: Spirit) -> str:
    months: dict[tuple[str, ...], list[str]] = {}
    for number, signs in enumerate(spirit.stations, 1):
        months.setdefault(signs, []).append(month_name(number))
    if all(len("".join(signs)) == 1 for signs in months):
        return "From 正月: " + " ".join(sign for (sign,) in spirit.stations)
    return "；".join(
        words(signs) if len(names) == 12 else f"{' '.join(names)}：{words(signs)}"
        for signs, names in months.items()
        if signs
    )


def day_table(spirits: Iterable[Spirit], caption: str, csv: str = "", *, one_book: bool = True) -> DataTable:
    """Give each spirit's days in words, with like months together."""
    rows = [
        (each.name, _nature(each), _days(each), leaf(each.citation) if one_book else str(each.citation))
        for each in spirits
    ]
    return DataTable(["Spirit", "Kind", "Days", "Source"], rows, caption, csv)
