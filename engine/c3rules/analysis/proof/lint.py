"""Faults in a draft that do not stop it from loading."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from c3rules.core.arrays import Array, short
from c3rules.core.errors import Problem, listed
from c3rules.evaluate.leaves import weights_fault
from c3rules.evaluate.settings import start
from c3rules.filing.load import from_mapping
from c3rules.formula import tree
from c3rules.formula.tree import Call, Expr, Given
from c3rules.rulebook.definitions import Definition, Formula, Input, Parameter, Rule
from c3rules.rulebook.version import Version, reach


def lint(version: Version) -> list[Problem]:
    live = _Liveness(version).names()
    found: list[Problem] = []
    for definition in version.definitions.values():
        if not definition.source and not isinstance(definition, Input):
            mend = "Add source: {document: ..., at: ...}."
            found.append(Problem(f"{definition.name} has no citation.", mend, definition.place))
        if isinstance(definition, Parameter):
            found += _unread(definition, version, live)
            found += _table_faults(definition)
    return found


def _unread(parameter: Parameter, version: Version, live: frozenset[str]) -> Iterator[Problem]:
    name = parameter.name
    if name not in version.read_by and name not in version.bears_on:
        mend = "Use it in a formula, or remove it."
        yield Problem(f"Nothing reads the parameter {name}.", mend, parameter.place)
    elif name not in live and Path(parameter.place.file).resolve() == version.file:
        yield Problem(
            f"{version.id} sets {name}, and under its other choices nothing reads it.",
            f"It is read only through {listed(version.read_by[name], most=3)}, on a branch that "
            "this version never takes. Change the choice that leads there, or remove it.",
            parameter.place,
        )


def _table_faults(parameter: Parameter) -> Iterator[Problem]:
    if fault := weights_fault(parameter):
        yield Problem(fault, "Correct the weights.", parameter.place)
    if (
        isinstance(table := parameter.value, Array)
        and table.data.size
        and not parameter.domain.labels
    ):
        ((axis, labels),) = table.axes.items()
        after = [int(label) + 1 for label in labels[:-1] if label + 1 not in labels]
        if after:
            message = f"{parameter.name} has a gap: it leaves out {short(axis)} {listed(after)}."
            yield Problem(message, "List it, with 0 if that is meant.", parameter.place)


class _Liveness:
    """Which names some filing could reach, given what the version has fixed."""

    def __init__(self, version: Version) -> None:
        self.version = version
        self.scope = start(version, from_mapping({}), {})
        formulas = [d.formula.expr for d in version.definitions.values() if d.formula]
        givens = [part for expr in formulas for part in tree.walk(expr) if isinstance(part, Given)]
        self.fixed = {
            name
            for name, d in version.definitions.items()
            if isinstance(d, Parameter) and not d.allow and not d.formula
        } - {name.name for given in givens for name, _ in given.settings}

    def names(self) -> frozenset[str]:
        version = self.version
        edges = {
            name: tree.names(self.pruned(d.formula.expr, d))
            for name, d in version.definitions.items()
            if d.formula
        }
        results = [name for name in edges if name not in version.read_by]
        return reach(results, edges, version.depends_on)

    def pruned(self, expr: Expr, owner: Definition) -> Expr:
        def without_dead_branches(part: Expr) -> Expr | None:
            if not isinstance(part, Call) or part.function != "If":
                return None
            kept: list[Expr] = []
            for condition, value in zip(part.arguments[:-1:2], part.arguments[1::2], strict=True):
                holds = self.decided(condition, owner)
                kept += [condition] if holds is False else [condition, value]
                if holds:
                    break
            else:
                kept.append(part.arguments[-1])
            return replace(part, arguments=tuple(self.pruned(one, owner) for one in kept))

        return tree.rewrite(expr, without_dead_branches)

    def decided(self, condition: Expr, owner: Definition) -> bool | None:
        if not (names := set(tree.names(condition))) or not names <= self.fixed:
            return None
        formula = Formula(condition, condition.text, owner.place)
        rule = Rule(
            name=owner.name,
            title="",
            domain=owner.domain,
            place=owner.place,
            module="",
            formula=formula,
        )
        scope = self.scope.changed([self.scope.calculation.override(rule)])
        value = scope.evaluate(owner.name).value
        return value if isinstance(value, bool) else None
