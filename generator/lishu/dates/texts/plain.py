"""Running text in standard characters and a few marks, with the way back to its own offsets."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from lishu.dates.spelling import UNSEEN, VARIANTS

STOP, COMMA, PAUSE, PARAGRAPH = "。", "，", "、", "\n"
OPENERS, CLOSERS = "「(《", "」)》"
MARKS = STOP + COMMA + PAUSE + PARAGRAPH + OPENERS + CLOSERS
# A text is punctuated where it has a stop or a comma within so many characters.
NEAR = 50
# A shorter line is taken to end where its writer meant it to.
SHORTEST_WRAPPED_LINE = 16

_MARKS_WRITTEN = {
    STOP: "｡！？；!?;◎●△",
    COMMA: ",：:",
    PAUSE: "､",
    PARAGRAPH: "\r\v\f\x85\u2028\u2029",
    "「": "『“‘",
    "」": "』”’",
    "(": "（〔【〈[［{",
    ")": "）〕】〉]］}",
}
# These are words far more often than they are numerals.
_ALSO_WORDS, _FORMAL = "參参陸陆念伍肆拾", "壹貳贰叁叄柒捌玖拾"
_TO_PLAIN = str.maketrans(
    {variant: usual for variant, usual in VARIANTS.items() if usual.isalnum() and variant not in _ALSO_WORDS}
    | {written: mark for mark, forms in _MARKS_WRITTEN.items() for written in forms}
    | dict(zip("０１２３４５６７８９", "0123456789", strict=True))
)
_AS_NUMERAL = re.compile(f"(?<=[年月初{_FORMAL}])[{_ALSO_WORDS}]|[{_ALSO_WORDS}](?=[年月日{_FORMAL}])")
# 實錄 open each entry with a ring, and some editors end a sentence with a point.
_AS_STOP = re.compile("(?<![一二三四五六七八九〇○])[○◯]|(?<![0-9A-Za-z])[.．]")
_SPACE = "[ \t\u3000\xa0]"
_IDLE = re.compile(
    # A leaf's mark or other markup, a note's number, and the end of a transcribed line.
    "<[^<>\n]{1,60}>(?:¶?\r?\n)?|[\\[〔［【](?:[0-9]{1,3}|[一二三四五六七八九十〇]{1,3})[]〕］】]|¶(?:\r?\n)?"
    f"|[①-⒛¹²³⁰⁴-⁹]|{UNSEEN.source}|(?<=[^ -~])/(?=[^ -~])|\r(?=\n)"
    f"|(?P<space>(?<![0-9A-Za-z,]){_SPACE}+|{_SPACE}+(?![0-9A-Za-z]))|(?P<line_end>\n)"
)
_STRUCTURE = re.compile(f"[{STOP}{PARAGRAPH}{re.escape(OPENERS + CLOSERS)}]")
_PUNCTUATION = re.compile(f"[{STOP}{COMMA}{PAUSE}]")


def _wraps(text: str) -> Iterator[int]:
    """Yield the offset of each line's end that is only the edge of a page of fixed width."""
    lines, end = text.split("\n"), -1
    for before, line, after in zip(["", *lines], lines, lines[1:], strict=False):
        end += len(line) + 1
        is_full = len(line) >= SHORTEST_WRAPPED_LINE and len(line) in (len(before), len(after))
        if is_full and line.rstrip()[-1:] not in "。！？」”" and after[:1].strip():
            yield end


class PlainText:
    """`text` has no spaces, note marks or wrapped lines, so that none of them can part a date."""

    def __init__(self, written: str) -> None:
        spelt = _AS_NUMERAL.sub(lambda found: VARIANTS.get(found[0], found[0]), written)
        spelt = _AS_STOP.sub(STOP, spelt).translate(_TO_PLAIN)
        # The pause parts the items of a list, unless an edition has no other comma.
        spelt = spelt if "，" in written or "," in written else spelt.replace(PAUSE, COMMA)
        wraps, pieces, length, taken = set(_wraps(written)), [], 0, 0
        self._cuts, self._shifts = [0], [0]
        self.spaces: set[int] = set()
        for idle in _IDLE.finditer(written):
            if idle["line_end"] and idle.start() not in wraps:
                continue
            pieces.append(spelt[taken : idle.start()])
            length, taken = length + idle.start() - taken, idle.end()
            self._cuts.append(length)
            self._shifts.append(taken - length)
            if idle["space"]:
                self.spaces.add(length)
        self.text = "".join([*pieces, spelt[taken:]])
        self._mark_out()

    def _mark_out(self) -> None:
        """Note, after each mark, the sentence, the paragraph and the bracket or quotation that is open."""
        self._marks, self._within = [-1], [(0, 0, 0)]
        opened: list[int] = []
        sentence = paragraph = 0
        for found in _STRUCTURE.finditer(self.text):
            if found[0] == PARAGRAPH:
                opened, sentence, paragraph = [], found.end(), found.end()
            elif found[0] == STOP:
                sentence = found.end()
            elif found[0] in OPENERS:
                opened.append(found.end())
            elif opened:
                opened.pop()
            self._marks.append(found.start())
            self._within.append((sentence, paragraph, opened[0] if opened else 0))

    def within(self, offset: int) -> tuple[int, int, int]:
        """Return where the sentence, the paragraph and the quotation (0 for none) about an offset begin."""
        return self._within[bisect_left(self._marks, offset) - 1]

    def is_punctuated(self, offset: int) -> bool:
        return bool(_PUNCTUATION.search(self.text, max(offset - NEAR, 0), offset + NEAR))

    def written_span(self, start: int, end: int) -> tuple[int, int]:
        """Return the offsets in the written text of a stretch of this one."""
        first, last = (each + self._shifts[bisect_right(self._cuts, each) - 1] for each in (start, end - 1))
        return first, last + 1
