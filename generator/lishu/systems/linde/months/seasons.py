"""What the mean terms bring with them: 土王, 沒日, the pitch-pipes and the 72 候."""

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY as DATE
from lishu.core.units import TEXT
from lishu.systems.common import seasons, vanishing
from lishu.systems.linde.months.hours import HOUR, NAME_HOUR
from lishu.systems.linde.months.mean import TERM
from lishu.systems.linde.sun.inequality import TERM_NAME
from lishu.systems.linde.units import COUNT, DAY, FEN, FIGURE, IN_CYCLE, SPAN, YEAR, bureau, day_of, old

CONSTANTS = Constants()
CONSTANTS.add(
    "土王加數",
    2 * TERM - Fraction(YEAR, 20),
    SPAN,
    "from a season's last 節 to the reign of earth",
    old("2a"),
)
MO_DIVISOR = CONSTANTS.add(
    "沒日法", 6 * (TERM - 15 * DAY), FIGURE, "a term's excess over 15 days, in sixths of a 分", old("2a")
)
CONSTANTS.add("沒分", 6 * TERM, FIGURE, "a term, in sixths of a 分", old("2a"))
CONSTANTS.add(
    "有沒之氣", vanishing.mo_limit(COUNT) // 1, FEN, "a term with this 小餘 or more has a 沒 day", old("2b")
)
CONSTANTS.add("次候", TERM / 3, SPAN, "a third of a term", old("9a"))

PITCH_PIPES = ("黃鍾", "大呂", "太簇", "夾鍾", "姑洗", "中呂", "蕤賓", "林鍾", "夷則", "南呂", "無射", "應鍾")
PENTAD_NAMES = (
    ("虎始交", "芸始生", "荔挺出"), ("蚯蚓結", "麋角解", "水泉動"),
    ("雁北鄉", "鵲始巢", "雉始雊"), ("雞始乳", "東風解凍", "蟄蟲始振"),
    ("魚上冰", "獺祭魚", "鴻雁來"), ("始雨水", "桃始花", "倉庚鳴"),
    ("鷹化為鳩", "玄鳥至", "雷始發聲"), ("始電", "蟄蟲咸動", "蟄蟲啟戶"),
    ("桐始華", "田鼠化為鴽", "虹始見"), ("萍始生", "戴勝降于桑", "螻蟈鳴"),
    ("蚯蚓出", "王瓜生", "苦菜秀"), ("靡草死", "小暑至", "螳螂生"),
    ("鵙始鳴", "反舌無聲", "鹿角解"), ("蟬始鳴", "半夏生", "木槿榮"),
    ("溫風至", "蟋蟀居壁", "鷹乃學習"), ("腐草為螢", "土潤溽暑", "涼風至"),
    ("白露降", "寒蟬鳴", "鷹祭鳥"), ("天地始肅", "盲風至", "鴻雁來"),
    ("玄鳥歸", "群鳥養羞", "雷始收聲"), ("蟄蟲坏戶", "陰氣方盛", "陽氣始衰"),
    ("水始涸", "鴻雁來賓", "雀入大水為蛤"), ("菊有黃花", "豺祭獸", "水始冰"),
    ("地始凍", "野雞入水為蜃", "虹藏不見"), ("冰益壯", "地始坼", "鶡鳥不鳴"),
)  # fmt: skip

EMENDATIONS = (
    Emendation(
        "土王",
        "小餘 244, from five terms, with 大寒 among them",
        "小餘 234, from the four 節 before the seasons' ends",
        "Earth has the last twentieth of the year before each season, and only 234 leaves the "
        f"printed 小分 of 8. {bureau('3b')} has the four 節, and rounds up to 235.",
        old("2a"),
    ),
    Emendation(
        "有沒之氣",
        f"1040, in 舊唐書; 1407, in {bureau('4a')}",
        "1047",
        "It is a day less the term's excess over fifteen days, and each witness has a part of it.",
        old("2b"),
    ),
    Emendation("次沒", "69 days and 1104", "69 days and 1124", "It is 沒分 over 沒日法.", old("2b")),
    Emendation(
        "滅", "減", "滅", "The two differ by a stroke, and 新唐書 卷27 gives this sense of 滅.", old("2b")
    ),
    Emendation(
        "The 候 of 清明",
        "始電 and 蟄蟲咸動, and no third",
        "蟄蟲啟戶 as the third",
        "The list follows the order of the 月令, in which the insects next open their doors.",
        old("5a"),
        reconstructed=True,
    ),
)

FIND_EARTH = Step("求土王", "The reign of earth", old("2a"), "seasons#earth")
FIND_MO = Step("求沒日", "Days that are not counted", old("2a"), "seasons#mo")
FIND_PIPE = Step("求律呂應日", "The pitch-pipes", old("8b"), "seasons#pipes")
LIST_PENTADS = Step("檢律候氣日", "The table of pipes and 候", old("3b"), "seasons#pentads", "檢律候")
FIND_PENTADS = Step("求七十二候", "The 72 five-day seasons", old("8b"), "seasons#pentads")


class EarthReign(Result, step=FIND_EARTH):
    time: Exact = quantity("土王大小餘", IN_CYCLE, "days past 甲子, and the part of a day")
    jdn: int = quantity("土王日", DATE, "the day on which earth begins to reign")


class MoDay(Result, step=FIND_MO):
    term: int = quantity("有沒之氣", TERM_NAME, "the mean term from which it is counted")
    days: int = quantity("入氣日", FIGURE, "days after the term's own")
    remainder: int = quantity("沒餘", FIGURE, "what is left, in 沒日法ths; nothing left makes it a 滅 day")
    jdn: int = quantity("沒日", DATE, "the day")


class PitchPipe(Result, step=FIND_PIPE):
    name: str = quantity("律", TEXT, "the pipe of the month")
    jdn: int = quantity("應日", DATE, "the day on which it answers")
    time: Exact = quantity("加時", HOUR, "the time of day", NAME_HOUR)


@works(FIND_EARTH)
def earth_reign(term: int) -> EarthReign | None:
    """求土王: count on from a term, if it is the last 節 of its season."""
    times = (time for element, time in seasons.reigns(COUNT, term) if element == seasons.EARTH)
    return next((EarthReign(time, day_of(time)) for time in times), None)


@works(FIND_MO)
def mo_day(term: int) -> MoDay | None:
    """求沒日: the day of a term that falls late enough in its own. Adding on (次沒) gives the same."""
    day = vanishing.mo_day(COUNT, term)
    if day is None:
        return None
    return MoDay(term, day.days, day.remainder * MO_DIVISOR // vanishing.year_surplus(COUNT), day.jdn)


@works(FIND_PIPE)
def pitch_pipe(term: int) -> PitchPipe:
    """求律呂應日及加時: each pipe answers at the moment of its month's mean 中氣."""
    return PitchPipe(PITCH_PIPES[term % 24 // 2], day_of(term * TERM), term * TERM)


@works(LIST_PENTADS, FIND_PENTADS)
def pentads(term: int) -> list[tuple[str, int]]:
    """求七十二候: the names and first days of a mean term's three 候."""
    return [(name, day_of(time)) for name, time in seasons.pentads(COUNT, term, PENTAD_NAMES)]
