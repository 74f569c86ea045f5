"""大明曆, of 祖沖之."""

from lishu.core.books import KAIYUAN_ZHANJING, SONGSHU
from lishu.core.constants import Emendation
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons import variants as v
from lishu.systems.mean_moons.declare import declare
from lishu.systems.mean_moons.treatise import Epoch, Numbers, Text, Treatise

text = Text(SONGSHU, 13)
survey = Text(KAIYUAN_ZHANJING, 105)

TREATISE = Treatise(
    epoch=Epoch("甲子", 51939, to_year=463, citation=text.at("27b")),
    numbers=Numbers(
        zhang_years=text.gives("章歲", 391, "27b"),
        zhang_months=text.gives("章月", 4836, "27b"),
        zhang_leaps=text.gives("章閏", 144, "27b"),
        month_parts=text.gives("日法", 3939, "28a"),
        month=text.gives("月法", 116321, "28a"),
        year_parts=text.gives("紀法", 39491, "27b"),
        year=survey.gives("歲分", 14423804, "7a"),
        year_rest=text.gives("歲餘", 9589, "28a"),
        year_surplus=text.gives("餘數", 207044, "28a"),
        term_subparts=text.gives("小分", 6, "29b"),
        mo_span=text.gives("沒分", 3605951, "28a"),
        mo_parts=text.gives("沒法", 51761, "28a"),
    ),
    headings={
        steps.CYCLE: text.heads("推朔術", "28b"),
        steps.MONTHS: text.heads("推朔術", "28b"),
        steps.NEW_MOON: text.heads("推朔術", "28b"),
        steps.NEXT_MOON: text.heads("求次月", "29a"),
        steps.PHASES: text.heads("求弦望", "29a"),
        steps.LEAP: text.heads("推閏術", "29a"),
        steps.FIRST_TERM: text.heads("推二十四氣術", "29a"),
        steps.TERMS: text.heads("求次氣", "29b"),
        steps.REIGNS: text.heads("求土用事", "29b"),
        steps.MO: text.heads("推沒術", "29b"),
        steps.HOUR: text.heads("求合朔月食加時", "39a"),
        steps.DAYLIGHT: text.heads("晝漏刻", "40a"),
    },
    leap_count=v.LeapCount.CUT,
    first_mo=v.FirstMo.FROM_REMAINDER,
    reigns=v.Reigns.EARTH,
    hours=v.Hours.CUT,
    daylight=v.WaterClock("zudaming_clock.csv"),
    emendations=(
        Emendation(
            "求土用事",
            "27 days and 15528 parts after the solstice",
            "three tenths of a part more",
            "That is a twentieth of the year before 立春, as in the others. It never changes the day.",
            text.at("29b"),
        ),
        Emendation(
            "The night at 小雪",
            "53.2 刻",
            "53.3 刻",
            "Day and night must make 100 刻, as they do at 大寒.",
            text.at("42b"),
        ),
    ),
)

SYSTEM = declare(
    TREATISE,
    id="zudaming",
    name="大明曆",
    pinyin="Daming (of Zu Chongzhi)",
    summary="祖沖之's system, which brought precession into the calendar.",
)
