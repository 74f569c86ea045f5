"""三紀甲子元曆, of 姜岌. Only its constants survive."""

from lishu.core.books import JINSHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(JINSHU, 18)

TREATISE = Treatise(
    epoch=Epoch("甲子", 83841, to_year=384, citation=text.at("43a"), inclusive=True),
    cycles=(Cycle(text.gives("元法", 7353, "43a")), Cycle(text.gives("紀法", 2451, "43a"))),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 19, "44a"),
        zhang_months=text.gives("章月", 235, "44a"),
        zhang_leaps=text.gives("章閏", 7, "44a"),
        month_parts=text.gives("日法", 6063, "43a"),
        month=text.gives("通數", 179044, "43a"),
        year_parts=text.gives("紀法", 2451, "43a"),
        year=text.gives("周天", 895220, "43b"),
        year_rest=text.gives("斗分", 605, "43b"),
        year_surplus=text.gives("氣分", 12860, "43b"),
        term_subparts=text.gives("氣中", 12, "44a"),
        cycle_months=text.gives("紀月", 30315, "43b"),
        mo_span=text.gives("沒分", 44761, "43b"),
        mo_parts=text.gives("沒法", 643, "43b"),
    ),
    first_mo=v.FirstMo.AFTER,
    emendations=(
        Emendation("元法", "7350", "7353", "It is three 紀.", text.at("43a")),
        Emendation("沒法", "633", "643", "It is a twentieth of 氣分, as 沒分 is of 周天.", text.at("43b")),
        Emendation(
            "周天, where it is listed again",
            "805220",
            "895220",
            "The first entry has this, which is 365 days and 斗分.",
            text.at("44b"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="sanji",
    name="三紀甲子元曆",
    pinyin="Sanji",
    summary="姜岌's system for the Later Qin, which placed the sun by eclipses of the moon.",
)
