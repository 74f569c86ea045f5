"""The Python reader and the browser's, against one table of cases and against each other."""

import csv
import gzip
import json
import random
import shutil
import subprocess
import tomllib
from collections import Counter
from itertools import cycle
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lishu.almanac.months import recorded_months
from lishu.cli.date import Answer, as_row
from lishu.core.western import iso_date
from lishu.dates import NoSuchDate, NotCovered, UnreadableDate, find_date
from lishu.dates.almanacs import ODD_YEARS
from lishu.dates.errors import error_kind
from lishu.dates.names import all_reigns
from lishu.dates.vocabulary import DAY_WORDS, MONTH_WORDS
from lishu.history.imprints import all_imprints, imprint
from lishu.site import finder
from lishu.site.files import write_text
from support import reference

HERE = Path(__file__).parent
CASES = [
    (text, case)
    for group in tomllib.loads((HERE / "cases.toml").read_text(encoding="utf-8")).values()
    for case in group
    for text in case["texts"]
]
each_case = pytest.mark.parametrize("place", range(len(CASES)))


def in_python(text, calendar=None, court=None):
    try:
        matches = find_date(text, calendar=calendar, court=court)
    except (UnreadableDate, NoSuchDate, NotCovered) as error:
        return {"error": error_kind(error), "message": str(error), "row": as_row(Answer(text, error=error))}
    return {"matches": [match.to_dict() for match in matches], "row": as_row(Answer(text, matches))}


def in_node(site, questions):
    node = shutil.which("node") or reference.missing("needs node, to run the browser's date reader")
    done = subprocess.run(
        [node, HERE / "read_dates.js", site / "find"],
        input=json.dumps(questions),
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def write_data(folder, almanacs):
    for name, text in (finder.reader_files() | finder.almanac_files(map(finder.entry, almanacs))).items():
        write_text(folder / name, text)
    return folder


@pytest.fixture(scope="module")
def whole_site(tmp_path_factory):
    almanacs = sorted(all_imprints(), key=lambda each: (each.court, each.year))
    return write_data(tmp_path_factory.mktemp("finder"), almanacs)


def asked(text, case):
    return text, case.get("calendar"), case.get("court")


@pytest.fixture(scope="module")
def browser_outcomes(whole_site):
    return in_node(whole_site, [asked(*each) for each in CASES])


def in_both(site, questions):
    """Return the answers, once both readers have given the same."""
    ours = [in_python(*each) for each in questions]
    theirs = in_node(site, questions)
    assert [each for each, *both in zip(questions, ours, theirs, strict=True) if both[0] != both[1]] == []
    return ours


def shown(match):
    last = f"/{match['span']['last_date']}" if match["span"] else ""
    return [f"{match['date']}{last}", match["reign_date"], match["court"]]


def check(outcome, text, case):
    days = [each.split() for each in case.get("days", [])]
    matches = outcome.get("matches", [])[: len(days) if case.get("more") else None]
    said = outcome.get("message") or " ".join(remark for match in matches for remark in match["remarks"])
    assert (outcome.get("error"), len(matches)) == (case.get("error"), len(days)), (text, said)
    assert [shown(match)[: len(day)] for match, day in zip(matches, days, strict=True)] == days, text
    assert [words for words in case.get("says", []) if words not in said] == [], (text, said)
    assert [words for words in case.get("never", []) if words in said] == [], (text, said)
    assert bool(said) == ("says" in case or "error" in case), (text, said)


@each_case
def test_python_reads_the_case(place):
    text, case = CASES[place]
    check(in_python(*asked(text, case)), text, case)


@each_case
def test_the_browser_reads_the_case(browser_outcomes, place):
    text, case = CASES[place]
    check(browser_outcomes[place], text, case)
    assert browser_outcomes[place] == in_python(*asked(text, case))


def test_the_table_has_every_input_that_was_once_misread():
    with reference.path("findings/dates.csv").open(encoding="utf-8", newline="") as table:
        assert {row["input"] for row in csv.DictReader(table)} <= {text for text, _ in CASES}


def test_dates_from_real_texts_are_understood(whole_site):
    texts = reference.path("findings/real-dates.txt").read_text(encoding="utf-8").split()
    errors = Counter(each.get("error") for each in in_both(whole_site, [(text,) for text in texts]))
    assert errors[None] >= 0.98 * (len(texts) - errors["no-such-date"])
    assert errors["no-such-date"] <= 30


def test_the_new_moons_of_the_annals_are_read_and_none_without_its_day(whole_site):
    rows = [row for row in reference.rows("annals/new-moons.csv") if row["agrees"] == "1"]
    answers = in_both(whole_site, [(row["text"],) for row in rows])
    days = [[match["jdn"] for match in each.get("matches", [])] for each in answers]
    assert [row["text"] for row, found in zip(rows, days, strict=True) if int(row["jdn"]) not in found] == []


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
    options = cycle([(None, None), (None, None), ("Julian", None), ("Gregorian", None), (None, "tang")])
    answers = in_both(whole_site, [(text, *next(options)) for text in mangled(3000)])
    assert {each.get("error") for each in answers} == {None, "unreadable", "no-such-date", "not-covered"}


def test_the_readers_agree_on_every_era_and_on_months_and_terms_of_every_court(whole_site):
    chance = random.Random(104)
    texts = [reign.era.name + tail for reign in all_reigns() for tail in ("", "元年")]
    odd = [each for each in all_imprints() if each.year in ODD_YEARS]
    for almanac in odd + chance.sample(all_imprints(), 100):
        year, month = almanac.names[-1].in_full, chance.choice(recorded_months(almanac))
        words = (month.name + "晦", "冬", chance.choice(list(MONTH_WORDS)), chance.choice(list(DAY_WORDS)))
        texts += [iso_date(month.last_jdn), *(year + each for each in (*words, "正月", "十二月"))]
    assert sum("matches" in each for each in in_both(whole_site, [(text,) for text in texts])) > 2000


@settings(max_examples=500, derandomize=True, deadline=None, database=None)
@given(
    st.text(st.characters(exclude_categories=()), max_size=250)
    | st.text("0123456789-/. ()年月日閏萬曆元十〇jd")
)
def test_any_text_gives_matches_or_our_own_error_on_one_line(text):
    outcome = in_python(text)
    assert outcome.get("matches") or outcome["message"].isprintable()


def test_a_partial_build_says_what_it_left_out(tmp_path):
    texts = [
        "萬曆十七年三月初一",
        "1589-02-15",
        "1589-02-14",
        "2000-01-01",
        "萬曆十六年四月三十",
        "明戊子年三月初一",
        "萬曆",
    ]
    *outcomes, several, era = in_node(write_data(tmp_path, [imprint(1588)]), [(text,) for text in texts])
    assert [each.get("error") for each in outcomes] == [
        "left-out",
        "left-out",
        None,
        "not-covered",
        "no-such-date",
    ]
    assert "1589 is covered, but this build of the site left it out" in outcomes[0]["message"]
    assert outcomes[2]["matches"][0]["remarks"] == []
    assert "left out: 1408, 1468, 1528, 1648 (南明)." in several["matches"][0]["remarks"][0]
    assert "ran through 1573–1620" in era["matches"][0]["remarks"][0]


def test_the_data_files_are_small(whole_site):
    assert sum(len(gzip.compress(file.read_bytes())) for file in (whole_site / "find").iterdir()) < 150_000
