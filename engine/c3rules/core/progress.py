"""How a long piece of work reports how far it has come."""

from collections.abc import Callable
from contextvars import ContextVar

Progress = Callable[[int, int], None]
"""Called with how many parts are done, and how many there are."""


def silent(done: int, total: int) -> None:
    """Report nothing."""


ROWS_DONE = ContextVar[Progress]("ROWS_DONE", default=silent)
"""Told how far a pass over a long table has come."""
