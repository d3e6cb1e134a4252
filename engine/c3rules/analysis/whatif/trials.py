"""One result over a grid of trial values, worked out for many points at once.

Each varied name becomes an axis, so the ordinary evaluator does a whole block in one pass. A block
that cannot be done so, because its points select different runs or one of them fails, is halved.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import product
from typing import Any

import numpy as np

from c3rules.analysis import diagnostics
from c3rules.analysis.results import Evaluation
from c3rules.core.arrays import MOST_CELLS, TRIAL, Array, Data, aligned
from c3rules.core.choices import CODE, words
from c3rules.core.errors import Error
from c3rules.core.values import NUMERIC, Scalar, Value, show
from c3rules.evaluate.settings import overrides
from c3rules.evaluate.trace import Gap, Node, behind
from c3rules.formula.functions import FUNCTIONS

Trials = Mapping[str, Sequence[Scalar]]
Block = tuple[slice, ...]

_BLOCK_CELLS = 4_000_000


@dataclass
class Outcome:
    values: Data
    """With an axis for each varied name. NaN or None marks a point that failed."""
    breaks: set[int] = field(default_factory=set)
    """Along a single axis, each point after which the result may jump."""


class TrialRunner:
    def __init__(self, evaluation: Evaluation, rule: str, names: Sequence[str]) -> None:
        """The evaluation must already have a setting, of any value, for each varied name."""
        self.scope, self.rule, self.names = evaluation.scope, rule, names
        self.settings = list(evaluation.settings)
        self.definition = evaluation.version.definition(rule)
        self.warnings: dict[str, None] = {}
        self.assumed: dict[str, Value | None] = {}
        self.samples: list[Node] = []
        """The result at the first point and at the last."""
        self._idle: set[str] | None = None
        if self.definition.domain.axes:
            raise Error(f"{rule} is an array.", "Name a result that is one value.")

    def over(self, trials: Trials, *, strict: bool = False) -> Outcome:
        """With `strict`, a point that fails is an error, and warnings are gathered."""
        lengths = [len(trials[name]) for name in self.names]
        numeric = self.definition.unit in NUMERIC
        outcome = Outcome(np.full(lengths, np.nan if numeric else None))
        parts = [
            [slice(0, n)]
            if isinstance(trials[name][0], Fraction)
            else [slice(i, i + 1) for i in range(n)]
            for name, n in zip(self.names, lengths, strict=True)
        ]
        waiting = list(product(*parts))[::-1]
        while waiting:
            block = waiting.pop()
            values = {
                name: trials[name][part] for name, part in zip(self.names, block, strict=True)
            }
            node = self.evaluate(values)
            if not isinstance(node.value, Gap):
                self._record(node, block, outcome, strict)
            elif any(len(own) > 1 for own in values.values()):
                waiting += _halves(block, outcome)
            elif strict:
                raise self._failure(node.value, values)
        if strict:
            self.samples = [
                self.evaluate({n: [trials[n][end]] for n in self.names}) for end in (0, -1)
            ]
        return outcome

    def line(self, points: Sequence[Fraction]) -> Outcome:
        return self.over({self.names[0]: points})

    def evaluate(self, trials: Trials) -> Node:
        values = {
            name: own[0]
            if len(own) == 1
            else Array({TRIAL + name: np.arange(len(own))}, np.fromiter(own, object, len(own)))
            for name, own in trials.items()
        }
        calculation = self.scope.calculation
        calculation.forget(self.names)
        single = math.prod(map(len, trials.values())) == 1
        token = MOST_CELLS.set(MOST_CELLS.get() if single else _BLOCK_CELLS)
        try:
            return self.scope.changed(overrides(calculation, values)).evaluate(self.rule)
        finally:
            MOST_CELLS.reset(token)

    def _record(self, node: Node, block: Block, outcome: Outcome, strict: bool) -> None:
        value: Any = node.value
        if isinstance(value, Array):
            parts = zip(self.names, block, strict=True)
            value = aligned(
                value, {TRIAL + n: np.arange(part.stop - part.start) for n, part in parts}
            )
            value = words(value) if value.dtype == CODE else value
        outcome.values[block] = value
        if len(block) == 1:
            outcome.breaks.update(block[0].start + i for i in _breaks(node, TRIAL + self.names[0]))
        if strict:
            self.assumed |= diagnostics.assumed([node])
            self.warnings |= dict.fromkeys(diagnostics.warnings(node.scope, [node], ()))
            idle = set(diagnostics.idle_settings(node.scope, [node], self.settings))
            self._idle = idle if self._idle is None else self._idle & idle

    def all_warnings(self) -> list[str]:
        return [*self.warnings, *sorted(self._idle or ()), *diagnostics.single_values(self.samples)]

    def _failure(self, gap: Gap, point: Trials) -> Error:
        known = self.scope.version.definitions
        at = ", ".join(f"{name} = {show(own[0], known[name].unit)}" for name, own in point.items())
        error = gap.error(f"To work out {self.rule}, this is missing:")
        first = error.problems[0]
        return Error(f"At {at}: {first.message}", first.mend, first.place)


def _halves(block: Block, outcome: Outcome) -> list[Block]:
    """The block in two, along its longest side, with the first half last."""
    axis = max(range(len(block)), key=lambda i: block[i].stop - block[i].start)
    start, stop = block[axis].start, block[axis].stop
    middle = (start + stop) // 2
    # Along a single axis the halves share a point, so that no step between points goes unseen.
    shared = len(block) == 1 and stop - start > 2
    if len(block) == 1 and not shared:
        outcome.breaks.add(start)
    halves = (slice(middle, stop), slice(start, middle + shared))
    return [(*block[:axis], half, *block[axis + 1 :]) for half in halves]


def _breaks(root: Node, axis: str) -> Iterator[int]:
    """The points after which some comparison, rounding or look-up comes out otherwise."""
    for step in (step for node in behind([root]) for step in node.steps):
        state = FUNCTIONS[step.call.function].state
        if state and any(isinstance(a, Array) and axis in a.axes for a in step.arguments):
            found = state(step)
            if isinstance(found, Array) and axis in found.axes:
                data = np.moveaxis(found.data, list(found.axes).index(axis), 0)
                changes = (data[1:] != data[:-1]).reshape(len(data) - 1, -1)
                yield from np.flatnonzero(changes.any(axis=1)).tolist()
