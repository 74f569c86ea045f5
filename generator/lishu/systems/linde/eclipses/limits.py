"""The exceptions to the rule that the sun is eclipsed only when the moon is inside the ecliptic.

They stand in for parallax, which lowers the moon least around noon in summer.
"""

from typing import Literal, TypeAlias

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.linde.eclipses.bearings import sector
from lishu.systems.linde.eclipses.course import KE
from lishu.systems.linde.interpolation import size
from lishu.systems.linde.moon.nodes import FIND_TRUE_ENTRY, NODAL_MONTH, NODE_TO_NODE, NodeDistance
from lishu.systems.linde.sun.inequality import true_term_at
from lishu.systems.linde.units import DAY, FEN, FIGURE, HALF_DAY, YEAR, new, old

CONSTANTS = Constants()
SUMMER_DAYS = CONSTANTS.add(
    "夏至前後", 94, FIGURE, "the days on each side of 夏至 in which the rules hold", old("30a")
)
OUTER_LIMIT = CONSTANTS.add(
    "外道初準", 248, FEN, "how near the node a moon outside must be, at 夏至", old("30a")
)
OUTER_LOSS = CONSTANTS.add("外道日損", 2, FEN, "what 外道初準 loses each day from 夏至", old("30a"))
OUTER_LEAST = CONSTANTS.add("末準", 60, FEN, "the narrowest limit for a moon outside", old("30a"))
OUTER_NOON = CONSTANTS.add(
    "外道午正前後", 7, KE, "the time from noon within which the limit holds whole", old("30a")
)
OUTER_PER_MARK = CONSTANTS.add("外道刻準法", 18, FEN, "what the limit loses in each further 刻", old("30a"))
INNER_LIMIT = CONSTANTS.add(
    "內道初準", 1373, FEN, "from how far a moon inside may miss the sun, at 夏至", old("30b")
)
INNER_GAIN = CONSTANTS.add(
    "內道日益", Fraction(3, 2), FEN, "what 內道初準 gains each day from 夏至", old("30b")
)
INNER_NOON = CONSTANTS.add(
    "內道午正前後", 18, KE, "the time from noon within which the moon may miss, at 夏至", old("30b")
)
INNER_PER_MARK = CONSTANTS.add(
    "內道刻準法", 10, FEN, "the gain in distance that costs a 刻 of time", old("30b")
)

EMENDATIONS = (
    Emendation(
        "差準",
        "18 is added to 末準 for each 刻, and the witnesses differ on which 刻",
        "for each 刻 by which the eclipse falls inside 時準",
        "The limit then runs evenly from 末準 at 時準 to 變準 at seven 刻 from noon, joining the "
        "two rules before it.",
        new("11b"),
        reconstructed=True,
    ),
    Emendation(
        "時準, inside the ecliptic",
        "divided by ten once more, in 舊唐書",
        "not divided",
        "新唐書 has no second division, and the limit must be 18 刻 at 夏至.",
        old("31a"),
    ),
    Emendation(
        "變交分",
        "a second distance, after which the computer is to use his judgement",
        "where it puts the moon outside, the eclipse is kept and called doubtful (或不蝕)",
        "The text gives no outcome, whether within its three and a half 辰 or beyond them.",
        old("28a"),
        reconstructed=True,
    ),
)

TEST_OUTSIDE = Step(
    "求月在日道表朔不應蝕準", "Eclipses that should not happen, and do", old("30a"), "eclipses#exceptions"
)
TEST_INSIDE = Step(
    "求月在日道裏朔應蝕而不蝕準",
    "Eclipses that should, and may not",
    old("30b"),
    "eclipses#exceptions",
    "道裏朔應蝕而不蝕準",
)

Verdict: TypeAlias = Literal["蝕", "或不蝕", "不蝕"]


class OutsideTest(Result, step=TEST_OUTSIDE):
    days: int = quantity("去夏至日", FIGURE, "days before or after 夏至")
    from_noon: Exact = quantity("去午正", KE, "time before or after noon")
    limit: Exact | None = quantity("變準", FEN, "the day's limit of distance, near noon")
    time_limit: Exact | None = quantity("時準", KE, "the day's limit of time")
    limit_now: Exact | None = quantity("差準", FEN, "the limit of distance at this time of day")
    verdict: Verdict = quantity("蝕不", TEXT, "蝕 if there is an eclipse after all")


class InsideTest(Result, step=TEST_INSIDE):
    days: int = quantity("去夏至日", FIGURE, "days before or after 夏至")
    from_noon: Exact = quantity("去午正", KE, "time before or after noon")
    limit: Exact | None = quantity("變準", FEN, "the distance from which the eclipse may fail")
    time_limit: Exact | None = quantity("時準", KE, "the time from noon within which the eclipse may fail")
    changed: Exact | None = quantity(
        "變交分", FEN, "how far outside the moon's whole correction would put it", FIND_TRUE_ENTRY
    )
    verdict: Verdict = quantity("蝕不", TEXT, "或不蝕 if the eclipse may fail")


def marks_from_noon(time: Exact) -> Fraction:
    return Fraction(size(time % DAY - HALF_DAY) * 100, DAY)


def _days_from_midsummer(time: Exact) -> int:
    return abs(time // DAY - (time // YEAR * YEAR + YEAR // 2) // DAY)


@works(TEST_OUTSIDE)
def outside_test(time: Exact, node: NodeDistance) -> OutsideTest:
    """朔不應蝕準: a moon outside the ecliptic eclipses the sun only very near a node, and near noon."""
    days, from_noon = _days_from_midsummer(time), marks_from_noon(time)
    limit = time_limit = limit_now = None
    if days <= SUMMER_DAYS:
        limit = OUTER_LIMIT - OUTER_LOSS * days
        time_limit = OUTER_NOON + Fraction(limit - OUTER_LEAST, OUTER_PER_MARK)
        if from_noon <= time_limit:
            limit_now = min(Fraction(limit), OUTER_LEAST + OUTER_PER_MARK * (time_limit - from_noon))
    if not 6 <= true_term_at(time) % 24 < 18 and sector(time) == "南方":
        limit_now = limit_now or Fraction(OUTER_LEAST)
    eclipsed = limit_now is not None and node.distance <= limit_now
    return OutsideTest(days, from_noon, limit, time_limit, limit_now, "蝕" if eclipsed else "不蝕")


@works(TEST_INSIDE)
def inside_test(time: Exact, node: NodeDistance, lunar_lead: int) -> InsideTest:
    """朔應蝕而不蝕準: a moon inside may miss the sun if it is far from the node, near noon in summer."""
    days, from_noon = _days_from_midsummer(time), marks_from_noon(time)
    limit = time_limit = None
    doubtful = False
    if days <= SUMMER_DAYS:
        limit = INNER_LIMIT + INNER_GAIN * days
        time_limit = INNER_NOON - (limit - INNER_LIMIT) / INNER_PER_MARK
        doubtful = node.distance >= limit and from_noon <= time_limit
    entry = (node.true - (lunar_lead - node.part)) % NODAL_MONTH
    changed = min(entry, NODE_TO_NODE - entry) if entry < NODE_TO_NODE else None
    verdict: Verdict = "或不蝕" if doubtful or changed is not None else "蝕"
    return InsideTest(days, from_noon, limit, time_limit, changed, verdict)
