"""The words that stand for a year, a month or a day, in normalised characters."""

from typing import NamedTuple

from lishu.core.calendar import TERM_NAMES
from lishu.core.ganzhi import BRANCHES, STEMS
from lishu.core.western import MONTH_NAMES, WEEKDAYS
from lishu.dates import wording


def _in_turn(groups: str) -> list[tuple[str, int]]:
    """Number the groups of a list from 1. The words of a group are parted by strokes."""
    return [(word, number) for number, group in enumerate(groups.split(), 1) for word in group.split("/")]


# The names of 爾雅 for the stems (歲陽) and the branches (歲陰), with those of 史記 that differ.
_YEAR_STEMS = (
    "閼逢/焉逢 旃蒙/端蒙 柔兆/游兆 強圉/強梧 著雍/徒維 屠維/祝犁 上章/商橫 重光 玄黓/元黓/橫艾 昭陽/尚章"
)
_YEAR_BRANCHES = "困敦 赤奮若 攝提格/攝提 單閼 執徐 大荒落/大芒落 敦牂 協洽 涒灘 作噩/作鄂 閹茂/淹茂 大淵獻"
YEAR_STEMS = {word: STEMS[number - 1] for word, number in _in_turn(_YEAR_STEMS)}
YEAR_BRANCHES = {word: BRANCHES[number - 1] for word, number in _in_turn(_YEAR_BRANCHES)}
ANIMALS = dict(zip("鼠牛虎兔龍蛇馬羊猴雞狗豬", BRANCHES, strict=True))

SEASONS = "春夏秋冬"
FIRST_MONTH_WORDS = ("正月", "元月", "端月", "新正", "王正月", "王正", "春正")
_FROM_YIN = BRANCHES[2:] + BRANCHES[:2]
# A month's word, and its number from the 寅 month: by its season, its branch, its pitch pipe, its name in
# 爾雅, or its flower.
MONTH_WORDS = {
    **dict.fromkeys(FIRST_MONTH_WORDS, 1),
    **{
        word: 3 * quarter + within
        for quarter, season in enumerate(SEASONS)
        for form, within in _in_turn("孟_/_孟/初_/首_/新_/早_/上_ 仲_/_仲/中_ 季_/暮_/_暮/晚_/杪_/_杪/末_")
        if (word := form.replace("_", season)) != "中秋"
    },
    **{f"{lead}{branch}月": number for number, branch in enumerate(_FROM_YIN, 1) for lead in ("", "建")},
    **{f"建{branch}": number for number, branch in enumerate(_FROM_YIN, 1)},
    **dict(_in_turn("太簇/太蔟 夾鍾 姑洗 仲呂/中呂 蕤賓 林鍾 夷則 南呂 無射 應鍾 黃鍾 大呂")),
    **{f"{word}月": number for word, number in _in_turn("陬 如 寎 餘 皋 且 相 壯 玄 陽 辜 涂/塗")},
    **{
        f"{word}月": number
        for word, number in _in_turn("柳 杏 桃/蠶 槐/麥 榴/蒲 荷 巧/瓜/蘭 桂 菊 良 冬/葭/暢 臘/冰/除")
    },
    "孟陬": 1,
    "清和": 4,
    "小春": 10,
    "小陽春": 10,
    "嘉平": 12,
}


class DayWord(NamedTuple):
    """A word for a day, or for some days, and how to find them.

    They are the `days` of a month (−1 is its last), or those of the `terms`. With a `sign`, which is
    a stem, the day is the `nth` that bears it from there on. `before` moves it back, and it opens a run of
    `length` days. A word that is only `customary` yields to a number or a 干支 near it.
    `month` is the month to which a feast belongs; 0 is the year's last.
    """

    days: tuple[int, ...] = ()
    month: int | None = None
    terms: tuple[str, ...] = ()
    sign: str = ""
    nth: int = 1
    before: int = 0
    length: int = 1
    customary: bool = False
    remark: str = ""


# A phase of the moon is never farther than this from its customary day.
NEAR_DAYS = 3


def _by_the_moon(day: int) -> DayWord:
    return DayWord((day,), customary=True, remark=wording.BY_THE_MOON)


def _counted(term: str, stem: str, nth: int) -> DayWord:
    return DayWord(terms=(term,), sign=stem, nth=nth, remark=wording.COUNTED_FEAST)


_DAY_WORDS = {
    "朔": DayWord((1,)),
    "晦": DayWord((-1,)),
    "朏 哉生明": _by_the_moon(3),
    "上弦": _by_the_moon(8),
    "幾望": _by_the_moon(14),
    "望": _by_the_moon(15),
    "既望 哉生魄": _by_the_moon(16),
    "下弦": _by_the_moon(23),
    "上旬 初旬 上浣": DayWord((1,), length=10),
    "中旬 中浣": DayWord((11,), length=10),
    "下旬 末旬 下浣": DayWord((21,), length=10),
    **{f"上{stem}": DayWord((1,), sign=stem) for stem in "丁戊辛"},
    "元旦 元日 正旦 歲旦 元正 歲朝": DayWord((1,), 1),
    "人日": DayWord((7,), 1),
    "穀日": DayWord((8,), 1),
    "元宵 元夕 元夜 上元 燈節 燈夕": DayWord((15,), 1),
    "中和節": DayWord((1,), 2),
    "花朝": DayWord((2, 12, 15), 2, remark=wording.LOCAL_FEAST),
    "上巳 上已 上己 修禊": DayWord((3,), 3, customary=True, remark=wording.SHANGSI),
    "重三": DayWord((3,), 3),
    "浴佛 佛誕": DayWord((8,), 4),
    "端午 端陽 重午 端五 重五 天中": DayWord((5,), 5),
    "天貺": DayWord((6,), 6),
    "七夕 乞巧": DayWord((7,), 7),
    "中元": DayWord((15,), 7),
    "中秋": DayWord((15,), 8),
    "重陽 重九": DayWord((9,), 9),
    "下元": DayWord((15,), 10),
    "臘八": DayWord((8,), 12),
    "除夕 除日 除夜 歲除": DayWord((-1,), 0),
    "小除夕 小除 小除日": DayWord((-1,), 0, before=1),
    **{name: DayWord(terms=(name,)) for name in TERM_NAMES},
    "啟蟄": DayWord(terms=("驚蟄",)),
    "南至 日南至 亞歲": DayWord(terms=("冬至",)),
    "北至 日北至": DayWord(terms=("夏至",)),
    "長至 日長至 短至 日短至 至日": DayWord(terms=("冬至", "夏至"), remark=wording.EITHER_SOLSTICE),
    "寒食": DayWord(terms=("清明",), before=2, length=2, remark=wording.COLD_FOOD),
    "初伏": _counted("夏至", "庚", 3),
    "中伏": _counted("夏至", "庚", 4),
    "末伏": _counted("立秋", "庚", 1),
    "春社": _counted("立春", "戊", 5),
    "秋社": _counted("立秋", "戊", 5),
}
DAY_WORDS = {word: meaning for words, meaning in _DAY_WORDS.items() for word in words.split()}

# 韻目代日: a telegram named the day by the rhyme of that number, in any tone.
RHYME_DAYS = dict(
    _in_turn(
        "東/先/董/送/屋 冬/蕭/腫/宋/沃 江/肴/講/絳/覺 支/豪/紙/寘/質 微/歌/尾/未/物 魚/麻/語/御 "
        "虞/陽/麌/遇/曷 齊/庚/薺/霽/黠 佳/青/蟹/泰/屑 灰/蒸/賄/卦/藥 真/尤/軫/隊/陌 文/侵/吻/震/錫 "
        "元/覃/阮/問/職 寒/鹽/旱/願/緝 刪/咸/潸/翰/合 銑/諫/葉 篠/霰/洽 巧/嘯 皓/效 哿/號 "
        "馬/箇 養/禡 梗/漾 迥/敬 有/徑 寢/宥 感/沁 儉/勘 豔/豏 陷"
    )
)
FIRST_TELEGRAPH_YEAR = 1881

WESTERN_MONTHS = {
    spelling: number
    for number, name in enumerate(MONTH_NAMES, 1)
    for spelling in (name.lower(), name.lower()[:4], name.lower()[:3])
}
WEEKDAY_WORDS = {
    spelling: name
    for name, number in zip(WEEKDAYS, "一二三四五六日", strict=True)
    for spelling in (name.lower(), name.lower()[:3], f"星期{number}", f"禮拜{number}", f"週{number}")
}
