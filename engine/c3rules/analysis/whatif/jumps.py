"""Finds where a result jumps along one axis, and tells a jump from a steep slope or a floor.

A result can jump only where a comparison, a rounding or the choice of a run comes out otherwise.
Each such place is narrowed down, and is a jump if the gap does not close as the interval does.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from c3rules.analysis.whatif.trials import Outcome, TrialRunner
from c3rules.core.numbers import evenly, simplest
from c3rules.core.values import NUMERIC

MOST_PLACES = 100
_MOST_CELLS = 200_000_000
"""How much work on long tables the search may take."""
_ZOOM = 33
_FEWEST_POINTS = 65
_RESOLUTION = Fraction(1, 10**11)
_NOISE = 1e-10
_ROUNDING = 1e-14
_FAR = 1000


@dataclass(frozen=True)
class Jump:
    name: str
    at: float
    before: Any
    after: Any
    value: Any
    """The result at the place itself."""
    isolated: bool
    """Whether the place differs from both its sides. `before` is then the value at it."""


def find(
    runner: TrialRunner, points: Sequence[Fraction], outcome: Outcome
) -> tuple[list[Jump], bool]:
    """The jumps among rising `points`, and whether every place that might have one was examined."""
    low, high = points[0], points[-1]
    if not runner.sees_breaks:
        return [], not runner.may_jump
    if len(points) < _FEWEST_POINTS:
        points = sorted({*points, *evenly(low, high, _FEWEST_POINTS)})
        outcome = runner.line(points)
    width = max(abs(low), abs(high)) * _RESOLUTION
    jumps: list[Jump] = []
    last: Fraction | None = None
    for examined, (start, end) in enumerate(_narrowed(runner, points, outcome, width)):
        spent = (runner.points_tried - len(points)) * runner.cells_per_point
        if examined == MOST_PLACES or spent > _MOST_CELLS:
            return jumps, False
        if last is None or start > last + 4 * width:
            last = simplest(max(low, start - width), min(high, end + width))
            jumps += jump_at(runner, last, 4 * width, low, high)
    return jumps, True


def _narrowed(
    runner: TrialRunner, points: Sequence[Fraction], outcome: Outcome, width: Fraction
) -> Iterator[tuple[Fraction, Fraction]]:
    for index in sorted(outcome.breaks):
        start, end = points[index : index + 2]
        if all(_failed(value) for value in outcome.values[index : index + 2]):
            continue
        if end - start <= width:
            yield start, end
        else:
            inner = evenly(start, end, _ZOOM)
            yield from _narrowed(runner, inner, runner.line(inner), width)


def _failed(value: Any) -> bool:
    return value is None or value != value


def jump_at(
    runner: TrialRunner, at: Fraction, step: Fraction, low: Fraction, high: Fraction
) -> list[Jump]:
    near = [min(high, max(low, at + step * n)) for n in (-_FAR, -2, -1, 0, 1, 2, _FAR)]
    values = runner.line(near).values.tolist()
    if any(map(_failed, values)):
        return []
    here = values[3]
    if runner.definition.unit in NUMERIC:
        size = max(map(abs, values[2:5]))
        noise = min(_NOISE * size, _ROUNDING * max(size, runner.magnitude))
        left, right = _limit(noise, here, *values[2::-1]), _limit(noise, here, *values[4:])
    else:
        left, right = values[2], values[4]
    if left == here == right:
        return []
    isolated = here not in (left, right)
    return [Jump(runner.names[0], float(at), here if isolated else left, right, here, isolated)]


def _limit(noise: float, here: float, nearest: float, next_nearest: float, far: float) -> float:
    """The value that one side tends to, which is `here` itself unless there is a jump."""
    gap = abs(nearest - here)
    if gap <= noise or gap < abs(far - nearest) / 2:
        return here
    return 2 * nearest - next_nearest
