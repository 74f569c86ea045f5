"""授時曆, the Yuan system."""

from lishu.core.system import ALL_PARTS, System
from lishu.systems.datong.constants import MONTH, YEAR
from lishu.systems.datong.doors import ENGINE, open_door
from lishu.systems.datong.rules import Rulebook, Wording
from lishu.systems.datong.variants import SHOUSHI, SHOUSHI_REVISED

# No source dates the revision of three 應. The months of the standard tables follow it from this year.
REVISION_YEAR = 1284


def _wording() -> Wording:
    # It names the steps of every chapter, which converting a date should not wait for.
    from lishu.systems.datong.yuanshi import WORDING

    return WORDING


RULES = Rulebook(SHOUSHI, {REVISION_YEAR: SHOUSHI_REVISED}, _wording)

SYSTEM: System = System(
    id="shoushi",
    name="授時曆",
    pinyin="Shoushi",
    summary="The system of 王恂 and 郭守敬: decimal figures, a recent epoch, and cubic inequalities.",
    survival="whole",
    package=ENGINE,
    methods="datong",
    open_door=lambda door: open_door(door, SYSTEM, RULES),
    worked=ALL_PARTS,
    mean_year=YEAR,
    mean_month=MONTH,
    caveat=f"Three starting values were soon revised; we change them in {REVISION_YEAR}, a year we infer.",
)
