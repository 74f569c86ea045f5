"""時憲曆, the Qing system with the epoch 癸卯 (1723)."""

from lishu.core.system import ALL_PARTS, System, modules_of
from lishu.systems.shixian.phases import MEAN_MONTH
from lishu.systems.shixian.solstice import YEAR

ENGINE = "lishu.systems.shixian"

SYSTEM = System(
    id="shixian",
    name="時憲曆",
    pinyin="Shixian",
    summary="The Qing system of ellipses and true solar terms, from the epoch 癸卯.",
    survival="whole",
    package=ENGINE,
    methods="shixian",
    open_door=modules_of(ENGINE),
    worked=ALL_PARTS,
    mean_year=YEAR,
    mean_month=MEAN_MONTH,
    apparent_time=True,
)
