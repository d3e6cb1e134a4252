"""Puts a program's operations into as few loops as their order allows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from c3rules.backends.native.program import Loop, Operation, Uncompilable

AT_HAND = ("constant", "load", "first turn", "lane", "is a row")
"""These cost no more to make again than to keep, so each section that needs one makes its own."""

_BETWEEN_LOOPS, _FORWARD, _BACKWARD = range(3)
"""The stages go round in this order."""


@dataclass(frozen=True)
class Section:
    operations: Sequence[Operation]
    loop: Loop | None
    backward: bool


def _next(stage: int, kind: int) -> int:
    return stage + (kind - stage) % 3


def _earliest(operation: Operation, stages: dict[Operation, int]) -> int:
    stage = max([stages.get(operand, 0) for operand in operation.operands], default=0)
    if operation.code == "carry":
        assert operation.update
        backward, _ = operation.detail
        return _next(
            max(stage, stages.get(operation.update, 0)), _BACKWARD if backward else _FORWARD
        )
    if operation.loop:
        return stage + (stage % 3 == _BETWEEN_LOOPS)
    return _next(stage, _BETWEEN_LOOPS)


def sections(operations: Sequence[Operation]) -> list[Section]:
    """A carried value waits for the stage in which its update can be made."""
    placed = [operation for operation in operations if operation.code not in AT_HAND]
    stages: dict[Operation, int] = {}
    while True:
        before = dict(stages)
        for operation in placed:
            stages[operation] = _earliest(operation, stages)
        if stages == before:
            break
        if max(stages.values()) > 3 * len(placed):
            raise Uncompilable
    grouped: defaultdict[tuple[int, Loop | None], list[Operation]] = defaultdict(list)
    for operation in placed:
        grouped[stages[operation], operation.loop].append(operation)
    return [
        Section(own, loop, stage % 3 == _BACKWARD)
        for (stage, loop), own in sorted(grouped.items(), key=lambda item: item[0][0])
    ]
