"""The bars of a waterfall, as shares of the width that they are drawn in."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate, pairwise

from c3rules.analysis.whatif.why import Attribution


@dataclass(frozen=True)
class Bar:
    left: float
    width: float
    kind: str


def bars(found: Attribution) -> list[Bar]:
    """A mark for each end and a bar for each change between. The scale need not start at zero."""
    levels = list(accumulate((share.effect for share in found.changes), initial=found.before))
    low, span = min(levels), (max(levels) - min(levels)) or 1
    places = [round(1 + 98 * (level - low) / span, 2) for level in levels]
    steps = (
        Bar(min(a, b), round(abs(b - a), 2), "up" if b > a else "down") for a, b in pairwise(places)
    )
    return [Bar(places[0], 0, "end"), *steps, Bar(places[-1], 0, "end")]
