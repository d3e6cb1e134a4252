"""Closes a cycle through `previous` into one node, with what it does not feed left outside."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from c3rules.core.arrays import short
from c3rules.core.errors import Error
from c3rules.plan.nodes import NO_AXES, Apply, Node, Previous, Recurrence, next_number
from c3rules.rulebook.version import Version


@dataclass
class OpenRecurrence:
    """A recurrence whose rules are being planned.

    The axes of what it carries are not known until they are, so it starts from those declared.
    """

    version: Version
    members: tuple[str, ...]
    assumed_axes: dict[str, frozenset[str]]
    depth: int
    """How many runs were being selected when it was opened."""
    carried: dict[Previous, str] = field(default_factory=dict)
    first_number: int = field(default_factory=next_number)

    def carry(self, node: Previous, name: str, periods: Node, initial: Node) -> None:
        node.axes |= self.assumed_axes[name]
        node.rows = frozenset(self.version.tables.keys() & node.axes) - {node.period}
        node.operands = (periods, periods, initial)
        self.carried[node] = name

    def widen(self, planned: Mapping[str, Node]) -> bool:
        """Take in any axes that the rules turned out to have, and say whether there were any."""
        wider = {
            name: self.assumed_axes[name] | planned[name].axes
            for node, name in self.carried.items()
            if not planned[name].axes <= node.axes
        }
        self.assumed_axes |= wider
        return bool(wider)

    def close(self, planned: Mapping[str, Node]) -> None:
        if not self.carried:
            return
        for node, name in self.carried.items():
            node.operands = (planned[name], *node.operands[1:])
        body, first = self._body(), next(iter(self.carried))
        outside = {
            operand: None for node in body for operand in node.operands if operand not in body
        }
        steps = [n for n in body if isinstance(n, Previous) and n.period == first.period]
        crossed = NO_AXES.union(*(_axes_read_across(node, body, first.period) for node in body))
        recurrence = Recurrence(
            "float",
            NO_AXES.union(*(node.axes for node in steps)),
            first.owner,
            first.expr,
            tuple(outside),
            frozenset.intersection(*(node.rows for node in self.carried)) - crossed,
            period=first.period,
            periods=first.operands[1],
            states=tuple(dict.fromkeys(node.operands[0] for node in steps)),
            body=frozenset(body),
        )
        if first.period in crossed or any(node.period != first.period for node in self.carried):
            noun = short(first.period)
            recurrence.error = Error(
                f"It is in a recurrence that reads more than the {noun} before.",
                f"Inside a recurrence, read other {noun}s only through previous, along that axis.",
            )
        for node in self.carried:
            node.recurrence, node.rows = recurrence, node.rows & recurrence.rows

    def _body(self) -> dict[Node, None]:
        """The nodes that rest on something carried, each after its operands."""
        found: set[Node] = set()
        waiting: list[Node] = list(self.carried)
        while waiting:
            if (node := waiting.pop()) not in found and node.number > self.first_number:
                found.add(node)
                waiting += node.operands
        body: dict[Node, None] = {}
        for node in sorted(found, key=lambda node: node.number):
            if node in self.carried or any(operand in body for operand in node.operands):
                body[node] = None
        return body


def _axes_read_across(node: Node, body: Mapping[Node, None], period: str) -> frozenset[str]:
    """The axes along which a node mixes elements that wait for the period before."""
    if isinstance(node, Previous) and node.period == period:
        return NO_AXES
    inside = (index for index, operand in enumerate(node.operands) if operand in body)
    made = {node.made_axis} if isinstance(node, Apply) and node.made_axis else NO_AXES
    return NO_AXES.union(made, *map(node.read_whole, inside))
