"""Signs that an array was read as written, and yet is not what was meant."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from c3rules.core.arrays import Array, Data, short
from c3rules.core.errors import Error, Place, listed
from c3rules.rulebook.definitions import Axis, Definition

_MOST_YEARS = 108
_MOST_PARTS = 1_000
_A_WHOLE = re.compile(r"total|\ball\b|combined|aggregate|consolidated|\bsum\b", re.IGNORECASE)


def signs_of_misreading(
    array: Array, definition: Definition, axes: Sequence[Axis], origin: str, *, bare: bool
) -> Iterator[str]:
    """Warnings, or an error where there is little doubt. A `bare` file has no headings."""
    for position, axis in enumerate(axes):
        labels, noun = array.axes[axis.name], short(axis.name)
        if axis.first == 1 and position and len(labels) % 12 == 1 and len(labels) > 13:
            message = f"{origin} has {len(labels)} {noun}s, as months from month 0 would be."
            mend = "If they are months, add monthly: and start, end or average."
            if len(labels) > _MOST_YEARS:
                raise Error(message, mend)
            if bare:
                yield f"{message} {mend}"
        if position == 0 and not axis.keep_order and (odd := _unlike_the_rest(labels)):
            yield f"In {origin}, {listed(odd)} counts as a {noun}, and is not named like the rest."
        if axis.name in definition.domain.optional_axes and 1 < len(labels) <= _MOST_PARTS:
            yield from _totals(np.moveaxis(array.floats, position, 0), labels, noun, origin)


def _unlike_the_rest(labels: Data) -> list[str]:
    if labels.dtype.kind != "U" or len(labels) < 3:
        return []
    forms = {label: re.sub("[0-9]+", "0", label) for label in labels.tolist()}
    ((usual, count),) = Counter(forms.values()).most_common(1)
    odd = [label for label, form in forms.items() if form != usual]
    return odd if count > len(odd) and len(odd) <= 5 else []


def _totals(parts: Data, labels: Data, noun: str, origin: str) -> Iterator[str]:
    whole = parts.sum(axis=0)
    for label, part in zip(labels.tolist(), parts, strict=True):
        named = _A_WHOLE.search(str(label).replace("_", " "))
        adds_up = part.any() and np.abs(whole - 2 * part).max() <= 1e-4 * np.abs(part).max()
        if named and adds_up:
            message = f"The {noun} {label} is the total of the others, and would count twice."
            raise Error(message, "Remove it.", Place(origin))
        if adds_up or named:
            yield f"In {origin}, the {noun} {label} is added to the others, and may be their total."
