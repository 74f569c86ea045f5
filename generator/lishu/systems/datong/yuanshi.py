"""The headings and leaves of 元史 卷54–55 for the steps that the engine names after 明史."""

from lishu.core.books import GUJIN_LULIKAO, YUANSHI
from lishu.core.procedure import Step
from lishu.systems.datong.daylight import clepsydra
from lishu.systems.datong.eclipses import common, lunar, solar
from lishu.systems.datong.months import hours, inequalities, roots, special_days, syzygies
from lishu.systems.datong.moon import course as moon
from lishu.systems.datong.moon import nodes, path, phases
from lishu.systems.datong.planets import course, inequality, speeds
from lishu.systems.datong.planets import phases as planets
from lishu.systems.datong.rules import Wording
from lishu.systems.datong.sun import course as sun
from lishu.systems.datong.sun import solstice

# A heading, its leaf, and the steps that it covers: 明史 often cuts one of them into several.
_JUAN_54: tuple[tuple[str, str, *tuple[Step, ...]], ...] = (
    ("推天正冬至", "2b", roots.FIND_SOLSTICE),
    ("求次氣", "2b", roots.FIND_TERMS),
    ("推天正經朔", "3a", roots.FIND_EPACT, roots.FIRST_NEW_MOON),
    ("求弦望及次朔", "3a", syzygies.MEAN_PHASES),
    ("推五行用事", "4a", special_days.FIND_EARTH),
    ("氣候", "4b", special_days.FIND_PENTADS),
    ("推發斂加時", "7b", hours.NAME_TIME),
    ("推天正經朔弦望入盈縮曆", "8b", roots.FIRST_SOLAR, inequalities.SOLAR_ANOMALY),
    ("求盈縮差", "8b", inequalities.SOLAR_ARGUMENT, inequalities.SOLAR_INEQUALITY),
    ("推冬至赤道日度", "10b", solstice.ON_EQUATOR),
    ("推冬至加時黃道日度", "19a", solstice.ON_ECLIPTIC),
    ("求四正加時黃道日度", "19a", solstice.FIND_QUADRANT, sun.CARDINAL_PLACES),
    (
        "求四正晨前夜半日度",
        "19b",
        sun.CARDINAL_DAYS,
        sun.SINCE_MIDNIGHT,
        sun.CARDINAL_MIDNIGHT,
        sun.CARDINAL_LODGE,
    ),
    (
        "求四正後每日晨前夜半黃道日度",
        "20a",
        sun.DAYS_APART,
        sun.DEGREES_APART,
        sun.DAILY_SHARE,
        sun.EACH_MIDNIGHT,
    ),
    ("求入十二次時刻", "22a", sun.ENTER_STATION),
    ("推天正經朔入轉", "23a", roots.FIRST_LUNAR),
    ("求經朔弦望入遲疾曆", "23b", inequalities.LUNAR_ANOMALY),
    ("求遲疾差", "25b", inequalities.LUNAR_STEP, inequalities.LUNAR_INEQUALITY),
    ("求朔弦望定日", "26a", syzygies.FIND_CORRECTION, syzygies.TRUE_PHASES),
    ("推定朔弦望加時日月宿度", "26b", phases.TRUE_SOLAR, phases.PHASE_MEAN_ARC, phases.PHASE_ECLIPTIC),
    ("推定朔弦望加時赤道月度", "27a", phases.PHASE_EQUATOR),
    ("推朔後平交入轉遲疾曆", "27b", nodes.MEAN_NODE, nodes.NODE_ANOMALY),
    ("求正交日辰", "27b", nodes.NODE_INEQUALITY, nodes.NODE_CORRECTION, nodes.NODE_TIME),
    ("推正交加時黃道月度", "28a", nodes.NEW_MOON_ARC, nodes.NODE_PLACE),
    ("求正交在二至後初末限", "28a", nodes.NODE_ARGUMENT),
    ("求定差距差定限度", "28b", nodes.FIND_SHIFT, nodes.FIND_OFFSET, nodes.FIND_LIMIT),
    ("求四正赤道宿度", "28b", nodes.CARDINAL_EQUATOR),
    ("求月離赤道正交宿度", "29a", nodes.FIND_CROSSING),
    ("求正交後赤道宿積度入初末限", "29a", path.LODGE_ARCS),
    ("求每交月離白道積度及宿次", "30b", path.PATH_DIFFERENCE, path.PATH_LODGES),
    (
        "推定朔弦望加時月離白道宿度",
        "30b",
        phases.PHASE_ARC,
        phases.PHASE_ARGUMENT,
        phases.PHASE_DIFFERENCE,
        phases.PHASE_ALONG,
        phases.PHASE_LODGE,
    ),
    ("求定朔弦望加時及夜半晨昏入轉", "31a", phases.MIDNIGHT_ANOMALY),
    ("求夜半月度", "31b", phases.SINCE_MIDNIGHT, phases.MIDNIGHT_PLACE),
    ("求晨昏月度", "31b", phases.TWILIGHT_MOTION, phases.TWILIGHT_PLACE),
    (
        "求每日晨昏月離白道宿次",
        "32a",
        moon.DAYS_APART,
        moon.DEGREES_APART,
        moon.TABLE_DEGREES,
        moon.DAILY_SHARE,
        moon.DAILY_MOTION,
        moon.DAILY_PLACE,
    ),
)
_JUAN_55: tuple[tuple[str, str, *tuple[Step, ...]], ...] = (
    ("求每日半晝夜及日出入晨昏分", "8a", clepsydra.READ_DAWN),
    ("求更點率", "8b", clepsydra.FIND_WATCHES),
    ("推天正經朔入交", "11a", roots.FIRST_NODE),
    ("求次朔望入交", "11a", syzygies.MONTHLY_NODE),
    ("步交會", "10a", common.SOLAR_DATA, common.LUNAR_DATA),
    ("求交常交定度", "12a", common.MEAN_FROM_NODE, common.TRUE_FROM_NODE),
    (
        "求日月食甚定分",
        "12a",
        solar.FROM_NOON,
        solar.TIME_SHIFT,
        solar.GREATEST,
        solar.HOUR_ANGLE,
        lunar.GREATEST,
    ),
    ("求日月食甚入盈縮曆及日行定度", "12b", common.SUN_DAYS, common.SUN_INEQUALITY, common.SUN_ARC),
    ("求南北差", "13a", solar.NORTH_SOUTH, solar.NORTH_SOUTH_TRUE),
    ("求東西差", "13b", solar.EAST_WEST, solar.EAST_WEST_TRUE),
    ("求日食正交中交限度", "14a", solar.WHICH_NODE, solar.APPARENT_NODE),
    ("求日食入陰陽曆去交前後度", "14a", solar.FROM_NODE),
    ("求月食入陰陽曆去交前後度", "14b", lunar.WHICH_SIDE, lunar.FROM_NODE),
    ("求日食分秒", "14b", solar.MAGNITUDE),
    ("求月食分秒", "15a", lunar.MAGNITUDE),
    ("求日食定用及三限辰刻", "15a", solar.DURATION, solar.CONTACTS),
    ("求月食定用及三限五限辰刻", "15b", lunar.DURATION, lunar.THREE_CONTACTS, lunar.FIVE_CONTACTS),
    ("求月食入更點", "16a", lunar.WATCH_LENGTH, lunar.IN_WATCHES),
    ("求日食所起", "16b", solar.DIRECTIONS),
    ("求月食所起", "16b", lunar.DIRECTIONS),
    ("求日月出入帶食所見分數", "17a", common.SUN_AT_HORIZON, common.MOON_AT_HORIZON),
    ("求日月食甚宿次", "17a", solar.SUN_LODGE, lunar.MOON_LODGE),
    ("推天正冬至後五星平合及諸段中積中星", "27a", planets.CONJUNCTIONS, planets.MEAN_PHASES),
    ("推五星平合及諸段入曆", "27a", inequality.FIND_ANOMALY),
    ("求盈縮差", "27b", inequality.FIND_INEQUALITY),
    ("求平合諸段定積", "28b", planets.TRUE_TIME, planets.TRUE_DAY),
    ("求平合及諸段所在月日", "28b", planets.FIND_MONTH),
    ("求平合及諸段加時定星", "29a", planets.TRUE_PLACE, planets.AMONG_LODGES),
    ("求諸段初日晨前夜半定星", "29a", planets.TO_MIDNIGHT, planets.AT_MIDNIGHT),
    ("求諸段日率度率", "29b", speeds.FIND_SPANS),
    ("求諸段平行分", "29b", speeds.MEAN_SPEED),
    ("求諸段增減差及日差", "30a", speeds.FIND_SPREAD, speeds.END_SPEEDS),
    ("求前後伏遲退段增減差", "30a", speeds.SPECIAL_SPREAD),
    ("求每日晨前夜半星行宿次", "31a", course.EACH_DAY),
)

# Where the English of a heading's first step would not do for the whole of it.
_ENGLISH = {
    "推天正經朔": "The mean new moon before the solstice",
    "推五行用事": "The days on which the elements begin to rule",
    "求四正加時黃道日度": "The sun at the solstices and equinoxes",
    "求四正晨前夜半日度": "The sun as those four days open",
    "求四正後每日晨前夜半黃道日度": "The sun at each midnight",
    "求遲疾差": "The moon's inequality",
    "求朔弦望定日": "From the mean phase to the true",
    "推定朔弦望加時日月宿度": "The sun and the moon at a true phase",
    "求正交日辰": "The node's day and time",
    "推正交加時黃道月度": "The node's place",
    "求定差距差定限度": "How far the crossing strays, and how steep the path is",
    "求每交月離白道積度及宿次": "The lodges on the path",
    "推定朔弦望加時月離白道宿度": "The moon on its path at a true phase",
    "求夜半月度": "The moon at midnight",
    "求晨昏月度": "The moon at dawn and dusk",
    "求每日晨昏月離白道宿次": "The moon at each dusk or dawn",
    "求盈縮差": "The inequality",
    "求交常交定度": "Degrees from the node",
    "求日月食甚定分": "Greatest eclipse",
    "求日食正交中交限度": "The apparent node",
    "求月食入陰陽曆去交前後度": "The moon's side of the ecliptic, and its distance from the node",
    "求日食定用及三限辰刻": "The duration and the contacts",
    "求月食定用及三限五限辰刻": "The duration and the contacts",
    "推天正冬至後五星平合及諸段中積中星": "The conjunction and the phases, by mean motion",
    "求諸段初日晨前夜半定星": "The place as a phase's first day opens",
}

_STEPS = {
    step: Step(heading, _ENGLISH.get(heading, steps[0].english), YUANSHI.at(juan, leaf), steps[0].url)
    for juan, headings in ((54, _JUAN_54), (55, _JUAN_55))
    for heading, leaf, *steps in headings
    for step in steps
}
# 元史 has no rule for the lodge of a day, and 邢雲路 gives one among 授時's.
_STEPS[special_days.FIND_DAY_LODGE] = special_days.FIND_DAY_LODGE._replace(
    citation=GUJIN_LULIKAO.at(36, "8b"), printed="直宿"
)

_NAMES = {
    "歲周": "歲實",
    "加分": "盈縮分",
    "遲疾積": "遲疾度",
    "定象限度": "四正定象度",
    "定差度": "定差",
    "距差度": "距差",
    "月道與赤道正交宿度": "月離赤道正交宿度",
    "正半中交後積度": "正交後積度",
    "加時月道定積度": "加時定積度",
    "加時月道宿次": "加時月離白道宿度",
    "加時入轉度": "加時轉度",
    "晨昏轉積度": "晨昏定積度",
    "轉定積度": "轉積度",
    "太陰行定度": "行定度",
    "入交汎分": "入交汎日",
    "定限行度": "入定限行度",
    "定積日": "定積",
}

WORDING = Wording(_STEPS, _NAMES)
