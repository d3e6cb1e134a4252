"""Makes the checks that guard a rule, and words those that do not hold."""

from __future__ import annotations

from c3rules.core.arrays import Array, located
from c3rules.core.errors import Refusal
from c3rules.core.values import cell, show
from c3rules.evaluate.trace import Gap, Need, Node, behind
from c3rules.formula.functions.conditions import opposite
from c3rules.formula.tree import Name
from c3rules.rulebook.definitions import Check


def make(guarded: Node) -> Gap | None:
    """Add warnings to the node, and return what stands in for its value if a check refuses it.

    A check never asks for an input: where the filing lacks one, the check is not made.
    """
    for name in guarded.definition.checks:
        check = guarded.scope.definition(name)
        assert isinstance(check, Check)
        if check.severity == "warning" and not guarded.scope.calculation.warn:
            continue
        node = guarded.scope.node(name)
        holds = node.value
        if isinstance(holds, Gap):
            if holds.problems and check.severity != "warning":
                return holds
            guarded.warnings += [f"{name} was not checked. {p.message}" for p in holds.problems]
            continue
        guarded.checks.append(node)
        if holds.data.all() if isinstance(holds, Array) else holds:
            continue
        message = _message(check, node)
        if check.severity == "warning":
            guarded.warnings.append(message)
        elif check.severity == "blank":
            return Gap((Need(guarded.name, message),))
        else:
            entries = (used.entry for used in behind([node]) if used.entry)
            place = next((entry.place for entry in entries), None)
            mend = f"The check is {name} of {guarded.scope.version.id}: {check.source}."
            return Gap((Need(name, message),), (Refusal(message, mend, place),))
    return None


def _message(check: Check, node: Node) -> str:
    """The check's words, with values as they stand at the first label that fails."""
    at = opposite(node.value).first() if isinstance(node.value, Array) else {}

    def quoted(name: Name) -> str:
        used = node.scope.node(name.name)
        return (
            "unknown"
            if isinstance(used.value, Gap)
            else show(cell(used.value, at), used.definition.unit)
        )

    message = "".join(quoted(part) if isinstance(part, Name) else part for part in check.message)
    return f"At {located(at)}, and perhaps others: {message}" if located(at) else message
