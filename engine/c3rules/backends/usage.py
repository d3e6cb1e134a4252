"""Which nodes a value has used. A branch counts as used if any element takes it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from c3rules.backends.interpreter.interpreter import Interpreter
from c3rules.core.errors import Error
from c3rules.plan.context import Named
from c3rules.plan.nodes import Column, Filed, Node, Provided, Select, Substitution


def used_operands(interpreter: Interpreter, node: Node) -> Sequence[Node]:
    if isinstance(node, Select):
        bits = interpreter.operands_reached(node)
        return [operand for index, operand in enumerate(node.operands) if bits >> index & 1]
    if isinstance(node, Substitution):
        return (*node.values, *node.operands)
    return node.operands[:1] if isinstance(node, Named) else node.operands


def formula_nodes(interpreter: Interpreter, named: Named) -> list[Node]:
    """The nodes that a name's own formula has used, each after its operands."""
    found: dict[Node, None] = {}

    def visit(node: Node) -> None:
        if not isinstance(node, Named):
            for operand in used_operands(interpreter, node):
                visit(operand)
        found[node] = None

    if named.parts is not None:
        visit(named.body)
    return list(found)


def nodes_behind(
    interpreter: Interpreter,
    roots: Iterable[Node],
    *,
    decisions: bool = False,
    seen: set[Node] | None = None,
) -> Iterator[Node]:
    """The roots and all that they have used, each once and before its operands.

    With `decisions`, also what their checks and the choice of their runs have used.
    """
    seen, waiting = set() if seen is None else seen, list(roots)[::-1]
    while waiting:
        if (node := waiting.pop()) not in seen:
            seen.add(node)
            yield node
            if decisions and isinstance(node, Named | Provided):
                waiting += (*node.operands[1:], *(assumed.flag for assumed in node.assumptions))
            waiting += reversed(used_operands(interpreter, node))


def names_behind(interpreter: Interpreter, roots: Iterable[Node]) -> Iterator[Named]:
    return (node for node in nodes_behind(interpreter, roots) if isinstance(node, Named))


def names_in_reach(interpreter: Interpreter, root: Node) -> set[str]:
    """Those that a value has used, or may use once the conditions that lack inputs are settled."""
    found: set[Node] = set()
    waiting = [root]
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            is_choice = isinstance(node, Select)
            waiting += (_open_branches if is_choice else used_operands)(interpreter, node)
    return {node.owner.name for node in found if isinstance(node, Named)}


def _open_branches(interpreter: Interpreter, choice: Node) -> Iterator[Node]:
    for condition, branch in zip(choice.operands[:-1:2], choice.operands[1::2], strict=True):
        holds = interpreter.value(condition)
        yield from [condition] if holds is False else [condition, branch]
        if holds is True:
            return
    yield choice.operands[-1]


def takes_default(named: Named) -> bool:
    if isinstance(named.body, Column) and not named.is_fixed:
        return origin(named) == DEFAULT
    return named.is_default


DEFAULT = "the default"


def row_of(named: Named, at: Mapping[str, object]) -> str:
    """The row of a file that holds an input at some labels, or the first of several."""
    body = named.body
    if named.is_fixed or not isinstance(body, Filed | Column) or at.keys().isdisjoint(named.axes):
        return ""
    try:
        if isinstance(body, Filed):
            return str(body.read().locate(at) or "")
        columns, heading = body.table.read().columns, body.column.heading
        return str(columns.locate(at, heading) or "") if columns and columns.has(heading) else ""
    except Error:
        return ""


def origin(named: Named) -> str:
    """Where a value that no formula gives comes from, if it can be read."""
    body = named.body
    if named.is_fixed or not isinstance(body, Filed | Column):
        return named.origin
    try:
        if isinstance(body, Filed):
            return body.read().origin
        columns = body.table.read().columns
    except Error:
        return ""
    assert columns
    if columns.has(body.column.heading):
        return columns.origin(body.column.heading)
    return "" if body.column.default is None else DEFAULT
