"""`lishu date`, and the lists that it reads."""

import csv
import io
import json
import subprocess
import sys
import tracemalloc
from collections import deque

import pytest
from click.testing import CliRunner

from lishu.cli import date_list
from lishu.cli.date import date_command
from lishu.core.errors import LishuError
from support import command

LIST = [
    "萬曆十六年三月初一",
    "",
    "1588-03-28",
    "萬曆十六年四月三十",
    "  ",
    "元狩四年",
    "日期",
    "治平三年元旦",
]
OUTCOMES = ["1588-03-27", None, "1588-03-28", "no-such-date", None, "not-covered", "unreadable", "1066-01-29"]


def convert(content, *options):
    done = CliRunner().invoke(date_command, [*options, "-"], input=content, catch_exceptions=False)
    return done, done.stdout.splitlines()


def outcomes(lines):
    records = map(json.loads, lines)
    return [
        each["matches"][0]["date"] if each["matches"] else each.get("error", {}).get("kind")
        for each in records
    ]


class Trickle(io.RawIOBase):
    """A pipe that gives its pieces one at a time."""

    def __init__(self, pieces):
        self.pieces = iter(pieces)

    def read(self, size=-1):
        return next(self.pieces, b"")


def test_one_date_is_given_in_both_calendars():
    done = command.run("date", "万历十六年三月初一")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("萬曆十六年三月初一 = 1588-03-27 (Gregorian)")


def test_people_read_a_year_bce_and_the_court_of_each_reading():
    lines = CliRunner().invoke(date_command, ["-0043-03-15", "500-03-01"]).stdout.splitlines()
    assert "15 March 44 BCE" in lines[0]
    assert [line.split()[0] for line in lines[-2:]] == ["南齊", "北魏"]


def test_a_wrong_date_and_an_uncovered_one_are_told_apart():
    assert "short month" in command.refusal("date", "--json", "萬曆十六年四月三十")
    assert "not covered" in command.refusal("date", "元狩四年正月")


@pytest.mark.parametrize(
    ("arguments", "dates"),
    [
        (["27", "March", "1588"], ["1588-03-27"]),
        (["Wanli", "16/3/1"], ["1588-03-27"]),
        (["1588-03-27", "治平三年元旦"], ["1588-03-27", "1066-01-29"]),
        (["-0103-06-20", "-720"], ["-0103-06-20", "not-covered"]),
        (["--court", "beiwei", "太和三年正月初一"], ["0479-02-07"]),
        (["--calendar", "Julian", "1588-03-17"], ["1588-03-27"]),
        (["1588-02-30", "1588-03-27"], ["no-such-date", "1588-03-27"]),
    ],
)
def test_arguments_are_dates_unless_they_are_one_unquoted(arguments, dates):
    done = CliRunner().invoke(date_command, ["--json", *arguments])
    assert outcomes(done.stdout.splitlines()) == dates


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [
        *((name, mark) for name in ("utf-8", "utf-16-le", "utf-16-be", "gb18030") for mark in ("", "\ufeff")),
        ("utf-32-le", "\ufeff"),
        ("big5", ""),
    ],
)
def test_a_list_stays_in_step_in_any_encoding(encoding, mark, end):
    done, lines = convert((mark + end.join(LIST) + end).encode(encoding), "--json")
    assert outcomes(lines) == OUTCOMES
    assert [json.loads(line)["input"] for line in lines] == LIST
    assert [line.split(": ")[1] for line in done.stderr.splitlines()] == ["line 4", "line 6", "line 7"]
    assert done.exit_code == 2


def test_a_list_as_text_has_one_row_a_line_and_seven_columns():
    _, lines = convert("\n".join([*LIST, "久視元年臘月", "a\tb\u2028c\x1b[2J"]).encode())
    assert [line.count("\t") for line in lines] == [6, 0, 6, 6, 0, 6, 6, 6, 6, 6]
    assert lines[0].split("\t")[1:6] == ["1588-03-27", "Gregorian", "萬曆十六年三月初一", "甲申", "2301151"]
    assert "\x1b" not in lines[-1]


def test_the_rows_stay_text_in_a_spreadsheet():
    texts = ['"萬曆十六年', "=1+1", "+1796-02-09", "@x", " -0103-06-20", "1588-03-27"]
    rows = list(csv.reader(convert("\n".join(texts).encode())[1], "excel-tab"))
    assert [row[0] for row in rows] == [
        '"萬曆十六年',
        "'=1+1",
        "'+1796-02-09",
        "'@x",
        "'-0103-06-20",
        "1588-03-27",
    ]
    assert [row[1] for row in rows[-2:]] == ["'-0103-06-20", "1588-03-27"]


def test_a_wrong_option_or_court_is_refused_before_any_line_is_read():
    assert "--jsno" in command.refusal("date", "--jsno", "1588")
    with pytest.raises(LishuError, match="no court"):
        convert(b"", "--court", "atlantis")


def test_a_sound_list_and_an_empty_one_exit_with_zero():
    assert convert(b"\n1588-03-27\n\n")[0].exit_code == 0
    done, lines = convert(b"")
    assert (done.exit_code, lines) == (0, [])


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "gb18030"])
def test_a_character_or_a_line_end_may_be_split_between_reads(encoding):
    content = "\r\n".join(LIST).encode(encoding)
    lines = date_list.read_lines(Trickle(bytes([byte]) for byte in content), None)
    assert [line.text for line in lines] == LIST


def test_lists_joined_from_several_encodings_are_read_line_by_line():
    content = b"".join("萬曆十六年三月初一\n".encode(name) for name in ("big5", "gb18030", "utf-8", "big5"))
    assert outcomes(convert(content, "--json")[1]) == ["1588-03-27"] * 4


@pytest.mark.parametrize(
    ("text", "encoding"), [("万暦十六年三月一日", "shift_jis"), ("Wànlì 16/3/1", "cp1252")]
)
def test_another_encoding_is_never_guessed_but_can_be_named(text, encoding):
    done, lines = convert(text.encode(encoding), "--json")
    assert outcomes(lines) == ["unreadable"]
    assert "--encoding" in done.stderr
    assert outcomes(convert(text.encode(encoding), "--json", "--encoding", encoding)[1]) == ["1588-03-27"]


@pytest.mark.parametrize("name", ["klingon", "hex", "idna"])
def test_what_is_no_encoding_of_text_is_refused(name):
    with pytest.raises(LishuError, match="no encoding"):
        convert(b"1588-03-27", "--encoding", name)


def test_a_damaged_line_spoils_no_other():
    content = b"\xef\xbb\xbf1588-03-27\n1588-\xff3-27\n\x00\n1588-03-28"
    assert outcomes(convert(content, "--json")[1]) == ["1588-03-27", "unreadable", "unreadable", "1588-03-28"]


@pytest.mark.parametrize("filler", ["1", " ", "萬"])
def test_a_line_past_the_limit_is_refused_and_the_rest_converted(filler):
    done, lines = convert(f"{filler * 100_000}1588\n1588-03-27".encode(), "--json")
    assert outcomes(lines) == ["unreadable", "1588-03-27"]
    assert "line 1: The text is too long for a date: the limit is 200 characters" in done.stderr


def test_a_line_without_end_is_given_up_in_little_memory(monkeypatch):
    monkeypatch.setattr(date_list, "ENDLESS_LINE", 1 << 24)
    tracemalloc.start()
    try:
        with pytest.raises(LishuError, match="no end"):
            deque(date_list.read_lines(Trickle(iter(lambda: b"9" * 65536, None)), None), maxlen=0)
        assert tracemalloc.get_traced_memory()[1] < 1 << 20
    finally:
        tracemalloc.stop()


def test_each_line_is_answered_before_the_next_is_given():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen([*command.LISHU, "date", "-"], **pipes) as process:
        print("1588-03-27", file=process.stdin, flush=True)
        assert "萬曆十六年三月初一" in process.stdout.readline()


def test_one_date_loads_only_its_own_calendar():
    script = "import sys, lishu.cli.date as date; date.find_date('1588-03-27'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    heavy = (
        "lishu.site",
        "jinja2",
        "ephem",
        "lishu.almanac.notes",
        "lishu.systems.shixian.",
        "lishu.systems.linde.",
    )
    assert [name for name in loaded if name.startswith(heavy)] == []
