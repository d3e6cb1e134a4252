"""Rules that form a cycle through `previous`, worked out together one period at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from c3rules.core.arrays import Array, Data, aligned, joint_axes
from c3rules.core.errors import Error
from c3rules.evaluate.trace import Gap, Node
from c3rules.evaluate.working import work_out
from c3rules.rulebook.version import Recurrence

if TYPE_CHECKING:
    from c3rules.evaluate.scope import Scope


class Period:
    """What a recurrence's formulas see in one period: each array at that period's label."""

    def __init__(self, run: _Run, index: int, before: Period | None) -> None:
        self.run, self.index, self.before = run, index, before
        self.nodes: dict[str, Node] = {}

    def node(self, name: str) -> Node:
        if (node := self.nodes.get(name)) is None:
            scope = self.run.scope
            if name in self.run.members:
                node = work_out(Node(scope.definition(name), scope, Gap(), "rule"), period=self)
            else:
                node = self.run.outside(name, self.index)
            self.nodes[name] = node
        return node


class _Run:
    def __init__(self, scope: Scope, members: Sequence[str], periods: Array) -> None:
        self.scope, self.members = scope, members
        ((self.axis, self.labels),) = periods.axes.items()
        self.by_period: dict[str, tuple[Any, Data]] = {}
        self.shared: dict[tuple[str, ...], Any] = {}

    def outside(self, name: str, index: int) -> Node:
        node = self.scope.node(name)
        value = node.value
        if type(value) is not Array or self.axis not in value.axes:
            return node
        if name not in self.by_period:
            others = {axis: labels for axis, labels in value.axes.items() if axis != self.axis}
            try:
                self.by_period[name] = others, aligned(value, {self.axis: self.labels, **others})
            except Error as error:
                return replace(node, value=Gap(problems=error.problems))
        others, data = self.by_period[name]
        cut = Array(others, data[index]) if others else data[index : index + 1].tolist()[0]
        return Node(node.definition, node.scope, cut, node.kind, whole=node)


def work_out_together(scope: Scope, recurrence: Recurrence, members: Sequence[str]) -> list[Node]:
    """A node for each member, with every period's value."""
    nodes = {name: Node(scope.definition(name), scope, Gap(), "rule") for name in members}
    clock = scope.node(recurrence.periods)
    gap = clock.value if isinstance(clock.value, Gap) else None
    periods: list[Period] = []
    if isinstance(clock.value, Array):
        run = _Run(scope, members, clock.value)
        while gap is None and len(periods) < len(run.labels):
            periods.append(Period(run, len(periods), periods[-1] if periods else None))
            values = (periods[-1].node(name).value for name in members)
            gap = next((value for value in values if type(value) is Gap), None)
    for name, node in nodes.items():
        if gap:
            node.value = gap
            continue
        own = [period.nodes[name] for period in periods]
        node.value = _stacked([one.value for one in own], run.axis, run.labels)
        node.uses[clock] = None
        for one in own:
            node.uses.update(
                (nodes.get(used.name) or scope.node(used.name), None) for used in one.uses
            )
            node.steps += one.steps
        if scope.calculation.tracing:
            node.periods = own
    return list(nodes.values())


def _stacked(values: Sequence[Any], axis: str, labels: Data) -> Array:
    others = joint_axes(values)
    data = np.empty([len(values), *map(len, others.values())])
    for row, value in enumerate(values):
        data[row] = aligned(value, others) if type(value) is Array else value
    return Array({axis: labels, **others}, data)
