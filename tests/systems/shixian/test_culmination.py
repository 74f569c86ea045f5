"""Twilight and the stars of dawn and dusk, against 協紀辨方書 卷12 and 皇朝文獻通考 卷261."""

import re
from math import degrees

import ephem
import pytest

from lishu.core.calendar import TERM_NAMES
from lishu.systems.shixian.angles import DEGREE, QUADRANT, arc, signed
from lishu.systems.shixian.clock import duration, minute_name
from lishu.systems.shixian.daylight import culmination
from lishu.systems.shixian.declarations.shixian import RULES, SYSTEM
from lishu.systems.shixian.months.terms import TERM_ARC
from support import reference


def on_term(name):
    return culmination.dawn_and_dusk(RULES, TERM_NAMES.index(name) * TERM_ARC)


def test_the_whole_table_of_twilight_comes_out_to_the_minute():
    """協紀辨方書 12-28a, from 冬至 to 夏至."""
    assert [duration(each.twilight) for each in culmination.at_terms(RULES).values()] == [
        "六刻十二分", "六刻十二分", "六刻十分", "六刻七分", "六刻五分", "六刻四分", "六刻五分",
        "六刻八分", "六刻十三分", "七刻五分", "七刻十三分", "八刻五分", "八刻九分",
    ]  # fmt: skip


def test_the_times_of_dusk_and_dawn_are_the_printed_ones_but_for_one_slip():
    """皇朝文獻通考 261-29b to 32b. For the dusk of 立夏 its source, 協紀辨方書 13-10a, has 戌正."""
    text = "".join(reference.leaves(reference.path("sources/siku/wenxian-tongkao-261.txt")).values())
    printed = re.findall("[丑寅卯酉戌亥][初正].刻[一二三四五六七八九十]+分", text[text.index("立春日在") :])
    terms = map(on_term, TERM_NAMES[3:] + TERM_NAMES[:3])
    worked = [minute_name(time) for each in terms for time in (each.dusk, each.dawn)]
    differing = [pair for pair in zip(printed, worked, strict=True) if pair[0] != pair[1]]
    assert differing == [("戌初三刻二分", "戌正三刻二分")]


@pytest.mark.parametrize(
    ("term", "time", "star", "east"),
    [
        ("春分", "dusk", "Pollux", -arc(1, 20)),
        ("穀雨", "dusk", "Regulus", -arc(4, 44)),
        ("小滿", "dusk", "Spica", arc(2, 37)),
        ("芒種", "dawn", "Altair", arc(2, 34)),
        ("霜降", "dawn", "Sirius", -arc(5, 25)),
        ("小雪", "dusk", "Fomalhaut", arc(5, 56)),
    ],
)
def test_the_bright_stars_stand_as_far_from_the_south_as_printed(term, time, star, east):
    """皇朝文獻通考 261-29b to 32b, with ephem's stars for the Bureau's catalogue.

    The figures come from 協紀辨方書, of 1741, which has the sun at the term's own degree.
    Its times are whole minutes, in which the sky turns 15′.
    """
    place = TERM_NAMES.index(term)
    found = culmination.meridian(RULES, SYSTEM.calendar.terms(1741)[place].jdn, getattr(on_term(term), time))
    south = found.ascension - signed(found.sun - place * TERM_ARC)
    seen = ephem.star(star, "1741/1/1", epoch="1741/1/1")
    assert signed(degrees(seen.a_ra) * DEGREE + QUADRANT - south) == pytest.approx(east, abs=arc(0, 15))
