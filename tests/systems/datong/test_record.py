"""The results that people of the period computed. The counts are those that the method page states."""

from dataclasses import replace
from math import floor

import pytest

from lishu.core.calendar import TERM_NAMES
from lishu.core.exact import exact
from lishu.core.ganzhi import BRANCHES, day_index
from lishu.systems.datong import calendar
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.daylight.day_times import times_of_phase
from lishu.systems.datong.eclipses.lunar import lunar_eclipse, part_of_night
from lishu.systems.datong.eclipses.solar import solar_eclipse
from lishu.systems.datong.exhibits.readings import MINGSHI_READING, ZHU_READING
from lishu.systems.datong.exhibits.record import OTHER_DIVISOR, PREDICTIONS, TRIALS
from lishu.systems.datong.exhibits.yuan_misses import YUAN_MISSES
from lishu.systems.datong.months.roots import mean_term, year_roots
from lishu.systems.datong.months.syzygies import lunation_at, mean_phase, true_phase
from lishu.systems.datong.sun.lodges import EQUATOR
from lishu.systems.datong.sun.solstice import equatorial_arc, shorter_way, solstice_place
from lishu.systems.datong.variants import DATONG, SHOUSHI
from support import reference

VARIANTS = {"大統": DATONG, "授時": SHOUSHI}


def vectors(name):
    return reference.rows(f"vectors/{name}.csv")


def assert_trial(key, outcomes):
    assert (len(outcomes), sum(outcomes)) == (TRIALS[key].cases, TRIALS[key].met)


def term_of(row, name, year):
    place = TERM_NAMES.index(name)
    # A 冬至 opens the next year's count.
    return mean_term(year + (place == 0), place, VARIANTS[row["system"]])


def eclipse_of(row, rules=SHOUSHI):
    """Find the eclipse in the row's month or next to it, as old calendars numbered months otherwise."""
    work = solar_eclipse if row["kind"] == "solar" else lunar_eclipse
    months = calendar.months(int(row["ce_year"]), rules)
    near = (month for month in months if abs(month.number - int(row["month"])) <= 1)
    return next(filter(None, (work(month.lunation, rules) for month in near)), None)


def moments(eclipse):
    total = dict(zip(("total_begin", "total_end"), eclipse.totality or (), strict=False))
    return {"first": eclipse.first, "max": eclipse.greatest, "last": eclipse.last, **total}


def ke_outside(moment, low, high):
    """Return by how many 刻 a moment misses a span of the day."""
    past = (float(moment) - low + 0.5) % 1 - 0.5
    return 100 * max(-past, past - (high - low), 0)


def test_times_in_surviving_almanacs():
    outcomes = []
    for row in vectors("almanac_times"):
        year = int(row["ce_year"])
        if row["kind"] == "solar_term":
            term = term_of(row, row["term"], year + (row["term"] in ("小寒", "大寒")))
            outcomes.append((day_index(term.jdn), term.time) == (int(row["day_gz"]), row["time_text"]))
        elif row["kind"] == "conjunction":
            wanted = int(row["month"]), row["leap"] == "1"
            month = next(each for each in calendar.months(year) if (each.number, each.leap) == wanted)
            error = abs(month.conjunction % 1 - float(row["day_fraction"]))
            outcomes.append(
                day_index(month.first_jdn) == int(row["day_gz"]) and error <= float(row["tolerance"])
            )
    assert_trial("almanacs", outcomes)


def test_terms_of_the_late_ming():
    outcomes = []
    for row in vectors("ming_solar_terms"):
        term = term_of(row, row["term"], int(row["ce_year"]))
        same_day = row["day_gz"] in ("", str(day_index(term.jdn)))
        outcomes.append(same_day and term.time.startswith(row["time_text"].replace("戊", "戌")))
    assert_trial("terms", outcomes)


@pytest.mark.parametrize(("system", "key"), [("大統", "datong solstices"), ("授時", "shoushi solstices")])
def test_solstices_miss_only_where_the_row_is_flagged(system, key):
    rows = [row for row in vectors("solstices") if row["system"] == system]
    outcomes = []
    for row in rows:
        term = term_of(row, row["term"], int(row["solstice_year"]))
        outcomes.append(
            abs((100 * (term.in_cycle - int(row["day_gz"])) - int(row["ke"]) + 3000) % 6000 - 3000) <= 1
        )
    assert outcomes == [not row["flag"] for row in rows]
    assert_trial(key, outcomes)


@pytest.mark.parametrize(
    ("year", "day", "ke"),
    [(682, 39, 68), (1191, 8, 46), (1197, 39, 92), (1203, 11, 37), (1212, 58, 56)],
)
def test_solstices_for_which_the_yuan_history_counts_a_broken_century_as_whole(year, day, ke):
    """元史 卷52, 23a to 25b."""
    solstice = year_roots(year + 1, SHOUSHI).solstice
    assert floor(100 * solstice.in_cycle) != 100 * day + ke
    assert floor(100 * (solstice.in_cycle + solstice.years * exact("0.0001"))) == 100 * day + ke


def test_the_bureau_s_predictions_come_out_to_the_letter():
    """The one exception hangs on sunrise, from a rebuilt table; the next test measures it."""
    differences = [(each.year, each.recorded) for each in PREDICTIONS if each.computed() != each.recorded]
    assert differences == [(1636, "一分五十四秒")]


def test_the_moon_sets_in_the_eclipse_of_1636():
    """新法算書 卷5, 2a: 1.54 分 are covered as the moon sets, on the morning of 辛酉."""
    lunation = calendar.months(1636)[0].lunation
    eclipse = lunar_eclipse(lunation, DATONG)
    assert (day_index(floor(eclipse.greatest)), eclipse.horizon.event) == (57, "sets")
    assert 10 * eclipse.horizon.magnitude == pytest.approx(1.54, abs=0.001)
    assert 10 * lunar_eclipse(lunation, MINGSHI_READING).horizon.magnitude > 2


def test_the_bureau_s_lunar_times_do_not_come_out_without_its_handbook():
    assert [each.year for each in PREDICTIONS if each.computed(MINGSHI_READING) != each.recorded] == [
        1450,
        1632,
        1636,
    ]


def test_every_recorded_datong_eclipse():
    rows = vectors("datong_eclipses")
    assert len(rows) == 11
    for row in rows:
        # 明史 卷31, 19b puts the eclipse printed under 1612 in 1610.
        eclipse = eclipse_of({**row, "ce_year": row["ce_year"].replace("1612", "1610")}, DATONG)
        assert (eclipse is None) == (row["magnitude"] == "0")
        if eclipse and row["magnitude"]:
            assert floor(eclipse.magnitude * 1000) / 100 == float(row["magnitude"])
        for phase in ("first", "max", "last"):
            if row[f"{phase}_text"]:
                assert calendar.time_of_day(moments(eclipse)[phase]) == row[f"{phase}_text"]


def yuan_miss(row, rules=SHOUSHI):
    """Return how far the engine is from a row, in 刻 or 點, or None if it finds no such moment."""
    eclipse = eclipse_of(row, rules)
    moment = eclipse and moments(eclipse).get(row["phase"])
    if not moment:
        return None
    if row["geng"]:
        phase = true_phase(lunation_at(moment, SHOUSHI), 2, SHOUSHI)
        watch, _, point, _ = part_of_night(moment, times_of_phase(phase, SHOUSHI))
        count = "一二三四五".index
        return abs(5 * (count(watch) + 1 - int(row["geng"])) + count(point) + 1 - int(row["dian"]))
    if row["frac_from"]:
        return ke_outside(moment, float(row["frac_from"]), float(row["frac_to"]))
    low = (2 * BRANCHES.index(row["branch"]) - 1) / 24 + int(row["ke"]) / 100
    return ke_outside(moment, low, low + 0.01)


@pytest.mark.parametrize("kind", ["solar", "lunar"])
def test_the_eclipses_of_the_yuan_history_miss_only_where_the_page_says(kind):
    rows = [row for row in vectors("shoushi_eclipses") if row["kind"] == kind]
    misses = [yuan_miss(row) for row in rows]
    assert_trial(f"yuan {kind}", [miss == 0 for miss in misses])
    missed = [(row, miss) for row, miss in zip(rows, misses, strict=True) if miss != 0]
    listed = [each for each in YUAN_MISSES if each.solar == (kind == "solar")]
    for (row, miss), each in zip(missed, listed, strict=True):
        assert (int(row["ce_year"]), int(row["month"]), row["time_text"]) == (
            each.year,
            each.number,
            each.printed,
        )
        assert (miss is not None and miss < 0.1) == each.cause.startswith("Within a tenth")
    assert sum(yuan_miss(row, ZHU_READING) == 0 for row in rows) == OTHER_DIVISOR[f"yuan {kind}"]


def test_the_causes_given_for_the_yuan_history_s_misses():
    """元史 卷53, 20b, 22a and 28a."""
    computed = {each.year: each.computed() for each in YUAN_MISSES}
    assert (computed[434], computed[595]) == ("四更一點", "一更五點")
    partial = eclipse_of({"kind": "lunar", "ce_year": 436, "month": 12})
    assert partial.results[4].greatest_time.endswith("一更三點")
    last = eclipse_of({"kind": "lunar", "ce_year": 1280, "month": 8})
    assert ke_outside(last.last - 2 * last.results[1].shift, 19 / 24 + 0.01, 19 / 24 + 0.02) == 0


def test_the_eclipses_of_the_spring_and_autumn_annals():
    nodes, magnitudes = [], []
    for row in vectors("shoushi_chunqiu_eclipses"):
        first = year_roots(int(row["ce_year"]), SHOUSHI).lunation
        lunations = range(first - 1, first + 15)
        if row["node_days"]:
            nodes.append(
                min(abs(mean_phase(each, 0, SHOUSHI).node - float(row["node_days"])) for each in lunations)
            )
        else:
            eclipses = filter(None, (solar_eclipse(each, SHOUSHI) for each in lunations))
            eclipse = next(each for each in eclipses if day_index(floor(each.greatest)) == int(row["day_gz"]))
            magnitudes.append(abs(10 * eclipse.magnitude - float(row["magnitude"])))
    assert_trial("chunqiu nodes", [miss <= 0.0002 for miss in nodes])
    assert_trial("chunqiu magnitudes", [miss <= 0.02 for miss in magnitudes])
    assert max(nodes) < 0.01
    assert max(magnitudes) < 0.4


def test_the_late_spring_and_autumn_rows_carry_a_constant_slip():
    """元史 卷53, 8a to 11a: the excess in 分 over the rule, and the magnitude of 襄公二十四年."""
    excess = []
    for row in vectors("shoushi_chunqiu_eclipses"):
        if row["node_days"] and int(row["ce_year"]) >= -549:
            first = year_roots(int(row["ce_year"]), SHOUSHI).lunation
            nodes = (floor(mean_phase(first + month, 0, SHOUSHI).node * 10000) for month in range(14))
            excess.append(min((exact(row["node_days"]) * 10000 - node for node in nodes), key=abs))
    assert excess == [20, 38, 38, 38, 38, 38, -18, 20, 20, 20, 19, 20, 20]

    slipped = replace(SHOUSHI, node_offset=SHOUSHI.node_offset + exact("0.002"))
    eclipse = eclipse_of({"kind": "solar", "ce_year": -548, "month": 5}, slipped)
    assert 10 * eclipse.magnitude == pytest.approx(9.06, abs=0.005)


def test_zhu_zaiyu_takes_the_sun_s_motion_from_the_divisor():
    met = [
        ke_outside(moment, float(row[f"{phase}_from"]), float(row[f"{phase}_to"])) == 0
        for row in vectors("shoushi_eclipses_zhu")
        for phase, moment in moments(eclipse_of(row, SHOUSHI)).items()
    ]
    assert sum(met) == OTHER_DIVISOR["zhu moments"]


def test_the_eclipses_of_zhu_zaiyu():
    times, magnitudes, places = [], [], []
    for row in vectors("shoushi_eclipses_zhu"):
        eclipse = eclipse_of(row, ZHU_READING)
        magnitudes.append(abs(10 * eclipse.magnitude - float(row["magnitude"])) <= 0.02)
        for phase, moment in moments(eclipse).items():
            times.append(ke_outside(moment, float(row[f"{phase}_from"]), float(row[f"{phase}_to"])))
        sun = eclipse.results[2]
        arc = sun.arc + (sun.half == "縮") * sun.half_year + (row["kind"] == "lunar") * CIRCLE / 2
        ours = solstice_place(sun.year, SHOUSHI).equatorial + equatorial_arc(arc)
        places.append(
            abs(shorter_way(ours - EQUATOR.starts[row["equator_lodge"]]) - float(row["equator_deg"]))
        )
    assert_trial("zhu moments", [miss == 0 for miss in times])
    assert_trial("zhu magnitudes", magnitudes)
    assert_trial("zhu places", [miss <= 0.2 for miss in places])
    assert max(times) < 0.1
