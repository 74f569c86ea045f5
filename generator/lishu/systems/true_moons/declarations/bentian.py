"""本天曆, which is lost."""

from lishu.systems.true_moons.declare import declare_lost

SYSTEM = declare_lost(
    id="bentian",
    name="本天曆",
    pinyin="Bentian",
    summary="鄧光薦's system, made for the Song court in its flight by sea.",
)
