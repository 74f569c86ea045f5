"""The true new moon, worked a second time from the text alone, under each reading that the books allow."""

from math import floor

import pytest

from lishu.systems.datong import calendar
from lishu.systems.datong.exhibits import record

ORIGIN = 2226491  # the 甲子 day before the solstice of 1383
HALF_YEAR, HALF_ANOMALY = 182.62125, 13.7773


def cubic(linear, square, cube):
    return lambda at: (linear - (square + cube * at) * at) * at / 1e8


WINTER, SUMMER, MOON = cubic(5133200, 24600, 31), cubic(4870600, 22100, 27), cubic(11110000, 28100, 325)
RISING = [MOON(step + 1) - MOON(step) for step in range(82)]
RISING += [RISING[-1] * 2 / 3, RISING[-1] / 3]
GAINS = RISING + [-gain for gain in reversed(RISING)]


def cut(value):
    return floor(value * 10000 + 1e-7) / 10000


def new_moon(lunation, row_days=0.082008, mean_step=1.09634094, sun_step=0, by_table=True):
    """明史 卷35, 6b to 9a. Without `by_table`, the inequalities are those of 元史 卷54, 9a and 25b."""
    since = lunation * 29.530593 - 18.207018
    halves, days = divmod(since, HALF_YEAR)
    ahead = halves % 2 == 0
    early = days <= (88.909225 if ahead else 93.712025)
    day, curve = days if early else HALF_YEAR - days, WINTER if early == ahead else SUMMER
    whole = floor(day)
    sun = curve(whole) + day % 1 * (curve(whole + 1) - curve(whole)) if by_table else curve(day)

    slow, days = divmod((since + 20.969) % (2 * HALF_ANOMALY), HALF_ANOMALY)
    steps = days * 12.2
    row = min(floor(steps), 167)
    row -= days < cut(row * row_days)
    moon = sum(GAINS[:row]) + (days - cut(row * row_days)) * GAINS[row] / 0.082
    moon = moon if by_table else MOON(min(steps, 168 - steps))
    motion = cut(mean_step + (-GAINS[row] if slow else GAINS[row])) - sun_step
    return ORIGIN + 55.0375 + since + ((sun if ahead else -sun) + (moon if slow else -moon)) * 0.082 / motion


@pytest.fixture(scope="module")
def months():
    return [month for year in range(1368, 1645) for month in calendar.months(year)]


def test_every_ming_conjunction_is_the_one_that_the_text_gives(months):
    assert max(abs(new_moon(month.lunation) - month.conjunction) for month in months) < 1e-7


def test_the_new_moons_within_a_minute_of_midnight(months):
    close = [month for month in months if (new_moon(month.lunation) * 1440 + 1) % 1440 < 2]
    assert record.near_midnight() == close
    assert {(1497, 10), (1610, 2)} < {(month.year, month.number) for month in close}


@pytest.mark.parametrize(
    ("reading", "moved"),
    [
        ({"row_days": 0.082}, 0),
        ({"mean_step": 1.0962}, 0),
        ({"row_days": 0.082, "mean_step": 1.0962}, 0),
        ({"by_table": False}, 0),
        ({"sun_step": 0.082}, 78),
    ],
)
def test_how_many_months_another_reading_would_move(months, reading, moved):
    """These are the counts that the emendations and the page on the record state."""
    assert sum(floor(new_moon(month.lunation, **reading)) != month.first_jdn for month in months) == moved
