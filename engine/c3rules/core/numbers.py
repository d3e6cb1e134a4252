"""Exact numbers, and how they are shown to people."""

from __future__ import annotations

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from c3rules.core.errors import Error

Number = Fraction | float

_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


def exact(number: float) -> Fraction:
    """The rational that a float stands for: 0.98 is 49/50, and 1/3 is a third."""
    if not math.isfinite(number):
        raise Error(f"Expected a number, and found {number}.", "Give a finite number.")
    simple = Fraction(number).limit_denominator(1000)
    return simple if float(simple) == number else Fraction(repr(float(number)))


def simplest(low: Fraction, high: Fraction) -> Fraction:
    """The rational with the least denominator from `low` to `high`."""
    if low <= 0 <= high:
        return Fraction(0)
    if (whole := math.ceil(low)) <= high:
        return Fraction(whole)
    return whole - 1 + 1 / simplest(1 / (high - whole + 1), 1 / (low - whole + 1))


def evenly(first: Fraction, last: Fraction, count: int) -> list[Fraction]:
    """Exact values in equal steps, with both ends."""
    scale = first.denominator * last.denominator
    start, step = int(first * scale) * (count - 1), int((last - first) * scale)
    return [Fraction(start + step * i, scale * (count - 1)) for i in range(count)]


def fixed(number: Number, places: int, *, trim: bool = False) -> str:
    """A number with thousands separators, halves rounded away from zero as Excel does."""
    rounded = Decimal(repr(float(number))).quantize(Decimal(10) ** -places, context=_ROUNDING)
    text = f"{rounded if rounded else abs(rounded):,f}"
    return text.rstrip("0").rstrip(".") if trim and places else text


def percent(number: Number, places: int = 4) -> str:
    """A ratio as a percentage, or as a simple fraction where that alone is exact."""
    if isinstance(number, Fraction) and number.denominator <= 12 and 1000 % number.denominator:
        return str(number)
    return fixed(number * 100, places, trim=True) + "%"
