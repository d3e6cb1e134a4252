"""Totals that do not depend on the order of their terms, or on how the terms are divided up.

Each is the exact total, rounded once. The terms are split into parts on grids so coarse that each
part adds with no rounding. This is the error-free extraction of Rump, Ogita and Oishi (2008).
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from c3rules.core.arrays import Data

_BITS = 53
_RANGE_OF_EXPONENTS = 2_200


def _add_up(terms: Data) -> Data:
    return np.asarray(terms.sum(axis=-1))


def split_total(terms: Data, add_up: Callable[[Data], Data] = _add_up) -> Data:
    """The exact total along the last axis, in parts along a new last axis. Two or three suffice
    unless the terms differ vastly in size."""
    room = terms.shape[-1].bit_length() + 1
    exponent = np.frexp(np.abs(terms).max(axis=-1, keepdims=True, initial=0.0))[1] + room
    totals = []
    for finer in range(0, _RANGE_OF_EXPONENTS, _BITS - room):
        grid = np.ldexp(1.0, exponent - finer)
        part = terms + grid
        part -= grid
        totals.append(add_up(part))
        terms = np.subtract(terms, part, out=part)
        if finer and not terms.any():
            break
    return np.stack(totals, axis=-1)


def total(terms: Data) -> Data:
    """The total along the last axis. Exact numbers stay exact."""
    if terms.dtype == object or terms.shape[-1] <= 2:
        return _add_up(terms)
    parts = split_total(terms)
    found = np.asarray(parts[..., 0] + parts[..., 1])
    if parts.shape[-1] > 2:
        unfinished = parts[..., 2:].any(axis=-1) & np.isfinite(found)
        found[unfinished] = [math.fsum(own) for own in parts[unfinished].tolist()]
    return found
