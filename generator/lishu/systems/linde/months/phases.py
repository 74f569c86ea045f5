"""定朔弦望: the true phases, the quick way, and again in full where the treatise demands it."""

from functools import lru_cache

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, TEXT
from lishu.systems.linde.months.hours import HOUR, NAME_HOUR
from lishu.systems.linde.months.mean import FIND_PHASE, LONGEST_MONTH, SHORTEST_MONTH, mean_phase
from lishu.systems.linde.moon import inequality as lunar
from lishu.systems.linde.moon.nodes import NodeDistance, node_distance
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.units import DAY, FEN, IN_CYCLE, SIGNED_FEN, SPAN, moment_of, old

CONSTANTS = Constants()
JUST_AFTER = CONSTANTS.add("覆算下限", 24, FEN, "a 定小餘 up to this is worked again in full", old("16b"))
JUST_BEFORE = CONSTANTS.add(
    "覆算上限", 1316, FEN, "a 定小餘 from this on is worked again in full", old("16b")
)

EMENDATIONS = (
    Emendation(
        "損不侵朒，益不過盈",
        "the time from one true new moon to the next is held within its bounds, without saying which yields",
        "the later new moon yields",
        "The months are worked in order, and the earlier one is already settled.",
        old("16b"),
        reconstructed=True,
    ),
)

FIND_TRUE_PHASE = Step("求朔弦望盈朒所入日名及小餘", "The true phases", old("16b"), "months#true-phases")
REWORK = Step("覆依本術推算", "When the quick way will not do", old("16b"), "months#rework")
COMPARE = Step("迭相推校", "Checking each new moon against the next", old("16b"), "months#check")


class Reckoning(Result, step=FIND_TRUE_PHASE):
    """One way of correcting a mean phase."""

    mean: Exact = quantity("恆大小餘", IN_CYCLE, "the mean phase", FIND_PHASE)
    sun: solar.QuickShift | solar.FullShift
    mean_entry: Exact = quantity("經辰所入", SPAN, "time since perigee", lunar.FIND_PHASE_ANOMALY)
    entry: Exact = quantity(
        "盈朒經辰所入", SPAN, "time since perigee, with the sun's correction", lunar.SHIFT_ANOMALY
    )
    moon: lunar.QuickLead | lunar.FullLead
    time: Exact = quantity("定大小餘", IN_CYCLE, "the phase, with both corrections")

    def from_node(self) -> NodeDistance:
        return node_distance(self.mean, self.sun.shift, self.moon.lead)


class Syzygy(Result, step=FIND_TRUE_PHASE):
    quick: Reckoning
    reworked: str | None = quantity("覆算", TEXT, "why it is worked again in full, if it is", REWORK)
    checked: Exact | None = quantity(
        "推校損益", SIGNED_FEN, "what keeps a new moon within bounds of the last", COMPARE
    )
    time: Exact
    moment: Fraction = quantity("定朔弦望", MOMENT, "the true phase")
    hour: Exact = quantity("加時", HOUR, "its time of day", NAME_HOUR)


class Interval(Result, step=COMPARE):
    length: Exact = quantity("定朔實", FEN, "from this new moon to the next, as the corrections leave them")
    excess: Exact = quantity("過限", SIGNED_FEN, "by how much that passes 盈朔實, or falls short of 朒朔實")


@works(FIND_TRUE_PHASE)
def reckon(quarter: int, *, in_full: bool) -> Reckoning:
    """Correct a mean phase for the sun (盈加朒減), and then for the moon (速減遲加)."""
    mean = mean_phase(quarter)
    sun = solar.full_shift(mean) if in_full else solar.quick_shift(mean)
    entry = lunar.anomaly(mean + sun.shift)
    moon = lunar.full_lead(entry) if in_full else lunar.quick_lead(entry)
    return Reckoning(mean, sun, lunar.anomaly(mean), entry, moon, mean + sun.shift - moon.lead)


@works(REWORK)
def reason_to_rework(quarter: int, quick: Reckoning) -> str | None:
    """The quick way is not allowed close to midnight, nor at a new or full moon near a node (有交)."""
    if not JUST_AFTER < quick.time % DAY < JUST_BEFORE:
        return "near midnight"
    if quarter % 2 == 0 and quick.from_node().within:
        return "near a node"
    return None


@lru_cache(maxsize=512)
def _unchecked(quarter: int) -> tuple[Reckoning, str | None, Exact]:
    quick = reckon(quarter, in_full=False)
    reason = reason_to_rework(quarter, quick)
    return quick, reason, reckon(quarter, in_full=True).time if reason else quick.time


@works(COMPARE)
def interval(lunation: int) -> Interval:
    """損不侵朒，益不過盈: hold the time to the next new moon against its two bounds."""
    (*_, this), (*_, following) = _unchecked(4 * lunation), _unchecked(4 * lunation + 4)
    length = following - this
    return Interval(length, length - min(max(length, SHORTEST_MONTH), LONGEST_MONTH))


@lru_cache(maxsize=512)
def true_phase(quarter: int) -> Syzygy:
    """Return a true phase as the treatise would have it. New moon is quarter 4 × lunation."""
    quick, reason, time = _unchecked(quarter)
    excess = 0 if quarter % 4 else interval(quarter // 4 - 1).excess
    time -= excess
    return Syzygy(quick, reason, -excess or None, time, moment_of(time), time)
