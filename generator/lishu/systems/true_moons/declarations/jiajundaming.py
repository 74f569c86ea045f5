"""大明曆, which is lost."""

from lishu.systems.true_moons.declare import declare_lost

SYSTEM = declare_lost(
    id="jiajundaming",
    name="大明曆",
    pinyin="Daming of Jia Jun",
    summary="賈俊's system, which the Liao used from 994.",
)
