"""An almanac as a table of days, for almanac.csv and `lishu year --csv`."""

from collections.abc import Iterator

from lishu.almanac.book import Almanac
from lishu.core.western import style_on
from lishu.site.spreadsheet import BYTE_ORDER_MARK, csv_text

# Columns are only ever added, at the end.
COLUMNS = (
    "jdn", "date", "calendar", "year", "system", "era", "era_year", "month", "month_number", "leap", "day",
    "ganzhi", "nayin", "jianchu", "mansion", "solar_month", "notes", "good", "bad", "court",
)  # fmt: skip
CSV_HEAD = BYTE_ORDER_MARK + csv_text([COLUMNS])


def _rows(almanac: Almanac) -> Iterator[tuple[object, ...]]:
    year, court = almanac.year, almanac.court
    for month in almanac.months:
        system, number, leap = month.system, month.number, int(month.leap)
        for day in almanac.days_of(month):
            reign, ruling = day.reign, day.advice
            # A spreadsheet would work -0720-02-22 as a formula.
            date = f"'{day.date}" if day.date[0] == "-" else day.date
            yield (
                day.jdn, date, style_on(day.jdn), year, system, reign and reign.era.name,
                reign and reign.number, day.month, number, leap, day.day, day.ganzhi, day.nayin,
                day.jianchu, day.mansion, day.solar_month, " ".join(day.notes),
                ruling and " ".join(ruling.good), ruling and " ".join(ruling.bad), court,
            )  # fmt: skip


def csv_days(almanac: Almanac) -> str:
    """Spell the rows that follow `CSV_HEAD`."""
    return csv_text(_rows(almanac))
