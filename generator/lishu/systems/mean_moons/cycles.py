"""推入紀: the year's place in the 元, 紀, 統 or 蔀, which keep the numbers small."""

from functools import lru_cache
from itertools import pairwise

from lishu.core.ganzhi import day_ganzhi
from lishu.core.procedure import Result, quantity, works
from lishu.core.units import NUMBER, TEXT
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.treatise import Treatise


class Entry(Result, step=steps.CYCLE):
    since_epoch: int = quantity("積年", NUMBER, "years from the epoch, without this one")
    cycle: str | None = quantity("所入紀", TEXT, "the cycle that the year is in")
    in_cycle: int | None = quantity("入紀年", NUMBER, "years gone by in that cycle")
    head_name: str = quantity("命日", TEXT, "the day from which a 大餘 is counted")
    years: int
    head_jdn: int
    head_lunation: int


@works(steps.CYCLE)
@lru_cache(maxsize=256)
def enter_cycle(treatise: Treatise, year: int) -> Entry:
    """推入紀: cast out each cycle in turn. The last begins at a midnight, with new moon and term together.

    `years` are those gone by since that midnight: since the epoch, if the treatise has no cycles.
    """
    since_epoch = treatise.count.years_elapsed(year)
    years = since_epoch % treatise.cycles[-1].years.value if treatise.cycles else since_epoch
    cast_out = since_epoch - years
    head_jdn = treatise.count.epoch_jdn + cast_out * treatise.year // treatise.year_parts
    names = [
        cycle.names[since_epoch % greater.years.value // cycle.years.value]
        if cycle.names
        else day_ganzhi(head_jdn) + cycle.word
        for greater, cycle in pairwise(treatise.cycles)
    ]
    return Entry(
        since_epoch=since_epoch,
        cycle=" ".join(names) or None,
        in_cycle=years if treatise.cycles else None,
        head_name=day_ganzhi(head_jdn),
        years=years,
        head_jdn=head_jdn,
        head_lunation=cast_out * treatise.zhang_months // treatise.zhang_years,
    )
