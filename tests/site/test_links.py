"""Every page of the sample site, read as files."""

import gzip
import json
import re
from collections import Counter
from functools import cache
from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit

import jsonschema
import pytest

import lishu
from lishu.core.version import ISSUED
from support import command, sample


class Page(HTMLParser):
    def __init__(self, file):
        super().__init__()
        self.ids, self.links, self.canonical, self.meta = [], set(), None, {}
        self.feed(file.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        found = dict(attrs)
        self.ids += [found["id"]] if "id" in found else []
        self.links.update(found[name] for name in ("href", "src", "action", "formaction") if found.get(name))
        if found.get("rel") == "canonical":
            self.canonical = found["href"]
        if tag == "meta" and "name" in found:
            self.meta[found["name"]] = found["content"]


read = cache(Page)


def pages(site):
    return {
        sample.SITE_URL + file.relative_to(site).as_posix().removesuffix("index.html"): file
        for file in sorted(site.rglob("index.html"))
    }


def fault(site, address):
    """Say what is wrong with a full address, if anything."""
    if re.fullmatch(r"https://www\.kanripo\.org/ed/KR\w{6}/[A-Z]+/\d{3}", address):
        return None
    if not address.startswith(sample.SITE_URL):
        return "leaves the site"
    parts = urlsplit(address)
    name = unquote(parts.path).removeprefix(urlsplit(sample.SITE_URL).path)
    file = site / (name + "index.html" if parts.path.endswith("/") else name)
    if not file.is_file():
        return "has no file"
    return "has no anchor" if parts.fragment and unquote(parts.fragment) not in read(file).ids else None


def test_every_link_and_anchor_leads_somewhere_under_the_sub_path(site):
    links = {
        urljoin(address, link): address for address, file in pages(site).items() for link in read(file).links
    }
    for sheet in [*site.glob("assets/css/*.css"), site / "assets/fonts/han.css"]:
        address = sample.SITE_URL + sheet.relative_to(site).as_posix()
        links |= {
            urljoin(address, link): address
            for link in re.findall(r'url\("(.*?)"\)', sheet.read_text("utf-8"))
        }
    assert len(links) > 3000
    assert [f"{link} {why}, on {page}" for link, page in links.items() if (why := fault(site, link))] == []


def test_no_page_has_an_anchor_twice(site):
    repeated = {
        address: len(read(file).ids) - len(set(read(file).ids)) for address, file in pages(site).items()
    }
    assert [address for address, count in repeated.items() if count] == []


def test_every_page_has_its_canonical_address_its_metadata_and_a_place_in_the_sitemap(site):
    listed = re.findall("<loc>(.*?)</loc>", (site / "sitemap.xml").read_text(encoding="utf-8"))
    assert sorted(listed) == sorted(pages(site))
    assert [read(file).canonical for file in pages(site).values()] == list(pages(site))
    assert {read(file).meta["DC.date"] for file in pages(site).values()} == {ISSUED}


def test_every_page_has_a_title_of_its_own(site):
    titles = Counter(read(file).meta["DC.title"] for file in pages(site).values())
    assert [title for title, count in titles.items() if count > 1] == []
    for page in ("methods/datong/eclipses", "year/1588/working", "year/1588/sky", "accuracy/datong"):
        assert "大統" in read(site / page / "index.html").meta["DC.title"]


@pytest.mark.parametrize("year", sample.YEARS)
def test_a_year_has_every_day_and_its_data(site, year):
    folder = site / "year" / str(year)
    record = json.loads((folder / "almanac.json").read_bytes())
    jsonschema.validate(record, json.loads((site / "assets/schema/almanac.json").read_bytes()))
    assert record == lishu.year(year).to_dict()
    anchors = [each for each in read(folder / "index.html").ids if re.fullmatch(r"d[\d-]+", each)]
    assert anchors == [f"d{day['date']}" for day in record["days"]]
    assert len(gzip.compress((folder / "index.html").read_bytes())) <= 50_000


@pytest.mark.parametrize(
    ("year", "shown", "absent"),
    [
        (700, ["啟蟄", "臘月", "沒"], ["值宿", "年神方位", "紀年", "不宜", "龍治水"]),
        (1066, ["滅"], ["值宿", "年神方位", "紀年", "不宜"]),
        (1588, ["值宿", "年神方位", "紀年", "龍治水"], ["<b>不宜", "各省"]),
        (1780, ["值宿", "年神方位", "不宜", "各省"], ["啟蟄", "滅"]),
    ],
)
def test_a_page_shows_only_the_notes_of_its_period(site, year, shown, absent):
    page = (site / f"year/{year}/index.html").read_text(encoding="utf-8").partition('id="eclipses"')[0]
    assert [word for word in shown + absent if word in page] == shown


def test_two_builds_give_the_same_bytes(site, tmp_path):
    elsewhere = {
        "TZ": "Asia/Taipei",
        "LC_ALL": "C",
        "PYTHONHASHSEED": "7",
        "LISHU_CACHE": str(tmp_path / "cache"),
    }
    out = tmp_path / "again"
    options = ("--out", out, "--site-url", sample.SITE_URL, "--jobs", "1")
    assert command.run("build", *reversed(sample.ALMANACS), *options, env=elsewhere).returncode == 0
    first, second = (
        {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*") if file.is_file()}
        for folder in (site, out)
    )
    assert [name for name in first.keys() | second.keys() if first.get(name) != second.get(name)] == []
