"""Exact totals in a kernel, so that they are the interpreter's in whatever order they are added."""

from __future__ import annotations

from collections.abc import Sequence

from c3rules.backends.native.program import Operation, Program

PARTS = 3
"""A total is held as this many floats. Terms that need more hand the block to the interpreter."""


def _two_sum(program: Program, first: Operation, second: Operation) -> tuple[Operation, Operation]:
    """A rounded sum, and exactly what the rounding lost."""
    make = program.make
    rounded = make("+", first, second)
    kept = make("-", rounded, first)
    return rounded, make("+", make("-", first, make("-", rounded, kept)), make("-", second, kept))


def added(program: Program, parts: Sequence[Operation], term: Operation) -> list[Operation]:
    """The parts of a total with one more term. Each takes what the one before it lost."""
    found = []
    for part in parts:
        part, term = _two_sum(program, part, term)
        found.append(part)
    if len(found) < PARTS:
        return [*found, term]
    program.require(program.compare("==", term, program.constant(0)))
    return found


def rounded_once(program: Program, parts: Sequence[Operation]) -> Operation:
    """The float that is nearest to the total of up to three."""
    make, compare, zero = program.make, program.compare, program.constant(0)
    if len(parts) < PARTS:
        return parts[0] if len(parts) == 1 else make("+", *parts)
    high, first_lost = _two_sum(program, parts[0], parts[1])
    high, second_lost = _two_sum(program, high, parts[2])
    middle, low = _two_sum(program, first_lost, second_lost)
    nearest, lost = _two_sum(program, high, middle)
    # The low part matters only where the rest lies halfway between two floats.
    step = make("+", lost, lost)
    beyond = make("+", nearest, step)
    halfway = compare("==", make("-", beyond, nearest), step)
    tips = program.select(
        compare(">", lost, zero), compare(">", low, zero), compare("<", low, zero)
    )
    return program.select(program.both(halfway, tips), beyond, nearest)
