"""What must hold of any calendar, in every system, from −1000 to 3000. The draws are seeded."""

import json
from itertools import pairwise
from random import Random

import jsonschema
import pytest

import lishu
from lishu.core.sky import PLANETS
from lishu.site.resources import SITE_SOURCE
from lishu.systems import SYSTEMS

each_system = pytest.mark.parametrize("system", [each.id for each in SYSTEMS.values() if each.worked])
SCHEMA = jsonschema.Draft202012Validator(
    json.loads((SITE_SOURCE / "assets/schema/almanac.json").read_bytes())
)


def years_to_try(system, count):
    """Draw both ends and `count` years for an engine, shared out among its systems."""
    kin = sum(each.package == SYSTEMS[system].package for each in SYSTEMS.values() if each.worked)
    return [-1000, 3000, *Random(system).sample(range(-999, 3000), -(-count // kin))]


@each_system
def test_months_are_whole_and_follow_without_a_gap(system):
    for year in years_to_try(system, 150):
        calendar = SYSTEMS[system].calendar
        months = calendar.months(year)
        assert [month.number for month in months if not month.leap] == list(range(1, 13))
        assert len(months) in (12, 13)
        assert not months[0].leap
        for month, following in pairwise([*months, calendar.months(year + 1)[0]]):
            assert month.days in (29, 30)
            assert month.first_jdn + month.days == following.first_jdn
            assert not following.leap or following.number == month.number


@each_system
def test_terms_come_in_order_and_the_solstice_in_the_eleventh_month(system):
    for year in years_to_try(system, 100):
        calendar = SYSTEMS[system].calendar
        terms = [*calendar.terms(year), calendar.terms(year + 1)[0]]
        assert [term.place for term in terms] == [*range(24), 0]
        assert all(14 < later.moment - earlier.moment < 16 for earlier, later in pairwise(terms))
        eleventh = next(month for month in calendar.months(year) if month.number == 11)
        assert 0 <= terms[-1].jdn - eleventh.first_jdn < eleventh.days


@each_system
def test_an_almanac_follows_the_published_schema(system):
    for year in years_to_try(system, 8):
        record = lishu.year(year, system).to_dict()
        # A month of days shows their shape, and checking all of them is slow.
        SCHEMA.validate(record | {"days": record["days"][:30]})
        first = record["months"][0]["first_jdn"]
        count = sum(month["days"] for month in record["months"])
        assert [day["jdn"] for day in record["days"]] == list(range(first, first + count))
        assert all(each["first"] <= each["greatest"] <= each["last"] for each in record["eclipses"])


@pytest.mark.parametrize("system", [each.id for each in SYSTEMS.values() if "sky" in each.worked])
def test_every_day_has_a_sky(system):
    for year in years_to_try(system, 8):
        days = lishu.sky(year, system).to_dict()["days"]
        assert [day["jdn"] for day in days] == [day.jdn for day in lishu.year(year, system).days]
        for day in days:
            assert day["jdn"] < day["sunrise"] < day["jdn"] + 0.5 < day["sunset"] < day["jdn"] + 1
            assert {"sun", "moon", *PLANETS} <= day["bodies"].keys()
            assert all(
                0 <= place["longitude"] < 360 and place["degrees"] >= 0 for place in day["bodies"].values()
            )
