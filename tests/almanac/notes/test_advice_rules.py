"""The rules of 協紀辨方書 卷10, which go by spirit, held against 卷11, which goes by activity."""

import re

import pytest

from almanac.notes import xieji
from lishu.almanac.notes import advice
from lishu.almanac.notes.advice import activities, occasions, precedence, rules
from lishu.almanac.notes.cycles import month_branch
from lishu.core.ganzhi import GANZHI

TABLE_DAYS = [(month, index) for month in range(1, 13) for index in range(60)]
TABLE_SIGNS = frozenset().union(*(advice.signs_of(*day) for day in TABLE_DAYS))
TABOOS = rules.WEIGHED_TABOOS + rules.FIRM_TABOOS + rules.DATED_TABOOS

# Where 卷11 files an activity under the court's name for it.
HEADINGS = {
    "上官": "上官赴任", "會親友": "宴會", "出行": "行幸遣使", "移徙": "般移", "剃頭": "整容剃頭",
    "療病": "求醫療病", "裁衣": "裁製", "修造動土": "興造動土", "立券": "立券交易", "交易": "立券交易",
}  # fmt: skip
# Its own words for some signs.
WORDINGS = {
    "亥子日": "亥日子日", "伏社日": "三伏社", "朔弦望日": "朔弦望",
    "壬日止忌開渠卯日止忌穿井": "壬日卯日", "每月": "", "土王用事後": "土王用事",
    rules.HUNTING_SEASON: "", rules.FELLING_SEASON: "",
}  # fmt: skip
# For these, which fall differently each year, it refers the reader to 卷10 (6b).
NOT_IN_JUAN_11 = {"氣往亡", "反支", "上朔", "四離", "四絕", "長星", "短星"}


def signs_in(paragraph):
    for theirs, ours in WORDINGS.items():
        paragraph = paragraph.replace(theirs, ours)
    known = {xieji.folded(sign): sign for sign in TABLE_SIGNS.union(*(rule.signs for rule in TABOOS))}
    pattern = "|".join(sorted(known, key=len, reverse=True))
    assert re.sub(pattern, "", paragraph[1:]) in ("", "無")
    return {xieji.folded(found) for found in re.findall(pattern, paragraph)}


def test_the_two_juan_differ_only_where_we_know():
    entries, differences = xieji.entries_of_activities(), {}
    for activity in activities.PUBLIC + activities.UNPRINTED:
        paragraphs = entries[xieji.folded(HEADINGS.get(activity, activity))]
        # 三合 borrows the favours of 母倉 and 王日 on some days, of which 卷11 says nothing.
        favours = [rule for rule in rules.FAVOURS if not (rule.only_with and "三合" in rule.signs)]
        for paragraph, table in zip(paragraphs, (favours, TABOOS), strict=False):
            ours = {
                xieji.folded(sign) for rule in table if activity in rule.activities for sign in rule.signs
            }
            for sign in (ours - NOT_IN_JUAN_11) ^ signs_in(paragraph):
                differences.setdefault(
                    f"{sign}{paragraph[0]} {'卷10' if sign in ours else '卷11'}", []
                ).append(activity)
    # Two names for one day.
    assert differences == {"破日宜 卷10": ["破屋壞垣"], "月破宜 卷11": ["破屋壞垣"]}


def test_the_public_activities_are_those_of_juan_11():
    assert len(activities.PUBLIC) == 37
    assert "民用三十七事" + xieji.folded("".join(activities.PUBLIC)) + "通書" in xieji.running_text(11)


def test_a_misspelt_activity_is_refused():
    with pytest.raises(ValueError, match="not activities: 嫁取"):
        activities.doing("祭祀 嫁取")


def test_every_sign_of_a_rule_can_occur():
    dated = {
        *occasions.DATED_SPIRITS, *occasions.FIXED_DAYS.values(), rules.HUNTING_SEASON, rules.FELLING_SEASON,
        "土王用事", "三伏", "社", "朔弦望", "晦日", "周堂", "冬至", "夏至", "春分", "秋分",
    }  # fmt: skip
    used = {sign for rule in rules.FAVOURS for sign in rule.signs + rule.only_with}
    used |= {sign for rule in TABOOS + rules.SILENCES for sign in rule.signs + rule.lifted_by + rule.unless}
    used |= {
        *precedence.HOPELESS,
        *precedence.VIRTUE_VOID,
        *precedence.DEFEAT_STANDS,
        *precedence.WEDDING_ONLY,
    }
    assert used - TABLE_SIGNS - dated == set()


def test_spirits_that_share_a_day_have_one_grade():
    """卷10 grades each spirit in an entry of its own, so that a slip in one would show here."""
    graded = {grading.sign for grading in precedence.GRADINGS} - {"月破"}
    for month, index in TABLE_DAYS:
        present = advice.signs_of(month, index)
        grades = {
            grade
            for grading in precedence.GRADINGS
            for grade, branches in grading.months.items()
            if grading.sign in present and month_branch(month) in branches
        }
        assert len(grades) == bool(present & graded), (month, GANZHI[index])


def test_the_unhindered_days_are_those_on_which_two_great_spirits_meet():
    """卷10, 77a gives both the reason and the list."""
    meetings = {
        month: GANZHI[index]
        for month, index in TABLE_DAYS
        if len((present := advice.signs_of(month, index)).intersection(rules.GREAT_SPIRITS)) > 1
        and present & {"天赦", "天願"}
    }
    assert meetings == precedence.UNHINDERED


@pytest.mark.parametrize(
    ("spirit", "never_with"),
    [
        ("月建", "天願"), ("月破", "天赦 天願"), ("滿日", "天赦 天願"), ("災煞", "天赦 天願"),
        ("厭對", "天願"), ("死氣", "天赦 天願"), ("天賊", "天赦 天願"), ("四擊", "天赦"),
        ("五虛", "天赦"), ("八風", "天赦"), ("九坎", "天赦 天願"), ("大煞", "天赦 天願"), ("觸水龍", "天赦"),
        ("吉期", "驛馬"), ("天喜", "驛馬"), ("天倉", "時德"), ("收日", "開日"),
    ],
)  # fmt: skip
def test_the_pairs_that_juan_10_says_never_meet(spirit, never_with):
    """It says the same of 遊禍 and 天願, but by its own rules they share 丙申 in the fourth month."""
    days = [present for day in TABLE_DAYS if spirit in (present := advice.signs_of(*day))]
    assert days
    assert all(present.isdisjoint(never_with.split()) for present in days)
