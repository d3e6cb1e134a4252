"""Gives each value of one version its cells."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from c3rules.backends.spreadsheet.cells import Cells, bare, fits, literal, only_if, single
from c3rules.backends.trace import Step
from c3rules.core.arrays import Array
from c3rules.core.choices import CODE, words
from c3rules.formula.printing import printed
from c3rules.render.live.array_sheets import Contents
from c3rules.render.live.model import Cell, Entry, Model, Row
from c3rules.rulebook.definitions import Parameter


def _literals(value: Any) -> Cells:
    if not isinstance(value, Array):
        return single(literal(value))
    values = (words(value.data) if value.data.dtype == CODE else value.data).ravel().tolist()
    labels = product(*(own.tolist() for own in value.axes.values()))
    texts = dict(zip(labels, map(literal, values), strict=True))
    return Cells(value.axes, lambda at: texts[tuple(at[axis] for axis in value.axes)])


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
        known = axes.keys() <= cells.axes.keys() and fits(cells, axes)
        contents = Contents(value if known else None, style, cells)
        return self.model.arrays.add(self.version, cells.axes, heading, contents, along)

    def frozen(self, step: Step, value: Any, rests_on: Sequence[Step]) -> tuple[Cells, Cells]:
        model, definition = self.model, step.definition
        unchanged = model.name(f"{self.version}_{step.name}_still_holds")
        model.frozen[unchanged] = list(dict.fromkeys(map(self._key, rests_on)))
        cells = only_if([single(unchanged)], _literals(value))
        if cells.axes:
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
    return model.arrays.add(owner, array.axes, heading, Contents(array, style))
