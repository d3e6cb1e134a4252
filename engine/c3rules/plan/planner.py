"""Makes the plan of each name that is asked for, and shares what contexts have in common."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from c3rules.core.arrays import is_trial, module_of, short
from c3rules.core.errors import Error, listed
from c3rules.core.values import Value
from c3rules.filing.model import Filing
from c3rules.formula.functions.reductions import ALL
from c3rules.formula.tree import Expr
from c3rules.plan import inference
from c3rules.plan.context import Binding, Context, Named, Override
from c3rules.plan.inputs import Resolution, unavailable
from c3rules.plan.lowering import Lowering, cannot_be_worked_out, in_range
from c3rules.plan.nodes import NO_AXES, Constant, Gap, Node, Verdict, next_number
from c3rules.plan.recurrences import OpenRecurrence
from c3rules.rulebook.definitions import Check, Definition, Parameter
from c3rules.rulebook.version import Version, reach

T = TypeVar("T")
Key = tuple[str, *tuple[Override | Binding, ...]]
"""A name, with those of a context's overrides and bindings that can reach it."""


class Planner:
    def __init__(
        self,
        version: Version,
        filing: Filing,
        settings: Iterable[str],
        evaluate: Callable[[Node], Value | None],
    ) -> None:
        """`settings` names what the user sets. `evaluate` is asked only what selects a run, and
        whether a `given` changes a value."""
        self.version, self.filing, self.value = version, filing, evaluate
        figures = [n for n in settings if not isinstance(version.definitions.get(n), Parameter)]
        kinds = [own for kind, own in version.index.business.items() if kind in filing.business]
        self.expected = frozenset(name for own in kinds for name in (*own.needs, *own.may_need))
        names = [*filing.entries, *figures, *(name for kind in kinds for name in kind.needs)]
        self.filed = frozenset(names) | {module_of(name) for name in names}
        self.open_names = frozenset[str]()
        self._made: dict[Hashable, Any] = {}
        self._affected: dict[tuple[str, bool], frozenset[str]] = {}
        self._open: dict[Key, bool] = {}
        """The names being planned, and whether each has been found to wait for itself."""
        self._recurrences: dict[Hashable, OpenRecurrence] = {}
        self._selecting = 0

    def definition(self, name: str, context: Context) -> Definition:
        override = context.overrides.get(name)
        return override.definition if override else self.version.definitions[name]

    def shared(self, key: Hashable, make: Callable[..., T], *arguments: Any) -> T:
        if (found := self._made.get(key)) is None:
            found = self._made[key] = make(*arguments)
        return found

    def checkpoint(self) -> int:
        return len(self._made)

    def roll_back(self, checkpoint: int) -> None:
        """Share nothing that has been made since."""
        while len(self._made) > checkpoint:
            self._made.popitem()

    def affected_by(self, changed: str, *, repeats: bool = False) -> frozenset[str]:
        """The names that a change can reach. One that `repeats` stops at a self-deciding name."""
        if (key := (changed, repeats)) not in self._affected:
            version = self.version
            graphs = [version.read_by, version.guards, version.bears_on, version.labels_for]
            graphs.append(self.filing.selects)
            stops = version.self_deciding - {changed} if repeats else ()
            self._affected[key] = reach([changed], *graphs, stop_at=stops)
        return self._affected[key]

    def _reaches(self, context: Context) -> list[tuple[Override | Binding, frozenset[str]]]:
        return [
            *((own, self.affected_by(name)) for name, own in context.overrides.items()),
            *(
                (b, self.affected_by(n, repeats=not b.is_trial))
                for n, b in context.bindings.items()
            ),
        ]

    def name(self, name: str, context: Context) -> Named:
        if binding := context.bindings.get(name):
            return self.shared(binding, self._bound, binding, context)
        if context.bindings and name in self.version.self_deciding:
            context = context.own_basis
        if context.reaches is None:
            context.reaches = self._reaches(context)
        key: Key = name, *[change for change, reached in context.reaches if name in reached]
        members = self.version.recurrences.get(name)
        recurrence = self._recurrences.get((members, *key[1:])) if members else None
        if key in self._open or (recurrence and recurrence.depth != self._selecting):
            return self._circular(key, context)
        found: Named | None = self._made.get(key)
        if found is not None:
            return found
        if members and not recurrence:
            return self._recurrence(members, key, context)
        checkpoint, self._open[key] = self.checkpoint(), False
        try:
            found = self._resolved(key, context, recurrence)
        finally:
            circular = self._open.pop(key)
        if circular:  # What was planned meanwhile saw this name as unavailable.
            self.roll_back(checkpoint)
        self._made[key] = found
        return found

    def _bound(self, binding: Binding, context: Context) -> Named:
        definition = self.definition(binding.name, context)
        return Resolution(self, definition, context, (binding,)).bound(binding)

    def _circular(self, key: Key, context: Context) -> Named:
        """Formulas have no cycle, but a filing's runs can close one."""
        if key in self._open:
            self._open[key] = True
        definition = self.definition(key[0], context)
        mend = "Select that run by a parameter that does not depend on it."
        error = Error(f"{key[0]} selects a run of the filing that it also depends on.", mend)
        body = unavailable(definition, Gap(problems=error.problems))
        return Resolution(self, definition, context).named(body)

    def _resolved(self, key: Key, context: Context, recurrence: OpenRecurrence | None) -> Named:
        definition = self.definition(key[0], context)
        bindings = tuple([change for change in key[1:] if isinstance(change, Binding)])
        resolution = Resolution(self, definition, context, bindings)
        inherited, about = None, dict[str, Any]()
        if isinstance(definition, Parameter):
            inherited, about = self.shared(definition, resolution.parameter)
            if not definition.formula:
                make = partial(resolution.named, inherited, **about)
                return self.shared((definition, inherited, bindings), make)
        elif not definition.formula or key[0] in self.filing.entries or key[0] in context.overrides:
            self._selecting += 1
            try:
                if found := resolution.figure():
                    return found
                if not definition.formula:
                    return resolution.absent_input()
            finally:
                self._selecting -= 1
        assert definition.formula
        lowering = Lowering(self, definition, inherited, recurrence)
        body = lowering.lower(definition.formula.expr, context)
        if inherited:
            body = in_range(body, definition, definition, None)
        if body.axes and not bindings:
            body = _as_declared(body, definition)
        verdicts = [
            self.verdict(check.name, context)
            for check in (self.definition(name, context) for name in definition.checks)
            if isinstance(check, Check) and check.severity != "warning"
        ]
        make = partial(resolution.named, body, *verdicts, parts=lowering.parts, **about)
        if definition.checks or isinstance(definition, Check) or resolution.assumptions:
            return make()
        return self.shared((definition, body, bindings), make)  # No change came through to it.

    def verdict(self, check: str, context: Context) -> Verdict:
        flags = self.name(check, context)

        def make() -> Verdict:
            holds: Node = flags
            for axis in sorted(flags.axes, key=lambda axis: (axis in flags.rows, axis)):
                if not is_trial(axis):
                    along = Constant("axis", NO_AXES, flags.owner, value=axis)
                    holds = inference.apply(ALL, (holds, along), flags.owner, None)
            return Verdict("flag", holds.axes, flags.owner, None, (holds,), check=flags)

        return self.shared((Verdict, flags), make)

    def withheld(self, result: Named, verdicts: tuple[Verdict, ...]) -> Named:
        """A result as it is asked for, where invariants behind it do not hold."""
        operands = (*result.operands, *verdicts)
        make = partial(replace, result, operands=operands, known=None, number=next_number())
        return self.shared((result, verdicts), make)

    def expression(self, expr: Expr, owner: Definition, context: Context) -> Node:
        """The plan of a formula that has no name."""
        return Lowering(self, owner).lower(expr, context)

    def _recurrence(self, members: tuple[str, ...], key: Key, context: Context) -> Named:
        axes = {name: frozenset(self.definition(name, context).domain.axes) for name in members}
        own, checkpoint = (members, *key[1:]), self.checkpoint()
        try:
            while True:
                recurrence = OpenRecurrence(self.version, members, axes, self._selecting)
                self._recurrences[own] = recurrence
                planned = {name: self.name(name, context) for name in members}
                if not recurrence.widen(planned):
                    recurrence.close(planned)
                    return planned[key[0]]
                self.roll_back(checkpoint)
        except BaseException:
            self.roll_back(checkpoint)
            raise
        finally:
            del self._recurrences[own]


def _as_declared(body: Node, definition: Definition) -> Node:
    """A `given` can bring an axis into a recurrence, where the check of types cannot follow it."""
    if not (extra := [a for a in body.axes if not is_trial(a) and a not in definition.domain.axes]):
        return body
    error = Error(f"It is also by {listed(sorted(map(short, extra)))}.", "Add that to its axes.")
    problem = cannot_be_worked_out(definition, None, error.problems[0])
    return unavailable(definition, Gap(problems=(problem,)))
