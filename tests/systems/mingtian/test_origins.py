"""The derivations of the 義略, held against the figures that 宋史 卷74 prints."""

from itertools import pairwise
from pathlib import Path

import pytest

from lishu.core.exact import exact
from lishu.core.ganzhi import day_ganzhi
from lishu.systems.mingtian.exhibits import surveys
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.origins import epoch, rates
from lishu.systems.mingtian.origins.epoch import AUTUMN_READING, DAILY_CHANGE, SPRING_READING, Reading


def test_he_chengtian_takes_fifteen_strong_and_one_weak():
    found = rates.mixture(752)
    assert (found.strong, found.weak) == (15, 1)


def test_a_divisor_too_small_has_no_mixture():
    assert rates.mixture(50) is None


def test_the_day_and_the_month():
    found = rates.day_divisor()
    assert found.dividend == found.circle == 2279200447
    assert (found.day, found.month, found.month_remainder, found.month_deficit) == (
        39000,
        1151693,
        20693,
        18307,
    )


def test_the_precession():
    found = rates.precession()
    assert (found.year, found.precession, found.degree) == (14244500, 80447, 6240000)
    assert divmod(round(12 * found.years), 12) == (77, 7)


def test_the_moons_cycle_is_the_printed_one_less_2000():
    """Both witnesses have the greater figures, and the constants of 卷75 are computed from them."""
    found = rates.speed_cycle()
    assert found.daily == 1084473000
    assert (32025129251 - found.monthly, 29882242251 - found.cycle) == (2000, 2000)


def test_the_rates_lie_in_the_accepted_range():
    """The text has 530589; its 2425½ and 554626 are emended."""
    trials = rates.trials()
    assert [int(trial.value) for trial in trials.values()] == [2435, 530589, 554620]
    assert all(trial.within for trial in trials.values())


def test_the_greatest_corrections():
    found = rates.extremes()
    assert (found.solar, found.lunar, round(-100 * found.degrees)) == (7001, 14819, 508)


def test_the_counts_of_years_for_1064():
    found = epoch.epoch()
    assert (found.solar_years, found.years) == (401, 711761)


def test_the_printed_excess_does_not_give_the_printed_count():
    assert epoch.epoch(excess=883990).years > 10**9


def test_a_solstice_that_no_year_gives_is_refused():
    with pytest.raises(ValueError, match="no multiple"):
        epoch.epoch(solstice=1)


def test_zhou_congs_shadows_give_his_solstice():
    """宋史 卷76, 19a and 11b, has the measurements on a 癸酉 and a 甲辰 day."""
    assert [day_ganzhi(each.jdn) for each in (AUTUMN_READING, SPRING_READING)] == ["癸酉", "甲辰"]
    found = epoch.solstice_from_shadows(AUTUMN_READING, SPRING_READING, DAILY_CHANGE)
    assert abs(found.moment - mean.winter_solstice(1052).moment) < 0.06


def test_in_summer_a_longer_first_shadow_puts_the_solstice_later():
    first, second = Reading(0, exact("2.6")), Reading(90, exact("2.56"))
    assert epoch.solstice_from_shadows(first, second, exact("0.04"), winter=False).moment == 46


def test_each_survey_fills_the_same_circle():
    _, han, tang, song = zip(*surveys.disagreements(), strict=True)
    assert sum(han) == sum(tang) == sum(song)
    assert len(surveys.HUANGYOU) == 14


# The headings of the 義略, in the order of 宋史 卷74, 1b to 19a.
HEADINGS = (
    "調日法", "歲餘", "歲周", "朔實", "中盈", "紀法", "天正冬至", "天正經朔", "日度歲差", "周天分",
    "日躔盈縮定差", "升降分", "赤道宿", "月度轉分", "轉度母", "月離遲疾定差", "進朔", "消息數", "六十四卦",
    "岳臺日晷", "交會", "四正食差", "五星立率", "星行盈縮", "五星見伏",
)  # fmt: skip


def test_the_page_on_the_outline_has_every_heading():
    page = Path(__file__).parents[3] / "site_src/methods/mingtian/principles.md"
    lines = page.read_text(encoding="utf-8").splitlines()
    assert tuple(term.split()[0] for term, line in pairwise(lines) if line.startswith(":")) == HEADINGS
