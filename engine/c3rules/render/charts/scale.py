"""An axis: from values to pixels, with round ticks."""

from __future__ import annotations

import math
from collections.abc import Iterable

from c3rules.core.numbers import fixed
from c3rules.core.values import Unit

_SUFFIXES = ((1e9, "bn"), (1e6, "m"), (1e3, "k"), (1, ""))


class Scale:
    def __init__(self, values: Iterable[float], unit: Unit, start: float, end: float) -> None:
        found = list(values)
        low, high = min(found), max(found)
        if math.isclose(low, high):
            low, high = low - (abs(low) or 1) / 10, high + (abs(high) or 1) / 10
        rough = (high - low) / 6
        decade = 10.0 ** math.floor(math.log10(rough))
        self.step = next(decade * n for n in (1, 2, 5, 10) if decade * n >= rough)
        self.first = math.floor(low / self.step + 1e-9)
        self.last = math.ceil(high / self.step - 1e-9)
        self.unit, self.start, self.end = unit, start, end

    def __call__(self, value: float) -> float:
        share = (value / self.step - self.first) / (self.last - self.first)
        return round(self.start + share * (self.end - self.start), 1)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        values = [n * self.step for n in range(self.first, self.last + 1)]
        size, suffix = 0.01, "%"
        if self.unit != "ratio":
            size, suffix = next((s for s in _SUFFIXES if self.step * 10 >= s[0]), _SUFFIXES[-1])
        places = max(0, -math.floor(math.log10(self.step / size) + 1e-9))
        return [
            (self(value), fixed(value / size, places) + suffix if value else "0")
            for value in values
        ]
