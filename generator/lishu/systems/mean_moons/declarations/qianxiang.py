"""乾象曆, of 劉洪."""

from lishu.core.books import JINSHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(JINSHU, 17)

TREATISE = Treatise(
    epoch=Epoch("己丑", 7378, to_year=206, citation=text.at("9b"), inclusive=True),
    cycles=(
        Cycle(text.gives("乾法", 1178, "10a")),
        Cycle(text.gives("紀法", 589, "10a"), names=("內紀", "外紀")),
    ),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 19, "10b"),
        zhang_months=text.gives("章月", 235, "10b"),
        zhang_leaps=text.gives("章閏", 7, "10b"),
        month_parts=text.gives("日法", 1457, "10a"),
        month=text.gives("通法", 43026, "10a"),
        year_parts=text.gives("紀法", 589, "10a"),
        year=text.gives("周天", 215130, "10a"),
        year_surplus=text.gives("餘數", 3090, "10b"),
        cycle_months=text.gives("紀月", 7285, "11a"),
        mo_span=text.gives("會通", 7171, "10a"),
        mo_parts=text.gives("沒法", 103, "10b"),
    ),
    headings={
        steps.CYCLE: text.heads("推入紀", "11a"),
        steps.MONTHS: text.heads("推朔", "11b"),
        steps.NEW_MOON: text.heads("推朔", "11b"),
        steps.NEXT_MOON: text.heads("求次月", "12a"),
        steps.FIRST_TERM: text.heads("推冬至", "12a"),
        steps.TERMS: text.heads("求二十四氣", "12a"),
        steps.LEAP: text.heads("推閏月", "12b"),
        steps.PHASES: text.heads("推弦望", "12b"),
        steps.MO: text.heads("推沒", "13a"),
        steps.HEXAGRAMS: text.heads("推卦用事日", "15a"),
        steps.REIGNS: text.heads("推五行用事", "15b"),
        steps.HOUR: text.heads("推加時", "16a"),
    },
    finer_parts={steps.TERMS: 2356, steps.REIGNS: 2356, steps.HEXAGRAMS: 1178},
    leap_count=v.LeapCount.ROUNDED,
    first_mo=v.FirstMo.AFTER,
    reigns=v.Reigns.FIVE_ELEMENTS,
    hexagrams=v.Hexagrams.ALL_WAIT,
    hours=v.Hours.WHOLE,
    emendations=(
        Emendation(
            "乾法, 周天, 日法 and 章月",
            "1170, 215140, 457 and 245",
            "1178, 215130, 1457 and 235",
            "開元占經 has these, and so has the punctuated edition. Each follows from the other constants.",
            text.at("10a"),
        ),
        Emendation("餘數", "餘歲", "餘數", "The rule for the solstice calls it so.", text.at("10b")),
        Emendation(
            "求次沒", "小餘 60, and 減", "小餘 64, and 滅", "會通 over 沒法 leaves 64.", text.at("13a")
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="qianxiang",
    name="乾象曆",
    pinyin="Qianxiang",
    summary="劉洪's system, the first to shorten the year and to tabulate the moon's changing speed.",
)
