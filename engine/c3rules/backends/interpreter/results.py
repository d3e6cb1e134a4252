"""What evaluating a node gives: a value, or one that is undefined in some or all of its elements.

An undefined element is like an error in a spreadsheet's cell. It spreads to what reads it, and does
no harm in a branch that is not taken. An array may lack any of its node's axes along which it does
not vary, until something needs the labels.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Protocol

from c3rules.core.arrays import Array, Data, broadcast, concatenate
from c3rules.core.errors import Error
from c3rules.formula.functions.flags import Flags, anywhere, everywhere
from c3rules.plan.nodes import Node


@dataclass(frozen=True, slots=True)
class Fault:
    """Where a node is undefined though its operands are not."""

    node: Node
    where: Flags = True
    error: Error | None = None


@dataclass(frozen=True, slots=True)
class Partial:
    value: Any
    """With a harmless stand-in at each undefined element, or None if all are undefined."""
    undefined: Flags
    fault: Fault | None = None


UNDEFINED = Partial(None, True)
Result = Any
"""A value or a `Partial`."""


class Unlabelled(Error):
    """An array does not vary along an axis, and all that could give it labels is unavailable."""

    sources: Sequence[Node] = ()


def failed(node: Node, error: Error) -> Partial:
    return Partial(None, True, Fault(node, True, error))


def split(result: Result) -> tuple[Any, Flags]:
    """The value, and where it is undefined."""
    return (result.value, result.undefined) if type(result) is Partial else (result, False)


def masked(value: Any, undefined: Flags, fault: Fault | None = None) -> Result:
    if undefined is False or not anywhere(undefined):
        return value
    if value is None or not isinstance(undefined, Array) or everywhere(undefined):
        return Partial(None, True, fault)
    return Partial(broadcast(value, undefined.axes), undefined, fault)


def as_floats(value: Any) -> Any:
    if type(value) is Fraction:
        return value.numerator / value.denominator
    return value.in_floats if type(value) is Array and value.data.dtype == object else value


def joined(parts: Sequence[tuple[slice, Result]], axis: str, labels: Data) -> Result:
    """One result, from that of each range of positions along an axis."""
    values = [(positions, split(result)[0]) for positions, result in parts]
    if not any(type(result) is Partial for _, result in parts):
        return concatenate(values, axis, labels)
    if (sample := next((value for _, value in values if value is not None), None)) is None:
        return UNDEFINED
    stand_in = Array({}, broadcast(sample, {}).data.ravel()[:1].reshape(()))
    filled = [(positions, stand_in if value is None else value) for positions, value in values]
    masks = [(positions, split(result)[1]) for positions, result in parts]
    return masked(concatenate(filled, axis, labels), concatenate(masks, axis, labels))


class Evaluator(Protocol):
    """What the parts of the interpreter ask of the whole."""

    reached: dict[Node, int]
    """For each choice that has been evaluated, a bit for each operand that it came to."""

    def value(self, node: Node) -> Result: ...

    def read(self, node: Node, along: frozenset[str]) -> Result:
        """The value with every label of some axes."""

    def reader(self, along: frozenset[str]) -> Evaluator:
        """The evaluator that has every label of some axes."""

    def labels(self, node: Node, axis: str) -> Data: ...

    def parts(
        self, node: Node, wanted: Flags = True, *, failing: bool = False
    ) -> Iterator[tuple[Evaluator, Flags]]:
        """The evaluators that compute a node between them, each with its share of some elements.

        With `failing`, one in which the node is known to be defined may be left out.
        """
