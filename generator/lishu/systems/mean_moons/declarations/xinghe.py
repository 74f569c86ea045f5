"""興和曆, of 李業興."""

from lishu.core.books import KAIYUAN_ZHANJING, WEISHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(WEISHU, 107)
survey = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("甲子", 293997, to_year=540, citation=text.at("48a"), inclusive=True),
    cycles=(Cycle(text.gives("元法", 1011600, "48b")), Cycle(text.gives("紀法", 168600, "48b"))),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 562, "49a"),
        zhang_months=text.gives("章月", 6951, "49a"),
        zhang_leaps=text.gives("章閏", 207, "49a"),
        month_parts=text.gives("日法", 208530, "48b"),
        month=text.gives("通數", 6158017, "49a"),
        year_parts=text.gives("蔀法", 16860, "48b"),
        year=text.gives("周天", 6158017, "49a"),
        year_rest=text.gives("斗分", 4117, "49b"),
        year_surplus=text.gives("餘數", 88417, "49b"),
        term_subparts=text.gives("小分法", 24, "49b"),
        mo_span=text.gives("沒分", 6158017, "49a"),
        mo_parts=text.gives("沒法", 88417, "49b"),
    ),
    headings={
        steps.CYCLE: text.heads("入甲戌紀", "48a"),
        steps.MONTHS: text.heads("推積月", "50b"),
        steps.NEW_MOON: text.heads("推積日", "51a"),
        steps.NEXT_MOON: text.heads("求次月朔", "51a"),
        steps.PHASES: text.heads("求上下弦望", "51b"),
        steps.FIRST_TERM: text.heads("推二十四氣", "51b"),
        steps.TERMS: text.heads("求次氣術", "52a"),
        steps.LEAP: text.heads("推閏", "52a"),
        steps.HOUR: text.heads("推加時", "61b"),
        steps.REIGNS: text.heads("推土王日", "65b"),
        steps.MO: text.heads("推滅沒", "66b"),
        steps.HEXAGRAMS: text.heads("推四正卦", "67a"),
        steps.PENTADS: text.heads("推七十二候", "68b"),
    },
    leap_count=v.LeapCount.ROUNDED,
    first_mo=v.FirstMo.AFTER,
    reigns=v.Reigns.EARTH,
    hexagrams=v.Hexagrams.NONE_WAITS,
    pentads=v.Pentads("xinghe_pentads.csv", "The punctuated edition words a few of them a little otherwise."),
    hours=v.Hours.ROUNDED,
    emendations=(
        Emendation(
            "The remainder of 沒分",
            "57184",
            "57244",
            "沒分 over 沒法 leaves this, and the rule for the next 沒 has it.",
            text.at("49a"),
        ),
        Emendation(
            "中孚因坎卦",
            "that 中孚 goes by 坎, with no interval",
            "中孚 begins with 坎, at the solstice",
            "正光曆 makes it wait most of a day. These words may abridge that rule, but we add nothing to "
            "them.",
            text.at("67b"),
            reconstructed=True,
        ),
        Emendation(
            "Three names of 候",
            "麈角解, 冰始壯 and 鶡旦鳴",
            "麋角解, 冰益壯 and 鶡旦不鳴",
            "The punctuated edition has these.",
            text.at("69a"),
        ),
        Emendation(
            "度法, in 開元占經", "16880", "16860", "It is thirty 章歲, as 魏書 says.", survey.at("9a")
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="xinghe",
    name="興和曆",
    pinyin="Xinghe",
    summary="李業興's revision of 正光曆, for the Eastern Wei.",
)
