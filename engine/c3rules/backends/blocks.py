"""A loop around the interpreter, which takes a long table in blocks of rows, on all cores.

Only what is asked for is kept. No result shows where one block ends and the next begins.
"""

from __future__ import annotations

import threading
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass, field
from functools import partial, reduce
from typing import Any, Protocol, TypeVar

import numpy as np

from c3rules.backends import threads
from c3rules.backends.interpreter import operations
from c3rules.backends.interpreter.interpreter import Interpreter
from c3rules.backends.interpreter.results import (
    UNDEFINED,
    Evaluator,
    Partial,
    Result,
    failed,
    joined,
)
from c3rules.backends.interpreter.slices import Slice, is_by_row
from c3rules.core.arrays import Array, Data, Misaligned, aligned
from c3rules.core.errors import Error
from c3rules.core.progress import REPORTER, silent
from c3rules.formula.functions.flags import Flags, anywhere, either
from c3rules.plan.context import Named
from c3rules.plan.nodes import Apply, Filed, Node, Select, Substitution

LONG_TABLE = 4_096
"""A table of no more rows than this is taken whole. A longer one starts with a block of these."""
BLOCK_CELLS = 600_000
MOST_ROWS = 65_536

T = TypeVar("T")


class NotByRow(Exception):
    """Arrays differ in their labels in a way that only the whole table can settle."""


@dataclass(eq=False)
class Rows:
    """The rows of one long table."""

    axis: str
    labels: Data
    aligned: dict[Array, Array] = field(default_factory=dict)

    def in_order(self, array: Array) -> Array:
        if array.axes[self.axis] is self.labels:
            return array
        if array not in self.aligned:
            axes = {**array.axes, self.axis: self.labels}
            try:
                self.aligned[array] = Array(axes, aligned(array, axes))
            except Misaligned:
                raise NotByRow from None
        return self.aligned[array]


class Block(Slice):
    outer: BlockedInterpreter

    def __init__(self, outer: BlockedInterpreter, rows: Rows, positions: slice) -> None:
        super().__init__(outer, rows.axis, rows.labels[positions])
        self.rows, self.positions = rows, positions
        self.lock: AbstractContextManager[Any] = nullcontext()
        """Held while the whole is asked for anything, if other blocks are under way."""

    def cut(self, value: Any) -> Any:
        if type(value) is not Array or self.axis not in value.axes:
            return value
        return self.rows.in_order(value).take(self.axis, self.positions, self.own_labels)

    def value(self, node: Node) -> Result:
        """A part of a formula is let go once it is used."""
        if (result := self.values.get(node)) is not None:
            return result
        if not self.computes(node):
            with self.lock:
                return super().value(node)
        return super().value(node) if isinstance(node, Named) else self.evaluate(node)

    def read(self, node: Node, along: frozenset[str]) -> Result:
        if self.axis not in along:
            return super().read(node, along)
        with self.lock:
            return self.outer.read(node, along)

    def read_own_rows(self, node: Node, along: frozenset[str]) -> Result:
        return Interpreter.read(self, node, along)

    def labels(self, node: Node, axis: str) -> Data:
        try:
            with self.lock:
                return super().labels(node, axis)
        except Misaligned:
            raise NotByRow from None

    @property
    def width(self) -> int:
        """The most values that a row has had in any rule."""
        arrays = (v for v in self.values.values() if type(v) is Array and self.axis in v.axes)
        return max((array.data.size // len(self.own_labels) for array in arrays), default=1)


class Shortcut(Protocol):
    """A faster way to do one pass's work on a block."""

    width: int
    """The most values that a row has in any node."""

    @property
    def block_rows(self) -> int: ...

    def run(self, block: Block) -> Any:
        """What the work would give, or None where it must be done the usual way."""


FindShortcut = Callable[["BlockedInterpreter", Node, Rows, bool], Shortcut | None]
"""For a node by row, or if the flag holds for a total over the rows."""


def rows_for(width: int) -> int:
    return max(1, min(MOST_ROWS, BLOCK_CELLS // width))


class BlockedInterpreter(Interpreter):
    def __init__(self, find_shortcut: FindShortcut) -> None:
        super().__init__()
        self.find_shortcut = find_shortcut
        self.lock = threading.RLock()
        self._tables: dict[tuple[Node, str], Filed | None] = {}
        self._rows: dict[Filed, Rows | None] = {}
        self._whole_axes: set[str] = set()
        self._failing: dict[Node, list[slice]] = {}
        self._unsettled: dict[Select, Rows] = {}
        """The choices that some block passed over, and that may have a branch yet to be found."""

    def forget(self, first_number: int) -> None:
        super().forget(first_number)
        self._tables.clear()
        self._failing.clear()
        self._unsettled = {n: own for n, own in self._unsettled.items() if n.number < first_number}

    def _table(self, root: Node, axis: str) -> Filed | None:
        """The first table that a node takes rows from."""
        if (root, axis) not in self._tables:
            seen, waiting, found = set[Node](), [root], None
            while waiting and not found:
                if (node := waiting.pop()) not in seen and axis in node.rows:
                    seen.add(node)
                    found = node if isinstance(node, Filed) else self._tables.get((node, axis))
                    waiting += node.label_sources(axis)[::-1]
            self._tables[root, axis] = found
        return self._tables[root, axis]

    def long_rows(self, node: Node, axis: str) -> Rows | None:
        if axis in self._whole_axes:
            return None
        if (table := self._table(node, axis)) and table not in self._rows:
            value = self.value(table)
            long = type(value) is Array and len(value.axes[axis]) > LONG_TABLE
            self._rows[table] = Rows(axis, value.axes[axis]) if long else None
        return self._rows[table] if table else None

    def _longest(self, node: Node) -> Rows | None:
        """The long table along which a node is computed by row. A column is already whole."""
        computed = node
        while isinstance(computed, Named | Substitution):
            computed = computed.operands[0]
        axes = (axis for axis in sorted(node.rows) if is_by_row(computed, axis))
        found = filter(None, (self.long_rows(node, axis) for axis in axes))
        return max(found, key=lambda rows: len(rows.labels), default=None)

    def long_axis(self, node: Node) -> str | None:
        return rows.axis if (rows := self._longest(node)) else None

    def evaluate(self, node: Node) -> Result:
        try:
            if node.rows and (rows := self._longest(node)):
                return self.gather(node, rows)
            if type(node) is Apply and node.function.in_parts and node.operands[0].rows:
                (axis,) = node.uses[0].along
                if rows := self.long_rows(node.operands[0], axis):
                    return self.total(node, rows)
        except (NotByRow, Misaligned):
            assert rows
            self._whole_axes.add(rows.axis)
            return self.evaluate(node)
        except Error as error:
            return failed(node, error)
        return super().evaluate(node)

    def gather(self, node: Node, rows: Rows) -> Result:
        shortcut = self.find_shortcut(self, node, rows, False)
        parts = list(self.each_block(rows, lambda block: block.value(node), shortcut))
        self._failing[node] = [at for at, result in parts if type(result) is Partial]
        return joined(parts, rows.axis, rows.labels)

    def total(self, node: Apply, rows: Rows) -> Result:
        in_parts = node.function.in_parts
        assert in_parts

        def subtotal(block: Block) -> tuple[Any, Flags]:
            values, undefined = operations.arguments(node, block.read_own_rows)
            with np.errstate(all="ignore"):
                return None if undefined is True else in_parts.start(*values), undefined

        parts = list(self.each_block(rows, subtotal, self.find_shortcut(self, node, rows, True)))
        self._failing[node.operands[0]] = [at for at, (_, flags) in parts if anywhere(flags)]
        if (undefined := reduce(either, (flags for _, (_, flags) in parts))) is True:
            return UNDEFINED
        return operations.computed(node, undefined, in_parts.finish, [own for _, (own, _) in parts])

    def _divided(self, rows: Rows, start: int, stop: int, length: int) -> Iterator[Block]:
        stop = min(stop, len(rows.labels))
        for first in range(start, stop, length):
            yield Block(self, rows, slice(first, min(first + length, stop)))

    def blocks(self, rows: Rows) -> Iterator[Block]:
        """Once the first has been used, it sizes the rest."""
        yield (first := Block(self, rows, slice(0, LONG_TABLE)))
        length = rows_for(first.width)
        del first
        yield from self._divided(rows, LONG_TABLE, len(rows.labels), length)

    def each_block(
        self, rows: Rows, work: Callable[[Block], T], shortcut: Shortcut | None = None
    ) -> Iterator[tuple[slice, T]]:
        """What `work` gives on each block, in order. It also notes which branches are taken."""
        count, seen = len(rows.labels), Counter[Node]()

        progress = silent if threads.IN_WORKER.get() else REPORTER.get()("Rows")

        def noted(block: Block, result: T) -> tuple[slice, T]:
            with self.lock:
                for node, bits in block.reached.items():
                    self.reached[node] = self.reached.get(node, 0) | bits
                    seen[node] += len(block.own_labels)
            return block.positions, result

        def run(block: Block, lock: AbstractContextManager[Any]) -> list[tuple[slice, T]]:
            block.lock = lock
            if not shortcut:
                return [noted(block, work(block))]
            if (result := shortcut.run(block)) is not None:
                return [noted(block, result)]
            found, positions = [], block.positions
            for part in self._divided(
                rows, positions.start, positions.stop, rows_for(shortcut.width)
            ):
                part.lock = lock
                found.append(noted(part, work(part)))
            return found

        if shortcut:
            blocks = self._divided(rows, 0, count, shortcut.block_rows)
        else:
            yield from run(next(blocks := self.blocks(rows)), nullcontext())
        for results in threads.in_order([partial(run, block, self.lock) for block in blocks]):
            yield from results
            progress(results[-1][0].stop, count)
        for node, rows_seen in seen.items():
            if isinstance(node, Select) and rows_seen < count:
                self._unsettled[node] = rows

    def operands_reached(self, node: Select) -> int:
        if not (rows := self._longest(node)):
            return super().operands_reached(node)
        if node not in self.reached or (node in self._unsettled and not self._all_reached(node)):
            self._settle([node, *(n for n, own in self._unsettled.items() if own is rows)], rows)
        return self.reached[node]

    def _all_reached(self, node: Select) -> bool:
        return self.reached.get(node, 0).bit_count() == len(node.operands)

    def _settle(self, choices: Sequence[Select], rows: Rows) -> None:
        def route(block: Block) -> None:
            for node in choices:
                if not self._all_reached(node):
                    with suppress(Error, NotByRow):
                        operations.routes(block, node)

        deque(self.each_block(rows, route), 0)
        for node in choices:
            self.reached.setdefault(node, 0)
            self._unsettled.pop(node, None)

    def parts(
        self, node: Node, wanted: Flags = True, *, failing: bool = False
    ) -> Iterator[tuple[Evaluator, Flags]]:
        if not (rows := self._longest(node)):
            yield self, wanted
            return
        known = self._failing.get(node) if failing else None
        for block in (
            self.blocks(rows) if known is None else (Block(self, rows, at) for at in known)
        ):
            yield block, block.cut(wanted)
