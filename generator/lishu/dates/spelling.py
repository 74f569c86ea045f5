"""The many ways to write the same character, number or 干支."""

import unicodedata
from functools import lru_cache
from pathlib import Path

from lishu.core.ganzhi import BRANCHES, STEMS
from lishu.core.numerals import DIGITS
from lishu.dates.patterns import Pattern, any_of, rewritten

# Each entry is a standard form followed by its variants. These are the ones that the tables behind
# variants.txt lack, or that are variants only within a date.
_IN_DATES = (
    "乾干 後后 曆歷厤厯歴暦 啟啓 德徳悳 歲歳嵗 總緫縂揔惣 寧甯寕寜 臘臈﨟蠟 閏閠潤 年秊 卯夘戼 丑醜 "
    "耀曜燿 咸鹹 昇升 雍雝 淳湻 祐佑 熙煕熈 明眀 隆𨺓 初𥘉 弘𢎞𪪺 泰㤗 壽夀 穀谷榖 浣澣瀚 寅𡩟 強彊 鍾鐘 "
    "戌戍 望朢 蟄蜇 沖冲 於于 恆恒 時旹 餘余 豔艷 製制"
)
_EMPRESS_WU = "天𠀑𠑺 年𠡦𠦚 月囝𠥱 日𡆠 正𠙺 初𡔈 載𡕀𠧋 授𥢓𥠢 證𤪉𨭻 聖𨲢 國圀 地埊"
_NUMERALS = (
    "〇零○◯ 一壹弌 二貳贰弍貮弐 三參参叁叄弎 四肆亖 五伍 六陸陆 七柒 八捌 九玖 十拾 百佰 千仟 廿卄念 卅丗"
)
_PUNCTUATION = (
    "-‐‒−", "~–—―〜⁓", ".。·・‧", ",;、|\t", "[【〔〖", "]】〕〗", "'‘’ʼʻ′`", ' \r\n"“”「」『』《》〈〉',
)  # fmt: skip
OWN_VARIANTS = (*f"{_IN_DATES} {_EMPRESS_WU} {_NUMERALS}".split(), *_PUNCTUATION)


def _tabled_variants() -> list[str]:
    lines = (Path(__file__).parent / "variants.txt").read_text(encoding="utf-8").splitlines()
    return [entry for line in lines if not line.startswith("#") for entry in line.split()]


VARIANTS = {variant: entry[0] for entry in (*_tabled_variants(), *OWN_VARIANTS) for variant in entry[1:]}
_TO_STANDARD = str.maketrans(VARIANTS)

# Raised and ringed figures mark notes. Unicode's normal form would turn them into plain ones.
RAISED = Pattern("[¹²³⁰⁴-⁹₀-₉①-⒛⓪-⓿❶-➓㈠-㈩㉑-㉟㊀-㊉†‡※]+")
# Tone marks, variation selectors, and what a web page or a word processor hides in text.
UNSEEN = Pattern(
    "[\u0300-\u036f\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef]"
)

HAN_NUMERALS = f"{DIGITS}十百千廿卅卌"
NUMERAL = f"[0-9{HAN_NUMERALS}]"
NUMBER = f"(?:[0-9]{{1,4}}|[{HAN_NUMERALS}][{HAN_NUMERALS}有又]{{0,7}})"

_UNITS = "first second third fourth fifth sixth seventh eighth ninth"
_TEENS = "tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth"
ORDINALS = {word: number for number, word in enumerate(f"{_UNITS} {_TEENS}".split(), 1)}
TENS = {stem: 10 * number for number, stem in enumerate(("twent", "thirt", "fort", "fift", "sixt"), 2)}
ORDINAL_WORD = Pattern(
    f"(?<![a-z])(?:(?P<round>{any_of(TENS)})ieth|(?:(?P<tens>{any_of(TENS)})y[- ]?)?"
    f"(?P<units>{any_of(ORDINALS)}))(?![a-z])"
)

# Only in a text with Latin letters, while its words are still apart.
LATIN_RULES = (
    (Pattern(" (?:to|until|through) "), "~"),
    *(
        (Pattern(form.replace("_", word)), "{year}年" + season)
        for word, season in {"spring": "春", "summer": "夏", "(?:autumn|fall)": "秋", "winter": "冬"}.items()
        for form in (
            "^(?:the )?_(?: of|,)? (?P<year>[^0-9]+[0-9]{1,2})$",
            "^(?P<year>[^0-9]+[0-9]{1,2}),? _$",
        )
    ),
    (Pattern("(?<=[a-z'])[-.] *(?=[a-z])"), ""),
)
# What is left of punctuation is what may mean something: it parts two numbers, or marks a range.
TIDYING = (
    (Pattern("^ *'(?P<quoted>[^']*)' *$"), "{quoted}"),
    # After a figure an apostrophe marks a leap month, and in Wade–Giles an aspirate.
    (Pattern("(?<=[0-9])'"), "*"),
    (Pattern("(?<![ptkhsz])'|'(?![a-z])"), ""),
    (Pattern(" +"), " "),
    (Pattern(" ?- "), "-"),
    (Pattern("(?<![0-9]) | (?!-?[0-9])"), ""),
    (Pattern("~+"), "~"),
    # A spreadsheet writes a year as 1588.0.
    (Pattern("^(?P<year>[0-9]{3,4})[.]0$"), "{year}"),
    (Pattern(f"(?<=[{HAN_NUMERALS}])[.](?=[{HAN_NUMERALS}])"), ","),
    (Pattern(f"(?<![0-9,{HAN_NUMERALS}]),+|,+(?!,|-?{NUMERAL})"), ""),
    (Pattern("(?<![0-9])[.](?![0-9])|[.](?=[)]*$)"), ""),
)
UNTIDY = Pattern("[ '~.,]")
LATIN = Pattern("[a-z]")

SHORTHAND = {"廿": "二十", "卅": "三十", "卌": "四十", "有": "", "又": ""}
_TO_LONGHAND = str.maketrans(SHORTHAND)
_DIGIT = f"[{DIGITS[1:]}]"
FIGURE_BY_FIGURE = Pattern(f"[{DIGITS}]{{2,4}}")
SPELT_NUMBER = Pattern(
    f"(?:(?P<thousands>{_DIGIT}?千)〇?)?(?:(?P<hundreds>{_DIGIT}?百)〇?)?"
    f"(?P<tens>{_DIGIT}?十)?(?P<units>{_DIGIT})?"
)
PLACE_VALUES = {"thousands": 1000, "hundreds": 100, "tens": 10, "units": 1}

_STEM_PINYIN = ("jia", "yi", "bing", "ding", "wu", "ji", "geng", "xin", "ren", "gui")
_BRANCH_PINYIN = ("zi", "chou", "yin", "mao", "chen", "si", "wu", "wei", "shen", "you", "xu", "hai")
STEM_SPELLINGS = {
    **{stem: stem for stem in STEMS},
    **dict(zip(_STEM_PINYIN, STEMS, strict=True)),
    # The Tang avoided 丙, and copyists confuse 己, 已 and 巳, or 戊 and 戌, which their place tells apart.
    "景": "丙",
    "已": "己",
    "巳": "己",
    "戌": "戊",
}
BRANCH_SPELLINGS = {
    **{branch: branch for branch in BRANCHES},
    **dict(zip(_BRANCH_PINYIN, BRANCHES, strict=True)),
    "已": "巳",
    "己": "巳",
    "戊": "戌",
}
HAN_STEM, HAN_BRANCH = f"[{STEMS}景已巳戌]", f"[{BRANCHES}已己戊]"
HAN_GANZHI = HAN_STEM + HAN_BRANCH
LATIN_GANZHI = any_of(_STEM_PINYIN) + any_of(dict.fromkeys(_BRANCH_PINYIN))
GANZHI_PARTS = Pattern(f"(?P<stem>{any_of(STEM_SPELLINGS)})(?P<branch>{any_of(BRANCH_SPELLINGS)})")


def standard(text: str) -> str:
    """Replace each variant character by its standard form, one for one."""
    return text.translate(_TO_STANDARD)


def tidy(text: str) -> str:
    return rewritten(text, TIDYING) if UNTIDY.search(text) else text


def _ordinal(parts: dict[str, str]) -> str:
    return f"{TENS.get(parts['round'] or parts['tens'], 0) + ORDINALS.get(parts['units'], 0)}th"


def normalise(text: str) -> str:
    """Reduce a text to standard characters, ASCII digits and bare small letters, without idle marks."""
    plain = standard(UNSEEN.replace(unicodedata.normalize("NFKD", RAISED.replace(text, "[*]")).lower()))
    if LATIN.search(plain):
        plain = rewritten(ORDINAL_WORD.replace(plain, _ordinal), LATIN_RULES)
    return tidy(plain)


@lru_cache(maxsize=1024)
def read_number(text: str) -> int | None:
    """Read 16, 十六, 十有六, 廿三, 一五八八 or 元 from normalised text, or return None if it is no number."""
    if text.isascii():
        return int(text) if text.isdigit() else None
    if text in ("元", "〇"):
        return int(text == "元")
    if FIGURE_BY_FIGURE.fullmatch(text):
        return int("".join(str(DIGITS.index(character)) for character in text))
    spelt = SPELT_NUMBER.fullmatch(text.translate(_TO_LONGHAND))
    if spelt is None or text[-1] in "有又":
        return None
    return sum(
        value * max(DIGITS.find(spelt[place][0]), 1) for place, value in PLACE_VALUES.items() if spelt[place]
    )


def read_ganzhi(text: str) -> str:
    """Return a stem and a branch in their standard characters, whether or not the cycle has the pair."""
    parts = GANZHI_PARTS.fullmatch(text) if text else None
    return STEM_SPELLINGS[parts["stem"]] + BRANCH_SPELLINGS[parts["branch"]] if parts else ""
