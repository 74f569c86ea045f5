"""天和曆, of 甄鸞. Only its constants survive.

The 四庫 text of 隋書 卷17 lacks the leaf that had them. We checked them in a punctuated edition.
"""

from lishu.core.books import KAIYUAN_ZHANJING
from lishu.core.constants import Emendation
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Epoch, Numbers, Text, Treatise

text = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("甲寅", 875940, to_year=714, citation=text.at("11a")),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 391, "11a"),
        zhang_leaps=text.gives("章閏", 144, "11a"),
        month_parts=text.gives("日法", 290160, "11b"),
        month_rest=text.gives("朔餘", 153991, "11b"),
        year_parts=text.gives("蔀法", 23460, "11a"),
        year_rest=text.gives("斗分", 5731, "11b"),
    ),
    emendations=(
        Emendation(
            "蔀法 and 朔餘",
            "33460 and 193991",
            "23460 and 153991",
            "隋書 卷17 has these, and only with them do the months of a 章 equal its years.",
            text.at("11b"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="tianhe",
    name="天和曆",
    pinyin="Tianhe",
    summary="甄鸞's system for the Northern Zhou, with the leap cycle of 祖沖之.",
)
