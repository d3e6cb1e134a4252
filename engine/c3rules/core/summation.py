"""Totals that do not depend on the order of their terms, or on how the terms are divided up.

Each term is split in three. The high and the middle parts lie on grids so coarse that they add with
no rounding, and the low parts are too small for their rounding to show. The total is then rounded
once. This is the error-free extraction of Rump, Ogita and Oishi (2008).
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from c3rules.core.arrays import Data

PARTS = 3


def _add_up(terms: Data) -> Data:
    return np.asarray(terms.sum(axis=-1))


def split_total(terms: Data, add_up: Callable[[Data], Data] = _add_up) -> Data:
    """The total along the last axis, in parts along a new last axis."""
    room = terms.shape[-1].bit_length() + 1
    exponent = np.frexp(np.abs(terms).max(axis=-1, keepdims=True, initial=0.0))[1] + room
    totals = []
    for grid in (np.ldexp(1.0, exponent), np.ldexp(1.0, exponent - 53 + room)):
        part = terms + grid
        part -= grid
        totals.append(add_up(part))
        terms = np.subtract(terms, part, out=part)
    return np.stack([*totals, add_up(terms)], axis=-1)


def total(terms: Data) -> Data:
    """The total along the last axis. Exact numbers stay exact."""
    if terms.dtype == object or terms.shape[-1] <= 2:
        return _add_up(terms)
    high, middle, low = np.moveaxis(split_total(terms), -1, 0)
    rounded = high + middle
    kept = rounded - high
    return np.asarray(rounded + ((high - (rounded - kept)) + (middle - kept) + low))
