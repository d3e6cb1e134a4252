"""The native form of each function that goes element by element. Each gives NumPy's very bits."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce

from c3rules.backends.native.lanes import Element
from c3rules.backends.native.program import Operation, Program
from c3rules.formula.functions.arithmetic import MOST_BY_SQUARING, TIDY_BELOW

_PASSING_ON_OVERFLOW = ("+", "-", "*", "negative", "Abs", "floor", "ceiling")

Outcome = Operation | tuple[Operation, Operation]
"""A value, and perhaps where the function makes it undefined."""


def greater(program: Program, first: Operation, second: Operation) -> Operation:
    return program.select(program.compare(">", first, second), first, second)


def lesser(program: Program, first: Operation, second: Operation) -> Operation:
    return program.select(program.compare("<", first, second), first, second)


def _divide(program: Program, top: Operation, bottom: Operation) -> tuple[Operation, Operation]:
    if bottom.code == "constant" and bottom.detail:
        return program.make("/", top, bottom), program.no
    by_zero = program.compare("==", bottom, program.constant(0))
    return program.make("/", top, program.select(by_zero, program.constant(1), bottom)), by_zero


def _square_root(program: Program, number: Operation) -> Outcome:
    negative = program.compare("<", number, program.constant(0))
    return program.make("sqrt", program.make("abs", number)), negative


def _tidy(program: Program, number: Operation) -> Operation:
    make, scale = program.make, program.constant(1e12)
    small = program.compare("<", make("abs", number), program.constant(TIDY_BELOW))
    return program.select(small, make("/", make("round", make("*", number, scale)), scale), number)


def by_squaring(
    program: Program, base: Operation, negative: Operation, *bits: Operation
) -> Outcome:
    """A whole power, from the exponent's sign and its bits."""
    make, one = program.make, program.constant(1)
    result, square = one, base
    for bit in bits:
        result, square = (
            program.select(bit, make("*", result, square), result),
            make("*", square, square),
        )
    if negative is program.no:
        return result
    program.watch(result)
    inverse, by_zero = _divide(program, one, result)
    return program.select(negative, inverse, result), program.both(negative, by_zero)


def power(program: Program, base: Operation, exponent: Operation) -> Outcome:
    """An exponent that is not small and whole hands the block to the interpreter."""
    size, most = program.make("abs", exponent), program.constant(MOST_BY_SQUARING)
    usable = lesser(program, program.make("floor", size), most)
    program.require(program.compare("==", size, usable))
    bits = (
        program.make("has bit", usable, type="flag", detail=n)
        for n in range(MOST_BY_SQUARING.bit_length())
    )
    return by_squaring(program, base, program.compare("<", exponent, program.constant(0)), *bits)


def _comparison(sign: str, program: Program, left: Operation, right: Operation) -> Operation:
    return program.compare(sign, left, right)


def _plain(code: str, program: Program, *operands: Operation) -> Operation:
    return program.make(code, *operands)


FORMS: dict[str, Callable[..., Outcome]] = {
    **{name: partial(_plain, name.lower()) for name in _PASSING_ON_OVERFLOW},
    **{sign: partial(_comparison, sign) for sign in ("<", "<=", ">", ">=", "==", "!=")},
    "/": _divide,
    "sqrt": _square_root,
    "tidy": _tidy,
    "not": Program.opposite,
    "Max": lambda program, *values: reduce(partial(greater, program), values),
    "Min": lambda program, *values: reduce(partial(lesser, program), values),
}


def applied(program: Program, name: str, form: Callable[..., Outcome], *parts: Element) -> Element:
    for part in parts if name not in _PASSING_ON_OVERFLOW else ():
        program.watch(part.value)
    undefined = frozenset[Operation]().union(*(part.undefined for part in parts))
    outcome = form(program, *(part.value for part in parts))
    if isinstance(outcome, tuple):
        return Element(outcome[0], undefined | {outcome[1]} - {program.no})
    if name in ("Max", "Min", "tidy"):
        outcome.may_overflow = False  # Each operand is watched.
    return Element(outcome, undefined)
