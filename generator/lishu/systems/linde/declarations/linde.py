"""麟德曆, the Tang system of 李淳風."""

from lishu.core.exact import Fraction
from lishu.core.system import ALL_PARTS, System, modules_of
from lishu.systems.linde.units import DAY, MONTH, YEAR

ENGINE = "lishu.systems.linde"

SYSTEM = System(
    id="linde",
    name="麟德曆",
    pinyin="Linde",
    summary="李淳風's system, which counts every period in 1340ths of a day.",
    survival="whole",
    package=ENGINE,
    methods="linde",
    open_door=modules_of(ENGINE),
    worked=ALL_PARTS,
    mean_year=Fraction(YEAR, DAY),
    mean_month=Fraction(MONTH, DAY),
)
