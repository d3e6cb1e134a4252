"""Which names a formula can still read, once a version's fixed choices have closed branches."""

from __future__ import annotations

from dataclasses import replace

from c3rules.evaluate.settings import start
from c3rules.filing.load import from_mapping
from c3rules.formula import tree
from c3rules.formula.tree import Call, Expr, Given
from c3rules.rulebook.definitions import Definition, Formula, Parameter, Rule
from c3rules.rulebook.version import Edges, Version


def live_reads(version: Version) -> Edges:
    """For each name, what some filing could make it read, or its figure depend on."""
    pruner = _Pruner(version)
    return {
        name: tree.names(pruner.pruned(found.formula.expr, found))
        for name, found in version.definitions.items()
        if found.formula
    } | dict(version.depends_on)


class _Pruner:
    def __init__(self, version: Version) -> None:
        self.scope = start(version, from_mapping({}), {})
        formulas = [d.formula.expr for d in version.definitions.values() if d.formula]
        givens = [part for expr in formulas for part in tree.walk(expr) if isinstance(part, Given)]
        self.fixed = {
            name
            for name, d in version.definitions.items()
            if isinstance(d, Parameter) and not d.allow and not d.formula
        } - {name.name for given in givens for name, _ in given.settings}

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
