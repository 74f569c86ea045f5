"""Running text. A day is right if the reader of single dates gives the same for the date written in full."""

import csv
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lishu
from lishu.core.numerals import chinese
from lishu.dates import texts
from support import command, reference

# 舊唐書 卷2 has an eclipse on 貞觀二年三月戊申朔, so that month runs to 丙子 or 丁丑.
OPENING = "貞觀二年三月戊申朔，日有蝕之。"


def days(text, **options):
    """Return each expression that names a day, or fails to, with its JDNs."""
    found = lishu.scan(text, **options)
    return [
        (each.text, [match.jdn for match in each.matches])
        for each in found
        if each.error or not each.matches[0].span
    ]


def day(written):
    """西夏 had a 貞觀 too, but its reading comes second."""
    return [lishu.date(written)[0].jdn]


def unpunctuated(text):
    return "".join(filter(str.isalpha, text))


# What follows the opening, and its last day in full. These read alike without their punctuation.
ANNALS = [
    ("丁卯，遣使巡關內。", "貞觀二年三月丁卯"),
    ("夏四月己卯，詔。丙申，契丹內屬。", "貞觀二年四月丙申"),
    ("六月，京師旱。庚寅，皇子生。", "貞觀二年六月庚寅"),
    ("三年春正月辛亥，來朝。戊午，謁太廟。", "貞觀三年正月戊午"),
    ("明年正月，赦。癸亥，親耕。", "貞觀三年正月癸亥"),
    ("三年冬十二月，雪。閏月癸丑，置寺。", "貞觀三年閏十二月癸丑"),
    ("十二月，雪。正月戊午，謁廟。", "貞觀三年正月戊午"),
    ("其年十有一月辛酉，有事於圓丘。", "貞觀二年十一月辛酉"),
    ("是月己巳，雨。", "貞觀二年三月己巳"),
    ("賜酺七日。己巳，雨。", "貞觀二年三月己巳"),
    ("給復三年。己巳，雨。", "貞觀二年三月己巳"),
    ("給俸五月，輟朝三日。己巳，雨。", "貞觀二年三月己巳"),
    ("詔以十一月有事於南郊。己巳，雨。", "貞觀二年三月己巳"),
    ("詔以來年正月朝會。己巳，雨。", "貞觀二年三月己巳"),
    ("詔依武德七年故事。己巳，雨。", "貞觀二年三月己巳"),
    ("高麗來朝。四月，雨。丙申，晴。戊戌，雷。", "貞觀二年四月戊戌"),
    ("景辰，雨。", "貞觀二年三月丙辰"),
    ("殺劉延景戊午，雨。", "貞觀二年三月戊午"),
    ("還長安。三年春正月戊午，謁廟。", "貞觀三年正月戊午"),
    ("幸長安。己巳，雨。", "貞觀二年三月己巳"),
    ("二十三年六月甲戌，即位，改元。元年春正月辛丑，朝。", "永徽元年正月辛丑"),
    ("二十三年六月甲戌，即位。明年，改元。二年春正月戊戌，詔。", "永徽二年正月戊戌"),
    ("四月十二日，地震。十五日，晴。", "貞觀二年四月十五"),
    ("四月初四日，雨。初九日，晴。", "貞觀二年四月初九"),
    ("五月朔，雨。", "貞觀二年五月初一"),
    ("五月晦，雨。", "貞觀二年五月晦"),
    ("十一月冬至，祀。", "貞觀二年冬至"),
    ("贞观三年闰十二月癸丑，置寺。", "貞觀三年閏十二月癸丑"),
    ("乙夘，雨。癸醜，晴。", "貞觀二年三月癸丑"),
]
PUNCTUATED = [
    ("詔曰：「可以十月一日大赦。」己巳，雨。", "貞觀二年三月己巳"),
    ("詔曰：「今月二十日以前，並原之。」", "貞觀二年三月二十"),
    ("初，武德七年五月，嘗雨。\n己巳，晴。", "貞觀二年三月己巳"),
    ("初，武德七年五月，嘗雨。六月辛丑，幸仁智宮。", "武德七年六月辛丑"),
    ("武德中，嘗雨。己巳，晴。", "貞觀二年三月己巳"),
    ("永徽初，遷官。二年正月戊戌，卒。", "永徽二年正月戊戌"),
    ("武德七年五月，嘗雨。\n三年正月戊午，謁廟。", "貞觀三年正月戊午"),
    ("上《五月十日曆》。己巳，雨。", "貞觀二年三月己巳"),
    ("丁卯，雨。翌日，晴。", "貞觀二年三月戊辰"),
    ("丁卯，錄科甲子弟。", "貞觀二年三月丁卯"),
    ("\n貞觀三年己丑，公元六二九年\n春，正月，戊午，祀。", "貞觀三年正月戊午"),
    ("貞觀三年（629）正月戊午，祀。", "貞觀三年正月戊午"),
    ("歲在己丑，正月戊午，祀。", "貞觀三年正月戊午"),
    ("以開元十八年歲次庚午六月甲寅朔十五日戊辰卒。", "開元十八年六月十五"),
    ("以開元十八年卒，粵以其年十月十六日葬。", "開元十八年十月十六"),
    ("先是，久旱。三年正月，雨。詔以十一月祀。戊午，謁廟。", "貞觀三年正月戊午"),
    ("光緒貳拾年陸月初伍日立。", "光緒二十年六月初五"),
    ("天授元年正月庚辰，赦。臘月丙寅，雨。一月戊子，罷。", "載初元年一月戊子"),
    ("十 一月[12]辛<pb:2a>¶\n酉，祀。", "貞觀二年十一月辛酉"),
    ("He died on 27 March 1588.", "1588-03-27"),
]


@pytest.mark.parametrize(("text", "written"), ANNALS + PUNCTUATED)
def test_the_time_is_carried_forward(text, written):
    assert days(OPENING + text)[-1][1] == day(written)


@pytest.mark.parametrize(("text", "written"), ANNALS)
def test_without_punctuation(text, written):
    assert days(unpunctuated(OPENING + text))[-1][1] == day(written)


@pytest.mark.parametrize(
    "text",
    [
        "賜酺七日。",
        "蠲役五年，輟朝三日，凡五月。",
        "行三年之喪。三日而止。",
        "每歲十月一日享。",
        "不得已申命。",
        "置戊己校尉。",
        "朔方來朝，望祭。",
        "去年號。",
    ],
)
@pytest.mark.parametrize("spell", [str, unpunctuated])
def test_what_is_no_date(text, spell):
    assert [each.text for each in lishu.scan(spell(OPENING + text))] == ["貞觀二年三月戊申朔"]


@pytest.mark.parametrize(
    ("line", "kind", "cause"),
    [
        # 己卯 is in the next month, and 壬寅 in the last.
        ("己卯，雨。", "no-such-date", "had no 己卯"),
        ("壬寅，雨。", "no-such-date", "had no 壬寅"),
        ("四月丁卯，雨。", "no-such-date", "had no 丁卯"),
        ("四月甲丑，雨。", "no-such-date", "甲丑"),
        ("四月十二日甲子，雨。", "no-such-date", "甲子"),
        ("閏月甲子，雨。", "no-such-date", "leap month"),
        ("十三月甲子，雨。", "no-such-date", "month 13"),
        ("貞觀二年甲子歲四月，雨。", "no-such-date", "戊子"),
        ("貞觀五十年四月甲子，雨。", "no-such-date", "貞觀五十年"),
        ("魯僖公五年正月辛亥，雨。", "unreadable", "does not know"),
        ("天曜元年，四月己卯，雨。", "unreadable", "does not know"),
        ("某年四月己卯，雨。", "unreadable", "does not know"),
    ],
)
def test_a_bad_date_is_reported_and_spoils_no_other(line, kind, cause):
    _, bad, *rest = lishu.scan(f"{OPENING}\n{line}\n六月庚寅，雨。辛卯，晴。壬辰，雷。")
    assert bad.to_dict()["error"]["kind"] == kind and cause in str(bad.error) and not bad.matches
    assert [rest[-1].matches[0].jdn] == day("貞觀二年六月壬辰")


def test_a_run_of_days_from_an_unnamed_month_is_not_mended():
    assert [jdns for _, jdns in days(OPENING + "己卯，雨。庚辰，雨。辛巳，雨。壬午，雨。")[1:]] == [[]] * 4


def test_a_year_of_the_spring_and_autumn_is_not_one_of_the_era_in_force():
    assert days(unpunctuated(OPENING + "按昭公七年四月甲辰朔，日有食之。"))[-1] == ("七年四月甲辰朔", [])


def test_a_day_with_no_time_in_force_is_reported():
    assert [each.text for each in lishu.scan("三月甲子，雨。乙丑，晴。") if each.error] == [
        "三月甲子",
        "乙丑",
    ]
    assert days(OPENING + "1905年3月4日，雨。六月庚寅，晴。")[-1] == ("六月庚寅", [])


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("己巳，雨。丁卯，晴。", "earlier than the day named before"),
        ("四月己卯朔，雨。", "calls it 朔, but it is day 3"),
        ("十二月，雪。正月戊午，謁廟。", "no new year"),
        ("詔以十一月祀。己巳，雨。", "go back here to 貞觀二年三月"),
        ("丁卯，雨。翌日，晴。", "counted from"),
    ],
)
def test_an_inference_is_remarked_on(text, remark):
    assert remark in " ".join(lishu.scan(OPENING + text)[-1].matches[0].remarks)


def test_an_era_of_several_states():
    def years(text, **options):
        return [match.year for match in lishu.scan(text, **options)[-1].matches]

    assert {229, 368, 479} <= set(years("太和三年，旱。"))
    assert years("北魏太和三年，旱。") == years("太和三年，旱。", court="beiwei") == [479]
    assert years("黃初七年，崩。太和三年，旱。") == [229]
    # 魏書 卷7上: the days alone show whose it is.
    assert years("太和三年春正月癸丑，殿成。庚申，詔。二月辛巳，幸。") == [479]
    assert lishu.scan(OPENING, court="ming")[0].to_dict()["error"]["kind"] == "not-covered"


def test_bad_arguments_are_refused(monkeypatch):
    for arguments, message in [({"text": b"x"}, "string"), ({"text": "", "court": "rome"}, "rome")]:
        with pytest.raises(lishu.LishuError, match=message):
            lishu.scan(**arguments)
    monkeypatch.setattr(texts, "MOST_CHARACTERS", 5)
    with pytest.raises(lishu.LishuError, match="longer than"):
        lishu.scan(OPENING)


@pytest.mark.parametrize("spell", [str, unpunctuated])
def test_the_labelled_passages(spell):
    """The labels are model-labelled. One with no day is a slip of the text, and must get none."""
    right = wrong = labelled = 0
    for file in sorted(reference.path("reference/annals/passages").glob("*.txt")):
        text = file.read_text(encoding="utf-8")
        found = {at: each for each in lishu.scan(spell(text)) for at in range(each.start, each.end)}
        for label in csv.DictReader(file.with_suffix(".csv").read_text(encoding="utf-8").splitlines()):
            expression = found.get(len(spell(text[: int(label["start"])])))
            given_days = {str(match.jdn) for match in expression.matches} if expression else set()
            labelled += bool(label["jdn"])
            right += given_days == {label["jdn"]}
            wrong += bool(given_days) and label["jdn"] not in given_days
    assert (labelled, wrong) == (582, 0) and right >= 580


@settings(max_examples=25)
@given(st.sampled_from([(1588, "萬曆"), (1066, "治平"), (721, "開元")]), st.data())
def test_annals_written_from_an_almanac_are_read_back(reign, data):
    almanac_days = lishu.year(reign[0]).days
    chosen = sorted(data.draw(st.sets(st.integers(0, len(almanac_days) - 1), min_size=1, max_size=30)))
    text, month = f"{reign[1]}{chinese(almanac_days[0].era_year)}年", None
    for each in (almanac_days[index] for index in chosen):
        event = data.draw(st.sampled_from(["雨", "賜酺三日", "使來朝", "給復二年", "太白晝見"]))
        text += f"{each.month if each.month != month else ''}{each.ganzhi}，{event}。"
        month = each.month
    assert [jdns for _, jdns in days(text)] == [[almanac_days[index].jdn] for index in chosen]


PIECES = st.sampled_from(
    [
        "貞觀",
        "太和",
        "建武",
        "唐",
        "太祖",
        "元年",
        "二年",
        "明年",
        "是歲",
        "春",
        "正月",
        "十二月",
        "閏月",
        "是月",
        "來月",
        "甲子",
        "己巳",
        "朔",
        "晦",
        "冬至",
        "除夕",
        "初三",
        "三十日",
        "翌日",
        "中",
        "以",
        "改元",
        "先是",
        "1588年",
        "，",
        "。",
        "「",
        "」",
        "（",
        "）",
        "《",
        "\n",
        "𠀀",
        "[1]",
        "\u3000",
        "太初元年十月",
        "宣統三年十二月",
    ]
)


@settings(max_examples=150)
@given(st.lists(PIECES | st.text(max_size=2), max_size=25).map("".join))
def test_any_text_gives_ordered_expressions_with_readings_or_an_error(text):
    end = 0
    for each in lishu.scan(text):
        assert end <= each.start < each.end and text[each.start : each.end] == each.text
        assert bool(each.matches) != bool(each.error)
        end = each.end


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16-le", "big5", "gb18030"])
def test_the_command_gives_offsets_in_the_text_as_it_is_saved(tmp_path, encoding):
    text = f"太宗\r\n{OPENING}\r\n己卯，雨。"
    (tmp_path / "in.txt").write_bytes(text.encode(encoding))
    done = command.run("scan", tmp_path / "in.txt", "--json")
    assert (done.returncode, done.stderr) == (0, "")
    assert list(map(json.loads, done.stdout.splitlines())) == [each.to_dict() for each in lishu.scan(text)]


def test_the_command_reads_past_damaged_bytes(tmp_path):
    (tmp_path / "in.txt").write_bytes(OPENING.encode() + b"\n\xff\n" + "　丁卯，雨。".encode())
    done = command.run("scan", tmp_path / "in.txt")
    assert done.stdout.splitlines()[-1].startswith("3:2  丁卯 → 貞觀二年三月二十 = 0628-04-29")
    assert "line 2" in done.stderr


def test_the_command_refuses_a_document():
    assert "plain text" in command.refusal("scan", "-", input="%PDF-1.7")
