"""Decides which passes over a long table are worth compiling, and keeps their machine code."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable

from c3rules.backends.blocks import BlockedInterpreter, Rows
from c3rules.backends.native import machine_code
from c3rules.backends.native.kernel import Kernel
from c3rules.backends.native.machine_code import MachineCode
from c3rules.backends.native.program import Uncompilable, fingerprint
from c3rules.core.extras import how_to_install
from c3rules.core.progress import ADVICE
from c3rules.plan.nodes import Node

# Work is counted in operations on one value, of which NumPy does about one in a nanosecond.
WORK_TO_START = 15_000_000
WORK_FOR_EACH_OPERATION = 100_000
"""What compiling costs. A pass is compiled once the interpreter would have spent as much on it."""
_WORK_WORTH_ADVICE = 300_000_000
_ADVICE = f"Long tables go several times faster with an extra. {how_to_install('fast')}"
_MOST_KEPT = 64

_compiled: dict[Hashable, MachineCode] = {}
_spent: Counter[int] = Counter()


def compiled_kernel(
    whole: BlockedInterpreter, node: Node, rows: Rows, is_total: bool
) -> Kernel | None:
    try:
        kernel = Kernel(whole, node, rows, is_total)
        operations = kernel.operations
        work = len(rows.labels) * sum(own.loop.length if own.loop else 1 for own in operations)
        _spent[hash(key := fingerprint(operations))] += work
        if _spent[hash(key)] < WORK_TO_START + WORK_FOR_EACH_OPERATION * len(operations):
            return None
        if not machine_code.is_available():
            if _spent[hash(key)] >= _WORK_WORTH_ADVICE:
                ADVICE.get()(_ADVICE)
            return None
        kernel.lanes = machine_code.lane_count()
        key = key, kernel.lanes, machine_code.processor()
        kernel.code = _compiled.pop(key, None) or MachineCode(operations, kernel.lanes)
    except Uncompilable:
        return None
    _compiled[key] = kernel.code
    while len(_compiled) > _MOST_KEPT:
        del _compiled[next(iter(_compiled))]
    return kernel
