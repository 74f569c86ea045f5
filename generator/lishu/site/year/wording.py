"""How a leaf words its entries, and how the margin puts them in English."""

from lishu.almanac.days import Day, solar_year
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes.cycles import solar_month_of
from lishu.almanac.titles import distinct_names
from lishu.core.calendar import Term
from lishu.core.numerals import day_name
from lishu.history.imprints import Imprint
from lishu.history.year_starts import reckoning_of, reforms_of


def year_in_english(imprint: Imprint) -> str:
    """Name a year as Wànlì 48 and Tàichāng 1."""
    *earlier, last = (f"{name.era.pinyin} {name.number}" for name in distinct_names(imprint))
    return f"{', '.join(earlier)} and {last}" if earlier else last


def reign_of(day: Day) -> str:
    return str(day.reign or "")


def day_heading(day: Day) -> str:
    """Spell a day as 初三日庚辰."""
    return f"{day_name(day.day)}日{day.ganzhi}"


def term_role(month: AlmanacMonth, term: Term) -> str:
    """Say which month a term belongs to: 正月節, 正月中."""
    number = solar_month_of(term)
    reckoning = reckoning_of(reforms_of({month.court}), solar_year(month, number), number)
    return reckoning.month_name(number, False) + ("節" if term.place % 2 else "中")
