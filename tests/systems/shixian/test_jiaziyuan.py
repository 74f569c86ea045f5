"""甲子元, against the examples of 曆象考成's tables, the Bureau's predictions and the record."""

import pytest

from lishu.core.ganzhi import day_ganzhi
from lishu.core.procedure import quantities
from lishu.core.western import iso_date, to_jdn
from lishu.systems.shixian.angles import DEGREE, SIGN, arc, signed
from lishu.systems.shixian.declarations import shixian
from lishu.systems.shixian.declarations.jiaziyuan import PERIGEE, RULES, SYSTEM, THEORY
from lishu.systems.shixian.eclipses.circles import syzygy, triangles
from lishu.systems.shixian.exhibits import jiaziyuan as exhibit
from lishu.systems.shixian.exhibits import record
from lishu.systems.shixian.months.terms import terms_on
from lishu.systems.shixian.moon import roots as moon
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.planets.daily import planets_on
from lishu.systems.shixian.planets.remainders import remainders_on
from lishu.systems.shixian.sun import place as sun
from lishu.systems.shixian.sun.circles import on_circles
from lishu.systems.shixian.sun.lodges import day_lodge
from support import reference

YEARS = range(1726, 1734)


def test_the_roots_of_1722():
    """表 1-3b, 2-3a and 5-4a."""
    of_sun, of_moon = sun.roots(RULES, 1722, PERIGEE), moon.roots(RULES, 1722)
    first = syzygy.first_new_moon(RULES, 1722)
    assert day_ganzhi(of_sun.first_jdn) + day_lodge(RULES, of_sun.first_jdn) == "辛卯張"
    assert (of_sun.mean, of_sun.perigee) == pytest.approx((arc(0, 8, 18, 32), arc(7, 48, 55, 28)), abs=0.05)
    assert (of_moon.moon, of_moon.apogee, of_moon.node) == pytest.approx(
        (arc(33, 51, 56, 11), arc(201, 5, 48, 27), arc(192, 15, 25, 15)), abs=0.1
    )
    assert first.days * 86400 == pytest.approx(((26 * 24 + 18) * 60 + 20) * 60 + 8, abs=1)
    assert (first.sun, first.sun_anomaly, first.moon_anomaly, first.from_node) == pytest.approx(
        (arc(26, 31, 5, 59), arc(18, 42, 6, 1), arc(182, 26, 23, 6), arc(195, 40, 43)), abs=0.1
    )


def test_the_count_of_months_in_1722():
    """下編 3-8a: 1722 opens 13,879 days after the epoch."""
    assert syzygy.first_new_moon(RULES, 1722).lunation == (13879 - 26.3852666) // 29.530593 + 1 == 470
    assert syzygy.mean_syzygy(RULES, 475, full=False).months == 5


def test_the_examples_of_the_tables():
    """表 1-21b, 29b and 34b; 2-21b and 29b; 5-24b and 34b."""
    assert on_circles(arc(65, 10)).equation == pytest.approx(arc(1, 52, 37), abs=1)
    assert RULES.sphere.declination(arc(21, 10, signs=10)) == pytest.approx(-arc(18, 5, 24), abs=1)
    assert RULES.sphere.right_ascension(arc(95)) == pytest.approx(arc(94, 35, 15), abs=1)
    assert THEORY.first_equation(arc(33, 40))[0] == pytest.approx(-arc(2, 41, 46), abs=1)
    assert THEORY.tilt(arc(188)) == pytest.approx((arc(4, 58, 53), -arc(0, 30, 10)), abs=1)
    assert syzygy.latitude_at(arc(3, 20)) == pytest.approx(arc(0, 17, 20), abs=1)
    assert triangles.along_path(arc(0, 32), arc(0, 12)) == pytest.approx(arc(0, 29, 40), abs=1)


def test_the_equinox_and_the_eclipse_that_fix_the_epoch():
    """下編 1-17b to 19b and 3-55b to 57a: within three seconds of time, and a tenth of one of arc."""
    checks = exhibit.book_checks()
    assert len(checks) == 16
    assert [each.what for each in checks if abs(each.miss) > (0.1 if each.unit == "″" else 0.05)] == []


def test_the_new_moons_of_the_almanac_for_1733():
    """As 柯棋瀚's 赫赫曆藏 quotes it."""
    assert max(abs(each.miss) for each in exhibit.new_moon_checks()) < 2


def test_every_month_and_term_day_is_lius(liu):
    for year in YEARS:
        row, eve = liu[year], to_jdn(year - 1, 12, 31)
        recorded = {(number, False): eve + row[f"M{number:02d}"] for number in range(1, 13)}
        recorded |= {(row["leap"], True): eve + row["Mleap"]} if row["leap"] else {}
        assert {(m.number, m.leap): m.first_jdn for m in SYSTEM.calendar.months(year)} == recorded
        days = [eve + day for key, day in row.items() if key[0] in "JZ"]
        assert [term.jdn for term in terms_on(RULES, eve + 1, to_jdn(year, 12, 31))] == days


def test_the_recorded_eclipses_but_for_those_that_the_page_lists():
    """皇朝文獻通考 263-9a to 10b and 264-17a to 19a."""
    found = {(*each.month[:2], each.eclipse.kind): each for each in exhibit.recorded()}
    del found[1733, 4, "lunar"]
    misses = {
        (*key[:2], phase): miss
        for key, each in found.items()
        for phase, miss in each.times.items()
        if abs(miss) > 1
    }
    assert len(found) == 11
    assert misses == {(1730, 6, "greatest"): 2, (1731, 12, "first"): -15, (1732, 10, "last"): -60}
    assert max(abs(each.magnitude) for each in found.values()) < 5 / 600
    assert abs(found[1731, 12, "solar"].horizon_magnitude) < 5 / 600
    assert [abs(each.lodge) < 1 for each in found.values() if each.lodge is not None] == [True] * 4


def test_two_eclipses_were_foretold_by_the_rules_of_the_other_side_of_1734():
    """皇朝文獻通考 264-19a."""
    early = record.comparisons(shixian.RULES, range(1733, 1734))[0]
    late = record.comparisons(RULES, range(1735, 1736))[0]
    assert [each.month[:2] for each in (early, late)] == [(1733, 4), (1735, 3)]
    assert max(abs(miss) for each in (early, late) for miss in each.times.values()) <= 1


def test_our_copies_of_those_figures_are_the_references():
    rows = [row for row in reference.rows("vectors/yuan_to_qing.csv") if row["system"] == "甲子元"]
    printed = [row["value"][-6:-1] for row in rows if "合朔" in row["what"]]
    assert printed == [f"{hours:02d}:{minutes:02d}" for hours, minutes in exhibit.PRINTED_NEW_MOONS]
    eclipses = [row for row in rows if "通考" in row["source"]]
    assert len(eclipses) == len(exhibit.recorded())
    for each in exhibit.recorded():
        (row,) = [row for row in eclipses if iso_date(int(each.eclipse.greatest)) in row["what"]]
        minutes = round(each.eclipse.greatest % 1 * 1440 - each.times["greatest"])
        assert f"greatest {minutes // 60:02d}:{minutes % 60:02d}" in row["value"]


def test_the_eclipses_in_view_are_those_on_record():
    """皇朝文獻通考 卷263–264 lists every one that Beijing could see, from the ninth month of 1725."""
    months = [month for year in YEARS for month in SYSTEM.calendar.months(year)]
    ours = [each for month in months for each in SYSTEM.eclipses.predicted(month) if each.visible]
    assert ours == [each.eclipse for each in exhibit.recorded()[1:]]


def test_the_bearings_are_near_those_of_the_later_rules():
    """Two constructions with nothing in common. Those of 癸卯元 are held against ephem."""
    for each in exhibit.recorded():
        later = shixian.SYSTEM.eclipses.predicted(record.ordinary_month(shixian.RULES, *each.month[:2]))
        (other,) = [eclipse for eclipse in later if eclipse.kind == each.eclipse.kind]
        # A moon that goes through the middle of the shadow may pass it on either side.
        assert other.passes == each.eclipse.passes or other.totality
        for ours, theirs in zip(each.eclipse.directions[::2], other.directions[::2], strict=True):
            assert ours[0] in theirs, (each.month, ours, theirs)


def test_the_unseen_bodies_and_saturn_are_as_before_the_sequel():
    """上編 5-3b: 羅睺 is the ascending node. 清史稿 卷50 takes half a degree from Saturn only later."""
    jdn = to_jdn(1730, 1, 1)
    unseen = remainders_on(RULES, jdn)
    assert (unseen.ziqi, unseen.luohou) == (None, moon_on(RULES, jdn).node)
    assert abs(signed(unseen.luohou - remainders_on(shixian.RULES, jdn).jidu)) < SIGN / 6
    assert "ziqi" not in SYSTEM.ephemeris.days(jdn, jdn)[0].bodies
    early, late = (planets_on(each, jdn)["saturn"].centre.mean for each in (RULES, shixian.RULES))
    assert early - late == pytest.approx(DEGREE / 2)


@pytest.mark.parametrize("year", [-1002, 1730, 3002])
def test_any_year_has_orderly_eclipses_and_a_working_that_can_be_spelt(year):
    months = SYSTEM.calendar.months(year)
    eclipses = [each for month in months for each in SYSTEM.eclipses.predicted(month)]
    assert all(each.first < each.greatest < each.last < each.first + 0.2 for each in eclipses)
    sections = [*SYSTEM.working.opening(year), *SYSTEM.working.closing(year)]
    tables = [*(table for each in sections for table in each.tables), *SYSTEM.working.of_month(months[0])]
    results = [case.result for table in tables for case in table.cases]
    results += (result for each in eclipses for result in each.results)
    assert all(
        each.unit.show(value) for one in results for each, value in quantities(one) if value is not None
    )
