"""The derivation behind each number on a page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from c3rules.analysis.explanation import Explanation
from c3rules.core.values import show
from c3rules.evaluate.trace import Node
from c3rules.render import explanation


@dataclass(frozen=True)
class Figure:
    """A text on the page, and the step that a click on it opens."""

    text: str
    step: int | None = None
    change: str = ""


@dataclass(frozen=True)
class Step:
    number: int
    version: str
    title: str
    statement: str
    fields: Sequence[tuple[str, Sequence[str]]]
    uses: Sequence[tuple[str, Figure]]


@dataclass
class Steps:
    numbers: dict[Node, int] = field(default_factory=dict)
    pending: list[Node | Step] = field(default_factory=list)

    def of(self, node: Node) -> int:
        if node not in self.numbers:
            self.numbers[node] = len(self.pending)
            self.pending.append(node)
        return self.numbers[node]

    def figure(self, node: Node | None, text: str | None = None, change: str = "") -> Figure:
        if node is None:
            return Figure("n/a")
        return Figure(text or show(node.shown, node.definition.unit), self.of(node), change)

    def worded(
        self, version: str, title: str, statement: str, method: str, uses: Sequence[Node]
    ) -> int:
        """A step for a number that no rule gives."""
        linked = [(f"{n.name} under {n.scope.version.id}", self.figure(n)) for n in uses]
        self.pending.append(
            Step(len(self.pending), version, title, statement, [("Method", [method])], linked)
        )
        return len(self.pending) - 1

    def step(self, number: int) -> Step:
        if isinstance(node := self.pending[number], Step):
            return node
        definition = node.definition
        uses = [(used.definition.title, self.figure(used)) for used in node.uses]
        return Step(
            number,
            node.scope.version.id,
            definition.title,
            explanation.statement(node),
            explanation.fields(Explanation(node)),
            uses,
        )

    def __iter__(self) -> Iterator[Step]:
        """Every step that the page leads to. The list grows as it is gone through."""
        return (self.step(number) for number, _ in enumerate(self.pending))
