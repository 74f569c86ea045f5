"""For the page on the notes of the Tang and Song."""

from lishu.almanac.book import make_almanac
from lishu.almanac.notes import body, day_notes, meetings, spirits
from lishu.almanac.notes.body import BODY
from lishu.almanac.notes.exhibits.cells import date_of, day_of, day_table, words
from lishu.almanac.notes.meetings import EMENDATIONS
from lishu.almanac.notes.periods import SONG
from lishu.almanac.notes.spirits import YEAR_HEADING
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import GANZHI
from lishu.core.numerals import month_name
from lishu.history.imprints import imprint

__all__ = ["BODY", "EMENDATIONS", "SONG", "YEAR_HEADING"]

ENNIN_YEAR = 840
DAY_SPIRITS = [spirit.name for spirit in day_notes.OF_THE_TANG]
# 入唐求法巡禮行記 卷2. By our name, the copy's, in which 戈 stands for 歲, and its place.
ENNIN_SPIRITS = {
    "太歲": ("大歲", "申"),
    "大將軍": ("大將軍", "午"),
    "太陰": ("大陰", "午"),
    "歲德": ("戈德", "illegible"),
    "歲刑": ("戈形", "寅"),
    "歲破": ("歲破", "寅"),
    "歲煞": ("戈煞", "未"),
    "黃幡": ("黃幡", "辰"),
    "豹尾": ("豹尾", "戌"),
    "蠶室": ("蠶宮", "巽"),
}
# Month, day, the copy's word and ours.
ENNIN_DAYS = (
    ("正月", 4, "得平", "得辛"),
    ("二月", 11, "社", "社"),
    ("三月", 2, "天赦", "天赦"),
    ("五月", 19, "天赦", "天赦"),
    ("六月", 11, "初伏", "初伏"),
    ("七月", 2, "陰伏", "末伏"),
    ("八月", 5, "天赦", "天赦"),
    ("八月", 15, "社", "社"),
    ("十月", 20, "天赦", "天赦"),
    ("十二月", 26, "臘", "臘"),
)


def heading() -> spirits.YearSpirits:
    found = spirits.year_spirits(ENNIN_YEAR)
    assert found
    return found


def year_spirits() -> DataTable:
    rows = [(each.name, each.place, *ENNIN_SPIRITS[each.name]) for each in heading().standing]
    return DataTable(
        ["Spirit", "By the rule", "The copy's name", "Its place"], rows, f"The spirits of {ENNIN_YEAR}."
    )


def copied_days() -> DataTable:
    """Set each note of 圓仁's copy beside the nearest day on which we have it."""
    almanac = make_almanac(imprint(ENNIN_YEAR))
    omens = {(omen.jdn, omen.kind.name) for omen in almanac.omens}
    rows = []
    for month, number, word, name in ENNIN_DAYS:
        copied = day_of(almanac, month, number)
        ours = [day for day in almanac.days if name in (*day.notes, *day.spirits) or (day.jdn, name) in omens]
        _, nearest = min((abs(day.jdn - copied.jdn), day) for day in ours)
        rows.append((name, word, date_of(copied), "the same" if nearest is copied else date_of(nearest)))
    return DataTable(["Note", "The copy's word", "Its day", "Ours"], rows)


def meeting_table() -> DataTable:
    rows = [
        (
            f"{each.size}會",
            month_name(each.month),
            each.ganzhi,
            "–".join(dict.fromkeys(GANZHI[each.days_led[end]] for end in (0, -1))),
            *(each.rank(month) for month in (1, 4, 7, 10)),
        )
        for each in meetings.MEETINGS
    ]
    headings = ["Meeting", "Of", "On", "Leads", "Spring", "Summer", "Autumn", "Winter"]
    return DataTable(
        headings, rows, "The sixteen meetings, and the rank of their days in each season.", "meetings"
    )


def ranks(solar_month: int, ganzhi: str) -> str:
    return words(meetings.ranks(solar_month, GANZHI.index(ganzhi)))


def day_spirits() -> DataTable:
    caption = "A single stem or branch means every day that has it. 吉 is auspicious and 凶 baleful."
    return day_table(day_notes.OF_THE_TANG, caption, "day-spirits", one_book=False)


def body_table() -> DataTable:
    places = list(enumerate(body.OF_THE_TANG, 1))
    rows = [[cell for pair in places[row::10] for cell in pair] for row in range(10)]
    return DataTable(["Day", "Place"] * 3, rows, "Where the book names several places, this is the first.")
