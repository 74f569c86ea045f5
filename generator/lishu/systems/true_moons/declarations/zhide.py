"""至德曆, which is lost."""

from lishu.systems.true_moons.declare import declare_lost

SYSTEM = declare_lost(
    id="zhide",
    name="至德曆",
    pinyin="Zhide",
    summary="韓穎's alteration of 大衍曆, of which one sentence is known.",
)
