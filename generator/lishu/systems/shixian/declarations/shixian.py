"""時憲曆, the Qing system with the epoch 癸卯 (1723)."""

from lishu.core.system import ALL_PARTS, Capital, System, modules_of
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
    years=range(1734, 1912),
    capitals=(Capital("北京", 39.91, 116.43, 1734),),
    almanac_titles=((1734, "時憲曆"), (1736, "時憲書")),
    apparent_time=True,
)
