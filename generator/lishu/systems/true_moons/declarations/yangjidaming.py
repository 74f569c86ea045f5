"""大明曆, 楊級's system, which is lost but for two numbers."""

from dataclasses import replace
from functools import partial

from lishu.core.books import YUANSHI
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.declarations import chongxiudaming
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import BEFORE_SUNRISE
from lishu.systems.true_moons.printed import Printed
from lishu.systems.true_moons.restore import caveat, restore

at = partial(YUANSHI.at, 53)

RESTORED = restore(
    Printed(roles.YEARS, "積年", 383768657, at("37a")),
    Printed(roles.DAY, "日法", 5230, at("37b")),
    made=1127,
    year=1910224,
    month=154445,
    why="They are those of 重修大明曆, which has the same 日法. With the surviving 積年 the two have the "
    "same solstices, as 元史 says.",
    lender=chongxiudaming.SYSTEM,
    why_lender="It is a revision of this system.",
)
# The revision's rule for the 17th would put off the tenth month of 1178, which the Jin's almanac did not.
TREATISE = replace(RESTORED, retreat=BEFORE_SUNRISE)

SYSTEM = declare(
    TREATISE,
    id="yangjidaming",
    name="大明曆",
    pinyin="Daming of Yang Ji",
    summary="楊級's system, the first that the Jin made.",
    survival="restored",
    caveat=caveat(chongxiudaming.SYSTEM),
)
