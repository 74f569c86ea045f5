"""The forms of a date, as patterns over normalised text."""

from itertools import pairwise

from lishu.core.calendar import TERM_NAMES
from lishu.core.ganzhi import BRANCHES, STEMS
from lishu.core.numerals import DIGITS
from lishu.core.western import Style
from lishu.dates import vocabulary as words
from lishu.dates.patterns import Pattern, any_of
from lishu.dates.spelling import HAN_BRANCH, HAN_GANZHI, HAN_NUMERALS, HAN_STEM, LATIN_GANZHI, NUMBER, NUMERAL

MAX_LENGTH = 200
LONGEST_NAME, LONGEST_LATIN_NAME = 8, 24
# A text is tried as a range at no more of its marks than this.
MOST_RANGE_MARKS = 8

# ---- What may stand about a date

NOTE_MARK = Pattern(
    f"\\[(?:[註注]|note)?(?:[0-9]{{1,3}}|[{HAN_NUMERALS}]{{1,3}}|[a-z*註注])\\](?![年月日]|[{HAN_NUMERALS}]+年)"
    "|[(](?:[註注]|note)[0-9]{0,3}[)]|(?<=[^年載])[(][0-9]{1,2}[)](?![年月日])"
)
SQUARE_BRACKETS = ((Pattern("\\["), "("), (Pattern("\\]"), ")"))
BRACKETS = Pattern("[()]")
# A hyphen parts nothing unless it stands by a figure, or between two numbers or two 干支.
IDLE_HYPHEN = Pattern(
    f"(?<=[^0-9])-(?=[^0-9−])(?:(?<![{HAN_NUMERALS}]-)|(?![{HAN_NUMERALS}]))(?:(?<!{HAN_BRANCH}-)|(?!{HAN_STEM}))"
)
ROUGHLY = Pattern(
    "^(?:大?約[在於]?|(?:ca?[.]?|circa|about|around)(?=[-−0-9]))|(?:前後|左右|[許頃?]|[(][?][)])$"
)
# Words that say nothing of when.
IDLE_OPENING = Pattern(
    "^(?:[生卒成作建刻刊書]?於|[維惟時在自從昔]|[國本皇我聖]朝|(?:日期|時間|date):|dated|from|[oi]n)+"
)
IDLE_CLOSE = Pattern(
    "(?<![0-9])(?:[謹敬恭吉同仝御重新手]?[立書記識題跋序撰造製建刊刻鑄修繪畫寫作筆札給具奏諭示訂]|[也止]|之?[間交際])+$"
)
# Any other words may be left out with a remark, unless they could bear on the date.
_TELLING = f"{HAN_NUMERALS}年月日曆紀前後非"
_HAN = "[\u3400-\u9fff\U00020000-\U0003ffff]"
STRAY_OPENING = Pattern(f"(?:(?![{_TELLING}越鮮麗倭羅]){_HAN}){{1,12}}")
STRAY_CLOSE = Pattern(
    f"(?<![0-9])(?:(?![{_TELLING}{STEMS}{BRANCHES}已載歲閏正元初末朔望晦旬春夏秋冬翌次明昨去來越至不或又再餘多幾數]){_HAN}){{1,12}}$"
)

# ---- Years of the Western count. Each is rewritten as four figures, with a true minus sign before year 0.

_CE, _BCE = "(?:ad|ce)(?![a-z])[.]?", "bce?(?![a-z])[.]?"
ERA_MARKS_SPREAD = (
    (Pattern(f"^(?P<first>[0-9]{{1,4}})[-~](?P<last>[0-9]{{1,4}}){_BCE}$"), "{first}bc~{last}bc"),
    (
        Pattern("^(?P<mark>(?:[公西]元)?前)(?P<first>[0-9]{1,4})年?[-~至](?=[0-9]{1,4}年?$)"),
        "{mark}{first}~前",
    ),
    (Pattern(f"^(?P<date>[0-9]{{3,4}}(?:[-/.][0-9]{{1,2}}){{1,2}})(?P<mark>{_CE}|{_BCE})$"), "{mark}{date}"),
    (Pattern("(?:(?<=[(~])|^)[-~](?=[0-9])|(?<=[0-9])[.][.]-(?=[0-9])"), "−"),
)
MAY_HAVE_ERA_MARK = Pattern("ad|ce|bc|[公西紀]元|前|民國|minguo|(?:^|[(~])[-~]")
# With each pattern, the year that its year 1 is, and the direction in which it counts.
MARKED_YEARS = (
    (Pattern(f"(?:中華)?民國?(?:紀元)?前(?P<year>{NUMBER})(?=年)"), 1911, -1),
    (Pattern(f"(?:(?:中華)?民國|minguo)(?P<year>元|{NUMBER})"), 1912, 1),
    (
        Pattern(
            f"(?:[公西紀]元前|(?:^|(?<=[(~至到]))前(?={NUMBER}(?:[年)~至到]|$))|{_BCE})(?P<year>{NUMBER})(?![0-9])"
        ),
        0,
        -1,
    ),
    (Pattern(f"(?<![0-9−])(?P<year>[0-9]{{1,4}})(?P<unit>年?){_BCE}"), 0, -1),
    # Tiance 2 has no CE in it.
    (Pattern(f"(?:[公西]元|(?!(?<=[a-z])ce){_CE})(?P<year>{NUMBER})(?![0-9])"), 1, 1),
    (Pattern(f"(?<![0-9−])(?P<year>[0-9]{{1,4}})(?P<unit>年?){_CE}"), 1, 1),
)
_ANNO = "(?:−[0-9]{1,5}|[0-9]{3,5})"
WESTERN_YEAR = Pattern(_ANNO)

# 萬曆十六年(1588), 萬曆十六年(1588-89), or 1588年(萬曆十六年).
YEAR_GLOSS = Pattern(
    f"(?<=.)[(]即?(?P<year>{_ANNO}|[0-9]{{1,2}})(?:[-~/](?P<next>[0-9]{{1,4}}))?年?[)]"
    f"|^(?P<leading>{_ANNO})年?(?=[(][^)]+年[)])"
)
# One day in two calendars.
BOTH_CALENDARS = Pattern("(?P<first>.+?)(?:[(]即?(?P<bracketed>[^()]+)[)]|[即=](?P<second>.+))")
LUNAR_MARK = Pattern("[農陰舊夏中]曆|^lunar|lunar(?:calendar)?$")
SOLAR_MARK = Pattern("[陽公西新國]曆")
STYLE_MARKS: dict[Style, Pattern] = {
    "Julian": Pattern("儒略曆|(?:julian(?:calendar)?|oldstyle|(?<=[0-9])os)$|^julian"),
    "Gregorian": Pattern("格里(?:高利)?曆|(?:gregorian(?:calendar)?|newstyle|(?<=[0-9])ns)$|^gregorian"),
}

# ---- Two dates

RANGE_MARK = Pattern(f"起?[至到迄訖]|[.][.]|[-~/]|(?<={NUMERAL})[,及與和或](?={NUMERAL})")
LISTING_MARKS = ",及與和或"
_SUCCESSIVE = "|".join(f"(?<={first})(?={second})" for first, second in pairwise(DIGITS[1:]))
# 三四年, 正二月 and 甲寅乙卯 are two in a row.
RUN_TOGETHER = Pattern(
    f"(?<![{DIGITS}]{{2}})(?:{_SUCCESSIVE})(?=.(?:[年載月日]|$))|(?<=九)(?=十月)|(?<=正)(?=二月)|(?<=十一)(?=十二月)"
    f"|(?<={HAN_GANZHI})(?={HAN_GANZHI}[年歲]?$)|(?<=春)(?=夏$)|(?<=夏)(?=秋$)|(?<=秋)(?=冬$)"
)
# 1588-89 is two years, but 1901-02 may be a month.
SHORT_YEARS = Pattern("(?P<first>[0-9]{1,2}(?P<within>[0-9]{2}))[-/](?P<last>[0-9]{2})")
LEADING_NUMBER = Pattern(f"初?{NUMBER}(?:st|nd|rd|th)?")
CLOSING_YEAR = Pattern(",?[0-9]{3,4}$")
NUMERALS = Pattern(f"{NUMERAL}+")
ENDS_IN_UNIT = Pattern("[年載月日春夏秋冬]$")

# ---- Western dates

DAY_NUMBER = Pattern(
    "(?:(?:jdn?|julianda(?:y|te)(?:number)?|儒略日數?)[:=]?|(?=[0-9][ ,]?[0-9]{3}[ ,]?[0-9]{3}(?![0-9])))"
    "(?P<whole>[0-9]{1,9}(?:[ ,][0-9]{3}){0,2})(?:[.](?P<tenths>[0-9])[0-9]*)?"
)

_STOP = "[-/.:, ]"
# Spaces are gone except between figures, so any edge of a number parts it from its neighbour.
_GAP = f"(?:{_STOP}{{1,2}}|(?<![0-9])|(?![0-9]))"
_ORDINAL = "(?:st|nd|rd|th)"
_YEAR = f"(?P<year>{_ANNO})"
_LAST_YEAR = "(?P<year>−?[0-9]{3,4})"
_MONTH, _DAY = "(?P<month>[0-9]{1,2})", "(?P<day>[0-9]{1,2})"
_MONTH_NAME = f"(?P<month>{any_of(words.WESTERN_MONTHS)})"
_WEEKDAY = f"(?:(?P<weekday>{any_of(words.WEEKDAY_WORDS)})[.]?)?"
_CLOCK = (
    "(?:(?:[t ,]|at)(?P<hour>[01]?[0-9]|2[0-3]):(?P<minute>[0-5][0-9])"
    "(?::[0-9]{2}(?:[.][0-9]+)?)?(?P<half>[ap]m)?"
    "(?P<zone>(?:z|utc|gmt)? ?(?P<ahead>[-+][01][0-9]|(?<=[ct])[-+][0-9])"
    ":?(?P<ahead_minutes>[0-5][0-9])?|z|utc|gmt)?)?"
)
_HAN_DAY = f"(?P<month>{NUMBER})月(?:(?P<day>{NUMBER})[日號]?{_WEEKDAY})?"

# Every form that fits is a reading: 3/4/1588 has two.
WESTERN_FORMS = tuple(
    Pattern(form)
    for form in (
        f"(?P<iso>[+]?){_YEAR}{_STOP}{_MONTH}(?:{_STOP}{_DAY}{_CLOCK})?",
        "(?P<year>[0-9]{4})(?P<month>[0-9]{2})(?P<day>[0-9]{2})",
        f"(?=[^年]{{3}}|−)(?P<year>−?{NUMBER})年{_HAN_DAY}",
        f"{_DAY}{_STOP}{_MONTH}{_STOP}{_LAST_YEAR}{_CLOCK}",
        f"{_MONTH}{_STOP}{_DAY}{_STOP}{_LAST_YEAR}{_CLOCK}",
    )
)
ENGLISH_FORMS = tuple(
    Pattern(form)
    for form in (
        f"{_WEEKDAY}(?:(?:the)?{_DAY}{_ORDINAL}?(?:of)?{_GAP})?{_MONTH_NAME}{_GAP}{_LAST_YEAR}{_CLOCK}",
        f"{_WEEKDAY}{_MONTH_NAME}{_GAP}{_DAY}{_ORDINAL}?{_GAP}{_LAST_YEAR}{_CLOCK}",
        f"{_YEAR}{_GAP}{_MONTH_NAME}(?:{_GAP}{_DAY})?",
    )
)
# A day whose year is given by the Chinese date beside it.
YEARLESS_FORMS = tuple(Pattern(form) for form in (_HAN_DAY, f"{_DAY}{_MONTH_NAME}", f"{_MONTH_NAME}{_DAY}"))
MAY_BE_WESTERN = Pattern(f"[−+0-9a-z{HAN_NUMERALS}]")
FIGURED_DAY = Pattern("[0-9]{1,2}月(?:[0-9]{1,2}[日號]?)?$")

# ---- Chinese dates

# What may stand before a dynasty's name and after it, and about a ruler's.
HONOUR = Pattern("[大皇有聖]|great|da|the")
DYNASTY_SUFFIX = Pattern("[朝代國]|dynasty")
RULER_SUFFIX = Pattern(f"[^ -~{HAN_NUMERALS}]{{0,4}}?皇帝")
UNKNOWN_ERA = Pattern(
    f"(?P<name>[a-z']{{2,}}|[^ -~{HAN_NUMERALS}年月日]{{2,}}?)"
    f"(?:[-.]?[0-9]+[-/.年]|(?:元|{NUMBER})年|{HAN_GANZHI})"
)
# The kings and dukes of old, and the first emperors, who counted by their reigns.
BEFORE_ERAS = Pattern(
    "(?:[東西]?[周秦魯齊晉楚宋衛鄭燕趙魏韓吳越陳蔡曹][^ -~]{1,2}[王公]"
    "|[隱桓莊閔僖文宣成襄昭定哀]公|秦?(?:始皇帝?|二世|王政)|周?共和"
    f"|(?:[西前]?漢)?孝?(?:高[祖帝後]|呂後|[惠文景]帝)(?:[前中後]元?)?)(?:元|{NUMBER})年"
)
_OF = "(?:of|in)?(?:the)?"
_LEAP_WORD = "(?:leap|intercalary)"
# The 3rd day of the 2nd month of the 16th year of Wanli, which is Wanli 16/2/3.
IN_ENGLISH = Pattern(
    f"(?:the)?(?:(?:{_DAY}{_ORDINAL}(?:day)?{_OF})?(?P<leap>{_LEAP_WORD})?{_MONTH}{_ORDINAL}(?P<leap_after>{_LEAP_WORD})?"
    f"(?:lunar)?(?:month|moon){_OF})?(?:(?P<year>[0-9]{{1,2}}){_ORDINAL}year{_OF}(?:reignof(?:the)?)?(?:emperor)?)?"
    "(?P<era>[a-z']+)(?P<year_after>[0-9]{1,2})?"
)
# 肅宗's years had no era, and no others had such months.
BARE_FIRST_YEAR = (Pattern("^(?P<dynasty>唐?)(?=元年建.月)"), "{dynasty}肅宗")

_AFTER_ERA = "(?:皇?帝|年間|朝|(?:emperor)?s?(?:reign)?(?:period|era)?)?"
_YEAR_NUMBER = (
    f"(?:[之第]?(?P<year>元|−?{NUMBER})(?:[年載祀禩]|(?={HAN_GANZHI})|$)"
    f"|(?P<first_year>[改紀建]元|初元)(?:之?[年歲])?)"
)
_YEAR_LEAD = "(?:太?歲[次在舍躔維值]?|[蒼青]龍[在次集]?|龍[集次在飛躔舍]|星次|之?歲)"
_YEAR_SIGN = (
    f"(?:{_YEAR_LEAD}?(?:(?P<year_ganzhi>{HAN_GANZHI})(?![朔晦日月])"
    f"|(?=..)(?P<year_stem>{any_of(words.YEAR_STEMS)})?(?P<year_branch>{any_of(words.YEAR_BRANCHES)})?"
    f"|(?P<year_animal>[{''.join(words.ANIMALS)}{BRANCHES}])(?=兒?年)兒?)(?:(?<![年載])之?[年歲])?)"
)
YEAR = f"{_YEAR_NUMBER}?{_YEAR_SIGN}?(?:(?<={HAN_BRANCH})(?P<year_after>元|{NUMBER})年)?"
MONTH = (
    f"(?:之?(?P<season>[{words.SEASONS}])(?:之(?=.))??)??"
    f"(?:之?(?:(?P<leap>[閏後又])|前)?(?:(?P<month>{NUMBER}月|(?<=閏)月|{any_of(words.MONTH_WORDS)}"
    f"|(?:(?<=春)[二三]|(?<=夏)[四五六]|(?<=秋)[七八九])(?![日號月十])"
    f"|中秋(?=[月朔望既初{HAN_NUMERALS}]))|(?P<month_ganzhi>{HAN_GANZHI})月)(?:(?<!月)之?月)?"
    f"(?P<month_again>{NUMBER}月|[正臘]月|[孟仲季][{words.SEASONS}])?(?P<size>[大小])?"
    f"|(?<=[{words.SEASONS}])[月季天])?"
)
# 十□日 is no blank, but a day of which a part is lost.
_BLANK_DAY = (
    f"(?:(?<!{NUMERAL})[某□〇]+日|(?<![月0-9{HAN_NUMERALS}])[某□]*月[某□]*日|[吉穀良][日旦辰]|之?吉|日)"
)
DAY = (
    f"(?:(?P<first_ganzhi>{HAN_GANZHI})朔[日旦]?|朔(?=[越粵]?初?{NUMERAL}))?"
    f"(?:[越粵]?(?P<early>初)?(?!〇日)(?P<day>{NUMBER})[日號]?)?"
    f"(?:之?(?P<day_word>{any_of(words.DAY_WORDS)})(?:之?日|[旦節夕夜]|佳節|節日)?)?"
    f"(?:之?(?P<way>[前後越粵])(?P<offset>{NUMBER})日|之?(?P<next_day>[翌翼次]日)|(?P<eve>前夕))?"
    f"(?:(?P<day_ganzhi>{HAN_GANZHI})(?!時)日?(?P<closing_word>朔|晦|既?望|{any_of(TERM_NAMES)})?)?"
)
_VAGUE = (
    f"(?:{_BLANK_DAY}|(?P<vague>之?[年歲月]?[初末中底杪暮終尾]|[初末晚早]年|[初中末][葉期]"
    f"|望前|[朔望]後)|(?<=月)(?P<rhyme>[{''.join(words.RHYME_DAYS)}])[日電])??"
)
_HOUR = (
    f"(?:(?P<night>夜半|半夜|夜子[時初刻]|夜?[三四五][更鼓])|[{STEMS}]?[{BRANCHES}](?:[時刻]|[初正](?:[初一二三四]刻)?)"
    "|夜?[初一二][更鼓]|[上下中正]午|[黎平]明|清晨|燈下|[晨曉早午晚暮夕夜])"
)
_LEAP = "(?:閏|[*ri]|run|leap|int(?:ercalary)?[.]?)"
_ANY_GANZHI = f"(?:{HAN_GANZHI}|{LATIN_GANZHI})"

# What follows the era: 十六年三月初一, or 16/3/1.
IN_CHARACTERS = Pattern(f"{_AFTER_ERA}(?:年(?=[製造]$|$))?{YEAR}{MONTH}{DAY}{_VAGUE}(?P<hour>{_HOUR})??")
IN_FIGURES = Pattern(
    f"{_AFTER_ERA}{_STOP}?(?:(?:year)?(?P<year>−?[0-9]{{1,4}})(?:{_ORDINAL}?year|nian)?"
    f"|(?P<year_ganzhi>{_ANY_GANZHI})(?:year|nian)?)"
    # An empty column may be that of the leap month, if the month and the day are both there.
    f"(?:(?:{_STOP}(?P<minus>-)?|,,(?=[0-9]+,[0-9])|(?<![0-9])|(?![0-9]))(?P<leap>{_LEAP})?(?:month)?{_MONTH}"
    f"{_ORDINAL}?(?P<leap_after>{_LEAP}|b(?:is)?)??(?:(?:lunar)?month|moon|yue)?"
    f"(?:(?:{_STOP}|,,|(?<![0-9])|(?![0-9]))(?:day)?(?:{_DAY}{_ORDINAL}?|(?P<day_ganzhi>{_ANY_GANZHI}))(?:day|ri)?)?"
    "|,,+(?P<lone_day>[0-9]{1,2}))?"
)
# A bare figure after a month in characters may be the mark of a note that lost its raising.
BARE_FIGURE = Pattern("[^0-9]月(?P<day>[0-9]{1,2})$")
HAS_FIGURES = Pattern("[0-9a-z]")
YEAR_DASH_MONTH = Pattern("^[^0-9]*(?P<year>[0-9]{1,2})-(?P<month>[1-9][0-9]?)$")
MAY_NAME_CALENDAR = Pattern("曆|[a-z]")
