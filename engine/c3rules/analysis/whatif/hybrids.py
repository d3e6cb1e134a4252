"""The versions that lie between two: the first, with some of the second's changes made."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from fractions import Fraction
from functools import cached_property

from c3rules.analysis.results import Evaluation
from c3rules.analysis.whatif.diff import difference
from c3rules.backends.calculation import Calculation
from c3rules.backends.usage import nodes_behind
from c3rules.plan.context import Override
from c3rules.plan.nodes import Node
from c3rules.rulebook.definitions import Definition, Parameter
from c3rules.rulebook.version import Edges, Version, reach


@dataclass(frozen=True, eq=False)
class _Union(Version):
    """The first version with the names that only the second has, and the edges of both."""

    ends: tuple[Version, ...] = ()

    def _both(self, graph: str) -> Edges:
        first, second = (getattr(end, graph) for end in self.ends)
        return {name: [*first.get(name, ()), *second.get(name, ())] for name in {**first, **second}}

    @cached_property
    def reads(self) -> Edges:
        return self._both("reads")

    @cached_property
    def looks_back(self) -> Edges:
        return self._both("looks_back")

    @cached_property
    def guards(self) -> Edges:
        return self._both("guards")

    @cached_property
    def depends_on(self) -> Edges:
        return self._both("depends_on")


class Hybrids:
    def __init__(self, first: Evaluation, second: Evaluation, rule: str) -> None:
        self.rule = rule
        self.before, self.after = _definitions(first), _definitions(second)
        self.changed = sorted(
            name
            for name in self.before.keys() & self.after.keys()
            # Two methods' formulas are one change in any case, so SymPy need not compare them.
            if difference(name, self.before, self.after, prove=not self.swapped(name))
            not in (None, "reworded")
        )
        parts = {field.name: getattr(first.version, field.name) for field in fields(Version)}
        self.union = replace(
            _Union(**parts),
            definitions={**self.after, **self.before},
            axes={**second.version.axes, **first.version.axes},
            ends=(first.version, second.version),
        )
        known = self.union.definitions
        figures = {
            n: v for n, v in first.settings.items() if not isinstance(known.get(n), Parameter)
        }
        self.changed = [name for name in self.changed if name not in figures]
        self.base = Calculation.start(self.union, first.filing, figures)
        self.overrides = {name: Override(self.after[name]) for name in self.changed}
        self._used: set[Node] = set()
        self._read: set[str] = set()

    def swapped(self, name: str) -> bool:
        """Whether a name's two definitions come from different modules."""
        return self.before[name].module != self.after[name].module

    def value(self, made: Iterable[str]) -> float | None:
        """The result with these changes made, or None if they do not work together."""
        step = self.base.with_overrides(self.overrides[name] for name in made).evaluate(self.rule)
        used = nodes_behind(self.base.interpreter, [step.node], decisions=True, seen=self._used)
        self._read.update(node.owner.name for node in used)
        return float(step.result) if isinstance(step.result, Fraction | float) else None

    def read(self) -> set[str]:
        """The changed names that any evaluation so far has read."""
        return self._read.intersection(self.changed)

    def companions(self, names: Iterable[str]) -> list[str]:
        """The names that only one version has, and that these changes bring in or take away."""
        shared = self.before.keys() & self.after.keys()
        starts = [read for name in names for read in self.union.reads[name]]
        return sorted(reach(starts, self.union.reads, stop_at=shared))


def _definitions(evaluation: Evaluation) -> dict[str, Definition]:
    """A version's definitions, with the parameters that the user has set."""
    return {
        name: evaluation.calculation.definition(name) for name in evaluation.version.definitions
    }
