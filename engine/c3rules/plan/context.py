"""The circumstances in which a name is planned, and the node that a name then has."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, Protocol, TypeVar

from c3rules.core.values import Value
from c3rules.filing.model import Entry, Filing
from c3rules.formula.tree import Expr
from c3rules.plan.nodes import Assumption, Node, Verdict
from c3rules.rulebook.definitions import Definition
from c3rules.rulebook.version import Version

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Override:
    """For a whole calculation, another definition of a name, or with `value` a fixed value."""

    definition: Definition
    value: Value | None = None
    origin: str = ""
    ignores_filing: bool = False
    """Whether the formula stands even where the filing supplies the value."""


@dataclass(frozen=True, eq=False)
class Binding:
    """A value that a `given` puts in for a name."""

    name: str
    value: Node
    expr: Expr
    owner: str
    """The rule whose formula has the `given`."""

    @property
    def is_trial(self) -> bool:
        """Whether a name puts it in for itself, in order to be decided."""
        return self.name == self.owner


@dataclass(eq=False)
class Context:
    overrides: Mapping[str, Override] = field(default_factory=dict)
    bindings: Mapping[str, Binding] = field(default_factory=dict)
    reaches: list[tuple[Override | Binding, frozenset[str]]] | None = None
    """The names that each of those can reach, once the planner has looked."""

    def overridden(self, overrides: Iterable[Override]) -> Context:
        added = {override.definition.name: override for override in overrides}
        return Context({**self.overrides, **added}, self.bindings)

    def bound(self, bindings: Iterable[Binding]) -> Context:
        return Context(self.overrides, {**self.bindings, **{b.name: b for b in bindings}})

    @cached_property
    def own_basis(self) -> Context:
        """The version's own basis: without any `given` that repeats a calculation on another."""
        return Context(self.overrides, {n: b for n, b in self.bindings.items() if b.is_trial})


@dataclass(eq=False, slots=True, repr=False, kw_only=True)
class Named(Node):
    """A name in a context. The operands are its value, and the checks that can refuse it."""

    context: Context
    role: Literal["rule", "parameter", "input", "supplied"]
    origin: str = ""
    """Where a value that no formula gives comes from, unless its file must be read to tell."""
    entry: Entry | None = None
    is_fixed: bool = False
    """Whether a `given` or a setting puts the value in."""
    is_default: bool = False
    warnings: tuple[str, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    bindings: tuple[Binding, ...] = ()
    """Those that can reach it."""
    parts: Mapping[int, Node] | None = None
    """If its formula gives the value, the node of each part of that formula, by the part's id."""

    @property
    def body(self) -> Node:
        return self.operands[0]

    @property
    def verdicts(self) -> list[Verdict]:
        return [operand for operand in self.operands[1:] if isinstance(operand, Verdict)]


class Resolver(Protocol):
    """What the parts of the planner ask of the whole."""

    version: Version
    filing: Filing
    filed: frozenset[str]
    """The names that the company gives a value for anywhere, and their modules."""
    expected: frozenset[str]
    """What its kinds of business call for. One that it leaves out is missing, and never nil."""
    open_names: frozenset[str]
    """Those of them that it may or may not give, where the plan is for every company."""

    def definition(self, name: str, context: Context) -> Definition: ...

    def name(self, name: str, context: Context) -> Named: ...

    def shared(self, key: Hashable, make: Callable[..., T], *arguments: Any) -> T:
        """What was made for this key before, or else a new one."""

    def value(self, node: Node) -> Value | None:
        """The value of a node on which the rest of the plan depends, if it has one."""
