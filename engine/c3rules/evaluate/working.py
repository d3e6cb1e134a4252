"""Works out one formula, recording each step. A branch not taken is never touched."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, Any

import numpy as np

from c3rules.core.arrays import Array
from c3rules.core.errors import Error
from c3rules.core.values import Value
from c3rules.evaluate import checks, faults, leaves, tables, uniform
from c3rules.evaluate.trace import Gap, Node, joined
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.functions.arithmetic import MOST_BITS, bits
from c3rules.formula.functions.base import Step, anywhere
from c3rules.formula.functions.conditions import both, either, opposite, where, widened
from c3rules.formula.tree import INHERITED, Call, Constant, Expr, Given, Name
from c3rules.rulebook.definitions import Check

if TYPE_CHECKING:
    from c3rules.evaluate.recurrences import Period
    from c3rules.evaluate.scope import Scope

Active = Array | bool
"""The elements that the part being worked out is wanted for."""


def work_out(
    node: Node, inherited: Value | Gap | None = None, period: Period | None = None
) -> Node:
    """Fill in a node from its definition's checks and formula, whole or for one period."""
    assert node.definition.formula
    if node.definition.checks and (refusal := checks.make(node)):
        node.value = refusal
        return node
    expr = node.definition.formula.expr
    working = _Working(node, inherited, period)
    value = working.value(expr, node.scope, True)
    if type(value) is Fraction and bits(value) > MOST_BITS:
        value = float(value) if abs(value) < 1e300 else np.inf
    # In a block, a number too large shows in the total, which saves a pass over every array.
    if working.tracing or isinstance(node.definition, Check):
        value = faults.finite(node, value, expr, True, None)
        value = (
            value if period else uniform.filled_out(value, node.definition.domain.axes, node.scope)
        )
    node.value = value
    return node


class _Working:
    __slots__ = ("inherited", "node", "period", "tracing")

    def __init__(self, node: Node, inherited: Value | Gap | None, period: Period | None) -> None:
        self.node, self.inherited, self.period = node, inherited, period
        self.tracing = node.scope.calculation.tracing

    def value(self, expr: Expr, scope: Scope, active: Active) -> Any:
        if type(expr) is Name:
            return self.name(expr, scope)
        if type(expr) is Constant:
            return expr.value
        try:
            if type(expr) is Given:
                return self.given(expr, scope, active)
            assert type(expr) is Call
            if lazy := _LAZY.get(expr.function):
                return lazy(self, expr, scope, active)
            for axis in expr.names:
                # A look-up in another table leaves this one's rows apart.
                own = scope.block and scope.block.rows.axis == axis
                if axis in scope.version.tables and (own or not FUNCTIONS[expr.function].undefined):
                    return self.across(expr, axis, scope)
            return self.apply(expr, scope, active)
        except Error as error:
            return faults.failure(self.node, error.problems[0], expr)

    def apply(self, call: Call, scope: Scope, active: Active) -> Any:
        function = FUNCTIONS[call.function]
        assert function.compute
        if (
            active is not True
            and not function.undefined
            and any(map(scope.version.axes.get, call.names))
        ):
            active = True  # What a function reads along an axis is wanted whole.
        arguments = [self.value(part, scope, active) for part in call.arguments]
        if Gap in map(type, arguments):
            return joined(one for one in arguments if type(one) is Gap)
        if not self.tracing:
            if (result := uniform.short_cut(call.function, arguments, scope)) is not None:
                return result
            if not function.undefined and call.function not in _MAKING_AN_AXIS:
                axes = [part.name for part in call.arguments if type(part) is Name]
                for index, value in enumerate(arguments[: 1 + (call.function == "sum_by")]):
                    arguments[index] = uniform.filled_out(value, axes, scope)
        try:
            result = function.compute(*arguments)
        except (ArithmeticError, ValueError):
            if not function.undefined:
                raise Error("A number in it is too large.", "Correct the figures.") from None
            result = np.nan
        if self.tracing:
            self.node.steps.append(Step(call, arguments, result))
        if function.undefined:
            return faults.finite(self.node, result, call, active, Step(call, arguments, result))
        return result

    def across(self, call: Call, axis: str, scope: Scope) -> Any:
        owner = self.node.definition

        def apply(within: Scope) -> Node:
            node = Node(owner, within, Gap(), "rule")
            try:
                node.value = _Working(node, self.inherited, None).apply(call, within, True)
            except Error as error:
                node.value = faults.failure(node, error.problems[0], call)
            return node

        part = tables.across(call, axis, scope, owner, apply)
        self.node.uses |= part.uses
        self.node.parts |= part.parts
        self.node.absent += part.absent
        self.node.steps += part.steps if self.tracing else ()
        return part.value

    def name(self, name: Name, scope: Scope) -> Any:
        if name.name in scope.version.axes:
            return name.name
        if name.name == INHERITED:
            return self.inherited
        return self.use(name, (self.period or scope).node(name.name))

    def use(self, name: Name, used: Node) -> Any:
        self.node.parts[id(name)] = used
        if type(used.value) is not Gap:
            self.node.uses[used] = None
        return used.value

    def previous(self, call: Call, scope: Scope, active: Active) -> Any:
        if self.period is None:
            return self.apply(call, scope, active)
        earlier, _, initial = call.arguments
        assert isinstance(earlier, Name)
        before = self.period.before
        value = (
            self.use(earlier, before.node(earlier.name))
            if before
            else self.value(initial, scope, active)
        )
        if self.tracing and type(value) is not Gap:
            self.node.steps.append(Step(call, [value] * 3, value))
        return value

    def given(self, given: Given, scope: Scope, active: Active) -> Any:
        values = {name.name: self.value(value, scope, active) for name, value in given.settings}
        if gaps := [value for value in values.values() if type(value) is Gap]:
            return joined(gaps)
        for name, value in values.items():
            if isinstance(value, Fraction):
                scope.definition(name).domain.within(name, value)
        return self.value(given.body, scope.given(values, self.node.name), active)

    def flags(self, expr: Expr, scope: Scope, active: Active) -> Any:
        found = self.value(expr, scope, active)
        return found if self.tracing else uniform.collapsed(found, scope)

    def branch(self, call: Call, scope: Scope, active: Active) -> Any:
        parts = call.arguments
        found: list[Any] = [None] * len(parts)
        for index in range(0, len(parts) - 1, 2):
            flags = found[index] = self.flags(parts[index], scope, active)
            if type(flags) is Gap:
                return joined(
                    [flags, self.needed_anyway([*parts[index + 1 :: 2], parts[-1]], scope)]
                )
            if anywhere(here := both(active, flags)):
                found[index + 1] = self.value(parts[index + 1], scope, here)
            if not anywhere(active := both(active, opposite(flags))):
                break
        else:
            found[-1] = self.value(parts[-1], scope, active)
        if Gap in map(type, found):
            return joined(one for one in found if type(one) is Gap)
        result = next(one for one in reversed([*found[1::2], found[-1]]) if one is not None)
        for flags, value in reversed(list(zip(found[:-1:2], found[1::2], strict=True))):
            if isinstance(flags, Array):
                result = (
                    widened(result, flags)
                    if value is None or value is result
                    else where(flags, value, result)
                )
        if self.tracing:
            self.node.steps.append(Step(call, found, result))
        return result

    def needed_anyway(self, branches: list[Expr], scope: Scope) -> Gap:
        """What is missing whichever branch is taken, while the condition is unknown."""
        values = [self.value(branch, scope, True) for branch in branches]
        needs = [value.needs if isinstance(value, Gap) else () for value in values]
        return Gap(tuple(need for need in needs[0] if all(need in other for other in needs)))

    def logic(self, call: Call, scope: Scope, active: Active) -> Any:
        needs_all = call.function == "and"
        result: Any = needs_all
        for part in call.arguments:
            flags = self.flags(part, scope, active)
            if type(flags) is Gap:
                return flags
            result = (
                flags if result is needs_all else (both if needs_all else either)(result, flags)
            )
            if not anywhere(active := both(active, flags if needs_all else opposite(flags))):
                break
        return result

    def provided(self, call: Call, scope: Scope, active: Active) -> Any:
        (name,) = call.arguments
        assert isinstance(name, Name)
        found = leaves.provided(scope, scope.definition(name.name))
        if found is False and not scope.definition(name.name).formula:
            self.node.absent.append(name.name)
        return found

    def filed(self, call: Call, scope: Scope, active: Active) -> bool:
        (wanted,) = call.arguments
        assert isinstance(wanted, Constant)
        return wanted.value in scope.calculation.filed


_MAKING_AN_AXIS = ("sequence", "stack")
_LAZY = {
    "If": _Working.branch,
    "and": _Working.logic,
    "or": _Working.logic,
    "previous": _Working.previous,
    "provided": _Working.provided,
    "filed": _Working.filed,
}
