"""Floors and caps."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np

from c3rules.core.arrays import Array
from c3rules.core.values import extent
from c3rules.formula import types
from c3rules.formula.functions.base import MANY, Application, Function, Sides
from c3rules.formula.functions.flags import anywhere, both, unequal
from c3rules.formula.functions.lifting import elementwise
from c3rules.formula.tree import Constant

greatest = elementwise(max, lambda *data: reduce(np.maximum, data))
least = elementwise(min, lambda *data: reduce(np.minimum, data))


def decides(application: Application, index: int) -> Any:
    """Where one argument alone gives the result, so that no other ties with it."""
    others = (value for i, value in enumerate(application.arguments) if i != index)
    return reduce(both, (unequal(value, application.result) for value in others))


def _remark(limit: str, extreme: str, application: Application) -> str:
    parts = application.call.arguments
    if len(parts) > 2:
        shares = [(part, decides(application, index)) for index, part in enumerate(parts)]
        return " ".join(
            f"The {extreme} is {part.text}{_how_often(flags)}."
            for part, flags in shares
            if anywhere(flags)
        )
    index = int(isinstance(parts[1], Constant))  # The limit is written first, unless a number.
    flags = decides(application, index)
    verb = f"applies{_how_often(flags)}" if anywhere(flags) else "does not apply"
    return f"The {limit} of {parts[index].text} {verb}."


def _how_often(flags: Any) -> str:
    return f" in {flags.data.sum():,} of {extent(flags)}" if isinstance(flags, Array) else ""


def _limit(name: str, limit: str, extreme: str, compute: Callable[..., Any]) -> Function:
    return Function(
        name,
        f"{name}({limit}, a)",
        f"The {extreme} of two or more values.",
        MANY,
        lambda *found: types.alike([types.numeric(one) for one in found]),
        compute,
        symbolic=name,
        remark=partial(_remark, limit, extreme),
        sides=Sides(
            lambda call: [f"{part.text} is never the {extreme}" for part in call.arguments],
            lambda application: [
                anywhere(decides(application, i)) for i in range(len(application.arguments))
            ],
        ),
    )


FAMILY = (_limit("Max", "floor", "greatest", greatest), _limit("Min", "cap", "least", least))
