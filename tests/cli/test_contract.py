"""What programs and citations rely on. Add to these lists; never take from them."""

import inspect
import pickle

import click
import pytest

import lishu
from lishu import cli
from lishu.dates.selection import select
from lishu.history.courts import COURTS
from lishu.systems import SYSTEMS
from support import command

FLAGS = {
    "build": {"--out", "--site-url", "--jobs", "--court"},
    "serve": {"--port", "--court"},
    "year": {"--system", "--json", "--csv", "--court"},
    "sky": {"--system", "--json", "--court"},
    "date": {"--json", "--calendar", "--encoding", "--court"},
    "convert": {"--column", "--out", "--sheet", "--header", "--delimiter", "--encoding", "--order"}
    | {"--calendar", "--court", "--site-url"},
    "scan": {"--json", "--encoding", "--court"},
    "pdf": {"--out", "--paper", "--site-url", "--court"},
}
ARGUMENTS = {
    "years": ["names", "system", "court"],
    "year": ["year", "system", "court"],
    "sky": ["year", "system", "court"],
    "date": ["text", "calendar", "court"],
    "convert": [
        "file",
        "out",
        "columns",
        "sheet",
        "header",
        "delimiter",
        "encoding",
        "order",
        "calendar",
        "court",
        "site_url",
    ],
    "scan": ["text", "court"],
    "build": ["names", "out", "site_url", "jobs", "court"],
    "pdf": ["names", "out", "paper", "site_url", "court"],
}
COLUMNS = """jdn date calendar year system era era_year month month_number leap day ganzhi nayin jianchu
    mansion solar_month notes good bad court"""
COURT_IDS = """han xin wei shu sunwu jin houqin beiliang liusong qi liang chen beiwei dongwei xiwei
    beiqi beizhou sui tang houliang houtang houjin houhan houzhou song liao jurchen yuan
    ming nanming qing"""
SYSTEM_IDS = """taichu sifen jingchu qianxiang sanji xuanshi yuanjia zudaming zhengguang xinghe tianbao
    mingkerang tianhe daxiang kaihuang daye wuyinyuan linde dayan zhide wuji zhengyuan
    guanxiang xuanming chongxuan tiaoyuan qintian yingtian qianyuan yitian chongtian
    mingtian fengyuan guantian zhantian jiyuan tongyuan qiandao chunxi huiyuan tongtian
    kaixi chunyou huitian chengtian bentian jiajundaming yangjidaming chongxiudaming shoushi
    datong xinfa jiaziyuan shixian"""
ERRORS = ("LishuError", "NotCovered", "NoSuchDate", "UnreadableDate")
URLS = [
    "", "glossary/", "citing/", "find/", "accuracy/", "accuracy/datong/", "sitemap.xml",
    "methods/", "methods/reading/", "methods/calendar/", "methods/notes/",
    "methods/linde/", "methods/mingtian/", "methods/datong/", "methods/shixian/",
    "methods/datong/procedures/",
    "year/700/", "year/1588/", "year/1588/working/", "year/1588/sky/", "year/1780/provinces/",
    "year/1588/almanac.json", "year/1588/almanac.csv", "assets/schema/almanac.json",
    "courts/ming/", "courts/beiwei/", "methods/taichu/", "methods/zhide/",
    "year/-103/", "year/500/beiwei/", "year/500/beiwei/working/", "year/500/beiwei/almanac.json",
]  # fmt: skip
ANCHORS = {
    "": "years linde mingtian datong shixian",
    "accuracy": "record sky method linde mingtian datong shixian",
    "accuracy/datong": "y1588",
}


def has(record, keys):
    return set(keys.split()) <= record.keys()


def test_the_public_names():
    assert set(lishu.__all__) == {*ARGUMENTS, *ERRORS, "Almanac", "Sky", "DateMatch", "__version__"}
    assert all(issubclass(getattr(lishu, name), lishu.LishuError) for name in ERRORS)


@pytest.mark.parametrize("name", ARGUMENTS)
def test_the_functions_keep_their_arguments(name):
    assert list(inspect.signature(getattr(lishu, name)).parameters)[: len(ARGUMENTS[name])] == ARGUMENTS[name]


def test_the_objects_keep_their_attributes():
    almanac, sky = lishu.year(1588), lishu.sky(1588)
    for found, names in [
        (almanac, "year system title recorded months terms days eclipses to_dict"),
        (almanac, "court stand_in survival worked"),
        (almanac.months[0], "system stand_in survival disputes"),
        (almanac.months[0], "name number leap first_jdn days computed departure"),
        (almanac.months[0].computed, "first_jdn conjunction"),
        (lishu.year(1370).months[1].departure, "reason source"),
        (almanac.terms[0], "name jdn moment time departure"),
        (almanac.days[0], "jdn date month day ganzhi era era_year nayin jianchu mansion notes"),
        (almanac.eclipses[0], "kind magnitude first greatest last visible"),
        (sky, "year system days to_dict court worked"),
        (sky.days[0], "jdn sunrise sunset bodies"),
        (sky.days[0].bodies["sun"], "lodge degrees longitude"),
        (lishu.date("1588-03-27")[0], "jdn date year era era_year month day ganzhi url to_dict"),
    ]:
        assert [name for name in names.split() if not hasattr(found, name)] == []


@pytest.mark.parametrize("year", [-103, 700, 840, 1066, 1588, 1780])
def test_results_can_cross_between_processes(year):
    for result in (lishu.year(year), lishu.sky(year)):
        assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()


@pytest.mark.parametrize("name", FLAGS)
def test_the_commands_keep_their_flags(name):
    found = cli.lishu.get_command(click.Context(cli.lishu), name)
    assert FLAGS[name] <= {flag for parameter in found.params for flag in parameter.opts}


def test_the_keys_of_a_year():
    year = lishu.year(1370).to_dict()
    assert year["schema"] == 1
    assert has(year, "year system title version recorded eras later_names months terms phases marks days")
    assert has(year, "eclipses omens spirits ages reconstructed")
    assert has(year["months"][1], "name number leap first_jdn first_date days ganzhi anchor computed spirits")
    assert has(year["months"][1]["computed"], "first_jdn conjunction name remark")
    assert has(year["months"][1]["departure"], "reason source")
    assert has(year["terms"][0], "name jdn moment time departure date sunrise sunset day_length night_length")
    assert has(
        year["days"][0], "jdn date month day ganzhi era era_year nayin jianchu mansion solar_month notes"
    )
    assert has(
        year["eclipses"][0], "kind magnitude first greatest last visible totality directions lodge horizon"
    )


def test_the_keys_of_courts_and_systems():
    year = lishu.year(1000, court="liao").to_dict()
    firmness = {"system": "jiajundaming", "stand_in": "xuanming", "survival": "lost"}
    assert (firmness | {"court": "liao", "worked": ["calendar"], "eclipses": []}).items() <= year.items()
    assert (firmness | {"disputes": []}).items() <= year["months"][0].items()
    bare = lishu.year(1000, "taichu").to_dict()
    assert (bare["court"], bare["stand_in"], bare["survival"]) == (None, None, "whole")
    assert [bare["terms"][0][key] for key in ("sunrise", "sunset", "day_length", "night_length")] == [
        None
    ] * 4
    assert lishu.year(1588).to_dict()["worked"] == ["calendar", "sky", "eclipses"]


def test_the_columns_of_the_csv():
    head, row = (
        command.run("year", "500", "--court", "beiwei", "--csv").stdout.lstrip("\ufeff").splitlines()[:2]
    )
    assert head.split(",") == COLUMNS.split()
    assert (row.split(",")[4], row.split(",")[-1]) == ("xuanshi", "beiwei")


def test_the_ids_of_courts_and_systems():
    assert set(COURT_IDS.split()) <= set(COURTS)
    assert set(SYSTEM_IDS.split()) <= set(SYSTEMS)


def test_a_sky_that_is_not_worked_has_no_days():
    assert {"court": "tang", "worked": ["calendar"], "days": []}.items() <= lishu.sky(840).to_dict().items()


def test_names_for_years():
    assert lishu.years("104BCE") == lishu.years("前104") == [-103]
    assert lishu.years("-103..8") == list(range(-103, 9))
    assert lishu.years("104-101BCE") == [-103, -102, -101, -100]
    # An era has every year in which it held a day, and 景明 began only on the fifth of 500.
    assert lishu.years("北魏太和", court="beiwei") == list(range(477, 501))
    assert lishu.years("太和", court="beiwei") == list(range(477, 501))
    assert (
        lishu.years("北魏", court="beiwei") == lishu.years("beiwei", court="beiwei") == list(range(398, 535))
    )
    assert lishu.years("隋") == list(range(590, 619))
    assert lishu.years("xuanshi", court="beiliang") == list(range(412, 440))
    assert lishu.years("唐") == list(range(619, 908))
    for refused in ("beiwei", "北魏", "永曆", "太和", "至元", "後漢", "0BCE"):
        with pytest.raises(lishu.LishuError):
            lishu.years(1588, refused)
    with pytest.raises(lishu.NotCovered):
        lishu.years("萬曆", court="qing")


@pytest.mark.parametrize(
    ("name", "first", "last"),
    [
        ("宋", 961, 1279),
        ("周", 690, 704),
        ("吳", 1368, 1368),
        ("天順", 1457, 1464),
        ("上元", 674, 676),
        ("jin", 266, 420),
        ("qianyuan", 983, 1000),
    ],
)
def test_an_ambiguous_name_keeps_its_released_meaning_and_an_id_beats_pinyin(name, first, last):
    assert lishu.years(name) == list(range(first, last + 1))


@pytest.mark.parametrize("name", ["太和", "至元", "後漢", "建武三年", "燕", "五代"])
def test_each_choice_for_an_ambiguous_name_can_be_typed(name):
    with pytest.raises(lishu.LishuError, match="several meanings") as refusal:
        select([name])
    choices = str(refusal.value).split("one of ")[1].split(", or ")[0].split(", ")
    assert len({tuple(select([choice])) for choice in choices}) == len(choices) > 1


def test_the_import_that_a_method_page_gave_out():
    """Version 1.0.0 gave this leap month."""
    from lishu.systems.datong.calendar import months
    from lishu.systems.datong.variants import SHOUSHI

    assert [(each.number, each.first_jdn) for each in months(1599, SHOUSHI) if each.leap] == [(5, 2305256)]


def test_the_keys_of_a_sky():
    sky = lishu.sky(1588).to_dict()
    assert sky["schema"] == 1
    assert has(sky, "year system version days events")
    assert has(sky["days"][0], "jdn date sunrise sunset bodies quantities")
    assert has(sky["days"][0]["bodies"], "sun moon mercury venus mars jupiter saturn ziqi yuebei luohou jidu")
    assert has(sky["days"][0]["bodies"]["sun"], "lodge degrees longitude")
    assert has(sky["events"][0], "body kind name moment date")


def test_the_keys_of_a_date():
    (match,) = lishu.date("萬曆十六年三月初一")
    expected = {
        "jdn": 2301151,
        "date": "1588-03-27",
        "year": 1588,
        "era": "萬曆",
        "era_year": 16,
        "month": "三月",
    }
    expected |= {"day": 1, "ganzhi": "甲申", "url": "year/1588/#d1588-03-27"}
    expected |= {"court": "ming", "system": "datong", "stand_in": None, "survival": "whole"}
    assert expected.items() <= match.to_dict().items()


def test_the_keys_of_a_scan():
    found, slip = lishu.scan("萬曆十六年三月甲申，雨。甲子，晴。")
    matches = [each.to_dict() for each in lishu.date(found.text)]
    assert found.to_dict() == {"start": 0, "end": 9, "text": "萬曆十六年三月甲申", "matches": matches}
    assert (found.start, found.end, found.matches[0].jdn, found.error) == (0, 9, 2301151, None)
    assert slip.to_dict()["error"] == {"kind": "no-such-date", "message": str(slip.error)}


def test_the_columns_that_a_table_gains(tmp_path):
    (tmp_path / "in.csv").write_text("date\n1588-03-27\n")
    done = lishu.convert(tmp_path / "in.csv", tmp_path / "out.csv")
    head = (tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()[0]
    assert head == "date,western_date,calendar,reign_date,ganzhi,jdn,url,remarks"
    assert (done.columns, done.converted, done.ambiguous, done.failed) == (("date",), 1, 0, 0)
    assert (done.first_failed_row, done.remarks) == (None, ())


def test_the_addresses(site):
    files = [site / (url if "." in url else f"{url}index.html") for url in URLS]
    assert [file for file in files if not file.is_file()] == []
    page = (site / "year/1588/index.html").read_text(encoding="utf-8")
    assert all(
        f'id="{anchor}"' in page for anchor in ("d1588-03-27", "m3", "m6b", "eclipses", "collation", "cite")
    )
    assert 'id="m11a"' in (site / "year/700/index.html").read_text(encoding="utf-8")
    first = (site / "year/-103/index.html").read_text(encoding="utf-8")
    assert all(f'id="{anchor}"' in first for anchor in ("d-0104-11-26", "m10a", "m10"))
    for path, anchors in ANCHORS.items():
        page = (site / path / "index.html").read_text(encoding="utf-8")
        assert [anchor for anchor in anchors.split() if f'id="{anchor}"' not in page] == []
