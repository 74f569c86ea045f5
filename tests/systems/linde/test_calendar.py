"""麟德's months, terms and notes, against the record and what Tang and Ming authors computed by it."""

import csv
from collections import Counter
from importlib.resources import files
from itertools import groupby, pairwise

import pytest

from lishu.almanac.months import recorded_months
from lishu.almanac.terms import recorded_terms
from lishu.core.exact import Fraction, exact
from lishu.core.ganzhi import day_ganzhi
from lishu.core.procedure import quantities
from lishu.core.western import iso_date, iso_to_jdn, to_jdn
from lishu.history.adoptions import use_of
from lishu.history.departures import by_computed_day
from lishu.history.imprints import imprint
from lishu.systems.linde import annotations, calendar, eclipses, ephemeris, working
from lishu.systems.linde.exhibits import evidence
from lishu.systems.linde.months import mean, seasons
from lishu.systems.linde.months.hours import hour_name
from lishu.systems.linde.months.phases import interval, reckon, true_phase
from lishu.systems.linde.moon import inequality as lunar
from lishu.systems.linde.moon import nodes
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.units import DAY, MONTH, YEAR, day_of
from support import reference

YEARS = use_of("linde").years


def recorded_rows():
    return [row for row in reference.rows("months.csv") if row["system"] == "linde"]


def computed_months(years=YEARS):
    return [month for year in years for month in calendar.months(year)]


def test_the_pages_months_are_the_recorded_ones():
    expected = [
        (
            int(row["year"]),
            row["name"],
            int(row["number"]),
            row["leap"] == "1",
            row["first_date"],
            int(row["days"]),
        )
        for row in recorded_rows()
    ]
    months = [month for year in YEARS for month in recorded_months(imprint(year))]
    assert len(expected) == 779
    assert [(m.year, m.name, m.number, m.leap, iso_date(m.first_jdn), m.days) for m in months] == expected


def test_the_bare_computation_misses_the_record_exactly_where_a_departure_is_listed():
    pairs = zip(computed_months(), recorded_rows(), strict=True)
    misses = {m.first_jdn: int(row["first_jdn"]) for m, row in pairs if m.first_jdn != int(row["first_jdn"])}
    moved, own = by_computed_day("tang", "month"), {month.first_jdn for month in computed_months()}
    assert misses == {jdn: each.recorded_jdn for jdn, each in moved.items() if jdn in own}
    assert 779 - len(misses) >= 720


def test_the_term_days_are_those_of_liu():
    """Y. T. Liu's table counts days of the Western year, from 小寒. His first 小寒 precedes our first day."""
    table = files("ChineseCalendar_py").joinpath("default_calendar_M105_2202.csv").read_text().splitlines()
    rows = {int(row[0]): row[15:] for row in csv.reader(table[1:])}
    expected = [to_jdn(year - 1, 12, 31) + int(day) for year in YEARS for day in rows[year]]
    ours = [term.jdn for year in YEARS for term in list(recorded_terms(imprint(year)))[25:49]]
    assert ours[1:] == expected[1:]


@pytest.mark.parametrize(
    ("computed", "name"),
    [("0684-01-22", "癸未"), ("0697-12-19", "癸亥"), ("0725-01-19", "丙辰")],
)
def test_the_days_that_the_decrees_overrode(computed, name):
    """新唐書 卷26, 1b has 壬午 as the last day of 683, and 甲子 one day on in 697; Liu has 丙辰 for 725."""
    jdn = iso_to_jdn(computed)
    assert day_ganzhi(jdn) == name
    assert jdn in [month.first_jdn for month in computed_months((684, 697, 725))]


# The hours that the Tang names of the day stand for.
HOURS = {"平旦": "寅", "禺中": "巳", "日中": "午", "日昳": "未", "晡時": "申", "黄昏": "戌", "人定": "亥"}


def vectors(*events):
    rows = reference.rows("vectors/linde_mingtian.csv")
    return [row for row in rows if row["system"] == "麟德" and row["event"] in events]


def test_the_terms_that_period_authors_computed():
    """The days all come out. Two of 一行's seven times lie under ten minutes outside the 辰 he names."""
    rows, other_hours = vectors("冬至", "夏至", "立春"), {}
    for row in rows:
        year = int(row["event_year"]) + (row["event"] == "冬至")
        term = next(each for each in calendar.terms(year) if each.name == row["event"])
        assert (term.jdn + 49) % 60 == int(row["day_gz"]), row["text"]
        if row["value_text"] and calendar.time_of_day(term.moment)[0] != HOURS[row["value_text"]]:
            other_hours[row["date_text"]] = (row["value_text"], calendar.time_of_day(term.moment))
    assert len(rows) == 14
    assert other_hours == {"昭公二十年己卯": ("平旦", "丑末"), "惠王四十三年己丑": ("日昳", "申")}


def test_the_new_moons_that_yixing_computed():
    rows = vectors("合朔")
    for row in rows:
        time = mean.mean_phase(4 * (mean.first_moon(int(row["ce_year"])).lunation + 1))
        assert ((day_of(time) + 49) % 60, hour_name(time)[0]) == (
            int(row["day_gz"]),
            HOURS[row["value_text"]],
        )
    assert len(rows) == 2


@pytest.mark.parametrize(
    ("year", "day"), [(664, "甲子"), (437, "癸酉"), (578, "癸巳"), (725, "甲申"), (1594, "辛巳")]
)
def test_solstices_quoted_in_xin_tangshu_27_and_by_zhu_zaiyu(year, day):
    assert day_ganzhi(calendar.terms(year)[0].jdn) == day


def test_derived_constants_are_the_printed_ones():
    """舊唐書 卷33, 1b, 12a and 24b; 新唐書 卷26, 2b and 9b."""
    assert 15 * DAY + 292 + Fraction(5, 6) == mean.TERM == 3 * seasons.CONSTANTS["次候"].value
    assert 7 * DAY + 512 + Fraction(3, 4) == mean.QUARTER
    assert 27 * DAY + 743 + Fraction(1, 12) == lunar.ANOMALY
    assert 27 * DAY + 284 + Fraction(113, 300) == nodes.NODAL_MONTH
    assert 3106 + Fraction(187, 300) == nodes.MONTHLY_GAIN
    assert 1553 + exact("93.5") / 300 == nodes.AFTER_LIMIT
    assert 16678 + Fraction(263, 300) == nodes.BEFORE_LIMIT
    counted = [seasons.CONSTANTS[name].value for name in ("土王加數", "沒日法", "沒分", "有沒之氣", "次候")]
    assert counted == [12 * DAY + 234 + Fraction(8, 30), 1757, 122357, 1047, 5 * DAY + 97 + Fraction(11, 18)]


def test_the_solar_table_is_the_published_one():
    rows = reference.rows("linde-tables.csv")
    assert [(row["term"], int(row["消息總"]), int(row["盈朒積"])) for row in rows] == list(
        zip(mean.TERM_NAMES, solar.TERM_SHIFTS, solar.PHASE_SHIFTS, strict=True)
    )


def test_the_lunar_rates_follow_from_the_daily_motions():
    """舊唐書 卷33, 13a prints both: a rate is the motion's excess over its mean, in 1340ths."""
    mean_motion = Fraction(YEAR + MONTH, MONTH) * lunar.MOON_DEGREE
    for (motion, lead), (_, later) in pairwise(lunar.TABLE):
        assert abs((motion / mean_motion - 1) * DAY - (later - lead)) < 1


def test_the_full_ways_arrive_at_the_next_row_of_their_tables():
    for stretch, following in pairwise(lunar.table_stretches()):
        assert stretch.moved(stretch.length * stretch.mean_rate(stretch.length) / DAY) == following.total
    for term in range(24):
        end = solar.full_shift(solar.true_term(term + 1).time - 1)
        assert abs(end.shift - solar.PHASE_SHIFTS[(term + 1) % 24]) <= 1


@pytest.mark.parametrize(("day", "printed"), [(7, 1191), (21, 892)])
def test_the_moons_lead_turns_where_the_text_divides_the_day(day, printed):
    """The 初數 of 新唐書 卷26, 6a, which the engine does not use, to within half an hour."""
    stretch = next(each for each in lunar.table_stretches() if each.start == (day - 1) * DAY)
    assert stretch.rate_at(printed - 28) > 0 > stretch.rate_at(printed + 28)


def test_the_full_way_is_used_near_midnight_and_near_a_node_and_nowhere_else():
    reasons = Counter()
    for quarter in range(4 * mean.first_moon(680).lunation, 4 * mean.first_moon(700).lunation):
        phase, quick = true_phase(quarter), reckon(quarter, in_full=False)
        near_midnight = quick.time % DAY <= 24 or quick.time % DAY >= 1316
        near_node = quarter % 2 == 0 and quick.from_node().distance <= 1553.32
        assert phase.time - (phase.checked or 0) == reckon(quarter, in_full=near_midnight or near_node).time
        reasons[phase.reworked] += 1
    assert set(reasons) == {None, "near midnight", "near a node"}


def test_the_true_months_span_the_printed_bounds():
    """舊唐書 卷33, 2b. The two tables lead to both extremes, to within twenty minutes."""
    found = [interval(month.lunation) for month in computed_months()]
    lengths = [each.length for each in found]
    assert abs(min(lengths) - 39220) < 19 and abs(max(lengths) - 39933) < 19
    assert [bool(each.excess) for each in found] == [not 39220 <= length <= 39933 for length in lengths]


def test_a_new_moon_that_passes_a_bound_is_brought_back_to_it():
    """舊唐書 卷33, 16b: 損不侵朒，益不過盈."""
    months = computed_months()
    lengths = [(later.conjunction - month.conjunction) * DAY for month, later in pairwise(months)]
    assert min(lengths) >= 39220 and max(lengths) == 39933


def test_the_limit_on_runs_gives_the_recorded_leap_month_of_708():
    """The tables open it on 0708-10-19, a day after a new moon at 21:27, in a year without 進朔."""
    month = next(each for each in calendar.months(708) if each.leap)
    assert (iso_date(month.first_jdn), iso_date(month.conjunction // 1)) == ("0708-10-19", "0708-10-18")
    assert "four" in month.remark


def test_advancing_is_confined_to_its_years_and_leaves_the_conjunction_alone():
    months = computed_months(range(700, 740))
    late = [month for month in months if month.conjunction % 1 >= Fraction(3, 4)]
    advanced = [month for month in months if "進朔" in month.remark]
    assert advanced == [month for month in late if 709 <= month.year <= 728]
    assert {month.first_jdn - month.conjunction // 1 for month in advanced} == {1}


def test_the_dated_documents_come_out_but_for_the_annals_of_726():
    misses = [each for each in evidence.DOCUMENTS if day_ganzhi(each.month.first_jdn) != each.first_day]
    assert all(each.month.conjunction % 1 >= Fraction(3, 4) for each in evidence.DOCUMENTS)
    assert [(each.year, each.number) for each in misses] == [(726, 11)]


def test_the_limit_that_suits_the_tables_best_is_refuted_by_a_document():
    month = next(each for each in evidence.DOCUMENTS if (each.year, each.number) == (710, 11)).month
    assert month.first_jdn == month.conjunction // 1 + 1
    assert month.conjunction % 1 * DAY < evidence.LATE_LIMIT


def test_the_trial_of_the_sites_own_rules_is_the_calendar():
    own = next(trial for trial in evidence.trials(range(666, 729)) if "this site" in trial.label)
    assert own.agreement({month.lunation: month.first_jdn for month in computed_months()}) == 779


@pytest.mark.parametrize("year", [408, 519, 632, 651, 762, 780])
def test_a_visible_eclipse_is_kept_off_new_year(year):
    """新唐書 卷26, 6b: it is to fall on the last day of the old year or the second of the new."""
    month = calendar.months(year)[0]
    eclipse = eclipses.solar_eclipse(month.lunation)
    assert eclipse.visible
    assert eclipse.greatest // 1 - month.first_jdn in (-1, 1)


@pytest.mark.parametrize("first", [-1002, -480, 400, 700, 1580, 2963])
def test_months_are_well_formed(first):
    years = range(first, first + 40)
    months = computed_months(years)
    assert all(month.first_jdn + month.days == later.first_jdn for month, later in pairwise(months))
    assert all(days in (29, 30) and len(list(run)) <= 3 for days, run in groupby(m.days for m in months))
    assert [month.number for month in months if not month.leap] == list(range(1, 13)) * len(years)


@pytest.mark.parametrize("year", [-1002, 700, 3002])
def test_every_module_works_and_every_value_can_be_spelt(year):
    months = calendar.months(year)
    sections = working.opening(year) + working.closing(year)
    tables = [table for each in sections for table in each.tables]
    tables += [table for month in months for table in working.of_month(month)]
    results = [case.result for table in tables for case in table.cases]
    results += [result for month in months for each in eclipses.predicted(month) for result in each.results]
    results += [day.own for day in ephemeris.days(months[0].first_jdn, months[1].first_jdn)]
    spelt = [
        meaning.unit.show(value)
        for each in results
        for meaning, value in quantities(each)
        if value is not None
    ]
    assert all(spelt)
    assert 1500 < len(spelt) < 2700


def test_hours_are_named_as_the_treatise_names_them():
    """舊唐書 卷33, 8b: midnight is the middle of 子, and a twelfth of a 辰 is ten minutes."""
    times = [0, 10, 30, 50, 60, 70, 90, 110, 12 * 60, 23 * 60 + 59]
    names = ["子半", "子半強", "子太", "子末", "丑", "丑初", "丑少", "丑半弱", "午半", "子半弱"]
    assert [calendar.time_of_day(Fraction(minutes, 1440)) for minutes in times] == names


def test_a_phase_before_sunrise_is_entered_under_the_day_before():
    phases = [phase for month in calendar.months(700) for phase in calendar.phases(month)[1:]]
    early = [phase.moment < annotations.daylight(phase.moment // 1).sunrise for phase in phases]
    assert [phase.moment // 1 - phase.jdn for phase in phases] == early
    assert 0 < sum(early) < len(early)


def test_the_notes_of_a_year():
    """舊唐書 卷33, 4a opens 立春 with 雞始乳, as 宋史 卷74, 13a also says of this system."""
    terms = calendar.terms(700)
    marks = annotations.marks(terms[0].jdn, calendar.terms(701)[0].jdn - 1)
    counts = Counter(mark.kind.key for mark in marks)
    assert (counts["pentad"], counts["pitch-pipe"], counts["earth-reign"]) == (72, 12, 4)
    assert [term.name for term in terms[3:6]] == ["立春", "啟蟄", "雨水"]
    assert "雞始乳" in [mark.text for mark in marks if mark.jdn == terms[3].jdn]
    earth = [mark.jdn for mark in marks if mark.kind.key == "earth-reign"]
    assert {term.jdn - jdn for term, jdn in zip(terms[3::6], earth, strict=True)} <= {18, 19}


def test_mo_days_are_the_excess_of_the_terms_over_fifteen_days():
    """新唐書 卷27, 15b defines them so: the nth falls when the excess since the epoch comes to n days."""
    first, last = to_jdn(600, 1, 1), to_jdn(960, 1, 1)
    marks = [mark for mark in annotations.marks(first, last) if mark.kind.key in ("mo", "mie")]
    interval = mean.TERM / (mean.TERM - 15 * DAY) * DAY
    start = (first - day_of(0)) * DAY // interval
    times = [n * interval for n in range(start, start + 1900) if first <= day_of(n * interval) <= last]
    assert [(mark.jdn, mark.text) for mark in marks] == [
        (day_of(t), "沒" if t % DAY else "滅") for t in times
    ]
    assert "滅" in {mark.text for mark in marks}


def test_a_days_notes_do_not_depend_on_the_span():
    first = to_jdn(700, 1, 1)
    singly = [mark for jdn in range(first, first + 400) for mark in annotations.marks(jdn, jdn)]
    assert singly == annotations.marks(first, first + 399)
