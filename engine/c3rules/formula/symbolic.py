"""A formula as a SymPy expression, built part by part and never from text.

SymPy is slow to import, so only the commands that reason about formulas import this module.
"""

from __future__ import annotations

from fractions import Fraction
from typing import Any

import sympy

from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.tree import Call, Constant, Expr, Given, Name

_LOGICAL = ("and", "or", "not", "<", "<=", ">", ">=", "==", "!=")


def to_sympy(expr: Expr, *, evaluate: bool = False) -> Any:
    """The expression, in the author's order of terms unless SymPy may `evaluate` it.

    A flag is 1 or 0, and a function that SymPy lacks is an undefined function of the same name.
    """
    if isinstance(expr, Name):
        return sympy.Symbol(expr.name, real=True)
    if isinstance(expr, Constant):
        if isinstance(expr.value, str):
            return sympy.Symbol(repr(expr.value), real=True)
        number = Fraction(expr.value)
        return sympy.Rational(number.numerator, number.denominator)
    if isinstance(expr, Given):
        settings = sorted(expr.settings, key=lambda pair: pair[0].name)
        parts = [expr.body, *(part for pair in settings for part in pair)]
        return sympy.Function("given", real=True)(*(to_sympy(p, evaluate=evaluate) for p in parts))
    if expr.function in _LOGICAL:
        return sympy.Piecewise((1, _condition(expr, evaluate)), (0, True), evaluate=evaluate)
    if expr.function == "If":
        conditions = [_condition(part, evaluate) for part in expr.arguments[:-1:2]]
        branches = (*expr.arguments[1::2], expr.arguments[-1])
        values = [to_sympy(part, evaluate=evaluate) for part in branches]
        return sympy.Piecewise(*zip(values, [*conditions, True], strict=True), evaluate=evaluate)
    return _applied(
        expr.function, [to_sympy(a, evaluate=evaluate) for a in expr.arguments], evaluate
    )


def _condition(expr: Expr, evaluate: bool) -> Any:
    if not isinstance(expr, Call) or expr.function not in _LOGICAL:
        return sympy.Ne(to_sympy(expr, evaluate=evaluate), 0, evaluate=evaluate)
    form = getattr(sympy, FUNCTIONS[expr.function].symbolic)
    if expr.function.isalpha():
        return form(*(_condition(part, evaluate) for part in expr.arguments))
    return form(*(to_sympy(part, evaluate=evaluate) for part in expr.arguments), evaluate=evaluate)


def _applied(name: str, parts: list[Any], evaluate: bool) -> Any:
    match name:
        case "+":
            return sympy.Add(*parts, evaluate=evaluate)
        case "-":
            return _applied("+", [parts[0], _applied("negative", parts[1:], evaluate)], evaluate)
        case "*":
            return sympy.Mul(*parts, evaluate=evaluate)
        case "/":
            return _applied("*", [parts[0], sympy.Pow(parts[1], -1, evaluate=evaluate)], evaluate)
        case "negative":
            return sympy.Mul(-1, *parts, evaluate=evaluate)
        case "**":
            return sympy.Pow(*parts, evaluate=evaluate)
    if form := FUNCTIONS[name].symbolic:
        return getattr(sympy, form)(*parts, evaluate=evaluate)
    return sympy.Function(name, real=True)(*parts)
