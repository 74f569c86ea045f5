"""天保曆, of 宋景業. Only its constants survive."""

from lishu.core.books import KAIYUAN_ZHANJING, SUISHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(SUISHU, 17)
survey = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("甲子", 110526, to_year=550, citation=text.at("4a")),
    cycles=(Cycle(survey.gives("元法", 1419600, "10a")), Cycle(survey.gives("紀法", 236600, "10a"))),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 676, "4a"),
        zhang_months=survey.gives("章月", 8361, "10a"),
        zhang_leaps=survey.gives("章閏", 249, "10a"),
        month_parts=survey.gives("日法", 292635, "10a"),
        month_rest=survey.gives("經月餘", 155272, "11a"),
        year_parts=text.gives("度法", 23660, "4a"),
        year=survey.gives("周天", 8641687, "10b"),
        year_rest=text.gives("斗分", 5787, "4b"),
        year_surplus=survey.gives("餘數", 124087, "10b"),
        term_subparts=survey.gives("氣法", 24, "10b"),
        mo_span=survey.gives("沒分", 8641687, "10b"),
    ),
    first_mo=v.FirstMo.AFTER,
    emendations=(
        Emendation(
            "積年",
            "110506",
            "110526",
            "Only so is the epoch a 甲子 year. 開元占經 counts 110690 to 714, which agrees.",
            text.at("4a"),
        ),
        Emendation(
            "紀法 and 蔀法, in 開元占經",
            "二千三萬六千六百 and 33660",
            "236600 and 23660",
            "隋書 has 23660, which is 35 章歲. The 元 is six 紀 of ten such 蔀.",
            survey.at("10a"),
        ),
        Emendation(
            "周天, in 開元占經",
            "8641685",
            "8641687",
            "It is 365 days and 斗分, and 360 days and 餘數.",
            survey.at("10b"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="tianbao",
    name="天保曆",
    pinyin="Tianbao",
    summary="The system of Northern Qi, whose cycles were chosen to suit the prophecies.",
)
