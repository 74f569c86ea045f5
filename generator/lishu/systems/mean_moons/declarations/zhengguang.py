"""正光曆, chiefly of 張龍祥 and 李業興."""

from lishu.core.books import WEISHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(WEISHU, 107)

TREATISE = Treatise(
    epoch=Epoch("壬子", 167750, to_year=522, citation=text.at("10a")),
    cycles=(Cycle(text.gives("元法", 363600, "11a")), Cycle(text.gives("紀法", 60600, "11a"))),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 505, "10a"),
        zhang_months=text.gives("章月", 6246, "10b"),
        zhang_leaps=text.gives("章閏", 186, "10b"),
        month_parts=text.gives("日法", 74952, "11a"),
        month_rest=text.gives("經月小餘", 39769, "11a"),
        year_parts=text.gives("蔀法", 6060, "10b"),
        year=text.gives("周天分", 2213377, "11a"),
        year_rest=text.gives("斗分", 1477, "10b"),
        term_subparts=text.gives("氣法", 24, "11a"),
        mo_parts=text.gives("沒法", 31777, "28b"),
    ),
    headings={
        steps.CYCLE: text.heads("入甲申紀", "10a"),
        steps.MONTHS: text.heads("推積月", "12a"),
        steps.NEW_MOON: text.heads("推朔積日", "12a"),
        steps.NEXT_MOON: text.heads("經月", "11a"),
        steps.PHASES: text.heads("推上下弦望", "12a"),
        steps.FIRST_TERM: text.heads("推二十四氣", "12b"),
        steps.TERMS: text.heads("求次氣", "12b"),
        steps.LEAP: text.heads("推閏", "13a"),
        steps.HOUR: text.heads("推加時", "23b"),
        steps.REIGNS: text.heads("推五行用事日", "27b"),
        steps.MO: text.heads("推沒滅", "28b"),
        steps.HEXAGRAMS: text.heads("推四正卦", "29a"),
        steps.PENTADS: text.heads("推七十二候", "30b"),
    },
    leap_count=v.LeapCount.ROUNDED,
    first_mo=v.FirstMo.AFTER,
    reigns=v.Reigns.FIVE_ELEMENTS,
    hexagrams=v.Hexagrams.NEXT_WAITS,
    pentads=v.Pentads(
        "zhengguang_pentads.csv", "The punctuated edition words a few of them a little otherwise."
    ),
    hours=v.Hours.ROUNDED,
    emendations=(
        Emendation(
            "The 紀 of 527",
            "甲寅紀",
            "甲申紀",
            "The count of years puts it there, and the same leaf says so of 526.",
            text.at("10a"),
        ),
        Emendation(
            "周天分, where it is listed again",
            "2213777",
            "2213377",
            "The list of constants has this, which is 365 days and 斗分.",
            text.at("27b"),
        ),
        Emendation(
            "沒法",
            "31707, in both witnesses",
            "31777",
            "It is the year less 360 days, and only it leaves the 20764 parts of the step from 沒 to 沒.",
            text.at("28b"),
        ),
        Emendation(
            "The hexagrams of the third month",
            "訟, 豫",
            "豫, 訟",
            "興和曆 has them so in the same 卷, as have the later lists.",
            text.at("30a"),
        ),
        Emendation(
            "Two names of 候",
            "麈角解 and 冰始壯",
            "麋角解 and 冰益壯",
            "The punctuated edition has these.",
            text.at("31a"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="zhengguang",
    name="正光曆",
    pinyin="Zhengguang",
    summary="The Northern Wei's own system, the first to give the seventy-two pentads.",
)
