"""大統曆, the Ming system."""

from lishu.core.system import ALL_PARTS, System, modules_of
from lishu.systems.datong.constants import MONTH, YEAR

ENGINE = "lishu.systems.datong"

SYSTEM = System(
    id="datong",
    name="大統曆",
    pinyin="Datong",
    summary="郭守敬's 授時 system, as the Ming kept it for the whole dynasty.",
    survival="whole",
    package=ENGINE,
    methods="datong",
    open_door=modules_of(ENGINE),
    worked=ALL_PARTS,
    mean_year=YEAR,
    mean_month=MONTH,
)
