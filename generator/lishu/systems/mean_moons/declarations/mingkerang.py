"""The system that 明克讓 made for the Northern Zhou. It is lost, and its name too."""

from lishu.core.system import System
from lishu.systems.mean_moons.declare import METHODS, PACKAGE

SYSTEM = System(
    id="mingkerang",
    name="明克讓曆",
    pinyin="Ming Kerang",
    summary="The Northern Zhou's first system, of which nothing survives but its makers' names.",
    survival="lost",
    package=PACKAGE,
    methods=METHODS,
)
