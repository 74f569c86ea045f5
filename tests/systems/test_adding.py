"""What someone meets who follows docs/adding-a-system.md."""

import re
import sys
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from lishu.core.errors import LishuError
from lishu.core.exact import Fraction
from lishu.core.ganzhi import day_ganzhi
from lishu.history.adoptions import Use, use_of
from lishu.site.prose import pages
from lishu.site.prose.sources import find_sources
from lishu.systems import SYSTEMS
from lishu.systems.true_moons import roles, tables
from lishu.systems.true_moons.declarations import dayan

MANUAL = Path(__file__).parents[2] / "docs/adding-a-system.md"


def test_the_manuals_example_is_a_whole_declaration():
    """By hand, from 開元占經 卷105, 5a: 97850 years are 1210250 months, or 35739386 days and 11750."""
    declared = {}
    exec(re.search(r"```python\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)[1], declared)
    eleventh = next(each for each in declared["SYSTEM"].calendar.months(713) if each.number == 11)
    assert (day_ganzhi(eleventh.first_jdn), eleventh.conjunction % 1) == ("庚寅", Fraction(11750, 35250))


def as_if_never_in_force(monkeypatch, system, page):
    monkeypatch.setattr(pages, "use_of", lambda each: Use((), ()) if each == system else use_of(each))
    return pages.render_prose(next(each for each in find_sources() if each.name == page)).markdown


@pytest.mark.parametrize(("system", "year"), [("kaihuang", 584), ("wuji", 762)])
def test_a_system_never_in_force_has_a_page_that_works_its_own_year(monkeypatch, system, year):
    text = as_if_never_in_force(monkeypatch, system, f"methods/{system}/index.md")
    assert "No court put it in force." in text
    assert f"lishu year {year} --system {system}" in text
    assert "{#record}" not in text


def test_its_family_lists_it(monkeypatch):
    text = as_if_never_in_force(monkeypatch, "kaihuang", "methods/mean-moons/index.md")
    assert "(../kaihuang/index.md)**, never in force." in text
    assert "(../daye/index.md)**, from 597." in text


def test_a_copy_that_keeps_the_old_id_is_refused(monkeypatch):
    copy = SimpleNamespace(SYSTEM=dayan.SYSTEM, __file__="wuji.py")
    monkeypatch.setitem(sys.modules, "lishu.systems.true_moons.declarations.wuji", copy)
    with pytest.raises(LishuError, match=r"declares the id 'dayan'\. Make it 'wuji'"):
        type(SYSTEMS)()["wuji"]


@pytest.mark.parametrize("role", roles.NEEDED)
def test_a_missing_constant_is_named(role):
    treatise = replace(dayan.TREATISE, constants=[each for each in dayan.CONSTANTS if each.role is not role])
    with pytest.raises(LishuError, match=re.escape(role.gloss)):
        _ = treatise.count


@pytest.fixture
def table_of(monkeypatch, tmp_path):
    """Make a table of 大衍曆's sun, with one change to its text."""
    text = "".join(",".join(row) + "\n" for row in dayan.SUN.cells)
    monkeypatch.setattr(tables, "_FOLDER", tmp_path)

    def make(old, new):
        (tmp_path / "copy.csv").write_text(text.replace(old, new, 1), encoding="utf-8")
        return replace(dayan.SUN, file="copy")

    return make


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("朓朒積", "遲速數", "copy.csv needs a column headed 朓朒積"),
        ("小寒,1845,2353,138,176\n", "", "a row for each of 24 terms"),
        ("1845,", "−1845,", "on line 3"),
        ("1845,", "", "on line 3"),
    ],
)
def test_a_slip_in_a_table_is_named(table_of, old, new, message):
    with pytest.raises(LishuError, match=message):
        table_of(old, new)["朓朒積"]


def test_a_missing_table_is_named():
    with pytest.raises(LishuError, match=r"nowhere\.csv is missing"):
        replace(dayan.SUN, file="nowhere")["朓朒積"]


def test_a_table_may_be_saved_by_a_spreadsheet(table_of):
    assert table_of("氣", "\ufeff氣").cells == dayan.SUN.cells
