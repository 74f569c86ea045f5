"""A case of each chapter, worked in plain decimals as the text words it, and set beside the engine's.

The figures are typed from 元史 卷54–55 and 明史 卷35. Only the tables by degrees, and 大統's table of dawn,
are read from the engine: test_origins.py and test_clepsydra.py hold those against the print.
"""

from dataclasses import dataclass, replace
from itertools import accumulate, cycle, islice
from math import floor, sqrt

import pytest

from lishu.core.exact import exact
from lishu.core.western import to_jdn
from lishu.systems import SYSTEMS
from lishu.systems.datong.daylight import clepsydra, culmination, day_times, declination
from lishu.systems.datong.eclipses.lunar import lunar_eclipse, lunar_timing
from lishu.systems.datong.eclipses.solar import solar_eclipse
from lishu.systems.datong.months import roots, syzygies
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.moon import course as moon
from lishu.systems.datong.moon import nodes, path, phases
from lishu.systems.datong.moon.declination import daily_declinations
from lishu.systems.datong.origins.day_length import BEIJING_ARC, day_length_table
from lishu.systems.datong.origins.equator import declination_table, equator_table
from lishu.systems.datong.planets import course as planets
from lishu.systems.datong.planets import formulas
from lishu.systems.datong.planets.elements import JUPITER, MERCURY, VENUS
from lishu.systems.datong.planets.phases import conjunctions
from lishu.systems.datong.sun.course import midnight_sun, station_entries
from lishu.systems.datong.variants import DATONG, SHOUSHI, SHOUSHI_REVISED

YEAR, HALF_YEAR, CIRCLE, QUADRANT = 365.2425, 182.62125, 365.2575, 91.314375
MONTH, ANOMALY, NODE, MOON = 29.530593, 27.5546, 27.212224, 13.36875

LODGES = "箕斗牛女虛危室壁奎婁胃昴畢觜參井鬼柳星張翼軫角亢氐房心尾"
EQUATOR = [
    10.4, 25.2, 7.2, 11.35, 8.9575, 15.4, 17.1, 8.6, 16.6, 11.8, 15.6, 11.3, 17.4, 0.05,
    11.1, 33.3, 2.2, 13.3, 6.3, 17.25, 18.75, 17.3, 12.1, 9.2, 16.3, 5.6, 6.5, 19.1,
]  # fmt: skip
ECLIPTIC = [
    9.59, 23.47, 6.9, 11.12, 9.0075, 15.95, 18.32, 9.34, 17.87, 12.36, 15.81, 11.08, 16.5, 0.05,
    10.28, 31.03, 2.11, 13, 6.31, 17.79, 20.09, 18.75, 12.87, 9.56, 16.4, 5.48, 6.27, 17.95,
]  # fmt: skip
# The column 轉積度 of 元史 卷54, 23b, mended at days 11, 15 and 27, and closed with the last day's 14.7154.
MOON_SUMS = [
    0, 14.6764, 29.2337, 43.6366, 57.8496, 71.8373, 85.5644, 99.009, 112.2443, 125.1918, 137.8866,
    150.3643, 162.6603, 174.8099, 186.8561, 198.9413, 211.1535, 223.5287, 236.1017, 248.908, 261.9833,
    275.321, 288.8922, 302.7433, 316.8388, 331.1434, 345.6216, 360.2379, 374.9533,
]  # fmt: skip


def near(value):
    """The engine cuts some figures at the sixth or eighth decimal."""
    return pytest.approx(value, abs=1e-5, rel=0)


def cast_out(degrees, widths):
    degrees %= CIRCLE
    passed = sum(end <= degrees for end in accumulate(widths))
    return LODGES[passed], degrees - sum(widths[:passed])


def assert_at(position, lodge, degrees):
    assert (position.lodge, float(position.degrees)) == (lodge, near(degrees))


def read(value, entries, answers):
    row = max(at for at, entry in enumerate(entries) if entry <= value)
    rate = (answers[row + 1] - answers[row]) / (entries[row + 1] - entries[row])
    return float(answers[row] + (value - entries[row]) * rate)


def on_equator(arc):
    quadrants, rest = divmod(arc, QUADRANT)
    columns = [row.ecliptic for row in equator_table()], [row.equator for row in equator_table()]
    return quadrants * QUADRANT + read(rest, *(columns[::-1] if quadrants % 2 else columns))


def sun_table(since_winter):
    """Return 盈縮差, that day's 盈縮積 and the day's 行度. 縮 is negative."""
    behind, days = divmod(since_winter % YEAR, HALF_YEAR)
    early = days <= (93.712025 if behind else 88.909225)
    day, part = divmod(days if early else HALF_YEAR - days, 1)
    winter = early != bool(behind)
    fixed, square, cube = (5133200, 24600, 31) if winter else (4870600, 22100, 27)
    total, following = ((fixed - (square + cube * at) * at) * at / 1e8 for at in (day, day + 1))
    sign, gain = -1 if behind else 1, following - total
    return sign * (total + part * gain), sign * total, 1 + gain if winter else 1 - gain


def moon_table(anomaly):
    """Return 遲疾差, with 遲 negative, and 限行度."""
    slow, days = divmod(anomaly % ANOMALY, 13.7773)
    step = floor(days * 12.2)
    step -= days < floor(step * 820.08) / 1e4
    assert not 82 <= step <= 85, "choose a case away from the mended rows"
    rows = (min(at, 168 - at) for at in (step, step + 1))
    total, following = ((11110000 - (28100 + 325 * at) * at) * at / 1e8 for at in rows)
    sign, gain = -1 if slow else 1, following - total
    size = total + (days - floor(step * 820.08) / 1e4) * gain / 0.082
    return sign * size, floor((MOON * 13.7773 / 168 + sign * gain) * 1e4) / 1e4


@dataclass(frozen=True)
class Paper:
    """A year, by the 應 of 1281. Its times count from the 天正冬至, and its months from the 天正經朔."""

    year: int
    variant: object
    leap: float = 20.205
    anomaly: float = 13.0205
    node: float = 26.0388
    quadrant: float = QUADRANT

    @property
    def elapsed(self):
        return (self.year - 1281) * YEAR

    @property
    def solstice(self):
        """1280's was on 己未, 14 December, and 氣應 counts from the 甲子 day before."""
        return to_jdn(1280, 12, 14) - 55 + 55.06 + self.elapsed

    @property
    def on_equator(self):
        return (sum(EQUATOR[:4]) + 6 + (self.elapsed + 315.1075) % CIRCLE) % CIRCLE

    @property
    def on_ecliptic(self):
        return on_equator(QUADRANT + self.on_equator) - QUADRANT

    def lunation(self, month):
        return roots.year_roots(self.year, self.variant).lunation + month

    def mean(self, month, quarter=0):
        time = (month + quarter / 4) * MONTH - (self.elapsed + self.leap) % MONTH
        return time, (self.elapsed + time + self.anomaly) % ANOMALY, (self.elapsed + time + self.node) % NODE

    def true(self, month, quarter=0):
        time, anomaly, _ = self.mean(month, quarter)
        lead, motion = moon_table(anomaly)
        return time + (sun_table(time)[0] - lead) * 0.082 / motion


YUAN_FIRST = Paper(1282, SHOUSHI, leap=20.185, anomaly=13.1904, node=26.018786)
YUAN = Paper(1300, SHOUSHI_REVISED)
MING = Paper(1598, DATONG, quadrant=91.310625)


def each(*cases):
    return pytest.mark.parametrize(("paper", "month"), cases, ids=lambda case: getattr(case, "year", case))


@each((YUAN_FIRST, 3), (YUAN_FIRST, 9), (YUAN, 2), (YUAN, 7), (MING, 5))
def test_the_true_phases(paper, month):
    """元史 卷54, 2b to 3a, 8b, 23a and 25b to 26a."""
    for quarter in range(4):
        found = syzygies.true_phase(paper.lunation(month), quarter, paper.variant)
        assert float(found.moment) == near(paper.solstice + paper.true(month, quarter))
        assert float(found.mean.node) == near(paper.mean(month, quarter)[2])


def test_the_special_days_of_1281():
    """元史 卷54, 3b to 4b and 7b, from 氣應 55.06 and 閏應 20.185."""
    first_day = to_jdn(1280, 12, 14) - 55
    marks = SYSTEMS["shoushi"].annotations.marks(first_day + 55, first_day + 150)
    found = [(mark.kind.name, mark.jdn - first_day) for mark in marks if not mark.kind.in_head]
    assert found == [
        ("土王用事", 82),  # 大寒 85.496875, less 3.0436875
        ("滅", 89),  # 經朔 64.405593; 30 × 0.405593 ÷ 0.469407 = 25.9
        ("五行用事", 100),  # 立春 100.7153125
        ("沒", 120),  # 雨水 115.93375; (15.2184375 − 15 × 0.93375) ÷ 0.2184375 = 5.5
    ]
    ages = [roots.term_age(1281, count, SHOUSHI) for count in (10, 11)]
    assert [(float(age.age), age.after_leap) for age in ages] == [
        (near(20.185 + 10 * 0.906282), False),
        (near(20.185 + 11 * 0.906282 - MONTH), True),
    ]


def winter_sun(paper):
    """Return the solstice's day, and the sun at each midnight to the equinox: 元史 卷54, 19b to 20a."""
    following = replace(paper, year=paper.year + 1)
    differences = [year.on_equator - year.on_ecliptic for year in (paper, following)]
    quadrant = YEAR / 4 + (differences[0] - differences[1]) / 4
    (first, part), (last, last_part) = divmod(paper.solstice, 1), divmod(paper.solstice + 88.909225, 1)
    motions = [floor(sun_table(day)[2] * 1e6) / 1e6 for day in range(int(last - first))]
    assert len(motions) == 89
    # 明史 卷35, 13a: the equinox's own day has 0.999703 if 夏至 is 93 days on, and a whole degree if 94.
    days_after = floor(paper.solstice + HALF_YEAR) - last
    opening = paper.on_ecliptic - part * 1.051085
    closing = paper.on_ecliptic + quadrant - last_part * (0.999703 if days_after == 93 else 1)
    share = (closing - opening - sum(motions)) / len(motions)
    return int(first), list(accumulate((motion + share for motion in motions), initial=opening))


@pytest.mark.parametrize("paper", [YUAN, MING], ids=["shoushi", "datong"])
def test_the_midnight_sun_and_its_entry_into_a_station(paper):
    first, midnights = winter_sun(paper)
    for day in (0, 1, 40, 88):
        assert_at(midnight_sun(first + day, paper.variant).position, *cast_out(midnights[day], ECLIPTIC))
    boundary = sum(ECLIPTIC[:5]) + 12.6491
    (entry,) = (at for at in station_entries(paper.year, paper.variant) if at.station.name == "娵訾")
    assert float(entry.moment) == near(first + read(boundary, midnights, range(90)))


def dawn_at_dadu(since_winter):
    """元史 卷55, 8a, for a sun in the first quadrant."""
    shifts = [100 * row.shift for row in day_length_table(BEIJING_ARC)]
    return round(2500 + read(since_winter, range(92), shifts) - 250, 2)


def test_the_night_that_follows_a_noon_at_dadu():
    """元史 卷54, 20b and 卷55, 7b to 9b."""
    first, midnights = winter_sun(YUAN)
    arc, motion = midnights[40] - YUAN.on_ecliptic, midnights[41] - midnights[40]
    noon = YUAN.on_equator + on_equator(arc + motion / 2)
    to_dusk = (5000 - dawn_at_dadu(arc)) * 366.2575 / 10000
    watch = (183.12875 - to_dusk) * 2 / 5
    south = read(arc, range(92), [row.declination for row in declination_table()])

    night = culmination.evening_sky(first + 40, SHOUSHI_REVISED)
    (day,) = SYSTEMS["shoushi"].ephemeris.days(first + 40, first + 40)
    assert_at(night.third_watch, *cast_out(noon + to_dusk + 2 * watch, EQUATOR))
    for found in (night, day.own):
        assert_at(found.dusk_star, *cast_out(noon + to_dusk, EQUATOR))
        assert_at(found.dawn_star, *cast_out(noon + to_dusk + 5 * watch, EQUATOR))
    assert_at(day.own.sun_on_equator, *cast_out(noon, EQUATOR))
    assert float(day.own.sun_north) == near(-south)
    assert float(day.sunrise) % 1 == near((dawn_at_dadu(arc) + 250) / 10000)

    sun = declination.sun_declination(first + 40, SHOUSHI_REVISED)
    assert float(sun.from_pole) == near(QUADRANT + south)
    elsewhere = declination.local_night(sun, 58)
    assert (float(elsewhere.night), float(elsewhere.day)) == near(
        (50 + south * 80 / 239, 50 - south * 80 / 239)
    )


def test_the_night_around_a_midnight_at_nanjing():
    """明史 卷35, 31a to 32a."""
    first, midnights = winter_sun(MING)
    sun = MING.on_equator + on_equator(midnights[40] - MING.on_ecliptic)
    turn = float(clepsydra.dawn_table(True)[40].dawn) * 366.2575 / 10000
    (day,) = SYSTEMS["datong"].ephemeris.days(first + 40, first + 40)
    assert_at(day.own.sun_on_equator, *cast_out(sun, EQUATOR))
    for found in (culmination.night_sky(first + 40, DATONG), day.own):
        assert_at(found.dusk_star, *cast_out(sun + CIRCLE / 2 - turn, EQUATOR))
        assert_at(found.dawn_star, *cast_out(sun + CIRCLE / 2 + turn, EQUATOR))


class Circuit:
    """The moon's path from the node after a mean new moon: 元史 卷54, 27b to 30b; 明史 卷35, 16a to 21a."""

    def __init__(self, paper, month, repeated=False):
        self.paper = paper
        time, anomaly, node = paper.mean(month)
        self.after = NODE - node + NODE * repeated
        self.mean_time = time + self.after
        lead, motion = moon_table(anomaly + self.after)
        self.time = self.mean_time - lead * 0.082 / motion
        self.node = (time + self.after * MOON) % YEAR
        self.summer, since = divmod(self.node, HALF_YEAR)
        early = since <= paper.quadrant
        argument = since if early else HALF_YEAR - since
        ming = paper.variant is DATONG
        self.shift = argument * (0.1605508 if ming else 14.66 / QUADRANT)
        self.limit = 98 + (1 if self.summer else -1) * self.shift * (1.637107 if ming else 24 / 14.66)
        self.equinox = paper.on_equator + (3 if self.summer else 1) * paper.quadrant
        signs = {(0, True): 1, (0, False): -1, (1, True): -1, (1, False): 1}
        self.crossing = self.equinox + signs[self.summer, early] * (14.66 - self.shift)
        self.count = nodes.node_before(round(paper.solstice + self.mean_time) + 1, paper.variant)

    def along(self, arc):
        quadrants, since = divmod(arc, self.paper.quadrant)
        argument = since if since <= self.paper.quadrant / 2 else self.paper.quadrant - since
        difference = (self.limit - argument) * argument / 1000
        return arc - difference if quadrants % 2 else arc + difference

    def lodges(self):
        """Return each lodge from that of the crossing, with the degrees of the path at which it begins."""
        lodge, into = cast_out(self.crossing, EQUATOR)
        at = LODGES.index(lodge)
        ends = accumulate(islice(cycle(EQUATOR), at, at + 28))
        starts = [-into, *(self.along(end - into) for end in ends)]
        return list(zip(islice(cycle(LODGES), at, at + 29), starts, strict=True))

    def place(self, along):
        lodge, start = [each for each in self.lodges() if each[1] <= along][-1]
        return lodge, along - start

    def from_crossing(self, equatorial):
        return self.along((equatorial - self.crossing) % CIRCLE)


# The node in each of the four quadrants, for either book. In 1311 the month has a second node (重交).
@each(*((replace(paper, year=paper.year + later), 2) for paper in (YUAN, MING) for later in (0, 5, 11, 16)))
def test_the_node_the_crossing_and_the_lodges_of_the_path(paper, month):
    circuit = Circuit(paper, month)
    repeated = circuit.after + NODE < MONTH
    following = Circuit(paper, month + (not repeated), repeated)
    found = path.moon_path(circuit.count, paper.variant)
    assert float(found.crossing.node.moment) == near(paper.solstice + circuit.time)
    assert found.crossing.node.time == time_of_day(paper.solstice + circuit.time)
    assert_at(found.crossing.node.position, *cast_out(paper.on_ecliptic + circuit.node, ECLIPTIC))
    assert_at(found.crossing.equinox, *cast_out(circuit.equinox, EQUATOR))
    assert_at(found.crossing.position, *cast_out(circuit.crossing, EQUATOR))
    for lodge, (name, start) in zip(found.lodges, circuit.lodges(), strict=False):
        assert (lodge.name, float(lodge.start)) == (name, near(start))
    lodge, into = cast_out(following.crossing, EQUATOR)
    live = dict(circuit.lodges())[lodge] - 3 * paper.quadrant + into
    assert float(found.live_quadrant) == near(live)


@each((YUAN, 8), (MING, 8))
def test_the_moon_on_the_equator_at_a_first_quarter_in_late_summer(paper, month):
    """元史 卷54, 26b to 27b; 明史 卷35, 22a to 23a."""
    time = paper.true(month, 1)
    ecliptic = time + paper.quadrant + sun_table(time)[0]
    found = phases.phase_place(4 * paper.lunation(month) + 1, paper.variant)
    assert time > HALF_YEAR
    assert_at(found.on_equator, *cast_out(paper.on_equator + on_equator(ecliptic), EQUATOR))


def test_degrees_of_the_path_are_named_by_their_quadrant():
    """明史 卷35, 20b: 200 度, less twice 氣象限."""
    found = path.moon_path(Circuit(MING, 2).count, DATONG)
    assert path.PathPoint(found, exact("200")).spell() == "中交後 17.3787…"


def test_the_days_after_a_phase_pass_to_the_other_table_at_the_solstice():
    """明史 卷35, 25b. From 179.8 days, the fourth day is at 182.8, which is 0.17875 past 半歲周."""
    winter, summer = clepsydra.dawn_table(True), clepsydra.dawn_table(False)
    rows = (*winter[179:182], *summer[:3])
    assert day_times.sunrises_from(0, True, exact("179.8"), 6, DATONG) == [100 * row.sunrise for row in rows]


def moon_at_dusk(circuit, month, quarter):
    """Return a phase's day, 昏入轉日, and the moon at dusk: 元史 卷54, 26b to 32a; 明史 卷35, 22a to 26a."""
    paper, ming = circuit.paper, circuit.paper.variant is DATONG
    (mean, anomaly, _), time = paper.mean(month, quarter), paper.true(month, quarter)
    ecliptic = time + quarter * paper.quadrant + sun_table(time)[0]
    along = circuit.from_crossing(paper.on_equator + on_equator(ecliptic))
    jdn, part = divmod(paper.solstice + time, 1)
    midnight = (anomaly + time - mean - part) % ANOMALY
    motion = MOON_SUMS[floor(midnight) + 1] - MOON_SUMS[floor(midnight)]
    along -= (floor(part * 1e4) / 1e4 if ming else part) * motion
    if ming:
        dawn = float(clepsydra.dawn_table(True)[floor(time)].dawn)
    else:
        first, midnights = winter_sun(paper)
        dawn = dawn_at_dadu(midnights[int(jdn) - first] - paper.on_ecliptic)
    dusk = 1 - dawn / 10000
    return int(jdn), (midnight + dusk) % ANOMALY, along + dusk * motion


def first_quarter(paper, month):
    """Return the path, the new moon's day, and the moon at each dusk to 上弦: 明史 卷35, 26a to 29b."""
    circuit = Circuit(paper, month - 1)
    (first, anomaly, opening), (last, _, closing) = (moon_at_dusk(circuit, month, at) for at in (0, 1))
    rows = range(floor(anomaly), floor(anomaly) + last - first)
    motions = [MOON_SUMS[row + 1] - MOON_SUMS[row] for row in rows]
    share = (closing - opening - sum(motions)) / len(motions)
    assert abs(share) < 0.5, "choose a quarter that lies on one path"
    return circuit, first, list(accumulate((motion + share for motion in motions), initial=opening))


@each((YUAN, 2), (MING, 2))
def test_the_moon_at_each_dusk(paper, month):
    circuit, first, dusks = first_quarter(paper, month)
    count = 4 * paper.lunation(month)
    dusk = phases.twilight_place(count, paper.variant, at_dusk=True)
    assert_at(dusk.along.position, *circuit.place(dusks[0]))
    days = SYSTEMS["datong" if paper is MING else "shoushi"].ephemeris.days(first, first + len(dusks) - 2)
    for at, day in enumerate(days):
        assert_at(day.own.moon, *circuit.place(dusks[at]))
        assert float(day.own.moon_motion) == near(dusks[at + 1] - dusks[at])


def test_the_moon_enters_a_palace():
    """明史 卷35, 29b to 30b: 戌 begins at 奎 1.5996."""
    circuit, first, dusks = first_quarter(MING, 2)
    boundary = circuit.from_crossing(sum(EQUATOR[:8]) + 1.5996)
    day, part = divmod(read(boundary, dusks, range(len(dusks))), 1)
    dusk = float(clepsydra.dawn_table(True)[floor(MING.true(2) + day)].dusk) / 10000
    (entry,) = (at for at in moon.palace_entries(4 * MING.lunation(2), DATONG) if at.station.branch == "戌")
    assert float(entry.moment) == near(first + day + dusk + part)
    assert float(entry.shortfall / entry.motion) == near(part)
    assert_at(entry.boundary, *circuit.place(boundary))


def test_the_moon_s_distance_from_the_equator():
    """元史 卷54, 29b to 30a. The node is after 夏至, so the moon is south after 正交."""
    paper = replace(YUAN, year=1301)
    circuit, first, dusks = first_quarter(paper, 2)
    assert circuit.summer
    tilt = 23.9 + circuit.shift * 25 / 61
    found = daily_declinations(4 * paper.lunation(2), paper.variant)
    for day, along in enumerate(dusks[:-1]):
        second_half, since = divmod(along, 2 * QUADRANT)
        sagitta = read(abs(QUADRANT - since), range(92), [row.sagitta for row in equator_table()])
        north = (1 if second_half else -1) * (60.87625 - sagitta) * tilt / 60.87625
        assert (float(found[first + day].north), float(found[first + day].from_pole)) == near(
            (north, QUADRANT - north)
        )


def half_chord(paper, month, quarter, depth, diameter):
    mean, anomaly, _ = paper.mean(month, quarter)
    slow, days = divmod((anomaly + paper.true(month, quarter) - mean) % ANOMALY, 13.7773)
    motion = moon_table(slow * 13.7773 + (floor(days * 12.2) + 0.5) / 12.2)[1]
    return sqrt(depth * (diameter - depth)) * 0.00574 / motion


def test_the_solar_eclipse_that_was_foretold_for_1299():
    """元史 卷55, 12a to 15b. It comes before noon, in 縮初, near 正交."""
    paper, month = replace(YUAN, year=1299), 9
    (mean, _, node), true = paper.mean(month), paper.true(month)
    eclipse = solar_eclipse(paper.lunation(month), paper.variant)
    before_noon = 0.5 - (paper.solstice + true) % 1
    shift = before_noon * (0.5 - before_noon) / 0.96
    greatest, hour = true - shift, before_noon + shift
    sun = greatest - HALF_YEAR + sun_table(greatest)[0]
    north_south = (4.46 - sun**2 / 1870) * (1 - hour / (float(eclipse.results[0].sunset) - 0.5))
    east_west = sun * (HALF_YEAR - sun) / 1870 * hour / 0.25
    past = node * MOON + sun_table(mean)[0] - (357.64 + north_south + east_west)
    size = (8 + past) / 0.8 if past < 0 else (6 - past) / 0.6
    lasts = half_chord(paper, month, 0, size, 20)
    assert 10 * eclipse.magnitude == near(size)
    assert (float(eclipse.first), float(eclipse.last)) == near(
        (paper.solstice + greatest - lasts, paper.solstice + greatest + lasts)
    )


def test_a_total_lunar_eclipse_by_shoushi():
    """元史 卷55, 12b to 17b."""
    paper, month = replace(YUAN, year=1334), 10
    (mean, _, node), true = paper.mean(month, 2), paper.true(month, 2)
    eclipse = lunar_eclipse(paper.lunation(month), paper.variant)
    part = (paper.solstice + true) % 1
    assert 0.75 < part < 1
    greatest = true - (10000 * (1 - part)) ** 2 / 100 / 478 / 10000
    since = (node * MOON + sun_table(mean)[0]) % 181.8967
    size = (13.05 - min(since, 181.8967 - since)) / 0.87
    lasts, inner = half_chord(paper, month, 2, size, 30), half_chord(paper, month, 2, size - 10, 10)
    assert 10 * eclipse.magnitude == near(size)
    assert [float(at) - paper.solstice for at in (eclipse.first, *eclipse.totality, eclipse.last)] == near(
        [greatest - lasts, greatest - inner, greatest + inner, greatest + lasts]
    )
    gap = paper.solstice + greatest - float(eclipse.horizon.moment)
    assert 10 * eclipse.horizon.magnitude == pytest.approx(
        10 - (gap - inner) * 10 / (lasts - inner), abs=0.001
    )
    place = paper.on_ecliptic + greatest + sun_table(greatest)[0] + CIRCLE / 2
    assert_at(eclipse.results[4].position, *cast_out(place, ECLIPTIC))


def test_a_full_moon_in_broad_day_is_left_unworked():
    """明史 卷36, 2b: only if it is 820 分 or more after sunrise and before sunset."""
    data = lunar_eclipse(replace(MING, year=1605).lunation(3), DATONG).results[0]
    times = (data.sunrise + exact("0.081"), data.sunrise + exact("0.083"), data.sunset - exact("0.081"))
    assert [lunar_timing(time, data, DATONG).by_day for time in times] == [False, True, False]


# 周率, 合應, 曆率, 曆應, 度率 and the three differences: 元史 卷55, 18a, 23b and 25b.
ELEMENTS = {
    JUPITER: (398.88, 117.9726, 4331.2964865, 1899.9481, 11.8582, (10897000, 25912, 236)),
    VENUS: (583.9026, 571.633, 365.2575, 11.9639, 1, (3515500, 3, 141)),
    MERCURY: (115.876, 70.0437, 365.2575, 205.5161, 1, (3877000, 2165, 141)),
}


def phase_of(planet, days, anomaly):
    """Return 定積 and 盈縮差 so many 段日 and 限度 after 1300's first 合伏: 元史 卷55, 27a to 28b."""
    period, offset, round_days, round_offset, rate, (fixed, square, cube) = ELEMENTS[planet]
    after = period - (YUAN.elapsed + offset) % period
    behind, since = divmod(
        ((YUAN.elapsed + round_offset + after) % round_days / rate + anomaly) % CIRCLE, CIRCLE / 2
    )
    at = min(since, CIRCLE / 2 - since)
    lead = (-1 if behind else 1) * (fixed - (square + cube * at) * at) * at / 1e8
    return after + days + lead, lead


def period_of(planet):
    number = conjunctions(planet, 1300, SHOUSHI_REVISED).count
    finders = (planets.period, formulas.true_meetings, formulas.true_sightings)
    return [find(planet, number, SHOUSHI_REVISED) for find in finders]


def test_jupiter_meets_the_sun_appears_and_vanishes():
    """元史 卷55, 29a and 31b to 34a."""
    period, (meeting,), sightings = period_of(JUPITER)
    time, _ = phase_of(JUPITER, 0, 0)
    midnight = YUAN.on_ecliptic + time - 0.23 * ((YUAN.solstice + time) % 1)
    assert_at(period.legs[0].start.position, *cast_out(midnight, ECLIPTIC))
    _, total, motion = sun_table(time)
    delay = total / (motion - float(period.legs[0].speeds.first))
    assert float(meeting.moment) == near(YUAN.solstice + time - delay)
    assert_at(meeting.position, *cast_out(YUAN.on_ecliptic + time - (delay - total), ECLIPTIC))
    starts = ((1, 1, 16.86, 2.93), (-1, -1, 398.88 - 16.86, 30.7075))
    for sighting, (sign, index, days, anomaly) in zip(sightings, starts, strict=True):
        time, _ = phase_of(JUPITER, days, anomaly)
        season = (time + sign * 91.3106) % YEAR
        parting = sun_table(time)[2] - float(period.legs[index].speeds.first)
        slant = min(season, YEAR - season) ** 2 / 75 / 100 * 13 / 15 / parting
        assert float(sighting.moment) == near(YUAN.solstice + time + sign * slant)


def test_venus_meets_the_sun_going_forward_and_going_back():
    """元史 卷55, 32a to 33a."""
    period, meetings, _ = period_of(VENUS)
    starts = ((1, 0, 0, 0), (-1, 10, 291.9513, 291.9513))
    for meeting, (sign, index, days, anomaly) in zip(meetings, starts, strict=True):
        time, lead = phase_of(VENUS, days, anomaly)
        _, total, motion = sun_table(time)
        parting = float(period.legs[index].speeds.first) - sign * motion
        assert float(meeting.moment) == near(YUAN.solstice + time + sign * (total - lead) / parting)


@pytest.mark.parametrize(
    ("order", "name", "index", "days", "anomaly"),
    [
        (0, "夕見", 1, 17.75, 29.08),
        (1, "夕伏", 4, 46.75, 55.83),
        (2, "晨見", 6, 69.126, 60.046),
        (3, "晨伏", 9, 98.126, 86.796),
    ],
)
def test_mercury_appears_and_vanishes(order, name, index, days, anomaly):
    """元史 卷55, 32a and 34a to 35a."""
    period, _, sightings = period_of(MERCURY)
    time, lead = phase_of(MERCURY, days, anomaly)
    _, total, motion = sun_table(time)
    far = name in ("夕見", "晨伏")
    parting = float(period.legs[index].speeds.first) - motion if far else motion
    usual = time + (1 if far else -1) * (total - 2 * lead) / parting
    summer, since = divmod(usual % YEAR, HALF_YEAR)
    divisor = 18 if name[0] == ("夕" if summer else "晨") else 75
    slant = min(since, HALF_YEAR - since) ** 2 / divisor / 100 * (16.5 if far else 19) / 15 / parting
    moment = YUAN.solstice + usual + (slant if far == bool(summer) else -slant)
    assert (sightings[order].name, float(sightings[order].moment)) == (name, near(moment))
