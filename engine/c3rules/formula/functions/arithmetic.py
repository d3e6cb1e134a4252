"""Arithmetic: exact on fractions, and float64 beside a float."""

from __future__ import annotations

import math
import operator
import sys
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from c3rules.formula import types
from c3rules.formula.functions.base import ONE, TWO, Application, Function
from c3rules.formula.functions.lifting import by_kind, elementwise
from c3rules.formula.types import Type

MOST_BITS = 4_000
"""An exact number that would be longer than this is rounded to the precision of a float."""
MOST_BY_SQUARING = 128
"""A float is raised to a whole power up to this by multiplying, which every machine does alike."""
TIDY_BELOW = 2.0**52 / 1e12
"""A larger float has no digits past its twelfth place."""


def _bits(number: Fraction) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length())


def _decimal(number: float) -> Fraction:
    """The shortest decimal that a float stands for."""
    return Fraction(repr(number))


def bounded(number: Fraction) -> Fraction:
    """The number, of a length that is safe to work with. One too large for a float overflows."""
    if (bits := _bits(number)) < sys.float_info.max_exp - 1:
        return number
    rounded = float(number)
    return _decimal(rounded) if bits > MOST_BITS else number


def _exact_power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent.denominator == 1 and _bits(base) * abs(exponent.numerator) <= MOST_BITS:
        return bounded(base**exponent.numerator)
    return _decimal(math.pow(base, exponent))


def _float_power(base: Any, exponent: Any) -> Any:
    if isinstance(exponent, float) and exponent == 2:
        return base * base
    size = np.abs(exponent)
    small = (size <= MOST_BY_SQUARING) & (size == np.floor(size))
    left: Any = np.where(small, size, 0).astype(np.uint8)
    result, square = np.ones(np.broadcast(base, exponent).shape), base
    while left.any():
        np.multiply(result, square, out=result, where=left & 1 == 1)
        left, square = left >> 1, square * square
    np.divide(1, result, out=result, where=np.less(exponent, 0))
    if not small.all():  # Unlike np.power, this is the C library's own, whatever the processor.
        np.float_power(base, exponent, out=result, where=~small)
    return result


def _on_floats(operation: Callable[..., Any]) -> Callable[..., Any]:
    return elementwise(lambda number: float(operation(number)), operation)


def _tidy(numbers: Any) -> Any:
    return np.where(np.abs(numbers) < TIDY_BELOW, np.rint(numbers * 1e12) / 1e12, numbers)


def _normal_cdf(number: float) -> float:
    return math.erfc(-number / math.sqrt(2)) / 2


def _result(application: Application) -> list[Any]:
    return [application.result]


def _same(number: Type) -> Type:
    return replace(types.numeric(number), constant=None, tax=None)


def _negated(number: Type) -> Type:
    return replace(_same(number), constant=None if number.constant is None else -number.constant)


def _pure(number: Type) -> Type:
    return Type("number", types.need(number, "ratio", "count").axes)


add = elementwise(operator.add, np.add)
subtract = elementwise(operator.sub, np.subtract)
multiply = elementwise(operator.mul, np.multiply)
divide = elementwise(operator.truediv, np.true_divide)
floor = by_kind(lambda number: Fraction(math.floor(number)), np.floor)
ceiling = by_kind(lambda number: Fraction(math.ceil(number)), np.ceil)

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
        by_kind(_exact_power, _float_power, 2),
        precedence=8,
        undefined="has a power that is undefined or too large",
    ),
    Function(
        "sqrt",
        "sqrt(a)",
        "The square root.",
        ONE,
        lambda a: types.raised(a, Type("number", constant=Fraction(1, 2))),
        _on_floats(np.sqrt),
        gives="float",
        symbolic="sqrt",
        undefined="takes the square root of a negative number",
    ),
    Function(
        "exp",
        "exp(a)",
        "The exponential.",
        ONE,
        _pure,
        _on_floats(np.exp),
        gives="float",
        symbolic="exp",
        undefined="has an exponential that is too large",
    ),
    Function(
        "log",
        "log(a)",
        "The natural logarithm.",
        ONE,
        _pure,
        _on_floats(np.log),
        gives="float",
        symbolic="log",
        undefined="takes the logarithm of a number that is not above zero",
    ),
    Function(
        "normal_cdf",
        "normal_cdf(a)",
        "The standard normal distribution function.",
        ONE,
        _pure,
        _on_floats(np.vectorize(_normal_cdf, otypes=[np.float64])),
        gives="float",
    ),
    Function(
        "tidy",
        "tidy(a)",
        "Rounds to 12 places, so that the error of floating point cannot cross a threshold.",
        ONE,
        _same,
        by_kind(lambda number: round(number, 12), _tidy),
    ),
    Function("Abs", "Abs(a)", "Drops the sign.", ONE, _same, elementwise(abs, abs), symbolic="Abs"),
    Function(
        "floor",
        "floor(a)",
        "Rounds down.",
        ONE,
        _same,
        floor,
        symbolic="floor",
        gives="whole number",
        state=_result,
    ),
    Function(
        "ceiling",
        "ceiling(a)",
        "Rounds up.",
        ONE,
        _same,
        ceiling,
        symbolic="ceiling",
        gives="whole number",
        state=_result,
    ),
)
