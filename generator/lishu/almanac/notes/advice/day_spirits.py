"""The spirits that a day has by its 節 month and its 干支: 協紀辨方書 卷4 to 7.

Where the book quotes an older rule and then corrects it, the correction is followed.
"""

from functools import cache

from lishu.almanac.notes import directions
from lishu.almanac.notes.stations import (
    Spirit,
    Stations,
    always,
    auspicious,
    baleful,
    by_season,
    listed,
    stepping,
    together,
)
from lishu.core.books import XIEJI
from lishu.core.constants import Emendation
from lishu.core.ganzhi import BRANCHES, GANZHI

EMENDATIONS = (
    Emendation(
        "三合",
        printed="十二月在丑巳",
        adopted="巳 and 酉",
        why="The twelfth month's own branch is 丑, and the rule names the other two of its triad.",
        citation=XIEJI.at(6, "4b"),
    ),
)


def _in_months(days: dict[int, str]) -> Stations:
    """Stations in a few months only, by the month's number."""
    return listed(*(days.get(number, "") for number in range(1, 13)))


# 卷4: other names for the twelve 建除, and the days opposite 月厭.
WITH_JIANCHU = (
    auspicious("兵福", XIEJI.at(4, "9b"), stepping("寅", 1)),
    baleful("小時", XIEJI.at(4, "9b"), stepping("寅", 1)),
    baleful("土府", XIEJI.at(4, "10a"), stepping("寅", 1)),
    auspicious("吉期", XIEJI.at(4, "12b"), stepping("卯", 1)),
    auspicious("兵寶", XIEJI.at(4, "12b"), stepping("卯", 1)),
    auspicious("福德", XIEJI.at(4, "13b"), stepping("辰", 1)),
    auspicious("天巫", XIEJI.at(4, "14a"), stepping("辰", 1)),
    baleful("天狗", XIEJI.at(4, "15a"), _in_months({7: "戌"})),
    baleful("天罡", XIEJI.at(4, "17b"), listed(*"巳子未寅酉辰亥午丑申卯戌")),
    baleful("河魁", XIEJI.at(4, "17b"), listed(*"亥午丑申卯戌巳子未寅酉辰")),
    baleful("死神", XIEJI.at(4, "17b"), stepping("巳", 1)),
    auspicious("時陰", XIEJI.at(4, "21b"), stepping("午", 1)),
    baleful("死氣", XIEJI.at(4, "22a"), stepping("午", 1)),
    baleful("小耗", XIEJI.at(4, "24b"), stepping("未", 1)),
    baleful("大耗", XIEJI.at(4, "26b"), stepping("申", 1)),
    auspicious("天醫", XIEJI.at(4, "28b"), stepping("戌", 1)),
    auspicious("天喜", XIEJI.at(4, "28b"), stepping("戌", 1)),
    auspicious("時陽", XIEJI.at(4, "31b"), stepping("子", 1)),
    auspicious("生氣", XIEJI.at(4, "31b"), stepping("子", 1)),
    baleful("血支", XIEJI.at(4, "34b"), stepping("丑", 1)),
    baleful("地火", XIEJI.at(4, "49a"), stepping("戌", -1)),
    baleful("厭對", XIEJI.at(4, "50b"), stepping("辰", -1)),
    baleful("招搖", XIEJI.at(4, "50b"), stepping("辰", -1)),
    auspicious("六儀", XIEJI.at(4, "50b"), stepping("辰", -1)),
)

# 卷4: the days that arise as 月建 runs forward and 月厭 backward.
OF_THE_TWO_POINTERS = (
    auspicious(
        "不將",
        XIEJI.at(4, "53a"),
        listed(
            "辛亥 辛丑 辛卯 庚子 庚寅 己亥 己丑 己卯 丁亥 丁丑 丁卯 丙子 丙寅",
            "庚戌 庚子 庚寅 己亥 己丑 丁亥 丁丑 丙戌 丙子 丙寅 乙亥 乙丑",
            "己酉 己亥 己丑 丁酉 丁亥 丁丑 丙戌 丙子 乙酉 乙亥 乙丑 甲戌 甲子",
            "丁酉 丁亥 丙申 丙戌 丙子 乙酉 乙亥 甲申 甲戌 甲子 戊申 戊戌 戊子",
            "丙申 丙戌 乙未 乙酉 乙亥 甲申 甲戌 戊申 戊戌 癸未 癸酉 癸亥",
            "乙未 乙酉 甲午 甲申 甲戌 戊午 戊申 戊戌 癸未 癸酉 壬午 壬申 壬戌",
            "乙巳 乙未 乙酉 甲午 甲申 戊午 戊申 癸巳 癸未 癸酉 壬午 壬申",
            "甲辰 甲午 甲申 戊辰 戊午 戊申 癸巳 癸未 壬辰 壬午 壬申 辛巳 辛未",
            "戊辰 戊午 癸卯 癸巳 癸未 壬辰 壬午 辛卯 辛巳 辛未 庚辰 庚午",
            "癸卯 癸巳 壬寅 壬辰 壬午 辛卯 辛巳 庚寅 庚辰 庚午 己卯 己巳",
            "壬寅 壬辰 辛丑 辛卯 辛巳 庚寅 庚辰 己丑 己卯 己巳 丁丑 丁卯 丁巳",
            "辛丑 辛卯 庚子 庚寅 庚辰 己丑 己卯 丁丑 丁卯 丙子 丙寅 丙辰",
        ),
    ),
    baleful(
        "大會",
        XIEJI.at(4, "54b"),
        _in_months(
            {1: "甲戌", 2: "乙酉", 5: "丙午", 6: "丁巳", 7: "庚辰", 8: "辛卯", 11: "壬子", 12: "癸亥"}
        ),
    ),
    baleful(
        "小會",
        XIEJI.at(10, "48a"),
        _in_months(
            {2: "己卯", 3: "戊辰", 4: "己巳", 5: "戊午", 8: "己酉", 9: "戊戌", 10: "己亥", 11: "戊子"}
        ),
    ),
    baleful("行狠", XIEJI.at(4, "58b"), _in_months({3: "甲申", 4: "乙未", 9: "庚寅", 10: "辛丑"})),
    baleful("了戾", XIEJI.at(4, "58b"), _in_months({3: "丙申", 4: "丁未", 9: "壬寅", 10: "癸丑"})),
    baleful(
        "孤辰",
        XIEJI.at(4, "58b"),
        _in_months({3: "戊申 庚申 壬申", 4: "己未 辛未 癸未", 9: "甲寅 丙寅 戊寅", 10: "乙丑 丁丑 己丑"}),
    ),
    baleful("單陰", XIEJI.at(4, "59b"), _in_months({3: "戊辰"})),
    baleful("純陰", XIEJI.at(4, "60a"), _in_months({10: "己亥"})),
    baleful("孤陽", XIEJI.at(4, "60a"), _in_months({9: "戊戌"})),
    baleful("純陽", XIEJI.at(4, "60b"), _in_months({4: "己巳"})),
    baleful("歲薄", XIEJI.at(4, "60b"), _in_months({4: "丙午 戊午", 10: "壬子 戊子"})),
    baleful("逐陣", XIEJI.at(4, "61a"), _in_months({6: "丙午 戊午", 12: "壬子 戊子"})),
    baleful("陰陽交破", XIEJI.at(4, "61b"), _in_months({4: "癸亥", 10: "丁巳"})),
    baleful("陰陽擊衝", XIEJI.at(4, "61b"), _in_months({5: "壬子", 11: "丙午"})),
    baleful("陽破陰衝", XIEJI.at(4, "62a"), _in_months({6: "癸丑", 12: "丁未"})),
    baleful("陰道衝陽", XIEJI.at(10, "48b"), _in_months({2: "己酉", 8: "己卯"})),
    baleful("陰位", XIEJI.at(4, "62b"), _in_months({3: "庚辰", 9: "甲戌"})),
    baleful("三陰", XIEJI.at(4, "63a"), _in_months({1: "辛酉", 7: "乙卯"})),
    baleful(
        "陽錯",
        XIEJI.at(10, "48b"),
        listed(
            "甲寅", "乙卯", "甲辰", "丁巳 己巳", "", "丁未 己未", "庚申", "辛酉", "庚戌", "癸亥", "", "癸丑"
        ),
    ),
    baleful(
        "陰錯",
        XIEJI.at(10, "49a"),
        listed(
            "庚戌", "辛酉", "庚申", "丁未 己未", "", "丁巳 己巳", "甲辰", "乙卯", "甲寅", "癸丑", "", "癸亥"
        ),
    ),
    baleful("陰陽俱錯", XIEJI.at(4, "64a"), _in_months({5: "丙午", 11: "壬子"})),
    baleful("絕陰", XIEJI.at(10, "49b"), _in_months({4: "戊辰"})),
    baleful("絕陽", XIEJI.at(10, "49b"), _in_months({10: "戊戌"})),
)

# 卷5: by the season, by the month's element, or by the day alone.
OF_THE_SEASONS = (
    auspicious(
        "天恩",
        XIEJI.at(5, "18b"),
        always("甲子 乙丑 丙寅 丁卯 戊辰 己卯 庚辰 辛巳 壬午 癸未 己酉 庚戌 辛亥 壬子 癸丑"),
    ),
    auspicious("天赦", XIEJI.at(5, "20b"), by_season("戊寅", "甲午", "戊申", "甲子")),
    auspicious(
        "天願",
        XIEJI.at(5, "25a"),
        listed(
            "乙亥", "甲戌", "乙酉", "丙申", "丁未", "戊午", "己巳", "庚辰", "辛卯", "壬寅", "癸丑", "甲子"
        ),
    ),
    auspicious("母倉", XIEJI.at(5, "26b"), by_season("亥 子", "寅 卯", "辰 戌 丑 未", "申 酉")),
    auspicious("月恩", XIEJI.at(5, "28b"), listed(*"丙丁庚己戊辛壬癸庚乙甲辛")),
    auspicious("四相", XIEJI.at(5, "30b"), by_season("丙 丁", "戊 己", "壬 癸", "甲 乙")),
    auspicious("時德", XIEJI.at(5, "32b"), by_season(*"午辰子寅")),
    auspicious("王日", XIEJI.at(5, "34b"), by_season(*"寅巳申亥")),
    auspicious("官日", XIEJI.at(5, "34b"), by_season(*"卯午酉子")),
    auspicious("守日", XIEJI.at(5, "36a"), by_season(*"辰未戌丑")),
    auspicious("相日", XIEJI.at(5, "34b"), by_season(*"巳申亥寅")),
    auspicious("民日", XIEJI.at(5, "34b"), by_season(*"午酉子卯")),
    baleful("四擊", XIEJI.at(5, "38b"), by_season(*"戌丑辰未")),
    baleful("九空", XIEJI.at(5, "39b"), stepping("辰", -3)),
    baleful(
        "五墓",
        XIEJI.at(5, "40b"),
        listed(
            "乙未", "乙未", "戊辰", "丙戌", "丙戌", "戊辰", "辛丑", "辛丑", "戊辰", "壬辰", "壬辰", "戊辰"
        ),
    ),
    baleful("四耗", XIEJI.at(5, "41b"), by_season("壬子", "乙卯", "戊午", "辛酉")),
    baleful("四廢", XIEJI.at(5, "42a"), by_season("庚申 辛酉", "壬子 癸亥", "甲寅 乙卯", "丙午 丁巳")),
    baleful("四忌", XIEJI.at(5, "42a"), by_season("甲子", "丙子", "庚子", "壬子")),
    baleful("四窮", XIEJI.at(5, "42b"), by_season("乙亥", "丁亥", "辛亥", "癸亥")),
    baleful("八龍", XIEJI.at(5, "42b"), by_season("甲子 乙亥", "", "", "")),
    baleful("七鳥", XIEJI.at(5, "42b"), by_season("", "丙子 丁亥", "", "")),
    baleful("九虎", XIEJI.at(5, "42b"), by_season("", "", "庚子 辛亥", "")),
    baleful("六蛇", XIEJI.at(5, "42b"), by_season("", "", "", "壬子 癸亥")),
    baleful("九坎", XIEJI.at(5, "45b"), listed(*"辰丑戌未卯子酉午寅亥申巳")),
    baleful("九焦", XIEJI.at(5, "45b"), listed(*"辰丑戌未卯子酉午寅亥申巳")),
    baleful("五虛", XIEJI.at(5, "47b"), by_season("巳 酉 丑", "申 子 辰", "亥 卯 未", "寅 午 戌")),
    baleful("八風", XIEJI.at(5, "49b"), by_season("丁丑 丁巳", "甲申 甲辰", "丁未 丁亥", "甲戌 甲寅")),
    baleful("觸水龍", XIEJI.at(5, "48b"), always("丙子 癸未 癸丑")),
    auspicious(
        "寶日", XIEJI.at(5, "51b"), always("丁丑 丙戌 甲午 庚子 壬寅 癸卯 乙巳 丁未 戊申 己酉 辛亥 丙辰")
    ),
    auspicious(
        "義日", XIEJI.at(5, "52a"), always("甲子 丙寅 丁卯 己巳 辛未 壬申 癸酉 乙亥 庚辰 辛丑 庚戌 戊午")
    ),
    auspicious(
        "制日", XIEJI.at(5, "52a"), always("乙丑 甲戌 壬午 戊子 庚寅 辛卯 癸巳 乙未 丙申 丁酉 己亥 甲辰")
    ),
    baleful(
        "專日", XIEJI.at(5, "52a"), always("戊辰 己丑 戊戌 丙午 壬子 甲寅 乙卯 丁巳 己未 庚申 辛酉 癸亥")
    ),
    baleful(
        "伐日", XIEJI.at(5, "52a"), always("庚午 丙子 戊寅 己卯 辛巳 癸未 甲申 乙酉 丁亥 壬辰 癸丑 壬戌")
    ),
    baleful("八專", XIEJI.at(5, "53b"), always("甲寅 丁未 己未 庚申 癸丑")),
    baleful("重日", XIEJI.at(5, "56b"), always("巳 亥")),
    auspicious("五合", XIEJI.at(5, "56b"), always("寅 卯")),
    baleful("五離", XIEJI.at(5, "57b"), always("申 酉")),
    auspicious("除神", XIEJI.at(5, "58a"), always("申 酉")),
    auspicious("解神", XIEJI.at(5, "59b"), listed(*"申申戌戌子子寅寅辰辰午午")),
    baleful("復日", XIEJI.at(5, "61b"), listed(*"甲乙戊丙丁己庚辛戊壬癸己")),
    auspicious(
        "鳴吠", XIEJI.at(9, "32a"), always("甲午 丙午 庚午 壬午 甲申 丙申 庚申 壬申 乙酉 丁酉 己酉 辛酉 癸酉")
    ),
    auspicious(
        "鳴吠對", XIEJI.at(9, "32a"), always("丙子 庚子 壬子 甲寅 丙寅 庚寅 壬寅 乙卯 丁卯 辛卯 癸卯")
    ),
)

# 卷6: by the month's branch.
OF_THE_MONTH = (
    auspicious("三合", XIEJI.at(6, "4b"), together(stepping("午", 1), stepping("戌", 1))),
    auspicious("臨日", XIEJI.at(6, "6b"), listed(*"午亥申丑戌卯子巳寅未辰酉")),
    auspicious("驛馬", XIEJI.at(6, "8b"), stepping("申", -3)),
    auspicious("天后", XIEJI.at(6, "8b"), stepping("申", -3)),
    baleful("天火", XIEJI.at(6, "15a"), stepping("子", -3)),
    baleful("月虛", XIEJI.at(6, "16b"), stepping("丑", -3)),
    baleful("大時", XIEJI.at(6, "20b"), stepping("卯", -3)),
    baleful("大敗", XIEJI.at(10, "52a"), stepping("卯", -3)),
    baleful("咸池", XIEJI.at(6, "20b"), stepping("卯", -3)),
    baleful("遊禍", XIEJI.at(6, "22b"), stepping("巳", -3)),
    baleful("天吏", XIEJI.at(6, "24b"), stepping("酉", -3)),
    baleful("致死", XIEJI.at(6, "24b"), stepping("酉", -3)),
    auspicious("六合", XIEJI.at(6, "26b"), stepping("亥", -1)),
    auspicious("兵吉", XIEJI.at(6, "28b"), together(*(stepping(first, -1) for first in "子丑寅卯"))),
    auspicious("五富", XIEJI.at(6, "30b"), stepping("亥", 3)),
    auspicious("天倉", XIEJI.at(6, "32b"), stepping("寅", -1)),
    baleful("天賊", XIEJI.at(6, "34b"), stepping("丑", -1)),
    auspicious("要安", XIEJI.at(6, "35b"), listed(*"寅申卯酉辰戌巳亥午子未丑")),
    auspicious("玉宇", XIEJI.at(6, "36b"), listed(*"卯酉辰戌巳亥午子未丑申寅")),
    auspicious("金堂", XIEJI.at(6, "37b"), listed(*"辰戌巳亥午子未丑申寅酉卯")),
    auspicious("敬安", XIEJI.at(6, "38b"), listed(*"未丑申寅酉卯戌辰亥巳子午")),
    auspicious("普護", XIEJI.at(6, "39b"), listed(*"申寅酉卯戌辰亥巳子午丑未")),
    auspicious("福生", XIEJI.at(6, "40b"), listed(*"酉卯戌辰亥巳子午丑未寅申")),
    auspicious("聖心", XIEJI.at(6, "41b"), listed(*"亥巳子午丑未寅申卯酉辰戌")),
    auspicious("益後", XIEJI.at(6, "43b"), listed(*"子午丑未寅申卯酉辰戌巳亥")),
    auspicious("續世", XIEJI.at(6, "44b"), listed(*"丑未寅申卯酉辰戌巳亥午子")),
    baleful("血忌", XIEJI.at(6, "2b"), listed(*"丑未寅申卯酉辰戌巳亥午子")),
    auspicious("陽德", XIEJI.at(6, "48b"), stepping("戌", 2)),
    auspicious("陰德", XIEJI.at(6, "49b"), stepping("酉", -2)),
    auspicious("天馬", XIEJI.at(6, "51b"), stepping("午", 2)),
    baleful("兵禁", XIEJI.at(6, "52b"), stepping("寅", -2)),
    baleful(
        "地囊",
        XIEJI.at(6, "57a"),
        listed(
            "庚子 庚午", "乙未 癸丑", "甲子 壬午", "己卯 己酉", "壬戌 甲辰", "丙辰 丙戌",
            "丁巳 丁亥", "丙寅 丙申", "辛丑 辛未", "戊寅 戊申", "辛卯 辛酉", "癸酉 乙卯",
        ),
    ),
    baleful("土符", XIEJI.at(6, "59b"), listed(*"丑巳酉寅午戌卯未亥辰申子")),
    baleful("大煞", XIEJI.at(6, "61b"), directions.FLYING_INSPECTOR.stations),
    baleful("歸忌", XIEJI.at(6, "63b"), listed(*"丑寅子") * 4),
    baleful("往亡", XIEJI.at(6, "65b"), listed(*"寅巳申亥卯午酉子辰未戌丑")),
)  # fmt: skip

# 卷7: the six of the yellow road and the six of the black, which follow each other from 青龍.
OF_THE_ROADS = tuple(
    Spirit(
        name, name in ("青龍", "明堂", "金匱", "寶光", "玉堂", "司命"), XIEJI.at(7, "7b"), stepping(first, 2)
    )
    for name, first in zip(
        ("青龍", "明堂", "天刑", "朱雀", "金匱", "寶光", "白虎", "玉堂", "天牢", "玄武", "司命", "勾陳"),
        BRANCHES,
        strict=True,
    )
)

DAY_SPIRITS = (
    *directions.BY_MONTH,
    *OF_THE_SEASONS,
    *OF_THE_MONTH,
    *WITH_JIANCHU,
    *OF_THE_TWO_POINTERS,
    *OF_THE_ROADS,
)


@cache
def spirits_on(month: int, index: int) -> tuple[Spirit, ...]:
    """Return the spirits of a day, by its 節 month and its place in the cycle of sixty."""
    signs = {GANZHI[index], *GANZHI[index]}
    return tuple(spirit for spirit in DAY_SPIRITS if not signs.isdisjoint(spirit.stations[month - 1]))


@cache
def names_on(month: int, index: int) -> frozenset[str]:
    return frozenset(spirit.name for spirit in spirits_on(month, index))
