"""赤道宿: the three surveys of the lodges that the 義略 records. The system keeps the second."""

from lishu.core.exact import Exact
from lishu.core.exhibit import DataTable
from lishu.systems.mingtian.sun.lodges import EQUATOR

# Where the Han survey and that of the 皇祐 era differ from 一行's: 宋史 卷74, 8a to 9a.
HAN = {"畢": 16, "觜": 2, "參": 9, "鬼": 4}
HUANGYOU = {
    "斗": 25, "牛": 7, "女": 11, "危": 16, "室": 17, "胃": 15, "畢": 18,
    "井": 34, "鬼": 2, "柳": 14, "氐": 16, "心": 6, "尾": 19, "箕": 10,
}  # fmt: skip


def disagreements() -> list[tuple[str, Exact, Exact, Exact]]:
    """List each lodge on which the surveys differ, with its Han, Tang and Song widths."""
    return [
        (name, HAN.get(name, width), width, HUANGYOU.get(name, width))
        for name, width in EQUATOR.widths.items()
        if name in HAN or name in HUANGYOU
    ]


def three_surveys() -> DataTable:
    caption = "The lodges on which the three surveys differ: widths on the equator, in 度"
    return DataTable(("Lodge", "Han", "一行", "皇祐"), disagreements(), caption)
