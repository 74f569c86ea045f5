"""How formulas, units and citations are set."""

import re

import pytest

from lishu.core.books import MINGSHI
from lishu.core.constants import Constant
from lishu.core.units import decimal_unit
from lishu.site.citation_links import link_citations
from lishu.site.prose.pages import render_prose
from lishu.site.prose.sources import Source
from lishu.site.result_tables import unit_notes


def test_each_term_of_a_formula_leads_to_its_nearest_gloss():
    text = "```formula\n甲數 = 周應 + 干支 < 無名\nwhere 甲數: a <sum>\n```\n\n```formula\n甲數 ÷ 2\n```\n"
    page = render_prose(Source("methods/datong/new.md", "New", 0, text))
    first, second = page.fragments
    links = {term: address for address, term in re.findall(r'href="(.*?)" title=".*?">(.*?)</a>', first)}
    assert links == {"甲數": "#key-1", "周應": "#key-2", "干支": "../../../glossary/#干支"}
    assert '<li id="key-1"><b>甲數</b> a &lt;sum&gt;</li>' in first
    assert "&lt; 無名</pre>" in first
    assert page.unglossed == ["無名"]
    assert ('href="#key-1"' in second, "<li" in second) == (True, False)


def test_a_name_that_serves_two_units_is_told_apart():
    def constant(name, part):
        return Constant(name, 1, decimal_unit("分", 0, part=part), "", MINGSHI.at(35))

    time, depth = constant("小餘", "1340ths of a day"), constant("蝕分", "fifteenths of the disc")
    assert unit_notes([time, time]) == [("分", "1340ths of a day")]
    assert [name for name, _ in unit_notes([time, depth])] == ["分 in 小餘", "分 in 蝕分"]


def test_a_citation_in_plain_words_is_linked():
    """The ids are those of the Kanseki Repository's leaf marks."""
    assert link_citations("<p>See 後漢書 卷13, 2a–b; 漢書 卷21下.") == (
        '<p>See <a href="https://www.kanripo.org/ed/KR2a0009/WYG/013">後漢書 卷13, 2a–b</a>; '
        '<a href="https://www.kanripo.org/ed/KR2a0007/WYG/021">漢書 卷21下</a>.'
    )


@pytest.mark.parametrize(
    "html",
    [
        '<a href="x"><b>明史 卷35</b></a>',
        '<p title="明史 卷35">',
        "<svg><text>明史 卷35</text></svg>",
        "清史稿 卷50",
        "續通典 卷44",
    ],
)
def test_a_citation_is_left_alone_where_no_link_may_stand_or_none_is_known(html):
    assert link_citations(html) == html
