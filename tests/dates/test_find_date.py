"""The Python reader: every day there and back, numerals, and the years that a name stands for."""

import dataclasses
import json

import pytest

from lishu.core.errors import LishuError
from lishu.core.numerals import chinese
from lishu.dates import NoSuchDate, NotCovered, UnreadableDate, find_date, reign_years
from lishu.dates.reigns import ALL_REIGNS
from lishu.dates.released import PUBLISHED, recorded_months
from lishu.dates.spelling import VARIANTS, read_number
from lishu.history.earlier_eras import ERAS
from support import reference


def test_every_day_converts_to_a_reign_date_and_back():
    count = 0
    for year in PUBLISHED:
        months = recorded_months(year)
        for jdn in range(months[0].first_jdn, months[-1].last_jdn + 1):
            (day,) = find_date(str(jdn))
            (back,) = find_date(day.reign_date)
            assert day.jdn == back.jdn == jdn
            count += 1
    assert count == 190_296


def test_every_month_opens_where_lius_tables_have_it():
    for row in reference.rows("months.csv"):
        (day,) = find_date(row["first_date"])
        expected = (int(row["first_jdn"]), int(row["year"]), row["name"], 1, row["ganzhi"])
        assert (day.jdn, day.year, day.month, day.day, day.ganzhi) == expected


def test_every_era_opens_where_the_annals_have_it():
    for row in reference.rows("eras.csv"):
        (day,) = find_date(f"{row['era']}{row['era_year']}年{row['month']}{row['day']}日{row['ganzhi']}")
        assert (day.date, day.era) == (row["first_date"], row["era"])


def test_every_covered_era_is_known_by_its_pinyin():
    for era in ERAS:
        year = max(year for year in era.years if year in PUBLISHED)
        assert reign_years(f"{era.dynasty.english} {era.pinyin} {year - era.year_one + 1}") == [year]


def test_every_other_era_is_not_covered_rather_than_unknown():
    for reign in ALL_REIGNS:
        # The Tang used 上元 twice, and we cover the first.
        if not reign.covered and reign.name != "上元":
            with pytest.raises(NotCovered, match=reign.name):
                find_date(f"{reign.dynasty}{reign.name}元年")


def test_a_match_is_frozen_and_has_the_published_keys():
    (match,) = find_date("萬曆十六年三月初一")
    assert json.loads(json.dumps(match.to_dict())) == {
        "jdn": 2301151, "date": "1588-03-27", "year": 1588, "era": "萬曆", "era_year": 16, "month": "三月",
        "day": 1, "ganzhi": "甲申", "url": "year/1588/#d1588-03-27", "dynasty": "明",
        "reign_date": "萬曆十六年三月初一", "calendar": "Gregorian", "weekday": "Sunday", "system": "datong",
        "span": None, "remarks": [],
    }  # fmt: skip
    with pytest.raises(dataclasses.FrozenInstanceError):
        match.day = 2


@pytest.mark.parametrize(
    ("text", "url", "unit", "days"),
    [
        ("萬曆十六年", "year/1588/", "year", 384),
        ("萬曆十六年閏六月", "year/1588/#m6b", "month", 30),
        ("聖曆三年正月", "year/700/#m11a", "month", 30),
        ("久視元年十一月", "year/700/#m11", "month", 30),
        ("October 1582", "year/1582/#d1582-10-01", "month", 21),
        ("泰昌", "year/1620/#d1620-08-28", "era", 147),
    ],
)
def test_a_span_leads_to_its_own_place(text, url, unit, days):
    (match,) = find_date(text)
    assert (match.url, match.span.unit, match.span.days) == (url, unit, days)


def test_a_month_that_departs_from_the_computation_is_remarked_on():
    (match,) = find_date("洪武三年二月初五")
    assert "collation note" in match.remarks[0]


def test_numerals_read_back():
    assert [read_number(chinese(number)) for number in range(10_000)] == list(range(10_000))
    assert [read_number(text) for text in ("十十", "三二十", "廿十", "1a")] == [None] * 4


def test_no_standard_form_is_itself_a_variant():
    assert set(VARIANTS) & set(VARIANTS.values()) == set()


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("万历十六年", [1588]),
        ("Wanli 16", [1588]),
        ("萬曆", range(1573, 1621)),
        ("洪武", [*range(1368, 1399), 1402]),
        ("雍正", [1734, 1735]),
        ("大明", range(1368, 1645)),
        ("Tang", range(666, 729)),
        ("武周", range(690, 705)),
    ],
)
def test_a_name_stands_for_its_published_years(text, years):
    assert reign_years(text) == list(years)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("康熙", NotCovered),
        ("漢", NotCovered),
        ("萬曆六十年", NoSuchDate),
        ("萬曆十六年三月", UnreadableDate),
    ],
)
def test_a_name_for_no_published_year_is_refused(text, error):
    with pytest.raises(error):
        reign_years(text)


def test_wrong_arguments_get_our_own_error():
    with pytest.raises(LishuError, match="julian, gregorian"):
        find_date("1588-03-27", calendar="coptic")
    with pytest.raises(UnreadableDate, match="as text"):
        find_date(None)
    with pytest.raises(UnreadableDate, match="limit is 200 characters"):
        find_date("萬" * 201)
