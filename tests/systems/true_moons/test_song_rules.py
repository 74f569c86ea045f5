"""The variants of the Song, against figures that a treatise prints, or worked by hand from its words."""

import pytest

from lishu.core.exact import Fraction, exact
from lishu.core.units import clock
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import (
    chongtian,
    chongxiudaming,
    guantian,
    jiyuan,
    qianyuan,
    yingtian,
    yitian,
)


def sun_at(module, days):
    """Correct a phase so many days after the epoch, which is a solstice at midnight."""
    count = module.TREATISE.count
    return module.TREATISE.sun.correction(count, days * count.day)


def dawn_on(module, day):
    count = module.TREATISE.count
    return float(module.TREATISE.night.dawn(count, count.epoch_jdn + day) * count.day)


def test_yingtians_true_terms_end_where_its_table_says():
    """宋史 卷68, the column 盈縮準, at 大寒 and 立春."""
    count, terms = yingtian.TREATISE.count, yingtian.TRUE_TERMS
    ends = [divmod(terms.start(count, term), 10002) for term in (3, 4)]
    assert ends == [(43, 8705 + Fraction(21, 24)), (58, exact("7320.5"))]


@pytest.mark.parametrize(
    ("place", "parts"),
    [
        (1, 975 - 329),  # 10.62 days to go, at 31 a day
        (7, 1605 + 126),  # 11.43 at 11
        (13, -985 + 331),  # 11.81 at 28
        (20, -1357 - 196),  # 10.86 at 18
    ],
)
def test_yingtians_sun_four_days_into_a_term(place, parts):
    start = yingtian.TRUE_TERMS.start(yingtian.TREATISE.count, place)
    assert sun_at(yingtian, start / 10002 + 4).parts == parts


def test_guantians_parabolas():
    """宋史 卷77, 6a."""
    # 40 × 137.82 ÷ 3.66; 62.62 × 124.80 ÷ 4.07; 17.38 × 170.04 ÷ 4.07; 35.24 × 142.58 ÷ 3.66.
    found = [sun_at(guantian, days) for days in (40, 120, 200, 330)]
    assert [(each.entered.name, each.entered.days, each.parts) for each in found] == [
        ("盈初", 40, 1506),
        ("盈末", 31, 1920),
        ("縮初", 17, -726),
        ("縮末", 53, -1373),
    ]
    # A quarter of the way to day 41, which has 1532.7.
    assert sun_at(guantian, Fraction(161, 4)).parts == 1513
    assert float(guantian.SUN.lead(guantian.TREATISE.count, 40 * 12030)) == pytest.approx(1.6736, abs=1e-4)


def test_yitians_parabola_reaches_its_printed_height():
    """宋史 卷68, 18a: 1836 at the equinox, and so three quarters of that half way to it."""
    assert [sun_at(yitian, yitian.WINTER.days * share).parts for share in (1, Fraction(1, 2))] == [1836, 1377]


def test_jiyuans_lead_by_hand():
    """小寒 has the rates 389.00 and 309.95, so its first day's is 425.93, less 5.194 each day."""
    count = jiyuan.TREATISE.count
    lead = jiyuan.SUN.lead(count, count.term_time(1) + Fraction(5, 2) * 7290)
    assert float(lead) * 10000 == pytest.approx(7060 + 425.93 + 420.74 + 415.54 / 2, abs=0.1)


def test_the_moons_table_starts_afresh_in_each_section():
    def moon_at(module, share, days):
        treatise = module.TREATISE
        time = treatise.cycle * share + days * treatise.count.day
        found = treatise.moon.correction(treatise.count, treatise.cycle, time, 0)
        return found.entered.name, found.parts

    assert moon_at(yingtian, Fraction(1, 2), Fraction(3, 2)) == ("後", -988 - 432)
    assert moon_at(yitian, Fraction(1, 4), Fraction(3, 2)) == ("遲末", 3946 - 118)
    # The seventh day of a quarter has only 8975 parts, in which to gain 65.
    assert moon_at(yitian, 0, 6 + Fraction(8975, 5 * 10100)) == ("遲初", 3966 + 13)


@pytest.mark.parametrize(
    ("module", "day", "parts"),
    [
        (yitian, 44, 2777 - 123.76 - 16.56),  # 4400² ÷ 156428, and that × 381.24 ÷ 2850
        (yitian, 90, 1768 + 493.03 + 1.06),  # already past the true equinox: 9262.2² ÷ 174003
        (chongtian, 44, 2912.25 - 125.76 - 21.61),  # 44.5² × 500 ÷ 7873, and that × 403.74 ÷ 2350
        (chongtian, 199, 1853.25 + 18.09 + 3.94),  # 16.878 days after the summer solstice
        (guantian, 44, 3308.25 - 154.66 - 25.88),  # the sun has gone 46.301 degrees
    ],
)
def test_the_formula_for_dawn_by_hand(module, day, parts):
    """宋史 卷69, 18b; 卷72, 22a; 卷77, 24b."""
    assert dawn_on(module, day) == pytest.approx(parts, abs=0.02)


def test_yitian_counts_whole_days_from_the_day_of_the_solstice():
    count, night = yitian.TREATISE.count, yitian.NIGHT
    solstice = count.day_of(count.solstice(1001))
    assert night.dawn(count, solstice) * 10100 == 2777
    assert float(night.dawn(count, solstice + 44) * 10100) == pytest.approx(2636.68, abs=0.02)
    # The eve of a solstice at midnight is day 365 from the last, and so 0.2446 days short of this one.
    assert dawn_on(yitian, -1) == pytest.approx(2777 - 0.0045, abs=0.0002)


def test_jiyuans_formula_gives_the_sunrises_that_the_jin_tabulated():
    """金史 卷21, 23a prints them for the moment of each mean term, in 5230ths of a day."""
    count = jiyuan.TREATISE.count
    for place, printed in enumerate(chongxiudaming.SUNRISES["日出分"]):
        day, share = divmod(count.term_time(place) / 7290 - Fraction(1, 2), 1)
        dawn = dawn_on(jiyuan, day) * (1 - share) + dawn_on(jiyuan, day + 1) * share
        assert (dawn + 182.25) * 5230 / 7290 == pytest.approx(printed, abs=0.5), place


@pytest.mark.parametrize(("module", "parts"), [(qianyuan, 787), (chongxiudaming, 1528.79 - 130.75)])
def test_a_table_gives_the_dawn_of_its_terms_day(module, parts):
    """大寒, which is day 30 from the epoch. 金史 卷21 prints the sunrise (23a) and the twilight (20b)."""
    assert dawn_on(module, 30) == pytest.approx(parts)


@pytest.mark.parametrize(
    ("module", "winter", "summer"),
    [
        (yingtian, "17:24", "17:24"),  # 7501.5 − 498 ÷ 2 parts of 10002
        (chongtian, "16:48", "19:12"),  # 2912¼ + 264¾ and 1853¼ + 264¾ before midnight, of 10590
        (guantian, "18:00", "17:36"),  # a third of 5 刻
        (jiyuan, "18:00", "17:36"),
        (chongxiudaming, "18:00", "17:37"),  # 3922½ − (1296.96 − 1047.07) ÷ 3, of 5230
    ],
)
def test_the_limits_of_advance_at_the_solstices(module, winter, summer):
    treatise = module.TREATISE
    limits = (
        treatise.advance.limit(treatise.night, treatise.count, treatise.count.epoch_jdn + day)
        for day in (0, 182)
    )
    # To the nearest minute.
    assert [clock(limit + Fraction(1, 2880)) for limit in limits] == [winter, summer]


def test_a_length_is_spelt_to_the_nearest_part_of_an_uneven_ke():
    """金史 卷21, 5a: 313.8 分 make a 刻."""
    hours = HalfHours(exact("313.8"))
    assert [hours.length(exact(days)) for days in ("0.405", "0.409995")] == ["四十刻一百五十七分", "四十一刻"]
