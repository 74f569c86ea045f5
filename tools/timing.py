"""Runs the command for the benchmarks, and prints their rows."""

import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

LISHU = str(Path(sys.executable).with_name("lishu"))
STARTS = 15
MEGABYTE = 10**6


class Run(NamedTuple):
    """`megabytes` is the peak of resident memory, summed over the process and its workers."""

    seconds: float
    megabytes: float


def resident(process: psutil.Process) -> int:
    try:
        return sum(each.memory_info().rss for each in (process, *process.children(recursive=True)))
    except psutil.Error:
        return 0


def measure(*arguments: str, stdin: Path | str = os.devnull, **settings: str) -> Run:
    peak, start = 0, time.perf_counter()
    with Path(stdin).open("rb") as lines:
        process = psutil.Popen(
            [LISHU, *arguments], stdin=lines, stdout=subprocess.DEVNULL, env=os.environ | settings
        )
        while process.poll() is None:
            peak = max(peak, resident(process))
            time.sleep(0.05)
    if process.returncode:
        sys.exit(f"lishu {' '.join(arguments)} failed")
    return Run(time.perf_counter() - start, peak / MEGABYTE)


def start_up(*command: str) -> float:
    def once() -> float:
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    return median(once() for _ in range(STARTS))


def report(work: str, figure: str, met: bool | None = None) -> None:
    print(f"| {work} | {figure} | {'' if met is None else 'met' if met else 'MISSED'} |", flush=True)


def report_growth(work: str, small: Run, large: Run) -> None:
    ratio = large.seconds / small.seconds
    figure = f"{ratio:.1f} times the time; {small.megabytes:.0f} MB, then {large.megabytes:.0f} MB"
    report(work, figure, ratio <= 10 and large.megabytes < 1.5 * small.megabytes)
