"""Works out one formula, recording each step. A branch not taken is never touched."""

from __future__ import annotations

from fractions import Fraction
from math import isfinite
from typing import TYPE_CHECKING, Any

import numpy as np

from c3rules.core.arrays import Array
from c3rules.core.errors import Error, Problem, listed
from c3rules.core.values import Value
from c3rules.evaluate import checks, leaves
from c3rules.evaluate.trace import Gap, Node, behind, joined
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.functions.arithmetic import MOST_BITS, bits
from c3rules.formula.functions.base import Step, anywhere
from c3rules.formula.functions.conditions import both, either, opposite, where
from c3rules.formula.tree import INHERITED, Call, Constant, Expr, Given, Name

if TYPE_CHECKING:
    from c3rules.evaluate.scope import Scope

Active = Array | bool
"""The elements that the part being worked out is wanted for."""


def work_out(node: Node, inherited: Value | Gap | None = None) -> Node:
    """Fill in a node from its definition's checks and formula."""
    assert node.definition.formula
    if refusal := checks.make(node):
        node.value = refusal
        return node
    expr = node.definition.formula.expr
    working = _Working(node, inherited)
    value = working.value(expr, node.scope, True)
    if type(value) is Fraction and bits(value) > MOST_BITS:
        value = float(value) if abs(value) < 1e300 else np.inf
    node.value = working.finite(value, expr, True, "gives a number that is too large")
    return node


class _Working:
    __slots__ = ("inherited", "node")

    def __init__(self, node: Node, inherited: Value | Gap | None) -> None:
        self.node, self.inherited = node, inherited

    def value(self, expr: Expr, scope: Scope, active: Active) -> Any:
        if type(expr) is Name:
            return self.name(expr, scope)
        if type(expr) is Constant:
            return expr.value
        try:
            if isinstance(expr, Given):
                return self.given(expr, scope, active)
            assert isinstance(expr, Call)
            function = FUNCTIONS[expr.function]
            if function.compute is None:
                return _LAZY[expr.function](self, expr, scope, active)
            arguments = [self.value(part, scope, active) for part in expr.arguments]
            if Gap in map(type, arguments):
                return joined(one for one in arguments if type(one) is Gap)
            try:
                result = function.compute(*arguments)
            except (ArithmeticError, ValueError):
                result = np.nan
        except Error as error:
            return self.failure(error.problems[0], expr)
        self.node.steps.append(Step(expr, arguments, result))
        return (
            self.finite(result, expr, active, function.undefined) if function.undefined else result
        )

    def name(self, name: Name, scope: Scope) -> Any:
        if name.name in scope.version.axes:
            return name.name
        if name.name == INHERITED:
            return self.inherited
        used = self.node.parts[id(name)] = scope.node(name.name)
        if type(used.value) is not Gap:
            self.node.uses[used] = None
        return used.value

    def finite(self, value: Any, expr: Expr, active: Active, fault: str) -> Any:
        at = ""
        if type(value) is Array and value.data.dtype.kind == "f":
            if (sound := np.isfinite(value.data)).all():
                return value
            wrong = both(Array(value.axes, ~sound), active)
            if not wrong.data.any():
                return value
            at = f" at {wrong.locate(wrong.data)}"
        elif not isinstance(value, float) or isfinite(value):
            return value
        place = (self.node.definition.formula or self.node.definition).place.at(expr.text)
        message = f"{self.node.name} {fault}{at}, in {expr.text}."
        return Gap(problems=(Problem(message, f"Check {self.inputs()}.", place),))

    def failure(self, problem: Problem, expr: Expr) -> Gap:
        place = (self.node.definition.formula or self.node.definition).place.at(expr.text)
        message = f"{self.node.name} cannot be worked out. {problem.message}"
        mend = f"{problem.mend} Check {self.inputs()}."
        return Gap(problems=(Problem(message, mend, problem.place or place),))

    def inputs(self) -> str:
        """The filing's values behind the working so far, the arrays first."""
        found = [node for node in behind(self.node.uses) if node.kind in ("input", "supplied")]
        found.sort(key=lambda node: not isinstance(node.value, Array))
        return listed((f"{node.name} ({node.origin})" for node in found), most=5) or "the formula"

    def given(self, given: Given, scope: Scope, active: Active) -> Any:
        values = {name.name: self.value(value, scope, active) for name, value in given.settings}
        if gaps := [value for value in values.values() if type(value) is Gap]:
            return joined(gaps)
        for name, value in values.items():
            if isinstance(value, Fraction):
                scope.definition(name).domain.within(name, value)
        return self.value(given.body, scope.given(values, self.node.name), active)

    def branch(self, call: Call, scope: Scope, active: Active) -> Any:
        parts = call.arguments
        found: list[Any] = [None] * len(parts)
        for index in range(0, len(parts) - 1, 2):
            flags = found[index] = self.value(parts[index], scope, active)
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
                result = where(flags, result if value is None else value, result)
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
            flags = self.value(part, scope, active)
            if type(flags) is Gap:
                return flags
            result = (both if needs_all else either)(result, flags)
            if not anywhere(active := both(active, flags if needs_all else opposite(flags))):
                break
        return result

    def provided(self, call: Call, scope: Scope, active: Active) -> Any:
        (name,) = call.arguments
        assert isinstance(name, Name)
        if (override := scope.overrides.get(name.name)) and override.value is not None:
            return True
        entry = leaves.select(scope, name.name)
        if entry is None and not scope.definition(name.name).formula:
            self.node.absent.append(name.name)
        return entry if isinstance(entry, Gap) else entry is not None

    def filed(self, call: Call, scope: Scope, active: Active) -> bool:
        (wanted,) = call.arguments
        assert isinstance(wanted, Constant)
        return wanted.value in scope.calculation.filed


_LAZY = {
    "If": _Working.branch,
    "and": _Working.logic,
    "or": _Working.logic,
    "provided": _Working.provided,
    "filed": _Working.filed,
}
