"""Works through a long table in blocks that fit the cache, on all cores.

Only what is asked for is kept. A name that does not vary along the table is worked out once, in the
whole scope, and so is anything that reads across the table's rows.
"""

from __future__ import annotations

import contextvars
import copy
import os
import threading
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from c3rules.core.arrays import Array, Data, aligned, short
from c3rules.core.choices import CODE
from c3rules.core.errors import Error
from c3rules.core.progress import Progress, silent
from c3rules.core.values import Unkept, counted
from c3rules.evaluate.trace import Gap, Node, behind

if TYPE_CHECKING:
    from c3rules.evaluate.scope import Override, Scope

FIRST_ROWS = 4_096
"""A table no longer than this is one block, and keeps its whole trace."""
BLOCK_CELLS = 1_200_000
MOST_ROWS = 131_072
_WIDE = 10
"""From this many values in a row, sorting the rows by their choices repays its cost."""

PROGRESS = contextvars.ContextVar[Progress]("PROGRESS", default=silent)
_IN_WORKER = contextvars.ContextVar("_IN_WORKER", default=False)

T = TypeVar("T")
Part = slice | Data
"""Some of the rows of a table."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True, eq=False)
class Rows:
    """The rows of one table, as a whole scope has them."""

    whole: Scope
    axis: str
    labels: Data
    lock: threading.RLock = field(default_factory=threading.RLock)
    aligned: dict[Array, Data] = field(default_factory=dict)

    @classmethod
    def of(cls, scope: Scope, axis: str) -> Rows | None:
        table = scope.node(scope.version.tables[axis]).value
        return cls(scope, axis, table.axes[axis]) if isinstance(table, Array) else None

    def in_whole(self, work: Callable[[], T]) -> T:
        with self.lock:
            return work()

    def scope(self, part: Part, *, tracing: bool = False) -> Scope:
        """A scope that sees only some of the rows, and has nodes of its own."""
        calculation = copy.copy(self.whole.calculation)
        calculation.clear(tracing=tracing)
        block = Block(self, part, self.labels[part], tracing)
        return type(self.whole)(calculation, self.whole.overrides, block)


@dataclass(frozen=True, eq=False)
class Block:
    rows: Rows
    part: Part
    labels: Data
    tracing: bool
    """Whether every formula is worked again here, so that one row can be followed to the top."""

    def own(self, overrides: Mapping[str, Override]) -> list[Override]:
        """The overrides that were made inside the block."""
        return [o for name, o in overrides.items() if self.rows.whole.overrides.get(name) is not o]

    def outside(self, overrides: Mapping[str, Override]) -> Scope:
        """The whole scope, with the values that were put in inside the block."""
        own = self.own(overrides)
        if any(isinstance(o.value, Array) and self.rows.axis in o.value.axes for o in own):
            noun = short(self.rows.axis)
            message = (
                f"A given that puts in a value by {noun} cannot also read across every {noun}."
            )
            raise Error(message, f"Take the given out of the rule by {noun}.")
        return self.rows.whole.changed(own)

    def cut(self, value: Any) -> Any:
        """The block's part of a value."""
        axis = self.rows.axis
        if type(value) is not Array or value.axes.get(axis, self.labels) is self.labels:
            return value
        if value not in self.rows.aligned:
            self.rows.aligned[value] = aligned(value, {**value.axes, axis: self.rows.labels})
        index = tuple(self.part if name == axis else slice(None) for name in value.axes)
        return Array({**value.axes, axis: self.labels}, self.rows.aligned[value][index])

    def node(self, node: Node) -> Node:
        try:
            value = self.cut(node.value)
        except Error as error:
            problem = error.problems[0]
            message = f"{node.name} does not fit its table. {problem.message}"
            value = Gap(problems=(replace(problem, message=message),))
        return node if value is node.value else replace(node, value=value, whole=node)


def each_block(
    rows: Rows, work: Callable[[Scope], Node], summary: Node
) -> Iterator[tuple[Part, Any]]:
    """Each block, with the value that `work` gives on it, up to the first that fails.

    `summary` gains the uses and the warnings of the blocks, without their values.
    """
    outline = _Outline(rows)
    first = work(rows.scope(slice(FIRST_ROWS)))
    parts = [] if isinstance(first.value, Gap) else _plan(rows, first)
    yield slice(FIRST_ROWS), outline.add(first, summary)

    def later(part: Part) -> Any:
        _IN_WORKER.set(True)
        return outline.add(work(rows.scope(part)), summary)

    for done, value in enumerate(_in_order(later, parts)):
        yield parts[done], value
        if isinstance(value, Gap):
            return
        if not _IN_WORKER.get():
            PROGRESS.get()(done + 1, len(parts))


def _plan(rows: Rows, first: Node) -> Sequence[Part]:
    """The later blocks, sized by the first. Where rows are wide, like ones go together."""
    own = [
        (node, node.value)
        for node in behind([first])
        if isinstance(node.value, Array) and len(node.value.axes.get(rows.axis, ())) == FIRST_ROWS
    ]
    width = max((value.data.size for _, value in own), default=FIRST_ROWS) // FIRST_ROWS
    length, count = min(MOST_ROWS, max(FIRST_ROWS // 8, BLOCK_CELLS // width)), len(rows.labels)
    choices = {
        node.name: node.whole.value
        for node, value in own
        if node.whole and value.data.dtype == CODE
    }
    columns = [
        rows.aligned[value]
        for _, value in sorted(choices.items())
        if isinstance(value, Array) and len(value.axes) == 1
    ]
    if width < _WIDE or not columns:
        return [slice(start, start + length) for start in range(FIRST_ROWS, count, length)]
    order = FIRST_ROWS + np.lexsort([column[FIRST_ROWS:] for column in columns])
    changes = np.any([np.diff(column[order]) != 0 for column in columns], axis=0)
    groups = np.split(order, 1 + np.flatnonzero(changes))
    if len(groups) * length > 4 * count:
        groups = [order]
    return [
        part
        for group in groups
        for part in np.array_split(group, max(1, round(len(group) / length)))
    ]


def _in_order(work: Callable[[Part], T], parts: Sequence[Part]) -> Iterator[T]:
    """Each result in order, with no more blocks under way than keep the cores busy."""
    if _IN_WORKER.get():
        yield from map(work, parts)
        return
    waiting: deque[Future[T]] = deque()
    with ThreadPoolExecutor(workers := cores()) as pool:
        for part in parts:
            waiting.append(pool.submit(contextvars.copy_context().run, work, part))
            if len(waiting) > 2 * workers:
                yield waiting.popleft().result()
        yield from (future.result() for future in waiting)


class _Outline:
    """The trace of all the blocks as one, with a note in place of each value that is not kept."""

    def __init__(self, rows: Rows) -> None:
        self.rows = rows
        self.nodes: dict[str, Node] = {}

    def add(self, root: Node, summary: Node) -> Any:
        with self.rows.lock:
            self.merge(root, summary, set())
        value, nothing = root.value, Gap()
        # A scope and its nodes refer to each other, so their arrays would wait for the collector.
        for node in (root, *root.scope.calculation.nodes.values()):
            if node.whole or node.scope.block:
                node.value = nothing
        return value

    def merge(self, node: Node, into: Node, seen: set[Node]) -> None:
        into.absent += [name for name in node.absent if name not in into.absent]
        into.warnings = into.warnings or node.warnings
        for used in node.uses:
            if used.whole or used.scope.block is None:
                into.uses[used.whole or used] = None
                continue
            if used.name not in self.nodes:
                kept = Node(
                    used.definition, self.rows.whole, self.note(used), used.kind, used.origin
                )
                self.nodes[used.name] = kept
            into.uses[self.nodes[used.name]] = None
            if used not in seen:
                seen.add(used)
                self.merge(used, self.nodes[used.name], seen)

    def note(self, node: Node) -> Any:
        noun = short(self.rows.axis)
        if self.rows.axis not in node.definition.domain.axes or isinstance(node.value, Gap):
            return node.value
        return Unkept(
            f"{counted(len(self.rows.labels), noun)}, not kept; see one with --at {noun}=ID"
        )
