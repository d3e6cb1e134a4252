"""Arithmetic: exact on fractions, and float64 beside a float."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.core.numbers import Number
from c3rules.formula import types
from c3rules.formula.functions.base import ONE, TWO, Function, Step, elementwise
from c3rules.formula.types import Type

MOST_BITS = 4_000
"""An exact number that would be longer than this becomes a float."""


def bits(number: Fraction) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length())


def _floats(data: Any) -> Any:
    return np.asarray(data, np.float64)


def _divide_arrays(top: Any, bottom: Any) -> Any:
    try:
        return np.true_divide(top, bottom)
    except ZeroDivisionError:  # Only exact numbers raise; floats mark the spot.
        return np.true_divide(_floats(top), _floats(bottom))


def _power(base: Number, exponent: Number) -> Number:
    if isinstance(base, Fraction) and isinstance(exponent, Fraction):
        whole = exponent.numerator
        if exponent.denominator == 1 and bits(base) * abs(whole) <= MOST_BITS:
            return base**whole
    return math.pow(base, exponent)


def _in_floats(on_scalars: Callable[..., Any], on_arrays: Callable[..., Any]) -> Callable[..., Any]:
    return elementwise(on_scalars, lambda *data: on_arrays(*map(_floats, data)))


def _rounding(to_whole: Callable[[Any], int], on_floats: np.ufunc) -> Callable[..., Any]:
    def on_scalars(number: Number) -> Fraction:
        return Fraction(to_whole(number))

    on_exact = np.frompyfunc(on_scalars, 1, 1)
    return elementwise(on_scalars, lambda d: on_exact(d) if d.dtype == object else on_floats(d))


def _normal_cdf(number: Number) -> float:
    return math.erfc(-number / math.sqrt(2)) / 2


def _result(step: Step) -> Any:
    return step.result


def _same(number: Type) -> Type:
    return replace(types.numeric(number), constant=None, tax=None)


def _negated(number: Type) -> Type:
    return replace(_same(number), constant=None if number.constant is None else -number.constant)


def _pure(number: Type) -> Type:
    return Type("number", types.need(number, "ratio", "count").axes)


add = elementwise(operator.add, np.add)
subtract = elementwise(operator.sub, np.subtract)
multiply = elementwise(operator.mul, np.multiply)
divide = elementwise(operator.truediv, _divide_arrays)
floor = _rounding(math.floor, np.floor)
ceiling = _rounding(math.ceil, np.ceil)

FAMILY = (
    Function(
        "+",
        "a + b",
        "Adds.",
        TWO,
        lambda a, b: types.alike([types.numeric(a), types.numeric(b)]),
        add,
        precedence=5,
    ),
    Function("-", "a - b", "Subtracts.", TWO, types.difference, subtract, precedence=5),
    Function("*", "a * b", "Multiplies.", TWO, types.product, multiply, precedence=6),
    Function(
        "/",
        "a / b",
        "Divides.",
        TWO,
        types.quotient,
        divide,
        precedence=6,
        undefined="divides by zero",
    ),
    Function(
        "negative",
        "-a",
        "Changes the sign.",
        ONE,
        _negated,
        elementwise(operator.neg, np.negative),
        precedence=7,
    ),
    Function(
        "**",
        "a ** b",
        "Raises to a power.",
        TWO,
        types.raised,
        _in_floats(_power, np.power),
        precedence=8,
        undefined="has a power that is undefined or too large",
    ),
    Function(
        "sqrt",
        "sqrt(a)",
        "The square root.",
        ONE,
        lambda a: types.raised(a, Type("number", constant=Fraction(1, 2))),
        _in_floats(math.sqrt, np.sqrt),
        symbolic="sqrt",
        undefined="takes the square root of a negative number",
    ),
    Function(
        "exp",
        "exp(a)",
        "The exponential.",
        ONE,
        _pure,
        _in_floats(math.exp, np.exp),
        symbolic="exp",
        undefined="has an exponential that is too large",
    ),
    Function(
        "log",
        "log(a)",
        "The natural logarithm.",
        ONE,
        _pure,
        _in_floats(math.log, np.log),
        symbolic="log",
        undefined="takes the logarithm of a number that is not above zero",
    ),
    Function(
        "normal_cdf",
        "normal_cdf(a)",
        "The standard normal distribution function.",
        ONE,
        _pure,
        _in_floats(_normal_cdf, np.vectorize(_normal_cdf, otypes=[np.float64])),
    ),
    Function(
        "tidy",
        "tidy(a)",
        "Rounds to 12 places, so that the error of floating point cannot cross a threshold.",
        ONE,
        _same,
        elementwise(lambda one: round(one, 12), lambda many: many.astype(float).round(12)),
    ),
    Function("Abs", "Abs(a)", "Drops the sign.", ONE, _same, elementwise(abs, abs), symbolic="Abs"),
    Function(
        "floor", "floor(a)", "Rounds down.", ONE, _same, floor, symbolic="floor", state=_result
    ),
    Function(
        "ceiling",
        "ceiling(a)",
        "Rounds up.",
        ONE,
        _same,
        ceiling,
        symbolic="ceiling",
        state=_result,
    ),
)
