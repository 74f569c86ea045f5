"""調元曆, which is lost."""

from lishu.systems.true_moons.declare import declare_lost

SYSTEM = declare_lost(
    id="tiaoyuan",
    name="調元曆",
    pinyin="Tiaoyuan",
    summary="馬重績's system, which counted from a recent year and not from a 上元.",
)
