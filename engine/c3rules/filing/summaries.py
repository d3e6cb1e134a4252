"""Finds a row that is the total or the mean of others, whatever it is called."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from c3rules.core.arrays import Data

_LAST_ROWS = 6
"""How many summaries may stand below a table."""
_MOST_SEARCHED = 20_000
"""In a longer table, only the first and last rows are searched for odd labels."""
_MOST_ODD = 200
_BEYOND_CHANCE = 6
"""A row that sums up this many others is no coincidence."""


@dataclass(frozen=True)
class SummaryRow:
    index: int
    kind: Literal["total", "mean"]
    is_certain: bool


def is_worded(label: object) -> bool:
    """Whether it is words, as a caption is, and no code such as a CUSIP or S12."""
    return not re.search("[0-9]", str(label)) or bool(re.search(r"[^\W\d] +[^\W\d]", str(label)))


def odd_labels(labels: Data) -> list[int]:
    """The positions of the few labels whose form is not that of the rest."""
    if labels.dtype.kind != "U" or len(labels) < 3:
        return []
    ends = (*range(_LAST_ROWS), *range(len(labels) - 100, len(labels)))
    searched = range(len(labels)) if len(labels) <= _MOST_SEARCHED else ends
    patterns = {i: re.sub("[0-9]+", "0", str(labels[i])) for i in searched}
    for forms in ({i: str(is_worded(form)) for i, form in patterns.items()}, patterns):
        ((usual, count),) = Counter(forms.values()).most_common(1)
        if count > len(odd := [i for i, form in forms.items() if form != usual]) > 0:
            return odd[-_MOST_ODD:]
    return []


def find(values: Data, labels: Data, *, has_ids: bool) -> Iterator[SummaryRow]:
    """`values` has a row for each label. Only an odd label or a row at an end is suspected."""
    count, odd = len(values), odd_labels(labels)
    rows = values.reshape(count, -1)
    usual = np.delete(rows, odd, axis=0) if odd else rows
    for before, index, after in zip([-1, *odd], odd, [*odd[1:], count], strict=False):
        is_certain = is_worded(labels[index])
        for others in (usual, rows[before + 1 : index], rows[index + 1 : after]):
            if kind := _kind(rows[index], others, others.sum(axis=0), least=3 - is_certain):
                yield SummaryRow(index, kind, is_certain)
                break
    first_of_last = max(count - _LAST_ROWS, 1)
    total = rows[:first_of_last].sum(axis=0)
    suspects = []
    for index in range(first_of_last, count):
        suspects.append((index, rows[:index], total))
        total = total + rows[index]
    for index, others, own_total in [*suspects, (0, rows[1:], total - rows[0])]:
        if kind := _kind(rows[index], others, own_total, least=3):
            is_many = int(np.count_nonzero(others.any(axis=1))) >= _BEYOND_CHANCE
            if kind == "total" or (is_many and (not has_ids or index in (0, count - 1))):
                yield SummaryRow(index, kind, is_many and (kind == "total" or not has_ids))


def _kind(row: Data, others: Data, total: Data, *, least: int) -> Literal["total", "mean"] | None:
    """A summary may be rounded to dollars or to cents, and so may each of its parts."""
    if len(others) < least or not row.any():
        return None
    rounding = 0.5 if (row == row.round()).all() else 0.005
    size = np.abs(row).max()
    slack = min(rounding * len(others) ** 0.5 * 2, 1e-4 * size)
    is_total = np.allclose(total, row, rtol=1e-6, atol=slack)
    is_mean = np.allclose(total / len(others), row, rtol=1e-9, atol=rounding)
    if not (is_total or is_mean) or np.count_nonzero(others.any(axis=1)) < least:
        return None
    if is_total:
        return "total"
    spread = others.std(axis=0).max()
    gap = np.abs(total / len(others) - row).max()
    return "mean" if spread > 1e-9 * size and gap <= 2e-4 * spread else None
