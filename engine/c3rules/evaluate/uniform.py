"""Values that are the same all along an axis.

In a block of like rows most branches are not taken, so most values stay single numbers, and
arithmetic with them costs nothing. They are aligned along an axis only where that is needed.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import numpy as np

from c3rules.core.arrays import Array
from c3rules.evaluate.trace import Gap
from c3rules.formula.functions.base import operands

if TYPE_CHECKING:
    from c3rules.evaluate.scope import Scope


def filled_out(value: Any, axes: Iterable[str], scope: Scope) -> Any:
    """The value along each of these axes that has known labels."""
    own, rulers = value.axes if type(value) is Array else {}, scope.version.rulers
    lacking = [rulers[axis] for axis in axes if axis not in own and axis in rulers]
    if not lacking or type(value) is Gap:
        return value
    found = [scope.node(name).value for name in lacking]
    if Gap in map(type, found):
        return value
    joint, (data, *_) = operands([value, *found, 0.0])
    return Array(joint, np.broadcast_to(data, [len(labels) for labels in joint.values()]))


def collapsed(flags: Any, scope: Scope) -> Any:
    """Flags as one flag, if they all agree and their axes can be brought back."""
    if type(flags) is not Array or not flags.axes.keys() <= scope.version.rulers.keys():
        return flags
    held = np.count_nonzero(flags.data)
    return bool(held) if held in (0, flags.data.size) else flags


def short_cut(function: str, arguments: Sequence[Any], scope: Scope) -> Any:
    """The result of adding 0, or of multiplying by 0 or 1, or else None."""
    if function not in ("+", "-", "*") or Fraction not in map(type, arguments):
        return None
    left, right = arguments
    if type(left) is Fraction and function != "-":
        left, right = right, left
    if type(left) is not Array or type(right) is not Fraction or left.data.dtype.kind != "f":
        return None
    if right == (function == "*"):
        return left
    return right if right == 0 and left.axes.keys() <= scope.version.rulers.keys() else None
