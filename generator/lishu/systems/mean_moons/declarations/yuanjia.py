"""元嘉曆, of 何承天."""

from lishu.core.books import KAIYUAN_ZHANJING, SONGSHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(SONGSHU, 13)
survey = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("庚辰", 5703, to_year=443, citation=text.at("1a")),
    cycles=(Cycle(text.gives("元法", 3648, "1b")), Cycle(text.gives("紀法", 608, "1b"))),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 19, "1b"),
        zhang_months=text.gives("章月", 235, "1b"),
        zhang_leaps=text.gives("章閏", 7, "1b"),
        month_parts=text.gives("日法", 752, "1b"),
        month=text.gives("通數", 22207, "1b"),
        year_parts=text.gives("度法", 304, "1b"),
        year=text.gives("周天", 111035, "2a"),
        year_rest=text.gives("度分", 75, "1b"),
        year_surplus=text.gives("餘數", 1595, "1b"),
        term_subparts=text.gives("氣法", 24, "1b"),
        cycle_months=text.gives("紀月", 7520, "1b"),
        mo_parts=text.gives("沒法", 319, "1b"),
    ),
    headings={
        steps.CYCLE: text.heads("推入紀法", "2b"),
        steps.MONTHS: text.heads("推積月術", "2b"),
        steps.NEW_MOON: text.heads("推朔術", "3a"),
        steps.NEXT_MOON: text.heads("求次月", "3a"),
        steps.PHASES: text.heads("推弦望法", "3a"),
        steps.FIRST_TERM: text.heads("推二十四氣術", "3b"),
        steps.TERMS: text.heads("求次氣", "3b"),
        steps.LEAP: text.heads("推閏月法", "3b"),
        steps.MO: text.heads("推沒滅術", "5a"),
        steps.REIGNS: text.heads("推土用事法", "5b"),
        steps.HOUR: text.heads("推加時", "7b"),
        steps.DAYLIGHT: text.heads("晝漏刻", "12b"),
        steps.HEXAGRAMS: text.heads("推卦", "21a"),
    },
    finer_parts={steps.HEXAGRAMS: 3648},
    opening=v.Opening.RAIN_WATER,
    leap_count=v.LeapCount.CUT,
    first_mo=v.FirstMo.BEFORE,
    reigns=v.Reigns.EARTH,
    hexagrams=v.Hexagrams.SIXTY_ALONE,
    hours=v.Hours.ROUNDED,
    daylight=v.WaterClock("yuanjia_clock.csv"),
    emendations=(
        Emendation(
            "周天",
            "111025, in both witnesses",
            "111035",
            "It is 365 days and 度分, and half of 紀日.",
            text.at("2a"),
        ),
        Emendation(
            "推沒滅術",
            "multiply by 沒餘, which is given as 36",
            "multiply by 69 days and 196 parts",
            "The next sentence steps from one 沒 to the next by that, which is the year over 餘數.",
            text.at("5a"),
        ),
        Emendation(
            "The night at 立夏, 芒種 and 處暑",
            "47.7, 35.1 and 39.3 刻",
            "37.7, 35.2 and 39.7 刻",
            "Day and night must make 100 刻, and the table is the same on each side of a solstice.",
            text.at("13a"),
        ),
        Emendation(
            "推卦",
            "a step of a sixtieth of the year from 雨水, which runs into a rule for the moon",
            "the usual sixty hexagrams, with 漸 at 雨水",
            "The rest is lost, and with it any word of the other four hexagrams.",
            text.at("21a"),
            reconstructed=True,
        ),
        Emendation(
            "日法, in 開元占經",
            "952",
            "752",
            "Its own 399 parts of the month need the divisor of 宋書.",
            survey.at("6b"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="yuanjia",
    name="元嘉曆",
    pinyin="Yuanjia",
    summary="何承天's system, which set the solstice right by the gnomon and counts from 雨水.",
)
