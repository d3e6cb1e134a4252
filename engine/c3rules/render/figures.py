"""Values as they stand in a table: rounded alike along a row or down a column."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from c3rules.core.arrays import Array
from c3rules.core.numbers import Number, fixed
from c3rules.core.values import Unit, Value, extent, show

ABSENT = "n/a"
_SHOWN_WITH_CENTS = 10_000


def _places(values: Sequence[Value | None], unit: Unit) -> int:
    sizes = [abs(float(v)) for v in values if isinstance(v, Fraction | float)]
    scale = 100 if unit == "ratio" else 1
    if all(abs(size * scale - round(size * scale)) < 1e-9 for size in sizes):
        return 0
    if unit == "ratio":
        return 1 if max(sizes) >= 0.1 else 3
    return 2 if max(sizes) < _SHOWN_WITH_CENTS else 0


def figures(values: Sequence[Value | None], unit: Unit) -> list[str]:
    places = _places(values, unit)

    def figure(value: Value | None) -> str:
        if isinstance(value, Fraction | float):
            return fixed(value * 100, places) + "%" if unit == "ratio" else fixed(value, places)
        if isinstance(value, Array):
            return extent(value)
        return ABSENT if value is None else show(value, unit)

    return [figure(value) for value in values]


def signed(
    changes: Sequence[Number | None],
    unit: Unit,
    like: Sequence[Value | None],
    *,
    finer: bool = False,
) -> list[str]:
    """Changes, rounded as the values in `like` are. Those of a ratio are in percentage points.

    With `finer`, they keep any places that they need themselves.
    """
    places = _places([*like, *changes] if finer else like, unit)

    def figure(change: Number) -> str:
        text = fixed(change * 100 if unit == "ratio" else change, places)
        sign = "+" if change > 0 and text.strip("0.") else ""
        return sign + text + (" pts" if unit == "ratio" else "")

    return ["" if change is None else figure(change) for change in changes]
