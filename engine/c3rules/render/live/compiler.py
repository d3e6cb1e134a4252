"""Turns one version's rules into cells, with the branches that are not taken as well.

Whatever a workbook cannot follow shows as #N/A, and never as a stale number.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from c3rules.core.arrays import Array
from c3rules.core.values import Value, same
from c3rules.evaluate.scope import Override, Scope
from c3rules.evaluate.trace import Gap, Node, behind
from c3rules.evaluate.working import work_out
from c3rules.formula.printing import printed
from c3rules.formula.tree import INHERITED, Call, Constant, Expr, Given, Name
from c3rules.render.live import grids
from c3rules.render.live.forms import FORMS
from c3rules.render.live.grids import MISSING, Grid, NotLive, combined, literal, single
from c3rules.render.live.placing import Placer
from c3rules.rulebook.definitions import Check, Formula, Parameter


class Compiler:
    def __init__(self, placer: Placer) -> None:
        self.placer = placer
        self.grids: dict[Node, Grid] = {}
        self.put_in: dict[Override, tuple[Grid, str]] = {}
        """For each value that a `given` puts in, its cells and its words."""
        self.frozen: dict[Node, Any] = {}
        self.conditions: list[Grid] = []
        """What must hold for the arrays that the formula in hand reads to be the right run's."""

    def grid(self, node: Node) -> Grid:
        if node not in self.grids:
            self.grids[node] = MISSING if isinstance(node.value, Gap) else self._new(node)
        return self.grids[node]

    def finish(self) -> None:
        """Withhold each frozen value once a cell that it was worked out from is changed."""
        for node, frozen in self.frozen.items():
            leaves = (
                n for n in behind([node]) if n is not node and n in self.grids and not n.worked
            )
            tests = [
                f"{self.grids[n].cell({})}={literal(n.value)}"
                for n in leaves
                if not self.grids[n].axes
            ]
            frozen.formula = (
                f"IF(AND({','.join(tests[:200])}),{frozen.formula},NA())"
                if tests
                else frozen.formula
            )

    def _new(self, node: Node) -> Grid:
        if node.put_in and (override := node.scope.overrides[node.name]) in self.put_in:
            return self.put_in[override][0]
        version = node.scope.version
        read = (
            version.definitions[name]
            for name in (node.name, *(version.reads[node.name] if node.worked else ()))
        )
        if node.periods or any(axis in version.tables for d in read for axis in d.domain.axes):
            return self._freeze(node)
        if not node.worked:
            return self.placer.leaf(node, node.shown)
        assert node.definition.formula
        outer, self.conditions = self.conditions, []
        try:
            grid = self.part(node.definition.formula.expr, node, node.scope)
            for condition in (*self._checks(node), *self.conditions):
                grid = combined([condition, grid], "IF({},{},NA())".format)
            return self.placer.formula(node, self._basis(node), grid, node.value)
        except NotLive:
            return self._freeze(node)
        finally:
            self.conditions = outer

    def _freeze(self, node: Node) -> Grid:
        if isinstance(node.value, Array):
            if not node.value.axes.keys().isdisjoint(node.scope.version.tables):
                raise NotLive
            return self.placer.frozen_array(node)
        self.frozen[node] = frozen = self.placer.frozen(node, self._basis(node))
        return single(frozen.name)

    def _checks(self, node: Node) -> list[Grid]:
        """Those that would refuse the filing."""
        checks = (
            c
            for c in node.checks
            if isinstance(c.definition, Check) and c.definition.severity != "warning"
        )
        return [self.grid(check) for check in checks if not isinstance(check.value, Array)]

    def _basis(self, node: Node) -> str:
        bearing = (o for o in node.scope.overrides.values() if o.owner and node.name in o.affects)
        return "; ".join(self.put_in[o][1] if o in self.put_in else o.origin for o in bearing)

    def part(self, expr: Expr, node: Node, scope: Scope) -> Any:
        if isinstance(expr, Constant):
            quotient = "/" in expr.text and not isinstance(expr.value, str)
            return single(f"({expr.value})" if quotient else literal(expr.value))
        if isinstance(expr, Name):
            return self._name(expr.name, node, scope)
        if isinstance(expr, Given):
            return self._given(expr, node, scope)
        if expr.function in ("provided", "filed"):
            return single(
                "NA()" if isinstance(found := _value(expr, node, scope), Gap) else literal(found)
            )
        if expr.function not in FORMS:
            raise NotLive
        arguments = [self.part(argument, node, scope) for argument in expr.arguments]
        if expr.function == "If":
            arguments = _alike(arguments, _value(expr, node, scope))
        elif expr.function not in ("and", "or") and MISSING in arguments:
            return MISSING
        return FORMS[expr.function](partial(self._keep, expr, node, scope), *arguments)

    def _keep(
        self, call: Call, node: Node, scope: Scope, grid: Grid, title: str, along: str | None = None
    ) -> Grid:
        value = _value(call.arguments[0], node, scope) if along else None
        title = f"{title}: {printed(call.arguments[0])}" if along else title
        return self.placer.formula(node, self._basis(node), grid, value, title, along)

    def _name(self, name: str, node: Node, scope: Scope) -> Any:
        if name in scope.version.axes:
            return name
        if name == INHERITED:
            assert isinstance(node.definition, Parameter)
            return (
                MISSING
                if node.definition.value is None
                else self.placer.leaf(node, node.definition.value)
            )
        used = scope.node(name)
        grid, runs = self.grid(used), self._same_run(used)
        if grid.axes:
            self.conditions += runs
            return grid
        for run in runs if grid is not MISSING else ():
            grid = combined([run, grid], "IF({},{},NA())".format)
        return grid

    def _same_run(self, used: Node) -> list[Grid]:
        """That each parameter which selects among the filing's values for a name is as it was."""
        entries = () if used.put_in else used.scope.filing.entries.get(used.name, ())
        names = dict.fromkeys(choice.name for entry in entries for choice in entry.when)
        found = (used.scope.node(name) for name in names if name in used.scope.version.definitions)
        return [
            single(f"{self.grid(node).cell({})}={literal(node.value)}")
            for node in found
            if not isinstance(node.value, Gap | Array)
        ]

    def _given(self, given: Given, node: Node, scope: Scope) -> Any:
        values = {name.name: _value(value, node, scope) for name, value in given.settings}
        if any(isinstance(value, Gap) for value in values.values()):
            return MISSING
        overrides = []
        for name, expr in given.settings:
            # The engine skips a value that changes nothing. Here it may yet be changed.
            override = replace(
                scope.calculation.given(scope.definition(name.name), values[name.name], node.name)
            )
            self.put_in[override] = self.part(expr, node, scope), f"{name.text} = {printed(expr)}"
            overrides.append(override)
        inner = scope.changed(overrides)
        if same(_value(given.body, node, inner), _value(given, node, scope)):
            return self.part(given.body, node, inner)
        # A supplied value holds only while the basis is the version's own.
        grid = self.part(given.body, node, scope)
        for override in overrides:
            own = self.grid(scope.node(override.definition.name))
            grid = combined([self.put_in[override][0], own, grid], "IF({}={},{},NA())".format)
        return grid


def _value(expr: Expr, node: Node, scope: Scope) -> Any:
    """What the engine makes of one part of a formula."""
    definition = node.definition
    formula = Formula(expr, "", definition.place)
    part = replace(
        definition, formula=formula, checks=(), domain=replace(definition.domain, axes=())
    )
    inherited = definition.value if isinstance(definition, Parameter) else None
    return work_out(Node(part, scope, Gap(), "rule"), inherited).value


def _alike(parts: list[Grid], taken: Value | Gap) -> list[Grid]:
    """The parts of an If, without any branch whose labels are not those of the branch taken."""
    axes = dict(taken.axes) if isinstance(taken, Array) else {}
    found = []
    for part in parts:
        found.append(part if grids.fits(part, axes) else MISSING)
        axes = {**found[-1].axes, **axes}
    return found
