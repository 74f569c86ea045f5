"""淳祐曆, 李德卿's system, which is lost but for two numbers."""

from functools import partial

from lishu.core.books import YUANSHI
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.declarations import kaixi
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.printed import Printed
from lishu.systems.true_moons.restore import BY_LI_RUI, caveat, restore

at = partial(YUANSHI.at, 53)

TREATISE = restore(
    Printed(roles.YEARS, "積年", 120267677, at("38b")),
    Printed(roles.DAY, "日法", 3530, at("39a")),
    made=1250,
    year=1289307,
    month=104243,
    why=BY_LI_RUI,
    lender=kaixi.SYSTEM,
    why_lender="It is the system that this one replaced.",
)

SYSTEM = declare(
    TREATISE,
    id="chunyou",
    name="淳祐曆",
    pinyin="Chunyou",
    summary="李德卿's system, used for a single year.",
    survival="restored",
    caveat=caveat(kaixi.SYSTEM),
)
