"""推沒滅: the days by which the year outruns 360. A 沒 that leaves no remainder is a 滅."""

from lishu.core.errors import LishuError
from lishu.core.procedure import Result, quantity, works
from lishu.core.units import DAY
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.cycles import enter_cycle
from lishu.systems.mean_moons.measures import RECKONING, Reckoning
from lishu.systems.mean_moons.terms import opening_term
from lishu.systems.mean_moons.treatise import Treatise
from lishu.systems.mean_moons.variants import FirstMo


class MoDay(Result, step=steps.MO):
    name: str
    date: Reckoning = quantity("沒大小餘", RECKONING, "its days, and its parts of 沒法")
    jdn: int = quantity("沒日", DAY, "the day")


def mo_interval(treatise: Treatise) -> tuple[int, int]:
    """沒分 and 沒法: from one 沒 to the next, in parts, and the parts to a day. It is the year over 餘數."""
    parts = treatise.numbers.mo_parts.value if treatise.numbers.mo_parts else treatise.year_surplus
    span, left = divmod(treatise.year * parts, treatise.year_surplus)
    if left:
        raise LishuError("the year, its 餘數 and the 沒法 give no whole 沒分: check each against the text")
    return span, parts


def _first(treatise: Treatise, year: int) -> Reckoning:
    span, parts = mo_interval(treatise)
    if treatise.first_mo is FirstMo.FROM_REMAINDER:
        term = opening_term(treatise, year).date
        midnight = Reckoning(term.days, 0, parts, term.jdn)
        return midnight.plus(span - 360 * span // treatise.year * term.parts)
    entry = enter_cycle(treatise, year)
    gone_by, rest = divmod(entry.years * treatise.year_surplus, treatise.year_parts)
    if rest and treatise.first_mo is FirstMo.AFTER:
        gone_by += 1
    return Reckoning(0, 0, parts, entry.head_jdn).plus(gone_by * span)


@works(steps.MO)
def mo_days(treatise: Treatise, year: int) -> list[MoDay]:
    """推沒滅: the five or six that a year's count yields, up to the first of the next year's."""
    if treatise.first_mo is None:
        return []
    found, date, next_first = [], _first(treatise, year), _first(treatise, year + 1)
    while date.jdn < next_first.jdn:
        found.append(MoDay("沒" if date.parts else "滅", date, date.jdn))
        date = date.plus(mo_interval(treatise)[0])
    return found
