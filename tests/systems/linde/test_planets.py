"""麟德's planets, against places that 一行 (新唐書 卷27) and the Song bureau (宋史 卷70) computed by it."""

from itertools import groupby, pairwise

import pytest

from lishu.core.exact import Fraction
from lishu.core.sky import PLANETS
from lishu.core.western import to_jdn
from lishu.systems.linde import calendar, ephemeris
from lishu.systems.linde.exhibits.quoted import QUOTED
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.planets import inner, mars, runs
from lishu.systems.linde.planets.appearance import APPARITIONS, appearance, first_of_year, mean_appearance
from lishu.systems.linde.planets.events import mercury_shows
from lishu.systems.linde.planets.schedule import within
from lishu.systems.linde.sun.lodges import CIRCLE, arc_of, short_way
from lishu.systems.linde.units import DAY, HALF_DAY, YEAR, midnight_of


def miss(arc, lodge, degrees):
    return abs(short_way(arc - arc_of(lodge, degrees)))


def test_all_but_three_of_the_quoted_places_come_out_within_two_degrees():
    """The three are unexplained, and the method page shows them."""
    missed = [(each.body, each.year) for each in QUOTED if abs(each.miss) >= 2]
    assert len(QUOTED) == 23
    assert missed == [("jupiter", 93), ("venus", 110), ("mercury", 143)]


def test_the_venus_of_110_stands_where_the_two_systems_quoted_beside_it_do():
    """宋史 卷70, 33b: 大衍 has 井 30, on a night when Venus was seen to enter 鬼."""
    venus = next(each for each in QUOTED if each.year == 110)
    assert miss(venus.arc, "井", 30) < 3


@pytest.mark.parametrize(
    ("body", "days", "parts"),
    [
        ("jupiter", 398, 116245), ("mars", 779, 122060), ("saturn", 378, 10329), ("venus", 583, 122909),
        ("mercury", 115, 117866),
    ],
)  # fmt: skip
def test_the_periods_are_the_printed_days(body, days, parts):
    """終日, with 餘 and 奇, in 新唐書 卷26; Jupiter's as in 開元占經 卷103, 12a."""
    assert APPARITIONS[body][0].period == days * DAY + Fraction(parts, 100)


def test_jupiter_appears_half_of_its_hidden_days_after_the_epoch():
    kind, (*seen, _) = APPARITIONS["jupiter"][0], runs.run("jupiter", 0)
    assert 2 * kind.first == kind.period - sum(leg.days for leg in seen) * DAY


@pytest.mark.parametrize("body", ["jupiter", "saturn"])
def test_the_giants_phases_check_themselves(body):
    """Each has a whole number of 分 a day, and the mean sun ends as far behind as it began ahead."""
    *seen, _ = runs.run(body, 0)
    assert all(leg.degrees * HALF_DAY % leg.days == 0 for leg in seen)
    gained = sum(leg.days - leg.degrees for leg in seen)
    assert abs(gained + 2 * APPARITIONS[body][0].elongation - CIRCLE) < 0.03


def days_from(jdn, term, day):
    """Return the days between a day and the given day of a mean term."""
    gap = midnight_of(jdn) - TERM_NAMES.index(term) * TERM - day * DAY
    return abs((gap + YEAR // 2) % YEAR - YEAR // 2) / DAY


def jupiter_run(year):
    number = first_of_year("jupiter", year)
    return appearance("jupiter", number), {leg.name: leg for leg in runs.run("jupiter", number)}


def test_jupiter_in_478_bce():
    """新唐書 卷27, 52b: first seen at 鬼 2, still at 星 3 on 立冬 9, back at 柳 5 on 啟蟄 10."""
    first_sight, legs = jupiter_run(-477)
    assert miss(first_sight.arc, "鬼", 2) < 1
    assert miss(legs["前留"].arc, "星", 3) < 1 and days_from(legs["前留"].jdn, "立冬", 9) < 3
    assert miss(legs["後留"].arc, "柳", 5) < 1 and days_from(legs["後留"].jdn, "啟蟄", 10) < 3


def test_jupiter_in_207_and_655_bce():
    """新唐書 卷27, 52b: still at 觜 1 on 白露 8, and lost in 參 in 立夏; seen at 張 8, and lost at 翼 16."""
    _, legs = jupiter_run(-206)
    assert miss(legs["前留"].arc, "觜", 1) < 2 and days_from(legs["前留"].jdn, "白露", 8) < 3
    assert miss(legs["伏"].arc, "參", 4.5) < 4.5 and within(midnight_of(legs["伏"].jdn), "立夏", "立夏")
    first_sight, legs = jupiter_run(-654)
    assert miss(first_sight.arc, "張", 8) < 2 and miss(legs["伏"].arc, "翼", 16) < 2


@pytest.mark.parametrize(
    ("year", "number", "days", "place"), [(-26, 10, (20, 30), ("張", 2)), (-146, 5, (0, 30), ("參", 3))]
)
def test_jupiter_where_only_the_month_is_quoted(year, number, days, place):
    """新唐書 卷27, 52a and 52b."""
    first = next(month.first_jdn for month in calendar.months(year) if month.number == number)
    assert min(miss(arc, *place) for arc in runs.arcs("jupiter", first + days[0], first + days[1])) < 2


@pytest.mark.parametrize(
    ("schedule", "slack"),
    [
        *((kind.correction, 0.6) for body in PLANETS if body != "mercury" for kind in APPARITIONS[body]),
        (mars.EARLY_FAST_DAYS, 1.5), (mars.EXTRA_DAYS, 1), (mars.EARLY_SLOW_DAYS, 1),
        (mars.EARLY_SLOW_DEGREES, 2),
        (mars.RETREAT_DEGREES, 1), (mars.LATE_STATION_DAYS, 1.5), (mars.LATE_FAST_DAYS, 2),
        (inner.EVENING_FAST_DEGREES, 0.5), (inner.EVENING_EVEN_DAYS, 1), (inner.MORNING_EVEN_DAYS, 1),
    ],
)  # fmt: skip
def test_each_printed_rate_leads_to_the_next_printed_row(schedule, slack):
    for row in schedule.rows:
        assert abs(schedule.at(row.start - 1) - row.value) <= slack, row


@pytest.mark.parametrize("body", PLANETS)
@pytest.mark.parametrize("year", [-1002, 666, 2950])
def test_phases_join_end_to_end(body, year):
    first = first_of_year(body, year)
    legs = [leg for number in range(first, first + 40) for leg in runs.run(body, number)]
    for leg, following in pairwise(legs):
        assert leg.days > 0 and leg.jdn + leg.days == following.jdn
        assert short_way(leg.arc_on(following.jdn) - following.arc) == 0


@pytest.mark.parametrize("body", ["mars", "jupiter", "saturn"])
def test_an_outer_planets_events_come_round_in_order(body):
    events = [each for each in ephemeris.events(to_jdn(690, 1, 1), to_jdn(700, 1, 1)) if each.body == body]
    names = "".join(each.name for each in events)
    rounds = names.split("晨見")[1:-1]
    assert len(rounds) >= 3 and set(rounds) == {"留退留順夕伏合"}


def test_venus_passes_the_sun_twice_in_each_round():
    events = [each for each in ephemeris.events(to_jdn(690, 1, 1), to_jdn(700, 1, 1)) if each.body == "venus"]
    rounds = "".join(each.name for each in events).split("夕見")[1:-1]
    assert len(rounds) >= 5 and set(rounds) == {"留退夕伏合晨見留順晨伏合"}


def test_events_do_not_depend_on_the_span():
    first = to_jdn(700, 1, 1)
    pieces = [each for at in range(first, first + 700, 7) for each in ephemeris.events(at, at + 6)]
    assert pieces == ephemeris.events(first, first + 699)


def test_mercury_fails_to_appear_on_autumn_evenings_and_spring_mornings():
    """新唐書 卷26, 21b and 22a. In the terms at the edges it depends on the other planets."""
    first = first_of_year("mercury", 666)

    def season(number):
        return number % 2, TERM_NAMES[mean_appearance("mercury", number) // TERM % 24]

    numbers = sorted(range(first, first + 400), key=season)
    shown = {key: {mercury_shows(number) for number in group} for key, group in groupby(numbers, season)}
    never = {(0, name) for name in ("處暑", "白露", "秋分", "寒露")} | {
        (1, name) for name in ("雨水", "春分", "清明", "穀雨")
    }
    edges = {(0, "立秋"), (0, "霜降"), (1, "啟蟄"), (1, "立夏")}
    assert {key for key, outcomes in shown.items() if False in outcomes} == never | edges
    assert all(shown[key] == {False} for key in never)
    assert any(True in shown[key] for key in edges)
