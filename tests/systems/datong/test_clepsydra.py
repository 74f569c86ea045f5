"""晨昏分, the watches and 步中星."""

from itertools import pairwise
from math import degrees

import ephem
import pytest

from lishu.core.exact import Fraction, exact
from lishu.core.western import to_jdn
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.daylight import clepsydra, culmination
from lishu.systems.datong.daylight.clepsydra import City
from lishu.systems.datong.daylight.day_times import on_day
from lishu.systems.datong.declarations.datong import SYSTEM
from lishu.systems.datong.exhibits import legible
from lishu.systems.datong.months.roots import mean_term
from lishu.systems.datong.sun.lodges import EQUATOR
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.variants import DATONG
from support import reference

EPHEM_EPOCH = 2415020


def test_the_solstices_are_those_of_mingshi_34():
    winter, summer = clepsydra.dawn_table(True)[0], clepsydra.dawn_table(False)[0]
    assert (winter.dawn, winter.dusk) == (exact("2681.70"), exact("7318.30"))
    assert (summer.dawn, summer.dusk) == (exact("1818.30"), exact("8181.70"))


def test_the_implied_pole_is_the_latitude_of_nanjing():
    assert float(clepsydra.nanjing_pole() * 360 / CIRCLE) == pytest.approx(32.06, abs=0.05)


def test_the_rebuilt_table_meets_each_legible_entry_of_mingshi_34_within_three_of_its_last_digit():
    assert legible.agreement().worst <= exact("0.03")
    assert legible.agreement(first_quarter=True).worst <= exact("0.02")


def test_the_legible_entries_are_all_those_of_the_reading_whose_dawn_and_dusk_make_a_day():
    text = reference.path("sources/excerpts/datong-mingshi-032-035.txt").read_text("utf-8")
    table = text[text.index("冬夏二至後晨昏分立成") : text.index("太陰遲疾立成")]
    rows = table.translate(str.maketrans("〇一二三四五六七八九", "0123456789")).splitlines()
    found = [
        int(dawn[-4:])
        for row in rows
        for dawn, dusk in pairwise(row.split("\t"))
        if (dawn + dusk).isdecimal()
        and min(len(dawn), len(dusk)) >= 4
        and (int(dawn) + int(dusk)) % 10000 == 0
    ]
    used = [268170, 181830, *legible.AFTER_WINTER.values(), *legible.AFTER_SUMMER.values()]
    assert sorted(found) == sorted(dawn % 10000 for dawn in used)


def test_the_table_for_beijing_has_the_solstices_of_yuanshi_55_1b():
    assert 2 * clepsydra.dawn_table(True, City.BEIJING)[0].half_day == exact("3815.92")
    assert 2 * clepsydra.dawn_table(False, City.BEIJING)[0].half_day == exact("6184.08")


@pytest.mark.parametrize("year", [-1002, 1368, 1588, 3002])
def test_sunrise_never_jumps_at_a_solstice_or_an_equinox(year):
    sunrises = [on_day(to_jdn(year, 1, 1) + day, DATONG).sunrise for day in range(800)]
    assert max(abs(later - earlier) for earlier, later in pairwise(sunrises)) < 7


@pytest.mark.parametrize("year", range(1580, 1590))
def test_the_day_of_a_solstice_takes_the_first_row(year):
    for place, name in ((0, "冬至後"), (12, "夏至後")):
        jdn = mean_term(year, place, DATONG).jdn
        assert [on_day(jdn + day, DATONG).row for day in (0, 1)] == [f"{name} 0", f"{name} 1"]


def test_the_almanacs_longest_day_has_59_ke():
    # Twice the 半晝分 that follows from 夏至晨分 1818.30 (明史 34) is 58.634 刻.
    found = SYSTEM.annotations.daylight(mean_term(1588, 12, DATONG).jdn)
    assert (found.day, found.night) == ("五十九刻", "四十一刻")


def test_the_day_is_as_long_as_ephem_makes_it_at_nanjing_within_a_quarter_of_an_hour():
    city = ephem.Observer()
    city.lat, city.lon, city.pressure = "32.06", "118.79", 0
    for jdn in range(to_jdn(1400, 1, 1), to_jdn(1401, 1, 1), 10):
        city.date = jdn - 0.5 - 118.79 / 360 - EPHEM_EPOCH
        true = city.next_setting(ephem.Sun(), use_center=True) - city.next_rising(
            ephem.Sun(), use_center=True
        )
        found = SYSTEM.annotations.daylight(jdn)
        assert abs(found.sunset - found.sunrise - true) < 15 / 1440


def test_the_watches_run_from_dusk_to_dawn_as_mingshi_35_32a_says():
    hours = clepsydra.dawn_table(True)[0]
    assert clepsydra.watches(hours.dawn) == clepsydra.Watches(exact("1072.68"), exact("214.536"))
    instant = Fraction(1, 1000)
    times = (
        hours.dusk - instant,
        hours.dusk,
        hours.dusk + exact("1072.68"),
        0,
        hours.dawn - instant,
        hours.dawn,
    )
    assert [clepsydra.watch_of(time, hours.dawn) for time in times] == [
        None, "一更一點", "二更一點", "三更三點", "五更五點", None,
    ]  # fmt: skip


def test_the_meridian_turns_by_the_figures_of_mingshi_35_31b():
    night = culmination.night_sky(mean_term(1588, 0, DATONG).jdn, DATONG)
    turn = exact("2681.70") * exact("366.2575") / 10000
    dusk, midnight, dawn = map(EQUATOR.measure, (night.dusk_star, night.midnight_star, night.dawn_star))
    assert (midnight - dusk) % CIRCLE == (dawn - midnight) % CIRCLE == turn
    assert (EQUATOR.measure(night.second_watch) - dusk) % CIRCLE == turn * 2 / 5


def test_the_midnight_meridian_is_opposite_the_sun_of_ephem_within_a_degree():
    sun = ephem.Sun()
    for jdn in range(to_jdn(1400, 1, 1), to_jdn(1400, 12, 1), 7):
        date = jdn - 0.5 - 118.79 / 360 - EPHEM_EPOCH
        sun.compute(date, epoch=date)
        from_solstice = (
            EQUATOR.measure(culmination.night_sky(jdn, DATONG).midnight_star)
            - solstice_place(1400, DATONG).equatorial
        )
        error = float(from_solstice * 360 / CIRCLE) + 270 - (degrees(sun.a_ra) + 180)
        assert abs((error + 180) % 360 - 180) < 1
