"""The Chinese type: what it covers, and how it is sliced."""

import re

import pytest
from fontTools.ttLib import TTFont

from lishu import LishuError
from lishu.site import fonts
from lishu.site.fonts import check_coverage, han_characters, write_font

# Rulers and an era whose characters Noto Serif TC lacks.
NAMES = "神䴥 趙昚 趙旉 李昪 奕詝 和世㻋 禿髮傉檀"


def slices_in(site):
    """Return each slice's file with the characters for which a browser would fetch it."""
    folder = site / "assets" / "fonts"
    rules = re.findall(r'url\("(.*?)"\).*?unicode-range:(.*?)}', (folder / "han.css").read_text("utf-8"))
    return {folder / name: {chr(int(each[2:], 16)) for each in points.split(",")} for name, points in rules}


@pytest.fixture
def covered(tmp_path, monkeypatch):
    (tmp_path / "names.md").write_text(f"{NAMES} 趙𢾺 𠀑 「策」", encoding="utf-8")
    monkeypatch.setattr(fonts, "source_files", lambda: [tmp_path / "names.md"])
    monkeypatch.setenv("LISHU_CACHE", str(tmp_path / "cache"))
    return write_font(tmp_path)


def test_proper_names_have_type_from_the_second_face(tmp_path, covered):
    drawn = set()
    for file, promised in slices_in(tmp_path).items():
        font = TTFont(file)
        assert set(map(chr, font.getBestCmap())) >= promised
        assert "vmtx" in font
        assert not promised & drawn
        drawn |= promised
    assert drawn == covered >= han_characters(NAMES)
    assert "SIL Open Font License" in (tmp_path / "assets/fonts/OFL.txt").read_text(encoding="utf-8")


def test_brackets_keep_their_upright_forms(tmp_path, covered):
    (file,) = (file for file, promised in slices_in(tmp_path).items() if "「" in promised)
    assert {each.FeatureTag for each in TTFont(file)["GSUB"].table.FeatureList.FeatureRecord} == {"vert"}


def test_a_character_that_neither_face_has_fails_the_build_unless_it_is_allowed(covered):
    check_coverage("a page", "趙𢾺, 策 ≥ é".encode(), covered)
    with pytest.raises(LishuError, match=r"U\+20011, in a page"):
        check_coverage("a page", "趙𠀑".encode(), covered)


@pytest.mark.parametrize("page", ["year/1588", "year/1780/sky", "methods/datong/sun"])
def test_a_page_needs_only_part_of_the_font(site, page):
    used, sizes = han_characters((site / page / "index.html").read_text("utf-8")), []
    for file, promised in slices_in(site).items():
        sizes.append((file.stat().st_size, bool(promised & used)))
    assert 0 < sum(size for size, needed in sizes if needed) < 0.7 * sum(size for size, _ in sizes)
