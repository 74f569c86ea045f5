"""`lishu year` and `lishu sky`, as a user runs them. The dates are those of Y. T. Liu's tables."""

import csv
import io
import json
import os
import subprocess

import pytest

import lishu
from support.command import LISHU, refusal, run


@pytest.mark.parametrize(
    ("names", "years"),
    [
        (["1588"], [1588]),
        (["1573-1575", "1574", "1066"], [1573, 1574, 1575, 1066]),
        (["１５８８–１５８９"], [1588, 1589]),
        (["萬曆"], list(range(1573, 1621))),
        (["萬曆十六年"], [1588]),
        (["万历十六年"], [1588]),
        (["洪武三十三年"], [1400]),
        (["明"], list(range(1368, 1645))),
        (["datong"], [*range(1368, 1645), 1667, 1668, 1669]),
    ],
)
def test_years_in_any_mix(names, years):
    assert lishu.years(*names) == years


def test_all_years():
    assert len(lishu.years()) == 2015


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["year", "1912"], ["1912", "104 BCE–1911", "--system shixian"]),
        (["year", "-104"], ["105 BCE", "104 BCE–1911", "--system taichu"]),
        (["year", "1900-1920"], ["1920", "104 BCE–1911"]),
        (["year", "1620-1573"], ["backwards", "1573-1620", "104 BCE–1911"]),
        (["year", "不存在"], ["不存在", "104 BCE–1911"]),
        (["year", "1588", "--system", "julian"], ["julian", "linde", "shixian"]),
        (["year", "940", "--system", "tiaoyuan"], ["lost", "chongxuan", "xuanming"]),
        (["year", "1588", "--court", "qing"], ["1588", "1645–1911", "ming"]),
        (["year", "1588", "--court", "rome"], ["rome", "beiwei"]),
        (["sky", "840"], ["840", "linde", "datong"]),
        (["sky", "3001", "--system", "datong"], ["-1000", "3000"]),
        (["year", "1-99999999999999", "--system", "datong"], ["-1000", "3000"]),
        (["year", "9" * 5000], ["100 characters"]),
        (["year", "1588", "--jsno"], ["--jsno", "--help"]),
        (["year", "1588", "--json", "--csv"], ["one of"]),
        (["year"], ["YEARS"]),
        (["yaer"], ["yaer", "--help"]),
        (["build", "1588", "--jobs", "0"], ["--jobs"]),
        (["build", "1588", "--site-url", 'javascript:"'], ["https://"]),
    ],
    ids=lambda value: " ".join(value)[:40],
)
def test_bad_input_gets_one_message_with_cause_and_remedy(arguments, words, tmp_path):
    message = refusal(*arguments, cwd=tmp_path)
    assert [word for word in words if word not in message] == []
    assert list(tmp_path.iterdir()) == []


def test_the_text_of_a_year():
    lines = run("year", "萬曆十六年").stdout.splitlines()
    assert lines[0] == "大明萬曆十六年歲次戊子大統曆"
    assert any(line.startswith("  1588-03-27  初一  甲申") for line in lines)


@pytest.mark.parametrize("command", ["year", "sky"])
def test_json_is_one_object_a_line_for_any_year_by_any_system(command):
    lines = run(command, "-720", "1588", "--system", "linde", "--json").stdout.splitlines()
    assert [(each["year"], each["system"]) for each in map(json.loads, lines)] == [
        (-720, "linde"),
        (1588, "linde"),
    ]


def test_the_text_and_the_json_say_where_the_record_departs():
    """新唐書 卷26, 1b: the leap month was moved before the solstice, which was put on 甲子."""
    text = run("year", "698").stdout
    assert "leap month: computed 閏臘月 from 癸巳 0698-01-18, recorded 閏十月 from 甲午 0697-11-20" in text
    assert "The day of 冬至: computed 壬戌 0697-12-18, recorded 甲子 0697-12-20" in text
    assert "冬至壬戌" in text
    moved = [term["name"] for term in lishu.year(698).to_dict()["terms"] if term["departure"]]
    assert moved == ["冬至", "大寒"]


def test_the_text_of_a_sky():
    text = run("sky", "1780").stdout
    assert all(word in text for word in ("太陽", "土星", "1780-02-05", "retrograde"))


def test_years_with_no_sky_are_left_out_aloud():
    done = run("sky", "728-730", "--json")
    assert (done.returncode, [json.loads(line)["year"] for line in done.stdout.splitlines()]) == (0, [728])
    assert "729–730" in done.stderr


def test_csv_is_the_sites_own_file_and_opens_in_excel(site):
    printed = subprocess.run([*LISHU, "year", "1780", "--csv"], capture_output=True, check=True).stdout
    assert printed == (site / "year/1780/almanac.csv").read_bytes()
    assert printed.startswith(b"\xef\xbb\xbfjdn,")
    rows = list(csv.DictReader(io.StringIO(printed.decode("utf-8-sig"))))
    assert (rows[0]["date"], rows[0]["era"], rows[0]["era_year"]) == ("1780-02-05", "乾隆", "45")


def test_no_cell_is_a_formula():
    rows = list(csv.reader(io.StringIO(run("year", "-720", "--system", "datong", "--csv").stdout)))
    assert len(rows) > 350
    assert {cell for row in rows for cell in row if cell.startswith(("=", "+", "-", "@"))} == {"-720"}


def test_a_closed_pipe_ends_quietly():
    with subprocess.Popen([*LISHU, "year", "明"], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_a_pipe_gets_utf8_whatever_the_locale():
    done = run("year", "1588", env={"LC_ALL": "C", "PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0"})
    assert done.stdout.startswith("大明")


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_a_console_that_is_not_utf8_gets_escapes():
    console, end = os.openpty()
    environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
    done = subprocess.run(
        [*LISHU, "date", "1588-03-27"], stdout=end, stderr=end, env=environment, check=False
    )
    assert done.returncode == 0
    assert b"\\u842c\\u66c6" in os.read(console, 4096)
    for each in (console, end):
        os.close(each)


@pytest.mark.skipif(not os.access("/dev/full", os.W_OK), reason="needs /dev/full")
def test_a_full_disk_under_the_output():
    with open("/dev/full", "w") as full:  # noqa: PTH123
        done = subprocess.run(
            [*LISHU, "year", "1588"], stdout=full, stderr=subprocess.PIPE, text=True, check=False
        )
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert "No space" in done.stderr


def test_refusals_come_under_a_cap_on_memory():
    resource = pytest.importorskip("resource")

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (300 * 2**20,) * 2)

    assert "out of range" in refusal("year", "0-4000000000", "--system", "linde", preexec_fn=cap)


def test_many_years_come_out_the_same_from_several_processes():
    alone, shared = (run("year", "1-40", "--csv", "--jobs", jobs).stdout for jobs in (1, 2))
    assert shared == alone
    assert list(dict.fromkeys(row["year"] for row in csv.DictReader(io.StringIO(shared)))) == [
        str(year) for year in range(1, 41)
    ]
