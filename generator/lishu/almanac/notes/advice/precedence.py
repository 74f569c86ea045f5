"""Which spirit prevails when a day has good and bad together: the six grades, and 鋪註條例 (卷10)."""

from collections.abc import Iterable
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from lishu.almanac.notes.advice import rules
from lishu.almanac.notes.advice.activities import BUILDING, EVERYTHING, MARRIAGE, TRADE, doing
from lishu.almanac.notes.advice.rules import BORN_OF_THE_MONTH, GREAT_SPIRITS, Favour, Taboo
from lishu.almanac.notes.cycles import month_branch
from lishu.core.books import XIEJI
from lishu.core.citation import Citation
from lishu.core.constants import Emendation

EMENDATIONS = (
    Emendation(
        "諸事不忌",
        printed="六月甲子",
        adopted="六月甲午",
        why="Each day of the list has 天赦 or 天願. In the sixth month 甲子 has neither, and 甲午 has 天赦.",
        citation=XIEJI.at(10, "77a"),
    ),
    Emendation(
        "宜忌等第表",
        printed="a table that our witness lacks",
        adopted="the grades that the entries on each spirit spell out",
        why="The six grades are defined on 33b–34a, and each spirit's entry says what happens in each month.",
        citation=XIEJI.at(10, "72a"),
        reconstructed=True,
    ),
)


class Verdict(IntEnum):
    """What becomes of the day's weighed taboos, from the mildest outcome to the gravest."""

    FAVOUR = 1
    CANCEL = 2
    FORBID = 3
    NOTHING_FIT = 4


class Grade(NamedTuple):
    """One of the six grades (等第): its verdict with one of the great spirits, and without."""

    name: str
    with_virtue: Verdict
    without: Verdict


TOP = Grade("上", Verdict.FAVOUR, Verdict.FAVOUR)
SECOND = Grade("上次", Verdict.FAVOUR, Verdict.CANCEL)
MIDDLE = Grade("中", Verdict.FAVOUR, Verdict.FORBID)
FOURTH = Grade("中次", Verdict.CANCEL, Verdict.FORBID)
LOW = Grade("下", Verdict.FORBID, Verdict.NOTHING_FIT)
LOWEST = Grade("最下", Verdict.NOTHING_FIT, Verdict.NOTHING_FIT)
GRADES = (TOP, SECOND, MIDDLE, FOURTH, LOW, LOWEST)


class Grading(NamedTuple):
    """A spirit's grade by the branch of the month, and what it forbids even when it is overruled.

    In a month that is not named, a heavier spirit shares the day and decides it, or 月破 simply forbids.
    """

    sign: str
    months: dict[Grade, str]
    citation: Citation
    still_forbids: frozenset[str] = doing("療病")


GRADINGS = (
    Grading("月破", {LOW: "子午未申", LOWEST: "卯酉"}, XIEJI.at(10, "29b")),
    Grading("平日", {TOP: "亥", MIDDLE: "申", FOURTH: "午卯酉"}, XIEJI.at(10, "32a")),
    Grading("收日", {MIDDLE: "辰未", FOURTH: "子午酉"}, XIEJI.at(10, "35a")),
    Grading("閉日", {FOURTH: "子午卯酉辰戌丑未"}, XIEJI.at(10, "37b")),
    Grading(
        "劫煞", {TOP: "寅申", SECOND: "辰戌丑未", MIDDLE: "巳亥", FOURTH: "子午卯酉"}, XIEJI.at(10, "39a")
    ),
    Grading("災煞", {SECOND: "寅申巳亥", MIDDLE: "辰戌丑未"}, XIEJI.at(10, "41a")),
    Grading("月煞", {SECOND: "卯酉", FOURTH: "子午", LOW: "寅申巳亥辰戌丑未"}, XIEJI.at(10, "41b")),
    Grading("月刑", {SECOND: "巳", FOURTH: "寅辰酉亥丑戌", LOW: "子卯未申"}, XIEJI.at(10, "44a")),
    Grading("月害", {MIDDLE: "卯酉丑未", FOURTH: "辰戌"}, XIEJI.at(10, "45b")),
    Grading(
        "月厭",
        {MIDDLE: "寅申丑未", FOURTH: "辰戌巳亥", LOW: "子午", LOWEST: "卯酉"},
        XIEJI.at(10, "47b"),
        MARRIAGE | doing("上官 出行 移徙 療病 栽種"),
    ),
    Grading(
        "大時", {TOP: "寅申巳亥辰戌", MIDDLE: "丑未", FOURTH: "子午酉"}, XIEJI.at(10, "52b"), frozenset()
    ),
    Grading("天吏", {MIDDLE: "寅申巳亥", FOURTH: "辰戌丑未"}, XIEJI.at(10, "54a")),
)

# Days on which nothing is fit, whatever else they have (48a–49b).
HOPELESS = (
    "大會",
    "小會",
    "陰位",
    "陰陽交破",
    "陰陽擊衝",
    "陽破陰衝",
    "陰道衝陽",
    "三陰",
    "陰陽俱錯",
    "絕陰",
    "絕陽",
)
# Days on which the great spirits count for nothing (48b–51a).
VIRTUE_VOID = ("歲薄", "逐陣", "陽錯", "陰錯")
# Days on which 大時 and 天吏 are never overruled (76b).
DEFEAT_STANDS = ("四廢", "歲薄", "逐陣")
# By month, the day on which two great spirits meet and nothing is forbidden (77a).
UNHINDERED = {2: "甲戌", 4: "丙申", 6: "甲午", 7: "戊申", 8: "庚辰", 9: "辛卯", 10: "甲子", 12: "甲子"}


class Link(NamedTuple):
    """When good and bad cancel for any of `leaders`, `followers` are not entered as forbidden either."""

    leaders: frozenset[str]
    followers: frozenset[str]
    citation: Citation


LINKS = (
    Link(doing("結婚姻"), doing("冠帶 嫁娶 進人口"), XIEJI.at(10, "75a")),
    Link(doing("嫁娶"), doing("冠帶 結婚姻 進人口 移徙 安牀"), XIEJI.at(10, "75a")),
    Link(doing("移徙 安牀"), doing("移徙 安牀"), XIEJI.at(10, "75b")),
    Link(doing("解除"), doing("剃頭"), XIEJI.at(10, "75b")),
    Link(BUILDING, doing("修置產室 開渠穿井 安碓磑 平治道塗 破屋壞垣"), XIEJI.at(10, "75b")),
    Link(TRADE, TRADE, XIEJI.at(10, "76a")),
    Link(doing("牧養 納畜"), doing("牧養 納畜"), XIEJI.at(10, "76a")),
    Link(doing("安葬 啟攢"), doing("安葬 啟攢"), XIEJI.at(10, "76b")),
)
# Not entered as forbidden on a cancelling day with a great spirit, or with one born of the month (74a).
SPARED = TRADE | doing("進人口 安牀 經絡")
# Their ban on a wedding is their own, and does not keep the wedding's followers forbidden (75a).
WEDDING_ONLY = ("亥日", "厭對", "八專", "四忌", "四窮")


class Ruling(NamedTuple):
    """A day's 宜 and 忌 by its spirits. `grade` is None if the day has no graded spirit."""

    grade: Grade | None
    verdict: Verdict
    good: frozenset[str]
    bad: frozenset[str]


def _named_by(table: Iterable[Favour | Taboo], present: frozenset[str]) -> frozenset[str]:
    return frozenset().union(*(rule.activities for rule in table if rule.holds(present)))


def _judge(month: int, present: frozenset[str]) -> tuple[Grade | None, Verdict, frozenset[str]]:
    """Return the day's grade, its verdict, and what stays forbidden if the verdict is a mild one."""
    graded = [
        (grade, grading.still_forbids)
        for grading in GRADINGS
        if grading.sign in present
        for grade, branches in grading.months.items()
        if month_branch(month) in branches
    ]
    grade = max((grade for grade, _ in graded), key=GRADES.index, default=None)
    if not present.isdisjoint(HOPELESS) or present >= {"四廢", "月破"}:
        verdict = Verdict.NOTHING_FIT
    elif grade is None:
        verdict = Verdict.FORBID
    else:
        verdict = grade.without if present.isdisjoint(GREAT_SPIRITS) else grade.with_virtue
    if not present.isdisjoint(DEFEAT_STANDS) and not present.isdisjoint(("大時", "天吏")):
        verdict = max(verdict, Verdict.FORBID)
    return grade, verdict, frozenset().union(*(kept for _, kept in graded))


def _released(present: frozenset[str], cancelled: frozenset[str], firm: frozenset[str]) -> frozenset[str]:
    """Return the cancelled activities, with those that 鋪註條例 frees along with them."""
    leading = cancelled - firm
    if not present.isdisjoint(WEDDING_ONLY):
        leading |= cancelled & MARRIAGE - _named_by(rules.FIRM_TABOOS, present.difference(WEDDING_ONLY))
    if "嫁娶" not in _named_by(rules.FAVOURS, present - {"不將"}):
        leading -= {"嫁娶"}
    released = cancelled.union(*(link.followers for link in LINKS if link.leaders & leading))
    return released if present.isdisjoint(GREAT_SPIRITS + BORN_OF_THE_MONTH) else released | SPARED


def weigh(month: int, ganzhi: str, present: frozenset[str]) -> Ruling:
    """Rule on a day of a 節 month that has these spirits, as the month tables do."""
    if not present.isdisjoint(VIRTUE_VOID):
        present = present.difference(GREAT_SPIRITS)
    favoured = _named_by(rules.FAVOURS, present)
    weighed, firm = _named_by(rules.WEIGHED_TABOOS, present), _named_by(rules.FIRM_TABOOS, present)
    grade, verdict, kept = _judge(month, present)
    firm |= weighed & kept

    good = favoured
    if UNHINDERED.get(month) == ganzhi:
        verdict, bad = Verdict.FAVOUR, frozenset[str]()
    elif verdict is Verdict.FAVOUR:
        bad = firm
    elif verdict is Verdict.CANCEL:
        good = favoured - weighed
        bad = firm | (weighed - _released(present, favoured & weighed, firm))
    elif verdict is Verdict.FORBID:
        bad = firm | weighed
    else:
        bad = EVERYTHING
    return Ruling(grade, verdict, good - bad, bad)


# All the signs that a silence asks about. A day's others make no difference to it.
_SILENCING = frozenset(
    sign for rule in rules.SILENCES for sign in (*rule.signs, *rule.lifted_by, *rule.unless)
)
_DATED = frozenset(
    sign for rule in rules.DATED_TABOOS for sign in (*rule.signs, *rule.lifted_by, *rule.unless)
)


@cache
def _dated_taboos(present: frozenset[str]) -> frozenset[str]:
    return _named_by(rules.DATED_TABOOS, present)


@cache
def _silenced(present: frozenset[str]) -> frozenset[str]:
    return _named_by(rules.SILENCES, present)


def enter(ruling: Ruling, present: frozenset[str]) -> tuple[frozenset[str], frozenset[str]]:
    """Return the 宜 and 忌 that stand once the date's taboos and the silences are applied."""
    bad = ruling.bad | _dated_taboos(present & _DATED)
    return ruling.good - bad - _silenced(present & _SILENCING), bad
