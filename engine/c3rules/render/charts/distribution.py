"""Histograms of scenario results on one scale, with each version's tail marked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from c3rules.analysis.exhibits import Tail
from c3rules.core.values import Unit
from c3rules.render.charts.scale import Scale

BINS = 50
_START, _END = 4.0, 96.0


@dataclass(frozen=True)
class Histogram:
    """Positions and heights are percentages of the plot."""

    tail: Tail
    bins: list[tuple[float, float, float]]
    """The left edge of each, its height, and the height of its part in the tail."""
    width: float
    mean: float | None
    margin: tuple[float, float] | None
    ticks: list[tuple[float, str]]


def histograms(tails: Sequence[Tail], unit: Unit) -> list[Histogram]:
    """Heights go with the logarithm of the count, so that a thin tail can be seen."""
    ends = [float(end(tail.values)) for tail in tails for end in (np.min, np.max)]
    scale = Scale(ends, unit, _START, _END)
    edges = np.linspace(scale.first * scale.step, scale.last * scale.step, BINS + 1)
    found = []
    for tail in tails:
        values = tail.values.clip(edges[0], edges[-1])
        counts = np.histogram(values, edges)[0]
        inside = np.histogram(values, edges, weights=tail.weights)[0]
        heights = 92 * np.log1p(counts) / np.log1p(counts.max())
        bins = [
            (scale(edge), round(height, 1), round(height * part / count, 1))
            for edge, height, part, count in zip(edges, heights, inside, counts, strict=False)
            if count
        ]
        mean, error = (
            float(n.value) if n and isinstance(n.value, Fraction | float) else None
            for n in (tail.mean, tail.error)
        )
        margin = (
            None
            if mean is None or error is None
            else (scale(mean - 2 * error), scale(mean + 2 * error))
        )
        width = round((_END - _START) / BINS, 2)
        found.append(
            Histogram(tail, bins, width, None if mean is None else scale(mean), margin, scale.ticks)
        )
    return found
