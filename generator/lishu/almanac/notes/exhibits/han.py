"""For the page on the notes from the Han to the Sui."""

from lishu.almanac.book import make_almanac
from lishu.almanac.notes import day_notes, spirits
from lishu.almanac.notes.day_notes import HAN_SPIRITS
from lishu.almanac.notes.exhibits.cells import date_of, day_of, day_table, words
from lishu.almanac.notes.periods import DIVISION
from lishu.almanac.printed import Printed
from lishu.core.calendar import TERM_NAMES
from lishu.core.exhibit import DataTable
from lishu.history.imprints import imprint

__all__ = ["DIVISION", "HAN_SPIRITS"]

MAIN_TERMS = TERM_NAMES[3::3] + TERM_NAMES[:1]
TABLET_YEAR = -12
# 敦煌漢簡 2263, as 許名瑲 transcribes it: month, day and note. Only the 至 of the last is left.
TABLET = (
    ("二月", 20, "春分"),
    ("四月", 6, "立夏"),
    ("五月", 22, "夏至"),
    ("六月", 19, "初伏"),
    ("十月", 11, "立冬"),
    ("十一月", 28, "□至"),
)


def tablet() -> DataTable:
    leaf = Printed(make_almanac(imprint(TABLET_YEAR)))
    shown = {day.jdn: day for day in leaf.days}
    rows = [
        (date_of(day), note, words(shown[day.jdn].notes))
        for month, number, note in TABLET
        for day in [day_of(leaf.almanac, month, number)]
    ]
    return DataTable(["Day", "The tablet", "Our leaf"], rows, "The notes that are left on 敦煌漢簡 2263.")


def day_spirits() -> DataTable:
    return day_table(day_notes.OF_THE_HAN, "By the solar month and the day's branch.", one_book=False)


def heading(year: int) -> list[str]:
    found = spirits.year_spirits(year)
    return [each.text for each in found.standing] if found else []
