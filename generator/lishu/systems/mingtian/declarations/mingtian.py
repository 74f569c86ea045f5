"""明天曆, the Song system of 周琮."""

from lishu.core.system import ALL_PARTS, System, modules_of
from lishu.systems.mingtian.months.mean import MONTH, YEAR
from lishu.systems.mingtian.units import in_days

ENGINE = "lishu.systems.mingtian"

SYSTEM = System(
    id="mingtian",
    name="明天曆",
    pinyin="Mingtian",
    summary="周琮's system, which put formulas in the place of tables.",
    survival="whole",
    package=ENGINE,
    methods="mingtian",
    open_door=modules_of(ENGINE),
    worked=ALL_PARTS,
    mean_year=in_days(YEAR),
    mean_month=in_days(MONTH),
)
