"""The signs that a day has by its date, its term or its year, which no month table can show."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Protocol

from lishu.almanac.notes import directions, seasons
from lishu.almanac.notes.advice.day_spirits import names_on
from lishu.almanac.notes.advice.rules import FELLING_SEASON, HUNTING_SEASON
from lishu.almanac.notes.cycles import month_branch, solar_month_of
from lishu.core.books import XIEJI
from lishu.core.calendar import Mark, Phase, Term
from lishu.core.constants import Emendation
from lishu.core.ganzhi import BRANCHES, GANZHI, STEMS, day_index, month_index, year_index

EMENDATIONS = (
    Emendation(
        "氣往亡",
        printed="小雪後三十日",
        adopted="小寒",
        why="The other eleven are 節 in their order, and 卷6 and the twelfth month's table have 小寒.",
        citation=XIEJI.at(9, "34a"),
    ),
    Emendation(
        "上朔, 無祿",
        printed="the year's stem and branch, with no word on when they change",
        adopted="at 立春",
        why="The months of the same rules change at their 節.",
        citation=XIEJI.at(9, "33a"),
        reconstructed=True,
    ),
)

# The baleful ones that a day lists among its spirits.
DATED_SPIRITS = ("無祿", "上朔", "四離", "四絕", "氣往亡", "反支", "月忌日", "長星", "短星")
# The only ones that favour anything, and so take part in the weighing.
FAVOURING = frozenset(("母倉", HUNTING_SEASON, FELLING_SEASON))

# By the month's number, the days of 長星 and of 短星 (卷9, 33b). A leap month repeats its namesake's.
LONG_STAR = ((7,), (4,), (1,), (9,), (15,), (10,), (8,), (2, 5), (3, 4), (1,), (12,), (9,))
SHORT_STAR = ((21,), (19,), (16,), (25,), (25,), (20,), (22,), (18, 19), (16, 17), (14,), (22,), (25,))
# By 節 month, the day of 氣往亡, when the day of the 節 is the first (卷6, 67b).
DAY_OF_NO_RETURN = (7, 14, 21, 8, 16, 24, 9, 18, 27, 10, 20, 30)
# Earth rules the last days of each season (卷1, 31b).
EARTH_DAYS = 18
# No sign lies more days than this from its term.
REACH = 45
# The same in every month (卷6, 74b; 卷10, 71b).
FIXED_DAYS = {5: "月忌日", 14: "月忌日", 23: "月忌日", 12: "十二日", 15: "十五日"}
# 周堂: the eight places of a wedding feast. The days of a long month go round from 夫, and those of a
# short one backward from 婦 (卷首, 16a). Those of the parents could be used (卷35, 18a).
WEDDING_PLACES = "夫姑堂翁第竈婦廚"
# By the year's stem, the day of 上朔 (卷9, 33a).
YEAR_SPENT = ("癸亥", "己巳", "乙亥", "辛巳", "丁亥", "癸巳", "己亥", "乙巳", "辛亥", "丁巳")
# The ten days of 無祿, each with the branch of its stem's salary, which its ten-day week lacks (卷5, 54b).
LOST_SALARY = {
    "甲辰": "寅", "乙巳": "卯", "丙申": "巳", "丁亥": "午", "戊戌": "巳",
    "己丑": "午", "庚辰": "申", "辛巳": "酉", "壬申": "亥", "癸亥": "子",
}  # fmt: skip

WINTER_TERMS = ("立冬", "小雪", "大雪", "冬至", "小寒", "大寒")


class LunarMonth(Protocol):
    @property
    def number(self) -> int: ...

    @property
    def first_jdn(self) -> int: ...

    @property
    def days(self) -> int: ...


def _barred_to_weddings(month: LunarMonth) -> Iterator[int]:
    """周堂: yield the days that fall on the groom or the bride."""
    first, step = (WEDDING_PLACES.index("夫"), 1) if month.days == 30 else (WEDDING_PLACES.index("婦"), -1)
    for elapsed in range(month.days):
        if WEDDING_PLACES[(first + step * elapsed) % len(WEDDING_PLACES)] in "夫婦":
            yield elapsed + 1


def reversed_branch(month: LunarMonth) -> int:
    """反支: the sixth day if the month opens on 子 or 丑, down to the first if on 戌 or 亥 (卷6, 72b)."""
    return 6 - day_index(month.first_jdn) % 12 // 2


def _in_month(month: LunarMonth) -> Iterator[tuple[int, str]]:
    """Yield the days of a month that go by their number."""
    yield from FIXED_DAYS.items()
    yield from ((day, "長星") for day in LONG_STAR[month.number - 1])
    yield from ((day, "短星") for day in SHORT_STAR[month.number - 1])
    yield reversed_branch(month), "反支"
    yield month.days, "晦日"
    yield from ((day, "周堂") for day in _barred_to_weddings(month))


def _about_term(term: Term) -> Iterator[tuple[int, str]]:
    if term.place % 6 == 0:
        yield term.jdn - 1, "四離"
        yield term.jdn, term.name
    elif term.place % 6 == 3:
        yield term.jdn - 1, "四絕"
    if term.place % 2:
        yield term.jdn + DAY_OF_NO_RETURN[solar_month_of(term) - 1] - 1, "氣往亡"


def _earth_reign(terms: Sequence[Term], marks: Sequence[Mark]) -> Iterator[int]:
    """Yield the days from each 土王用事 to the end of its season: from the system's day, if it has one."""
    starts = [mark.jdn for mark in marks if mark.kind.key == "earth-reign"]
    for end in (term.jdn for term in terms if term.place % 6 == 3):
        first = next((jdn for jdn in starts if 0 < end - jdn < 2 * EARTH_DAYS), end - EARTH_DAYS)
        yield from range(first, end)


def dated(
    year: int,
    months: Sequence[LunarMonth],
    terms: Sequence[Term],
    phases: Sequence[Phase],
    marks: Sequence[Mark],
) -> dict[int, tuple[str, ...]]:
    """Return, by JDN, the signs that fall on particular dates."""
    found = defaultdict[int, list[str]](list)
    # Only a term of the year, or of the weeks just before or after, reaches its days.
    first, last = months[0].first_jdn - REACH, months[-1].first_jdn + months[-1].days + REACH
    terms = [term for term in terms if first <= term.jdn <= last]
    for month in months:
        for day, sign in _in_month(month):
            found[month.first_jdn + day - 1].append(sign)
    for term in terms:
        for jdn, sign in _about_term(term):
            found[jdn].append(sign)
    for phase in phases:
        found[phase.jdn].append("朔弦望")
    for feast in seasons.marks(year, terms[0].jdn, terms[-1].jdn, terms):
        found[feast.jdn].append(feast.kind.name)
    for jdn in _earth_reign(terms, marks):
        found[jdn].append("土王用事")
        if BRANCHES[day_index(jdn) % 12] in "巳午":
            found[jdn].append("母倉")
    return {jdn: tuple(signs) for jdn, signs in found.items()}


def lacks_salary(year: int, term: Term, index: int) -> bool:
    """無祿: one of the ten days, unless something makes up the missing branch (卷10, 67a–68a)."""
    day = GANZHI[index]
    if day not in LOST_SALARY or day == "癸亥":
        return day == "癸亥"
    month, stem = solar_month_of(term), day[0]
    year_stem, year_branch = STEMS[year_index(year) % 10], BRANCHES[year_index(year) % 12]
    spirits = names_on(month, index)
    # The sun stands in 丑 from 冬至, and goes back a branch at each 中氣.
    sun_branch = BRANCHES[(1 - term.place // 2) % 12]
    year_virtue, its_partner = (
        spirit.stations[STEMS.index(year_stem)]
        for spirit in (directions.YEAR_VIRTUE, directions.YEAR_VIRTUE_PARTNER)
    )
    return not (
        spirits & {"天德", "月德"}
        or LOST_SALARY[day] in (year_branch, month_branch(month), sun_branch)
        or ("月德合" in spirits and stem in its_partner)
        or ("天德合" in spirits and stem in year_virtue)
        or stem == year_stem == GANZHI[month_index(year, month)][0]
    )


def seasons_of(term: Term) -> tuple[str, ...]:
    """Return the signs that every day of a term has."""
    if term.name in WINTER_TERMS:
        return HUNTING_SEASON, FELLING_SEASON
    return (HUNTING_SEASON,) if term.name == "霜降" else ()


def of_year(year: int, term: Term, jdns: range) -> dict[int, tuple[str, ...]]:
    """Return, by JDN, the signs that some days of a term have by the year as it is counted from 立春."""
    found: dict[int, tuple[str, ...]] = {}
    spent = YEAR_SPENT[year_index(year) % 10]
    for jdn in jdns:
        day = GANZHI[index := day_index(jdn)]
        if day == spent:
            found[jdn] = ("上朔",)
        if day in LOST_SALARY and lacks_salary(year, term, index):
            found[jdn] = (*found.get(jdn, ()), "無祿")
    return found
