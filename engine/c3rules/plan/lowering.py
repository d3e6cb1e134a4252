"""Turns one formula into nodes."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, field, replace
from functools import partial

from c3rules.core.arrays import module_of
from c3rules.core.errors import Error, Problem
from c3rules.core.values import NUMERIC
from c3rules.formula import tree
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.functions.shorthands import SPARE_AXIS
from c3rules.formula.tree import INHERITED, Call, Expr, Given, Name
from c3rules.plan import inference
from c3rules.plan.context import Binding, Context, Resolver
from c3rules.plan.inputs import Resolution
from c3rules.plan.nodes import (
    NO_AXES,
    Constant,
    Gap,
    InRange,
    Node,
    Previous,
    Provided,
    Question,
    Substitution,
    Unavailable,
)
from c3rules.plan.recurrences import OpenRecurrence
from c3rules.rulebook.definitions import Definition
from c3rules.rulebook.version import reach


def cannot_be_worked_out(owner: Definition, expr: Expr | None, problem: Problem) -> Problem:
    place = (owner.formula or owner).place
    message = f"{owner.name} cannot be worked out. {problem.message}"
    return replace(
        problem, message=message, place=problem.place or (expr and place.at(expr.text)) or place
    )


def in_range(value: Node, target: Definition, owner: Definition, expr: Expr | None) -> Node:
    if not target.domain.bounds:
        return value
    return InRange(value.kind, value.axes, owner, expr, (value,), value.rows, target=target)


@dataclass
class Lowering:
    resolver: Resolver
    owner: Definition
    inherited: Node | None = None
    recurrence: OpenRecurrence | None = None
    parts: dict[int, Node] = field(default_factory=dict)

    def lower(self, expr: Expr, context: Context) -> Node:
        """The same part of a formula on the same operands is one node, in every context."""
        node: Node
        if type(expr) is Name:
            node = self._name(expr, context)
        elif type(expr) is Call and FUNCTIONS[expr.function].compute:
            operands = tuple([self.lower(part, context) for part in expr.arguments])
            node = self.resolver.shared((id(expr), operands), self._apply, expr, operands)
        elif type(expr) is tree.Constant:
            node = self.resolver.shared(id(expr), inference.constant, expr.value, self.owner, expr)
        elif type(expr) is Call and (written_out := FUNCTIONS[expr.function].stands_for):
            node = self.lower(
                self.resolver.shared((id(expr), "in full"), written_out, expr), context
            )
        elif type(expr) is Given:
            node = self._given(expr, context)
        else:
            assert type(expr) is Call
            node = _OWN_NODES[expr.function](self, expr, context)
        self.parts[id(expr)] = node
        return node

    def _if(self, call: Call, context: Context) -> Node:
        """A single value in a branch that the filing has closed needs no plan."""
        operands: list[Node] = []
        decided = False
        for index, part in enumerate(call.arguments):
            closed = decided or (index % 2 == 1 and operands[-1].known is False)
            if closed and self._is_single(part, context):
                make = partial(Unavailable, "exact", NO_AXES, self.owner)
                operands.append(self.resolver.shared(Unavailable, make))
            else:
                operands.append(self.lower(part, context))
            decided = decided or (index % 2 == 1 and operands[-2].known is True)
        parts = tuple(operands)
        return self.resolver.shared((id(call), parts), inference.select, parts, self.owner, call)

    def _is_single(self, expr: Expr, context: Context) -> bool:
        known = self.resolver.version.definitions
        widened = any(
            inference.is_array(binding.value.axes) for binding in context.bindings.values()
        )
        return not widened and all(
            n in known and not known[n].domain.axes for n in tree.names(expr)
        )

    def _name(self, name: Name, context: Context) -> Node:
        if name.name in self.resolver.version.axes or name.name == SPARE_AXIS:
            make = partial(Constant, "axis", NO_AXES, self.owner, value=name.name)
            return self.resolver.shared(name.name, make)
        if name.name == INHERITED:
            assert self.inherited
            return self.inherited
        return self.resolver.name(name.name, context)

    def _apply(self, call: Call, operands: tuple[Node, ...]) -> Node:
        try:
            return inference.apply(FUNCTIONS[call.function], operands, self.owner, call)
        except Error as error:
            gap = Gap(problems=(cannot_be_worked_out(self.owner, call, error.problems[0]),))
            axes = NO_AXES.union(*(operand.axes for operand in operands))
            first = operands[0].kind
            kind = first if first in ("flag", "choice", "date") else "float"
            return Unavailable(kind, axes, self.owner, call, gap=gap)

    def _logic(self, call: Call, context: Context) -> Node:
        operands = tuple([self.lower(part, context) for part in call.arguments])
        return self.resolver.shared((id(call), operands), self._as_choices, call, operands)

    def _as_choices(self, call: Call, operands: tuple[Node, ...]) -> Node:
        """`a and b` is `If(a, b, no)`, and `a or b` is `If(a, yes, b)`."""
        short_circuit = inference.constant(call.function == "or", self.owner)
        node, *rest = operands
        for operand in rest:
            branches = (short_circuit, operand) if short_circuit.value else (operand, short_circuit)
            node = inference.select((node, *branches), self.owner, call)
        return node

    def _given(self, given: Given, context: Context) -> Node:
        """Each value is taken in the context outside, and stands for its name throughout inside."""
        bindings = []
        for name, expr in given.settings:
            value = self.lower(expr, context)
            key = name.name, value, self.owner.name
            bindings.append(
                self.resolver.shared(key, self._binding, name.name, value, expr, context)
            )
        body = self.lower(given.body, context.bound(bindings))
        values = tuple(binding.value for binding in bindings)
        make = partial(Substitution, body.kind, body.axes, self.owner, given, values=values)
        return self.resolver.shared((id(given), body, values), make, (body,), body.rows, body.known)

    def _binding(self, name: str, value: Node, expr: Expr, context: Context) -> Binding:
        if not inference.is_array(value.axes):
            value = in_range(value, self.resolver.definition(name, context), self.owner, expr)
        return Binding(name, value, expr, self.owner.name)

    def _available(self, call: Call, context: Context) -> Node:
        """A supplied step stands in for an input behind it, and so does a kind of business."""
        version, name = self.resolver.version, call.names[0]
        stops = {*version.self_deciding, self.owner.name}
        ahead = reach([name], version.read_by, stop_at=stops) & self.resolver.filed - {name}
        behind = (
            reach(version.reads[self.owner.name], version.reads, stop_at=stops) if ahead else ()
        )
        steps = sorted(ahead.intersection(behind))
        if question := self._question(call, [*steps, name], context):
            return question
        for step in steps:
            node = self._provided(call, context, step)
            if node.known is not False and not isinstance(node, Question):
                return node
        return self._provided(call, context, is_expected=name in self.resolver.expected)

    def _provided(
        self, call: Call, context: Context, name: str | None = None, *, is_expected: bool = False
    ) -> Node:
        asked = self.resolver.definition(name or call.names[0], context)
        if question := self._question(call, [asked.name], context):
            return question
        node = Resolution(self.resolver, asked, context).provided(self.owner, call)
        if isinstance(node, Provided):
            node = replace(node, known=True) if is_expected and node.known is False else node
            return self.resolver.shared(
                (id(call), asked.name, node.known, node.table, node.assumptions), lambda: node
            )
        return node

    def _filed(self, call: Call, context: Context) -> Node:
        (wanted,) = call.arguments
        assert isinstance(wanted, tree.Constant)
        version, name = self.resolver.version, str(wanted.value)
        if call.function == "filed_behind":
            behind = reach([name], version.reads, stop_at=version.self_deciding)
            names = {
                n for n in behind & self.resolver.filed if version.definitions[n].unit in NUMERIC
            }
        else:
            names = {n for n in self.resolver.open_names if module_of(n) == name}
            names |= {name} & self.resolver.filed
        return self._question(call, names, None) or self.resolver.shared(
            id(call), inference.constant, bool(names), self.owner, call
        )

    def _question(
        self, call: Call, names: Collection[str], context: Context | None
    ) -> Question | None:
        """In a plan for every company, what a filing gives is left open. What is put in is not.

        With no context, it asks after any of the filing's runs.
        """
        asked = self.resolver.open_names.intersection(names)
        if not asked or (context and not context.bindings.keys().isdisjoint(names)):
            return None
        beside = partial(self.resolver.name, context=context) if context else None
        make = partial(Question, "flag", NO_AXES, self.owner, call, names=asked, beside=beside)
        return self.resolver.shared((id(call), asked, context), make)

    def _previous(self, call: Call, context: Context) -> Node:
        name = call.names[0]
        periods, initial = (self.lower(part, context) for part in call.arguments[1:])
        period = min(periods.axes, key=lambda axis: (not inference.is_array([axis]), axis))
        node = Previous("float", periods.axes | initial.axes, self.owner, call, period=period)
        if self.recurrence and name in self.recurrence.members and name not in context.bindings:
            self.recurrence.carry(node, name, periods, initial)
            return node
        earlier = self.lower(call.arguments[0], context)
        return Previous(
            "float",
            node.axes | earlier.axes,
            self.owner,
            call,
            (earlier, periods, initial),
            (earlier.rows | initial.rows) - {period},
            period=period,
        )


_OWN_NODES: dict[str, Callable[[Lowering, Call, Context], Node]] = {
    "If": Lowering._if,
    "and": Lowering._logic,
    "or": Lowering._logic,
    "provided": Lowering._provided,
    "available": Lowering._available,
    "filed": Lowering._filed,
    "filed_behind": Lowering._filed,
    "previous": Lowering._previous,
}
