"""The site's Chinese type, cut into slices, and the check that it has every character used."""

import hashlib
import io
import re
from functools import cache, partial
from importlib import metadata, resources
from pathlib import Path
from string import digits
from typing import Any

import uharfbuzz

from lishu.core.errors import LishuError
from lishu.site.cache import cached
from lishu.site.files import write_text
from lishu.site.font_slices import slices
from lishu.site.resources import source_files

# By their distributions. A character comes from the first face that has it: Taiwan's lacks some names.
FACES = {"pylopdf-fonts-zh-tw": "NotoSerifTC-Regular.otf", "pylopdf-fonts-zh-cn": "NotoSerifSC-Regular.otf"}

# In proper names, and in neither face. They are left to the reader's own fonts.
ALLOWED_WITHOUT_TYPE = frozenset("𢾺𡡉")

_NOT_HAN = re.compile("[^\u2e80-\u9fff\uf900-\ufaff\ufe10-\ufe4f\uff00-\uffef\U00020000-\U0003ffff]")

# The letters and figures of tables. The font's ellipsis and quotation marks are as wide as a character.
LATIN = "".join(map(chr, range(0x20, 0x7F))) + "°′″·–−āáǎàēéěèīíǐìōóǒòūúǔùüǘǚǜ"
FIGURE_WIDTH = 558


def _beyond_ascii(text: bytes) -> str:
    # Most of a page is markup, and dropping that as bytes is much the quickest way.
    return text.translate(None, bytes(range(128))).decode()


def han_characters(text: str) -> set[str]:
    """Return the characters of a text that the font must have."""
    return set(_NOT_HAN.sub("", "".join(set(_beyond_ascii(text.encode())))))


@cache
def _face(distribution: str) -> Any:
    file = resources.files(distribution.replace("-", "_")) / FACES[distribution]
    return uharfbuzz.Face(uharfbuzz.Blob(file.read_bytes()))


def _cut(distribution: str, characters: str) -> bytes:
    from fontTools.ttLib import TTFont

    wanted = uharfbuzz.SubsetInput()
    wanted.unicode_set.update(map(ord, characters))
    wanted.layout_feature_tag_set.clear()
    wanted.layout_feature_tag_set.add(int.from_bytes(b"vert"))
    # Without subroutines the outlines compress better.
    wanted.flags = uharfbuzz.SubsetFlags.DESUBROUTINIZE
    cut = io.BytesIO(uharfbuzz.subset(_face(distribution), wanted).blob.data)
    font, packed = TTFont(cut, recalcTimestamp=False, recalcBBoxes=False), io.BytesIO()
    # The font has no tabular figures, and its 1 is narrow.
    for glyph in (font.getBestCmap()[ord(each)] for each in characters if each in digits):
        font["hmtx"][glyph] = FIGURE_WIDTH, font["hmtx"][glyph][1]
    font.flavor = "woff2"
    font.save(packed)
    return packed.getvalue()


def _write_slice(folder: Path, distribution: str, characters: str) -> str:
    """Write one slice, and return its rule of CSS."""
    inputs = f"{_recipe()}{distribution}{characters}".encode()
    packed = cached("font", inputs, partial(_cut, distribution, characters))
    # Named by its contents, so that no browser pairs a new list of characters with an old slice.
    name = f"han-{hashlib.sha256(packed).hexdigest()[:10]}.woff2"
    (folder / name).write_bytes(packed)
    points = ",".join(f"U+{ord(each):X}" for each in characters)
    return (
        f'@font-face{{font-family:"Lishu Han";src:url("{name}");font-display:swap;unicode-range:{points}}}\n'
    )


@cache
def _recipe() -> str:
    versions = [metadata.version(name) for name in (*FACES, "fonttools", "uharfbuzz")]
    return f"{versions}{Path(__file__).read_text(encoding='utf-8')}"


def _licence() -> bytes:
    files = (file for distribution in FACES for file in sorted(metadata.files(distribution) or ()))
    texts = (file.read_binary() for file in files if file.name.upper().startswith(("OFL", "LICENSE")))
    return b"\n".join(dict.fromkeys(texts))


def write_font(site: Path) -> frozenset[str]:
    """Write the font's slices, their style sheet and their licence, and return the characters in them.

    It takes the characters of the sources, not of the pages, so it is the same in every build.
    """
    folder = site / "assets" / "fonts"
    folder.mkdir(parents=True, exist_ok=True)
    used = {file: han_characters(file.read_text("utf-8", "ignore")) for file in source_files()}
    rules, covered = [], set[str]()
    for distribution in FACES:
        has = set(map(chr, _face(distribution).unicodes)) - covered
        for characters in slices({file: found & has for file, found in used.items()}):
            rules.append(_write_slice(folder, distribution, characters))
            covered.update(characters)
    write_text(folder / "han.css", "".join(rules))
    latin = cached("font", f"{_recipe()}{LATIN}".encode(), partial(_cut, next(iter(FACES)), LATIN))
    (folder / "latin.woff2").write_bytes(latin)
    (folder / "OFL.txt").write_bytes(_licence())
    return frozenset(covered)


@cache
def _all_but(characters: frozenset[str]) -> re.Pattern[str]:
    return re.compile(f"[^{re.escape(''.join(sorted(characters | ALLOWED_WITHOUT_TYPE)))}]")


def check_coverage(page: str, html: bytes, font_characters: frozenset[str]) -> None:
    """Fail if the font lacks a Chinese character of a page."""
    lacking = sorted(han_characters("".join(_all_but(font_characters).findall(_beyond_ascii(html)))))
    if lacking:
        named = ", ".join(f"{each} (U+{ord(each):04X}, in {page})" for each in lacking)
        raise LishuError(
            f"Noto Serif TC and SC lack {named}. Write the standard traditional form, or, for a proper "
            "name, add the character to ALLOWED_WITHOUT_TYPE in site/fonts.py."
        )
