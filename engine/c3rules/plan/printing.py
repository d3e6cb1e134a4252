"""A plan as text: a line for each node, after those of its operands."""

from __future__ import annotations

from collections.abc import Iterable

from c3rules.core.arrays import short
from c3rules.core.values import show
from c3rules.plan.context import Named
from c3rules.plan.nodes import Apply, Argument, Broadcast, Constant, Node, Previous, Provided


def reachable(roots: Iterable[Node]) -> list[Node]:
    """The roots and all that they may rest on, in the order in which they were made."""
    found: set[Node] = set()
    waiting = list(roots)
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            waiting += node.operands
            if isinstance(node, Previous) and node.recurrence:
                waiting.append(node.recurrence)
            elif isinstance(node, Named | Provided):
                waiting += (assumed.flag for assumed in node.assumptions)
            elif isinstance(node, Broadcast):
                waiting += node.sources
    return sorted(found, key=lambda node: node.number)


def printed_plan(root: Node) -> str:
    nodes = [node for node in reachable([root]) if not isinstance(node, Constant)]
    numbers = {node: f"%{number}" for number, node in enumerate(nodes)}

    def operand(node: Node) -> str:
        return numbers[node] if not isinstance(node, Constant) else short(str(node.value))

    return "\n".join(
        f"{numbers[node]}: {_type(node)} = {_operation(node)}"
        + (f"({', '.join(map(operand, node.operands))})" if node.operands else "")
        for node in nodes
    )


def _type(node: Node) -> str:
    return f"{node.kind}[{', '.join(sorted(map(short, node.axes)))}]" if node.axes else node.kind


def _operation(node: Node) -> str:
    if isinstance(node, Named):
        return f"{node.role} {node.owner.name}"
    if isinstance(node, Argument):
        return f"argument {show(node.value, node.owner.unit)}"
    return node.function.name if isinstance(node, Apply) else type(node).__name__.lower()
