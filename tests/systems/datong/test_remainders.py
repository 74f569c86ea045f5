"""步四餘, against 明史 卷36, the example in 古今律歷考 卷58, and the mean elements of the moon."""

from itertools import chain, pairwise

import pytest

from lishu.core.exact import Fraction, exact
from lishu.core.western import to_jdn
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.planets import remainders
from lishu.systems.datong.planets import sky as planets
from lishu.systems.datong.planets.remainders import REMAINDERS
from lishu.systems.datong.sun.lodges import ECLIPTIC
from lishu.systems.datong.variants import DATONG, SHOUSHI_REVISED

ZIQI, YUEBEI, LUOHOU, JIDU = REMAINDERS
each_point = pytest.mark.parametrize("point", REMAINDERS, ids=lambda point: point.key)


def test_the_offsets_of_1281_carried_forward_are_those_of_mingshi_36_24b():
    printed = ["8194.9623", "1220.4659", "5333.6217", "1936.9001"]
    assert [remainders.offset(point, DATONG) for point in REMAINDERS] == list(map(exact, printed))


@pytest.mark.parametrize(
    ("point", "lodge", "time", "figures"),
    [
        # 至後策, 周後策, 初末度積日, 月數 and 入月已來日
        (ZIQI, "觜", "辰正三刻", (4904.5708, 60.2884, 42.368, 2, 24.629545)),
        (YUEBEI, "翼", "酉初一刻", (2180.2664, 101.6394, 23.719, 4, 6.919359)),
        (LUOHOU, "柳", "夜子初初刻", (2339.3454, 105.8793, 27.9589, 4, 11.159259)),
        (JIDU, "女", "巳初三刻", (5736.0670, 107.3337, 29.4133, 4, 12.613659)),
    ],
)
def test_the_year_1599_as_in_gujin_lulikao_58(point, lodge, time, figures):
    found = remainders.remainder_year(point, 1599, SHOUSHI_REVISED)
    assert (found.lodge, found.time) == (lodge, time)
    computed = (found.in_round, found.wait, found.in_cycle, found.month.months, found.month.days)
    assert computed == pytest.approx(figures, abs=1.5e-4)


def test_ziqi_enters_two_stations_up_to_three_hours_before_the_entries_of_gujin_lulikao_58_16b():
    first, second = remainders.station_table(ZIQI)[:2]
    assert (first.name, second.name) == ("入星紀", "入玄枵")
    assert 0 < exact("374.1501") - first.entered < Fraction(3, 24)
    assert 0 < exact("1176.6832") - second.entered < Fraction(3, 24)


@each_point
def test_the_lodges_fill_the_period(point):
    table = remainders.lodge_table(point)
    assert (table[0].lodge, table[0].entered) == ("箕" if point.forward else "尾", 0)
    assert abs(sum(row.days for row in table) - point.period) < Fraction(1, 5000)


@each_point
def test_a_point_moves_evenly_through_a_whole_round(point):
    first = to_jdn(1500, 1, 1)
    arcs = list(chain(*remainders.midnights(point, first, first + int(point.period) + 2, DATONG)))
    daily = (1 if point.forward else -1) / point.days_per_degree
    slips = [abs((later - earlier - daily + 1) % CIRCLE - 1) for earlier, later in pairwise(arcs)]
    assert max(slips) < exact("0.0012")  # what the tables leave out of 虛


@each_point
def test_a_point_is_in_its_next_lodge_the_midnight_after_it_enters(point):
    year = remainders.remainder_year(point, 1588, DATONG)
    before, after = chain(*remainders.midnights(point, int(year.moment), int(year.moment) + 1, DATONG))
    assert (ECLIPTIC.locate(before).lodge, ECLIPTIC.locate(after).lodge) == (year.position.lodge, year.lodge)


@pytest.mark.parametrize("year", [1368, 1500, 1644])
def test_three_of_the_points_are_the_moons_mean_apogee_and_nodes(year):
    # The mean perigee and ascending node of Meeus, Astronomical Algorithms, to the first power of the time.
    jdn = to_jdn(year, 6, 1)
    centuries = (jdn - 2451545) / 36525
    perigee, node = 83.353 + 4069.0137 * centuries, 125.045 - 1934.1363 * centuries
    found = planets.places(jdn, jdn, DATONG)
    for key, true in (("yuebei", perigee + 180), ("jidu", node), ("luohou", node + 180)):
        assert abs((found[key][0].longitude - true + 180) % 360 - 180) < 3
