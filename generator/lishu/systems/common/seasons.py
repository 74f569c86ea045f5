"""發斂: the 候, the hexagrams and the five elements, which share out the year from its mean terms."""

from collections.abc import Sequence
from typing import NamedTuple

from lishu.core.books import XINGLI_KAOYUAN
from lishu.core.exact import Exact, Fraction
from lishu.systems.common.count import Count

# The lists that 一行 restored, in the wording of 星曆考原. 新五代史 卷58, 35b to 38b, has them in the same
# order, with a few of the 候 a word shorter.
PENTAD_SOURCE = XINGLI_KAOYUAN.at(1, "19a")
PENTAD_NAMES = (
    ("蚯蚓結", "麋角解", "水泉動"),  # 冬至
    ("雁北鄉", "鵲始巢", "雉始雊"),  # 小寒
    ("雞始乳", "鷙鳥厲疾", "水澤腹堅"),  # 大寒
    ("東風解凍", "蟄蟲始振", "魚上冰"),  # 立春
    ("獺祭魚", "鴻雁來", "草木萌動"),  # 雨水
    ("桃始華", "倉庚鳴", "鷹化為鳩"),  # 驚蟄
    ("玄鳥至", "雷乃發聲", "始電"),  # 春分
    ("桐始華", "田鼠化為鴽", "虹始見"),  # 清明
    ("萍始生", "鳴鳩拂其羽", "戴勝降于桑"),  # 穀雨
    ("螻蟈鳴", "蚯蚓出", "王瓜生"),  # 立夏
    ("苦菜秀", "靡草死", "小暑至"),  # 小滿
    ("螳螂生", "鵙始鳴", "反舌無聲"),  # 芒種
    ("鹿角解", "蜩始鳴", "半夏生"),  # 夏至
    ("溫風至", "蟋蟀居壁", "鷹乃學習"),  # 小暑
    ("腐草為螢", "土潤溽暑", "大雨時行"),  # 大暑
    ("涼風至", "白露降", "寒蟬鳴"),  # 立秋
    ("鷹乃祭鳥", "天地始肅", "禾乃登"),  # 處暑
    ("鴻雁來", "玄鳥歸", "群鳥養羞"),  # 白露
    ("雷始收聲", "蟄蟲坏戶", "水始涸"),  # 秋分
    ("鴻雁來賓", "雀入大水為蛤", "菊有黃華"),  # 寒露
    ("豺乃祭獸", "草木黃落", "蟄蟲咸俯"),  # 霜降
    ("水始冰", "地始凍", "雉入大水為蜃"),  # 立冬
    ("虹藏不見", "天氣上騰地氣下降", "閉塞而成冬"),  # 小雪
    ("鶡鳥不鳴", "虎始交", "荔挺生"),  # 大雪
)
HEXAGRAM_SOURCE = XINGLI_KAOYUAN.at(5, "10a")
RANKS = ("公", "辟", "侯", "大夫", "卿")
HEXAGRAM_NAMES = (
    ("中孚", "復", "屯", "謙", "睽"),  # 冬至
    ("升", "臨", "小過", "蒙", "益"),  # 大寒
    ("漸", "泰", "需", "隨", "晉"),  # 雨水
    ("解", "大壯", "豫", "訟", "蠱"),  # 春分
    ("革", "夬", "旅", "師", "比"),  # 穀雨
    ("小畜", "乾", "大有", "家人", "井"),  # 小滿
    ("咸", "姤", "鼎", "豐", "渙"),  # 夏至
    ("履", "遯", "恆", "節", "同人"),  # 大暑
    ("損", "否", "巽", "萃", "大畜"),  # 處暑
    ("賁", "觀", "歸妹", "无妄", "明夷"),  # 秋分
    ("困", "剝", "艮", "既濟", "噬嗑"),  # 霜降
    ("大過", "坤", "未濟", "蹇", "頤"),  # 小雪
)
EARTH = "土"
# By the place of 立春, 立夏, 立秋 and 立冬.
SEASON_ELEMENTS = {3: "木", 9: "火", 15: "金", 21: "水"}

# From a 中氣 to the next: the rank, its trigram, and the 120ths of a year after the 中氣.
_TURNS = ((0, "", 0), (1, "", 2), (2, "內", 4), (2, "外", 5), (3, "", 6), (4, "", 8))


class Turn(NamedTuple):
    """What takes its turn, and the time at which it does."""

    name: str
    time: Exact


def pentads(count: Count, term: int, names: Sequence[Sequence[str]] = PENTAD_NAMES) -> list[Turn]:
    """七十二候: a term's three, a 72nd of the year apart. `names` has three for each term from 冬至."""
    time, pentad = count.term_time(term), count.term / 3
    return [Turn(name, time + at * pentad) for at, name in enumerate(names[term % 24])]


def hexagrams(count: Count, term: int) -> list[Turn]:
    """六十四卦: a term's three turns, by rank and name: 公中孚.

    A hexagram has a sixtieth of the year. The marquis's is shared, and its outer trigram opens the 節.
    """
    month, half = divmod(term, 2)
    time, names, step = count.term_time(2 * month), HEXAGRAM_NAMES[month % 12], Fraction(count.year, 120)
    return [
        Turn(RANKS[rank] + names[rank] + trigram, time + steps * step)
        for rank, trigram, steps in _TURNS[3 * half : 3 * half + 3]
    ]


def reigns(count: Count, term: int) -> list[Turn]:
    """五行用事: the element, if any, that takes charge from a term's moment until the next term's.

    A season's own does so at its 立, and earth a twentieth of the year before that, late in the last 節.
    Treatises count earth on from that 節, or back from the 中氣 or the 立: the moment is the same.
    """
    if element := SEASON_ELEMENTS.get(term % 24):
        return [Turn(element, count.term_time(term))]
    if (term + 2) % 24 in SEASON_ELEMENTS:
        return [Turn(EARTH, count.term_time(term + 2) - Fraction(count.year, 20))]
    return []
