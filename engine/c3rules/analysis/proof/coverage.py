"""How much of a version its golden cases rest on: each rule, and each side of each decision."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from c3rules.backends.interpreter.interpreter import Interpreter
from c3rules.backends.interpreter.operations import routes
from c3rules.backends.trace import Step, application, behind
from c3rules.backends.usage import used_operands
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.functions.flags import Flags, anywhere, both, opposite
from c3rules.formula.tree import Call, walk
from c3rules.plan.context import Named
from c3rules.plan.nodes import Apply, Node, Select
from c3rules.rulebook.definitions import Definition
from c3rules.rulebook.version import Version


@dataclass(frozen=True)
class Coverage:
    rules: int
    rules_reached: int
    sides: int
    sides_reached: int
    unreached: list[str]

    @property
    def share(self) -> float:
        return (self.rules_reached + self.sides_reached) / max(1, self.rules + self.sides)


Side = tuple[str, int, int]
"""A rule, the id of a part of its formula (0 for a flag's own value), and which side."""


def coverage(version: Version, expected: Iterable[Step]) -> Coverage:
    """Only what an expected value rests on counts. A check that merely ran does not."""
    rules = {name: d for name, d in version.definitions.items() if d.formula}
    sides = {side: words for rule in rules.values() for side, words in _sides(rule)}
    steps = [step for step in behind(expected) if step.worked]
    reached = {step.name for step in steps}
    taken = {side for step in steps for side in _taken(step)}
    unreached = [f"{name} is never worked out" for name in rules if name not in reached]
    unreached += [
        f"{side[0]}: {words}"
        for side, words in sides.items()
        if side not in taken and side[0] in reached
    ]
    return Coverage(len(rules), len(reached), len(sides), len(taken & sides.keys()), unreached)


def _sides(rule: Definition) -> Iterator[tuple[Side, str]]:
    assert rule.formula
    if rule.unit == "flag":
        yield (rule.name, 0, 0), "it never holds"
        yield (rule.name, 0, 1), "it always holds"
    for part in walk(rule.formula.expr):
        if isinstance(part, Call) and (sides := FUNCTIONS[part.function].sides):
            for index, words in enumerate(sides.untaken(part)):
                yield (rule.name, id(part), index), words


def _taken(step: Step) -> Iterator[Side]:
    interpreter = step.trace.interpreter
    if step.definition.unit == "flag" and step.has_value:
        outcomes = (step.result, opposite(step.result))
        yield from ((step.name, 0, i) for i, flags in enumerate(outcomes) if anywhere(flags))
    for node, wanted in _wanted(interpreter, step.node.body, True):
        if (applied := application(interpreter, node)) is None:
            continue
        if isinstance(node, Select):
            reached = (
                i
                for i, here in routes(interpreter, node)[0].items()
                if anywhere(both(here, wanted))
            )
            taken = {index: applied.arguments[index] for index in reached}
            applied = replace(applied, arguments=[*map(taken.get, range(len(node.operands)))])
        if sides := FUNCTIONS[applied.call.function].sides:
            found = enumerate(sides.taken(applied))
            yield from ((step.name, id(applied.call), index) for index, holds in found if holds)


def _wanted(interpreter: Interpreter, node: Node, wanted: Flags) -> Iterator[tuple[Node, Flags]]:
    """Each part of one formula, with the elements for which the conditions around it hold."""
    if isinstance(node, Named) or not anywhere(wanted):
        return
    yield node, wanted
    if isinstance(node, Select):
        for index, here in routes(interpreter, node)[0].items():
            yield from _wanted(interpreter, node.operands[index], both(wanted, here))
    else:
        for index, operand in enumerate(used_operands(interpreter, node)):
            by_element = isinstance(node, Apply) and not node.read_whole(index)
            yield from _wanted(interpreter, operand, wanted if by_element else True)
