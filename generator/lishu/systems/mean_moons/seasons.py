"""五行, 卦 and 候: what takes charge of each stretch of the year. Terms are numbered from the epoch."""

from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY
from lishu.systems.common import seasons as common
from lishu.systems.common.seasons import Turn
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.measures import RECKONING, Reckoning
from lishu.systems.mean_moons.tables import term_rows
from lishu.systems.mean_moons.terms import after_opening
from lishu.systems.mean_moons.treatise import Treatise
from lishu.systems.mean_moons.variants import Hexagrams, Reigns

# 四正卦, by the places of 冬至, 春分, 夏至 and 秋分.
CARDINALS = {0: "坎", 6: "震", 12: "離", 18: "兌"}


class Charge(Result, step=steps.REIGNS):
    """An element's, a hexagram's or a pentad's. The working cites the step of each."""

    date: Reckoning = quantity("用事大小餘", RECKONING, "when it takes charge")
    jdn: int = quantity("用事日", DAY, "the day")


def charge(treatise: Treatise, turn: Turn, step: Step) -> Charge:
    """Date a turn as the treatise does, from the opening term of the year in whose count it falls."""
    years, parts = divmod(turn.time, treatise.year)
    date = after_opening(treatise, years - treatise.count.years_elapsed(0), parts, step)
    return Charge(date, date.jdn)


@works(steps.REIGNS)
def reigns(treatise: Treatise, term: int) -> list[Turn]:
    """推五行用事: the element, if any, that takes charge during a term."""
    turns = common.reigns(treatise.count, term) if treatise.reigns else []
    return [turn for turn in turns if turn.name == common.EARTH or treatise.reigns is Reigns.FIVE_ELEMENTS]


@works(steps.HEXAGRAMS)
def hexagrams(treatise: Treatise, term: int) -> list[Turn]:
    """推卦用事日: the hexagrams from a 中氣 to the next, a sixtieth of the year apart. A 節 has none.

    One that waits for 坎, 震, 離 or 兌 does so for seven days less a sixtieth of the year.
    """
    rule, count = treatise.hexagrams, treatise.count
    if rule is None or term % 2:
        return []
    start, sixtieth, cardinal = count.term_time(term), Fraction(count.year, 60), CARDINALS.get(term % 24)
    turns = [Turn(cardinal, start)] if cardinal and rule is not Hexagrams.SIXTY_ALONE else []
    for at, name in enumerate(common.HEXAGRAM_NAMES[term // 2 % 12]):
        waits = rule is Hexagrams.ALL_WAIT or (rule is Hexagrams.NEXT_WAITS and cardinal and not at)
        turns.append(Turn(name, start + at * sixtieth + (7 * count.day - sixtieth if waits else 0)))
    return turns


@works(steps.PENTADS)
def pentads(treatise: Treatise, term: int) -> list[Turn]:
    """推七十二候: a term's three, by the treatise's own list."""
    if treatise.pentads is None:
        return []
    names = [(row["first"], row["second"], row["third"]) for row in term_rows(treatise.pentads.file)]
    return common.pentads(treatise.count, term, names)
