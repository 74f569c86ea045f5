"""A case for each chapter, worked in plain arithmetic from the text of 舊唐書 卷33, whose leaves are cited.

Most follow the new moon of the seventh month of 724, the eighth after that year's 天正 month.
"""

from fractions import Fraction as F
from itertools import count

import pytest

from lishu.systems.linde import eclipses
from lishu.systems.linde.daylight import arrows, clepsydra, meridian, shadows
from lishu.systems.linde.eclipses import lunar, solar
from lishu.systems.linde.months import mean, phases, seasons
from lishu.systems.linde.moon import inequality as moon_pace
from lishu.systems.linde.moon import latitude, nodes
from lishu.systems.linde.moon import places as moon
from lishu.systems.linde.planets.appearance import appearance, first_of_year
from lishu.systems.linde.planets.runs import run
from lishu.systems.linde.sun import inequality as sun_pace
from lishu.systems.linde.sun import places as sun
from lishu.systems.linde.units import day_of

YEARS = 269880 + 724 - 664
SOLSTICE = YEARS * 489428
TERM = 15 * 1340 + 292 + F(5, 6)
LUNATION = SOLSTICE // 39571 + 8
MEAN = LUNATION * 39571
GREAT_HEAT = SOLSTICE + 14 * TERM + 1340  # the true 大暑, with its 消 of 1340
SHIFT, LEAD = -115, 513  # 朒 and 速, as the next tests find them
NEW_MOON = MEAN + SHIFT - LEAD


def test_the_solstice_and_the_days_counted_from_it():
    """1a to 3a: cast days and sixties, or months, out of 期總; count 土王 and 沒 from a term's 小餘."""
    assert divmod(mean.winter_solstice(724).in_cycle % (60 * 1340), 1340) == (14, 1160)
    assert divmod(SOLSTICE % (60 * 1340), 1340) == (14, 1160)
    assert mean.first_moon(724).age == SOLSTICE % 39571
    assert seasons.earth_reign(24 * YEARS + 1).time == SOLSTICE + TERM + 12 * 1340 + 234 + F(8, 30)
    day = seasons.mo_day(24 * YEARS)
    assert (day.days, day.remainder) == divmod(122357 - 90 * 1160, 1757)


def test_the_suns_correction():
    """11b and 12a. 大暑 has 朒 100 and loses 38, and 立秋 loses 38 too, so it leans on 小暑's 46."""
    days = MEAN // 1340 - GREAT_HEAT // 1340
    assert sun_pace.quick_shift(MEAN).shift == -round(100 + F(38 * days, 15))
    hours = 12 * days + 3 * (MEAN % 1340) // 335 - 3 * (GREAT_HEAT % 1340) // 335
    first, change = F((46 + 38) * 12, 2 * 187), F((46 - 38) * 12, 187)
    last = first - change
    # 前多: 總率, and what the falling rate adds to it.
    gained = hours * last / 12 + ((187 - hours) * change / 187 + change) * hours / 24
    found = sun_pace.full_shift(MEAN)
    assert (found.hours, found.gained) == (hours, -gained)
    assert found.shift == -round(100 + gained) == SHIFT
    # 10a and 10b, day by day: 前多者以別差日減, and the days' rates are added up.
    by_days = sum(first - day * change * 12 / 187 for day in range(days))
    assert sun_pace.solar_day(MEAN // 1340 * 1340).phase_shift == -(100 + by_days)


def test_the_suns_place():
    """18b: at 冬至 it is at 斗 12 itself. 躔差率 of 722 and 618 are spread over 176 double-hours."""
    pace = (F(722 + 618, 2) + 722 - 618) * 12 / 176
    assert sun.term_sun(24 * YEARS).midnight * 1340 == -(1160 + 1160 * pace / 1340)
    next_midnight = SOLSTICE - 1160 + 1340
    assert sun.midnight_sun(next_midnight).arc * 1340 == 1340 + pace - (1160 + 1160 * pace / 1340)


def test_the_moons_correction_on_a_day_of_gain():
    """15a. The twentieth day has 遲 493 and 增 28, and the next 增 4."""
    parts, usual, difference = F(600), F(28 + 4, 2), 28 - 4
    change = (usual + ((1340 - parts) * difference / 1340 + difference) / 2) * parts / 1340
    settled = change + (usual + (1340 - (parts + change / 2)) * difference / 1340) * change / 1340
    found = moon_pace.full_lead(19 * 1340 + parts)
    assert (found.settled, found.lead) == (settled, -round(493 + settled))


def test_the_true_new_moon():
    """12a, 15a and 16b. The eighth day has 速 526 and 減 14, and the next 減 38. 通率 is as we emend it."""
    day, parts = divmod((MEAN + SHIFT) % F(443077, 12), 1340)
    usual, difference = F(14 + 38, 2) - (38 - 14), 38 - 14
    change = (usual + parts / 2 * difference / 1340) * parts / 1340
    settled = change - (usual + (parts - change / 2) * difference / 1340) * change / 1340
    assert (day, round(526 - settled)) == (7, LEAD)
    assert moon_pace.full_lead(day * 1340 + parts).settled == settled
    assert phases.true_phase(4 * LUNATION).time == NEW_MOON


def test_the_moons_place():
    """20a and 20b: the eighth day has 離程 886, in 67ths of a degree, and 退 16."""
    day, parts = divmod(NEW_MOON // 1340 * 1340 % F(443077, 12), 1340)
    assert day == 7
    motion = 886 - 16 * parts / 1340
    found = moon.phase_moon(4 * LUNATION)
    assert found.moon - found.midnight == NEW_MOON % 1340 * motion / 1340 / 67
    assert moon.moon_on(found.jdn + 1).midnight - found.midnight == motion / 67


def test_the_eased_moon_arrives_where_the_next_phase_puts_it():
    start, end = moon.phase_moon(4 * LUNATION), moon.phase_moon(4 * LUNATION + 1)
    before, eve = moon.moon_on(end.jdn - 2), moon.moon_on(end.jdn - 1)
    share = eve.eased - before.eased - before.motion.parts / 67
    assert share
    assert eve.eased + eve.motion.parts / 67 + share == end.midnight
    assert moon.moon_on(start.jdn + 1).eased == moon.moon_on(start.jdn + 1).midnight


def test_the_moons_distance_from_the_ecliptic():
    """25b and 26a: half way through the second day, with 差積 14 and 進 13, and then 11½."""
    found = latitude.latitude(1340 + 670)
    rate = F(13 + F(23, 2), 2) + (F(3, 2) / 2 + F(3, 2)) / 2
    assert found.north == -(14 + rate / 2) / 10


def test_the_noon_shadow():
    """7a to 8a: 1275 at 冬至, 陟 47 and then 113, over a term of 16 days that begins 490 分 after noon."""
    total = F(113 - 47, 16)
    first = F(47 + 113, 2 * 16) - total + total / 16 / 2
    noon = 1275 - (1160 - 670) * first / 1340
    assert shadows.noon_shadow(day_of(SOLSTICE)).length == noon
    assert shadows.noon_shadow(day_of(SOLSTICE) + 2).length == noon - first - (first + total / 16)


def test_the_night_of_midwinter():
    """22b and 23a: 晨前刻 of 30 刻 leaves a day of 45, and a night whose tallies are 55 刻 ÷ 25."""
    hours = clepsydra.day_and_night(30 * 72)
    assert (hours.day, hours.night, hours.dusk) == (45 * 72, 55 * 72, 72 * 72 + 36)
    assert clepsydra.clock_name(hours.sunrise) == "辰初刻六十分"  # 30 刻, and 4 刻 12 分, less four 辰
    first = arrows.arrow_for(30 * 72)
    assert first.watches == tuple(72 * 72 + 36 + at * 11 * 72 for at in range(5))
    assert first.daybreak - 100 * 72 == 27 * 72 + 36
    assert [arrows.arrow_for(dawn).number for dawn in (30 * 72, 25 * 72 + 17, 20 * 72)] == [1, 11, 21]
    assert (len(arrows.ARROWS), arrows.arrow(21).day) == (21, 65 * 72)


def test_the_stars_due_south():
    """23b and 24a: 45 刻 × 期實 ÷ (200 × 總法), added roughly to the sun at midnight."""
    arc = F(45 * 489428, 200 * 1340)
    midnight = sun.midnight_sun(SOLSTICE - 1160)
    found = meridian.meridian_stars(day_of(SOLSTICE) + 1, midnight)
    on_equator = (12 + midnight.arc) * (26 * 1340 + 328) / (24 * 1340 + 328)
    assert (found.rough_dusk, found.rough_dawn) == (on_equator + arc, on_equator + F(489428, 1340) - arc)
    # The sun moves a little over a degree a day, and dusk comes at 72½ 刻.
    assert found.dusk - found.rough_dusk == pytest.approx(0.725 * 1.04 * 1.083, abs=0.005)


def test_the_eclipse_of_724():
    """27a to 29b, 32a and 33b. It is inside and before the node, in 大暑, and in the quarter 巽."""
    distance = -(MEAN + SHIFT - F(60 * LEAD, 777)) % F(10939313, 300)
    hours = distance / 112
    quarter, rest = divmod(NEW_MOON % 1340, 335)
    assert quarter == 1
    # 大暑 lies three terms from 白露, and near 夏至 that share is taken away in 巽.
    shift = -((hours + 10) / 3 * min(rest, 335 - rest) / 14 - (2 * 3 + hours / 3))
    offset = 6 * (NEW_MOON // 1340 - (SOLSTICE + 12 * TERM) // 1340)
    parts = 15 - (distance - offset - shift) / (104 - F(offset, 15))
    duration = (8 + 3) * (1 + F(14, 1340))
    eclipse = eclipses.solar_eclipse(LUNATION)
    assert eclipse.magnitude == pytest.approx(parts / 15)
    assert eclipse.greatest % 1 * 1340 == (NEW_MOON + shift) % 1340
    assert solar.solar_time(NEW_MOON, nodes.node_distance(MEAN, SHIFT, LEAD)).hour == NEW_MOON + shift
    assert (eclipse.greatest - eclipse.first) * 100 == duration * 4 / 10


@pytest.mark.parametrize(("place", "terms"), [(0, 5), (4, 1), (5, 0), (7, 0), (8, -1), (12, -5), (20, 1)])
def test_the_seasons_share_in_the_time_of_a_solar_eclipse(place, terms):
    """29a and 29b: twice the terms from 雨水 or 清明, and a third of 去交時; in 艮, added in winter."""
    node = nodes.node_distance(nodes.NODE_TO_NODE + 3 * 112, 0, 0)
    time = (place * TERM // 1340 + 5) * 1340 + 140
    share = 2 * terms + (terms > 0) - (terms < 0)
    assert solar.solar_time(time, node).shift == F(13, 3) * 140 / 14 + share


def test_a_lunar_eclipse():
    """28b and 31a: take 半總 from the 小餘 for the moon's 辰, and in winter 224 from the distance."""
    assert lunar.lunar_time(1000).bearing == 1000 - 670
    size = lunar.lunar_size(1000, nodes.node_distance(800, 0, 0))
    assert size.parts == (1553 + F(187, 600) - (800 - 224)) / 104


def test_a_planets_appearance():
    """36a to 39a, with Jupiter's period from 開元占經 卷103, 11b. From 白露 it loses 52 of 670 a day."""
    period, hidden = 534482 + F(45, 100), 24031 + F(225, 1000)
    start = (SOLSTICE - SOLSTICE % 39571) // 1340 * 1340
    mean_time = start + period - (start - hidden) % period
    found = appearance("jupiter", first_of_year("jupiter", 724))
    days = (mean_time - SOLSTICE - 17 * TERM) // 1340
    assert found.time == mean_time - F(52 * days, 670) * 1340 + found.solar_shift
    assert found.sun - found.arc == 14


def legs_of(body, terms, name):
    """Return the first run after 724 that appears within these mean terms."""
    found = ((each, appearance(body, each)) for each in count(first_of_year(body, 724)))
    number = next(each for each, seen in found if seen.time // TERM % 24 in terms and seen.name == name)
    return {leg.name: leg for leg in run(body, number)}


def test_the_fast_phase_of_mars_takes_its_seasons_degrees():
    """新唐書 卷26, 14a and 15a: appearing in 立夏 it has 100 degrees to go, and 變度率 adds 4."""
    assert legs_of("mars", (9,), "晨見")["前疾"].degrees == 100 + 4


def test_the_slow_phase_of_mars_gives_back_the_degrees_of_the_fast():
    """42a and 44b: appearing in 立夏 or 小滿, it goes 4 degrees more, and 後遲 has 25 less those."""
    legs = legs_of("mars", (9, 10), "晨見")
    assert legs["後遲"].degrees == 25 - 4


def test_the_slow_phase_of_venus_gives_back_the_degrees_of_the_fast():
    """新唐書 卷26, 20a: from 夏至 to 小暑 it goes 209 degrees for 206, and 順遲 has 30 less those."""
    legs = legs_of("venus", (12, 13), "夕見")
    assert (legs["順疾"].degrees, legs["順遲"].degrees) == (209, 27)
    assert legs["順遲"].first_motion == F(27 * 670, 42) + F(41 * 8, 2)


def test_without_such_degrees_the_slow_phase_of_mars_goes_by_its_season():
    """44b: appearing in 寒露 it has no more degrees, and 後遲 from 秋分 to 立冬 has 25 less 3."""
    slow = legs_of("mars", (19,), "晨見")["後遲"]
    assert 18 <= (slow.jdn - day_of(SOLSTICE)) * 1340 // TERM % 24 <= 21
    assert slow.degrees == 25 - 3
