"""開皇曆, of 張賓. Only its constants survive."""

from lishu.core.books import KAIYUAN_ZHANJING, SUISHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(SUISHU, 17)
survey = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("甲子", 4129001, to_year=584, citation=text.at("9a"), inclusive=True),
    cycles=(Cycle(survey.gives("元法", 6177600, "12a")), Cycle(survey.gives("紀法", 1029600, "12a"))),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 429, "9a"),
        zhang_months=text.gives("章月", 5306, "9b"),
        zhang_leaps=survey.gives("章閏", 158, "12a"),
        month_parts=text.gives("日法", 181920, "9b"),
        month=text.gives("通月", 5372209, "9b"),
        year_parts=text.gives("蔀法", 102960, "9a"),
        year=survey.gives("周天分", 37605463, "12b"),
        year_rest=text.gives("斗分", 25063, "9b"),
        year_surplus=survey.gives("餘數", 539863, "12b"),
        term_subparts=survey.gives("氣法", 24, "12b"),
        mo_span=survey.gives("沒分", 37605463, "12b"),
        mo_parts=survey.gives("沒法", 539863, "12b"),
    ),
    first_mo=v.FirstMo.AFTER,
    emendations=(
        Emendation(
            "日法 and 斗分, in 開元占經",
            "181120 and 35063",
            "181920 and 25063",
            "隋書 has these, and they follow from the 虛分 and 周天分 of 開元占經 itself.",
            survey.at("12b"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="kaihuang",
    name="開皇曆",
    pinyin="Kaihuang",
    summary="張賓's system for the founder of the Sui, after the manner of 何承天.",
)
