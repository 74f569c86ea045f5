"""步發斂, with 沒 and 滅: what each mean term and month brings with it."""

from lishu.core.procedure import works
from lishu.systems.common import seasons, vanishing
from lishu.systems.common.seasons import Turn
from lishu.systems.common.vanishing import Vanishing
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.treatise import Treatise


@works(steps.PENTADS)
def pentads(treatise: Treatise, term: int) -> list[Turn]:
    return seasons.pentads(treatise.count_of_term(term), term) if treatise.notes.divisions else []


@works(steps.HEXAGRAMS)
def hexagrams(treatise: Treatise, term: int) -> list[Turn]:
    return seasons.hexagrams(treatise.count_of_term(term), term) if treatise.notes.divisions else []


@works(steps.ELEMENTS)
def reigns(treatise: Treatise, term: int) -> list[Turn]:
    turns = seasons.reigns(treatise.count_of_term(term), term)
    return [each for each in turns if treatise.notes.divisions or each.name == seasons.EARTH]


@works(steps.MO)
def mo_day(treatise: Treatise, term: int) -> Vanishing | None:
    return treatise.notes.find_mo(treatise.count_of_term(term), term)


def is_old_mie(treatise: Treatise, mo: Vanishing) -> bool:
    """餘分盡為滅: say whether a 沒 day is called a 滅, as it is before 大衍曆 when nothing remains."""
    return not treatise.notes.monthly_mie and mo.remainder == 0


@works(steps.MIE)
def mie_day(treatise: Treatise, lunation: int) -> Vanishing | None:
    return (
        vanishing.mie_day(treatise.count_of_month(lunation), lunation) if treatise.notes.monthly_mie else None
    )
