"""步發斂: the pentads, hexagrams and elements that divide the year, and their distance from the new moon."""

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, TEXT, YES_NO
from lishu.systems.common import seasons
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.mean import COUNT
from lishu.systems.mingtian.units import DATE, SPAN

CONSTANTS = Constants()
CONSTANTS.add("候策", mean.TERM / 3, SPAN, "a seventy-second of the year", SONGSHI.at(74, "21b"))
HEXAGRAM = CONSTANTS.add(
    "卦策", Fraction(mean.YEAR, 60), SPAN, "a sixtieth of the year", SONGSHI.at(74, "21b")
)
CONSTANTS.add("土王策", HEXAGRAM / 2, SPAN, "half of 卦策", SONGSHI.at(74, "21b"))

EMENDATIONS = (
    Emendation(
        "The names of the 候 and 卦",
        printed="no table in our witnesses",
        adopted="the 周書 pentads and the five ranks of hexagrams, as 星曆考原 lists them",
        why="The 義略 says that it follows 一行 in both, and the 周書 for the pentads. A few names may have "
        "been worded otherwise in the Song. 星曆考原 has 此 for 比 and 鶚鳥 for 鶡鳥.",
        citation=SONGSHI.at(74, "13b"),
        reconstructed=True,
    ),
)

FIND_PENTADS = Step("求七十二候", "The seventy-two pentads", SONGSHI.at(74, "22a"), "seasons#pentads")
FIND_HEXAGRAMS = Step("求六十四卦", "The hexagrams", SONGSHI.at(74, "22a"), "seasons#hexagrams")
FIND_ELEMENTS = Step(
    "求五行用事日", "The reigns of the five elements", SONGSHI.at(74, "22a"), "seasons#elements"
)
FIND_EXCESS = Step("求發斂去經朔", "From new moon to 中氣", SONGSHI.at(74, "22b"), "seasons#excess")
FIND_DISTANCES = Step(
    "求卦候去經朔", "From new moon to each pentad and hexagram", SONGSHI.at(74, "22b"), "seasons#distances"
)


class Pentad(Result, step=FIND_PENTADS):
    name: str = quantity("候", TEXT, "what nature does")
    moment: Fraction = quantity("候日", DATE, "when the pentad begins")


class Hexagram(Result, step=FIND_HEXAGRAMS):
    name: str = quantity("卦", TEXT, "its rank and name")
    moment: Fraction = quantity("用事日", DATE, "when it takes charge")


class Reign(Result, step=FIND_ELEMENTS):
    element: str = quantity("五行", TEXT, "the element")
    moment: Fraction = quantity("用事", DATE, "when it takes charge")
    jdn: int = quantity("用事日", DAY, "the day")


class Excess(Result, step=FIND_EXCESS):
    parts: Exact = quantity("中氣去經朔", SPAN, "from the mean new moon to the month's 中氣")
    leap_follows: bool = quantity("滿閏限", YES_NO, "by mean motions, the next month has no 中氣")


class Distance(Result, step=FIND_DISTANCES):
    parts: Exact = quantity("去經朔", SPAN, "from the mean new moon before the 中氣")


@works(FIND_PENTADS)
def pentads(term: mean.MeanTerm) -> list[Pentad]:
    """求七十二候: the three pentads of a term."""
    return [Pentad(name, COUNT.moment_of(time)) for name, time in seasons.pentads(COUNT, term.number)]


@works(FIND_HEXAGRAMS)
def hexagrams(term: mean.MeanTerm) -> list[Hexagram]:
    """求六十四卦: the three turns of a term. The marquis's outer trigram opens the 節."""
    return [Hexagram(name, COUNT.moment_of(time)) for name, time in seasons.hexagrams(COUNT, term.number)]


@works(FIND_ELEMENTS)
def reigns(year: int) -> list[Reign]:
    """求五行用事日: each season's element from its first term, and earth at the end of the one before."""
    turns = (turn for term in COUNT.terms_of(year) for turn in seasons.reigns(COUNT, term))
    return [Reign(element, COUNT.moment_of(time), COUNT.day_of(time)) for element, time in turns]


@works(FIND_EXCESS)
def excess(year: int, months: int) -> Excess:
    """求發斂去經朔: the 閏餘 of the 中氣 so many months after the solstice."""
    parts = (mean.opening_moon(year).excess + months * mean.MONTHLY_EXCESS) % mean.MONTH
    return Excess(parts, parts >= mean.LEAP_LIMIT)


@works(FIND_DISTANCES)
def distances(year: int, months: int) -> dict[str, Distance]:
    """求卦候去經朔: the pentads and hexagrams from the 節 before a 中氣 to the 節 after it, by name."""
    middle = excess(year, months).parts
    opening, term = (mean.mean_term(year, 2 * months - back) for back in (1, 0))
    marks: list[Pentad | Hexagram] = [
        *pentads(opening),
        *pentads(term),
        *hexagrams(opening),
        *hexagrams(term),
    ]
    origin = COUNT.time_of(term.moment) - middle
    return {mark.name: Distance(COUNT.time_of(mark.moment) - origin) for mark in marks}
