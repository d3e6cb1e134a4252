"""Runs jobs on all cores, and gives their results in order."""

from __future__ import annotations

import contextvars
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from c3rules.core.machine import cores

IN_WORKER = contextvars.ContextVar("IN_WORKER", default=False)
"""A job that has jobs of its own does them itself."""

T = TypeVar("T")


def in_order(jobs: list[Callable[[], T]]) -> Iterator[T]:
    """Each job's result in order, with no more under way than keep the cores busy."""
    jobs.reverse()
    if IN_WORKER.get():
        while jobs:
            yield jobs.pop()()
        return

    def in_worker(job: Callable[[], T]) -> T:
        IN_WORKER.set(True)
        return job()

    waiting: deque[Future[T]] = deque()
    with ThreadPoolExecutor(workers := cores()) as pool:
        while jobs:
            waiting.append(pool.submit(contextvars.copy_context().run, in_worker, jobs.pop()))
            if len(waiting) > 2 * workers:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
