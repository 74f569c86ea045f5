"""大統曆, the Ming system."""

from lishu.core.system import ALL_PARTS, Capital, System, modules_of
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
    years=range(1368, 1645),
    capitals=(Capital("南京", 32.06, 118.79, 1368), Capital("北京", 39.91, 116.43, 1421)),
    almanac_titles=((1368, "大統曆"),),
)
