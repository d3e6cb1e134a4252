"""The interpreter on some labels of one axis. What needs the other labels is asked of the whole."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from c3rules.backends.interpreter.interpreter import Interpreter
from c3rules.backends.interpreter.operations import transformed
from c3rules.backends.interpreter.results import Evaluator, Result, split
from c3rules.core.arrays import Array, Data, broadcast
from c3rules.core.errors import Error
from c3rules.formula.functions.flags import Flags, any_along, both
from c3rules.plan.context import Named
from c3rules.plan.nodes import Apply, Column, Filed, InRange, Node, Select, Substitution


def is_by_row(node: Node, axis: str) -> bool:
    """Whether each row of a node is computed from the same row of its operands."""
    return axis in node.rows and not isinstance(node, Column | Filed)


class Slice(Interpreter):
    def __init__(self, outer: Interpreter, axis: str, labels: Data) -> None:
        super().__init__()
        self.outer, self.axis, self.own_labels = outer, axis, labels

    def computes(self, node: Node) -> bool:
        return is_by_row(node, self.axis)

    def cut(self, value: Any) -> Any:
        """A value at this slice's one label. An array that lacks the label is left whole."""
        if type(value) is not Array or self.axis not in value.axes:
            return value
        positions = np.flatnonzero(value.axes[self.axis].astype(object) == self.own_labels.item())
        return value.take(self.axis, positions) if positions.size else value

    def evaluate(self, node: Node) -> Result:
        if self.computes(node):
            return super().evaluate(node)
        return transformed(self.outer.value(node), self.cut)

    def read(self, node: Node, along: frozenset[str]) -> Result:
        return self.outer.read(node, along) if self.axis in along else super().read(node, along)

    def reader(self, along: frozenset[str]) -> Evaluator:
        return self.outer.reader(along) if self.axis in along else self

    def labels(self, node: Node, axis: str) -> Data:
        return self.own_labels if axis == self.axis else self.outer.labels(node, axis)

    def parts(
        self, node: Node, wanted: Flags = True, *, failing: bool = False
    ) -> Iterator[tuple[Evaluator, Flags]]:
        if self.computes(node):
            return super().parts(node, wanted)
        if failing and not self.outer.long_axis(node):
            wanted = self._among_all(wanted, node)
        else:
            wanted = any_along(wanted, {self.axis})
        return self.outer.parts(node, wanted, failing=failing)

    def _among_all(self, wanted: Flags, node: Node) -> Flags:
        """Some of this slice's elements, among all the labels that a node has along its axis."""
        labels = getattr(split(self.outer.value(node))[1], "axes", {}).get(self.axis)
        if labels is None and self.axis in node.axes:
            with suppress(Error):
                labels = self.outer.labels(node, self.axis)
        if labels is None or not len(labels):
            return any_along(wanted, {self.axis})
        own = broadcast(wanted, {self.axis: self.own_labels})
        index = {label: position for position, label in enumerate(own.axes[self.axis].tolist())}
        positions = np.array([index.get(label, -1) for label in labels.tolist()])
        return both(
            own.take(self.axis, positions, labels), Array({self.axis: labels}, positions >= 0)
        )

    def operands_reached(self, node: Select) -> int:
        own = self.computes(node)
        return super().operands_reached(node) if own else self.outer.operands_reached(node)

    def long_axis(self, node: Node) -> str | None:
        return None if self.computes(node) else self.outer.long_axis(node)


class ElementSlice(Slice):
    """One label of any axis. Only what goes element by element along every axis is done here."""

    def computes(self, node: Node) -> bool:
        by_element = isinstance(node, Named | Select | InRange | Substitution) or (
            isinstance(node, Apply) and node.function.reads is None
        )
        return by_element and self.axis in node.axes and not self.outer.long_axis(node)


def focused(whole: Interpreter, at: Mapping[str, Any], tables: Container[str]) -> Interpreter:
    """The interpreter at one label of each of some axes. Of a table, no other row is worked out."""
    found = whole
    for axis in sorted(at, key=lambda axis: (axis not in tables, axis)):
        kind = Slice if found is whole and axis in tables else ElementSlice
        found = kind(found, axis, np.array([at[axis]]))
    return found
