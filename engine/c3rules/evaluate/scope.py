"""A version and a filing brought together, with any values that are put in over them.

One mechanism serves `given`, `--set` and every kind of what-if: a scope with overrides. A name's
node is shared by all scopes that agree on the overrides that can reach it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, module_of
from c3rules.core.errors import Error
from c3rules.core.values import Value, same
from c3rules.evaluate import leaves, tables
from c3rules.evaluate.blocks import Block
from c3rules.evaluate.recurrences import work_out_together
from c3rules.evaluate.trace import Gap, Node
from c3rules.evaluate.working import work_out
from c3rules.filing.model import Filing
from c3rules.rulebook.definitions import Definition, Parameter
from c3rules.rulebook.version import Version, reach


@dataclass(frozen=True, eq=False)
class Override:
    """Another definition for a name, or with `value` a fixed value."""

    definition: Definition
    affects: frozenset[str]
    value: Value | None = None
    origin: str = ""
    owner: str = ""
    """The rule whose `given` made it, if one did."""
    repeats: bool = False
    """Whether it repeats a calculation on another basis, as all but a settled name's own do."""


class Calculation:
    """What all the scopes over one version and one filing share."""

    def __init__(
        self, version: Version, filing: Filing, settings: Iterable[str] = (), *, warn: bool = True
    ) -> None:
        """`settings` names what the user sets. Without `warn`, no warning is checked for."""
        self.version, self.filing, self.warn = version, filing, warn
        figures = [n for n in settings if not isinstance(version.definitions.get(n), Parameter)]
        names = [*filing.entries, *figures]
        self.filed = frozenset(names) | {module_of(name) for name in names}
        """The names that the company gives a value for anywhere, and their modules."""
        self._graphs = (version.read_by, version.guards, version.bears_on, filing.selects)
        self._affected: dict[str, frozenset[str]] = {}
        self.clear(tracing=True)

    def clear(self, *, tracing: bool) -> None:
        """Start afresh. Without `tracing`, a formula's steps are let go once they are used."""
        self.tracing = tracing
        self.nodes: dict[tuple[str, tuple[Override, ...]], Node] = {}
        self.totals: dict[tuple[int, tuple[Override, ...]], Node] = {}
        """The results of functions that read across a table, by the id of each call."""
        self._givens: dict[tuple[str, str, Any], Override] = {}

    def affected_by(self, name: str) -> frozenset[str]:
        if name not in self._affected:
            self._affected[name] = reach([name], *self._graphs)
        return self._affected[name]

    def forget(self, names: Iterable[str]) -> None:
        """Free what was worked out from trial values of these names."""
        stale = frozenset().union(*map(self.affected_by, names))
        self.nodes = {key: node for key, node in self.nodes.items() if key[0] not in stale}
        self.totals = {key: node for key, node in self.totals.items() if node.name not in stale}
        self._givens = {key: given for key, given in self._givens.items() if key[1] not in stale}

    def override(
        self, definition: Definition, value: Value | None = None, origin: str = ""
    ) -> Override:
        return Override(definition, self.affected_by(definition.name), value, origin)

    def given(self, definition: Definition, value: Value, owner: str) -> Override:
        key = definition.name, owner, value
        if key not in self._givens:
            name = definition.name
            repeats = name != owner
            stops = self.version.self_deciding - {name} if repeats else ()
            affects = (
                reach([name], *self._graphs, stop_at=stops) if stops else self.affected_by(name)
            )
            self._givens[key] = Override(
                definition, affects, value, f"put in by {owner}", owner, repeats
            )
        return self._givens[key]


class Scope:
    def __init__(
        self,
        calculation: Calculation,
        overrides: Mapping[str, Override],
        block: Block | None = None,
    ) -> None:
        self.calculation, self.overrides, self.block = calculation, overrides, block
        self.version, self.filing = calculation.version, calculation.filing
        self._nodes: dict[str, Node] = {}
        self._open: set[str] = set()

    def changed(self, overrides: Iterable[Override]) -> Scope:
        added = {override.definition.name: override for override in overrides}
        return Scope(self.calculation, {**self.overrides, **added}, self.block) if added else self

    def given(self, values: Mapping[str, Value], owner: str) -> Scope:
        """The scope in which a `given` works out its formula."""
        return self.changed(
            self.calculation.given(self.definition(name), value, owner)
            for name, value in values.items()
            if isinstance(value, Array)
            or self.definition(name).formula
            or not same(self.node(name).value, value)
        )

    def definition(self, name: str) -> Definition:
        override = self.overrides.get(name)
        return override.definition if override else self.version.definitions[name]

    def evaluate(self, name: str) -> Node:
        """The node of a name that a user asks for."""
        self.version.definition(name)
        try:
            with np.errstate(all="ignore"):  # Each undefined result is caught where it arises.
                return self.node(name)
        except RecursionError:
            mend = "Shorten the chain of rules, or nest each formula less."
            raise Error(f"The rules behind {name} are nested too deeply.", mend) from None

    def node(self, name: str) -> Node:
        if (node := self._nodes.get(name)) is None:
            if (node := self.calculation.nodes.get(key := self._key(name))) is None:
                node = self._in_block(name, self.block) if self.block else self._new_node(name)
                self.calculation.nodes[key] = node
            self._nodes[name] = node
        return node

    def _key(self, name: str) -> tuple[str, tuple[Override, ...]]:
        return name, tuple([o for o in self.overrides.values() if name in o.affects])

    def _in_block(self, name: str, block: Block) -> Node:
        definition = self.definition(name)
        by_row = block.tracing or block.rows.axis in definition.domain.axes
        if (by_row and definition.formula) or any(
            name in o.affects for o in block.own(self.overrides)
        ):
            return block.node(self._new_node(name))
        return block.node(block.rows.in_whole(lambda: block.rows.whole.node(name)))

    def _new_node(self, name: str) -> Node:
        definition = self.definition(name)
        own = self.overrides.get(name)
        if name in self.version.self_deciding and not (own and own.owner):
            real = {other: o for other, o in self.overrides.items() if not o.repeats}
            if len(real) < len(self.overrides):
                return Scope(self.calculation, real, self.block).node(name)
        if name in self._open:  # Formulas have no cycle, but a filing's runs can close one.
            mend = "Select that run by a parameter that does not depend on it."
            error = Error(f"{name} selects a run of the filing that it also depends on.", mend)
            return Node(definition, self, Gap(problems=error.problems), definition.kind)
        self._open.add(name)
        try:
            if found := leaves.put_in(self, definition):
                return found
            if isinstance(definition, Parameter):
                node = leaves.parameter(self, definition)
                return leaves.in_range(work_out(node, node.value)) if definition.formula else node
            if found := leaves.filed(self, definition):
                return found
            return (
                self._worked(definition) if definition.formula else leaves.unfiled(self, definition)
            )
        finally:
            self._open.discard(name)

    def _worked(self, rule: Definition) -> Node:
        axis = next((axis for axis in rule.domain.axes if axis in self.version.tables), None)
        if rows := tables.long_rows(self, axis):
            return tables.gathered(rows, rule)
        if recurrence := self.version.recurrences.get(rule.name):
            members = [
                name
                for name in recurrence.members
                if not leaves.put_in(self, self.definition(name))
                and not leaves.filed(self, self.definition(name))
            ]
            nodes = {node.name: node for node in work_out_together(self, recurrence, members)}
            self.calculation.nodes.update((self._key(name), node) for name, node in nodes.items())
            return nodes[rule.name]
        return work_out(Node(rule, self, Gap(), "rule"))
