"""Reads the labels at which a user wants to see a calculation, such as one row and one year."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from c3rules.analysis.results import Evaluation
from c3rules.backends.trace import Step, behind
from c3rules.core.arrays import Array, Data, short
from c3rules.core.errors import Error, listed, nearest
from c3rules.rulebook.domain import label
from c3rules.rulebook.version import Version, reach


def focused_step(evaluation: Evaluation, name: str, written: Mapping[str, object]) -> Step:
    """A name's step at those labels. The evaluation is narrowed to the row of any table named."""
    version, whole = evaluation.version, evaluation.calculation
    wanted, at = _wanted(version, name, written), dict[str, Any]()
    for axis in wanted.keys() & version.tables.keys():
        if isinstance(table := whole.evaluate(version.tables[axis]).result, Array):
            at |= _among(table.axes[axis], axis, wanted[axis])
    evaluation.calculation = whole.at(dict(at))
    (root,) = evaluation.require(name)
    for step in behind([root]) if wanted else ():
        for axis in (wanted.keys() - at.keys()) & step.node.axes:
            with suppress(Error):
                at |= _among(whole.interpreter.labels(step.node, axis), axis, wanted[axis])
    for axis, own in wanted.items():
        if short(axis) not in map(short, at):
            raise Error(f"There is no {short(axis)} {own} behind {name}.", "Check the label.")
    return whole.at({axis: at[axis] for axis in wanted if axis in at}).evaluate(name)


def _wanted(version: Version, name: str, written: Mapping[str, object]) -> dict[str, int | str]:
    version.definition(name)
    used = {a for n in reach([name], version.reads) for a in version.definitions[n].domain.axes}
    wanted: dict[str, int | str] = {}
    for key, raw in written.items():
        if not (axes := [axis for axis in sorted(used) if key in (axis, short(axis))]):
            has = listed(sorted(set(map(short, used)))) or "none"
            mend = nearest(key, map(short, used), f"It has {has}.")
            raise Error(f"Nothing behind {name} has an axis {key}.", mend)
        wanted |= dict.fromkeys(axes, label(raw))
    return wanted


def _among(labels: Data, axis: str, wanted: int | str) -> dict[str, int | str]:
    own = wanted if labels.dtype.kind == "i" else str(wanted)
    return {axis: own} if (labels == own).any() else {}
