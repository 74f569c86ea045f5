"""求月令: the seventy-two 候, one for every five degrees of the true sun."""

from math import floor

from lishu.core.books import QINGSHIGAO, XIEJI
from lishu.core.constants import Constants, Emendation
from lishu.core.procedure import Step, works
from lishu.systems.shixian.angles import DEGREE, STATED_ARC
from lishu.systems.shixian.months.terms import sun_reaches
from lishu.systems.shixian.rules import Rules

CONSTANTS = Constants()
PENTAD_ARC = CONSTANTS.add(
    "候", 5 * DEGREE, STATED_ARC, "the sun's motion from one 候 to the next", QINGSHIGAO.at(50)
)

FIND_PENTADS = Step("求月令", "The seventy-two 候", QINGSHIGAO.at(50), "terms#pentads")

# Three to a term, from 冬至, as 協紀辨方書 卷12 has them.
PENTADS = (
    "蚯蚓結", "麋角解", "水泉動", "雁北鄉", "鵲始巢", "雉雊",
    "雞乳", "征鳥厲疾", "水澤腹堅", "東風解凍", "蟄蟲始振", "魚陟負冰",
    "獺祭魚", "候雁北", "草木萌動", "桃始華", "倉庚鳴", "鷹化為鳩",
    "玄鳥至", "雷乃發聲", "始電", "桐始華", "田鼠化為鴽", "虹始見",
    "萍始生", "鳴鳩拂其羽", "戴勝降於桑", "螻蟈鳴", "蚯蚓出", "王瓜生",
    "苦菜秀", "靡草死", "麥秋至", "螳螂生", "鵙始鳴", "反舌無聲",
    "鹿角解", "蜩始鳴", "半夏生", "溫風至", "蟋蟀居壁", "鷹始摯",
    "腐草為螢", "土潤溽暑", "大雨時行", "涼風至", "白露降", "寒蟬鳴",
    "鷹乃祭鳥", "天地始肅", "禾乃登", "鴻雁來", "玄鳥歸", "群鳥養羞",
    "雷始收聲", "蟄蟲坯戶", "水始涸", "鴻雁來賓", "雀入大水為蛤", "菊有黃華",
    "豺乃祭獸", "草木黃落", "蟄蟲咸俯", "水始冰", "地始凍", "雉入大水為蜃",
    "虹藏不見", "天氣上升地氣下降", "閉塞而成冬", "鶡鴠不鳴", "虎始交", "荔挺出",
)  # fmt: skip
LATER_NAMES = {"麋角解": "麈角解"}
FIRST_ALMANAC_WITH_LATER_NAMES = 1769

EMENDATIONS = (
    Emendation(
        "麋角解 and 麈角解",
        printed="協紀辨方書 (1741) has 麋 and 清史稿 has 麈; neither dates the change",
        adopted=f"麈 from the almanac for {FIRST_ALMANAC_WITH_LATER_NAMES}",
        why="The Qianlong emperor's note to his poem 賦得鹿角解 says that he ordered the change after the "
        "winter solstice of 1767, when the almanac for 1768 was already out. We have seen no almanac of "
        "those years.",
        citation=XIEJI.at(12, "12b"),
        reconstructed=True,
    ),
)


@works(FIND_PENTADS)
def pentads(rules: Rules, year: int) -> list[tuple[str, int]]:
    """求月令: each 候 with its first day, from the solstice before the year opens."""
    # The renamed 候 follows the opening solstice, and so stands in the almanac of the year before.
    renamed = LATER_NAMES if year - 1 >= FIRST_ALMANAC_WITH_LATER_NAMES else {}
    return [
        (renamed.get(name, name), floor(sun_reaches(rules, year, count * PENTAD_ARC).apparent.moment))
        for count, name in enumerate(PENTADS)
    ]
