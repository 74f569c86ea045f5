"""奉元曆, 衛朴's system, which is lost but for two numbers."""

from functools import partial

from lishu.core.books import YUANSHI
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.declarations import guantian
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.printed import Printed
from lishu.systems.true_moons.restore import BY_LI_RUI, caveat, restore

at = partial(YUANSHI.at, 53)

TREATISE = restore(
    Printed(roles.YEARS, "積年", 83185277, at("36b")),
    Printed(roles.DAY, "日法", 23700, at("36b")),
    made=1074,
    year=8656273,
    month=699875,
    why=BY_LI_RUI,
    lender=guantian.SYSTEM,
    why_lender="It is the next system, and the nearest in time that has a table of the moon.",
)

SYSTEM = declare(
    TREATISE,
    id="fengyuan",
    name="奉元曆",
    pinyin="Fengyuan",
    summary="衛朴's system, made under 沈括.",
    survival="restored",
    caveat=caveat(guantian.SYSTEM),
)
