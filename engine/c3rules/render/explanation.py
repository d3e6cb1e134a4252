"""A derivation in the terminal, as numbered steps that refer to each other."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from c3rules.analysis import explanation as derivation
from c3rules.analysis.explanation import Explanation
from c3rules.core.arrays import located
from c3rules.core.values import show
from c3rules.evaluate.trace import Node
from c3rules.formula.printing import printed
from c3rules.render.layout import wrapped
from c3rules.render.results import heading


def explanation(root: Explanation) -> list[str]:
    steps: dict[Node, Explanation] = {}
    for step in _in_order(root):
        if step.uses or step._node not in steps:
            steps[step._node] = step
    numbers = {node: number for number, node in enumerate(steps, 1)}
    lines = heading([root._evaluation]) if root._evaluation else []
    if root.at:
        lines[-1:] = [f"At {located(root.at)}.", ""]
    for step in steps.values():
        lines += [*_block(step, numbers), ""]
    return lines[:-1]


def _in_order(step: Explanation) -> Iterator[Explanation]:
    yield step
    for used in step.uses:
        yield from _in_order(used)


def _stated(node: Node) -> str:
    return f"{node.name} = {show(node.shown, node.definition.unit)}"


def statement(node: Node) -> str:
    """A step's name and value, with its tax basis."""
    basis = node.definition.tax_basis
    return f"{_stated(node)} ({basis})" if basis else _stated(node)


def fields(step: Explanation, uses: Sequence[str] = ()) -> list[tuple[str, list[str]]]:
    """What there is to say of one step, under each label."""
    node, definition = step._node, step._node.definition
    known = node.scope.version.definitions
    given = (f"{n} = {show(v, known[n].unit)}" for n, v in derivation.given(node).items())
    origin = f"{node.kind}, {node.origin}" if node.origin else ""
    if node.entry and node.entry.when:
        origin += f"; the run for {', '.join(f'{c.name}: {c.raw}' for c in node.entry.when)}"
    expr = derivation.applied(node)
    branch = printed(expr) if expr else None
    found: list[tuple[str, Sequence[str | None]]] = [
        ("Given", ["; ".join(given)]),
        ("Formula", [step.formula]),
        (
            "Applies",
            [branch if expr and definition.formula and expr != definition.formula.expr else None],
        ),
        ("Numbers", [step.worked if step.worked != branch else None]),
        ("Here", step.remarks),
        ("Uses", uses),
        ("From", [origin]),
        ("Warning", node.warnings),
        ("Source", [step.source]),
        ("Reading", [definition.reading]),
        ("Note", [definition.note]),
        ("Set by", [step.set_by if node.kind in ("rule", "parameter") and not node.put_in else ""]),
    ]
    return [(label, [t for t in texts if t]) for label, texts in found if any(texts)]


def _block(step: Explanation, numbers: dict[Node, int]) -> list[str]:
    node, definition = step._node, step._node.definition
    uses = [f"[{numbers[used._node]}] {_stated(used._node)}" for used in step.uses]
    lines = wrapped(definition.title, f"[{numbers[node]}] ")
    lines += wrapped(statement(node), "    ", 6)
    for label, texts in fields(step, uses):
        for index, text in enumerate(texts):
            lines += wrapped(text, f"    {'' if index else label:<9}")
    return lines
