"""For the page on the table of years."""

from lishu.almanac.notes.ages import (
    AGES,
    FIRST_LONG_TABLE,
    MAN_AFTER_EDICT,
    MAN_BEFORE_EDICT,
    WOMAN,
    age_table,
)
from lishu.almanac.notes.evidence import OLDEST_ALMANAC
from lishu.almanac.notes.palaces import UPPER_EPOCH
from lishu.almanac.notes.periods import BEFORE_EDICT
from lishu.core.exhibit import DataTable

__all__ = [
    "AGES",
    "BEFORE_EDICT",
    "FIRST_LONG_TABLE",
    "MAN_AFTER_EDICT",
    "MAN_BEFORE_EDICT",
    "OLDEST_ALMANAC",
    "UPPER_EPOCH",
    "WOMAN",
]

SHORT_LENGTH, LONG_LENGTH = (len(age_table(year)) for year in (FIRST_LONG_TABLE - 1, FIRST_LONG_TABLE))


def first_columns() -> DataTable:
    return DataTable(
        ["Born", "干支", "納音", "Age", "Animal", "男宮", "女宮"],
        [row[:7] for row in age_table(OLDEST_ALMANAC)[:6]],
        f"The first columns for {OLDEST_ALMANAC}. "
        "The almanac of that year (Bodleian Libraries, Sinica 58) has the same.",
    )
