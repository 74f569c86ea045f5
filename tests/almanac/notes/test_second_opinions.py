"""The almanac against lunar_python and cnlunar, which were made without it."""

from collections import Counter
from datetime import datetime
from itertools import product

import cnlunar
import pytest
from lunar_python import Solar
from lunar_python.util import LunarUtil

import lishu
from almanac.notes import pages
from almanac.notes.simplified import simplified
from lishu.almanac.notes import advice
from lishu.almanac.notes.advice import precedence
from lishu.almanac.notes.advice.activities import PUBLIC
from lishu.almanac.notes.advice.day_spirits import DAY_SPIRITS, spirits_on
from lishu.core.ganzhi import BRANCHES, GANZHI, STEMS
from lishu.core.western import from_jdn

QING_YEARS = (1736, 1753, 1754, 1780, 1792, 1850, 1911)


@pytest.fixture(scope="module", params=QING_YEARS)
def paired_days(request):
    return [(day, Solar.fromYmd(*from_jdn(day.jdn)).getLunar()) for day in lishu.year(request.param).days]


def test_ganzhi_and_nayin(paired_days):
    for day, theirs in paired_days:
        assert (day.ganzhi, day.nayin) == (theirs.getDayInGanZhi(), theirs.getDayNaYin()[-1])


def test_jianchu_and_the_solar_month(paired_days):
    """The court's terms are in Beijing's apparent time by its own sun, and lunar_python's are modern.

    So 芒種 of 1753 and 寒露 of 1850, both within half an hour of midnight, fall on different days.
    """
    differing = [
        day.date
        for day, theirs in paired_days
        if (simplified(day.jianchu), day.solar_month) != (theirs.getZhiXing(), theirs.getMonthInGanZhi())
    ]
    year = paired_days[0][0].date[:4]
    assert differing == [date for date in ("1753-06-05", "1850-10-08") if date.startswith(year)]


def test_mansions(paired_days):
    """Until 1753 the almanac put 參 before 觜 (皇朝文獻通考 卷256, 24b), which lunar_python does not."""
    old_order = paired_days[0][0].date < "1754"
    for day, theirs in paired_days:
        expected = theirs.getXiu().translate(str.maketrans("觜参", "参觜")) if old_order else theirs.getXiu()
        assert simplified(day.mansion) == expected


def test_dog_days(paired_days):
    ours = [(day.date, mark.text) for day, _ in paired_days for mark in day.marks if mark.kind.name == "三伏"]
    summer = [(day.date, theirs.getFu()) for day, theirs in paired_days[120:260]]
    assert ours == [(date, fu.getName()) for date, fu in summer if fu and fu.getIndex() == 1]
    assert len(ours) == 3


def their_name(spirit):
    return simplified(spirit.name).replace("玄", "元")


@pytest.fixture(scope="module")
def differing_spirits():
    """By 節 month and 干支, the spirits that only one side has. lunar_python stores its own day by day."""
    unlisted = {"寶日", "義日", "制日", "專日", "伐日", "兵吉", "兵禁", "兵福", "兵寶"}
    found = {}
    for month, (index, ganzhi) in product(range(1, 13), enumerate(GANZHI)):
        branch = (month + 1) % 12
        theirs = {*LunarUtil.getDayJiShen(branch, ganzhi), *LunarUtil.getDayXiongSha(branch, ganzhi)} - {"无"}
        ours = {their_name(spirit) for spirit in spirits_on(month, index) if spirit.name not in unlisted}
        found[month, ganzhi] = ours ^ theirs
    return found


def test_the_spirits_of_all_720_days_of_the_month_tables(differing_spirits):
    agreeing = sum(not names for names in differing_spirits.values())
    assert agreeing >= 658
    assert f"{agreeing} days are the same" in pages.prose("advice")


def test_where_the_spirits_differ_lunar_python_is_at_odds_with_itself_or_the_book(differing_spirits):
    """A wrong rule of ours would fail on most of the days that it governs."""
    unsupported = []
    for spirit in DAY_SPIRITS:
        for (month, ganzhi), names in differing_spirits.items():
            if their_name(spirit) not in names:
                continue
            signs = {sign for turn in spirit.stations for sign in turn}
            part = slice(0, 2) if len(min(signs)) == 2 else slice(0, 1) if signs & set(STEMS) else slice(1, 2)
            alike = [
                their_name(spirit) in others
                for (other_month, other), others in differing_spirits.items()
                if other[part] == ganzhi[part]
                and spirit.stations[other_month - 1] == spirit.stations[month - 1]
            ]
            if 2 * sum(alike) >= len(alike):
                unsupported.append((spirit.name, month, ganzhi))
    # For each of these the lists of 協紀辨方書 卷4 (53b, 54b, 59a and 62a) are with us.
    assert unsupported == [
        ("不將", 7, "壬申"),
        ("不將", 10, "己丑"),
        ("大會", 2, "乙酉"),
        ("孤辰", 10, "己丑"),
        ("陽破陰衝", 6, "癸丑"),
    ]


CNLUNAR_NAMES = {
    "會親友": "宴会", "移徙": "搬移", "療病": "求医疗病", "裁衣": "裁制", "修造動土": "修造",
    "立券": "立券交易", "交易": "立券交易", "開渠穿井": "开渠",
}  # fmt: skip


@pytest.fixture(scope="module")
def with_cnlunar():
    days = [day for year in (1905, 1906) for day in lishu.year(year).days]
    return [(day, cnlunar.Lunar(datetime(*from_jdn(day.jdn), 12), yeargod="noduty")) for day in days]


def table_day(day):
    return (BRANCHES.index(day.solar_month[1]) - 2) % 12 + 1, GANZHI.index(day.ganzhi)


def test_the_grades_agree_with_cnlunar(with_cnlunar):
    """It grades 收 in the 辰 and 未 months only together with 月害, which never falls there."""
    differing = set()
    for day, theirs in with_cnlunar:
        month, index = table_day(day)
        grade = advice.ruling_on(month, index).grade
        if (precedence.GRADES.index(grade) if grade else -1) != theirs.todayLevel:
            differing.add(day.solar_month[1] + day.jianchu)
    assert differing == {"辰收", "未收"}


def test_the_page_gives_the_agreement_with_cnlunar(with_cnlunar):
    """Only entries that one side or both make are counted: most activities are unfavoured on most days."""

    def counts(good_on):
        tally = Counter(
            (name in good_on(day), CNLUNAR_NAMES.get(name, simplified(name)) in theirs.goodThing)
            for day, theirs in with_cnlunar
            for name in PUBLIC
        )
        both, ours, theirs = tally[True, True], tally[True, False], tally[False, True]
        assert both > ours + theirs
        return f"{both:,} entries are in both, {ours:,} only in ours and {theirs:,} only in theirs"

    assert counts(lambda day: day.advice.good) in pages.prose("advice")
    assert counts(lambda day: advice.for_day(*table_day(day)).good) in pages.prose("advice")
