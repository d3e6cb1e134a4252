"""The derivation behind each number on a page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from c3rules.analysis.explanation import Explanation
from c3rules.backends.trace import Step
from c3rules.core.values import show
from c3rules.render import explanation


@dataclass(frozen=True)
class Figure:
    """A text on the page, and the step that a click on it opens."""

    text: str
    step: int | None = None
    change: str = ""


@dataclass(frozen=True)
class Panel:
    """What a click on a figure opens."""

    number: int
    version: str
    title: str
    statement: str
    fields: Sequence[tuple[str, Sequence[str]]]
    uses: Sequence[tuple[str, Figure]]


@dataclass
class Steps:
    numbers: dict[Step, int] = field(default_factory=dict)
    pending: list[Step | Panel] = field(default_factory=list)

    def of(self, step: Step) -> int:
        if step not in self.numbers:
            self.numbers[step] = len(self.pending)
            self.pending.append(step)
        return self.numbers[step]

    def figure(self, step: Step | None, text: str | None = None, change: str = "") -> Figure:
        if step is None:
            return Figure("n/a")
        return Figure(text or show(step.shown, step.definition.unit), self.of(step), change)

    def worded(
        self, version: str, title: str, statement: str, method: str, uses: Sequence[Step]
    ) -> int:
        """A step for a number that no rule gives."""
        linked = [(f"{n.name} under {n.version.id}", self.figure(n)) for n in uses]
        self.pending.append(
            Panel(len(self.pending), version, title, statement, [("Method", [method])], linked)
        )
        return len(self.pending) - 1

    def step(self, number: int) -> Panel:
        if isinstance(step := self.pending[number], Panel):
            return step
        definition, explained = step.definition, Explanation(step)
        uses = [(used.definition.title, self.figure(used)) for used in explained._provision.uses]
        return Panel(
            number,
            step.version.id,
            definition.title,
            explanation.statement(step),
            explanation.fields(explained),
            uses,
        )

    def __iter__(self) -> Iterator[Panel]:
        """Every step that the page leads to. The list grows as it is gone through."""
        return (self.step(number) for number, _ in enumerate(self.pending))
