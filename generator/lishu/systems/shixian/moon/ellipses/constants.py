"""推月離用數: the sizes of the moon's inequalities."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.constants import Constants, Emendation
from lishu.core.numerals import chinese
from lishu.core.units import NUMBER
from lishu.systems.shixian.angles import LENGTH, STATED_ARC, arc

CONSTANTS = Constants()
_add = CONSTANTS.add

SUN_EQUATION = _add(
    "太陽最大均數", arc(1, 56, 13), STATED_ARC, "the sun's greatest equation", HOUBIAN.at(4, "9b")
)
ANNUAL_MOON = _add(
    "太陰最大一平均", arc(0, 11, 50), STATED_ARC, "the moon's greatest annual term", HOUBIAN.at(4, "9b")
)
ANNUAL_APOGEE = _add(
    "最高最大平均", arc(0, 19, 56), STATED_ARC, "the apogee's greatest annual term", HOUBIAN.at(4, "9b")
)
ANNUAL_NODE = _add(
    "正交最大平均", arc(0, 9, 30), STATED_ARC, "the node's greatest annual term", HOUBIAN.at(4, "9b")
)
FARTHEST_CUBE = _add(
    "太陽最高立方積",
    1_051_562,
    NUMBER,
    "the sun's greatest distance cubed, to seven places",
    HOUBIAN.at(4, "9b"),
)
CUBE_RANGE = _add(
    "太陽高卑立方較",
    101_410,
    NUMBER,
    "the cube of the sun's greatest distance, less that of its least",
    HOUBIAN.at(4, "10a"),
)
SECOND_MEAN_FAR = _add(
    "太陽在最高太陰最大二平均",
    arc(0, 3, 34),
    STATED_ARC,
    "the greatest 二平均, with the sun farthest",
    HOUBIAN.at(4, "10a"),
)
SECOND_MEAN_NEAR = _add(
    "太陽在最卑太陰最大二平均",
    arc(0, 3, 56),
    STATED_ARC,
    "the same, with the sun nearest",
    HOUBIAN.at(4, "10a"),
)
THIRD_MEAN = _add("太陰最大三平均", arc(0, 0, 47), STATED_ARC, "the greatest 三平均", HOUBIAN.at(4, "10a"))
GREATEST_ECCENTRICITY = _add(
    "最大兩心差", 667_820, LENGTH, "the orbit's greatest eccentricity", HOUBIAN.at(4, "10a")
)
_add("最小兩心差", 433_190, LENGTH, "its least", HOUBIAN.at(4, "10b"))
APOGEE_WHEEL = _add("最高本輪半徑", 550_505, LENGTH, "the orbit's mean eccentricity", HOUBIAN.at(4, "10b"))
APOGEE_EPICYCLE = _add(
    "最高均輪半徑", 117_315, LENGTH, "how far the eccentricity swings either way", HOUBIAN.at(4, "10b")
)
VARIATION_FAR = _add(
    "太陽在最高太陰最大二均",
    arc(0, 33, 14),
    STATED_ARC,
    "the greatest 二均, with the sun farthest",
    HOUBIAN.at(4, "10b"),
)
VARIATION_NEAR = _add(
    "太陽在最卑太陰最大二均",
    arc(0, 37, 11),
    STATED_ARC,
    "the same, with the sun nearest",
    HOUBIAN.at(4, "10b"),
)
THIRD_EQUATION = _add("太陰最大三均", arc(0, 2, 25), STATED_ARC, "the greatest 三均", HOUBIAN.at(4, "10b"))
LAST_EQUATIONS = (
    0,
    *(
        _add(
            f"相距{chinese(10 * tens)}度最大末均",
            size,
            STATED_ARC,
            f"the greatest 末均, with the apogees {10 * tens}° apart",
            HOUBIAN.at(4, "11a" if tens < 9 else "11b"),
        )
        for tens, size in enumerate((61, 67, 76, 88, 103, 120, 139, 159, 180), 1)
    ),
)
NODE_WHEEL = _add(
    "正交本輪半徑",
    arc(0, 57, 30),
    STATED_ARC,
    "the larger circle of the node's equation",
    HOUBIAN.at(4, "11b"),
)
NODE_EPICYCLE = _add("正交均輪半徑", arc(0, 1, 30), STATED_ARC, "the smaller", HOUBIAN.at(4, "11b"))
GREATEST_TILT = _add(
    "最大黃白大距", arc(5, 17, 20), STATED_ARC, "the path's greatest inclination", HOUBIAN.at(4, "11b")
)
LEAST_TILT = _add("最小黃白大距", arc(4, 59, 35), STATED_ARC, "its least", HOUBIAN.at(4, "11b"))
_add("黃白大距中數", (GREATEST_TILT + LEAST_TILT) / 2, STATED_ARC, "half their sum", HOUBIAN.at(4, "11b"))
TILT_SWING = _add(
    "黃白大距半較",
    (GREATEST_TILT - LEAST_TILT) / 2,
    STATED_ARC,
    "half their difference",
    HOUBIAN.at(4, "11b"),
)
_add("最大交角加分", GREATEST_TILT - LEAST_TILT, STATED_ARC, "their difference", HOUBIAN.at(4, "12a"))
QUARTER_TILT = _add(
    "最大距日加分",
    arc(0, 2, 43),
    STATED_ARC,
    "the most that the quarters add to the inclination",
    HOUBIAN.at(4, "12a"),
)

EMENDATIONS = (
    Emendation(
        "黃白大距中數",
        printed="58507½″",
        adopted="18507½″",
        why="The same line gives it as 5°8′27½″, which is half the sum of the two extremes.",
        citation=HOUBIAN.at(4, "11b"),
    ),
    Emendation(
        "最大交角加分",
        printed="27′45″",
        adopted="17′45″",
        why="The same line gives it as 1065″, which is the difference of the two extremes.",
        citation=HOUBIAN.at(4, "12a"),
    ),
    Emendation(
        "太陽最大均數, in 求一平均",
        printed="6913″, for the apogee and the node",
        adopted="6973″",
        why="It is 1°56′13″, and stands as 6973″ in the list of constants and earlier in the paragraph.",
        citation=HOUBIAN.at(4, "16b"),
    ),
    Emendation(
        "兩弦最大末均, below ten degrees",
        printed="The list begins at ten degrees",
        adopted="It rises evenly from nothing",
        why="The theory (卷2, 89a) says that there is no 末均 when the apogees coincide.",
        citation=HOUBIAN.at(4, "11a"),
    ),
)
