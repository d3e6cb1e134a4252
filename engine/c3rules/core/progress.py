"""How a long piece of work reports how far it has come."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Progress = Callable[[int, int], None]
"""Called with how many parts are done, and how many there are."""


def silent(done: int, total: int) -> None:
    """Report nothing."""


REPORTER = ContextVar[Callable[[str], Progress]]("REPORTER", default=lambda what: silent)
"""From what is being counted, such as rows, where to report the count."""

ADVICE = ContextVar[Callable[[str], None]]("ADVICE", default=lambda text: None)
"""Told how a long piece of work could be made faster."""


@contextmanager
def counting(what: str) -> Iterator[Progress]:
    """Where to report one count. Meanwhile no other is shown."""
    progress, token = REPORTER.get()(what), REPORTER.set(lambda _: silent)
    try:
        yield progress
    finally:
        REPORTER.reset(token)
