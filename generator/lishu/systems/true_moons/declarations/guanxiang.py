"""觀象曆, which is lost."""

from lishu.systems.true_moons.declare import declare_lost

SYSTEM = declare_lost(
    id="guanxiang",
    name="觀象曆",
    pinyin="Guanxiang",
    summary="徐昂's system, already lost when the history of the Tang was written.",
)
