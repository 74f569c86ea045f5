"""Where the chapters on the months, the sun, the moon and eclipses depart from the printed 明史."""

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.constants import Emendation

EMENDATIONS = (
    Emendation(
        "限日率",
        printed="each row of the lunar table begins 820 分 after the last",
        adopted="820.08 分, with the fraction of a 分 dropped from each row",
        why=(
            "Only then do 168 rows fill 轉中. 明史's own table has 2.3782 days at row 29, and 邢雲路 "
            "computes a row's 日率 so (古今律歷考 卷49, 6a). No Ming month depends on it."
        ),
        citation=MINGSHI.at(33, "12a"),
    ),
    Emendation(
        "限行度",
        printed="a mean step of 1.0962 度",
        adopted="in the table, 月平行度 × 轉中 ÷ 168, with 損益分 added or taken away and four decimals kept",
        why=(
            "梅文鼎 prefers this (大統曆志 卷4, 26a), and it gives the entries of 明史's own table and all "
            "four that 邢雲路 uses. No Ming month depends on it."
        ),
        citation=MINGSHI.at(35, "15b"),
    ),
    Emendation(
        "距算",
        printed="104 from 1281 to 1384",
        adopted="103 whole years",
        why="The count includes both ends. The printed 中積 is 103 × 歲周.",
        citation=MINGSHI.at(35, "2a"),
    ),
    Emendation(
        "朔交差",
        printed="23184.69 分",
        adopted="23183.69 分",
        why="It is 朔策 − 交終, and stands so in 卷36.",
        citation=MINGSHI.at(35, "4b"),
    ),
    Emendation(
        "氣盈",
        printed="2183.375 分",
        adopted="2184.375 分",
        why="It is 氣策 less fifteen days, and 沒限 is a day less this.",
        citation=MINGSHI.at(35, "4b"),
    ),
    Emendation(
        "推天正經朔",
        printed="after a leap year, add 28.897709 days",
        adopted="23.897709",
        why="It is thirteen months less six cycles, and the punctuated edition has it.",
        citation=MINGSHI.at(35, "5b"),
    ),
    Emendation(
        "加減差",
        printed="divide by 限行度 less 820 分",
        adopted="divide by 限行度 itself",
        why=(
            "元史 does not subtract, nor does 邢雲路 in his worked examples. As printed, 78 Ming months "
            "would begin on another day. Y. T. Liu, after 李勇, found the same in surviving almanacs."
        ),
        citation=MINGSHI.at(35, "8b"),
    ),
    Emendation(
        "推各月入交",
        printed="keep adding 交朔",
        adopted="交望, half a month",
        why="No constant is called 交朔, and the punctuated edition reads 交望.",
        citation=MINGSHI.at(35, "9a"),
    ),
    Emendation(
        "推直宿",
        printed="take 閏應 from 通積",
        adopted="take 閏餘",
        why="Only that leads back from the solstice to the new moon. 邢雲路 has it so (古今律歷考 卷36, 8b).",
        citation=MINGSHI.at(35, "10b"),
    ),
    Emendation(
        "周應",
        printed="the value for 1281, beside an epoch of 1384",
        adopted="that value less 103 years of 歲差",
        why="The text's own note asks for this, and 邢雲路's solstices for 1596 and 1599 bear it out.",
        citation=MINGSHI.at(35, "11a"),
    ),
    Emendation(
        "行積度",
        printed="four sums, to four decimals",
        adopted="the sums of the table's own daily motions, which agree to those decimals",
        why="The days of a quarter then end exactly where the next quarter begins.",
        citation=MINGSHI.at(35, "14a"),
    ),
    Emendation(
        "朔平行度",
        printed="394.78911516875 度",
        adopted="394.78711516875",
        why="It is 朔策 × 月平行度, and the punctuated edition has it.",
        citation=MINGSHI.at(35, "16a"),
    ),
    Emendation(
        "象極總差",
        printed="1.605508 分",
        adopted="16.05508 分",
        why="It is 極差 ÷ 氣象限, and the note that follows it counts in sixteens.",
        citation=MINGSHI.at(35, "19b"),
    ),
    Emendation(
        "活象限",
        printed="正交後宿次, without saying on which circle it is measured",
        adopted="the crossing's degrees into its lodge on the equator, unchanged",
        why="元史 adds the same degrees unchanged (卷54, 31a). Our witnesses have no worked example.",
        citation=MINGSHI.at(35, "21b"),
        reconstructed=True,
    ),
    Emendation(
        "轉定積度鈐",
        printed="84.3482 度 for the six days from day 24, and five slips in the decimals",
        adopted="87.3482; all are summed afresh from the daily 轉定度",
        why="The table is nothing but those sums.",
        citation=MINGSHI.at(35, "28b"),
    ),
    Emendation(
        "赤道十二宮界",
        printed="申 at 畢 7.1579; 丑 at 斗 4.0528",
        adopted="畢 7.1759; 斗 4.0928",
        why="Each boundary lies one 宮率, 30.4381 度, from the next.",
        citation=MINGSHI.at(35, "29b"),
    ),
    Emendation(
        "食甚入盈縮曆",
        printed="add the day of 定朔 and 食甚定分 to 盈縮曆",
        adopted="and take away 經朔",
        why="盈縮曆 is counted to the mean new moon. 元史 and 邢雲路 both subtract it.",
        citation=MINGSHI.at(36, "4a"),
    ),
    Emendation(
        "月食時差",
        printed="a lunar eclipse takes no 時差",
        adopted="the 時差 of the Bureau's handbook, 通軌, which is at most one 刻",
        why=(
            "梅文鼎 quotes the handbook's rule (大統曆志 卷8, 2b), and 邢雲路 states it and works by it "
            "(古今律歷考 卷48, 9b; 卷50, 8a). The Bureau's predictions of 1632 and 1636 need it."
        ),
        citation=MINGSHI.at(36, "8a"),
    ),
    Emendation(
        "赤道宿度",
        printed="箕 1.40, 室 17.30, 奎 16.10",
        adopted="10.40, 17.10, 16.60",
        why="These fit the printed sums for each quarter, and 古今律歷考 卷36, 11b has them.",
        citation=YUANSHI.at(54, "9b"),
    ),
    Emendation(
        "轉定度",
        printed="day 12, 12.0466; day 14, 12.0858; day 18, 12.8062",
        adopted="12.1496; 12.0852; 12.8063",
        why="These give the running sums of 明史's 轉定積度鈐.",
        citation=YUANSHI.at(54, "24b"),
    ),
)


OF_YUANSHI = (
    Emendation(
        "朔虛, 月閏, 象限",
        printed="4694.17 分; 9063.82 分; 91.324375 度",
        adopted="4694.07; 9062.82; 91.314375",
        why="Each follows from the month, the year or the circle, and the punctuated edition has all three.",
        citation=YUANSHI.at(54, "2a"),
    ),
    Emendation(
        "黃道十二次宿度",
        printed="星紀 begins at 斗 2.7685",
        adopted="斗 3.7685",
        why="So 明史 reads (卷35, 15a), and only that answers to the station's place on the equator.",
        citation=YUANSHI.at(54, "21b"),
    ),
    Emendation(
        "土星 曆率",
        printed="107478845.16 分",
        adopted="107478845.66 分",
        why="It is 度率 × 曆度, and the punctuated edition has it.",
        citation=YUANSHI.at(55, "22a"),
    ),
    Emendation(
        "五星 段目",
        printed="many slips in the tables of phases, such as Mars's 27.72 度 for 晨遲初",
        adopted="the tables of 明史",
        why="Each slip breaks the mirror between the morning and evening phases, or their sum.",
        citation=YUANSHI.at(55, "21a"),
    ),
    Emendation(
        "四正定象度",
        printed="a quarter of the change in 黃赤道差, added to 象限",
        adopted="added to 氣象限, as in 明史",
        why=(
            "Four of them must lead to the next solstice, which is a year's motion on, not a whole circle. "
            "邢雲路 works 授時 so (古今律歷考 卷43, 2b)."
        ),
        citation=YUANSHI.at(54, "19b"),
    ),
    Emendation(
        "正交日辰",
        printed="add 遲疾差 to the time, or take it away",
        adopted="first turn its degrees into time, as 明史 does",
        why="Taken as days, it would move the node by up to five of them.",
        citation=YUANSHI.at(54, "27b"),
    ),
    Emendation(
        "白道, from one crossing to the next",
        printed="no rule for joining two paths",
        adopted="the 活象限 of 明史",
        why="The days between two phases need one distance, even where a crossing falls among them.",
        citation=YUANSHI.at(54, "32a"),
        reconstructed=True,
    ),
    Emendation(
        "半晝夜分",
        printed="a table for 大都, which our witnesses lack",
        adopted="the table that the 里差 rule of 明史 gives for that city",
        why="That rule derives this very table, and gives the two figures that 元史 has for the solstices.",
        citation=YUANSHI.at(55, "1b"),
        reconstructed=True,
    ),
)
