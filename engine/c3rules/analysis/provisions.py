"""Which provision of a rule gave its value: the main formula, or one of its exceptions."""

from __future__ import annotations

from dataclasses import dataclass, field

from c3rules.backends.trace import Step
from c3rules.formula import tree
from c3rules.formula.printing import printed
from c3rules.formula.tree import Expr
from c3rules.plan.nodes import InRange, Select
from c3rules.rulebook.citations import Source


@dataclass(frozen=True)
class Provision:
    text: str
    parts: tuple[Expr, ...]
    """An exception's condition, if it is one, and then the formula."""
    source: Source | None
    reading: str
    uses: list[Step]
    when: str | None = None
    unless: list[str] = field(default_factory=list)
    """The conditions that were tried first, and do not hold."""


def provision(step: Step) -> Provision:
    """Where some rows take one provision and some another, it is the rule as a whole."""
    definition, cite = step.definition, step.version.cite
    formula, exceptions = definition.formula, definition.exceptions
    if not formula or (index := _taken(step)) is None:
        text, whole = (formula.text, (formula.expr,)) if formula else ("", ())
        return Provision(text, whole, cite(definition.source), definition.reading, step.uses)
    parts = tree.children(formula.expr)[2 * index : 2 * index + 2]
    names = {name for part in parts for name in tree.names(part)}
    uses = [used for used in step.uses if used.name in names]
    unless = [one.when.text for one in exceptions[:index]]
    if index == len(exceptions):
        source = cite(definition.source)
        return Provision(printed(parts[0]), parts, source, definition.reading, uses, None, unless)
    own = exceptions[index]
    reading = own.reading or definition.reading
    return Provision(
        own.formula.text, parts, cite(own.source), reading, uses, own.when.text, unless
    )


def _taken(step: Step) -> int | None:
    """The number of the exception that applies, or one past the last for the main formula."""
    body = step.node.body
    body = body.operands[0] if isinstance(body, InRange) else body
    count = len(step.definition.exceptions)
    if not count or not step.worked or not isinstance(body, Select):
        return None
    reached = step.trace.interpreter.operands_reached(body)
    taken = [index for index in range(count + 1) if reached >> min(2 * index + 1, 2 * count) & 1]
    return taken[0] if len(taken) == 1 else None
