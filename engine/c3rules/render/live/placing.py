"""Gives each value of one version its cells."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from c3rules.core.arrays import Array
from c3rules.core.values import Value, cell
from c3rules.evaluate.trace import Gap, Node
from c3rules.render.live import validity
from c3rules.render.live.grids import At, Grid, fits, literal, single
from c3rules.render.live.model import Cell, Model, Row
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


@dataclass
class Placer:
    model: Model
    version: str

    def leaf(self, node: Node, value: Value) -> Grid:
        """The cells in which a user may type: a parameter's in each version, the filing's once."""
        definition, model = node.definition, self.model
        own = isinstance(definition, Parameter)
        key = (
            (node.name, self.version)
            if own
            else (node.name, node.entry, node.origin, definition.domain.axes)
        )
        if key not in model.shared:
            when = ", ".join(f"{c.name}: {c.raw}" for c in node.entry.when) if node.entry else ""
            if isinstance(value, Array):
                heading = node.name, f"{definition.title}. {when}".strip()
                style = model.blocks.file.entry(definition.unit)
                model.shared[key] = self._values(
                    self.version if own else "Data", value, heading, style
                )
            elif own:
                detail = "where its formula inherits" if definition.formula else ""
                one = Cell(
                    model.name(f"{self.version}_{node.name}{'_inherited' * bool(detail)}"), value
                )
                model.row(self.version, definition, detail, "parameter").cells[self.version] = one
                model.shared[key] = single(one.name)
            else:
                one = Cell(model.name(node.name), value)
                model.inputs.append(Row(definition, when, node.kind, {"": one}, node.origin))
                model.shared[key] = single(one.name)
            self._test(node, model.shared[key])
        return model.shared[key]

    def _test(self, node: Node, grid: Grid) -> None:
        if count := math.prod(map(len, grid.axes.values())):
            first, last = (
                grid.cell({a: own[end].item() for a, own in grid.axes.items()}) for end in (0, -1)
            )
            cells = f"{first}:{last.rpartition('!')[2]}" if grid.axes else first
            title = f"{node.name}, at {cells.replace('$', '')}" if grid.axes else cells
            self.model.tests.append(
                (title, validity.formula_for(node.definition.domain, cells, count))
            )

    def _values(self, owner: str, array: Array, heading: tuple[str, str], style: Any) -> Grid:
        if not array.data.size:
            return Grid(array.axes, lambda _: "NA()")
        read = _Reader(array)

        def write(sheet: Any, row: int, column: int, at: At) -> None:
            sheet.write(row, column, saved(read(at)), style)

        return self.model.blocks.add(owner, array.axes, heading, write)

    def formula(
        self,
        node: Node,
        basis: str,
        grid: Grid,
        value: Any,
        working: str = "",
        along: str | None = None,
    ) -> Grid:
        definition = node.definition
        detail = "; ".join(filter(None, [working, basis and f"given {basis}"]))
        if not grid.axes:
            name = self.model.name(
                f"{self.version}_{node.name}{'_step' * bool(working)}{'_given' * bool(basis)}"
            )
            row = self.model.row(self.version, definition, detail, node.kind)
            row.cells[self.version], row.working = (
                Cell(name, value, bare(grid.cell({}))),
                bool(working),
            )
            return single(name)
        known = not isinstance(value, Array) or (
            value.axes.keys() <= grid.axes.keys() and fits(grid, value.axes)
        )
        read = _Reader(value if known and not isinstance(value, Gap) else None)
        style = self.model.blocks.file.style(None if working else definition.unit)

        def write(sheet: Any, row: int, column: int, at: At) -> None:
            sheet.write_formula(row, column, bare(grid.cell(at)), style, saved(read(at)))

        heading = node.name, f"{definition.title}. {detail}".strip()
        return self.model.blocks.add(self.version, grid.axes, heading, write, along)

    def frozen(self, node: Node, basis: str) -> Cell:
        one = Cell(
            self.model.name(f"{self.version}_{node.name}"),
            node.value,
            literal(node.value),
            frozen=True,
        )
        self.model.row(self.version, node.definition, basis and f"given {basis}", "value").cells[
            self.version
        ] = one
        return one

    def frozen_array(self, node: Node) -> Grid:
        assert isinstance(node.value, Array)
        heading = node.name, f"{node.definition.title}. Values, which do not follow a change."
        return self._values(
            self.version, node.value, heading, self.model.blocks.file.frozen(node.definition.unit)
        )
