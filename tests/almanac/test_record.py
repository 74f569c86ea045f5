"""The almanacs' months and eras, against the tables of Y. T. Liu and the annals."""

import pytest

import lishu
from lishu.almanac.agreement import agreement, almanacs_by, months_by
from lishu.almanac.collation import collation_notes
from lishu.almanac.months import recorded_months
from lishu.almanac.terms import recorded_terms
from lishu.core.western import from_jdn, iso_date
from lishu.history.courts import COURTS, MAIN_LINE
from lishu.history.departures import causes, departures
from lishu.history.eras import eras_of, reign_year_on, year_by_era
from lishu.history.imprints import all_imprints, imprint
from support import reference


def almanacs_of(court):
    return [imprint(year, court) for year in COURTS[court].years]


def test_there_is_an_almanac_for_each_court_and_year():
    """The count of rows in the standard tables, as Liu gives them."""
    assert (len(all_imprints()), len(COURTS), len(MAIN_LINE)) == (2786, 31, 2015)


@pytest.mark.parametrize("court", COURTS)
def test_the_months_and_the_main_lines_terms_are_every_row_of_the_record(court):
    columns = ("year", "name", "number", "leap", "first_jdn", "days")
    rows = [row for row in reference.rows("record/months.csv") if row["court"] == court]
    terms = {int(row["year"]): row for row in reference.rows("record/terms.csv") if row["court"] == court}
    ours, missed = [], []
    for almanac in almanacs_of(court):
        ours += [
            tuple(map(str, (each.year, each.name, each.number, int(each.leap), each.first_jdn, each.days)))
            for each in recorded_months(almanac)
        ]
        if almanac.main:
            recorded = set(map(int, list(terms[almanac.year].values())[2:26]))
            # A 立春 before New Year is printed by last year's main line, which in 589 is another court.
            if (
                min(recorded) < recorded_months(almanac)[0].first_jdn
                and imprint(almanac.year - 1).court != court
            ):
                recorded -= {min(recorded)} & {term.jdn for term in recorded_terms(imprint(almanac.year - 1))}
            missed += map(iso_date, recorded - {term.jdn for term in recorded_terms(almanac)})
    assert ours == [tuple(row[column] for column in columns) for row in rows]
    assert missed == []


def test_the_systems_and_the_disputes_are_the_records():
    for row in reference.rows("record/systems.csv"):
        months = recorded_months(imprint(int(row["first_year"]), row["court"]))
        first = next(each for each in months if each.number >= int(row["first_month"] or 1))
        assert (first.system, first.stand_in or "", first.adoption.title) == (
            row["system"],
            row["stand_in"],
            row["called"],
        )
    for row in reference.rows("record/disputes.csv"):
        months = recorded_months(imprint(int(row["year"]), row["court"]))
        month = next(each for each in months if each.first_jdn == int(row["first_jdn"]))
        other = month.first_jdn + int(row["days_later"]) if row["days_later"] else None
        assert (other, row["other_name"] or None, row["kind"] == "corrected") in [
            (each.first_jdn, each.name, each.settled) for each in month.disputes
        ]


def test_each_era_is_in_force_from_its_recorded_day():
    rows = reference.rows("eras.csv")
    assert len(rows) == 62
    for row in rows:
        year, jdn = int(row["year"]), int(row["first_jdn"])
        name = reign_year_on(MAIN_LINE[year], year, jdn)
        assert (name.era.name, name.number) == (row["era"], int(row["era_year"]))
        before = year if jdn > recorded_months(imprint(year))[0].first_jdn else year - 1
        assert reign_year_on(MAIN_LINE[before], before, jdn - 1).era is not name.era


# Three courts' first almanacs open before their first era, and 618 opens under two rival emperors of Sui.
ERAS_BEGUN_WITHIN = {
    ("shu", 221): [True],
    ("sunwu", 222): [True],
    ("houqin", 384): [True],
    ("sui", 618): [False, False, True],
}


@pytest.mark.parametrize("court", COURTS)
def test_a_year_bears_just_the_eras_of_its_days(court):
    for almanac in almanacs_of(court):
        months = recorded_months(almanac)
        days = range(months[0].first_jdn, months[-1].last_jdn + 1)
        later_begin_within = [name.era.first_jdn in days[1:] for name in almanac.names]
        usual = [False] + [True] * (len(later_begin_within) - 1)
        assert later_begin_within == ERAS_BEGUN_WITHIN.get((court, almanac.year), usual), almanac.year
        begun = {era for era in eras_of(court) if era.first_jdn and era.first_jdn in days}
        assert begun <= {name.era for name in almanac.names}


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
    names = {year: [month.name for month in lishu.year(year).months] for year in (689, 690, 697, 700)}
    assert (len(names[689]), names[689][-1]) == (11, "十月")
    assert names[690][:4] == ["正月", "臘月", "一月", "二月"]
    assert names[697][-1] == "閏十月"
    assert (len(names[700]), names[700][-2:]) == (15, ["十一月", "十二月"])
    assert len({month.anchor for month in lishu.year(700).months}) == 15
    opening = lishu.year(698).months[0]
    assert (opening.number, iso_date(opening.first_jdn)) == (11, "0697-12-20")


def test_terms_moved_by_decree():
    """The days are Liu's."""
    days = {(term.name, iso_date(term.jdn)) for term in lishu.year(698).terms}
    assert {("冬至", "0697-12-20"), ("大寒", "0698-01-18")} <= days


@pytest.mark.parametrize("court", COURTS)
def test_every_departure_has_its_evidence_and_its_note(court):
    years = {from_jdn(each.recorded_jdn).year + shift for each in departures(court) for shift in (-1, 0, 1)}
    almanacs = [each for each in almanacs_of(court) if each.year in years]
    notes = [note for each in almanacs for note in collation_notes(each, recorded_terms(each))]
    assert {note.departure for note in notes} == set(departures(court))
    for note in notes:
        assert all(note.evidence)
        assert note.departure.computed_jdn != note.departure.recorded_jdn


@pytest.mark.parametrize("system", ["taichu", "jingchu", "wuyinyuan", "chongxuan", "jiyuan", "xinfa"])
def test_the_agreement_is_the_count_of_every_month_and_term(system):
    """It is reckoned from the ends of each spell, and here counted in full."""
    months = months_by(system)
    days = {(month.court, jdn) for month in months for jdn in range(month.first_jdn, month.last_jdn + 1)}
    terms = {(each.court, term.jdn) for each in almanacs_by(system) for term in recorded_terms(each)}
    assert agreement(system)[:4] == (
        len(months),
        sum(each.first_jdn == each.computed.first_jdn for each in months),
        sum((each.number, each.leap) == (each.computed.number, each.computed.leap) for each in months),
        len(terms & days),
    )


def test_every_cause_is_used():
    assert set(causes()) == {each.cause for court in COURTS for each in departures(court)}


def test_a_note_takes_its_time_from_the_engine():
    """Liu puts the computed new moon of 洪武三年二月 under four minutes after midnight."""
    assert (
        "falls at 00:03, and the tables begin the month on the day before"
        in lishu.year(1370).months[1].departure.reason
    )


@pytest.mark.parametrize(
    ("year", "count", "names", "anchors"),
    [
        (-103, 15, "十月 十一月 十二月 正月 十二月", "m10a m11a m12a m1 m12"),
        (8, 12, "正月 閏正月 二月 三月 十一月", "m1 m1b m2 m3 m11"),
        (23, 13, "正月 二月 三月 四月 十二月", "m12a m1 m2 m3 m12"),
        (237, 11, "正月 二月 四月 五月 十二月", "m1 m2 m3 m4 m11"),
        (239, 13, "正月 二月 三月 四月 後十二月", "m12a m1 m2 m3 m12"),
        (761, 10, "正月 二月 三月 四月 十月", "m1 m2 m3 m4 m10"),
        (762, 14, "建子月 建丑月 建寅月 建卯月 十二月", "m11a m12a m1 m2 m12"),
    ],
)
def test_the_first_and_last_months_of_odd_years(year, count, names, anchors):
    """As Liu's tables have them, and 新唐書 卷6 for 762."""
    almanac = lishu.year(year)
    ends = [*almanac.months[:4], almanac.months[-1]]
    assert len({month.anchor for month in almanac.months}) == count
    assert ([each.name for each in ends], [each.anchor for each in ends]) == (names.split(), anchors.split())
    assert almanac.to_dict()["remarks"]


def test_a_system_changes_within_a_year():
    """後漢書 卷12, 2a: 四分 was ordered in the second month of 85."""
    almanac = lishu.year(85)
    assert [month.system for month in almanac.months[:3]] == ["taichu", "sifen", "sifen"]
    assert almanac.system == "sifen"


def test_a_courts_last_month_ends_where_its_successors_first_begins():
    """舊五代史 卷76: the Later Jin opened 937 a day early."""
    last, first = lishu.year(936).months[-1], lishu.year(937).months[0]
    assert last.last_jdn + 1 == first.first_jdn == first.computed.first_jdn - 1


def test_the_leap_month_of_1669_was_withdrawn():
    """皇朝文獻通考 卷256, 10b."""
    assert [each.name for year in (1669, 1670) for each in lishu.year(year).months if each.leap] == ["閏二月"]
    assert lishu.year(1669, "datong").months[-1].name == "閏十二月"


def test_a_month_shows_its_other_readings():
    """Liu corrects the printed tables' 1588-03-26 from a surviving almanac."""
    (dispute,) = lishu.year(1588).to_dict()["months"][2]["disputes"]
    assert (dispute["first_date"], dispute["settled"]) == ("1588-03-26", True)


def test_a_bare_computation_ignores_the_record():
    """Liu's tables begin 洪武三年二月 on 1370-02-26, which the computation does not."""
    recorded, bare = (lishu.year(1370, system).to_dict()["months"][1] for system in (None, "datong"))
    assert recorded["first_date"] == "1370-02-26" != bare["first_date"]
    assert recorded["computed"]["first_jdn"] == bare["first_jdn"]
    assert recorded["departure"]["source"]
    assert bare["departure"] is None


def test_tables_of_years_reach_back_to_earlier_eras():
    """Liu's era names."""
    asked = [("ming", 1309), ("ming", 1367), ("ming", 1368), ("qing", 1652), ("qing", 1722), ("qing", 1723)]
    years = [(name.era.name, name.number) for name in (year_by_era(*each) for each in asked)]
    assert years == [("至大", 2), ("至正", 27), ("洪武", 1), ("順治", 9), ("康熙", 61), ("雍正", 1)]
