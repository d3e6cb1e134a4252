"""A control for each parameter, made from its declared unit and range."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from c3rules.analysis.blank import choices
from c3rules.core.arrays import Array, module_of
from c3rules.core.values import Unit, Value, show
from c3rules.rulebook.definitions import Parameter
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version

MAIN = "Main choices"


@dataclass(frozen=True)
class Control:
    parameter: Parameter
    text: str
    choices: Sequence[str]
    slider: dict[str, float] | None
    """In percent for a ratio."""


def typed(value: Value | None, unit: Unit) -> str:
    """A value as a user would type it."""
    if isinstance(value, Array):
        (_, labels), *rest = value.axes.items()
        rows = (typed(Array(dict(rest), row) if rest else row, unit) for row in value.data)
        return (
            "{"
            + ", ".join(f"{label}: {row}" for label, row in zip(labels, rows, strict=True))
            + "}"
        )
    return "" if value is None else show(value, unit).replace(",", "")


def _slider(parameter: Parameter) -> dict[str, float] | None:
    bounds, ratio = parameter.domain.bounds, parameter.unit == "ratio"
    low, high = (
        bounds.get("at_least", bounds.get("above")),
        bounds.get("at_most", bounds.get("below")),
    )
    if low is None or high is None or parameter.domain.axes:
        return None
    scale, step = (100, Fraction(1, 2)) if ratio else (1, Fraction(1))
    value = parameter.value if isinstance(parameter.value, Fraction) else low
    ends = {
        "min": low * scale + step * ("above" in bounds),
        "max": high * scale - step * ("below" in bounds),
    }
    return {key: float(own) for key, own in (ends | {"step": step, "value": value * scale}).items()}


def controls(version: Version, book: Rulebook) -> dict[str, list[Control]]:
    """By group. A table that is kept in a file of its own has none."""
    groups: defaultdict[str, list[Control]] = defaultdict(list)
    main = [name for name in book.index.main_choices if name in version.definitions]
    for name in dict.fromkeys([*main, *sorted(version.definitions, key=module_of)]):
        if isinstance(found := version.definitions[name], Parameter) and not found.from_file:
            control = Control(found, typed(found.value, found.unit), choices(found), _slider(found))
            groups[MAIN if name in main else module_of(name)].append(control)
    return dict(groups)
