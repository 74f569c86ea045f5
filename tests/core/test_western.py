"""Western dates, against Python's datetime and the examples in Meeus, Astronomical Algorithms, chapter 7."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lishu.core import western

ORDINAL_TO_JDN = 1721425


@pytest.mark.parametrize(
    ("text", "jdn"),
    [
        ("2000-01-01", 2451545),
        ("1600-12-31", 2305813),
        ("1582-10-15", 2299161),
        ("1582-10-04", 2299160),
        ("0837-04-10", 2026872),
        ("0333-01-27", 1842713),
        ("-0123-12-31", 1676497),
        ("-1000-07-12", 1356001),
        ("-1000-02-29", 1355867),
    ],
)
def test_known_days(text, jdn):
    assert (western.iso_to_jdn(text), western.iso_date(jdn)) == (jdn, text)


@given(st.dates())
def test_gregorian_dates_and_weekdays_are_datetimes(day: date):
    jdn = day.toordinal() + ORDINAL_TO_JDN
    assert western.to_jdn(day.year, day.month, day.day, "Gregorian") == jdn
    assert western.from_jdn(jdn, "Gregorian") == (day.year, day.month, day.day)
    assert western.weekday(jdn) == day.strftime("%A")


@given(st.integers(western.to_jdn(-1001, 1, 1), western.to_jdn(3002, 1, 1)))
def test_a_day_comes_back_from_its_date(jdn):
    assert western.iso_to_jdn(western.iso_date(jdn)) == jdn
    assert western.to_jdn(*western.from_jdn(jdn, "Julian"), "Julian") == jdn


@pytest.mark.parametrize("first", ["-0104-11-26", "0000-12-20", "1582-09-20", "1700-02-20"])
def test_a_run_of_dates_is_spelt_as_each_day_is(first):
    """Across year 0, the reform of 1582 and a leap day that the Gregorian calendar drops."""
    days = range(western.iso_to_jdn(first), western.iso_to_jdn(first) + 400)
    assert western.iso_dates(days) == [western.iso_date(jdn) for jdn in days]
