"""The many ways to write the same character, number or 干支.

The browser's reader is given these tables and patterns, so a pattern keeps to the syntax that
Python and JavaScript share.
"""

import re
import unicodedata
from functools import lru_cache

from lishu.core.ganzhi import BRANCHES, STEMS
from lishu.core.numerals import DIGITS

# Each entry is a standard form followed by its variants. Only the characters of dates are here.
_SIMPLIFIED = (
    "乾干 儀仪 冊册 則则 劉刘 吳吴 啟启 國国 壽寿 孫孙 寧宁 寶宝 廣广 後后 復复 慶庆 憲宪 應应 攝摄 時时 "
    "晉晋 曆历 會会 東东 業业 極极 樂乐 歲岁 漢汉 烏乌 璽玺 監监 祿禄 禎祯 禮礼 節节 紀纪 紹绍 統统 綏绥 "
    "緒绪 總总 義义 聖圣 聰聪 臘腊 興兴 舊旧 萬万 號号 視视 觀观 調调 證证 豐丰 貞贞 賜赐 贊赞 載载 輔辅 "
    "農农 運运 遼辽 長长 開开 閏闰 間间 閩闽 陰阴 陳陈 陽阳 雲云 順顺 顯显 鳳凤 鴻鸿 黃黄 齊齐 龍龙 龜龟 "
    "數数 製制"
)
_OLD_AND_JAPANESE = (
    "曆歷厤厯歴暦 啟啓 德徳悳 歲歳嵗 龍竜 樂楽 豐豊 總総縂緫揔惣 證証 吳呉 清淸 真眞 寧甯寕寜 寶寳 應応 "
    "廣広 顯顕 觀観 龜亀 臘臈﨟蠟 閏閠潤 年秊 卯夘戼 丑醜 戌戍 望朢 既旣 耀曜燿 咸鹹 昇升 雍雝 淳湻 祐佑 "
    "熙煕熈 緒緖 明眀 隆𨺓 初𥘉"
)
_EMPRESS_WU = "天𠀑𠑺 年𠡦𠦚 月囝𠥱 日𡆠 正𠙺 初𡔈 載𡕀𠧋 授𥢓𥠢 證𤪉𨭻 聖𨲢 國圀"
_NUMERALS = (
    "〇零○◯ 一壹弌 二貳贰弍貮弐 三參参叁叄弎 四肆 五伍 六陸陆 七柒 八捌 九玖 十拾 百佰 千仟 廿卄念 卅丗"
)
_PUNCTUATION = ("-‐‑‒–—―−", ".。·・‧", "([【〔", ")]】〕", ' \t\r\n,;、"“”「」『』《》〈〉')
VARIANTS = {
    variant: entry[0]
    for entry in (*f"{_SIMPLIFIED} {_OLD_AND_JAPANESE} {_EMPRESS_WU} {_NUMERALS}".split(), *_PUNCTUATION)
    for variant in entry[1:]
}
_TO_STANDARD = str.maketrans(VARIANTS)

# Tone marks, apostrophes, variation selectors, and what a web page or a word processor hides in text.
UNSEEN = re.compile(
    "[\u0300-\u036f'‘’ʼ\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef]"
)
# A space means something only between two digits, and a hyphen or a dot only beside one.
IDLE = re.compile("(?<=[^0-9 ]) *[-.] *(?=[^0-9 ])|(?<![0-9 ]) +| +(?![0-9 ])| (?= )|[.](?=[ )]*$)")

NUMBER = f"(?:[0-9]{{1,4}}|[{DIGITS}十百千廿卅卌][{DIGITS}十百千廿卅卌有又]{{0,7}})"
SHORTHAND = {"廿": "二十", "卅": "三十", "卌": "四十", "有": "", "又": ""}
_TO_LONGHAND = str.maketrans(SHORTHAND)
_DIGIT = f"[{DIGITS[1:]}]"
SPELT_NUMBER = re.compile(
    f"(?:(?P<thousands>{_DIGIT}?)千〇?)?(?:(?P<hundreds>{_DIGIT}?)百〇?)?"
    f"(?:(?P<tens>{_DIGIT}?)十)?(?P<units>{_DIGIT})?"
)
PLACE_VALUES = {"thousands": 1000, "hundreds": 100, "tens": 10, "units": 1}

_STEM_PINYIN = ("jia", "yi", "bing", "ding", "wu", "ji", "geng", "xin", "ren", "gui")
_BRANCH_PINYIN = ("zi", "chou", "yin", "mao", "chen", "si", "wu", "wei", "shen", "you", "xu", "hai")
STEM_SPELLINGS = {
    **{stem: stem for stem in STEMS},
    **dict(zip(_STEM_PINYIN, STEMS, strict=True)),
    # The Tang avoided 丙, and copyists confuse 己, 已 and 巳, which their place tells apart.
    "景": "丙",
    "已": "己",
    "巳": "己",
}
BRANCH_SPELLINGS = {
    **{branch: branch for branch in BRANCHES},
    **dict(zip(_BRANCH_PINYIN, BRANCHES, strict=True)),
    "已": "巳",
    "己": "巳",
    "戊": "戌",
}
_STEM, _BRANCH = "|".join(STEM_SPELLINGS), "|".join(BRANCH_SPELLINGS)
STEM_AND_BRANCH = f"(?:{_STEM})(?:{_BRANCH})"
GANZHI_PARTS = re.compile(f"(?P<stem>{_STEM})(?P<branch>{_BRANCH})")


def normalise(text: str) -> str:
    """Reduce a text to standard characters, ASCII digits and bare small letters, without idle spaces."""
    plain = UNSEEN.sub("", unicodedata.normalize("NFKD", text).lower())
    return IDLE.sub("", plain.translate(_TO_STANDARD))


@lru_cache(maxsize=1024)
def read_number(text: str) -> int | None:
    """Read 16, 十六, 十有六, 廿三 or 一五八八 from normalised text, or return None if it is no number."""
    if text.isascii():
        return int(text) if text.isdigit() else None
    if len(text) <= 4 and all(character in DIGITS for character in text):
        return int("".join(str(DIGITS.index(character)) for character in text))
    spelt = SPELT_NUMBER.fullmatch(text.translate(_TO_LONGHAND))
    if spelt is None:
        return None
    return sum(
        PLACE_VALUES[place] * DIGITS.index(digit or "一")
        for place, digit in spelt.groupdict().items()
        if digit is not None
    )


def read_ganzhi(text: str | None) -> str | None:
    """Return a stem and a branch in their standard characters, whether or not the cycle has the pair."""
    parts = GANZHI_PARTS.fullmatch(text) if text else None
    return STEM_SPELLINGS[parts["stem"]] + BRANCH_SPELLINGS[parts["branch"]] if parts else None
