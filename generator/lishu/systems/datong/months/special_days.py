"""發斂: the special days that follow from the mean terms and new moons."""

from collections.abc import Callable
from math import floor
from typing import NamedTuple

from lishu.core.books import GUJIN_LULIKAO, MINGSHI, YUANSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, TEXT
from lishu.systems.datong.constants import (
    CYCLE,
    EARTH_LEAD,
    LONG_DAY,
    MONTH_DEFICIT,
    SURPLUS_FACTOR,
    SURPLUS_GAP,
    SURPLUS_LIMIT,
    TERM,
    TERM_EXCESS,
    VOID_FACTOR,
    VOID_GAP,
)
from lishu.systems.datong.months.roots import MeanTerm
from lishu.systems.datong.months.syzygies import MeanPhase, TruePhase
from lishu.systems.datong.rules import OddDays
from lishu.systems.datong.sun.lodges import EQUATOR
from lishu.systems.datong.units import CYCLE_DAYS, DAYS
from lishu.systems.datong.variants import DATONG

FIND_EARTH = Step("推土王用事", "The days on which Earth begins to rule", MINGSHI.at(35, "9a"), "days#earth")
FIND_SURPLUS = Step("推盈日", "Surplus days", MINGSHI.at(35, "10a"), "days#surplus")
FIND_VOID = Step("推虛日", "Void days", MINGSHI.at(35, "10a"), "days#void")
FIND_MO = Step("推沒日", "授時's 沒 days", YUANSHI.at(54, "3b"), "days#mo")
FIND_MIE = Step("推滅日", "授時's 滅 days", YUANSHI.at(54, "3b"), "days#mo")
FIND_DAY_LODGE = Step("推直宿", "The lodge that rules a day", MINGSHI.at(35, "10b"), "days#lodge")
FIND_PENTADS = Step("候策", "The 72 pentads", GUJIN_LULIKAO.at(36, "5a"), "days#pentads")

# The last 中氣 of each season, as places from 冬至: 大寒, 穀雨, 大暑, 霜降.
SEASON_ENDS = (2, 8, 14, 20)
# The element that takes charge at each 立, by its place from 冬至.
SEASON_ELEMENTS = {3: "木", 9: "火", 15: "金", 21: "水"}

# Three for each term, from 冬至, as 邢雲路 lists 授時's (古今律歷考 卷36, 5a to 8a).
PENTADS = (
    ("蚯蚓結", "麋角解", "水泉動"), ("雁北鄉", "鵲始巢", "雉雊"),
    ("雞乳", "征鳥厲疾", "水澤腹堅"), ("東風解凍", "蟄蟲始振", "魚陟負冰"),
    ("獺祭魚", "候雁北", "草木萌動"), ("桃始華", "倉庚鳴", "鷹化為鳩"),
    ("玄鳥至", "雷乃發聲", "始電"), ("桐始華", "田鼠化為鴽", "虹始見"),
    ("萍始生", "鳴鳩拂其羽", "戴勝降于桑"), ("螻蟈鳴", "蚯蚓出", "王瓜生"),
    ("苦菜秀", "靡草死", "麥秋至"), ("螳螂生", "鵙始鳴", "反舌無聲"),
    ("鹿角解", "蜩始鳴", "半夏生"), ("溫風至", "蟋蟀居壁", "鷹始摯"),
    ("腐草為螢", "土潤溽暑", "大雨時行"), ("涼風至", "白露降", "寒蟬鳴"),
    ("鷹乃祭鳥", "天地始肅", "禾乃登"), ("鴻雁來", "玄鳥歸", "群鳥養羞"),
    ("雷始收聲", "蟄蟲坯戶", "水始涸"), ("鴻雁來賓", "雀入大水為蛤", "菊有黃華"),
    ("豺乃祭獸", "草木黃落", "蟄蟲咸俯"), ("水始冰", "地始凍", "雉入大水為蜃"),
    ("虹藏不見", "天氣上升地氣下降", "閉塞而成冬"), ("鶡旦不鳴", "虎始交", "荔挺出"),
)  # fmt: skip


class EarthReign(Result, step=FIND_EARTH):
    term: Fraction = quantity("恆氣", CYCLE_DAYS, "the season's last 中氣")
    in_cycle: Fraction = quantity("土王用事", CYCLE_DAYS, "that, less 土王策")
    jdn: int = quantity("日辰", DAY, "its day")


class SurplusDay(Result, step=FIND_SURPLUS):
    term: Fraction = quantity("有盈之氣", CYCLE_DAYS, "a term that falls late in its day")
    after: Fraction = quantity("得數", DAYS, "from the start of the term's day")
    jdn: int = quantity("盈日", DAY, "the surplus day")
    following: Fraction = quantity("次盈", CYCLE_DAYS, "the next one, by adding 盈策")


class VoidDay(Result, step=FIND_VOID):
    new_moon: Fraction = quantity("有虛之朔", CYCLE_DAYS, "a mean new moon that falls early in its day")
    after: Fraction = quantity("得數", DAYS, "from the start of the new moon's day")
    jdn: int = quantity("虛日", DAY, "the void day")
    following: Fraction = quantity("次虛", CYCLE_DAYS, "the next one, by adding 虛策")


class MoDay(Result, step=FIND_MO):
    term: Fraction = quantity("有沒之氣", CYCLE_DAYS, "a term that falls late in its day")
    after: Fraction = quantity("得數", DAYS, "from the start of the term's day")
    jdn: int = quantity("沒日", DAY, "the day by which the terms have outrun fifteen days each")


class MieDay(Result, step=FIND_MIE):
    new_moon: Fraction = quantity("有滅之朔", CYCLE_DAYS, "a mean new moon that falls early in its day")
    after: Fraction = quantity("得數", DAYS, "from the start of the new moon's day")
    jdn: int = quantity("滅日", DAY, "the day by which the months have fallen short of thirty days each")


class MonthLodge(Result, step=FIND_DAY_LODGE):
    mean: Fraction = quantity("經朔直宿", DAYS, "the mean new moon in the cycle of 28 days, from 翼")
    true: Fraction = quantity("定朔直宿", DAYS, "the true new moon in that cycle")
    lodge: str = quantity("直宿", TEXT, "the lodge of the month's first day")


@works(FIND_EARTH)
def earth_reign(term: MeanTerm) -> EarthReign:
    """推土王用事, from the last 中氣 of a season."""
    return EarthReign(term.in_cycle, (term.in_cycle - EARTH_LEAD) % CYCLE, floor(term.moment - EARTH_LEAD))


@works(FIND_SURPLUS)
def surplus_day(term: MeanTerm) -> SurplusDay | None:
    """推盈日: the day by which this term has more than fifteen, if it has one."""
    day, part = divmod(term.in_cycle, 1)
    if part < SURPLUS_LIMIT:
        return None
    after = (LONG_DAY - part) * SURPLUS_FACTOR
    return SurplusDay(term.in_cycle, after, term.jdn + floor(after), (day + after + SURPLUS_GAP) % CYCLE)


@works(FIND_VOID)
def void_day(new_moon: MeanPhase) -> VoidDay | None:
    """推虛日: the day by which this mean month has fewer than thirty, if it lacks one."""
    day, part = divmod(new_moon.in_cycle, 1)
    if part > MONTH_DEFICIT:
        return None
    after = part * VOID_FACTOR
    jdn = floor(new_moon.moment) + floor(after)
    return VoidDay(new_moon.in_cycle, after, jdn, (day + after + VOID_GAP) % CYCLE)


@works(FIND_MO)
def mo_day(term: MeanTerm) -> MoDay | None:
    """推沒日: the surplus day as 元史 finds it, with nothing cut short."""
    part = term.in_cycle % 1
    if part < SURPLUS_LIMIT:
        return None
    after = (TERM - 15 * part) / TERM_EXCESS
    return MoDay(term.in_cycle, after, term.jdn + floor(after))


@works(FIND_MIE)
def mie_day(new_moon: MeanPhase) -> MieDay | None:
    """推滅日: the void day as 元史 finds it."""
    jdn, part = divmod(new_moon.moment, 1)
    if part > MONTH_DEFICIT:
        return None
    after = 30 * part / MONTH_DEFICIT
    return MieDay(new_moon.in_cycle, after, jdn + floor(after))


class OddDayRules(NamedTuple):
    """A book's two rules, with its names for their days."""

    surplus_name: str
    surplus: Callable[[MeanTerm], SurplusDay | MoDay | None]
    void_name: str
    void: Callable[[MeanPhase], VoidDay | MieDay | None]


ODD_DAY_RULES = {
    OddDays.BY_FACTORS: OddDayRules("盈", surplus_day, "虛", void_day),
    OddDays.BY_DIVISION: OddDayRules("沒", mo_day, "滅", mie_day),
}


_A_FIRST_LODGE_DAY = DATONG.origin_jdn - EQUATOR.names.index("翼")


@works(FIND_DAY_LODGE)
def day_lodge(jdn: int) -> str:
    """推直宿: the lodges take the days in turn, and 翼 had the 甲子 day before the epoch."""
    return EQUATOR.names[(jdn - _A_FIRST_LODGE_DAY) % 28]


@works(FIND_DAY_LODGE)
def month_lodge(new_moon: TruePhase) -> MonthLodge:
    """推直宿, for a month's first day."""
    mean = (new_moon.mean.moment - DATONG.origin_jdn) % 28
    return MonthLodge(mean, (mean + new_moon.correction) % 28, day_lodge(floor(new_moon.moment)))


@works(FIND_PENTADS)
def pentads(place: int, term: MeanTerm) -> list[tuple[str, int]]:
    """候: the names and first days of the three thirds of the term at a place from 冬至."""
    return [(name, floor(term.moment + third * TERM / 3)) for third, name in enumerate(PENTADS[place])]
