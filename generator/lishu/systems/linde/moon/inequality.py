"""曆變: the moon's uneven pace, and its correction to a phase. 速 is positive here, and 遲 negative."""

from bisect import bisect_right
from functools import cache

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.linde.interpolation import Stretch, stretches
from lishu.systems.linde.units import DAY, FEN, FIGURE, SPAN, new, old, rounded, sided

CONSTANTS = Constants()
_PARTS = CONSTANTS.add("曆變周", 443077, FIGURE, "the anomalistic month, in twelfths of a 分", old("12a"))
_TWELFTHS = CONSTANTS.add("變奇率", 12, FIGURE, "the 奇 in a 分", old("12a"))
ANOMALY = CONSTANTS.add(
    "曆變日", Fraction(_PARTS, _TWELFTHS), SPAN, "the anomalistic month, from perigee to perigee", old("12a")
)
MOON_DEGREE = CONSTANTS.add(
    "月程法", 67, FIGURE, "the parts of a degree in the moon's daily motion", new("4a")
)
TURN = CONSTANTS.add("十四日初數", 1042, FEN, "the part of the fourteenth day that is still 速", new("6a"))

# For each day from perigee: the moon's motion (離程), and its lead as the day opens (遲速積).
TABLE = (
    (985, 0), (974, 134), (962, 251), (948, 350), (933, 428), (918, 484), (902, 517),
    (886, 526), (870, 512), (854, 474), (839, 412), (826, 327), (815, 223), (808, 102),
    (810, -29), (819, -157), (832, -272), (846, -367), (861, -441), (877, -493), (893, -521),
    (909, -525), (925, -505), (941, -461), (955, -393), (968, -304), (979, -196), (985, -71),
)  # fmt: skip
SLOW_FROM = 13 * DAY + TURN

EMENDATIONS = (
    Emendation("月程法", "63, in 舊唐書", "67", "新唐書 has 67, which is 總法 over twenty.", old("12a")),
    Emendation(
        "The lunar table",
        "day 8 積 527; day 11 程 849 and 積 417; day 13 率 127; day 22 增; day 23 積 520; day 28 積 77",
        "526; 839 and 412; 121; 減; 505; 71",
        "Each column must be the running sum of its differences.",
        old("13b"),
    ),
    Emendation(
        "增 and 減 in the lunar table",
        "the same two words in both halves",
        "增 enlarges a lag (遲) just as it does a lead (速), and 減 lessens either",
        "Only so do the rates add up to the next row.",
        old("14a"),
    ),
    Emendation(
        "十四日初數", "1412, in 舊唐書", "1042", "With its 末數 of 298 it must make a day.", old("15b")
    ),
    Emendation(
        "通率 on a day of 減",
        "the mean of the day's rate and the next, as on a day of 增",
        "that mean less 率差, which is the rate as the day opens",
        "As printed, a day of 減 would overshoot the next row by a whole 率差. "
        "The rule for a day with no like successor does start from the opening rate.",
        old("15a"),
        reconstructed=True,
    ),
    Emendation(
        "The four divided days",
        "each is to be split into two days, with no rates given for the 末 of days 7 and 21",
        "days 14 and 28 are split; on days 7 and 21 one curve runs through the day",
        "That curve turns within half an hour of the printed 初數, and gives the loss that the "
        "text calls hidden.",
        old("15b"),
        reconstructed=True,
    ),
)

FIND_ANOMALY = Step("推曆變", "The moon's place in its cycle of speed", old("12a"), "moon#anomaly")
FIND_PHASE_ANOMALY = Step(
    "求朔弦望經辰所入", "Time since perigee at each mean phase", old("12b"), "moon#anomaly"
)
SHIFT_ANOMALY = Step("求朔望弦盈朒減辰所入", "Time since perigee, corrected", old("13a"), "moon#anomaly")
FIND_LEAD = Step("求朔弦望盈朒日辰入變遲速定數", "The moon's correction, in full", old("15a"), "moon#full")
FIND_QUICK_LEAD = Step("遲速速要", "The moon's correction, the quick way", old("15b"), "moon#quick", "速要")

LEAD = sided("速", "遲")
GAIN = sided("增", "減")


class QuickLead(Result, step=FIND_QUICK_LEAD):
    total: Exact = quantity("遲速積", LEAD, "the moon's lead or lag as the table's day opens")
    rate: Exact = quantity("增減率", GAIN, "the change of 遲速積 in a day")
    lead: int = quantity("遲速定數", LEAD, "the moon's correction: 速 is taken away, 遲 added")


class FullLead(Result, step=FIND_LEAD):
    total: Exact = quantity("遲速積", LEAD, "the moon's lead or lag as the table's day opens")
    least_rate: Exact = quantity("通率", FEN, "the rate at the day's slower end")
    difference: Exact = quantity("率差", FEN, "the change of rate in a day")
    change: Exact = quantity("經辰變率", FEN, "the change since the day opened")
    moved_to: Exact = quantity("轉餘", FEN, "the time of day, moved by half of 經辰變率")
    settled: Exact = quantity("定率", FEN, "經辰變率, corrected by the rate at 轉餘")
    lead: int = quantity("遲速定數", LEAD, "the moon's correction: 速 is taken away, 遲 added")


@works(FIND_ANOMALY, FIND_PHASE_ANOMALY, SHIFT_ANOMALY)
def anomaly(time: Exact) -> Fraction:
    """推曆變: cast whole cycles out of a time. The moon was at its fastest at the epoch."""
    return time % ANOMALY


@cache
def table_stretches() -> tuple[Stretch, ...]:
    """Return the table's days, with the fourteenth divided where 速 gives way to 遲."""
    rows = [(day * DAY, abs(lead)) for day, (_, lead) in enumerate(TABLE)]
    return stretches(sorted([*rows, (SLOW_FROM, 0)]), ANOMALY)


def _locate(entry: Exact) -> tuple[Stretch, Exact, int]:
    """Return the stretch that holds an entry, the time since it opened, and 1 for 速 or −1 for 遲."""
    table = table_stretches()
    stretch = table[bisect_right(table, entry, key=lambda each: each.start) - 1]
    return stretch, entry - stretch.start, 1 if entry < SLOW_FROM else -1


def excess_speed(entry: Exact) -> Exact:
    """Return the table's 增減率 with the sign of the moon's speed: positive when it outruns its mean."""
    stretch, _, side = _locate(entry)
    return side * stretch.rate if stretch.growing else -side * stretch.rate


@works(FIND_QUICK_LEAD)
def quick_lead(entry: Exact) -> QuickLead:
    """速要: take the day's rate in simple proportion."""
    stretch, elapsed, side = _locate(entry)
    lead = stretch.moved(Fraction(elapsed * stretch.rate, DAY))
    rate = stretch.rate if stretch.growing else -stretch.rate
    return QuickLead(side * stretch.total, rate, side * rounded(lead))


@works(FIND_LEAD)
def full_lead(entry: Exact) -> FullLead:
    """求遲速定數: second differences, and then a correction for the moon's motion during the correction."""
    stretch, elapsed, side = _locate(entry)
    change = Fraction(elapsed * stretch.mean_rate(elapsed), DAY)
    moved_to = elapsed - side * change / 2
    settled = change - side * change * stretch.rate_at(moved_to) / DAY
    lead = side * rounded(stretch.moved(settled))
    return FullLead(
        side * stretch.total, stretch.least_rate, stretch.difference, change, moved_to, settled, lead
    )
