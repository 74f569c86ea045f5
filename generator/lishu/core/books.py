"""The books that we cite. Those whose edition is WYG are cited by the leaves of the 文淵閣四庫全書."""

from lishu.core.citation import Book


def _only(parts: dict[int, int]) -> tuple[tuple[range, int], ...]:
    """Place single 卷 of a book whose numbering in the Repository follows no rule."""
    return tuple((range(juan, juan + 1), part - juan) for juan, part in parts.items())


# The standard histories
HANSHU = Book("漢書", "History of the Han", "KR2a0007/WYG")
HOU_HANSHU = Book("後漢書", "History of the Later Han", "KR2a0009/WYG")
SANGUOZHI = Book("三國志", "Records of the Three Kingdoms")
JINSHU = Book("晉書", "History of the Jin", "KR2a0015/WYG")
SONGSHU = Book("宋書", "History of the Liu Song", "KR2a0016/WYG")
NAN_QISHU = Book("南齊書", "History of the Southern Qi")
WEISHU = Book("魏書", "History of the Northern Wei", "KR2a0020/WYG")
SUISHU = Book("隋書", "History of the Sui", "KR2a0023/WYG")
JIU_TANGSHU = Book("舊唐書", "Old History of the Tang", "KR2a0026/WYG")
XIN_TANGSHU = Book("新唐書", "New History of the Tang", "KR2a0027/WYG")
JIU_WUDAISHI = Book("舊五代史", "Old History of the Five Dynasties", "KR2a0029/WYG", _only({140: 277}))
XIN_WUDAISHI = Book("新五代史", "New History of the Five Dynasties", "KR2a0030/WYG")
SONGSHI = Book("宋史", "History of the Song", "KR2a0032/WYG")
LIAOSHI = Book("遼史", "History of the Liao", "KR2a0033/WYG")
JINSHI = Book("金史", "History of the Jurchen Jin", "KR2a0035/WYG")
YUANSHI = Book("元史", "History of the Yuan", "KR2a0036/WYG")
MINGSHI = Book("明史", "History of the Ming", "KR2a0038/WYG")
QINGSHIGAO = Book("清史稿", "Draft History of the Qing")

# Institutions
TANG_LIUDIAN = Book("唐六典", "The Six Statutes of the Tang", "KR2l0001/WYG")
TONGDIAN = Book("通典", "Comprehensive Institutions, by 杜佑", "KR2m0001/WYG", _only({44: 49}))
MING_HUIDIAN = Book("明會典", "Collected Statutes of the Ming", "KR2m0010/WYG")
QING_HUIDIAN = Book("大清會典", "Collected Statutes of the Qing", "KR2m0012/WYG")
HUIDIAN_ZELI = Book("大清會典則例", "Precedents to the Qing Statutes", "KR2m0013/WYG", _only({158: 162}))
WENXIAN_TONGKAO = Book("皇朝文獻通考", "General Study of the Institutions of the Qing", "KR2m0015/WYG")

# Astronomy and mathematics
GUJIN_LULIKAO = Book(
    "古今律歷考", "Studies of Pitch-Pipes and Calendars Old and New, by 邢雲路", "KR3f0008/WYG"
)
XINFA_SUANSHU = Book("新法算書", "Mathematical Books of the New Method", "KR3f0013/WYG")
KAOCHENG_SHANGBIAN = Book("曆象考成上編", "Compendium of Astronomy, first part", "KR3f0018/WYG")
KAOCHENG_XIABIAN = Book(
    "曆象考成下編", "Compendium of Astronomy, second part", "KR3f0018/WYG", ((range(1, 11), 17),)
)
KAOCHENG_BIAO = Book(
    "曆象考成表", "Compendium of Astronomy, the tables", "KR3f0018/WYG", _only({1: 29, 2: 30, 5: 37})
)
KAOCHENG_HOUBIAN = Book("曆象考成後編", "Sequel to the Compendium of Astronomy", "KR3f0019/WYG")
LISUAN_QUANSHU = Book("歷算全書", "Complete Works on Calendars and Mathematics, by 梅文鼎", "KR3f0026/WYG")
DATONG_LIZHI = Book("大統曆志", "Treatise on the Datong System, by 梅文鼎", "KR3f0027/WYG")
SHUXUE_JIUZHANG = Book("數學九章", "Mathematical Treatise in Nine Sections, by 秦九韶", "KR3f0041/WYG")

# Divination and the almanac's notes
KAIYUAN_ZHANJING = Book("開元占經", "Treatise on Astrology of the Kaiyuan Era", "KR3g0018/WYG")
XINGLI_KAOYUAN = Book("星曆考原", "Inquiry into the Origins of the Almanac's Stars", "KR3g0050/WYG")
XIEJI = Book(
    "協紀辨方書",
    "Treatise on Harmonizing Times and Distinguishing Directions",
    "KR3g0051/WYG",
    ((range(14), 0), (range(15, 37), -1)),
)

# Others
WAITAI = Book(
    "外臺祕要方", "Secret Essentials of the Outer Terrace, by 王燾", "KR3e0015/WYG", _only({39: 43})
)
YUHAI = Book("玉海", "The Sea of Jade, by 王應麟", "KR3k0032/WYG")
LUNHENG = Book("論衡", "Balanced Discourses, by 王充, in the 四部叢刊", "KR3j0080/SBCK")
XIUYAO = Book("宿曜經", "Sutra of the Lodges and Luminaries, Taishō 1299", "KR6j0530/T")
ENNIN = Book("入唐求法巡禮行記", "Record of a Pilgrimage to the Tang, by 圓仁")
