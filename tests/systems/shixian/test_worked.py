"""Cases worked from 曆象考成下編 by its own triangles and its own words for 加 and 減, apart from the code.

Angles here are in degrees. Every constant is typed from the leaf, and nothing signed comes from the engine
but a body's starting place.
"""

from math import acos, asin, atan, cos, degrees, radians, sin, sqrt, tan

import pytest

from lishu.core.western import to_jdn
from lishu.systems.shixian.daylight import culmination
from lishu.systems.shixian.declarations.jiaziyuan import RULES, SYSTEM, THEORY
from lishu.systems.shixian.eclipses import predicted
from lishu.systems.shixian.eclipses.circles.lunar import Bite, Shadow, Span
from lishu.systems.shixian.eclipses.circles.solar import Contact, Greatest
from lishu.systems.shixian.eclipses.circles.syzygy import Nearest, TrueSyzygy
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.moon.rising import moon_times
from lishu.systems.shixian.planets.daily import planets_on
from lishu.systems.shixian.sun.place import sun_at

EPOCH = to_jdn(1683, 12, 22)
OBLIQUITY, POLE = 23 + 29.5 / 60, 39 + 55 / 60


def dms(*parts):
    return sum(part / 60**place for place, part in enumerate(parts))


def sind(angle):
    return sin(radians(angle))


def cosd(angle):
    return cos(radians(angle))


def tand(angle):
    return tan(radians(angle))


def folded(angle):
    """過半周者與全周相減用其餘."""
    return min(angle % 360, -angle % 360)


def triangle(side, other, included):
    """Return the angle that faces `side`, and the third side."""
    third = sqrt(side**2 + other**2 - 2 * side * other * cosd(included))
    return degrees(acos((other**2 + third**2 - side**2) / (2 * other * third))), third


def spherical(side, other, included):
    """The same on the sphere."""
    third = degrees(acos(cosd(side) * cosd(other) + sind(side) * sind(other) * cosd(included)))
    return degrees(acos((cosd(side) - cosd(other) * cosd(third)) / (sind(other) * sind(third)))), third


def first_equation(first, equalizer, anomaly):
    """用兩三角形法: 引數初宮至五宮為減."""
    turn, reach = triangle(equalizer, first, folded(2 * anomaly))
    from_apogee = folded(anomaly) + (turn if folded(anomaly) < 90 else -turn)
    size, distance = triangle(reach, 10_000_000, 180 - from_apogee)
    return (-size if anomaly < 180 else size), distance


def reduction(from_node, tilt):
    """升度差: 不過象限為減, 過象限為加, 過二象限為減, 過三象限為加."""
    near = min(from_node % 180, -from_node % 180)
    size = near - degrees(atan(cosd(tilt) * tand(near)))
    return (-size, size, -size, size)[int(from_node // 90)]


def same(seconds, angle):
    return (seconds / 3600 - angle + 180) % 360 - 180 == pytest.approx(0, abs=0.01 / 3600)


@pytest.mark.parametrize("year", [1730, 1737, 1744, 1752])
def test_saturn_in_each_quadrant_from_its_node(year):
    """5-2a to 9a."""
    jdn = to_jdn(year, 3, 1)
    days = jdn - EPOCH
    mean = (dms(233, 19, 44, 55) + days * 120.6022551 / 3600) % 360
    apogee = dms(358, 26, 6, 5) + days * 0.2195803 / 3600
    node = dms(201, 20, 57, 24) + days * 0.1146728 / 3600
    first, to_centre = first_equation(865_587, 296_413, (mean - apogee) % 360)
    from_sun = (sun_at(RULES, jdn).longitude / 3600 - mean - first) % 360
    second, to_planet = triangle(1_042_600, to_centre, 180 - folded(from_sun))
    on_path = mean + first + (second if from_sun < 180 else -second)
    from_node = (mean + first - node) % 360
    latitude = degrees(asin(sind(dms(2, 31)) * sind(from_node) * to_centre / to_planet))

    saturn = planets_on(RULES, jdn)["saturn"]
    assert abs(reduction(from_node, dms(2, 31))) > 20 / 3600
    assert same(saturn.longitude, on_path + reduction(from_node, dms(2, 31)))
    assert same(saturn.latitude, latitude)


def second_equation(anomaly, first, distance, elongation):
    """2-11b to 13a, with all its cases."""
    slant = abs(first) + abs(180 - anomaly)
    past_quadrant = elongation % 180 > 90
    from_quadrant = abs(90 - elongation % 180)
    included = folded(slant + (from_quadrant if past_quadrant == (first < 0) else -from_quadrant))
    size, to_hub = triangle(2 * 217_000 * abs(sind(elongation)), distance, included)
    limit, doubled = 180 - 2 * min(slant, 180 - slant), 2 * elongation % 360
    reversed_ = (doubled if (slant < 90) == (first < 0) else 360 - doubled) < limit
    return (size if (first > 0) != reversed_ else -size), to_hub


@pytest.mark.parametrize("jdn", range(to_jdn(1730, 1, 3), to_jdn(1730, 12, 31), 11))
def test_the_moon_on_its_circles(jdn):
    """2-2a to 16b."""
    days, sun = jdn - EPOCH, sun_at(RULES, jdn)
    longitude = sun.longitude / 3600
    from_equinox = min((longitude - 90) % 180, (90 - longitude) % 180)
    by_ascension = from_equinox - degrees(atan(cosd(OBLIQUITY) * tand(from_equinox)))
    after_equinox = (longitude - 90) % 180 < 90
    hours = (-sun.equation / 3600 + (by_ascension if after_equinox else -by_ascension)) / 15
    mean = dms(38, 40, 57, 16) + (days * 47435.021177 - hours * 1976.4592157) / 3600
    anomaly = (mean - dms(94, 49, 54, 9) - days * 401.077477 / 3600) % 360
    first, distance = first_equation(580_000, 290_000, anomaly)
    elongation = (mean + first - longitude) % 360
    second, to_hub = second_equation(anomaly, first, distance, elongation)
    doubled = 2 * elongation % 360
    third, _ = triangle(117_500, to_hub, folded(doubled))
    on_path = mean + first + second + (third if doubled < 180 else -third)
    swing, tilt = spherical(dms(0, 9, 30), dms(5, 8), folded(doubled))
    node = dms(207, 13, 37, 48) - days * 190.64 / 3600 + (-swing if doubled < 180 else swing)
    from_node = (on_path - node) % 360

    moon = THEORY.place(RULES, jdn)
    assert same(moon.node, node)
    assert same(moon.longitude, on_path + reduction(from_node, tilt))
    assert same(moon.latitude, degrees(asin(sind(tilt) * sind(from_node))))


def on_equator(longitude, latitude):
    """2-25b and 26a: the triangle of the two poles, with the longitude for its outer angle."""
    ascension, from_pole = spherical(90 - latitude, OBLIQUITY, 180 - folded(longitude))
    return (ascension if longitude < 180 else 360 - ascension), 90 - from_pole


@pytest.mark.parametrize("day", [2, 9, 16, 21])
def test_moonrise_and_moonset(day):
    """2-25b to 27a, with the moon north and south of both circles."""
    jdn = to_jdn(1730, 5, day)
    moon = moon_on(RULES, jdn)
    ascension, north = on_equator(moon.longitude / 3600, moon.latitude / 3600)
    from_sun = (ascension - on_equator(sun_at(RULES, jdn).longitude / 3600, 0)[0]) % 360
    gain = degrees(asin(tand(POLE) * tand(abs(north))))
    rises = (6 + (from_sun + (-gain if north > 0 else gain)) / 15) % 24
    sets = (18 + (from_sun + (gain if north > 0 else -gain)) / 15) % 24

    found = moon_times(RULES, jdn)
    assert same(found.ascension, ascension)
    assert (24 * found.rises, 24 * found.sets) == pytest.approx((rises * 62 / 60, sets * 62 / 60))


def test_the_star_of_the_south_and_its_hour():
    """10-2a to 4b. 角 stood at 9宮19°26′ in 1684, and is 2°02′ south (皇朝文獻通考 259-20a)."""
    jdn = to_jdn(1730, 5, 1)
    star, _ = on_equator(dms(289, 26, 46 * 51), -dms(2, 2))
    today, tomorrow = (sun_at(RULES, day).longitude / 3600 for day in (jdn, jdn + 1))
    south = on_equator(today + (tomorrow - today) * 22.5 / 24, 0)[0] + 10.5 * 15

    found = culmination.meridian(RULES, jdn, 22 * 60 + 30)
    assert (found.star, star > south) == ("角", found.east > 0)
    assert same(found.east, star - south)
    assert 24 * culmination.star_time(RULES, jdn, "角").time == pytest.approx(
        12 + (star - on_equator(today, 0)[0]) / 15
    )


def first_of_each(eclipse, *kinds):
    return [next(each for each in eclipse.results if isinstance(each, kind)) for kind in kinds]


def test_the_parallax_of_1730():
    """4-17b to 24a, for the first moment: the autumn equinox is east of the south, the moon 限西."""
    eclipse = predicted(RULES, SYSTEM.calendar.months(1730)[5])[0]
    true, near, greatest = first_of_each(eclipse, TrueSyzygy, Nearest, Greatest)
    spring = on_equator(true.sun / 3600, 0)[0] - 90 + near.moment % 1 * 360 - 180
    assert 90 < spring < 180
    on_ecliptic = degrees(atan(tand(180 - spring) / cosd(OBLIQUITY)))
    with_meridian = degrees(asin(sind(180 - spring) / sind(on_ecliptic)))
    south, south_height = 270 - on_ecliptic, dms(50, 5) + degrees(asin(sind(OBLIQUITY) * sind(on_ecliptic)))
    summit = south - (90 - degrees(atan(tand(south_height) / cosd(with_meridian))))
    west = summit - true.sun / 3600
    summit_height = degrees(acos(sind(with_meridian) * cosd(south_height)))
    height = degrees(asin(sind(summit_height) * cosd(west)))
    assert (west > 0, near.from_node // 108_000) == (True, 5)
    angle = degrees(atan(1 / tand(summit_height) / sind(west))) + dms(4, 58, 30)
    of_moon, of_sun = (triangle(100, far, 90 - height)[0] for far in (near.moon_distance, near.sun_distance))
    along = degrees(atan(cosd(angle) * tand(of_moon - of_sun)))

    plain, second, _ = greatest.views
    assert same(plain.sky.summit, summit)
    assert same(plain.angle, angle)
    assert same(plain.east_shift, -along)
    assert same(plain.north_shift, -degrees(asin(sind(angle) * sind(of_moon - of_sun))))
    assert 24 * (second.moment - plain.moment) == pytest.approx(along * 3600 / near.hourly, abs=1e-5)


def test_the_first_contact_of_1730():
    """4-35b to 41b. The 真時距分 was added, and the moon is 限東 at first contact but 限西 at the middle."""
    eclipse = predicted(RULES, SYSTEM.calendar.months(1730)[5])[0]
    true, near, greatest, first = first_of_each(eclipse, TrueSyzygy, Nearest, Greatest, Contact)
    arc = degrees(acos(cosd(greatest.touching / 3600) / cosd(greatest.latitude / 3600)))
    at_middle, at_first = (abs(view.east_shift) / 3600 for view in (greatest.views[-1], first.view))
    hours = arc * 3600 / near.hourly

    assert same(first.view.sky.summit + first.view.sky.from_summit, true.sun / 3600 - arc + at_middle)
    assert 24 * (greatest.moment - first.moment) == pytest.approx(hours * arc / (arc - at_middle - at_first))


def test_the_moons_latitude_at_the_contacts_of_1729():
    """3-34b: the arc is taken from the 食甚交周 for 初虧, and added for 復圓."""
    (eclipse,) = predicted(RULES, SYSTEM.calendar.months(1729)[0])
    near, dark, outer = first_of_each(eclipse, Nearest, Shadow, Span)
    first, last = (each for each in eclipse.results if isinstance(each, Bite))
    for bite, from_node in ((first, near.from_node - outer.arc), (last, near.from_node + outer.arc)):
        latitude = degrees(asin(sind(dms(4, 58, 30)) * sind(from_node / 3600)))
        assert same(bite.latitude, latitude)
        assert same(bite.rise, degrees(asin(sind(latitude) / sind(dark.touching / 3600))))
