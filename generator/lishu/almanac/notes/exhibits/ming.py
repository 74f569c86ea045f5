"""For the page on the notes of the Yuan and Ming."""

from lishu.almanac.notes import body
from lishu.almanac.notes.advice import ADVICE
from lishu.almanac.notes.evidence import OLDEST_ALMANAC
from lishu.almanac.notes.fixed_tables import DAYS_AWAY, FIXED_TABLES, ROOMS, TABLES
from lishu.core.exhibit import DataTable

__all__ = ["ADVICE", "DAYS_AWAY", "FIXED_TABLES", "OLDEST_ALMANAC", "TABLES"]

DAYS_INDOORS = sum(days for _, days in ROOMS)

# 明會典 卷176, 4b–5b, in its order. It counts 修造動土豎柱上梁 and 破土安葬 as one each.
ACTIVITIES = (
    "祭祀", "上表章", "上官", "結婚姻", "嫁娶", "冠帶", "會親友", "出行", "入學", "進人口", "安牀", "裁衣",
    "納財", "交易", "開市", "經絡", "沐浴", "剃頭", "療病", "開渠穿井", "修造動土", "豎柱上梁", "破土",
    "安葬", "移徙", "掃舍宇", "安碓磑", "栽種", "牧養", "伐木", "捕捉", "畋獵", "平治道塗", "破屋壞垣",
)  # fmt: skip

# Model-read from photographs of Bodleian Libraries, Sinica 58 (1671) and Sinica 88 (1677).
FIRST_DAY_READ = 8
BODY_IN_1671 = (
    "腕", "尻", "腰背", "鼻", "髮", "牙齒", "胃腕", "遍身", "胸", "氣衝", "股內", "足", "內踝", "手小指",
    "外踝", "肝及足", "手大指", "足陽明", "胸", "膝", "陰手", "膝脛", "足踝",
)  # fmt: skip
READINGS = {
    "天恩日": (1677, "甲子 乙丑 丙寅 丁卯 戊辰 己卯 庚辰 辛巳 壬午 癸未 己酉 庚戌 辛亥 壬子 癸丑"),
    "天赦日": (1677, "春戊寅 夏甲午 秋戊申 冬甲子"),
    "天德日": (1677, "正丁 二坤 三壬 四辛 五乾 六甲 七癸 八艮 九丙 十乙 十一巽 十二庚"),
    "神殺出遊": (
        1677,
        "甲子東遊己巳還位 丙子南遊辛巳還位 戊子日中宮癸巳日還位 庚子日西遊乙巳還位 壬子日北遊丁巳還位",
    ),
    "遊神所在": (
        1677,
        "甲午乙未丙申丁酉日在房內北 戊戌己亥日在房內中 庚子辛丑壬寅日在房內南 癸卯日在房內西 "
        "甲辰乙巳丙午丁未日在房內東 戊申日在房內中 己酉日出外遊十四日",
    ),
    "太白遊方": (
        1677,
        "初一十一廿一日遊正東 初二十二廿二日遊東南 初三十三廿三日遊正南 初四十四廿四日遊西南 "
        "初五十五廿五日遊正西 初六十六廿六日遊西北 初七十七廿七日遊正北 初八十八廿八日遊東北 "
        "初九十九廿九日遊中宮 初十二十三十日遊天宮",
    ),
    "長星": (1671, "正月七日 二月四日 三月一日 四月九日 …"),
}


def beside_the_almanacs() -> DataTable:
    rows = []
    for table in TABLES:
        ours = " ".join(table.entries)
        year, read = READINGS.get(table.title, (None, ""))
        other = "See below" if table.term == "人神" else "Not on the leaves that we have seen"
        rows.append((table.title, ours, f"{year}: {'the same' if read == ours else read}" if year else other))
    return DataTable(["Table", "On our leaf", "In the almanac"], rows, csv="fixed-tables")


def body_differences() -> DataTable:
    pairs = zip(body.OF_THE_BOOK[FIRST_DAY_READ - 1 :], BODY_IN_1671, strict=True)
    differing = [(day, *pair) for day, pair in enumerate(pairs, FIRST_DAY_READ) if pair[0] != pair[1]]
    days, ours, theirs = zip(*differing, strict=True)
    return DataTable(
        ["Day", *map(str, days)],
        [("On our leaf", *ours), ("In 1671", *theirs)],
        f"人神: the days that differ, of the {len(BODY_IN_1671)} that were read.",
    )
