"""The activities (用事) for which days are chosen, by 協紀辨方書 卷11."""

from functools import cache

from lishu.core.books import XIEJI

CITATION = XIEJI.at(11, "3a")

# 民用三十七事, in the book's order.
PUBLIC = (
    "祭祀", "上表章", "上官", "入學", "冠帶", "結婚姻", "會親友", "嫁娶", "進人口", "出行", "移徙", "安牀",
    "沐浴", "剃頭", "療病", "裁衣", "修造動土", "豎柱上梁", "經絡", "開市", "立券", "交易", "納財",
    "修置產室", "開渠穿井", "安碓磑", "掃舍宇", "平治道塗", "破屋壞垣", "伐木", "捕捉", "畋獵", "栽種",
    "牧養", "破土", "安葬", "啟攢",
)  # fmt: skip
# Two from the court's list, never printed here, on which 剃頭 and 牧養 can depend.
UNPRINTED = ("解除", "納畜")
EVERYTHING = frozenset(PUBLIC + UNPRINTED)


def doing(names: str) -> frozenset[str]:
    """Gather activities, given with spaces between them."""
    chosen = frozenset(names.split())
    if unknown := chosen - EVERYTHING:
        raise ValueError(f"not activities: {' '.join(sorted(unknown))}")
    return chosen


def all_but(names: str) -> frozenset[str]:
    return EVERYTHING - doing(names)


@cache
def in_order(chosen: frozenset[str]) -> tuple[str, ...]:
    """List the public ones among some activities, in the book's order."""
    return tuple(name for name in PUBLIC if name in chosen)


MARRIAGE = doing("結婚姻 嫁娶")
TRADE = doing("開市 立券 交易 納財")
BUILDING = doing("修造動土 豎柱上梁")
FARMING = doing("栽種 牧養 納畜")
BURIAL = doing("破土 安葬 啟攢")
EARTHWORK = doing("修造動土 修置產室 開渠穿井 安碓磑 平治道塗 破屋壞垣 栽種 破土")
