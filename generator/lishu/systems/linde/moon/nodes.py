"""遊交: how far a new or full moon stands from a node, and whether it is within the eclipse limits."""

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import YES_NO, Unit, decimal_unit
from lishu.systems.linde.moon.inequality import LEAD
from lishu.systems.linde.units import FEN, FIGURE, MONTH, SPAN, new, old

CONSTANTS = Constants()
_PARTS = CONSTANTS.add("終率", 10939313, FIGURE, "the nodal month, in 300ths of a 分", old("24b"))
_ODD = CONSTANTS.add("奇率", 300, FIGURE, "the 奇 in a 分", old("24b"))
NODAL_MONTH = CONSTANTS.add("約終", Fraction(_PARTS, _ODD), FEN, "the nodal month", old("24b"))
NODE_TO_NODE = CONSTANTS.add("交中", NODAL_MONTH / 2, FEN, "from one node to the other", old("24b"))
CONSTANTS.add("交終日", NODAL_MONTH, SPAN, "the nodal month, in days", new("9b"))
CONSTANTS.add("交中日", NODE_TO_NODE, SPAN, "half of it, in days", new("9b"))
MONTHLY_GAIN = CONSTANTS.add("虧朔", MONTH - NODAL_MONTH, FEN, "what a month gains on the node", old("24b"))
CONSTANTS.add("實望", Fraction(MONTH, 2), FEN, "from new moon to full", old("24b"))
AFTER_LIMIT = CONSTANTS.add("後準", MONTHLY_GAIN / 2, FEN, "the eclipse limit after a node", new("9b"))
BEFORE_LIMIT = CONSTANTS.add("前準", NODE_TO_NODE - AFTER_LIMIT, FEN, "the limit before the next", new("9b"))
NODE_RATIO = CONSTANTS.add(
    "限數率",
    Fraction(60, 777),
    Unit("", lambda ratio: f"{ratio * 777}/777"),
    "the sun's motion from the node, over the moon's",
    old("27b"),
)
NODE_HOUR = CONSTANTS.add("交時法", 112, FEN, "a double-hour, to the nearest 分", old("28a"))

EMENDATIONS = (
    Emendation(
        "後準",
        "152 奇 903½, in 舊唐書",
        "1553 奇 93½",
        "新唐書 has this, and it is half of 虧朔.",
        old("24b"),
    ),
)

ENTER_NODES = Step("推遊交", "The moon's place in its cycle of nodes", old("24b"), "latitude#entry", "交術")
FIND_MEAN_ENTRY = Step("求恆朔望汎交分", "From the node, at the mean phase", old("27a"), "eclipses#node")
FIND_USUAL_ENTRY = Step(
    "求朔望入常交分", "From the node, with the sun's correction", old("27b"), "eclipses#node"
)
FIND_TRUE_ENTRY = Step(
    "求朔望定交分", "The true distance from the node", old("27b"), "eclipses#node", "求朔望定分"
)
TEST_LIMIT = Step("求入蝕限", "The eclipse limits", old("28a"), "eclipses#limits")

SIDE = Unit("", lambda inside: "內道, north" if inside else "外道, south")


class NodeDistance(Result, step=TEST_LIMIT):
    mean: Exact = quantity(
        "汎交分", FEN, "time since the moon went south, at the mean phase", FIND_MEAN_ENTRY
    )
    usual: Exact = quantity("常交分", FEN, "汎交分, with the sun's correction", FIND_USUAL_ENTRY)
    part: Exact = quantity("限數", LEAD, "the share of the moon's correction that counts", FIND_TRUE_ENTRY)
    true: Exact = quantity("定交分", FEN, "常交分, with the moon's share", FIND_TRUE_ENTRY)
    inside: bool = quantity("表裏", SIDE, "the moon's side of the ecliptic")
    after: bool = quantity(
        "交前後", Unit("", lambda after: "交後" if after else "交前"), "after or before the node"
    )
    distance: Exact = quantity("去交分", FEN, "the moon's time from the nearer node")
    hours: Exact = quantity(
        "去交時",
        decimal_unit("辰", 2, part="twelfths of a day"),
        "the moon's time from the node, in double-hours",
    )
    within: bool = quantity("入蝕限", YES_NO, "whether that is within the limits")


@works(ENTER_NODES, FIND_MEAN_ENTRY)
def node_entry(time: Exact) -> Fraction:
    """推遊交: cast whole nodal months out of a time. At the epoch the moon was crossing to the south."""
    return time % NODAL_MONTH


@works(FIND_USUAL_ENTRY, FIND_TRUE_ENTRY, TEST_LIMIT)
def node_distance(mean_time: Exact, solar_shift: int, lunar_lead: int) -> NodeDistance:
    """求入蝕限: correct a mean phase's entry for the sun and the moon, and hold it against the limits."""
    mean = node_entry(mean_time)
    usual = (mean + solar_shift) % NODAL_MONTH
    part = lunar_lead * NODE_RATIO
    true = (usual - part) % NODAL_MONTH
    half, since = divmod(true, NODE_TO_NODE)
    after = 2 * since < NODE_TO_NODE
    distance = since if after else NODE_TO_NODE - since
    within = since <= AFTER_LIMIT or since >= BEFORE_LIMIT
    return NodeDistance(mean, usual, part, true, half == 1, after, distance, distance / NODE_HOUR, within)
