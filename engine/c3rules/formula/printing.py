"""A formula as text, with anything put in the place of its parts."""

from __future__ import annotations

from collections.abc import Callable

from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.tree import Call, Expr, Given

_TIGHTEST = 9


def printed(expr: Expr, instead: Callable[[Expr], str | None] = lambda _: None) -> str:
    """The formula in the author's order. Where `instead` answers for a part, that is printed."""
    return _printed(expr, instead)[0]


def _printed(expr: Expr, instead: Callable[[Expr], str | None]) -> tuple[str, int]:
    """The text, and how tightly it holds together."""
    if (text := instead(expr)) is not None:
        loose = text.startswith("-") or "/" in text
        return text, FUNCTIONS["+"].precedence - 1 if loose else _TIGHTEST
    if isinstance(expr, Given):
        settings = (f"{name.text} = {printed(value, instead)}" for name, value in expr.settings)
        return f"given({printed(expr.body, instead)}, {', '.join(settings)})", _TIGHTEST
    if not isinstance(expr, Call):
        return expr.text, _TIGHTEST
    function = FUNCTIONS[expr.function]
    parts = [_printed(argument, instead) for argument in expr.arguments]
    if not (level := function.precedence):
        return f"{function.name}({', '.join(text for text, _ in parts)})", _TIGHTEST
    # Among equals, only the first operand of + - * / is safe without brackets.
    chains = len(parts) == 2 and function.name in "+-*/"
    words = [
        text if own > level or (own == level and chains and not index) else f"({text})"
        for index, (text, own) in enumerate(parts)
    ]
    if len(words) == 1:
        return function.usage.removesuffix("a") + words[0], level
    return f" {function.name} ".join(words), level
