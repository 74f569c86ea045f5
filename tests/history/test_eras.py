import pytest

from lishu.core.western import iso_to_jdn
from lishu.history.dynasties import DYNASTIES, rulers
from lishu.history.eras import (
    ERAS,
    claimants_eras,
    eras_of,
    later_names,
    reign_year_on,
    reign_years,
    year_by_era,
)
from support import reference


@pytest.mark.parametrize(
    ("court", "year", "names"),
    [
        ("han", -103, "太初元年"),
        ("han", 189, "中平六年 光熹元年 昭寧元年 永漢元年 中平六年"),
        ("han", 220, "建安二十五年 延康元年 黃初元年"),
        ("xin", 23, "地皇四年"),
        ("xiwei", 553, "廢帝二年"),
        ("tang", 743, "天寶二年"),
        ("tang", 756, "天寶十五載 至德元載"),
        ("tang", 758, "至德三載 乾元元年"),
        ("tang", 761, "上元二年 元年"),
        ("tang", 762, "元年 寶應元年"),
        ("houhan", 947, "開運四年 天福十二年"),
        ("houzhou", 960, "顯德七年 建隆元年"),
        ("yuan", 1235, "太宗七年"),
        ("ming", 1644, "崇禎十七年"),
        ("nanming", 1671, "永曆二十五年"),
    ],
)
def test_a_year_bears_the_names_that_the_annals_give_it(court, year, names):
    assert " ".join(map(str, reign_years(court, year))) == names


@pytest.mark.parametrize(
    ("court", "year", "date", "name"),
    [
        ("houzhou", 960, "0960-02-03", "顯德七年"),
        ("houzhou", 960, "0960-02-04", "建隆元年"),
        ("jin", 304, "0304-12-24", "建武元年"),
        ("jin", 304, "0304-12-25", "永安元年"),
        ("tang", 762, "0762-05-12", "肅宗元年"),
    ],
)
def test_an_era_is_in_force_from_its_first_day(court, year, date, name):
    """宋史 卷1, 晉書 卷4 and 資治通鑑 卷222, by way of when_exe."""
    assert reign_year_on(court, year, iso_to_jdn(date)).in_full == name


def test_a_struck_out_year_has_its_later_name():
    assert [str(name) for name in later_names("ming", 1400)] == ["洪武三十三年"]
    assert later_names("ming", 1402) == later_names("ming", 1403) == ()


@pytest.mark.parametrize(
    ("court", "year", "name"),
    [
        ("ming", 1367, "至正二十七年"),
        ("ming", 1328, "天曆元年"),
        ("qing", 1644, "順治元年"),
        ("qing", 1600, "萬曆二十八年"),
        ("nanming", 1640, "崇禎十三年"),
        ("han", 15, "天鳳二年"),
    ],
)
def test_a_table_of_years_reaches_back_into_the_forerunners(court, year, name):
    assert str(year_by_era(court, year)) == name


def test_every_ruler_belongs_to_a_dynasty_and_every_era_to_a_ruler():
    states = {*DYNASTIES, *(era.dynasty.key for era in claimants_eras())}
    assert {ruler.dynasty for ruler in rulers()} <= states
    assert {(era.dynasty.key, era.ruler) for era in ERAS} <= {(each.dynasty, each.name) for each in rulers()}


def test_every_year_of_every_court_bears_just_the_eras_of_its_days():
    years = {}
    for row in reference.rows("record/months.csv"):
        first = int(row["first_jdn"])
        key = row["court"], int(row["year"])
        years[key] = range(years[key].start if key in years else first, first + int(row["days"]))
    assert len(years) == 2786
    for key, days in years.items():
        opening, *later = (name.era for name in reign_years(*key))
        # A court founded within a year gives its first era to the whole of it.
        assert opening is eras_of(key[0])[0] or opening.first_jdn <= days[0], key
        assert all(era.first_jdn in days[1:] for era in later if key != ("sui", 618)), key


def test_each_recorded_day_of_change_has_its_era():
    rows = [row for row in reference.rows("record/eras.csv") if row["first_jdn"]]
    assert len(rows) == 450
    for row in rows:
        name = reign_year_on(row["court"], int(row["year"]), int(row["first_jdn"]))
        assert (name.era.name, name.number) == (row["era"] or row["ruler"], int(row["era_year"]))
