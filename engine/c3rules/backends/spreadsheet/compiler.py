"""Gives each node of a plan its formulas, with the branches that are not taken as well.

Whatever a workbook cannot follow shows as #N/A, and never as a stale number.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, Protocol

from c3rules.backends.interpreter.results import Partial, split
from c3rules.backends.spreadsheet import forms
from c3rules.backends.spreadsheet.cells import (
    MISSING,
    Cells,
    NotLive,
    combined,
    literal,
    only_if,
    single,
)
from c3rules.backends.trace import Step, Trace, application
from c3rules.core.arrays import same_labels
from c3rules.core.errors import Error
from c3rules.formula.printing import printed
from c3rules.plan import nodes
from c3rules.plan.context import Named
from c3rules.plan.nodes import Apply, Assumption, Node, Select
from c3rules.plan.printing import reachable

_LONG, _DEEP = 600, 20
"""A part of a formula that is longer or more deeply nested than this gets cells of its own."""


class Placer(Protocol):
    """Decides where on the sheets each value stands."""

    def entry(self, step: Step, value: Any) -> Cells:
        """Cells in which a user may type another value."""

    def formula(
        self, step: Step, cells: Cells, value: Any, working: str = "", along: str | None = None
    ) -> Cells:
        """Cells that hold formulas: those of a step, or of a `working` on the way to it."""

    def frozen(self, step: Step, value: Any, rests_on: Sequence[Step]) -> tuple[Cells, Cells]:
        """Cells that hold a value, and the flag that nothing which it rests on has changed."""


class Compiler:
    def __init__(self, trace: Trace, placer: Placer) -> None:
        self.trace, self.interpreter, self.placer = trace, trace.interpreter, placer
        self.tables = trace.messages.planner.version.tables.keys()
        self._compiled: dict[Node, tuple[Cells, list[Cells]]] = {}
        self._frozen_arrays: dict[Node, Cells] = {}

    def result(self, step: Step) -> Cells:
        cells, conditions = self.compiled(step.node, step)
        return only_if(conditions, cells)

    def if_invariants_hold(
        self, cells: Cells, verdicts: Iterable[nodes.Verdict], step: Step
    ) -> Cells:
        return only_if([self._verdict(verdict, step) for verdict in verdicts], cells)

    def compiled(self, node: Node, step: Step) -> tuple[Cells, list[Cells]]:
        """A node's cells, and what must hold for them to be right.

        An array's conditions go with it to the rule that reads it, so that it stays one range.
        """
        if node not in self._compiled:
            if not self.tables.isdisjoint(node.axes):
                raise NotLive
            conditions: list[Cells] = []
            cells = self._new(node, step, conditions)
            if cells is MISSING or not node.axes:
                cells, conditions = only_if(conditions, cells), []
            self._compiled[node] = cells, list(dict.fromkeys(conditions))
        return self._compiled[node]

    def _operand(self, node: Node, step: Step, conditions: list[Cells]) -> Cells:
        cells, own = self.compiled(node, step)
        conditions += own
        length, depth = cells.size
        return (
            self._keep(node, step, cells, "working") if length > _LONG or depth > _DEEP else cells
        )

    def _new(self, node: Node, step: Step, conditions: list[Cells]) -> Cells:
        operand = partial(self._operand, step=step, conditions=conditions)
        match node:
            case Named():
                return self._named(self.trace.step(node), conditions)
            case nodes.Constant():
                return single(literal(node.value))
            case nodes.Argument():
                return self.placer.entry(step, node.value)
            case nodes.Provided():
                conditions += self._assumed(node.assumptions, step)
                found = self.interpreter.value(node)
                return MISSING if isinstance(found, Partial) else single(literal(found))
            case nodes.Unavailable():
                return MISSING
            case nodes.Substitution():
                return operand(node.operands[0])
            case nodes.InRange():
                cells = operand(node.operands[0])
                return (
                    forms.within(cells, node.target.domain.bounds)
                    if self._may_change(node)
                    else cells
                )
            case Select():
                return self._select(node, step, conditions)
            case Apply() if node.function.name in forms.FORMS:
                return self._apply(node, step, conditions)
        raise NotLive

    def _may_change(self, node: nodes.InRange) -> bool:
        written = isinstance(node.operands[0], nodes.Constant)
        return not written or isinstance(self.interpreter.value(node), Partial)

    def _named(self, step: Step, conditions: list[Cells]) -> Cells:
        node = step.node
        if node.bindings and node.bindings[0].value is node.body:
            cells = self._operand(node.body, step, conditions)
            brief = cells is MISSING or cells.axes or not cells.size[1]
            return cells if brief else self.placer.formula(step, cells, self._value(node))
        if split(step.result)[0] is None:
            return MISSING
        try:
            own = self._assumed(node.assumptions, step)
            if not step.worked:
                conditions += own
                return self.placer.entry(step, step.result)
            cells = self._operand(node.body, step, own)
            own += (self._verdict(verdict, step) for verdict in node.verdicts)
            return self.placer.formula(step, only_if(own, cells).checked(), self._value(node))
        except NotLive:
            return self._freeze(node, step)

    def _assumed(self, assumptions: Iterable[Assumption], step: Step) -> list[Cells]:
        """That the same runs apply, and that the same supplied values stand."""
        found = []
        for assumed in dict.fromkeys(assumptions):
            if assumed.flag.axes:
                raise NotLive
            if assumed.holds is not None:
                flag = self.compiled(assumed.flag, step)[0]
                found.append(flag if assumed.holds else combined([flag], "NOT({})".format))
        return found

    def _verdict(self, verdict: nodes.Verdict, step: Step) -> Cells:
        if isinstance(self.interpreter.value(holds := verdict.operands[0]), Partial):
            return single("TRUE")  # The check is not made.
        assert isinstance(verdict.check, Named)
        step = self.trace.step(verdict.check)
        try:
            return self.compiled(holds, step)[0]
        except NotLive:
            return self._freeze(holds, step)

    def _freeze(self, node: Node, step: Step) -> Cells:
        if isinstance(self.interpreter.value(node), Partial):
            raise NotLive
        entries = (n for n in reachable([node]) if isinstance(n, Named))
        rests_on = [self.trace.step(named) for named in entries]
        cells, unchanged = self.placer.frozen(step, self._value(node), rests_on)
        if node.axes:
            self._frozen_arrays[node] = unchanged
        return cells

    def _value(self, node: Node) -> Any:
        result = self.interpreter.value(node)
        return None if isinstance(result, Partial) else result

    def _keep(
        self, node: Node, step: Step, cells: Cells, title: str, along: str | None = None
    ) -> Cells:
        title = f"{title}: {printed(node.expr)}" if node.expr else f"{title}: {node.owner.name}"
        return self.placer.formula(step, cells.checked(), self._value(node), title[:200], along)

    def _select(self, node: Select, step: Step, conditions: list[Cells]) -> Cells:
        parts: list[Cells] = []
        for condition, branch in zip(node.operands[:-1:2], node.operands[1::2], strict=True):
            parts.append(self._operand(condition, step, conditions))
            closed = condition.known is False
            parts.append(MISSING if closed else self._branch(node, branch, step, conditions))
            if condition.known:
                return forms.choice([*parts, MISSING])
        return forms.choice([*parts, self._branch(node, node.operands[-1], step, conditions)])

    def _branch(self, choice: Select, branch: Node, step: Step, conditions: list[Cells]) -> Cells:
        """A workbook cannot change its shape, so a branch with other labels has no formulas."""
        for axis in branch.axes:
            with suppress(Error):
                labels = self.interpreter.labels
                if not same_labels(labels(choice, axis), labels(branch, axis)):
                    return MISSING
        return self._operand(branch, step, conditions)

    def _apply(self, node: Apply, step: Step, conditions: list[Cells]) -> Cells:
        arguments: list[Any] = []
        for operand, use in zip(node.operands, node.uses, strict=True):
            if use.role == "axis" or (use.role == "single" and node.function.name == "stack"):
                if not isinstance(operand, nodes.Constant):
                    raise NotLive  # A change to it would change the labels.
                arguments.append(operand.value)
                continue
            if (cells := self._operand(operand, step, conditions)) is MISSING:
                return MISSING
            if use.along:
                try:
                    cells = cells.over(
                        {
                            a: self.interpreter.labels(operand, a)
                            for a in use.along - cells.axes.keys()
                        }
                    )
                except Error:
                    return MISSING
                conditions += self._same_labels(operand)
            if use.role == "labels" and cells.first != "0":
                conditions.append(single(f"NOT(ISERROR({cells.first}))"))
            arguments.append(cells)
        _refuse_words_for_numbers(node, arguments)
        if (applied := application(self.interpreter, node)) and forms.is_too_close(applied):
            raise NotLive

        def keep(cells: Cells, title: str, along: str | None = None) -> Cells:
            if cells is arguments[0]:
                return self._keep(node.operands[0], step, cells, title, along)
            return self.placer.formula(step, cells.checked(), None, title, along)

        return forms.FORMS[node.function.name](keep, *arguments)

    def _same_labels(self, node: Node) -> list[Cells]:
        """An array that stands as values may have set a node's labels from a branch not taken."""
        behind = reachable([node]) if self._frozen_arrays else ()
        return [self._frozen_arrays[one] for one in behind if one in self._frozen_arrays]


def _refuse_words_for_numbers(node: Apply, arguments: Sequence[Any]) -> None:
    """A spreadsheet does not find the choice '7' under the label 7."""
    for index, (operand, use) in enumerate(zip(node.operands, node.uses, strict=True)):
        if use.role == "key" and operand.kind == "choice":
            labels = arguments[0].axes.get(arguments[index + 1])
            if labels is None or labels.dtype.kind == "i":
                raise NotLive
