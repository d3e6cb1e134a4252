"""Words for a formula that gives no number: which rule, at which label, and from which inputs."""

from __future__ import annotations

from math import isfinite
from typing import Any

import numpy as np

from c3rules.core.arrays import Array, located
from c3rules.core.errors import Place, Problem, listed
from c3rules.evaluate.trace import Gap, Node, behind
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.functions.base import Step
from c3rules.formula.functions.conditions import both
from c3rules.formula.tree import Expr


def finite(node: Node, value: Any, expr: Expr, active: Array | bool, step: Step | None) -> Any:
    """The value, if it is a finite number wherever it is wanted, and else a gap."""
    at: dict[str, Any] = {}
    if type(value) is Array and value.data.dtype.kind == "f":
        if (sound := np.isfinite(value.data)).all():
            return value
        if not (wrong := both(Array(value.axes, ~sound), active)).data.any():
            return value
        at = wrong.first()
    elif not isinstance(value, float) or isfinite(value):
        return value
    fault = FUNCTIONS[step.call.function].undefined if step else "gives a number that is too large"
    if not isinstance(fault, str):
        assert step
        fault = fault(step, at)
    where = f" at {located(at)}" if located(at) else ""
    message = f"{node.name} {fault}{where}. The formula there is {expr.text}."
    return Gap(problems=(Problem(message, f"Check {_inputs(node)}.", _place(node, expr)),))


def failure(node: Node, problem: Problem, expr: Expr) -> Gap:
    message = f"{node.name} cannot be worked out. {problem.message}"
    mend = f"{problem.mend} Check {_inputs(node)}."
    return Gap(problems=(Problem(message, mend, problem.place or _place(node, expr)),))


def _place(node: Node, expr: Expr) -> Place:
    return (node.definition.formula or node.definition).place.at(expr.text)


def _inputs(node: Node) -> str:
    """The filing's values behind the working so far, the arrays first."""
    found = [used for used in behind(node.uses) if used.kind in ("input", "supplied")]
    found.sort(key=lambda used: not isinstance(used.value, Array))
    return listed((f"{used.name} ({used.origin})" for used in found), most=4) or "the formula"
