"""大統曆, the Ming system."""

from lishu.core.system import ALL_PARTS, System
from lishu.systems.datong.constants import MONTH, YEAR
from lishu.systems.datong.doors import ENGINE, open_door
from lishu.systems.datong.rules import Rulebook
from lishu.systems.datong.variants import DATONG, DATONG_AT_BEIJING

# The almanac of 1449 alone had the hours of the northern capital (明史 卷31, 4b; 卷33, 34b).
RULES = Rulebook(DATONG, {1449: DATONG_AT_BEIJING, 1450: DATONG})

SYSTEM: System = System(
    id="datong",
    name="大統曆",
    pinyin="Datong",
    summary="郭守敬's 授時 system, as the Ming kept it for the whole dynasty.",
    survival="whole",
    package=ENGINE,
    methods="datong",
    open_door=lambda door: open_door(door, SYSTEM, RULES),
    worked=ALL_PARTS,
    mean_year=YEAR,
    mean_month=MONTH,
)
