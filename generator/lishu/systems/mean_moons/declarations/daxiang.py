"""大象曆, of 馬顯. Only its constants survive."""

from lishu.core.books import KAIYUAN_ZHANJING, SUISHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Epoch, Numbers, Text, Treatise

text = Text(SUISHU, 17)
survey = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("丙寅", 41554, to_year=579, citation=text.at("7b"), inclusive=True),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 448, "7b"),
        zhang_leaps=survey.gives("章閏", 165, "11b"),
        month_parts=text.gives("日法", 53563, "7b"),
        year_parts=text.gives("蔀法", 12992, "8a"),
        year_rest=text.gives("斗分", 3167, "8a"),
    ),
    emendations=(
        Emendation(
            "The month",
            "not given",
            "29 days and 28422 parts",
            "The months of a 章 equal its years, and the division by 日法 comes out whole.",
            text.at("7b"),
        ),
        Emendation(
            "蔀法, in 開元占經", "13992", "12992", "隋書 has this, which is 29 章歲.", survey.at("11b")
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="daxiang",
    name="大象曆",
    pinyin="Daxiang",
    summary="馬顯's system, the last of the Northern Zhou and the first of the Sui.",
)
