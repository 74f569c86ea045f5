"""The family's steps, each cited from one treatise that states it well. A declaration adds its own leaves."""

from lishu.core.books import HOU_HANSHU, JINSHU, SONGSHU, WEISHU
from lishu.core.procedure import Step

CYCLE = Step("推入紀", "The year's place in the cycles", JINSHU.at(17, "11a"), "months#cycle")
MONTHS = Step("推朔積月術", "The months gone by", SONGSHU.at(12, "13b"), "months#months-gone-by")
NEW_MOON = Step("推朔術", "The new moon that opens the count", SONGSHU.at(12, "14a"), "months#new-moon")
NEXT_MOON = Step("求次月", "The later new moons", SONGSHU.at(12, "14a"), "months#next-month")
PHASES = Step("推弦望", "The quarters and the full moon", SONGSHU.at(12, "14b"), "months#phases")
FIRST_TERM = Step("推冬至", "The term that opens the count", JINSHU.at(17, "12a"), "months#solstice")
TERMS = Step("求次氣", "The later terms", SONGSHU.at(12, "15a"), "months#terms")
LEAP = Step("推閏月術", "The leap month", SONGSHU.at(12, "15a"), "months#leap")
MO = Step("推沒滅術", "The 沒 and 滅 days", HOU_HANSHU.at(13, "9b"), "seasons#mo")
REIGNS = Step("推五行用事日", "The reigns of the elements", SONGSHU.at(12, "17a"), "seasons#elements")
HEXAGRAMS = Step("推卦用事日", "The hexagrams", SONGSHU.at(12, "17b"), "seasons#hexagrams")
PENTADS = Step("推七十二候", "The seventy-two pentads", WEISHU.at(107, "30b"), "seasons#pentads")
HOUR = Step("推加時", "The time of day", SONGSHU.at(12, "27a"), "hours#time")
DAYLIGHT = Step("晝漏刻", "Day and night", SONGSHU.at(12, "30a"), "hours#daylight")

ALL = (
    CYCLE,
    MONTHS,
    NEW_MOON,
    NEXT_MOON,
    PHASES,
    FIRST_TERM,
    TERMS,
    LEAP,
    MO,
    REIGNS,
    HEXAGRAMS,
    PENTADS,
    HOUR,
    DAYLIGHT,
)
