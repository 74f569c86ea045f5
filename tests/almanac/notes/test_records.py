"""The notes in the JSON."""

import json
from pathlib import Path

import jsonschema
import pytest

from almanac.notes import leaves
from lishu.almanac.records import json_line
from lishu.site.resources import SITE_SOURCE


def validator(file):
    return jsonschema.Draft202012Validator(json.loads(file.read_bytes()))


RELEASED = validator(Path(__file__).with_name("schema_1.0.0.json"))
PRESENT = validator(SITE_SOURCE / "assets/schema/almanac.json")


def record(year):
    """Return a year's JSON with its first two months of days, which show every shape of day."""
    found = json.loads(json_line(leaves.leaf(year).almanac.to_dict()))
    return found | {"days": found["days"][:59]}


@pytest.mark.parametrize("year", [700, 1067, 1588, 1765])
def test_a_released_year_fits_the_released_schema(year):
    RELEASED.validate(record(year))


@pytest.mark.parametrize("year", [-12, 840, 1281, 1765])
def test_the_schema_describes_every_key(year):
    found, described = record(year), PRESENT.schema["properties"]
    PRESENT.validate(found)
    assert found.keys() <= described.keys()
    assert {key for day in found["days"] for key in day} <= described["days"]["items"]["properties"].keys()


def test_the_printed_advice_stands_beside_the_full_ruling():
    """The almanac of 1765 has 宜祭祀沐浴掃舍宇破屋壞垣 on 正月二十六, and 正月初七 is a 忌辰."""
    days = record(1765)["days"]
    assert days[25]["advice"]["printed"]["good"] == ["祭祀", "沐浴", "掃舍宇", "破屋壞垣"]
    assert len(days[25]["advice"]["bad"]) > 20 > len(days[25]["advice"]["printed"]["bad"])
    assert [day["day"] for day in days[:30] if day.get("mourning")] == [7]
