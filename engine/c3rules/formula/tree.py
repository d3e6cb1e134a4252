"""A parsed formula. Each part keeps the author's text, for errors and explanations."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

INHERITED = "inherited"
"""In a version's formula, the name of what that formula replaces."""


@dataclass(frozen=True)
class Constant:
    value: Fraction | bool | str
    text: str = field(compare=False)


@dataclass(frozen=True)
class Name:
    name: str
    text: str = field(compare=False)


@dataclass(frozen=True)
class Call:
    """A function or an operator, applied to its arguments in the author's order."""

    function: str
    arguments: tuple[Expr, ...]
    text: str = field(compare=False)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The arguments that are plain names, as each axis is."""
        return tuple(part.name for part in self.arguments if isinstance(part, Name))


@dataclass(frozen=True)
class Given:
    """`body`, worked out with other values put in for some names."""

    body: Expr
    settings: tuple[tuple[Name, Expr], ...]
    text: str = field(compare=False)


Expr = Constant | Name | Call | Given


def children(expr: Expr) -> tuple[Expr, ...]:
    if isinstance(expr, Call):
        return expr.arguments
    if isinstance(expr, Given):
        return (expr.body, *(value for _, value in expr.settings))
    return ()


def walk(expr: Expr) -> Iterator[Expr]:
    """Every part of a formula, from left to right, each whole before its pieces."""
    yield expr
    for child in children(expr):
        yield from walk(child)


def names(expr: Expr) -> tuple[str, ...]:
    """The names that a formula may read or put a value in for, each once."""
    found: dict[str, None] = {}
    for part in walk(expr):
        if isinstance(part, Name) and part.name != INHERITED:
            found[part.name] = None
        elif isinstance(part, Given):
            found.update((name.name, None) for name, _ in part.settings)
    return tuple(found)


def rewrite(expr: Expr, change: Callable[[Expr], Expr | None]) -> Expr:
    """A copy in which each part that `change` answers for is replaced by that answer."""
    if (changed := change(expr)) is not None:
        return changed
    if isinstance(expr, Call):
        return replace(expr, arguments=tuple(rewrite(a, change) for a in expr.arguments))
    if isinstance(expr, Given):
        settings = tuple((name, rewrite(value, change)) for name, value in expr.settings)
        return replace(expr, body=rewrite(expr.body, change), settings=settings)
    return expr
