"""The family's steps. They cite 大衍曆, which the others follow; a declaration gives its own leaves."""

from collections.abc import Mapping

from lishu.core.books import JIU_TANGSHU, XIN_TANGSHU
from lishu.core.citation import Citation
from lishu.core.procedure import Step


def _dayan(name: str, english: str, leaf: str, url: str, printed: str = "") -> Step:
    return Step(name, english, JIU_TANGSHU.at(34, leaf), url, printed)


SOLSTICE = _dayan("推天正中氣", "The solstice that opens the year", "2a", "mean#solstice")
TERMS = _dayan("求次氣", "The mean terms", "2a", "mean#terms")
NEW_MOON = _dayan("推天正合朔", "The mean new moon before the solstice", "2a", "mean#new-moon")
PHASES = _dayan("求次朔及弦望", "The mean phases", "2b", "mean#phases")
TRUE_TERMS = Step("定氣", "The true terms", XIN_TANGSHU.at(28, "7a"), "sun#true-terms", "先減後加常氣小餘")
SUN = _dayan("入氣朓朒", "The sun's correction", "60b", "sun#correction", "求朔弦望經日入朓朒")
MOON = _dayan("入轉朓朒", "The moon's correction", "67a", "moon#correction", "求朔弦望入朓朒定數")
TRUE_PHASES = _dayan("求朔弦望定日", "The true phases", "68a", "months#true")
ADVANCE = Step(
    "進朔", "Putting off the first day of a month", XIN_TANGSHU.at(29, "1b"), "months#advance", "初進初朔"
)
RUNS = _dayan("三大二小", "Runs of long and short months", "68a", "months#runs")
RETREAT = _dayan("退弦望", "Phases before morning", "68a", "months#retreat", "觀弦望定小餘")
DAWN = _dayan("求每日夜半漏", "The time of dawn", "79a", "daylight#dawn")
SUNRISE = _dayan("求日出入", "Sunrise and sunset", "79a", "daylight#sunrise", "求每日晝夜漏及日出入")
HOURS = _dayan("推發斂加時", "The time of day", "6a", "daylight#hours")
MO = _dayan("推沒日", "The 沒 days", "3a", "seasons#mo")
MIE = _dayan("推滅日", "The 滅 days", "3a", "seasons#mie")
PENTADS = _dayan("推七十二候", "The seventy-two pentads", "3b", "seasons#pentads")
HEXAGRAMS = _dayan("推六十卦", "The sixty hexagrams", "3b", "seasons#hexagrams")
ELEMENTS = _dayan("推五行用事", "The five elements", "4a", "seasons#elements")


def own_leaves(leaves: Mapping[Step, tuple[Citation, str]]) -> dict[Step, Step]:
    """Cite a treatise's own leaf for each of these steps, with the words by which the rule is found there."""
    return {step: step._replace(citation=leaf, printed=words) for step, (leaf, words) in leaves.items()}
