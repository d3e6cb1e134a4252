"""Logic on flags, single or in arrays, and the choice that an array of them makes."""

from __future__ import annotations

import operator
from collections.abc import Callable, Container
from typing import Any

import numpy as np

from c3rules.core.arrays import Array
from c3rules.formula.functions.lifting import elementwise, operands

Flags = Array | bool

_and: Callable[..., Flags] = elementwise(operator.and_, operator.and_)
_or: Callable[..., Flags] = elementwise(operator.or_, operator.or_)
opposite = elementwise(operator.not_, np.logical_not)
equal = elementwise(operator.eq, operator.eq)
unequal = elementwise(operator.ne, operator.ne)
above = elementwise(operator.gt, operator.gt)


def both(first: Flags, second: Flags) -> Flags:
    if first is False or second is False:
        return False
    return second if first is True else first if second is True else _and(first, second)


def either(first: Flags, second: Flags) -> Flags:
    if first is True or second is True:
        return True
    return second if first is False else first if second is False else _or(first, second)


def anywhere(flags: Any) -> bool:
    """Whether a flag holds, or any in an array of them."""
    return bool(flags.data.any() if type(flags) is Array else flags)


def everywhere(flags: Any) -> bool:
    return bool(flags.data.all() if type(flags) is Array else flags)


def any_along(flags: Flags, axes: Container[str]) -> Flags:
    """Whether any holds along those of the axes that the flags have."""
    if not isinstance(flags, Array):
        return flags
    positions = tuple(index for index, axis in enumerate(flags.axes) if axis in axes)
    kept = {axis: labels for axis, labels in flags.axes.items() if axis not in axes}
    if not kept:
        return bool(flags.data.any())
    return Array(kept, np.asarray(flags.data.any(axis=positions))) if positions else flags


def where(flags: Flags, chosen: Any, otherwise: Any) -> Any:
    if not isinstance(flags, Array):
        return chosen if flags else otherwise
    axes, (mask, first, second) = operands([flags, chosen, otherwise])
    if second is False:
        return Array(axes, mask & first)
    return Array(axes, mask | second if first is True else np.where(mask, first, second))
