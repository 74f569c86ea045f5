"""玄始曆, of 趙𢾺. Only its constants survive, in one witness."""

from lishu.core.books import KAIYUAN_ZHANJING
from lishu.core.constants import Emendation
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("甲寅", 61740, to_year=714, citation=text.at("5b")),
    cycles=(Cycle(text.gives("元法", 432000, "5b")), Cycle(text.gives("紀法", 72000, "5b"))),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 600, "5b"),
        zhang_months=text.gives("章月", 7421, "5b"),
        zhang_leaps=text.gives("章閏", 221, "5b"),
        month_parts=text.gives("日法", 89052, "6a"),
        month=text.gives("通數", 2629759, "6a"),
        year_parts=text.gives("蔀法", 7200, "5b"),
        year=text.gives("周天", 2629759, "5b"),
        year_rest=text.gives("斗分", 1759, "6a"),
        year_surplus=text.gives("餘數", 37759, "6a"),
    ),
    emendations=(
        Emendation(
            "積年",
            "算上, counting both ends",
            "算外, leaving 714 out",
            "Only so is the epoch the 甲寅 year that it names.",
            text.at("5b"),
        ),
        Emendation(
            "章閏", "222", "221", "It is 章月 less twelve months for each year of the 章.", text.at("5b")
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="xuanshi",
    name="玄始曆",
    pinyin="Xuanshi",
    summary="The system of Northern Liang, the first to give up seven leap months in nineteen years.",
)
