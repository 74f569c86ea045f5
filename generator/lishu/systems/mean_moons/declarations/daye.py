"""大業曆, of 張胄玄, as he revised it in 608."""

from lishu.core.books import KAIYUAN_ZHANJING, SUISHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Epoch, Numbers, Text, Treatise

text = Text(SUISHU, 17)
survey = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("甲子", 1427644, to_year=608, citation=text.at("26b")),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 410, "26b"),
        zhang_months=text.gives("章月", 5071, "26b"),
        zhang_leaps=text.gives("章閏", 151, "26b"),
        month_parts=text.gives("日法", 1144, "26b"),
        month=text.gives("月法", 33783, "26b"),
        year_parts=text.gives("度法", 42640, "27a"),
        year=text.gives("歲分", 15573963, "27a"),
        term_subparts=text.gives("小分", 8, "28a"),
        mo_span=text.gives("沒分", 5191321, "27a"),
        mo_parts=text.gives("沒法", 74521, "27a"),
    ),
    headings={
        steps.CYCLE: text.heads("推積月術", "27b"),
        steps.MONTHS: text.heads("推積月術", "27b"),
        steps.NEW_MOON: text.heads("推月朔弦望術", "27b"),
        steps.NEXT_MOON: text.heads("後月朔", "28a"),
        steps.PHASES: text.heads("推月朔弦望術", "27b"),
        steps.FIRST_TERM: text.heads("推二十四氣術", "28a"),
        steps.TERMS: text.heads("求次氣", "28a"),
        steps.LEAP: text.heads("其月無中氣者為閏", "28b"),
        steps.REIGNS: text.heads("推土王術", "30a"),
        steps.MO: text.heads("求次沒", "30b"),
        steps.HOUR: text.heads("推月食加時術", "47b"),
        steps.DAYLIGHT: text.heads("日出", "50b"),
    },
    first_term=v.FirstTerm.FROM_NEW_MOON,
    term_order=v.TermNames.WITH_QIZHE,
    first_mo=v.FirstMo.FROM_REMAINDER,
    reigns=v.Reigns.EARTH,
    hours=v.Hours.FIRST_TO_LAST,
    daylight=v.Sunrises(
        "daye_sunrises.csv",
        "We have one witness, and check it by the equal distance of sunrise and sunset from noon.",
    ),
    emendations=(
        Emendation(
            "歲分 and 沒分",
            "15572963 and 5191311, in both witnesses",
            "15573963 and 5191321",
            "The months of a 章 give this year, as does the step from term to term. 沒分 is a third of it.",
            text.at("27a"),
        ),
        Emendation(
            "The least 小餘 of a long month",
            "547",
            "537",
            "The same leaf goes on to say 537, which is thirty days less the month.",
            text.at("28a"),
        ),
        Emendation(
            "推沒",
            "以水乘",
            "以八乘",
            "A part has eight 小分, and the punctuated edition has this.",
            text.at("30b"),
        ),
        Emendation(
            "The 分 to a 刻, in the table of sunrises",
            "六十八",
            "六十",
            "Only with sixty are sunrise and sunset equally far from noon.",
            text.at("50b"),
        ),
        Emendation(
            "The order of the terms",
            "啟蟄 before 雨水 in the table of sunrises",
            "雨水 before 啟蟄",
            "The table of the sun's inequality makes 雨水 the 中氣 of the first month. The sunrises keep "
            "their places.",
            text.at("51a"),
            reconstructed=True,
        ),
        Emendation(
            "Sunrise at 大寒, 立春, 清明 and 夏至",
            "49, 29, 47 and 40 分",
            "19, 28, 37 and 30 分",
            "Sunrise and sunset must be equally far from noon, with 60 分 to a 刻. At 立春 either may be "
            "the wrong one.",
            text.at("51a"),
        ),
        Emendation(
            "Sunset at 冬至, 啟蟄, 春分, 穀雨 and 立夏",
            "40, 51, 15, 51 and 53 分",
            "30, 55, 25, 52 and 52 分",
            "For the same reason. 戊寅曆 has the same table in coarser parts, which decides the larger "
            "differences.",
            text.at("51a"),
        ),
        Emendation("朔餘, in 開元占經", "600", "607", "月法 over 日法 leaves this.", survey.at("14b")),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="daye",
    name="大業曆",
    pinyin="Daye",
    summary="張胄玄's system, the last to go by mean new moons, and the first to allow for the sun's "
    "changing speed.",
    caveat="The version of 597 is lost, and its years are worked with the constants of the revision of 608.",
)
