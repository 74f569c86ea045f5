"""The forms that dates take in running text, and the words that tell for or against one."""

import re

from lishu.core.western import MONTH_NAMES
from lishu.dates import vocabulary
from lishu.dates.patterns import any_of
from lishu.dates.spelling import HAN_GANZHI, HAN_NUMERALS
from lishu.dates.texts.plain import COMMA, MARKS, PARAGRAPH, STOP


def _steps(back: str, same: str, on: str) -> dict[str, int]:
    return {word: step for step, words in enumerate((back, same, on), -1) for word in words.split()}


YEAR_STEPS = _steps(
    "去年 去歲 昨年 前年 上年",
    "是年 是歲 其年 其歲 今年 今歲 本年 同年 此年",
    "明年 明歲 來年 來歲 翌年 次年",
)
MONTH_STEPS = _steps("去月 前月 上月", "是月 其月 今月 本月 同月 此月 當月", "來月 次月 翌月 下月")
DAY_STEPS = _steps("", "是日 其日 同日 是夕 是夜 其夜", "翌日 翼日 明日 次日")
# These count from the time of speaking, and never move the story.
SPOKEN = "去昨前上今本來下"

_DIGIT = "[一二三四五六七八九]"
_NUMBER = f"(?:[0-9]{{1,2}}|(?:{_DIGIT}?十|[廿卅卌])(?:有?{_DIGIT})?|{_DIGIT})"
_SEASON = f"[{vocabulary.SEASONS}]"
_SEASONS_MONTHS = f"[孟仲季暮]{_SEASON}"
_FEAST = any_of(word for word in vocabulary.DAY_WORDS if word[1:])
_ENGLISH_MONTH = any_of(MONTH_NAMES)
_FIGURES = "(?:[0-9]{3,4}|[一二三四五六七八九][〇一二三四五六七八九]{2,3})"
# The last group that matches names the kind of word.
WORD = re.compile(
    f"(?P<western>(?:(?:[公西]元前?|(?:中華)?民國)(?:{_FIGURES}|{_NUMBER}|元)"
    f"|(?<![0-9{HAN_NUMERALS}]){_FIGURES})年"
    f"(?:{_NUMBER}月(?:初?{_NUMBER}[日號])?)?|(?<![0-9-])[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}(?![0-9])"
    f"|(?<![0-9])(?:[0-9]{{1,2}} {_ENGLISH_MONTH}|{_ENGLISH_MONTH} [0-9]{{1,2}}{COMMA}?) [0-9]{{3,4}}\\b)"
    f"|(?P<year>元|{_NUMBER})[年載]"
    f"|(?P<year_step>{any_of(YEAR_STEPS)})"
    f"|(?P<lead>太?歲[次在]|歲)?(?P<ganzhi>{HAN_GANZHI})"
    f"|(?:(?P<season>{_SEASON}){COMMA}?)?(?P<leap>[閏後])?"
    f"(?P<month>(?:王?正|[臘元端]|建[子丑寅卯辰巳]|{_NUMBER})月|(?<=閏)月)"
    f"|(?P<month_step>{any_of(MONTH_STEPS)})"
    f"|(?P<day_step>{any_of(DAY_STEPS)})"
    f"|(?P<early>初)?(?P<day>{_NUMBER})(?P<day_unit>[日號])?"
    f"|(?P<month_name>{_SEASONS_MONTHS})月?"
    f"|(?P<day_word>{_FEAST}|[朔晦望])"
    f"|(?P<lone_season>{_SEASON})"
    "|(?P<in_era>年間|[初中末間])"
    "|(?P<other_year>年)"
)
# An editor's Western year or 干支, in brackets.
_GLOSS = f"[(][^()月日]{{0,16}}?(?:[0-9{HAN_NUMERALS}]{{2}}|{HAN_GANZHI})[^()月日]{{0,12}}[)]"
BETWEEN_PARTS = re.compile(f"(?:{_GLOSS}|(?<=月)[大小]盡?(?={COMMA}|初?一日))?[{COMMA}之]?")
_YEAR_UNIT = "之?(?:年|歲(?![星除]))"
GLOSS, YEAR_UNIT, GANZHI_PAIR = re.compile(_GLOSS), re.compile(_YEAR_UNIT), re.compile(HAN_GANZHI)
YEAR_SIGN = re.compile(
    f"{COMMA}?(?P<lead>太?歲[次在]?)?(?P<sign>{HAN_GANZHI})(?![朔晦])(?P<unit>{_YEAR_UNIT})?"
)
SMALLER_THAN_YEAR = re.compile(
    f"{BETWEEN_PARTS.pattern}(?:{_SEASON}{COMMA}?)?(?:閏?(?:王?正|臘|建.|{_NUMBER})月|閏月|{_SEASONS_MONTHS})"
    f"|{COMMA}{_SEASON}(?:[{MARKS}]|$)|{_SEASON}(?![稅税租糧秋夏])"
)
SMALLER_THAN_MONTH = re.compile(
    f"{COMMA}?(?:{HAN_GANZHI}|初?{_NUMBER}日|初{_NUMBER}|[朔晦](?![方州望])|望[{MARKS}日夜月])"
)
ERA_CHANGE = re.compile("改元|建元|改年|改[^。]{1,12}元年")
FLASHBACK = re.compile(f"(?:^|[{STOP}{PARAGRAPH}」])初{COMMA}|先是|先時")

PREPOSITIONS = frozenset("以於自在迄訖到俟洎越粵維惟")
# These may also end a sentence, which only punctuation would show.
VERBAL_PREPOSITIONS = frozenset("至從及起用取期候待逮比時即")
# 賜酺七日, 給復三年, 凡五月 and 三年之喪 are lengths of time.
BEFORE_LENGTH = frozenset(
    "凡每歲酺朝假復役蠲免除給賜俸位積經歷餘居留限過滿踰逾僅才止禁哭臨服喪齋雨後前間隔閱享壽數第幾各共徒出為"
)
AFTER_LENGTH = frozenset("之而乃一內間者為矣半餘已")
# 三日不朝 and 一旬有五日 are lengths too, but 五月不雨 is a date.
AFTER_DAYS = AFTER_LENGTH | frozenset("不有無以")
DEATHS = frozenset("卒薨崩終")
RULERS = frozenset("帝公王宗祖后侯")
# Those by whose years the 春秋 is cited.
DUKES = tuple(f"{name}公" for name in "隱桓莊閔僖釐文宣成襄昭定哀")
# 朔方 and 朔州 are places.
NOT_THE_MOON = frozenset("方州望漠野風冥")
# Words that share a character with what looks like a 干支: 壯丁未, 科甲子弟.
ENDING_IN_STEM = ("壯丁", "人丁", "民丁", "兵丁", "克己", "知己")
OPENING_WITH_BRANCH = ("子弟", "子孫")
