"""What a kernel gives for a block: each row's value, or the block's share of a total."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np

from c3rules.backends.native.lanes import Builder, Element, Lanes
from c3rules.backends.native.program import Address, Loop, Operation, Table, Type, Uncompilable
from c3rules.backends.native.summation import PARTS, added
from c3rules.core.arrays import Array, Data
from c3rules.core.choices import CODE, words
from c3rules.formula.functions.reductions import PART

_GROUPS = 512
"""A block that has a group outside 0 to this goes to the interpreter."""
_MOST_LANES = 8
_WORD = 63
_DTYPES = {"float": np.float64, "flag": np.bool_, "choice": CODE}


@dataclass(frozen=True, eq=False)
class Output:
    """A buffer that a kernel fills: with some positions, each by row or by lane."""

    positions: int
    by_row: bool = False
    dtype: type = np.float64
    lanes: int | None = None
    """If set, it has room for this many, whatever the machine has."""


Read = Callable[[dict[Output, Data], str, Data], Any]
"""From the filled buffers, and the axis and labels of a block's rows."""


def _elements(
    builder: Builder, lanes: Lanes, output: Output
) -> Iterable[tuple[Element, Address, Loop | None]]:
    first = Address(builder.buffer(output), 0, "by row" if output.by_row else "by lane")
    address, (_, loop) = builder.addresses(lanes.axes, first), builder.layout(lanes.axes)
    return ((lanes.at(index), address(index), loop) for index in builder.indices(lanes.axes))


def by_row(builder: Builder, lanes: Lanes, kind: str) -> Read:
    program, (axes, _) = builder.program, builder.layout(lanes.axes)
    output = Output(math.prod(map(len, axes.values())), by_row=True)
    for element, address, loop in _elements(builder, lanes, output):
        value = element.value
        if value.type == "flag":
            value = program.select(value, program.constant(1), program.constant(0))
        program.watch(value)
        program.store(value, address, loop)

    def read(buffers: dict[Output, Data], axis: str, labels: Data) -> Array:
        data = buffers[output].reshape(*map(len, axes.values()), -1)[..., : len(labels)]
        return Array({**axes, axis: labels}, data.astype(_DTYPES[kind], copy=False))

    return read


def _term(builder: Builder, value: Operation) -> Operation:
    """Nothing is added from the lanes that fill out a block's last vector."""
    program = builder.program
    program.watch(value)
    return program.select(program.make("is a row", type="flag"), value, program.constant(0))


def subtotal(builder: Builder, lanes: Lanes) -> Read:
    """Each lane keeps a total of its own."""
    program, (axes, _) = builder.program, builder.layout(lanes.axes)
    outputs = [Output(math.prod(map(len, axes.values()))) for _ in range(PARTS)]
    for places in zip(*(_elements(builder, lanes, output) for output in outputs), strict=True):
        (element, _, loop), addresses = places[0], [address for _, address, _ in places]
        parts = [program.load(address, loop) for address in addresses]
        parts = added(program, parts, _term(builder, element.value))
        for part, address in zip(parts, addresses, strict=True):
            program.store(part, address, loop)

    def read(buffers: dict[Output, Data], axis: str, labels: Data) -> Array:
        parts = np.concatenate([buffers[output] for output in outputs], axis=-1)
        shaped = parts.reshape(*map(len, axes.values()), -1)
        return Array({**axes, PART: np.arange(shaped.shape[-1])}, shaped)

    return read


def with_count(read: Read) -> Read:
    return lambda buffers, axis, labels: (read(buffers, axis, labels), Fraction(len(labels)))


def subtotals_by(builder: Builder, lanes: Lanes, keys: Lanes, groups: str, *, worded: bool) -> Read:
    """Each lane keeps its own sum for each group, so that no two lanes write to one place."""
    program, make = builder.program, builder.program.make
    if lanes.axes or keys.axes:
        raise Uncompilable
    key = keys.at({}).value
    outputs = [Output(_GROUPS, lanes=_MOST_LANES) for _ in range(PARTS + 1)]  # The last marks use.
    whole = program.compare("==", key, make("floor", make("abs", key)))
    program.require(program.both(whole, program.compare("<", key, program.constant(_GROUPS))))
    place = make("+", make("*", key, program.constant(_MOST_LANES)), make("lane"))
    tables = [Table(builder.buffer(output), _GROUPS * _MOST_LANES) for output in outputs]
    parts = [make("gather", place, detail=table) for table in tables[:PARTS]]
    parts = added(program, parts, _term(builder, lanes.at({}).value))
    for value, table in zip([*parts, program.constant(1)], tables, strict=True):
        program.effects.append(make("scatter", place, value, detail=table))

    def read(buffers: dict[Output, Data], axis: str, labels: Data) -> Array:
        *parts, marks = (buffers[own] for own in outputs)
        found = np.flatnonzero(marks.any(axis=1))
        data = np.concatenate([part[found] for part in parts], axis=-1)
        axes = {groups: words(found) if worded else found, PART: np.arange(data.shape[-1])}
        return Array(axes, data).by_label(groups)

    return read


def _accumulated(
    builder: Builder, values: Iterable[Operation], address: Address, code: str
) -> None:
    """Combine values over their loops, and then over all the rows of a block."""
    program, by_loop = builder.program, defaultdict[Loop | None, list[Operation]](list)
    for value in values:
        by_loop[value.loop].append(value)
    kind: Type = "bits" if code == "or" else "number"

    def combine(first: Operation, second: Operation) -> Operation:
        return program.make(code, first, second, type=first.type)

    found = [program.load(address, None, kind)]
    for loop, terms in by_loop.items():
        chains = [reduce(combine, terms[start::4]) for start in range(min(4, len(terms)))]
        together = [reduce(combine, chains)]
        found.append(program.last(builder.running(together, loop, program.zero(kind), combine)[-1]))
    program.store(reduce(combine, found), address, None)


def ever_holds(
    builder: Builder, flags: Sequence[Operation]
) -> Callable[[dict[Output, Data]], set[Operation]]:
    """Which of some flags hold in any element of any row."""
    program = builder.program
    output = Output(len(flags) // _WORD + 1, dtype=np.uint64)
    for word in range(output.positions):
        own = enumerate(flags[word * _WORD : (word + 1) * _WORD])
        bits = [program.make("bit", flag, type="bits", detail=bit) for bit, flag in own]
        _accumulated(
            builder, bits, Address(builder.buffer(output), word, "by lane", "uint64"), "or"
        )

    def read(buffers: dict[Output, Data]) -> set[Operation]:
        found = np.bitwise_or.reduce(buffers[output], axis=1).tolist()
        return {flag for n, flag in enumerate(flags) if found[n // _WORD] >> n % _WORD & 1}

    return read


def all_finite(builder: Builder) -> Callable[[dict[Output, Data]], bool]:
    """Whether no watched value has overflowed. If one has, their sum is not finite."""
    output = Output(1)
    address = Address(builder.buffer(output), 0, "by lane")
    _accumulated(builder, builder.program.watched_directly(), address, "+")
    return lambda buffers: bool(np.isfinite(buffers[output]).all())
