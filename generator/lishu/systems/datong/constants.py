"""The constants of 步氣朔. The treatise writes them in 分, ten thousand to the day."""

from lishu.core.books import MINGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Fraction, exact
from lishu.core.units import NUMBER, TEXT, decimal_unit
from lishu.systems.datong.units import DAYS, DEGREES, STEPS, cut

CONSTANTS = Constants()


def _days(name: str, value: Fraction, gloss: str, leaf: str) -> Fraction:
    return CONSTANTS.add(name, value, DAYS, gloss, MINGSHI.at(35, leaf))


def _steps(name: str, value: Fraction, gloss: str) -> Fraction:
    return CONSTANTS.add(name, value, STEPS, gloss, MINGSHI.at(35, "4b"))


EPOCH_YEAR = CONSTANTS.add("元", 1384, TEXT, "the epoch year, 洪武十七年甲子", MINGSHI.at(35, "1b"))
YEAR = _days("歲周", exact("365.2425"), "the year, from solstice to solstice", "1b")
HALF_YEAR = _days("半歲周", YEAR / 2, "half a year", "1b")
QUARTER_YEAR = _days("氣象限", YEAR / 4, "a quarter of a year; also used as a quadrant in degrees", "1b")
TERM = _days("氣策", YEAR / 24, "from one term to the next", "1b")
DAY_PARTS = CONSTANTS.add(
    "日周",
    10000,
    decimal_unit("分", 0, part="10,000ths of a day"),
    "one day, of 100 刻",
    MINGSHI.at(35, "2a"),
)
SOLSTICE_OFFSET = _days("氣應", exact("55.0375"), "from a 甲子 midnight to the epoch's solstice", "2a")
LEAP_OFFSET = _days("閏應", exact("18.207018"), "the mean moon's age at the epoch", "2a")
ANOMALY_OFFSET = _days("轉應", exact("20.9690"), "time since the moon was fastest, at the epoch", "2b")
NODE_OFFSET = _days(
    "交應", exact("11.510508"), "time since the moon crossed to the south, at the epoch", "2b"
)
YEAR_EXCESS = _days("通餘", YEAR - 360, "a year, less six cycles of sixty days", "3b")
MONTH = _days("朔策", exact("29.530593"), "the mean month, from new moon to new moon", "4a")
HALF_MONTH = _days("望策", MONTH / 2, "from new moon to full", "4a")
QUARTER_MONTH = _days("弦策", MONTH / 4, "from one phase to the next", "4a")
YEARLY_EPACT = _days("通閏", YEAR - 12 * MONTH, "a year, less twelve months", "4a")
MONTHLY_EPACT = _days("月閏", YEARLY_EPACT / 12, "two terms, less one month", "4a")
LEAP_LIMIT = _days("閏限", MONTH - YEARLY_EPACT, "a 閏餘 of this or more brings a leap month", "4a")
WINTER_QUARTER = _days(
    "盈初縮末限", exact("88.909225"), "between the winter solstice and a true equinox", "4a"
)
SUMMER_QUARTER = _days(
    "縮初盈末限", exact("93.712025"), "between the summer solstice and a true equinox", "4a"
)
ANOMALY_MONTH = _days("轉終", exact("27.5546"), "the anomalistic month, from fastest moon to fastest", "4a")
HALF_ANOMALY = _days("轉中", ANOMALY_MONTH / 2, "from fastest moon to slowest", "4a")
ANOMALY_GAIN = _days("朔轉差", MONTH - ANOMALY_MONTH, "a month, less 轉終", "4b")
STEPS_A_DAY = _steps("日轉限", exact("12.2"), "steps of the lunar table in a day")
_steps("轉中限", STEPS_A_DAY * HALF_ANOMALY, "steps in 轉中")
_steps("朔轉限", STEPS_A_DAY * ANOMALY_GAIN, "steps in 朔轉差")
_steps("弦轉限", STEPS_A_DAY * QUARTER_MONTH, "steps in 弦策")
NODE_MONTH = _days("交終", exact("27.212224"), "the draconic month, from a node to the same node", "4b")
NODE_GAIN = _days("朔交差", MONTH - NODE_MONTH, "a month, less 交終", "4b")
TERM_EXCESS = _days("氣盈", TERM - 15, "a term, less fifteen days", "4b")
MONTH_DEFICIT = _days("朔虛", 30 - MONTH, "thirty days, less a month", "5a")
SURPLUS_LIMIT = _days("沒限", 1 - TERM_EXCESS, "a term this late in its day brings a 盈 day", "5a")
SURPLUS_GAP = _days("盈策", exact("9.669528"), "from one 盈 day to the next, less sixty days", "5a")
VOID_GAP = _days("虛策", exact("2.910422"), "from one 虛 day to the next, less sixty days", "5a")
EARTH_LEAD = _days("土王策", TERM / 5, "how long before a season's last 中氣 Earth begins to rule", "5a")
LODGE_GAIN = _days("宿策", MONTH - 28, "a month, less the 28 days of the lodges", "5a")
CYCLE = _days("紀法", exact("60"), "the cycle of day names", "5a")
STEP_DAYS = _days("日率", exact("0.082"), "one step of the lunar table, as the rules round it", "8b")
LONG_DAY = _days("策餘", TERM / 15, "a fifteenth of a term", "10a")
SURPLUS_FACTOR = CONSTANTS.add(
    "盈日乘率",
    exact("68.66"),
    NUMBER,
    "15 ÷ 氣盈, as the rule cuts it; the name is ours",
    MINGSHI.at(35, "10a"),
)
VOID_FACTOR = CONSTANTS.add(
    "虛日乘率",
    exact("63.91"),
    NUMBER,
    "30 ÷ 朔虛, as the rule cuts it; the name is ours",
    MINGSHI.at(35, "10b"),
)

# Three constants of later chapters, which the epoch and the lunar table need.
CIRCLE = CONSTANTS.add(
    "周天",
    exact("365.2575"),
    DEGREES,
    "the circle of the sky; a 度 is the sun's mean day",
    MINGSHI.at(35, "11a"),
)
SKY_OFFSET = CONSTANTS.add(
    "周應",
    exact("315.1075"),
    DEGREES,
    "from 虛 6 度 to the solstice's place in 1281",
    MINGSHI.at(35, "11a"),
)
MOON_MOTION = CONSTANTS.add(
    "月平行度", exact("13.36875"), DEGREES, "the moon's mean motion in a day", MINGSHI.at(35, "15b")
)
NODE_CIRCLE = cut(NODE_MONTH * MOON_MOTION, 7)  # 交終度, listed with the moon's constants
