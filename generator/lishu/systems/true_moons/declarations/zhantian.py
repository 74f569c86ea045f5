"""占天曆, 姚舜輔's system, which is lost but for two numbers."""

from functools import partial

from lishu.core.books import YUANSHI
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.declarations import jiyuan
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.printed import Printed
from lishu.systems.true_moons.restore import BY_LI_RUI, caveat, restore

at = partial(YUANSHI.at, 53)

TREATISE = restore(
    Printed(roles.YEARS, "積年", 25501937, at("37a")),
    Printed(roles.DAY, "日法", 28080, at("37a")),
    made=1103,
    year=10256040,
    month=829219,
    why=BY_LI_RUI,
    lender=jiyuan.SYSTEM,
    why_lender="It is by the same author. We also tried 觀天曆's, which are farther from the one month that "
    "a book gives for this system.",
)

SYSTEM = declare(
    TREATISE,
    id="zhantian",
    name="占天曆",
    pinyin="Zhantian",
    summary="姚舜輔's first system, used for three years.",
    survival="restored",
    caveat=caveat(jiyuan.SYSTEM),
)
