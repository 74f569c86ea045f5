"""The forms of a date, as patterns over normalised text, and the words that stand for numbers.

The browser's reader is given these too, so a pattern keeps to the syntax that JavaScript shares.
"""

import re
from typing import NamedTuple

from lishu.core.ganzhi import BRANCHES
from lishu.core.western import MONTH_NAMES, WEEKDAYS, Style
from lishu.dates.spelling import NUMBER, STEM_AND_BRANCH

MAX_LENGTH = 200


class Festival(NamedTuple):
    """A day known by its name. The year's last day has no fixed month or number."""

    month: str | None
    day: int | None


# A month's word, and its number from the 寅 month.
MONTH_WORDS = {
    "正月": 1,
    "元月": 1,
    "端月": 1,
    "冬月": 11,
    "臘月": 12,
    **{
        place + season: 3 * quarter + within + 1
        for quarter, season in enumerate("春夏秋冬")
        for within, place in enumerate("孟仲季")
    },
}
FIRST_MONTH_WORDS = ("正月", "元月", "端月")
FULL_MOON_DAYS = {"望": 15, "既望": 16}
FESTIVALS = {
    name: festival
    for names, festival in (
        (("元旦", "元日", "正旦", "歲旦", "元正"), Festival("正月", 1)),
        (("人日",), Festival("正月", 7)),
        (("元宵", "元夕", "上元"), Festival("正月", 15)),
        (("端午", "端陽", "重午"), Festival("五月", 5)),
        (("七夕",), Festival("七月", 7)),
        (("中元",), Festival("七月", 15)),
        (("中秋",), Festival("八月", 15)),
        (("重陽", "重九"), Festival("九月", 9)),
        (("下元",), Festival("十月", 15)),
        (("臘八",), Festival("臘月", 8)),
        (("除夕", "除日", "除夜", "歲除"), Festival(None, None)),
    )
    for name in names
}
WESTERN_MONTHS = {
    spelling: number
    for number, name in enumerate(MONTH_NAMES, 1)
    for spelling in (name.lower(), name.lower()[:4], name.lower()[:3])
}
WEEKDAY_WORDS = {spelling: name for name in WEEKDAYS for spelling in (name.lower(), name.lower()[:3])}

# What may stand beside a date, and is taken out before its form is sought.
YEAR_GLOSS = re.compile(
    # 萬曆十六年(1588), or 1588年(萬曆十六年).
    "(?:(?<=.)[(]|^(?=(?:公元|西元)?[0-9]+年?[(][^)]+年[)]))"
    "(?:公元|西元|ad)?(?P<year>[0-9]{3,4})年?(?:ce|ad)?[()]"
)
BRACKETS = re.compile("[()]")
LUNAR_MARK = re.compile("[農陰舊夏]曆")
SOLAR_MARK = re.compile("[陽公西新]曆")
STYLE_MARKS: dict[Style, re.Pattern[str]] = {
    "Julian": re.compile("儒略曆|(?:julian(?:calendar)?|oldstyle|(?<=[0-9])os)$|^julian"),
    "Gregorian": re.compile("格里(?:高利)?曆|(?:gregorian(?:calendar)?|newstyle|(?<=[0-9])ns)$|^gregorian"),
}
BEFORE_YEAR_ONE = re.compile(f"^(?:公元|西元)?前{NUMBER}年|[0-9]bce?$")

DAY_NUMBER = re.compile(
    "(?:(?:jdn?|julianda(?:y|te)(?:number)?|儒略日數?)[:=]?|(?=[0-9] ?[0-9]{3} ?[0-9]{3}(?![0-9])))"
    "(?P<whole>[0-9]{1,9}(?: [0-9]{3}){0,2})(?:[.](?P<tenths>[0-9])[0-9]*)?"
)

_STOP = "[-/.: ]"
# Spaces are gone except between digits, so any edge of a number parts it from its neighbour.
_GAP = f"(?:{_STOP}{{1,2}}|(?<![0-9])|(?![0-9]))"
_ORDINAL = "(?:st|nd|rd|th)"

_ANNO = "(?:ad[.]?|ce|公元|西元)?"
_YEAR = f"{_ANNO}(?P<year>-?[0-9]{{3,5}}){_ANNO}"
_LAST_YEAR = f"{_ANNO}(?P<year>[0-9]{{3,4}}){_ANNO}"
_MONTH, _DAY = "(?P<month>[0-9]{1,2})", "(?P<day>[0-9]{1,2})"
_MONTH_NAME = f"(?P<month>{'|'.join(WESTERN_MONTHS)})"
_WEEKDAY = f"(?:(?P<weekday>{'|'.join(WEEKDAY_WORDS)})[.]?)?"
_CLOCK = "(?:[t ][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.][0-9]+)?)?(?:z|[ap]m)?)?"

# Every form that fits is a reading: 3/4/1588 has two.
WESTERN_FORMS = tuple(
    re.compile(form)
    for form in (
        f"{_YEAR}{_STOP}{_MONTH}(?:{_STOP}{_DAY}{_CLOCK})?",
        "(?P<year>[0-9]{4})(?P<month>[0-9]{2})(?P<day>[0-9]{2})",
        f"{_ANNO}(?=[^年]{{3}})(?P<year>{NUMBER})年(?P<month>{NUMBER})月(?:(?P<day>{NUMBER})[日號]?)?",
        f"{_WEEKDAY}(?:(?:the)?{_DAY}{_ORDINAL}?(?:of)?{_GAP})?{_MONTH_NAME}{_GAP}{_LAST_YEAR}",
        f"{_WEEKDAY}{_MONTH_NAME}{_GAP}{_DAY}{_ORDINAL}?{_GAP}{_LAST_YEAR}",
        f"{_YEAR}{_GAP}{_MONTH_NAME}(?:{_GAP}{_DAY})?",
        f"{_DAY}{_STOP}{_MONTH}{_STOP}{_LAST_YEAR}{_CLOCK}",
        f"{_MONTH}{_STOP}{_DAY}{_STOP}{_LAST_YEAR}{_CLOCK}",
    )
)

# What may stand before an era's name, about the dynasty's and after it.
DYNASTY_HONOUR = re.compile("維?[大皇有]|維|great|da")
DYNASTY_SUFFIX = re.compile("[朝代國]|dynasty")
ERA_NAME = re.compile("[a-z]+|[^ -~〇一二三四五六七八九十廿卅年月日]+")
RULER = re.compile("武則天|則天皇?後|武後|[^0-9a-z]{1,2}?(?:皇帝|[宗祖帝])(?:[^0-9a-z]?皇帝)?")

_AFTER_ERA = "(?:年間|年[製造]$|[朝間]|reign(?:period)?|era|period)?"
_CHINESE_YEAR = (
    f"(?:{_ANNO}第?(?P<year>元|{NUMBER})(?:[年載]|(?={STEM_AND_BRANCH})|$))?"
    f"(?:(?:太?歲[次在]?|龍集)?(?P<year_ganzhi>{STEM_AND_BRANCH})(?![朔晦])之?[年歲]?)?"
)
_CHINESE_MONTH = (
    "(?:[春夏秋冬]?(?P<leap>[閏後])?"
    f"(?P<month>{NUMBER}月|(?<=閏)月|{'|'.join(MONTH_WORDS)})(?:(?<!月)之?月)?)?"
)
_CHINESE_DAY = (
    f"(?:(?P<first_ganzhi>{STEM_AND_BRANCH})朔日?)?"
    f"(?:[越粵]?初?(?P<day>{NUMBER})[日號]?|(?P<festival>{'|'.join(FESTIVALS)})[日節]?)?"
    "(?:(?P<day_word>朔|晦|既?望)[日旦]?)?"
    f"(?:(?P<day_ganzhi>{STEM_AND_BRANCH})日?(?P<closing_word>[朔晦望])?)?"
    f"(?:[{BRANCHES}][時刻])?"
)
_LEAP = "(?:閏|[*ri]|run|leap|int(?:ercalary)?[.]?)"
_FIGURES = (
    f"{_STOP}?(?:(?:year)?(?P<year>[0-9]{{1,4}})(?:{_ORDINAL}?year|nian)?"
    f"|(?P<year_ganzhi>{STEM_AND_BRANCH})(?:year|nian)?)"
    f"(?:{_GAP}(?P<leap>{_LEAP})?(?:month)?{_MONTH}{_ORDINAL}?(?P<leap_after>{_LEAP}|b(?:is)?)??"
    "(?:(?:lunar)?month|yue)?"
    f"(?:{_GAP}(?:day)?(?:{_DAY}{_ORDINAL}?|(?P<day_ganzhi>{STEM_AND_BRANCH}))(?:day|ri)?)?)?"
)

# What follows the era: 16/3/1, or 十六年三月初一. The first form that fits is the reading.
CHINESE_FORMS = (
    re.compile(_AFTER_ERA + _FIGURES),
    re.compile(_AFTER_ERA + _CHINESE_YEAR + _CHINESE_MONTH + _CHINESE_DAY),
)
