"""The planets of 1599 as 邢雲路 worked them by 授時 (古今律歷考 卷51–55)."""

from dataclasses import replace

import pytest

from lishu.core.exact import exact
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.planets.elements import HALF_CIRCLE, JUPITER, MARS, MERCURY, SATURN, VENUS
from lishu.systems.datong.planets.inequality import by_degrees
from lishu.systems.datong.planets.phases import conjunctions, in_month, phase_starts
from lishu.systems.datong.variants import SHOUSHI, SHOUSHI_REVISED
from support import reference

# His 冬至黃道日度 (51, 1b), which is not the one that he finds in 卷43.
HIS_SOLSTICE = exact("4.7258")
LAST_DIGITS = 5e-6


# His 入曆 at each 合伏, from which the rest of each example follows. 縮 is counted on from 盈.
HIS_ANOMALY = {
    JUPITER: exact("110.463952"),
    MARS: HALF_CIRCLE + exact("138.48758"),
    SATURN: exact("116.632686"),
    MERCURY: HALF_CIRCLE + exact("24.58675"),
}


def by_name(planet, reading):
    count = conjunctions(planet, 1599, SHOUSHI).count
    return {start.phase.name: start for start in phase_starts(planet, count, SHOUSHI, reading)}


def starts(planet):
    found = conjunctions(planet, 1599, SHOUSHI)

    def from_his_start(planet, anomaly):
        return by_degrees(planet, anomaly - found.anomaly + HIS_ANOMALY[planet])

    return by_name(planet, from_his_start)


@pytest.mark.parametrize(
    ("planet", "before", "after"),
    [(JUPITER, "190.9122", "207.9678"), (MARS, "774.2821", "5.6469"), (SATURN, "90.4627", "287.6289")],
)
def test_the_conjunctions_at_the_head_of_each_juan(planet, before, after):
    found = conjunctions(planet, 1599, SHOUSHI)
    assert (found.before, found.after) == (exact(before), exact(after))


def test_his_venus_has_a_slip_in_its_subtraction():
    # 54, 1a has 522.0352 and 61.8174, which do not add up to the period.
    found = conjunctions(VENUS, 1599, SHOUSHI)
    assert found.before == exact("522.0352")
    assert found.after - exact("61.8174") == exact("0.05") == found.anomaly - exact("68.9159")


def test_his_mars_starts_from_a_half_circle_with_one_digit_dropped():
    # 52, 1b has 縮曆 138.48758 and 縮末曆 44.199919. They add up to 182.6875, where 曆中 is 182.62875.
    his_half = exact("182.6875")
    assert exact("138.48758") + exact("44.199919") == pytest.approx(his_half, abs=2e-6)
    # With that, all that remains is a thousandth of a day in the remainder that he divides.
    ours = conjunctions(MARS, 1599, SHOUSHI).anomaly
    assert ours - exact("0.001") / MARS.days_per_degree - his_half == pytest.approx(138.48758, abs=2e-6)


def test_his_jupiter_starts_from_a_remainder_with_one_digit_dropped():
    def degrees(days):
        return pytest.approx(exact(days) / JUPITER.days_per_degree, abs=2e-6)

    assert conjunctions(JUPITER, 1599, SHOUSHI).anomaly == degrees("1309.9303645")
    assert HIS_ANOMALY[JUPITER] == degrees("1309.903645")


@pytest.mark.parametrize("planet", [SATURN, MERCURY])
def test_his_saturn_and_mercury_start_within_a_miao_or_so_of_ours(planet):
    assert abs(conjunctions(planet, 1599, SHOUSHI).anomaly - HIS_ANOMALY[planet]) <= exact("0.0001")


def test_jupiters_conjunction_in_51_2a_to_3a():
    start = starts(JUPITER)["合伏"]
    found = (start.inequality.anomaly, start.inequality.lead, start.time, start.in_cycle, start.to_midnight)
    assert found == pytest.approx((110.463952, 5.627329, 213.595129, 15.674729, -0.155187), abs=LAST_DIGITS)
    assert time_of_day(start.moment) == "申正初刻"
    month = in_month(1599, start.time, SHOUSHI_REVISED)
    assert (month.months, month.days) == pytest.approx((8, 0.752716), abs=1e-4)


def test_saturns_conjunction_in_53_1b():
    start = starts(SATURN)["合伏"]
    found = (start.inequality.anomaly, start.inequality.lead, start.in_cycle)
    assert found == pytest.approx((116.632686, 7.395652, 37.104152), abs=LAST_DIGITS)


@pytest.mark.parametrize(
    ("planet", "phase", "time", "place"),
    [
        (MARS, "晨疾初", 76.686051, 62.411851),  # 52, 2b
        (MARS, "晨疾末", 156.790895, 125.316695),  # 52, 4a
        (MERCURY, "夕疾", 22.514481, 40.139643),  # 55, 2b: the place takes three times the inequality
        (MERCURY, "合退伏", 62.243249, 62.449947),  # 55, 6b
    ],
)
def test_mars_and_mercury_within_two_miao(planet, phase, time, place):
    start = starts(planet)[phase]
    assert (start.time, start.place + HIS_SOLSTICE) == pytest.approx((time, place), abs=2e-4)


@pytest.mark.parametrize(
    ("from_end", "inequality"),
    [("60.399221", 5.116248), ("57.104797", 4.938197), ("55.017297", 4.817877)],
    ids=["晨遲初", "晨遲末", "晨留"],
)
def test_three_of_his_jupiters_inequalities_follow_from_the_wrong_arguments_that_he_prints(
    from_end, inequality
):
    assert by_degrees(JUPITER, HALF_CIRCLE - exact(from_end)).lead == pytest.approx(
        inequality, abs=LAST_DIGITS
    )


def computed(row, start):
    found = conjunctions(JUPITER, 1599, SHOUSHI)
    return {
        "前合伏": found.before,
        "後合伏": found.after,
        "中積": start.mean_time,
        # He counts the solstice's place into the 中星 of 合伏 alone.
        "中星": start.mean_place + (HIS_SOLSTICE if row["segment"] == "合伏" else 0),
        "盈曆": start.inequality.anomaly,
        "加差": start.inequality.lead,
        "定積": start.time,
        "定日": start.in_cycle,
        "加時定星": start.place + HIS_SOLSTICE,
        "時刻": time_of_day(start.moment),
    }[row["quantity"]]


FOLLOWING = ("定積", "定日", "加時定星")
HIS_SLIPS = {
    "晨疾初": ("加差", *FOLLOWING),  # 5.517977 for the 5.519077 that his own figures give
    "晨遲初": ("盈曆", "加差", *FOLLOWING),  # a wrong 盈末曆
    "晨遲末": ("盈曆", "加差", *FOLLOWING),  # 0.02 too much in the 盈曆
    "晨留": ("盈曆", "加差", *FOLLOWING, "時刻"),  # the 盈曆 of 夕留
    "晨退": ("定積", "定日", "時刻"),  # which this phase borrows
    "夕退": ("定日", "加時定星", "時刻"),  # no working is printed, and these two disagree with each other
    "夕遲末": ("加差", *FOLLOWING),  # 4.730725 for the 4.730785 that his own figures give
    "夕疾初": ("盈曆",),  # miscopied; the inequality follows from the right one
    "夕疾末": ("加時定星",),  # 240.602472 for the 240.602476 that his own figures give
    "夕伏": ("加時定星",),  # 246.27… for 246.37…
}


def misses(rows, found):
    missed = {}
    for row in rows:
        ours = computed(row, found[row["segment"]])
        if row["value"]:
            agrees = abs(ours - exact(row["value"])) <= LAST_DIGITS
        else:
            agrees = ours == row["value_text"].replace("已", "巳")
        if not agrees:
            missed[row["segment"]] = (*missed.get(row["segment"], ()), row["quantity"])
    return missed


def test_jupiter_step_by_step_apart_from_his_slips():
    rows = reference.rows("vectors/worked_shoushi_jupiter_1599.csv")
    assert len(rows) == 100
    assert misses(rows, starts(JUPITER)) == HIS_SLIPS


def test_given_his_own_inequalities_the_rest_of_jupiter_follows_but_for_five_miscopied_figures():
    rows = reference.rows("vectors/worked_shoushi_jupiter_1599.csv")
    his = {row["segment"]: exact(row["value"]) for row in rows if row["quantity"] == "加差"}
    # The phase after a station borrows its 加差. That of 夕退 is his 入月數 (51, 10a) less 閏餘 and 中積.
    his |= {"晨退": his["晨留"], "夕遲初": his["夕留"]}
    his["夕退"] = exact("435.640285") - exact("23.402331") - exact("407.4078")
    leads = (his[phase.name] for phase in JUPITER.phases)
    found = by_name(JUPITER, lambda planet, anomaly: replace(by_degrees(planet, anomaly), lead=next(leads)))
    assert misses([row for row in rows if row["quantity"] not in ("盈曆", "加差")], found) == {
        "晨遲初": ("定積", "加時定星"),  # …4088 for …4048, though his 定日 is right; …9448 for …9848
        "晨留": ("定日",),  # …5377 for …5277, which 晨退 has
        "夕退": ("加時定星",),  # 0.001 more than his own time implies
        "夕伏": ("加時定星",),  # 246.27… for 246.37…
    }
