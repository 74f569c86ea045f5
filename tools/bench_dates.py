"""Measures `lishu scan` against sanmiao on the same text, and `lishu convert` on long tables."""

import csv
import random
import time
from collections.abc import Callable, Iterator
from multiprocessing import get_context
from pathlib import Path

from timing import Run, measure, report, report_growth

import lishu
from lishu.core.numerals import reign_year_name

SCANNED_ERAS, TABLED_DYNASTIES = ("開元", "紹興", "萬曆"), ("明", "清")
EVENTS = (
    "日有食之",
    "大赦天下，賜酺三日",
    "以禮部尚書為中書侍郎、同平章事",
    "京師地震，壞官私廬舍，遣使賑恤",
    "詔曰：「比者雨澤愆期，其令有司錄繫囚，給復一年。」",
    "渤海、新羅並遣使來朝，獻方物",
)
DAYS_A_YEAR, YEARS_COMPARED = 60, 2
WARM_UP = "貞觀二年三月戊申朔，日有蝕之。丁卯，雨。"
TIMES_SANMIAO = 20


def spelt(run: Run) -> str:
    return f"{run.seconds:.1f} s, {run.megabytes:.0f} MB"


def annals(era: str, years: int) -> Iterator[tuple[str, list[int]]]:
    """Yield a paragraph for each year, in the manner of the histories, with the days that it names."""
    chance = random.Random(era)
    for number, year in enumerate(lishu.years(era)[1 : years + 1], 2):
        days = sorted(chance.sample(list(lishu.year(year).days), DAYS_A_YEAR), key=lambda day: day.jdn)
        text, month = era + reign_year_name(number), None
        for day in days:
            text += f"{day.month if day.month != month else ''}{day.ganzhi}，{chance.choice(EVENTS)}。"
            month = day.month
        yield text + "\n", [day.jdn for day in days]


def cpu_seconds(scan: Callable[[str], object], text: str) -> float:
    scan(WARM_UP)
    start = time.process_time()
    scan(text)
    return time.process_time() - start


def timed_afresh(scan: Callable[[str], object], text: str) -> float:
    """Time a scan in a new process, which has loaded its tables but has worked none of these years."""
    with get_context("spawn").Pool(1) as pool:
        return pool.apply(cpu_seconds, (scan, text))


def by_sanmiao(text: str) -> object:
    from sanmiao import cjk_date_interpreter

    return cjk_date_interpreter(text, civ=["c"], sequential=True)


def bench_scan(scratch: Path) -> None:
    written = [each for era in SCANNED_ERAS for each in annals(era, YEARS_COMPARED)]
    text = "".join(paragraph for paragraph, _ in written)
    found = [[match.jdn for match in each.matches] for each in lishu.scan(text)]
    assert found == [[day] for _, days in written for day in days], "scan misread the text"
    ours, theirs = timed_afresh(lishu.scan, text), timed_afresh(by_sanmiao, text)
    figure = f"{ours:.3f} s; sanmiao {theirs:.1f} s; {theirs / ours:.0f} times as fast"
    report(f"`lishu.scan`, {len(text):,} characters", figure, theirs / ours >= TIMES_SANMIAO)

    runs = []
    for copies in (15, 150):
        (scratch / "annals.txt").write_text(text * copies, encoding="utf-8")
        runs.append(measure("scan", "--json", str(scratch / "annals.txt")))
        report(f"`lishu scan`, {copies * len(text):,} characters", spelt(runs[-1]))
    ratio = runs[1].seconds / runs[0].seconds
    report("`lishu scan`, ten times the text", f"{ratio:.1f} times the time", ratio <= 10)


def bench_convert(scratch: Path) -> None:
    """No two rows have the same day, so that no answer is remembered."""
    years = lishu.years(*TABLED_DYNASTIES)
    days = [day for year in random.Random(0).sample(years, 290) for day in lishu.year(year).days]
    random.Random(0).shuffle(days)
    runs = []
    for rows in (10_000, 100_000):
        with (scratch / "dates.csv").open("w", encoding="utf-8", newline="") as file:
            table = csv.writer(file)
            table.writerow(["no", "date", "event"])
            for number, day in enumerate(days[:rows]):
                written = f"{day.era}{reign_year_name(day.era_year)}{day.month}{day.day}日"
                table.writerow([f"{number:06d}", written, EVENTS[number % len(EVENTS)]])
        runs.append(measure("convert", str(scratch / "dates.csv"), "--out", str(scratch / "dated.csv")))
        report(f"`lishu convert`, {rows:,} rows of CSV", spelt(runs[-1]))
    report_growth("`lishu convert`, ten times the rows", *runs)
