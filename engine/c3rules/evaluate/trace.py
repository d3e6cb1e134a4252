"""The record of how each value came about, or of why it could not."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from c3rules.core.arrays import Array
from c3rules.core.errors import Error, Problem, combined
from c3rules.core.values import Value
from c3rules.filing.model import Entry
from c3rules.formula.functions.base import Step
from c3rules.rulebook.definitions import Definition

if TYPE_CHECKING:
    from c3rules.evaluate.scope import Scope


@dataclass(frozen=True)
class Need:
    """A name that the filing or the user must give a value."""

    name: str
    about: str

    def __str__(self) -> str:
        return f"{self.name}: {self.about}"


@dataclass(frozen=True)
class Gap:
    """Stands in for a value that cannot be had, so that all the reasons can be told at once."""

    needs: tuple[Need, ...] = ()
    problems: tuple[Problem, ...] = ()

    def error(self, heading: str) -> Error:
        """The problems if there are any, and else the needs under `heading`."""
        if self.problems:
            return combined(self.problems)
        lines = [heading, *(f"  {need}" for need in self.needs)]
        return Error(
            "\n".join(lines), "Add what is missing to the filing, or use --set NAME=VALUE."
        )


def joined(gaps: Iterable[Gap]) -> Gap:
    found = list(gaps)
    return Gap(
        tuple(dict.fromkeys(need for gap in found for need in gap.needs)),
        tuple(dict.fromkeys(problem for gap in found for problem in gap.problems)),
    )


@dataclass(eq=False, slots=True)
class Node:
    """One name's value in one scope."""

    definition: Definition
    scope: Scope
    value: Value | Gap
    kind: str
    """rule, parameter, input or supplied."""
    origin: str = ""
    """Where a value that no formula gave comes from."""
    entry: Entry | None = None
    assumed: bool = False
    put_in: bool = False
    """Whether `given` or a setting fixed it."""
    uses: dict[Node, None] = field(default_factory=dict)
    parts: dict[int, Node] = field(default_factory=dict)
    """The node behind each name in the formula, by the id of that part of the tree."""
    steps: list[Step] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    """Optional inputs that it asked after and that the filing lacks."""
    checks: list[Node] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    whole: Node | None = None
    """The node that this is a block or a period of."""
    periods: Sequence[Node] = ()
    """Of a rule in a recurrence, its working in each period."""

    @property
    def name(self) -> str:
        return self.definition.name

    @property
    def shown(self) -> Value:
        """The value that it must have, with its axes in their declared order."""
        value = self.value
        assert not isinstance(value, Gap)
        return value.ordered(self.definition.domain.axes) if isinstance(value, Array) else value

    @property
    def worked(self) -> bool:
        """Whether its formula gave the value."""
        return self.definition.formula is not None and self.kind != "supplied" and not self.put_in


def behind(roots: Iterable[Node], *, checks: bool = False) -> Iterator[Node]:
    """The nodes that have a value among `roots`, and all that they rest on, each once."""
    seen: set[Node] = set()
    waiting = [node for node in roots if not isinstance(node.value, Gap)][::-1]
    while waiting:
        if (node := waiting.pop()) not in seen:
            seen.add(node)
            yield node
            waiting += reversed([*node.uses, *(node.checks if checks else ())])
