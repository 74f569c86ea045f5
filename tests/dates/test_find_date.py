"""The Python reader: every day there and back, numerals, and the years that a name stands for."""

import dataclasses
import json
import random

import pytest

from lishu.almanac.months import recorded_months
from lishu.core.errors import LishuError
from lishu.core.numerals import chinese
from lishu.dates import NoSuchDate, NotCovered, UnreadableDate, find_date
from lishu.dates.almanacs import ODD_YEARS
from lishu.dates.names import all_reigns
from lishu.dates.selection import select
from lishu.dates.spelling import VARIANTS, read_number
from lishu.history.courts import COURTS, YEARS
from lishu.history.imprints import all_imprints, imprint
from support import reference


def there_and_back(jdn, court):
    """Return the days to which a day's own reign date leads at its court."""
    (day,) = find_date(str(jdn), court=court)
    assert (day.jdn, day.court) == (jdn, court)
    return [each.jdn for each in find_date(day.reign_date, court=court) if each.court == court]


@pytest.mark.parametrize("court", COURTS)
def test_days_convert_to_a_reign_date_and_back(court):
    chance = random.Random(court)
    years = COURTS[court].years
    for year in {years[0], years[-1], *ODD_YEARS.intersection(years), *chance.choices(years, k=8)}:
        for month in recorded_months(imprint(year, court)):
            for jdn in (month.first_jdn, chance.randrange(month.first_jdn, month.last_jdn) + 1):
                assert jdn in there_and_back(jdn, court)


def test_months_open_where_lius_tables_have_them():
    for row in random.Random(1).sample(reference.rows("record/months.csv"), 1000):
        (day,) = find_date(row["first_date"], court=row["court"])
        expected = (int(row["first_jdn"]), int(row["year"]), row["name"], 1)
        assert (day.jdn, day.year, day.month, day.day) == expected


def test_every_era_opens_where_the_annals_have_it():
    for row in reference.rows("eras.csv"):
        day = find_date(f"{row['era']}{row['era_year']}年{row['month']}{row['day']}日{row['ganzhi']}")[0]
        assert (day.date, day.era) == (row["first_date"], row["era"])


def test_every_era_is_known_by_its_dynasty_and_its_pinyin():
    for reign in all_reigns():
        era, year = reign.era, reign.last_year
        if era.years and year in YEARS and not era.nameless:
            number = year - era.year_one + 1
            for text in (f"{era.dynasty.name}{era.name}{number}年", f"{era.pinyin} {number}"):
                assert year in [match.year for match in find_date(text)], text


def test_a_western_day_is_given_under_every_court_and_the_main_lines_first():
    for almanac in random.Random(2).sample(all_imprints(), 200):
        matches = find_date(str(recorded_months(almanac)[6].first_jdn))
        assert {each.court for each in matches} == {almanac.court, *(each.court for each in almanac.rivals)}
        assert matches[0].url.startswith(f"year/{almanac.year}/#")


@pytest.mark.parametrize(
    ("text", "url", "firmness"),
    [
        ("遼統和二十年正月初一", "year/1002/liao/#d1002-02-15", ("jiajundaming", "xuanming", "lost")),
        ("金大定二十五年正月初一", "year/1185/jurchen/#d1185-02-02", ("chongxiudaming", None, "whole")),
        ("永曆二十五年正月初一", "year/1671/nanming/#d1671-02-10", ("datong", None, "whole")),
    ],
)
def test_a_rivals_era_leads_to_its_own_almanac_and_says_how_firm_it_is(text, url, firmness):
    (match,) = find_date(text)
    assert (match.url, (match.system, match.stand_in, match.survival)) == (url, firmness)


def test_an_eras_year_without_an_almanac_is_still_a_reading_of_its_court():
    (match,) = find_date("武德元年六月初一", court="tang")
    assert (match.court, match.url[:9]) == ("sui", "year/618/")


def test_a_match_is_frozen_and_has_the_published_keys():
    (match,) = find_date("萬曆十六年三月初一")
    assert json.loads(json.dumps(match.to_dict())) == {
        "jdn": 2301151, "date": "1588-03-27", "year": 1588, "era": "萬曆", "era_year": 16, "month": "三月",
        "day": 1, "ganzhi": "甲申", "url": "year/1588/#d1588-03-27", "dynasty": "明",
        "reign_date": "萬曆十六年三月初一", "calendar": "Gregorian", "weekday": "Sunday", "system": "datong",
        "span": None, "remarks": [], "court": "ming", "stand_in": None, "survival": "whole",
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
        ("雍正", range(1723, 1736)),
        ("大明", range(1368, 1645)),
        ("Tang", range(619, 908)),
        ("武周", range(690, 705)),
    ],
)
def test_a_name_stands_for_its_published_years(text, years):
    assert [each.year for each in select([text])] == list(years)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("元狩", NotCovered),
        ("宣統四年", NotCovered),
        ("萬曆六十年", NoSuchDate),
        ("萬曆十六年三月", UnreadableDate),
    ],
)
def test_a_name_for_no_published_year_is_refused(text, error):
    with pytest.raises(error):
        select([text])


def test_wrong_arguments_get_our_own_error():
    with pytest.raises(LishuError, match="julian, gregorian"):
        find_date("1588-03-27", calendar="coptic")
    with pytest.raises(LishuError, match="no court"):
        find_date("1588-03-27", court="atlantis")
    with pytest.raises(UnreadableDate, match="as text"):
        find_date(None)
    with pytest.raises(UnreadableDate, match="limit is 200 characters"):
        find_date("萬" * 201)
