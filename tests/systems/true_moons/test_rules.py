"""Each variant of a rule, against figures that a treatise prints, or worked by hand from its words."""

import pytest

from lishu.core.exact import Fraction, exact
from lishu.core.ganzhi import day_index
from lishu.core.units import clock
from lishu.systems.true_moons.daylight.hours import HalfHours, WholeHours
from lishu.systems.true_moons.declarations import chongxuan, dayan, qintian, wuji, wuyinyuan, xuanming
from lishu.systems.true_moons.measures import nearest
from lishu.systems.true_moons.months import mean, seasons
from lishu.systems.true_moons.months.limits import ThreeQuarters
from lishu.systems.true_moons.months.phases import corrected, true_phase


def term_day(module, place, year=800):
    """Return the day of a term, mean or true as the system's table of dawns is entered."""
    count, night = module.TREATISE.count, module.TREATISE.night
    term = count.terms_of(year)[place]
    return count.day_of(night.terms.start(count, term) if night.table else count.term_time(term))


def dawn_ke(module, jdn):
    return module.TREATISE.night.dawn(module.TREATISE.count, jdn) * 100


def sun_at(module, place, days):
    count, sun = module.TREATISE.count, module.TREATISE.sun
    return sun.correction(count, sun.terms.start(count, count.terms_of(800)[place]) + days * count.day)


def moon_at(module, days, parts, sun=0):
    treatise = module.TREATISE
    return treatise.moon.correction(treatise.count, treatise.cycle, days * treatise.count.day + parts, sun)


def test_a_half_is_taken_as_a_whole_on_either_side():
    """舊唐書 卷34, 61a."""
    assert [nearest(exact(each)) for each in ("2.49", "2.5", "-2.49", "-2.5")] == [2, 3, -2, -3]


def test_the_worked_example_of_1650():
    """安藤有益's, for 宣明曆, at second hand. For the sun he takes the finer rule, and has −567."""
    treatise = xuanming.TREATISE
    opening = mean.opening_moon(treatise, 1650)
    phase = true_phase(treatise, opening.lunation)
    assert str(mean.winter_solstice(treatise, 1650).date) == "乙亥 11 · 2730"
    assert str(opening.date) == "丙辰 52 · 4263"
    assert (phase.sun.entered.name, phase.moon.entered.name, phase.moon.parts) == ("小雪", "退", -1041)
    assert phase.sun.parts == pytest.approx(-567, abs=9)
    assert phase.true.parts == 4263 - 1041 + phase.sun.parts
    mie = seasons.mie_day(treatise, opening.lunation + 1)
    mo = seasons.mo_day(treatise, treatise.count.terms_of(1650)[3])
    assert (day_index(mie.jdn), mie.remainder, day_index(mo.jdn), mo.remainder) == (24, 1714, 58, 14670)


def test_the_lengths_of_the_true_terms():
    """舊唐書 卷34, 6b to 8a, prints them in double hours. 清明 is as its mirror 處暑 has it."""
    printed = [173.3, 175.3, 177.1, 178.8, 180.3, 181.8, 183.5, 184.9, 186.5, 188.1, 189.9, 191.9]
    count, terms = dayan.TREATISE.count, dayan.TREATISE.sun.terms
    assert [float(terms.length(count, term)) * 12 for term in range(12)] == pytest.approx(printed, abs=0.06)
    for term in range(24):
        assert terms.start(count, term + 1) - terms.start(count, term) == terms.length(count, term) * 3040


def test_a_true_term_is_entered_before_its_mean_one_in_spring_and_after_it_in_autumn():
    count, terms = dayan.TREATISE.count, dayan.TREATISE.sun.terms
    assert terms.enter(count, count.term_time(6) - 3040) == (6, 7366 - 3040)
    assert terms.enter(count, count.term_time(18) + 3040)[0] == 17
    assert terms.enter_day(count, count.day_of(count.term_time(6)) - 1)[0] == 6


def test_the_sun_by_hand():
    # 戊寅: 1294 + 7 × 400 ÷ 15, and the half day is not counted.
    assert sun_at(wuyinyuan, 2, Fraction(15, 2)).parts == 1481
    # 大衍: 314 + 104 × 12 × 7 ÷ 177.1.
    assert sun_at(dayan, 2, 7).parts == 363
    # 崇玄, 小寒: the rates of it and the next are 40.279 and 30.357, so the first day's is 45.240 − 0.326.
    # Five days sum to 224.57 − 6.52, and half the sixth adds 20.83.
    assert sun_at(chongxuan, 1, Fraction(11, 2)).parts == 782 + 239
    # 大雪 is compared with 小雪, whose rate is 40.279 to its 51.384: 5 × (45.832 + 0.365) + 7.30.
    assert sun_at(chongxuan, 23, 5).parts == -782 + 238


def test_the_moon_by_hand():
    # 戊寅, half way through day 3: (21394858 + 14484 × 295) ÷ (9695 − 676), and 盈 subtracts.
    assert moon_at(wuyinyuan, 2, 6503).parts == -2846
    # 大衍, day 3: 556 + 220 ÷ 4.
    assert moon_at(dayan, 2, 760).parts == 611
    # Day 7 turns at 2701, from 1192 + 48, and then loses 6. Day 14 passes through nothing at 2363.
    assert [moon_at(dayan, 6, parts).parts for parts in (1350, 2701, 2870)] == [1216, 1240, 1237]
    assert [moon_at(dayan, 13, parts).parts for parts in (2363, 2702)] == [0, -33]
    # Day 28 has only 1686 parts, in which to make up 165.
    assert moon_at(dayan, 27, 562).parts == -110


def test_an_offset_is_taken_from_the_time_before_the_moons_table_is_entered():
    count, cycle, moon = dayan.TREATISE.count, dayan.TREATISE.cycle, dayan.TREATISE.moon
    assert type(moon)(moon.table, offset=3040).correction(count, cycle, 3 * 3040, 0).parts == 556


def test_qintian_enters_the_moons_table_after_the_suns_correction():
    """新五代史 卷58, 15a. One day from the fast end, 崇玄's table has −293 − 998, or −156 − 532 here."""
    moved = moon_at(qintian, 0, 6000, sun=1200)
    assert (str(moved.entered), moved.parts) == ("1 · 0", -688)
    phase = corrected(qintian.TREATISE, mean.mean_phase(qintian.TREATISE, 3))
    days, parts = divmod((phase.mean.time + phase.sun.parts) % qintian.TREATISE.cycle, 7200)
    assert phase.moon.entered == ("", days, parts)


def test_wuyinyuans_sunrise():
    """舊唐書 卷32, 19a: 冬至 at 辰 and 20 分 of 24; 立春 at 卯 7 刻 11 分. Each hour starts at its 初."""
    daylight = wuyinyuan.SYSTEM.annotations.daylight
    for place, hours, ke in ((0, 7, Fraction(20, 24)), (3, 5, 7 + Fraction(11, 24))):
        jdn = term_day(wuyinyuan, place)
        assert daylight(jdn).sunrise - jdn == Fraction(hours, 24) + ke / 100
    # 申 7 刻 12 分.
    jdn = term_day(wuyinyuan, 0)
    assert daylight(jdn).sunset - jdn == Fraction(15, 24) + Fraction(15, 200)
    assert daylight(jdn)[2:] == ("四十刻", "六十刻")
    # A third of the way from 小寒, 27 刻 5, to 大寒, 26 刻 15.
    assert dawn_ke(wuyinyuan, term_day(wuyinyuan, 1) + 5) == 27 + (5 - Fraction(14, 3)) / 24


def test_dayans_daily_differences_lead_from_each_row_of_its_table_to_the_next():
    """The rows are printed, and so are the differences: neither is computed from the other here."""
    count, night = dayan.TREATISE.count, dayan.TREATISE.night
    # In 480ths of a 刻. The treatise's own figures fall short in three terms, by 20 seconds at most.
    short = {4: 12, 16: -7, 19: -6}
    for place in range(24):
        jdn, length = term_day(dayan, place), night.terms.length(count, place)
        first, second, last = (dawn_ke(dayan, jdn + day) for day in (11, 12, 13))
        rest = length - 13
        carried_on = last + (last - second) * rest + (last - 2 * second + first) * rest * (rest + 1) / 2
        missed = float(carried_on - night.dawns[(place + 1) % 24] * 100) * 480
        assert missed == pytest.approx(short.get(place, 0), abs=2), place
    # 冬至 is 27 刻 230, less 0.64, 1.42 and 2.20 分 in three days.
    assert dawn_ke(dayan, term_day(dayan, 0) + 3) == 27 + (230 - exact("4.26")) / 480
    # 雨水 is 24 刻 470, less 35.78, 36.56 and 37.22.
    assert dawn_ke(dayan, term_day(dayan, 4) + 3) == 24 + (470 - exact("109.56")) / 480


def test_xuanmings_night_shortens_slowly_at_first():
    # 冬至 loses 11 分 in 14.504 days and 小寒 39 in 14.623, so that seven days lose 1.87.
    assert float(dawn_ke(xuanming, term_day(xuanming, 0) + 7) - 27) * 84 == pytest.approx(40 - 1.87, abs=0.01)


def test_chongxuans_formula():
    """新唐書 卷30, 21a. The epoch is a midnight, so the 45th day from it ends 45 days on."""
    count = chongxuan.TREATISE.count
    # 45² × 100 ÷ 1667.5 = 121.44, and 121.44 × 378.56 ÷ 1800 = 25.54.
    for jdn in (count.epoch_jdn + 44, count.epoch_jdn - 46):
        assert float(dawn_ke(chongxuan, jdn)) == pytest.approx(27.48 - 1.4698, abs=1e-4)
    # 200 days is 17.378 past the summer solstice: 18.11 and 4.85.
    assert float(dawn_ke(chongxuan, count.epoch_jdn + 199)) == pytest.approx(17.52 + 0.2296, abs=1e-4)


@pytest.mark.parametrize(
    ("module", "winter", "summer"),
    [
        (dayan, "19:00", "19:00"),  # 戌初
        (wuji, "19:48", "22:11"),  # 100 − (27.48 − 10) 刻, and 100 − (17.52 − 10)
        (xuanming, "18:00", "17:45"),  # 75 刻, and 75 − (22.5 − 17.52) ÷ 5
        (chongxuan, "17:24", "19:47"),  # 72.5 刻, and 100 − 17.52
        (qintian, "16:48", "19:11"),  # 100 − 29.98 刻, and 100 − 20.02
    ],
)
def test_the_limits_of_advance_at_the_solstices(module, winter, summer):
    treatise = module.TREATISE
    days = (term_day(module, place) for place in (0, 12))
    assert [clock(treatise.advance.limit(treatise.night, treatise.count, jdn)) for jdn in days] == [
        winter,
        summer,
    ]


def test_a_limit_can_follow_the_formulas_equinox():
    treatise = chongxuan.TREATISE
    limit = ThreeQuarters(Fraction(1, 3)).limit(treatise.night, treatise.count, term_day(chongxuan, 12))
    assert float(limit) * 100 == pytest.approx(75 - 5 / 3, abs=0.01)


def test_the_names_of_times():
    times = [Fraction(minutes, 1440) for minutes in (0, 59, 60, 17 * 60 + 45, 23 * 60 + 30)]
    assert [HalfHours(480).name(each) for each in times] == [
        "子正初刻",
        "子正四刻",
        "丑初初刻",
        "酉初三刻",
        "子初二刻",
    ]
    assert [WholeHours(84).name(each) for each in times] == [
        "子正初刻",
        "子正四刻",
        "子正四刻",
        "申正七刻",
        "亥正六刻",
    ]
    assert HalfHours(480).length(exact("0.405")) == "四十刻二百四十分"
