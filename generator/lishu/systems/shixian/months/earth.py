"""土王用事: earth takes the last days of each season."""

from lishu.core.books import XIEJI
from lishu.core.constants import Constants, Emendation
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, DAYS, TEXT
from lishu.systems.shixian.months.terms import term
from lishu.systems.shixian.rules import Rules

CONSTANTS = Constants()
EARTH_DAYS = CONSTANTS.add("土旺日", 18, DAYS, "how long earth reigns before each season", XIEJI.at(1, "31b"))

EMENDATIONS = (
    Emendation(
        "土王用事",
        printed="Earth reigns for eighteen days before each 立; the treatises have no step for it",
        adopted="The day of the 立, less eighteen days",
        why="The Korean handbook of these rules, 推步捷例 (1861), counts so; we know it at second hand. We "
        "have seen no Qing almanac. If the Bureau counted from the term's moment, or by the sun's degree, "
        "some days would differ by one.",
        citation=XIEJI.at(1, "31b"),
        reconstructed=True,
    ),
)

FIND_EARTH = Step("土王用事", "The reign of earth", XIEJI.at(1, "31b"), "terms#earth", printed="土於四立之前")

# 立春, 立夏, 立秋 and 立冬, counted from the solstice.
_SEASONS_OPEN = (3, 9, 15, 21)


class EarthReign(Result, step=FIND_EARTH):
    term: str = quantity("四立", TEXT, "the term that opens the next season")
    term_jdn: int = quantity("本日", DAY, "its day")
    jdn: int = quantity("土王用事", DAY, "the first day of earth's reign")


@works(FIND_EARTH)
def earth_reigns(rules: Rules, year: int) -> list[EarthReign]:
    """Count back from each 立 that follows the year's opening solstice."""
    openers = (term(rules, year, place) for place in _SEASONS_OPEN)
    return [EarthReign(each.name, each.jdn, each.jdn - EARTH_DAYS) for each in openers]
