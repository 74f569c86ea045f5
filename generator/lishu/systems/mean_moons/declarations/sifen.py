"""四分曆, of 編訢 and 李梵."""

from lishu.core.books import HOU_HANSHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Cycle, Epoch, Numbers, Text, Treatise

text = Text(HOU_HANSHU, 13)

TREATISE = Treatise(
    epoch=Epoch("庚辰", 9455, to_year=174, citation=text.at("34b"), inclusive=True),
    cycles=(
        Cycle(text.gives("元法", 4560, "5a")),
        Cycle(text.gives("紀法", 1520, "5b"), names=("天紀", "地紀", "人紀")),
        Cycle(text.gives("蔀法", 76, "5b")),
    ),
    numbers=Numbers(
        zhang_years=text.gives("章法", 19, "5b"),
        zhang_months=text.gives("章月", 235, "5b"),
        month_parts=text.gives("蔀月", 940, "5b"),
        month=text.gives("蔀日", 27759, "5b"),
        year_parts=text.gives("中法", 32, "5b"),
        year_surplus=text.gives("日餘", 168, "5b"),
        mo_span=text.gives("通法", 487, "5b"),
        mo_parts=text.gives("沒法", 7, "5b"),
    ),
    headings={
        steps.CYCLE: text.heads("推入蔀術", "6b"),
        steps.MONTHS: text.heads("推天正術", "8a"),
        steps.NEW_MOON: text.heads("推天正朔日", "8b"),
        steps.NEXT_MOON: text.heads("求後月朔", "8b"),
        steps.FIRST_TERM: text.heads("推二十四氣術", "9a"),
        steps.TERMS: text.heads("求次氣", "9a"),
        steps.LEAP: text.heads("推閏月所在", "9a"),
        steps.PHASES: text.heads("推弦望日", "9a"),
        steps.MO: text.heads("推沒滅術", "9b"),
        steps.HOUR: text.heads("推諸加時", "14a"),
        steps.DAYLIGHT: text.heads("晝漏刻", "26b"),
    },
    leap_count=v.LeapCount.ROUNDED,
    phase_day=v.PhaseDay.FROM_DAWN,
    first_mo=v.FirstMo.BEFORE,
    hours=v.Hours.CENTRED,
    daylight=v.WaterClock("sifen_clock.csv"),
    emendations=(
        Emendation(
            "中法",
            "42",
            "32",
            "日餘 over 中法 must be the five days and a quarter by which the year exceeds 360.",
            text.at("5b"),
        ),
        Emendation(
            "The name of the sixteenth 蔀",
            "乙酉",
            "己酉",
            "Each 蔀 begins 39 day names after the last, and 乙酉 is the twentieth.",
            text.at("8a"),
        ),
        Emendation(
            "求後月朔",
            "小餘 490",
            "小餘 499",
            "蔀日 over 蔀月 leaves 499, and the same leaf makes a month long from 441.",
            text.at("8b"),
        ),
        Emendation(
            "推二十四氣術", "月餘", "日餘", "The list of constants has 日餘, and no 月餘.", text.at("9a")
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="sifen",
    name="四分曆",
    pinyin="Sifen",
    summary="The Later Han's return to a year of 365 days and a quarter.",
)
