"""How much of a version its golden cases rest on: each rule, and each side of each decision."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from c3rules.evaluate.trace import Gap, Node, behind
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.functions.base import anywhere
from c3rules.formula.functions.conditions import opposite
from c3rules.formula.tree import Call, walk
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


def coverage(version: Version, expected: Iterable[Node]) -> Coverage:
    """Only what an expected value rests on counts. A check that merely ran does not."""
    rules = {name: d for name, d in version.definitions.items() if d.formula}
    sides = {side: words for rule in rules.values() for side, words in _sides(rule)}
    nodes = [node for node in behind(expected) if node.worked]
    reached = {node.name for node in nodes}
    taken = {side for node in nodes for side in _taken(node)}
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


def _taken(node: Node) -> Iterator[Side]:
    if node.definition.unit == "flag" and not isinstance(node.value, Gap):
        outcomes = (node.value, opposite(node.value))
        yield from ((node.name, 0, i) for i, flags in enumerate(outcomes) if anywhere(flags))
    for step in node.steps:
        if sides := FUNCTIONS[step.call.function].sides:
            found = enumerate(sides.taken(step))
            yield from ((node.name, id(step.call), i) for i, taken in found if taken)
