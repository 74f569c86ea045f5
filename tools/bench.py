"""Measures lishu against its targets for speed and size. The baseline is lunar_python, in the same run."""

import gzip
import platform
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from bench_dates import bench_convert, bench_scan
from lunar_python import Solar
from timing import LISHU, MEGABYTE, Run, measure, report, report_growth, start_up

from lishu.site.workers import available_cores

# The years of 麟德, 明天, the Ming and 癸卯元, which have all the notes, the sky and the eclipses.
BASELINE_YEARS = ("666-728", "1065-1067", "1368-1644", "1734-1911")
BASELINE_DAYS = 190_296
SAMPLE_YEARS = (680, 1066, 1400, 1500, 1588, 1750, 1800, 1900)
DATES = (
    "萬曆十六年三月初一",
    "1780-04-05",
    "0700-03-01",
    "建隆元年正月乙巳",
    "太和元年正月初一",
    "0560-03-01",
)


def baseline() -> float:
    """Time each day's 干支, 納音, 建除, 值宿, term, 宜 and 忌, and scale that to the 521 years."""
    start = time.perf_counter()
    for year in SAMPLE_YEARS:
        day = Solar.fromYmd(year, 1, 1)
        for _ in range(365):
            lunar, day = day.getLunar(), day.next(1)
            lunar.getDayInGanZhi(), lunar.getDayNaYin(), lunar.getZhiXing(), lunar.getXiu()
            lunar.getJieQi(), lunar.getDayYi(), lunar.getDayJi()
    return (time.perf_counter() - start) * BASELINE_DAYS / (365 * len(SAMPLE_YEARS))


def against_baseline(work: str, target: float, *arguments: str, **settings: str) -> Run:
    """Time the baseline on both sides of a command, since a shared machine's speed drifts."""
    before = baseline()
    run = measure(*arguments, **settings)
    base = (before + baseline()) / 2
    figure = f"{run.seconds:.1f} s against {base:.0f} s: {base / run.seconds:.1f} times as fast"
    report(work, figure, base / run.seconds >= target)
    return run


def bench_commands(scratch: Path) -> None:
    against_baseline("`lishu year --json`, the 521 years", 25, "year", *BASELINE_YEARS, "--json")

    work = "The same in one process"
    against_baseline(work, 25, "year", *BASELINE_YEARS, "--json", "--jobs", "1")

    starts = max(start_up(LISHU, "date", text) / start_up(sys.executable, "-c", "pass") for text in DATES)
    report("`lishu date`, one date", f"{starts:.1f} bare starts", starts <= 15)

    # Years with the same kinds of note, so that the larger run is the same work ten times over.
    spans = (measure("year", span, "--system", "datong", "--json") for span in ("1-60", "1-600"))
    report_growth("600 years against 60", *spans)
    for count in (10_000, 100_000):
        (scratch / str(count)).write_text("".join(f"{2221000 + at * 7 % 100_000}\n" for at in range(count)))
    lists = (measure("date", "-", stdin=scratch / str(count)) for count in (10_000, 100_000))
    report_growth("100,000 dates against 10,000", *lists)


def gzipped(file: Path) -> int:
    return len(gzip.compress(file.read_bytes(), 6))


def bench_sizes(site: Path) -> None:
    size = sum(file.stat().st_size for file in site.rglob("*") if file.is_file()) / MEGABYTE
    report("The site", f"{size:.0f} MB", size <= 1000)
    largest = max(map(gzipped, site.glob("year/**/index.html")))
    report("The largest page of a year, gzipped", f"{largest / 1000:.1f} KB", largest <= 50_000)
    finder = sum(map(gzipped, site.glob("find/**/*.json")))
    report("All the finder's data, gzipped", f"{finder / 1000:.0f} KB", finder <= 150_000)


def bench_builds(scratch: Path) -> None:
    part, cache = str(scratch / "part"), str(scratch / "cache")
    for state in ("from cold", "with the cache"):
        work = f"`lishu build`, the 521 years, {state}"
        against_baseline(work, 4.5, "build", *BASELINE_YEARS, "--out", part, LISHU_CACHE=cache)

    site, cache = scratch / "site", str(scratch / "empty")
    work = "`lishu build`, everything, from cold"
    whole = against_baseline(work, 1, "build", "--out", str(site), LISHU_CACHE=cache)
    report("Its memory", f"{whole.megabytes:.0f} MB", whole.megabytes < 1000)
    bench_sizes(site)

    for state in ("from cold", "with the cache"):
        one = measure("build", "1588", "--out", str(scratch / "one"), LISHU_CACHE=str(scratch / "another"))
        report(f"`lishu build 1588`, {state}", f"{one.seconds:.1f} s")


def main() -> None:
    print(f"Python {platform.python_version()}, {platform.machine()}, {available_cores()} cores\n")
    print("| Work | Measured | Target |\n|---|---|---|")
    with TemporaryDirectory() as scratch:
        bench_commands(Path(scratch))
        bench_scan(Path(scratch))
        bench_convert(Path(scratch))
        bench_builds(Path(scratch))


if __name__ == "__main__":
    main()
