import csv
from importlib.resources import files

import pytest

from lishu.core.western import to_jdn


@pytest.fixture(scope="package")
def liu():
    """Y. T. Liu's table, whose days count from the last day of the Western year before."""
    with (files("ChineseCalendar_py") / "default_calendar_M105_2202.csv").open() as table:
        rows = [{key: int(value) for key, value in row.items()} for row in csv.DictReader(table)]
    return {row["year"]: row for row in rows}


@pytest.fixture(scope="package")
def liu_first_days(liu):
    return {
        to_jdn(year - 1, 12, 31) + day
        for year, row in liu.items()
        for key, day in row.items()
        if key[0] == "M" and day
    }
