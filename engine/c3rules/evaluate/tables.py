"""Rules by the rows of a table, and functions that read across those rows."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from c3rules.core.arrays import Array, aligned, joint_axes
from c3rules.core.errors import Error
from c3rules.evaluate import blocks, uniform
from c3rules.evaluate.blocks import Rows, each_block
from c3rules.evaluate.trace import Gap, Node
from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.tree import Call
from c3rules.rulebook.definitions import Definition

if TYPE_CHECKING:
    from c3rules.evaluate.scope import Scope

Apply = Callable[["Scope"], Node]
"""Applies one function in a scope, and gives a node with its value and what it used."""


def long_rows(scope: Scope, axis: str | None) -> Rows | None:
    """The rows along an axis, if they are too many for one block."""
    rows = Rows.of(scope, axis) if axis and scope.block is None else None
    return rows if rows and len(rows.labels) > blocks.FIRST_ROWS else None


def gathered(rows: Rows, definition: Definition) -> Node:
    """A rule by row, worked out in blocks and put together."""
    node = Node(definition, rows.whole, Gap(), "rule")

    def work(scope: Scope) -> Node:
        own = scope.node(definition.name)
        return replace(own, value=uniform.filled_out(own.value, definition.domain.axes, scope))

    whole: Array | None = None
    try:
        for part, value in each_block(rows, work, node):
            if not isinstance(value, Array):
                node.value = value
                return node
            if whole is None:
                axes = joint_axes([Array({**value.axes, rows.axis: rows.labels}, value.data)])
                whole = Array(axes, np.empty([len(own) for own in axes.values()], value.data.dtype))
            if not value.axes.keys() <= axes.keys():
                message = f"{definition.name} has other axes in some rows."
                raise Error(message, "Give each branch the same.")
            index = tuple(part if axis == rows.axis else slice(None) for axis in axes)
            whole.data[index] = aligned(value, {**axes, rows.axis: value.axes[rows.axis]})
    except Error as error:
        node.value = Gap(problems=error.placed(definition.place).problems)
        return node
    assert whole
    node.value = whole
    return node


def across(call: Call, axis: str, scope: Scope, owner: Definition, apply: Apply) -> Node:
    """A function that reads across a table's rows. It is worked out once, on all of them."""
    if (block := scope.block) and block.rows.axis == axis:
        whole = block.outside(scope.overrides)
        found = block.rows.in_whole(lambda: across(call, axis, whole, owner, apply))
        if not block.tracing:
            return block.node(found)
        own = apply(scope)
        own.value, own.steps = block.cut(found.value), own.steps[:-1]
        return own
    key = id(call), tuple(o for o in scope.overrides.values() if owner.name in o.affects)
    totals = scope.calculation.totals
    if key not in totals:
        merge = FUNCTIONS[call.function].merge
        rows = long_rows(scope, axis) if merge else None
        totals[key] = _merged(rows, owner, apply, merge) if rows and merge else apply(scope)
    return totals[key]


def _merged(rows: Rows, owner: Definition, apply: Apply, merge: Callable[[Any, Any], Any]) -> Node:
    node = Node(owner, rows.whole, Gap(), "rule")
    parts = (value for _, value in each_block(rows, apply, node))
    node.value = reduce(
        lambda so_far, part: part if isinstance(part, Gap) else merge(so_far, part), parts
    )
    return node
