"""Reads the transcription of 協紀辨方書."""

import re

from lishu.core.books import XIEJI
from support import reference

# The copyists did not tell 己, 已 and 巳 apart.
_VARIANTS = str.maketrans("巳已刼徃旛亷䕶産劵壊啓兑緑榖絶", "己己劫往幡廉護產券壞啟兌綠穀絕")


def folded(text):
    """Spell ours or the book's in the one way in which they can be compared."""
    return reference.plain(text).translate(_VARIANTS)


def running_text(juan):
    return folded("".join(reference.leaves(reference.witness(XIEJI.at(juan, "1a"))).values()))


def entries_of_activities():
    """Map each heading of 卷11 to its paragraphs, which open with 宜 or 忌."""
    text = reference.witness(XIEJI.at(11, "6a")).read_text(encoding="utf-8")
    entries, paragraphs = {}, []
    for line in re.sub(r"<pb:.*?>¶\n|\(.*?\)", "", text[text.index("011-6a>") :]).splitlines()[1:]:
        if line.startswith("　　"):
            paragraphs[-1] += folded(line)
        elif line.startswith("　"):
            paragraphs.append(folded(line))
        else:
            paragraphs = entries[folded(line)] = []
    return entries
