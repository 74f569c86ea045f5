"""The Python reader and the browser's, against one table of cases and against each other."""

import json
import random
import shutil
import subprocess
import tomllib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lishu.dates import NoSuchDate, NotCovered, UnreadableDate, find_date
from lishu.dates.errors import error_kind
from lishu.dates.released import PUBLISHED, recorded_months
from lishu.site.files import write_all
from lishu.site.finder import data_files
from support import reference

HERE = Path(__file__).parent
CASES = [
    (text, case)
    for group in tomllib.loads((HERE / "cases.toml").read_text(encoding="utf-8")).values()
    for case in group
    for text in case["texts"]
]
each_case = pytest.mark.parametrize("place", range(len(CASES)))


def in_python(text, calendar=None):
    try:
        return {"matches": [match.to_dict() for match in find_date(text, calendar=calendar)]}
    except (UnreadableDate, NoSuchDate, NotCovered) as error:
        return {"error": error_kind(error), "message": str(error)}


def in_node(site, asked):
    node = shutil.which("node") or reference.missing("needs node, to run the browser's date reader")
    done = subprocess.run(
        [node, HERE / "read_dates.js", site / "find"],
        input=json.dumps(asked),
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.fixture(scope="module")
def whole_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("finder")
    write_all(folder, data_files(PUBLISHED))
    return folder


@pytest.fixture(scope="module")
def browser_outcomes(whole_site):
    return in_node(whole_site, [(text, case.get("calendar")) for text, case in CASES])


def shown(match):
    last = f"/{match['span']['last_date']}" if match["span"] else ""
    return f"{match['date']}{last} {match['reign_date']}"


def check(outcome, text, case):
    matches = outcome.get("matches", [])
    said = outcome.get("message") or " ".join(remark for match in matches for remark in match["remarks"])
    assert outcome.get("error") == case.get("error"), (text, said)
    assert [shown(match) for match in matches] == case.get("days", []), text
    assert [words for words in case.get("says", []) if words not in said] == [], (text, said)
    assert bool(said) == ("says" in case or "error" in case), (text, said)


@each_case
def test_python_reads_the_case(place):
    text, case = CASES[place]
    check(in_python(text, case.get("calendar")), text, case)


@each_case
def test_the_browser_reads_the_case(browser_outcomes, place):
    text, case = CASES[place]
    check(browser_outcomes[place], text, case)
    assert browser_outcomes[place] == in_python(text, case.get("calendar"))


def mangled(count):
    """Splice the table's texts and slip characters into them, which reaches deeper than noise does."""
    chance, texts = random.Random(1588), [text for text, _ in CASES if text]
    characters = "".join(texts)
    for _ in range(count):
        head, tail = chance.choice(texts), chance.choice(texts)
        cut = chance.randrange(len(head) + 1)
        yield chance.choice([
            head[:cut] + tail[chance.randrange(len(tail)) :],
            head[:cut] + chance.choice(characters) + head[cut + chance.randrange(2) :],
            head[:cut] + head[cut + 1 :],
            head[:cut],
        ])  # fmt: skip


def test_the_readers_agree_on_mangled_dates(whole_site):
    asked = [
        (text, [None, None, "Julian", "Gregorian"][place % 4]) for place, text in enumerate(mangled(8000))
    ]
    theirs = in_node(whole_site, asked)
    assert {each.get("error") for each in theirs} == {None, "unreadable", "no-such-date", "not-covered"}
    assert [each for each, outcome in zip(asked, theirs, strict=True) if outcome != in_python(*each)] == []


def test_the_readers_agree_on_the_last_day_of_every_month(whole_site):
    days = [find_date(str(month.last_jdn))[0] for year in PUBLISHED for month in recorded_months(year)]
    asked = [(text, None) for day in days for text in (day.date, day.reign_date)]
    assert in_node(whole_site, asked) == [in_python(*each) for each in asked]


@settings(max_examples=500, derandomize=True, deadline=None, database=None)
@given(
    st.text(st.characters(exclude_categories=()), max_size=250)
    | st.text("0123456789-/. ()年月日閏萬曆元十〇jd")
)
def test_any_text_gives_matches_or_our_own_error_on_one_line(text):
    outcome = in_python(text)
    assert outcome.get("matches") or outcome["message"].isprintable()


def test_a_partial_build_says_what_it_left_out(tmp_path):
    write_all(tmp_path, data_files([1588]))
    texts = [
        "萬曆十七年三月初一",
        "1589-02-15",
        "1589-02-14",
        "1700-01-01",
        "萬曆十六年四月三十",
        "明戊子年三月初一",
    ]
    *outcomes, several = in_node(tmp_path, [(text, None) for text in texts])
    assert [each.get("error") for each in outcomes] == [
        "left-out",
        "left-out",
        None,
        "not-covered",
        "no-such-date",
    ]
    assert "1589 is covered, but this build of the site left it out" in outcomes[0]["message"]
    assert [len(match["remarks"]) for match in several["matches"]] == [3]


def test_the_data_files_are_small(whole_site):
    assert sum(file.stat().st_size for file in (whole_site / "find").iterdir()) < 160_000
