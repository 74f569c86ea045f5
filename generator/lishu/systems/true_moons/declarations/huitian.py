"""會天曆, 譚玉's system, which is lost but for two numbers."""

from functools import partial

from lishu.core.books import YUANSHI
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.declarations import chengtian
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.printed import Printed
from lishu.systems.true_moons.restore import BY_LI_RUI, caveat, restore

at = partial(YUANSHI.at, 53)

TREATISE = restore(
    Printed(roles.YEARS, "積年", 11356157, at("39a")),
    Printed(roles.DAY, "日法", 9740, at("39a")),
    made=1253,
    year=3557466,
    month=287628,
    why=BY_LI_RUI,
    lender=chengtian.SYSTEM,
    why_lender="It is the next system, and the nearest in time whose tables survive.",
)

SYSTEM = declare(
    TREATISE,
    id="huitian",
    name="會天曆",
    pinyin="Huitian",
    summary="譚玉's system, of which the almanac of 1256 has come down.",
    survival="restored",
    caveat=caveat(chengtian.SYSTEM),
)
