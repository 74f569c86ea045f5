"""景初曆, of 楊偉. 晉書 卷18 is its second witness."""

from lishu.core.books import SONGSHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(SONGSHU, 12)

TREATISE = Treatise(
    epoch=Epoch("壬辰", 4046, to_year=237, citation=text.at("10a"), inclusive=True),
    cycles=(Cycle(text.gives("元法", 11058, "10a")), Cycle(text.gives("紀法", 1843, "10a"))),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 19, "10b"),
        zhang_months=text.gives("章月", 235, "10b"),
        zhang_leaps=text.gives("章閏", 7, "10b"),
        month_parts=text.gives("日法", 4559, "10b"),
        month=text.gives("通數", 134630, "10b"),
        year_parts=text.gives("紀法", 1843, "10a"),
        year=text.gives("周天", 673150, "10b"),
        year_rest=text.gives("斗分", 455, "11b"),
        year_surplus=text.gives("餘數", 9670, "10b"),
        term_subparts=text.gives("氣法", 12, "11a"),
        cycle_months=text.gives("紀月", 22795, "10b"),
        mo_span=text.gives("沒分", 67315, "11a"),
        mo_parts=text.gives("沒法", 967, "11a"),
    ),
    headings={
        steps.CYCLE: text.heads("推朔積月術", "13b"),
        steps.MONTHS: text.heads("推朔積月術", "13b"),
        steps.NEW_MOON: text.heads("推朔術", "14a"),
        steps.NEXT_MOON: text.heads("求次月", "14a"),
        steps.PHASES: text.heads("推弦望", "14b"),
        steps.FIRST_TERM: text.heads("推二十四氣術", "14b"),
        steps.TERMS: text.heads("求次氣", "15a"),
        steps.LEAP: text.heads("推閏月術", "15a"),
        steps.MO: text.heads("推沒滅術", "16b"),
        steps.REIGNS: text.heads("推五行用事日", "17a"),
        steps.HEXAGRAMS: text.heads("推卦用事日", "17b"),
        steps.HOUR: text.heads("推加時", "27a"),
        steps.DAYLIGHT: text.heads("晝漏刻", "30a"),
    },
    finer_parts={steps.HEXAGRAMS: 11058},
    leap_count=v.LeapCount.ROUNDED,
    first_mo=v.FirstMo.AFTER,
    reigns=v.Reigns.FIVE_ELEMENTS,
    hexagrams=v.Hexagrams.ALL_WAIT,
    hours=v.Hours.ROUNDED,
    daylight=v.WaterClock("sifen_clock.csv"),
    emendations=(
        Emendation(
            "沒分",
            "67215",
            "67315",
            "It is a tenth of 周天, as 沒法 is of 餘數. 晉書 and 開元占經 have it.",
            text.at("11a"),
        ),
        Emendation(
            "The day at 大雪",
            "45 刻 3 分",
            "45 刻 5 分",
            "Day and night must make 100 刻. The table is that of 四分曆, which has this.",
            text.at("40b"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="jingchu",
    name="景初曆",
    pinyin="Jingchu",
    summary="楊偉's system, which served north and south for two centuries under three names.",
)
