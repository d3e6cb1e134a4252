"""The values that come from the filing."""

from __future__ import annotations

from c3rules.backends.interpreter.results import (
    UNDEFINED,
    Evaluator,
    Fault,
    Partial,
    Result,
    as_floats,
    failed,
)
from c3rules.core.errors import Error
from c3rules.filing.columns import Columns
from c3rules.plan.nodes import Column, Filed, Provided
from c3rules.rulebook.definitions import Input


def _columns(evaluator: Evaluator, table: Filed) -> Columns | None:
    """None where the table cannot be read, which its own node reports."""
    return None if type(evaluator.value(table)) is Partial else table.read().columns


def filed(evaluator: Evaluator, node: Filed) -> Result:
    try:
        return node.read().value
    except Error as error:
        return failed(node, error)


def column(evaluator: Evaluator, node: Column) -> Result:
    if not (columns := _columns(evaluator, node.table)):
        return UNDEFINED
    if columns.has(node.column.heading):
        try:
            return columns.read(node.column)
        except Error as error:
            return failed(node, error)
    if node.column.default is None:
        return Partial(None, True, Fault(node))
    return as_floats(node.column.default)


def provided(evaluator: Evaluator, node: Provided) -> Result:
    if node.table is None:
        return node.known
    columns = _columns(evaluator, node.table)
    assert isinstance(node.asked, Input)
    return columns.has(node.asked.heading) if columns else UNDEFINED
