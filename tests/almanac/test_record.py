"""The almanacs' months and eras, against the tables of Y. T. Liu and the annals."""

import pytest
from lishu.history.record import departures

import lishu
from lishu.almanac.collation import collation_by_cause
from lishu.almanac.coverage import PUBLISHED
from lishu.almanac.months import recorded_months
from lishu.core.western import iso_date
from lishu.history.earlier_eras import ERAS, reign_year_on, reign_years, year_by_era
from lishu.systems import SYSTEMS
from support import reference


def test_the_months_are_every_row_of_the_record():
    rows = reference.rows("months.csv")
    columns = ("year", "system", "name", "number", "leap", "first_jdn", "days")
    ours = [
        tuple(map(str, (year, system.id, each.name, each.number, int(each.leap), each.first_jdn, each.days)))
        for year, system in PUBLISHED.items()
        for each in recorded_months(year)
    ]
    assert len(rows) == 6444
    assert ours == [tuple(row[column] for column in columns) for row in rows]


def test_each_era_is_in_force_from_its_recorded_day():
    rows = reference.rows("eras.csv")
    assert len(rows) == 62
    for row in rows:
        year, jdn = int(row["year"]), int(row["first_jdn"])
        name = reign_year_on(jdn, year)
        assert (name.era.name, name.number) == (row["era"], int(row["era_year"]))
        eve = reign_year_on(jdn - 1, year if jdn > recorded_months(year)[0].first_jdn else year - 1)
        assert eve.era is not name.era


def test_a_year_bears_just_the_eras_of_its_days():
    for year in PUBLISHED:
        months = recorded_months(year)
        days = range(months[0].first_jdn, months[-1].last_jdn + 1)
        later_begin_within = [name.era.first_jdn in days[1:] for name in reign_years(year)]
        assert later_begin_within == [False] + [True] * (len(later_begin_within) - 1), year
        assert {era for era in ERAS if era.first_jdn in days} <= {name.era for name in reign_years(year)}


@pytest.mark.parametrize(
    ("year", "date", "name"),
    [
        (1368, "1368-01-22", ("吳", 2)),
        (1402, "1402-07-29", ("建文", 4)),
        (1402, "1402-07-30", ("洪武", 35)),
        (1457, "1457-02-14", ("景泰", 8)),
        (1457, "1457-02-15", ("天順", 1)),
        (1620, "1620-08-27", ("萬曆", 48)),
        (1620, "1620-08-28", ("泰昌", 1)),
        (690, "0689-12-18", ("載初", 1)),
        (712, "0712-06-21", ("延和", 1)),
    ],
)
def test_a_day_carries_the_era_in_force(year, date, name):
    """明史 卷5, 12 and 22; 新唐書 卷4 and 5; when_exe."""
    day = next(day for day in lishu.year(year).days if day.date == date)
    assert (day.era, day.era_year) == name


@pytest.mark.parametrize(
    ("year", "title"),
    [
        (1368, "大明洪武元年歲次戊申大統曆"),
        (1588, "大明萬曆十六年歲次戊子大統曆"),
        (1620, "大明萬曆四十八年泰昌元年歲次庚申大統曆"),
        (690, "大唐載初元年大周天授元年歲次庚寅麟德曆"),
        (1066, "大宋治平三年歲次丙午明天曆"),
        (1735, "大清雍正十三年歲次乙卯時憲曆"),
        (1736, "大清乾隆元年歲次丙辰時憲書"),
    ],
)
def test_titles(year, title):
    """In the form of the almanac for 1677, with every era of the year."""
    assert lishu.year(year).title == title


def test_the_jianwen_years_have_both_names():
    assert [lishu.year(year).to_dict()["later_names"] for year in (1398, 1399, 1401)] == [
        [],
        ["洪武三十二年"],
        ["洪武三十四年"],
    ]


def test_wu_zetians_year():
    """新唐書 卷26, 1b; the dates are Liu's."""
    names = {year: [month.name for month in recorded_months(year)] for year in (689, 690, 697, 700)}
    assert (len(names[689]), names[689][-1]) == (11, "十月")
    assert names[690][:4] == ["正月", "臘月", "一月", "二月"]
    assert names[697][-1] == "閏十月"
    assert (len(names[700]), names[700][-2:]) == (15, ["十一月", "十二月"])
    assert len({month.anchor for month in recorded_months(700)}) == 15
    opening = recorded_months(698)[0]
    assert (opening.number, iso_date(opening.first_jdn)) == (11, "0697-12-20")


def test_terms_moved_by_decree():
    """The days are Liu's."""
    days = {(term.name, iso_date(term.jdn)) for term in lishu.year(698).terms}
    assert {("冬至", "0697-12-20"), ("大寒", "0698-01-18")} <= days


@pytest.mark.parametrize("system", SYSTEMS.values(), ids=SYSTEMS)
def test_every_departure_has_its_evidence_and_its_note(system):
    noted = [note.departure for notes in collation_by_cause(system).values() for note in notes]
    assert sorted(noted) == sorted(departures(system.id))
    assert all(each.reason and each.source and each.computed_jdn != each.recorded_jdn for each in noted)


def test_a_bare_computation_ignores_the_record():
    """Liu's tables begin 洪武三年二月 on 1370-02-26, which the computation does not."""
    recorded, bare = (lishu.year(1370, system).to_dict()["months"][1] for system in (None, "datong"))
    assert recorded["first_date"] == "1370-02-26" != bare["first_date"]
    assert recorded["computed"]["first_jdn"] == bare["first_jdn"]
    assert recorded["departure"]["source"]
    assert bare["departure"] is None


def test_tables_of_years_reach_back_to_earlier_eras():
    """Liu's era names."""
    years = [year_by_era(year) for year in (1309, 1367, 1368, 1652, 1722, 1723)]
    assert years == [("至大", 2), ("至正", 27), ("洪武", 1), ("順治", 9), ("康熙", 61), ("雍正", 1)]
