"""Comparisons, logic, the choice between branches, and questions about the filing."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from c3rules.core.arrays import Array
from c3rules.core.errors import Error, listed
from c3rules.core.values import extent
from c3rules.formula import types
from c3rules.formula.functions.base import MANY, ONE, TWO, Application, Function, Sides
from c3rules.formula.functions.flags import anywhere, opposite
from c3rules.formula.functions.lifting import elementwise, made, operands
from c3rules.formula.types import Type


def _ordered(left: Type, right: Type) -> Type:
    types.need(types.alike([left, right]), "money", "ratio", "count", "date")
    return Type("flag", left.axes | right.axes)


def _comparable(left: Type, right: Type) -> Type:
    if types.alike([left, right]).unit == "choice" and not left.choices & right.choices:
        few, many = sorted([left.choices, right.choices], key=len)
        message = f"This can never be {listed(sorted(few), 'or')}."
        raise Error(message, f"The choices are {listed(sorted(many))}.")
    return Type("flag", left.axes | right.axes)


def _flags(*found: Type) -> Type:
    return Type("flag", types.axes_of([types.need(one, "flag") for one in found]))


def _values(parts: Sequence[Any]) -> list[Any]:
    """Of the arguments of an If, those that are not conditions."""
    return [*parts[1::2], parts[-1]]


def _branches(*found: Type) -> Type:
    result = types.alike(_values(found), alternatives=True)
    return replace(result, axes=result.axes | _flags(*found[:-1:2]).axes)


def _remark(application: Application) -> str:
    answers = []
    for part, flags in zip(
        application.call.arguments[:-1:2], application.arguments[:-1:2], strict=True
    ):
        if isinstance(flags, Array):
            answers.append(f"{part.text} holds in {flags.data.sum():,} of {extent(flags)}.")
        elif flags is not None:
            answers.append(f"{part.text} {'holds' if flags else 'does not hold'}.")
    return " ".join(f"The condition {answer}" for answer in answers)


def _order(application: Application) -> list[Any]:
    """Which side is the greater. An equality may be passed through between two trial values."""
    axes, (left, right) = operands(application.arguments)
    return [made(axes, np.greater(left, right)), made(axes, np.less(left, right))]


def _comparison(sign: str, words: str, test: Callable[..., Any], symbolic: str) -> Function:
    return Function(
        sign,
        f"a {sign} b",
        f"Whether a {words} b.",
        TWO,
        _comparable if sign in ("==", "!=") else _ordered,
        elementwise(test, test),
        precedence=4,
        symbolic=symbolic,
        gives="flag",
        state=_order,
        sides=Sides(
            lambda call: [f"{call.text} never holds", f"{call.text} always holds"],
            lambda application: [
                anywhere(application.result),
                anywhere(opposite(application.result)),
            ],
        ),
    )


FAMILY = (
    _comparison("<", "is under", operator.lt, "Lt"),
    _comparison("<=", "is at most", operator.le, "Le"),
    _comparison(">", "is over", operator.gt, "Gt"),
    _comparison(">=", "is at least", operator.ge, "Ge"),
    _comparison("==", "equals", operator.eq, "Eq"),
    _comparison("!=", "differs from", operator.ne, "Ne"),
    Function("or", "a or b", "Whether any holds.", MANY, _flags, None, 1, "Or"),
    Function("and", "a and b", "Whether all hold.", MANY, _flags, None, 2, "And"),
    Function("not", "not a", "Whether a does not hold.", ONE, _flags, opposite, 3, "Not"),
    Function(
        "If",
        "If(condition, value, ..., otherwise)",
        "The value after the first condition that holds, or else the last value.",
        range(3, 1000, 2),
        _branches,
        None,
        remark=_remark,
        sides=Sides(
            lambda call: [f"the branch {p.text} is never taken" for p in _values(call.arguments)],
            lambda application: [value is not None for value in _values(application.arguments)],
        ),
    ),
    Function(
        "provided",
        "provided(name)",
        "Whether the filing has a value for the name that applies under this version.",
        ONE,
        lambda _: Type("flag"),
        None,
    ),
    Function(
        "available",
        "available(name)",
        "As `provided`, or the filing supplies a step between that name and this rule, or names a "
        "kind of business that needs it.",
        ONE,
        lambda _: Type("flag"),
        None,
    ),
    Function(
        "filed",
        "filed('name or module')",
        "Whether the filing has a value for the name, or any in the module, in any of its runs.",
        ONE,
        lambda _: Type("flag"),
        None,
    ),
    Function(
        "filed_behind",
        "filed_behind('name')",
        "Whether the filing has, in any of its runs, a number for the name or for any behind it.",
        ONE,
        lambda _: Type("flag"),
        None,
    ),
)
QUESTIONS = frozenset({"provided", "available", "filed", "filed_behind"})
"""The functions that ask what a filing has, and read no value."""
