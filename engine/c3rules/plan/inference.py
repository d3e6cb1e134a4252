"""Makes the nodes of operations, and infers their axes and their kinds."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date
from fractions import Fraction

from c3rules.core.arrays import Array, is_trial, short
from c3rules.core.errors import Error
from c3rules.core.values import Scalar, Value
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.functions.base import Function
from c3rules.formula.tree import Expr
from c3rules.plan.nodes import NO_AXES, Apply, Argument, Constant, Kind, Node, Select, Use
from c3rules.rulebook.definitions import Definition

_AS_IT_IS, _AS_FLOATS = Use("value", NO_AXES, False), Use("value", NO_AXES, True)
_KINDS: dict[type, Kind] = {Fraction: "exact", bool: "flag", str: "choice", date: "date"}


def is_array(axes: Iterable[str]) -> bool:
    """Whether a value with these axes is an array in a calculation of its own."""
    return bool(axes) and not all(map(is_trial, axes))


def declared_kind(definition: Definition) -> Kind:
    """The kind of a value that a filing gives: exact if it is single, and float in an array."""
    match definition.unit:
        case "flag" | "choice" | "date" as unit:
            return unit
    return "float" if definition.domain.axes else "exact"


def constant(value: Scalar, owner: Definition, expr: Expr | None = None) -> Constant:
    known = value if isinstance(value, bool) else None
    return Constant(_KINDS[type(value)], NO_AXES, owner, expr, known=known, value=value)


def argument(value: Value, owner: Definition) -> Argument:
    if not isinstance(value, Array):
        return Argument(declared_kind(owner), frozenset(owner.domain.axes), owner, value=value)
    kind: Kind = "exact" if value.data.dtype == object else "float"
    return Argument(kind, frozenset(value.axes), owner, value=value)


def _union(sets: Iterable[frozenset[str]]) -> frozenset[str]:
    return NO_AXES.union(*sets)


def _kind(function: Function, first: Kind, floats: bool, axes: frozenset[str]) -> Kind:
    if function.gives == "same":
        return "float" if floats and first == "exact" else first
    if function.gives == "whole number":
        return "float" if is_array(axes) else "exact"
    return function.gives


def apply(
    function: Function, operands: tuple[Node, ...], owner: Definition, expr: Expr | None
) -> Apply:
    """A function works in floats if any value is a float, or is an array read by element."""
    if function.reads is not None:
        return _along_axes(function, operands, owner, expr)
    axes, rows, floats = NO_AXES, NO_AXES, function.gives == "float"
    for operand in operands:
        floats = floats or operand.kind == "float"
        if operand.axes:
            axes, rows = axes | operand.axes, rows | operand.rows
    floats = floats or is_array(axes)
    uses = [_AS_FLOATS if floats and o.kind == "exact" else _AS_IT_IS for o in operands]
    kind, known = _kind(function, operands[0].kind, floats, axes), operands[0].known
    known = not known if known is not None and function is FUNCTIONS["not"] else None
    return Apply(kind, axes, owner, expr, operands, rows, known, function=function, uses=uses)


def _along_axes(
    function: Function, operands: tuple[Node, ...], owner: Definition, expr: Expr | None
) -> Apply:
    names = [str(o.value) if isinstance(o, Constant) else "" for o in operands]
    readings = function.readings(len(operands))
    taken = [
        (operand, reading.role, frozenset(names[position] for position in reading.along))
        for operand, reading in zip(operands, readings, strict=True)
    ]
    for operand, role, along in taken:
        if lacking := along - operand.axes:
            noun = short(min(lacking))
            raise Error(f"Expected an array by {noun}.", f"Use an array by {noun}.")
        if role == "single" and is_array(operand.axes):
            text = operand.expr.text if operand.expr else operand.owner.name
            raise Error(f"{text} is an array, and must be a single value here.", "Give one value.")
    passed = [(o, along) for o, role, along in taken if role != "labels"]
    axes = _union(operand.axes - along for operand, along in passed)
    made = None if function.makes is None else names[function.makes]
    if made in axes:
        raise Error(f"The array already has the axis {short(str(made))}.", "Declare another.")
    floats = function.gives == "float" or any(
        (role == "value" and o.kind == "float") or (not along and is_array(o.axes))
        for o, role, along in taken
    )
    uses = [
        Use(role, along, o.kind == "exact" and floats and (role == "value" or is_array(o.axes)))
        for o, role, along in taken
    ]
    first: Kind = next((o.kind for o, role, _ in taken if role == "value"), "exact")
    axes |= {made} if made else NO_AXES
    kind = _kind(function, first, floats, axes)
    rows = _union(operand.rows - along for operand, along in passed)
    return Apply(
        kind, axes, owner, expr, operands, rows, function=function, uses=uses, made_axis=made
    )


def select(operands: tuple[Node, ...], owner: Definition, expr: Expr | None) -> Select:
    """A choice is exact only if each branch is, and no condition is an array.

    A single value in a branch that `provided` or `filed` has closed does not count.
    """
    possible = _open_branches(operands)
    kind, axes, rows = possible[0].kind, NO_AXES, NO_AXES
    for operand in operands:
        if operand.axes:
            axes, rows = axes | operand.axes, rows | operand.rows
    if kind == "exact":
        in_floats = any(
            node.kind == "float" and (node in possible or is_array(node.axes)) for node in operands
        )
        if in_floats or (axes and any(is_array(condition.axes) for condition in operands[:-1:2])):
            kind = "float"
    known = possible[0].known if len(possible) == 1 else None
    return Select(kind, axes, owner, expr, operands, rows, known)


def _open_branches(operands: Sequence[Node]) -> list[Node]:
    found = []
    for condition, branch in zip(operands[:-1:2], operands[1::2], strict=True):
        if condition.known is not False:
            found.append(branch)
        if condition.known:
            return found
    return [*found, operands[-1]]
