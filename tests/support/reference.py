"""The reference data, which a clone does not have. LISHU_REFERENCE names their folder."""

import csv
import os
import re
from functools import cache
from pathlib import Path

import pytest

from lishu.core import books

FOLDER = Path(os.environ.get("LISHU_REFERENCE", Path(__file__).resolve().parents[3] / "shared"))

# The transcriptions' file names.
FILES = {
    books.HANSHU: "hanshu",
    books.HOU_HANSHU: "houhanshu",
    books.JINSHU: "jinshu",
    books.SONGSHU: "songshu",
    books.WEISHU: "weishu",
    books.SUISHU: "suishu",
    books.JIU_TANGSHU: "jiutangshu",
    books.XIN_TANGSHU: "xintangshu",
    books.JIU_WUDAISHI: "jiuwudaishi",
    books.XIN_WUDAISHI: "xinwudaishi",
    books.SONGSHI: "songshi",
    books.LIAOSHI: "liaoshi",
    books.JINSHI: "jinshi",
    books.YUANSHI: "yuanshi",
    books.MINGSHI: "mingshi",
    books.QINGSHIGAO: "qingshigao",
    books.TANG_LIUDIAN: "tang-liudian",
    books.TONGDIAN: "tongdian",
    books.MING_HUIDIAN: "ming-huidian",
    books.QING_HUIDIAN: "qing-huidian",
    books.HUIDIAN_ZELI: "huidian-zeli",
    books.WENXIAN_TONGKAO: "wenxian-tongkao",
    books.GUJIN_LULIKAO: "gujin-lulikao",
    books.XINFA_SUANSHU: "xinfa-suanshu",
    books.KAOCHENG_SHANGBIAN: "kaocheng",
    books.KAOCHENG_XIABIAN: "kaocheng",
    books.KAOCHENG_BIAO: "kaocheng",
    books.KAOCHENG_HOUBIAN: "kaocheng-houbian",
    books.LISUAN_QUANSHU: "lisuan-quanshu",
    books.DATONG_LIZHI: "datong-lizhi",
    books.SHUXUE_JIUZHANG: "shuxue-jiuzhang",
    books.KAIYUAN_ZHANJING: "kaiyuan-zhanjing",
    books.XINGLI_KAOYUAN: "xingli-kaoyuan",
    books.XIEJI: "xieji",
    books.WAITAI: "waitai",
    books.YUHAI: "yuhai",
    books.LUNHENG: "lunheng",
    books.XIUYAO: "xiuyao",
    books.ENNIN: "ennin",
}
# These are numbered as the Kanseki Repository numbers them, and the rest by their 卷.
_BY_PART = ("kaocheng", "xieji")
_VARIANT_PAIRS = (
    "厯曆 歴曆 歷曆 徳德 䇿策 嵗歲 歳歲 歩步 乗乘 髙高 隂陰 隠隱 増增 筭算 竒奇 夘卯 㸃點 凖準 恒恆 "
    "虗虛 虚虛 别別 毎每 ○〇 𤣥玄 㬋睺 冇有 黄黃 没沒 𤼵發 𧰼象 内內 㑹會 昬昏 逺遠 髪髮 圎圓 㫁斷 囘回 廵巡 "
    "栁柳 氷冰 夀壽 𫝊傳 蝕食 啓啟 彊強 强強 爲為 眞真 淸清 㐲伏 畱留 䑕鼠 寳寶 恊協 畧略 呉吳 羣群 却卻 "
    "减減 朢望 㓕滅 巻卷 宫宮"
)
_VARIANTS = str.maketrans(dict(_VARIANT_PAIRS.split()))


def missing(reason):
    """Skip a test for want of something, but fail in CI, where nothing may be missing."""
    if os.environ.get("LISHU_REQUIRE_ALL"):
        pytest.fail(reason)
    pytest.skip(reason)


def path(name):
    """Return a reference file, such as "reference/months.csv". Call it inside a test."""
    found = FOLDER / name
    if not found.exists():
        missing(f"needs the reference file {name}: set LISHU_REFERENCE to the folder that holds it")
    return found


@cache
def rows(name):
    """Read a table such as "months.csv" or "vectors/solstices.csv". Call it inside a test."""
    with path(f"reference/{name}").open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table))


def plain(text):
    """Unify variant characters, and drop what is not running text."""
    return re.sub(r"[¶\s/()]", "", text).translate(_VARIANTS)


def witness(citation):
    """Return the file that holds a cited 卷."""
    book, juan, leaf = citation
    name = FILES[book]
    number = book.part(juan) if name in _BY_PART else {(books.ENNIN, 2): 840}.get((book, juan), juan)
    editions = ("siku", "other") if leaf else ("punctuated", "siku", "other")
    files = (path("sources") / edition / f"{name}-{number or 0:03d}.txt" for edition in editions)
    return next((file for file in files if number is not None and file.exists()), None)


@cache
def leaves(file):
    """Map each leaf of a transcription to its running text."""
    parts = re.split(r"<pb:\w+_\d+-0*(\w+)>", file.read_text(encoding="utf-8"))
    found = {}
    # Some transcriptions repeat a leaf's mark.
    for leaf, text in zip(parts[1::2], parts[2::2], strict=True):
        found[leaf] = found.get(leaf, "") + plain(text)
    return found


def has_leaf(citation):
    file = witness(citation)
    return file is not None and (not citation.leaf or citation.leaf in leaves(file))


def holds_its_name(step):
    if not has_leaf(step.citation):
        return False
    found = leaves(witness(step.citation))
    name, order = plain(step.printed or step.name), list(found)
    # A heading may begin on the cited leaf and end on the next.
    following = "".join(found[leaf] for leaf in order[order.index(step.citation.leaf) + 1 :][:1])
    return name in found[step.citation.leaf] + following[: len(name) - 1]
