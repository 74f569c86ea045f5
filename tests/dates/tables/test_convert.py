"""Tables as people save them. 1588 is as Y. T. Liu's tables have it; the rising at 武昌 was on 1911-10-10."""

import csv
import datetime
import io
import os
import tracemalloc
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.styles import Font

import lishu
from lishu.dates import tables
from lishu.dates.tables import table as limits
from lishu.dates.tables import workbook
from support import command

ADDED = ["western_date", "calendar", "reign_date", "ganzhi", "jdn", "url", "remarks"]
WANLI = ["1588-03-27", "Gregorian", "萬曆十六年三月初一", "甲申", "2301151", "year/1588/#d1588-03-27", ""]
LETTERS = [
    ["no", "日期", "from"],
    ["007", "萬曆十六年三月初一", "張, 三"],
    ["008", "宣統三年八月十九日", 'a "b"\nc'],
]
DAYS = ["1588-03-27", "1911-10-10"]


def spelt(rows, delimiter=",", ending="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=ending).writerows(rows)
    return text.getvalue()


def read(file, delimiter=","):
    with file.open(encoding="utf-8-sig", newline="") as text:
        return list(csv.reader(text, delimiter=delimiter))


def packed(rows, change=lambda sheet: None):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(data)
    return data.getvalue()


def repacked(data, old, new, member="xl/worksheets/sheet1.xml"):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as copy:
        for name in source.namelist():
            part = source.read(name)
            assert name != member or old in part
            copy.writestr(name, part.replace(old, new, 1) if name == member else part)
    return out.getvalue()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("tables")


@pytest.fixture(scope="module")
def convert(folder):
    """Convert text or bytes, and return the rows of a text file or the sheet of a workbook."""

    def run(content, out="out.tsv", **options):
        (folder / "in").write_bytes(content.encode() if isinstance(content, str) else content)
        lishu.convert(folder / "in", folder / out, **options)
        if out.endswith("xlsx"):
            return openpyxl.load_workbook(folder / out).active
        return read(folder / out, "\t" if out.endswith("tsv") else ",")

    return run


def western(rows):
    """Return the Western dates under the header, or in every row if there is none."""
    full = [row for row in rows if len(row) > len(ADDED) and "".join(row)]
    return [row[-7] for row in full if not row[-7].endswith("western_date")]


def test_the_added_columns(convert):
    assert convert(spelt(LETTERS))[:2] == [LETTERS[0] + ADDED, LETTERS[1] + WANLI]


def test_a_bad_date_keeps_its_row_and_says_why(convert):
    rows = convert("date,n\n萬曆十六年三月初一,1\n萬曆十六年十三月,2\n,3\nunknown,4\n2024-05-01,5\n")
    assert [row[1:3] for row in rows[1:]] == [["1", DAYS[0]], ["2", ""], ["3", ""], ["4", ""], ["5", ""]]
    kinds = [row[-1].partition(":")[0] for row in rows[2:]]
    assert kinds == ["no-such-date", "", "unreadable", "not-covered"]


def test_a_span_gives_both_its_ends(convert):
    row = convert("date\n萬曆十六年三月\n", site_url="https://example.org/li/")[1]
    assert row[1] == "1588-03-27 to 1588-04-25"
    assert row[4:7] == ["甲申", "2301151", "https://example.org/li/year/1588/#m3"]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "big5", "gb18030"]
)
@pytest.mark.parametrize("delimiter", ",;\t")
def test_encodings_and_delimiters(convert, encoding, delimiter):
    rows = convert(spelt(LETTERS, delimiter, "\r\n").encode(encoding))
    assert ([row[:3] for row in rows], western(rows)) == (LETTERS, DAYS)


@pytest.mark.parametrize("encoding", ["big5", "gb18030"])
def test_names_alone_show_the_encoding(convert, encoding):
    rows = convert("name,date\n王安石,1588-03-27\n司馬光,1911-10-10\n李清照,1911-10-10\n".encode(encoding))
    assert [row[0] for row in rows[1:]] == ["王安石", "司馬光", "李清照"]


def test_an_encoding_that_cannot_be_told_is_asked_for(convert):
    content = "name,date\nMüller,1588-03-27\n".encode("cp1252")
    with pytest.raises(lishu.LishuError, match=r"Line 2 .*--encoding"):
        convert(content)
    assert convert(content, encoding="cp1252")[1][0] == "Müller"


def test_chinese_far_down_the_file_still_shows_the_encoding(convert):
    content = "note,date\n" + f"{'x' * 1000},1911-10-10\n" * 100 + "末,萬曆十六年三月初一\n"
    assert convert(content.encode("big5"))[-1][:3] == ["末", "萬曆十六年三月初一", DAYS[0]]


@pytest.mark.parametrize(
    "above",
    [
        "Letters\n\n",
        "Letters,,\n,,\n",
        "萬曆十六年\nFrom the archive, box 3\n",
        "Made,2024-05-01\n",
        "Opens,萬曆十六年三月初一\n",
        "sep=,\n",
    ],
)
@pytest.mark.parametrize("columns", [(), "日期", "B", "2"])
def test_what_stands_above_the_header(convert, above, columns):
    rows = convert(above + spelt(LETTERS), columns=columns)
    kept = [] if above.startswith("sep=") else list(csv.reader(io.StringIO(above)))
    assert rows[:-2] == [*kept, LETTERS[0] + ADDED]
    assert western(rows) == DAYS


@pytest.mark.parametrize(
    "content",
    [
        "萬曆十六年三月初一\n宣統三年八月十九日",
        "1,萬曆十六年三月初一\r2,宣統三年八月十九日\r",
        "Letters\nsent\n萬曆十六年三月初一\n\n宣統三年八月十九日\n",
        "date\nMarch 27, 1588\nOctober 10, 1911\n",
        "date,sum,place,entered\n萬曆十六年三月初一,1588,永樂,2024-05-01\n宣統三年八月十九日,1234.5,大同,2024-05-02\n",
        "sum;date\n1,5;萬曆十六年三月初一\n2,5;宣統三年八月十九日\n",
        'note, date\n"a, b", "March 27, 1588"\nc, "October 10, 1911"\n',
        'note\tdate\n"Go" he said\t萬曆十六年三月初一\n"open\t宣統三年八月十九日\n',
        "id,JDN\n1,2301151\n2,2419320.0\n",
        "sent,n\n3/27/1588 00:00,1\n1911/10/10,2\n",
        "年號,年,月,閏,日\n萬曆,16,3,NA,1\n宣統,三,八,否,十九\n",
        "Title\nDay,Month,Leap month?,Era year,Era\n1.0,3,0,16,Wanli\n19,8,FALSE,3,Xuantong\n",
        "朝代,年号,年份,日期\n明,万历,十六年,三月初一\n清,宣统,辛亥,八月十九日\n",
        "年,月,日\n萬曆十六年,三月,甲申\n宣統三年,八月,十九日\n",
        "年號,日期\n萬曆,十六年三月初一\n宣統,三年八月十九日\n",
        "year,month,day\n1588,3,27\n1911,10,10\n",
        "lunar year,month,day\n1588,3,1\n1911,8,19\n",
    ],
)
def test_the_dates_are_found_without_being_named(convert, content):
    assert western(convert(content)) == DAYS


@pytest.mark.parametrize("month", ["6,1", "六,閏", "閏六月,", "閏六,是", "6b,", "-6,", "6,TRUE"])
def test_the_ways_to_mark_a_leap_month(convert, month):
    assert convert(f"era,year,month,leap,day\n萬曆,16,{month},1\n")[1][7] == "萬曆十六年閏六月初一"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (",16,3,,1", "no era"),
        ("萬曆,,3,,1", "no year"),
        ("萬曆,16,,,1", "no month"),
        ("萬曆,16,6,?,1", "leap"),
    ],
)
def test_a_split_date_that_lacks_a_part_gets_no_day(convert, row, cause):
    added = convert(f"era,year,month,leap,day\n萬曆,16,3,,1\n{row}\n")[2][5:]
    assert added[0] == "" and cause in added[-1]


@pytest.mark.parametrize(
    ("head", "columns"),
    [
        ("a,b,c,d\n", ["era=a", "year=b", "month=c", "day=d"]),
        ("", ["era=A", "year=B", "month=C", "day=D"]),
        ("w,x,y,z\n", ["era=1", "year=2", "month=3", "day=4"]),
        ("年號,年,月,日\n", ["年號", "年", "月", "日"]),
    ],
)
def test_split_columns_by_name(convert, head, columns):
    assert western(convert(f"{head}萬曆,16,3,1\n宣統,3,8,19\n", columns=columns)) == DAYS


@pytest.mark.parametrize(
    ("content", "days"),
    [
        ("sent,by\nno date,a\n1588-03-27,b\n日期不詳,c\n", ["", DAYS[0], ""]),
        (",sent\n0,lost\n1,1588-03-27\n", ["", DAYS[0]]),
        ("1,1588-03-27,\n2,lost,a\n3,1911-10-10,b\n", [DAYS[0], "", DAYS[1]]),
    ],
)
def test_a_row_with_no_date_is_not_taken_for_the_header(convert, content, days):
    assert western(convert(content)) == days


def test_several_columns_each_get_their_own(convert):
    head, row = convert("born,Died\n萬曆十六年三月初一,1911-10-10\n", columns=["born", "died"])
    assert (head[2], head[9], row[2], row[11]) == (
        "born_western_date", "Died_western_date", DAYS[0], "宣統三年八月十九",
    )  # fmt: skip


def test_an_added_heading_repeats_none(convert):
    head = convert("date,url\n萬曆十六年三月初一,x\n")[0]
    assert head[2] == "lishu_western_date" and len(set(head)) == len(head)


def test_ragged_and_empty_rows_keep_their_places(convert):
    rows = convert("date,a\n萬曆十六年三月初一\n\n,\n宣統三年八月十九日,1,2\n")
    assert [row[:4] for row in rows[1:]] == [
        ["萬曆十六年三月初一", "", "", DAYS[0]], [], ["", ""], ["宣統三年八月十九日", "1", "2", DAYS[1]],
    ]  # fmt: skip
    assert "more cells than the header" in rows[-1][-1]


def test_the_order_of_day_and_month_is_never_guessed(convert):
    content = "date\n3/4/1905\n"
    row = convert(content)[1]
    assert set(row[1].split(" | ")) == {"1905-03-04", "1905-04-03"} and "--order" in row[-1]
    assert western(convert(content, order="dmy")) == ["1905-04-03"]
    assert western(convert(content, order="mdy")) == ["1905-03-04"]


def test_a_number_that_may_be_a_spreadsheets_day_is_remarked_on(convert):
    assert "number for 1905-03-04" in convert("date\n1890\n")[1][-1]
    assert convert("year\n1890\n")[1][-1] == ""


def test_a_sheet_ends_at_its_last_value(convert):
    def embolden(sheet):
        sheet["Z500"].font = Font(bold=True)

    assert [row[:3] for row in convert(packed([[], *LETTERS], embolden))] == [[], *LETTERS]


def test_the_calendar_and_the_court_are_followed(convert):
    assert western(convert("date\n1588-03-17\n", calendar="julian")) == ["1588-03-27"]
    assert convert("date\n太和二年正月初一\n", court="beiwei")[1][1].startswith("0478-")


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "empty"),
        ("a,b\n1,2\n", {}, "--column"),
        ("born,died\n1588-03-27,1911-10-10\n", {}, "“born”, “died”.*--column"),
        ("a,b,c\n萬曆,16,3\n", {}, "era=A"),
        ("a,b,c\n萬曆,16,3\n", {"columns": ["a", "b", "c"]}, "era=A"),
        ("era,year,month,day,date\n萬曆,16,3,1,1911-10-10\n", {}, "both"),
        ("era,year,year,month\n萬曆,16,17,3\n", {}, "may be the year"),
        (spelt(LETTERS), {"columns": "when"}, "“no”, “日期”, “from”"),
        ("d,d\n1588-03-27,1911-10-10\n", {"columns": "d"}, "A or B"),
        (spelt(LETTERS), {"header": 9}, "--header"),
        (spelt(LETTERS), {"encoding": "klingon"}, "no encoding"),
        (spelt(LETTERS), {"encoding": "punycode"}, "no encoding"),
        (spelt(LETTERS), {"delimiter": ";;"}, "--delimiter"),
        (spelt(LETTERS), {"calendar": "mayan"}, "no calendar"),
        (spelt(LETTERS), {"court": "rome"}, "rome"),
        (spelt(LETTERS), {"out": "out.ods"}, r"\.xlsx"),
        (spelt(LETTERS), {"out": "nowhere/out.csv"}, "Cannot write"),
        ('date,n\n1588-03-27,1\n1588-03-27,"open\n1588-03-27,3\n', {}, "line 3 .*quotation"),
        ("date,n\n1588-03-27," + "x" * 200_000, {}, "too long"),
        ("date\n1588-03-27" + "," * 2_000_000, {}, "too long"),
        ("date,n\n1588-03-27" + "," * 20_000, {}, "10,000 columns"),
        ("date,n\n1588-03-27," + "x" * 40_000, {"out": "out.xlsx"}, "32,767"),
        (b"\xd0\xcf\x11\xe0", {}, r"\.xls "),
        (b"\0" * 100, {}, "not text"),
        (packed(LETTERS)[:-100], {}, "damaged"),
        (packed(LETTERS), {"sheet": "Other"}, "“Sheet”"),
        (packed(LETTERS, lambda sheet: sheet.parent.copy_worksheet(sheet)), {}, "--sheet"),
        (repacked(packed(LETTERS), b"</sheetData>", b"</broken>"), {}, "damaged"),
        (
            repacked(packed(LETTERS), b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'),
            {},
            "entities",
        ),
        (
            repacked(
                packed(LETTERS),
                b"</sheetData>",
                b'</sheetData><mergeCells><mergeCell ref="A9:XFD1048576"/></mergeCells>',
            ),
            {"out": "out.xlsx"},
            "merged",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_refusal_names_its_cause_and_leaves_the_output_alone(convert, folder, content, options, message):
    for name in ("out.tsv", "out.xlsx"):
        (folder / name).write_text("earlier")
    with pytest.raises(lishu.LishuError, match=message):
        convert(content, **options)
    assert {(folder / name).read_text() for name in ("out.tsv", "out.xlsx")} == {"earlier"}
    assert not list(folder.glob(".*"))


@pytest.mark.parametrize(
    ("module", "limit", "content", "message"),
    [
        (tables, "MOST_BYTES", spelt(LETTERS), "larger than"),
        (limits, "MOST_ROWS", spelt(LETTERS), "At row 3"),
        (workbook, "MOST_UNPACKED_BYTES", packed(LETTERS), "unpacks to"),
    ],
    ids=["bytes", "rows", "unpacked"],
)
def test_the_limits(convert, monkeypatch, module, limit, content, message):
    monkeypatch.setattr(module, limit, 2)
    with pytest.raises(lishu.LishuError, match=message):
        convert(content)


@pytest.mark.parametrize("link", [None, os.symlink, os.link])
def test_the_input_is_never_overwritten(tmp_path, link):
    source = tmp_path / "in.csv"
    source.write_text("date\n1588-03-27\n")
    if link:
        link(source, tmp_path / "other.csv")
    with pytest.raises(lishu.LishuError, match="never overwritten"):
        lishu.convert(source, tmp_path / ("other.csv" if link else "in.csv"))
    assert source.read_text() == "date\n1588-03-27\n"


def test_semicolons_are_kept_for_the_spreadsheet_that_wrote_them(convert, folder):
    convert(spelt(LETTERS, ";"), "out.csv")
    assert read(folder / "out.csv", ";")[1] == LETTERS[1] + WANLI
    assert (folder / "out.csv").read_bytes().startswith(b"\xef\xbb\xbf")


def test_text_stays_text_in_a_new_workbook(convert):
    texts = ["007", "=1+1", "#N/A", "1e5", " x "]
    sheet = convert(spelt([[*"abcde", "date"], [*texts, "萬曆十六年三月初一"]]), "out.xlsx")
    assert [(cell.value, cell.data_type) for cell in sheet[2][:5]] == [(text, "s") for text in texts]
    assert (sheet["G2"].value, sheet["K2"].value) == (DAYS[0], 2301151)


def test_text_stays_text_in_csv(convert):
    def as_typed(sheet):
        sheet["A2"].data_type = "s"
        sheet["D2"].number_format = "000"

    content = packed([[*"abcde", "date"], ["=1+1", "@x", -5, 7, True, "太初元年正月初一"]], as_typed)
    row = convert(content, "out.csv")[1]
    assert row[:5] == ["'=1+1", "'@x", "-5", "007", "TRUE"]
    assert row[6].startswith("'-0103-02-")


def test_a_workbook_keeps_its_types_formats_formulas_and_sheets(convert):
    def dress(sheet):
        sheet["A2"].font = Font(bold=True)
        sheet["D3"].data_type = "s"
        sheet.merge_cells("A1:E1")
        sheet.parent.create_sheet("Notes")["A1"] = "kept"

    row = ["007", "萬曆十六年三月初一", "=1+1", "=text"]
    sheet = convert(packed([["Letters"], ["no", "date", "sum", "note"], row], dress), "out.xlsx")
    assert [cell.value for cell in sheet[3][:6]] == [*row, None, DAYS[0]]
    assert (sheet["C3"].data_type, sheet["D3"].data_type, sheet["A2"].font.bold) == ("f", "s", True)
    assert sheet.parent["Notes"]["A1"].value == "kept"


def test_a_formula_gives_its_saved_value_or_else_its_text(convert):
    content = packed([["date", "sum"], ["=X9", "=1+1"]])
    content = repacked(content, b'<c r="A2"><f>X9</f><v', b'<c r="A2" t="str"><f>X9</f><v>1588-03-27</v><v')
    assert convert(content)[1][:3] == [DAYS[0], "'=1+1", DAYS[0]]


def test_cells_that_a_spreadsheet_turned_into_dates(convert):
    def show_month(sheet):
        sheet["A3"].number_format = "mmm-yy"

    days = [(1911, 10, 10), (1905, 3, 1), (1588, 3, 27), (1500, 3, 1), (2016, 3, 1)]
    rows = convert(packed([["date"], *([datetime.datetime(*day)] for day in days)], show_month))
    assert western(rows)[:3] == [DAYS[1], "1905-03-01 to 1905-03-31", DAYS[0]]
    assert set(rows[4][2].split(" | ")) == {"Julian"} and "|" in rows[4][1]
    assert "format the column as text" in rows[5][-1]


CELLS = st.text(st.characters(codec="utf-8", exclude_characters="\0"), max_size=8) | st.sampled_from(
    ["007", "=A1", '"', ",", ";", "\t", "\r\n", ' "x', "_x0041_"]
)


@settings(max_examples=40)
@given(st.lists(st.tuples(CELLS, CELLS), min_size=1, max_size=4), st.sampled_from(",;\t"))
def test_every_cell_of_a_text_file_is_kept(convert, cells, delimiter):
    rows = [["a", "date", "b"], *([left, "萬曆十六年三月初一", right] for left, right in cells)]
    expected = [rows[0] + ADDED, *(row + WANLI for row in rows[1:])]
    assert convert(spelt(rows, delimiter, "\r\n"), columns="date") == expected


@settings(max_examples=15)
@given(st.lists(CELLS, min_size=1, max_size=6))
def test_every_cell_comes_back_from_a_workbook(convert, folder, cells):
    rows = [["date", "a"], *([DAYS[0], "x" + text.replace("\r", "")] for text in cells)]
    convert(spelt(rows, ending="\r\n"), "out.xlsx", columns="date")
    assert [row[:2] for row in convert((folder / "out.xlsx").read_bytes(), columns="A")] == rows


@settings(max_examples=60)
@given(
    st.sampled_from([spelt(LETTERS).encode(), packed(LETTERS)]), st.integers(0, 5000), st.binary(max_size=6)
)
def test_a_damaged_file_is_converted_or_refused(convert, folder, content, place, noise):
    place %= len(content)
    with suppress(lishu.LishuError):
        assert convert(content[:place] + noise + content[place + len(noise) :])
    assert not list(folder.glob(".*"))


def test_memory_does_not_grow_with_the_rows(tmp_path):
    def peak(rows):
        (tmp_path / "in.csv").write_text("date,note\n" + f"1588-03-27,{'x' * 500}\n" * rows)
        tracemalloc.start()
        lishu.convert(tmp_path / "in.csv", tmp_path / "out.csv")
        try:
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(1200) * 1.3 > peak(6000)


def test_the_command_in_a_pipe():
    done = command.run("convert", "-", input="date\tn\n萬曆十六年三月初一\t1\nlost\t2\n")
    assert done.returncode == 0
    assert done.stdout.splitlines()[1].split("\t")[2:] == WANLI
    assert done.stderr.startswith("Converted 1 of 2 in “date”.") and "row 3" in done.stderr


def test_the_command_shows_progress_and_refuses_in_one_line(tmp_path):
    (tmp_path / "in.csv").write_text("date\n" + "1588-03-27\n" * 2500)
    done = command.run("convert", tmp_path / "in.csv", "--out", tmp_path / "out.csv")
    assert (done.stdout, len(read(tmp_path / "out.csv"))) == ("", 2501) and "100%" in done.stderr
    assert "Cannot read" in command.refusal("convert", tmp_path / "absent.csv")
