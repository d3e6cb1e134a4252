"""Gives each value of one version its cells."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Any

from c3rules.backends.spreadsheet.cells import At, Cells, fits, literal, only_if, single
from c3rules.backends.trace import Step
from c3rules.core.arrays import Array
from c3rules.core.values import cell
from c3rules.formula.printing import printed
from c3rules.render.live.model import Cell, Entry, Model, Row
from c3rules.rulebook.definitions import Parameter


def bare(formula: str) -> str:
    """A formula without brackets around the whole of it."""
    depth = 0
    for index, character in enumerate(formula):
        depth += (character == "(") - (character == ")")
        if depth == 0:
            return formula[1:-1] if index == len(formula) - 1 and formula[0] == "(" else formula
    return formula


def saved(value: Any) -> Any:
    """A value as it is stored beside a formula, for viewers that do not calculate."""
    if isinstance(value, Fraction | float):
        return float(value)
    if isinstance(value, date):
        return (value - date(1899, 12, 30)).days
    return value if isinstance(value, bool | str | int) else ""


class _Reader:
    """An array's cells by their labels."""

    def __init__(self, value: Any) -> None:
        self.value = value
        axes = value.axes if isinstance(value, Array) else {}
        self.places = {
            a: {label: n for n, label in enumerate(own.tolist())} for a, own in axes.items()
        }

    def __call__(self, at: At) -> Any:
        if not self.places:
            return self.value
        one = self.value.data[
            tuple(slice(own[at[a]], own[at[a]] + 1) for a, own in self.places.items())
        ]
        return one.item() if one.dtype.kind in "fbO" else cell(self.value, at)


def _basis(step: Step) -> str:
    given = "; ".join(f"{b.name} = {printed(b.expr)}" for b in step.node.bindings)
    return given and f"given {given}"


@dataclass
class SheetPlacer:
    model: Model
    version: str

    def _key(self, step: Step) -> Hashable:
        """A parameter has its cells in each version, and a value of the filing has them once."""
        if isinstance(step.definition, Parameter):
            return step.name, self.version
        axes = tuple(step.version.axes[axis] for axis in step.definition.domain.axes)
        default = step.definition.stated if step.node.is_default else None
        return step.name, step.node.entry, step.node.origin, default, axes

    def entry(self, step: Step, value: Any) -> Cells:
        if (key := self._key(step)) not in self.model.entries:
            cells = self._new_entry(step, value)
            self.model.entries[key] = Entry(step.definition, cells, value)
        return self.model.entries[key].cells

    def _new_entry(self, step: Step, value: Any) -> Cells:
        definition, model = step.definition, self.model
        own = isinstance(definition, Parameter)
        when = ", ".join(f"{c.name}: {c.raw}" for c in step.entry.when) if step.entry else ""
        if isinstance(value, Array):
            heading = step.name, f"{definition.title}. {when}".strip()
            style = model.arrays.file.entry(definition.unit)
            ordered = value.ordered(definition.domain.axes)
            return write_values(model, self.version if own else "Data", ordered, heading, style)
        if own:
            detail = "where its formula inherits" if definition.formula else ""
            one = Cell(
                model.name(f"{self.version}_{step.name}{'_inherited' * bool(detail)}"), value
            )
            model.row(self.version, definition, detail, "parameter").cells[self.version] = one
        else:
            one = Cell(model.name(step.name), value)
            model.inputs.append(Row(definition, when, step.kind, {"": one}, step.origin))
        return single(one.name)

    def formula(
        self, step: Step, cells: Cells, value: Any, working: str = "", along: str | None = None
    ) -> Cells:
        definition, basis = step.definition, _basis(step)
        detail = "; ".join(filter(None, [working, basis]))
        if not cells.axes:
            ending = "_step" * bool(working) + "_given" * bool(basis)
            name = self.model.name(f"{self.version}_{step.name}{ending}")
            row = self.model.row(self.version, definition, detail, step.kind)
            row.cells[self.version], row.working = (
                Cell(name, value, bare(cells.first)),
                bool(working),
            )
            return single(name)
        style = self.model.arrays.file.style(None if working else definition.unit)
        heading = step.name, f"{definition.title}. {detail}".strip()
        return self._write_formulas(cells, value, heading, style, along)

    def _write_formulas(
        self, cells: Cells, value: Any, heading: tuple[str, str], style: Any, along: str | None
    ) -> Cells:
        if not all(map(len, cells.axes.values())):
            return cells
        axes = value.axes if isinstance(value, Array) else {}
        read = _Reader(value if axes.keys() <= cells.axes.keys() and fits(cells, axes) else None)

        def write(sheet: Any, row: int, column: int, at: At) -> None:
            sheet.write_formula(row, column, bare(cells.cell(at)), style, saved(read(at)))

        return self.model.arrays.add(self.version, cells.axes, heading, write, along)

    def frozen(self, step: Step, value: Any, rests_on: Sequence[Step]) -> tuple[Cells, Cells]:
        model, definition = self.model, step.definition
        unchanged = model.name(f"{self.version}_{step.name}_still_holds")
        model.frozen[unchanged] = list(dict.fromkeys(map(self._key, rests_on)))
        read, axes = _Reader(value), value.axes if isinstance(value, Array) else {}
        cells = only_if([single(unchanged)], Cells(axes, lambda at: literal(read(at))))
        if axes:
            heading = step.name, f"{definition.title}. Values, which do not follow a change."
            style = model.arrays.file.frozen(definition.unit)
            return self._write_formulas(cells, value, heading, style, None), single(unchanged)
        one = Cell(model.name(f"{self.version}_{step.name}"), value, cells.first, frozen=True)
        model.row(self.version, definition, _basis(step), "value").cells[self.version] = one
        return single(one.name), single(unchanged)


def write_values(
    model: Model, owner: str, array: Array, heading: tuple[str, str], style: Any
) -> Cells:
    if not array.data.size:
        return Cells(array.axes, lambda _: "NA()")
    read = _Reader(array)

    def write(sheet: Any, row: int, column: int, at: At) -> None:
        sheet.write(row, column, saved(read(at)), style)

    return model.arrays.add(owner, array.axes, heading, write)
