"""Whether two formulas are the same in other words."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Any

import sympy

from c3rules.formula.symbolic import to_sympy
from c3rules.formula.tree import Call, Constant, Expr, children

_MOST_TERMS = 2_000
_HIGHEST_POWER = 8


def equivalent(first: Expr, second: Expr) -> bool:
    """True only where algebra proves it. A formula too large to expand counts as changed."""
    if max(_terms(first), _terms(second)) > _MOST_TERMS:
        return False
    try:
        left, right = (_normal(to_sympy(expr, evaluate=True)) for expr in (first, second))
        return bool(left == right or _normal(left - right) == 0)
    except (TypeError, ValueError):  # SymPy will not compare what divides by a written zero.
        return False


def _terms(expr: Expr) -> float:
    """At least as many terms as the formula has when it is multiplied out."""
    parts = [_terms(child) for child in children(expr)]
    if isinstance(expr, Call) and expr.function == "**":
        power = expr.arguments[1]
        if isinstance(power, Constant) and isinstance(power.value, Fraction):
            small = power.value <= _HIGHEST_POWER and parts[0] <= _MOST_TERMS
            return max(2, parts[0]) ** math.ceil(power.value) if small else math.inf
        return math.inf if to_sympy(power).is_number else sum(parts)
    if isinstance(expr, Call) and expr.function in ("*", "/"):
        return math.prod(parts)
    return sum(parts) or 1


def _normal(expr: Any) -> Any:
    """A form in which the order of terms, the brackets and the common factors do not show."""
    if expr.is_Atom:
        return expr
    if isinstance(expr, sympy.Piecewise):
        # If(c, a, b) is c * a + (1 - c) * b, with a flag that is the same for c and its opposite.
        (value, condition), *rest = expr.args
        if not rest:
            return _normal(value)
        flag = _flag(condition)
        return sympy.cancel(flag * _normal(value) + (1 - flag) * _normal(sympy.Piecewise(*rest)))
    parts = [_normal(part) for part in expr.args]
    if isinstance(expr, sympy.Min):
        return -_atom("Max", *sorted(map(str, (sympy.cancel(-part) for part in parts))))
    if isinstance(expr, sympy.Max):
        return _atom("Max", *sorted(map(str, parts)))
    if expr.is_Add or expr.is_Mul or (expr.is_Pow and expr.exp.is_Integer):
        return sympy.cancel(expr.func(*parts))
    return _atom(expr.func.__name__, *map(str, parts))


def _flag(condition: Any) -> Any:
    if isinstance(condition, sympy.And):
        return sympy.Mul(*map(_flag, condition.args))
    if isinstance(condition, sympy.Or):
        return 1 - sympy.Mul(*(1 - _flag(part) for part in condition.args))
    if isinstance(condition, sympy.Not):
        return 1 - _flag(condition.args[0])
    if not condition.is_Relational:
        return _atom(str(condition))
    gap = _normal(condition.lhs - condition.rhs)
    if condition.rel_op in ("==", "!="):
        zero = _atom("zero", min(str(gap), str(sympy.cancel(-gap))))
        return zero if condition.rel_op == "==" else 1 - zero
    positive = _atom(
        "positive", str(gap if condition.rel_op in (">", "<=") else sympy.cancel(-gap))
    )
    return positive if condition.rel_op in (">", "<") else 1 - positive


def _atom(name: str, *parts: str) -> Any:
    return sympy.Symbol(f"{name}({', '.join(parts)})", real=True)
