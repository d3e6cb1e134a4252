"""A resolved version: every definition that it has, fixed for good."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from c3rules.core.errors import Error, Place, nearest
from c3rules.rulebook.definitions import Axis, Definition, Input, Source, Table

Edges = Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Recurrence:
    """Rules that form a cycle through `previous`."""

    members: tuple[str, ...]
    periods: str
    """The name of the array whose labels they step through."""


@dataclass(frozen=True, eq=False)
class Version:
    id: str
    title: str
    status: str
    description: str
    source: Source
    parent: Version | None
    modules: tuple[str, ...]
    axes: Mapping[str, Axis]
    definitions: Mapping[str, Definition]
    file: Path
    position: int | None = None
    inherits_cases: bool = False

    def definition(self, name: str, place: Place | None = None) -> Definition:
        if name not in self.definitions:
            mend = nearest(name, self.definitions, "Names have the form module.name.")
            raise Error(f"The version {self.id} has no {name}.", mend, place)
        return self.definitions[name]

    @property
    def lineage(self) -> list[Version]:
        """This version, and those that it extends."""
        return [self, *(self.parent.lineage if self.parent else ())]

    @cached_property
    def reads(self) -> Edges:
        """For each name, the names in its formula, or the table that it is a column of."""
        return {
            name: [
                r
                for r in (*found.reads, getattr(found, "table", "") or "")
                if r in self.definitions
            ]
            for name, found in self.definitions.items()
        }

    @cached_property
    def read_by(self) -> Edges:
        """For each name, the names whose formulas read it."""
        return inverted(self.reads)

    @cached_property
    def guards(self) -> Edges:
        """For each check, the names that wait for it."""
        return inverted({name: found.checks for name, found in self.definitions.items()})

    @cached_property
    def self_deciding(self) -> frozenset[str]:
        """The names that try out a value of their own, with `given`, in order to decide it.

        Each is decided once, on the company's real figures. No other `given` decides it again.
        """
        found = self.definitions
        return frozenset(
            n for n, reads in self.reads.items() if n in reads and not found[n].looks_back
        )

    @cached_property
    def recurrences(self) -> Mapping[str, Recurrence]:
        """For each rule in a recurrence, that recurrence."""
        found: dict[str, Recurrence] = {}
        for name, definition in self.definitions.items():
            for earlier, periods in definition.looks_back:
                if name not in found and name in (
                    behind := reach([earlier], self.reads, stop_at=self.self_deciding)
                ):
                    members = tuple(
                        sorted(behind & reach([name], self.read_by, stop_at=self.self_deciding))
                    )
                    found |= dict.fromkeys(members, Recurrence(members, periods))
        return found

    @cached_property
    def tables(self) -> Mapping[str, str]:
        """For each axis whose labels are the rows of a table, that table."""
        return {d.domain.axes[0]: n for n, d in self.definitions.items() if isinstance(d, Table)}

    @cached_property
    def rulers(self) -> Mapping[str, str]:
        """For each axis whose labels one table or one `sequence` sets, the name that sets them."""
        return {**self.tables} | {
            found.domain.axes[0]: name
            for name, found in self.definitions.items()
            if found.formula and getattr(found.formula.expr, "function", "") == "sequence"
        }

    @cached_property
    def depends_on(self) -> Edges:
        """For each input, the parameters that the company's figure depends on."""
        return {
            name: [p for p in found.depends_on if p in self.definitions]
            for name, found in self.definitions.items()
            if isinstance(found, Input)
        }

    @cached_property
    def bears_on(self) -> Edges:
        """For each parameter, the inputs that depend on it."""
        return inverted(self.depends_on)


def inverted(edges: Edges) -> Edges:
    result: defaultdict[str, list[str]] = defaultdict(list)
    for name, targets in edges.items():
        for target in targets:
            result[target].append(name)
    return dict(result)


def reach(starts: Iterable[str], *graphs: Edges, stop_at: Iterable[str] = ()) -> frozenset[str]:
    """The names that the edges of any graph lead to from `starts`, with those."""
    stops = set(stop_at)
    found = set(starts) - stops
    waiting = list(found)
    while waiting:
        name = waiting.pop()
        for graph in graphs:
            for target in graph.get(name, ()):
                if target not in found and target not in stops:
                    found.add(target)
                    waiting.append(target)
    return frozenset(found)
