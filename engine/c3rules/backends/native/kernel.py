"""One pass over a long table, as a program with its arguments."""

from __future__ import annotations

import math
from itertools import groupby
from typing import Any

import numpy as np

from c3rules.backends import blocks
from c3rules.backends.blocks import Block, BlockedInterpreter, Rows
from c3rules.backends.interpreter.results import Partial
from c3rules.backends.native import outputs
from c3rules.backends.native.lanes import Lanes
from c3rules.backends.native.machine_code import MachineCode
from c3rules.backends.native.outputs import Output, Read
from c3rules.backends.native.program import Operation, Uncompilable
from c3rules.backends.native.translation import Input, NeedsLoop, Translation
from c3rules.core.arrays import Array, Data, Misaligned, aligned, broadcast
from c3rules.core.machine import cores
from c3rules.plan.nodes import Apply, Constant, Node

NATIVE_ROWS = 262_144
_OUTPUT_CELLS = 1_000_000
_WORKED_CELLS = 8_000_000
"""A block is kept short, so that Ctrl+C is soon heeded."""


def _loop_number(flag: Operation) -> int:
    return flag.loop.number if flag.loop else -1


class Kernel:
    """Of a node by row, or with `is_total` of a function that reads across the rows."""

    def __init__(self, whole: BlockedInterpreter, node: Node, rows: Rows, is_total: bool) -> None:
        self.rows, self.is_total, loops = rows, is_total, frozenset[str]()
        self.code: MachineCode | None = None
        self.lanes = 0
        while True:
            try:
                self._translation = Translation(whole, rows, loops)
                self._read, results = self._total(node) if is_total else self._by_row(node)
                break
            except NeedsLoop as needed:
                loops |= {needed.args[0]}
        builder = self._translation.builder
        program = builder.program
        undefined = {f for part in results for one in part.elements.values() for f in one.undefined}
        by_loop = groupby(sorted(undefined, key=_loop_number), _loop_number)
        self._undefined = [program.any_of(flags) for _, flags in by_loop]
        self._arrivals = self._yet_to_be_seen(node.operands[0] if is_total else node)
        flags = dict.fromkeys(
            [*self._undefined, *(f for own in self._arrivals.values() for f in own)]
        )
        self._ever_holds = outputs.ever_holds(builder, [f for f in flags if f.code != "constant"])
        self._all_finite = outputs.all_finite(builder)
        self.operations: list[Operation] = program.needed()
        self.width = builder.width
        self._buffers = [np.concatenate([[], *builder.arguments]), *builder.buffers[1:]]

    def _yet_to_be_seen(self, root: Node) -> dict[tuple[Node, int], list[Operation]]:
        """For each operand of each choice, the flags of which one holds if any element comes to it.

        Watching them slows a loop by a third, so those that the first rows show are taken as seen.
        """
        translation = self._translation
        if translation.builder.width > 1:
            translation.sample.value(root)
        seen = translation.sample.reached
        return {
            (node, index): [translation.program.yes]
            if seen.get(node, 0) >> index & 1 or type(node.operands[index]) is Constant
            else flags
            for node, own in translation.arrivals.items()
            for index, flags in own.items()
        }

    def _by_row(self, node: Node) -> tuple[Read, list[Lanes]]:
        lanes = self._translation.translated(node)
        if node.kind not in ("float", "flag", "choice"):
            raise Uncompilable
        return outputs.by_row(self._translation.builder, lanes, node.kind), [lanes]

    def _total(self, node: Node) -> tuple[Read, list[Lanes]]:
        assert isinstance(node, Apply)
        name, builder, in_parts = (
            node.function.name,
            self._translation.builder,
            node.function.in_parts,
        )
        lanes = self._translation.translated(node.operands[0])
        if name in ("sum", "mean"):
            read = outputs.subtotal(builder, lanes)
            return read if name == "sum" else outputs.with_count(read), [lanes]
        if name == "sum_by":
            keys, worded = node.operands[1], node.operands[1].kind == "choice"
            groups = self._translation.translated(keys)
            return outputs.subtotals_by(
                builder, lanes, groups, str(node.made_axis), worded=worded
            ), [lanes, groups]
        assert in_parts
        rows, _ = self._by_row(node.operands[0])
        return lambda buffers, axis, labels: in_parts.start(rows(buffers, axis, labels), axis), [
            lanes
        ]

    @property
    def block_rows(self) -> int:
        if self._translation.interprets:
            return blocks.rows_for(self.width)
        widest = max(
            (b.positions for b in self._buffers if isinstance(b, Output) and b.by_row), default=1
        )
        most = max(1, min(NATIVE_ROWS, _OUTPUT_CELLS // widest, _WORKED_CELLS // self.width))
        share = math.ceil(len(self.rows.labels) / cores())
        rows = math.ceil(share / math.ceil(share / most))  # Each core gets as many as the next.
        return min(most, rows + -rows % self.lanes)

    def _filled(self, given: Input, block: Block, room: int) -> Data | None:
        if isinstance(value := block.value(given.node), Partial):
            return None
        axes = {**given.axes, block.axis: block.own_labels}
        try:
            data = (
                aligned(broadcast(value, axes), axes)
                if given.axes or not isinstance(value, Array)
                else value.data
            )
        except Misaligned:
            return None
        if data.shape != tuple(map(len, axes.values())):
            return None
        if spare := room - len(block.own_labels):  # The last row fills out the last vector.
            data = np.pad(data, [(0, 0)] * (data.ndim - 1) + [(0, spare)], "edge")
        return np.ascontiguousarray(data, given.stored_as)

    def run(self, block: Block) -> Any:
        """What the interpreter would give on the block, or None if some row needs it."""
        assert self.code
        count = len(block.own_labels)
        room, buffers, filled = count + -count % self.lanes, [], dict[Output, Data]()
        for buffer in self._buffers:
            if isinstance(buffer, Output):
                make = np.empty if buffer.by_row else np.zeros
                filled[buffer] = make(
                    (buffer.positions, room if buffer.by_row else buffer.lanes or self.lanes),
                    buffer.dtype,
                )
                buffer = filled[buffer]
            elif (
                isinstance(buffer, Input) and (buffer := self._filled(buffer, block, room)) is None
            ):
                return None
            buffers.append(buffer)
        self.code.run(buffers, count, room)
        held = self._ever_holds(filled) | {self._translation.program.yes}
        if not held.isdisjoint(self._undefined) or not self._all_finite(filled):
            return None
        for (node, index), flags in self._arrivals.items():
            block.reached[node] = block.reached.get(node, 0) | (not held.isdisjoint(flags)) << index
        result = self._read(filled, block.axis, block.own_labels)
        return (result, False) if self.is_total else result
