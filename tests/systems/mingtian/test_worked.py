"""A case for each chapter, worked in plain arithmetic from the text of 宋史, whose 卷 and leaves are cited.

The engine cuts its figures where the treatise does, so a case is met to the last place that it keeps.
"""

from fractions import Fraction as F
from itertools import pairwise

import pytest
from pytest import approx

from lishu.systems.mingtian.daylight import clepsydra, meridian, shadows
from lishu.systems.mingtian.eclipses import course, nodes
from lishu.systems.mingtian.months import mean, seasons
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.moon import midnight, path, twilight
from lishu.systems.mingtian.planets import cycle, elements, events, table
from lishu.systems.mingtian.sun import lodges, places

YEARS = 711760 + 1066 - 1064
SOLSTICE = YEARS * 14244500
OPENING, EXCESS = divmod(SOLSTICE, 1151693)
SOLSTICE_JDN = 2110398  # 1065-12-16
CIRCLE, HALF_YEAR, CYCLE = 2279200447 / 6240000, 14244500 / 78000, 29882242251 / 81120000


def sun_ahead(days):
    """卷74, 23b: the inequality in degrees and in parts, so many days after the winter solstice."""
    half, entered = divmod(days, HALF_YEAR)
    x = min(entered, HALF_YEAR - entered)
    product = x * (200 - x) * (-1 if half % 2 else 1)
    return product / 4135, product * 400 / 567


def moon_behind(anomaly):
    """卷75, 8a and 8b: the inequality in degrees and in parts, and the day's motion."""
    half, entered = divmod(anomaly, CYCLE / 2)
    x = min(entered, CYCLE / 2 - entered) * 100 // 1 / 100
    product = x * (201.09 - x) * (-1 if half else 1)
    slow = (entered <= CYCLE / 4) != bool(half)
    return product / 1976, product * 10000 / 6773.5, 1336.875 + (127 - 1000 * x / 739) * (-1 if slow else 1)


def worked_phase(months):
    """Return a mean phase's 小餘 and 中日, and its place in the moon's cycle, after the 天正經朔 of 1066."""
    total = (OPENING + months) * 1151693
    motion = (OPENING + months) * 32025129251
    return float(total % 39000), float(total % 14244500 / 39000), float(motion % 29882242251 / 81120000)


def test_the_solstice_and_the_days_counted_from_it():
    """卷74, 20a to 22a. Two years add 10 days and 19000 parts to the printed 57 and 17000 of 1064."""
    assert divmod(SOLSTICE % (60 * 39000), 39000) == (7, 36000)
    assert mean.winter_solstice(1066).moment == SOLSTICE_JDN + F(36000, 39000)
    assert mean.mo_day(mean.mean_term(1066, 0)).jdn == SOLSTICE_JDN + (712225 - 18 * 36000) // 10225
    late = next(each for each in range(OPENING, OPENING + 3) if each * 1151693 % 39000 < 18307)
    assert mean.mie_day(mean.mean_phase(late)).days == 30 * (late * 1151693 % 39000) // 18307
    great_cold = 36000 + 2 * (15 * 39000 + 8520 + F(15, 18))
    earth = great_cold - (3 * 39000 + 1704 + F(3, 18))
    assert seasons.reigns(1066)[0].moment == SOLSTICE_JDN + earth / 39000


@pytest.mark.parametrize("months", [2, 5, 9, 12])
def test_a_true_new_moon(months):
    """卷75, 9a: 盈加縮減, 疾加遲減."""
    parts, days, anomaly = worked_phase(months)
    phase = true_phase(OPENING + months, 0)
    found = (phase.moment - phase.mean.moment // 1) * 39000
    assert found == approx(parts + sun_ahead(days)[1] + moon_behind(anomaly)[1], abs=2)


def test_the_suns_place():
    """卷74, 25a, 27b and 28a. From 虛 6 to the start of 斗 is the circle less 26, 8, 12 and 6 degrees."""
    equator = (2279200447 - YEARS * 80447 % 2279200447) / 6240000 - (CIRCLE - 52)
    ecliptic = equator - (111.37 - equator) * equator / 1000
    assert lodges.solstice_place(1066).ecliptic == ("斗", approx(ecliptic, abs=1e-4))
    first_midnight = -(1 + sun_ahead(1)[0]) * 36000 / 39000
    found = places.midnight_sun(SOLSTICE_JDN + 200).degrees
    assert found == approx(first_midnight + 200 + sun_ahead(200)[0], abs=3e-4)


def test_the_shadow_dawn_and_the_stars_of_a_winter_day():
    """卷75, 2a, 3a, 3b and 4a, thirty days after the day of the solstice."""
    jdn, days = SOLSTICE_JDN + 30, 29.57
    rate = 1937.5 - days - days * 100 * sun_ahead(days)[0] * 5 / 100
    assert shadows.noon_shadow(jdn).length == approx(12.85 - days**2 * rate / 1e6, abs=2e-4)
    plain = ((29.5769 + sun_ahead(29.5769)[0]) * 100 // 1 / 100) ** 2 * 10000 / 4 / 10689
    amount = plain + plain * (1950 - plain) / 8650
    light = clepsydra.twilight(jdn)
    assert (light.dawn, light.sunset) == approx((10725 - amount, 39000 - 10725 + amount - 975), abs=0.03)
    pole = clepsydra.polar_distance(light.waxing)
    assert (pole.from_pole, pole.north) == approx(
        (115.31 - amount * 4 / 325, amount * 4 / 325 - 24), abs=0.01
    )
    assert meridian.night_of(jdn).from_noon == approx(CIRCLE / 2 - (10725 - amount) * 700 / 74742, abs=1e-3)


def test_the_watches_and_their_stars():
    """卷75, 4a to 5a, on the same day. The next midnight is 31 days on, less the solstice's 小餘."""
    dawn = float(clepsydra.twilight(SOLSTICE_JDN + 30).dawn)
    to_midnight = dawn * 700 / 74742
    dusk_star = float(lodges.solstice_place(1066).equator.degrees) + 31 - 36 / 39 + CIRCLE / 2 - to_midnight
    for palace, wait, turned in ((False, 0, 0), (True, 10, 36.525)):
        night = meridian.night_of(SOLSTICE_JDN + 30, palace=palace)
        found = meridian.watch_at(night, 2, 3)
        assert found.begins == approx(39000 - dawn + 13 * (2 * dawn / 390 - wait) / 25 * 390)
        star = dusk_star + 2.6 * (2 * to_midnight - turned) / 5
        assert lodges.EQUATOR.measure(found.star) == approx(star, abs=1e-3)
        assert lodges.EQUATOR.measure(night.dawn_star) == approx(dusk_star + 2 * to_midnight, abs=1e-3)


def worked_node(months):
    """卷75, 17b: 交初度."""
    return float(-(OPENING + months) * 9901159 % 2279200447 / 6240000)


@pytest.mark.parametrize(("months", "kind"), [(2, -1), (100, 1)])
def test_the_node_on_the_moons_path(months, kind):
    """卷75, 11b and 12a. The second share is added where the path is 同名, and taken off where it is 異名."""
    node, found = worked_node(months), path.path_of(OPENING + months)
    within = float(found.on_ecliptic.degrees)
    difference = (111.37 - within) * within / 10 / 2 / 100
    from_solstice = min(node % (CIRCLE / 2), -node % (CIRCLE / 2))
    assert found.on_path.degrees == approx(within + difference * (1 + kind * from_solstice / 90), abs=3e-4)


def worked_sun(months):
    """卷75, 9b: the sun at a true phase, with the days from the midnight of the 天正經朔 to that phase."""
    parts, days, anomaly = worked_phase(months)
    ahead, sun_time = sun_ahead(days)
    moon_time = moon_behind(anomaly)[1]
    whole_days = (OPENING + months) * 1151693 // 39000 - OPENING * 1151693 // 39000
    return days + ahead + moon_time / 39000, whole_days + (parts + sun_time + moon_time) / 39000


def test_the_moon_at_dusk_and_dawn():
    """卷75, 12a to 14a, from the first new moon of the year to its first quarter."""
    first_jdn = SOLSTICE_JDN + (36000 - EXCESS) // 39000
    parts, _, anomaly = worked_phase(0)
    speeds = (1210, 1341, 1461, 1328)

    def speed(day):
        week, days = divmod(int((anomaly / 13.36875 - parts / 39000 + day) % (CYCLE / 13.36875)), 7)
        return (speeds[week] + days * (18.09 if week < 2 else -18.09)) / 100

    def dawn_and_dusk(quarter):
        sun, time = worked_sun(2 + F(quarter, 4))
        day = int(time)
        at_midnight = sun + CIRCLE * quarter / 4 - time % 1 * speed(day)
        by_dawn = float(clepsydra.twilight(first_jdn + day).dawn) / 39000 * speed(day)
        return day, at_midnight + by_dawn, at_midnight + speed(day) - by_dawn

    (first, _, start), (last, at_dawn, end) = dawn_and_dusk(0), dawn_and_dusk(1)
    found = twilight.phase_day(OPENING + 2, 1)
    assert (found.dawn, found.dusk) == approx((at_dawn, end), abs=2e-3)

    share = (end - start - sum(map(speed, range(first, last)))) / (last - first)
    third_dusk = start + sum(speed(day) + share for day in range(first, first + 3))
    on_path = path.path_of(OPENING + 2)
    place = on_path.ring.measure(twilight.twilight_moons(OPENING + 2)[first_jdn + first + 3].position)
    from_node = place - on_path.ring.measure(on_path.on_path)
    assert from_node == approx(third_dusk - worked_node(2), abs=2e-3)
    assert on_path.entered == approx((worked_sun(2)[0] - worked_node(2)) % CIRCLE, abs=1e-3)


def test_the_moon_at_midnight():
    """卷75, 14b to 16a, for the first quarter of the second month after the 天正 month."""
    parts, _, anomaly = worked_phase(0)

    def day(months):
        at, days, entered = worked_phase(months)
        return (OPENING + months) * 1151693 // 39000 + (
            at + sun_ahead(days)[1] + moon_behind(entered)[1]
        ) // 39000

    motion = 13.36875 * (day(0) - OPENING * 1151693 // 39000 - parts / 39000)
    motion += 13.36875 * (day(2 + F(1, 4)) - day(2))
    long_months = day(2) - day(0) - 58
    mean_moon = motion - EXCESS / 39000 + long_months * 35.8061 + (2 - long_months) * 22.43735
    anomaly = (anomaly + motion + long_months * 32.6917 + (2 - long_months) * 19.32295) % CYCLE
    found = midnight.midnight_moon(OPENING + 2, 1)
    assert (found.mean_moon, found.anomaly) == approx((mean_moon, anomaly), abs=3e-4)
    assert found.degrees == approx(mean_moon - moon_behind(anomaly)[0], abs=1e-3)


def worked_approach(months):
    """卷75, 17b to 19a: the 小餘 of the greatest phase, the moon's speed, and its 分 past 交初."""
    parts, days, anomaly = worked_phase(months)
    _, correction, speed = moon_behind(anomaly)
    borrowed = 39000 if parts + correction < 0 else 0
    greatest = (parts + correction + borrowed) * 1337 / speed + sun_ahead(days)[1] - borrowed
    days += (greatest - parts) / 39000
    moon = days + sun_ahead(days)[0] + CIRCLE * float(months % 1)
    return greatest, speed, (moon - worked_node(months)) % CIRCLE * 100, days + sun_ahead(days)[0]


def test_the_greatest_phase_borrows_a_day():
    """卷75, 18a: 若不足減者，退大餘一，加元法以減之."""
    months = next(each for each in range(40) if worked_approach(each)[0] < -5000)
    phase = true_phase(OPENING + months, 0)
    found = (nodes.greatest_phase(phase).moment - phase.mean.moment // 1) * 39000
    assert found == approx(worked_approach(months)[0], abs=3)


def test_a_partial_eclipse_of_the_moon():
    """卷75, 20b to 21b: the first after the solstice that is more than 既限 past 交初."""
    months = next(each + F(1, 2) for each in range(90) if 500 < worked_approach(each + F(1, 2))[2] < 1300)
    _, speed, distance, _ = worked_approach(months)
    found = course.eclipse_at(true_phase(OPENING + months // 1, 2))
    assert found.depth.magnitude == approx((1338 - distance // 1) * 10 / 892, abs=0.01)
    assert found.contacts.duration == approx((3900 - (distance // 1) ** 2 / 459) * 1337 / speed, abs=2)


def test_the_moon_that_sets_in_eclipse_in_1067():
    """卷75, 21a to 23a: totality, the watch of first contact, and what is covered at sunrise."""
    greatest, speed, past_node, _ = worked_approach(15 + F(1, 2))
    distance = (past_node - 50 * CIRCLE) // 1
    plain = 3315 - distance**2 / 540
    half = plain * 1337 / speed
    inner = (446 - distance) * (892 - (446 - distance)) / 170 * half / plain
    found = course.eclipse_at(true_phase(OPENING + 15, 2))
    assert (found.totality.inner, found.totality.outer) == approx((inner, half - inner), abs=3)

    first, dawn = greatest % 39000 - half, float(clepsydra.twilight(found.contacts.first // 1).dawn)
    assert divmod((first + dawn) // (2 * dawn / 25), 5) == (4, 2)
    assert course.watches(found).first == "五更三點"
    at_sunrise = course.at_horizon(found)
    assert at_sunrise.span == approx(dawn + 975 - first, abs=4)
    assert at_sunrise.magnitude == approx(10 * (dawn + 975 - first) / (half - inner), abs=0.03)


def test_the_eclipse_of_the_sun_in_1066():
    """卷75, 19a to 21a: the moon is inside, near 交中, and the sun in 縮初."""
    greatest, _, past_node, sun = worked_approach(10)
    x, after_noon = sun - CIRCLE / 2, greatest % 39000 - 19500
    east_west = x * (243.5 - x) * 106 / 3093
    shift = (508 - east_west) * (9750 - abs(after_noon)) / 9750 - east_west * after_noon / 9750
    depth = 1464 - (past_node - 50 * CIRCLE + shift)
    found = course.eclipse_at(true_phase(OPENING + 10, 0)).depth
    assert found.magnitude == approx(10 * depth / 976, abs=0.04)
    assert found.plain_duration == approx(depth * (1952 - depth) / 271, abs=8)


def jupiter_ahead(anomaly):
    """卷75, 30a."""
    behind, entered = divmod(anomaly % CIRCLE, CIRCLE / 2)
    return entered * (CIRCLE / 2 - entered) * 10 / 10000 * (-1 if behind else 1)


JUPITER_CYCLE = cycle.cycle_of(elements.JUPITER, SOLSTICE // 15556504 + 1)
JUPITER_PHASES = {each.start.phase.name: each for each in JUPITER_CYCLE.stretches}


def test_jupiters_conjunction():
    """卷75, 29b to 31b: the first after the solstice, corrected in time and place alike."""
    days = (15556504 - SOLSTICE % 15556504) / 39000
    anomaly = (days - 61750 * YEARS % 2279200447 / 6240000) % CIRCLE
    shift = jupiter_ahead(anomaly)
    start = JUPITER_PHASES["前一"].start
    assert (start.days, start.place) == approx((days + shift, days + shift), abs=3e-4)
    assert start.jdn == SOLSTICE_JDN + (36000 / 39000 + days + shift) // 1


def test_jupiter_at_the_midnight_before_a_phase():
    """卷75, 29b and 32a. The rows of the table are our reconstruction, and are taken as given."""
    *passed, row = table.phase_table(elements.JUPITER)[:4]
    conjunction = (15556504 - SOLSTICE % 15556504) / 39000
    anomaly = conjunction - 61750 * YEARS % 2279200447 / 6240000 + sum(each.anomaly for each in passed)
    shift = jupiter_ahead(anomaly)
    gain = 100 * (jupiter_ahead(anomaly + 1) - shift) * row.first_speed / 100
    speed = (row.first_speed + gain) * 100 / (100 + gain)
    since_midnight = (36000 / 39000 + conjunction + sum(each.days for each in passed) + shift) % 1
    place = conjunction + sum(each.degrees for each in passed) + shift - speed * since_midnight / 100
    found = JUPITER_PHASES[row.name].start
    assert found.speed == approx(speed, abs=0.02)
    assert found.midnight == approx(place, abs=1e-3)


def test_jupiters_second_station():
    """卷75, 30b and 31a: 在盈益減損加. Its inequality is 盈 and falling there, so 留退差 is added."""
    found = JUPITER_PHASES["後留"].start
    plain = jupiter_ahead(float(found.anomaly))
    assert 0 < jupiter_ahead(float(found.anomaly) + 1) < plain
    assert found.shift == approx(plain + (8.33 - plain) * plain * 3 / 100, abs=3e-4)


def test_jupiters_daily_motion():
    """卷75, 32b to 34a: 前變加為初減為末."""
    starts = [JUPITER_PHASES[name].start for name in ("前四", "前五", "前六", "前七")]
    before, mean_speed, after = (
        100 * (later.midnight - each.midnight) / (later.jdn - each.jdn) for each, later in pairwise(starts)
    )
    spread = ((before - mean_speed) + (mean_speed - after)) * 4 / 10
    first, change = mean_speed + spread / 2, spread / (starts[2].jdn - starts[1].jdn - 1)
    stretch = JUPITER_PHASES["前五"]
    assert (stretch.pace.first, stretch.pace.last) == (first, mean_speed - spread / 2)
    tenth = starts[1].midnight + sum(first - day * change for day in range(10)) / 100
    assert cycle.place_after(stretch, 10) == cycle.daily_places(stretch)[starts[1].jdn + 10] == tenth


def test_jupiter_going_back():
    """卷75, 33a: 總差 is twelve tenths of the mean speed, and 在退段者前則減為初，加為末."""
    found = JUPITER_PHASES["前退"].pace
    assert found.mean < 0
    assert (found.first, found.last) == (found.mean * (1 - F(6, 10)), found.mean * (1 + F(6, 10)))


@pytest.mark.parametrize(("sight", "phase"), [("夕伏", "前伏退"), ("晨見", "後退")])
def test_venus_is_lost_and_found_while_it_goes_back(sight, phase):
    """卷75, 35a: 以一百分加其段初日行分, and 盈減縮加."""
    venus = cycle.cycle_of(elements.VENUS, SOLSTICE // 22772196 + 1)
    start = next(each.start for each in venus.stretches if each.start.phase.name == phase)
    days = 100 * sun_ahead(float(start.days))[0] / float(100 + abs(start.speed))
    assert events.sightings(elements.VENUS, venus)[sight].moment - start.moment == approx(-days, abs=3e-4)


def test_jupiters_true_conjunction_and_first_sight():
    """卷75, 34a and 35a: 盈減縮加."""
    meeting, first_seen = (JUPITER_PHASES[name].start for name in ("前一", "前二"))
    found = events.conjunctions(elements.JUPITER, JUPITER_CYCLE)["合"]
    ahead = sun_ahead(float(meeting.days))[0]
    days = 100 * ahead / float(100 - meeting.speed)
    assert (found.moment - meeting.moment, found.degrees) == approx((-days, -(days - ahead)), abs=3e-4)
    days = 100 * sun_ahead(float(first_seen.days))[0] / float(100 - first_seen.speed)
    seen = events.sightings(elements.JUPITER, JUPITER_CYCLE)["晨見"]
    assert seen.moment - first_seen.moment == approx(-days, abs=3e-4)


def test_mercurys_period_is_the_one_that_its_days_confirm():
    """卷75, 28b: 終日 115, 餘 34184, against the 4519194 of the note."""
    assert divmod(elements.MERCURY.period, 39000) == (115, 34184)
