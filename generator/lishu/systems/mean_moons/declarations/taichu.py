"""太初曆, in the form that 劉歆 gave it as 三統曆."""

from lishu.core.books import HANSHU, KAIYUAN_ZHANJING
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(HANSHU, 21)
survey = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("庚戌", 143127, to_year=-103, citation=text.at("78a")),
    cycles=(
        Cycle(text.gives("元法", 4617, "41b")),
        Cycle(text.gives("統法", 1539, "41b"), names=("天統", "地統", "人統")),
    ),
    numbers=Numbers(
        zhang_years=text.gives("閏法", 19, "41b"),
        zhang_months=text.gives("章月", 235, "41b"),
        month_parts=text.gives("日法", 81, "41a"),
        month=text.gives("月法", 2392, "41b"),
        year_parts=text.gives("統法", 1539, "41b"),
        year=text.gives("周天", 562120, "42a"),
        year_surplus=text.gives("策餘", 8080, "42b"),
        cycle_months=text.gives("統月", 19035, "42a"),
    ),
    headings={
        steps.CYCLE: text.heads("推日月元統", "52a"),
        steps.MONTHS: text.heads("推天正", "52a"),
        steps.NEW_MOON: text.heads("推正月朔", "52b"),
        steps.NEXT_MOON: text.heads("求其次月", "52b"),
        steps.PHASES: text.heads("求弦", "52b"),
        steps.LEAP: text.heads("推閏餘所在", "52b"),
        steps.FIRST_TERM: text.heads("推冬至", "53a"),
        steps.TERMS: text.heads("求二十四氣", "53a"),
        steps.REIGNS: text.heads("推五行", "53b"),
        steps.HOUR: text.heads("推諸加時", "54a"),
    },
    finer_parts={steps.TERMS: 4617},
    term_order=v.TermNames.EARLY_HAN,
    leap_count=v.LeapCount.UNTIL_FULL,
    reigns=v.Reigns.FIVE_ELEMENTS,
    hours=v.Hours.WHOLE,
    emendations=(
        Emendation(
            "推閏餘所在",
            "加十",
            "加七",
            "A month adds seven 228ths of a month to the 閏餘, and the two characters look alike.",
            text.at("52b"),
        ),
        Emendation(
            "The month that is leap",
            "the count, and a check by the 中氣 that falls on a first or second day",
            "always the month whose days hold no 中氣",
            "The count goes by moments, and often gives the month after. Han slips support now one and now "
            "the other. We go by days, as the modern tables do.",
            text.at("53a"),
            reconstructed=True,
        ),
        Emendation(
            "推冬至",
            "算餘 and 人統歲數",
            "策餘 and 入統歲數",
            "The list of constants has 策餘, and the years are those of any 統.",
            text.at("53a"),
        ),
        Emendation(
            "求八節",
            "小餘 1100",
            "小餘 1010",
            "An eighth of the year is 45 days and 1010 parts.",
            text.at("53a"),
        ),
        Emendation(
            "積年 to 714, in 開元占經",
            "143934",
            "143944",
            "Only so does it lead back to the 庚戌 year that it names, and agree with 漢書.",
            survey.at("2b"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="taichu",
    name="太初曆",
    pinyin="Taichu",
    summary="The first system whose rules survive, with a month built on the number 81.",
)
