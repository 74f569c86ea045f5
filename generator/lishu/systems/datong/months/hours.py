"""發斂加時: the name of a time of day."""

from math import floor

from lishu.core.books import MINGSHI
from lishu.core.exact import Moment
from lishu.core.ganzhi import BRANCHES
from lishu.core.procedure import Step, works

NAME_TIME = Step("推發斂加時", "The time of day", MINGSHI.at(35, "9b"), "days#time")


@works(NAME_TIME)
def time_of_day(moment: Moment) -> str:
    """推發斂加時: the double hour, its half (初 or 正), and the 刻 within that half.

    The half of 子 that falls before midnight is 夜子初, as the almanacs print it.
    """
    halves, rest = divmod(floor(moment % 1 * 120000), 5000)
    branch = "夜子" if halves == 23 else BRANCHES[(halves + 1) // 2]
    return f"{branch}{'初' if halves % 2 else '正'}{'初一二三四'[rest // 1200]}刻"
