"""The pool of processes that a build runs in, and how its progress is reported."""

import gc
import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from threading import Thread
from typing import Protocol, TypeVar

from lishu.core.errors import LishuError

Item = TypeVar("Item")
Done = TypeVar("Done")

MOST_WORKERS_ON_WINDOWS = 61


class Progress(Protocol):
    """Passes items through, and may show how many have come."""

    def __call__(self, items: Iterable[Item], total: int, /) -> Iterable[Item]: ...


def silently(items: Iterable[Item], total: int) -> Iterable[Item]:
    return items


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)


def _start_worker() -> None:
    # A year makes many small objects and few cycles, and looking for those took a fifth of its time.
    gc.set_threshold(100_000)
    # Ctrl-C is the parent's to answer, and a worker must not outlive a parent that is killed.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()


def available_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_WORKERS_ON_WINDOWS) if sys.platform == "win32" else cores


def _workers_for(jobs: int | None) -> int:
    return min(jobs or available_cores(), available_cores())


@contextmanager
def worker_pool(jobs: int | None) -> Iterator[ProcessPoolExecutor]:
    """Yield a pool of `jobs` processes, but no more than one a core, which is the default."""
    if jobs is not None and jobs < 1:
        raise LishuError(f"A build needs at least one job, not {jobs}.")
    pool = ProcessPoolExecutor(_workers_for(jobs), initializer=_start_worker)
    try:
        yield pool
    except BrokenProcessPool:
        raise LishuError("A worker was killed, perhaps for want of memory. Try fewer --jobs.") from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def in_order(
    work: Callable[[Item], Done], items: Iterable[Item], jobs: int | None
) -> Iterator[Iterator[Done]]:
    """Work items in a pool, only a few ahead of the reader, so that a slow one does not fill the memory."""
    ahead = 2 * _workers_for(jobs)

    def results(pool: ProcessPoolExecutor) -> Iterator[Done]:
        waiting: deque[Future[Done]] = deque()
        for item in items:
            waiting.append(pool.submit(work, item))
            if len(waiting) > ahead:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()

    with worker_pool(jobs) as pool:
        yield results(pool)
