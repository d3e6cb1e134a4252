"""The cells of a live workbook that hold one value each. Every one has a name."""

from __future__ import annotations

import re
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from c3rules.render.live.blocks import Blocks
from c3rules.render.live.grids import Grid
from c3rules.rulebook.definitions import Definition


@dataclass
class Cell:
    name: str
    value: Any
    formula: str | None = None
    """None where a user may type another value."""
    frozen: bool = False


@dataclass
class Row:
    definition: Definition
    detail: str
    """The run that an input is for, or the basis on which a rule is repeated."""
    kind: str
    cells: dict[str, Cell] = field(default_factory=dict)
    """By version. An input has one cell, for all of them."""
    origin: str = ""
    working: bool = False


@dataclass
class Model:
    blocks: Blocks
    inputs: list[Row] = field(default_factory=list)
    rows: dict[tuple[str, str, int], Row] = field(default_factory=dict)
    shared: dict[Hashable, Grid] = field(default_factory=dict)
    """The filing's values, which all versions read."""
    tests: list[tuple[str, str]] = field(default_factory=list)
    """For each cell or block that a user may change, its name and a test of it."""
    _names: set[str] = field(default_factory=set)

    def name(self, wanted: str) -> str:
        """A name that Excel allows, and that no other cell has."""
        stem = re.sub(r"[^A-Za-z0-9]", "_", wanted)[:200]
        name = stem = stem if stem[0].isalpha() else f"_{stem}"
        number = 1
        while name.lower() in self._names:
            name = f"{stem}_{(number := number + 1)}"
        self._names.add(name.lower())
        return name

    def row(self, version: str, definition: Definition, detail: str, kind: str) -> Row:
        """The first row for a name on this basis in which the version has no cell yet."""
        number = 0
        while True:
            key = definition.name, detail, number
            row = self.rows.setdefault(key, Row(definition, detail, kind))
            if version not in row.cells:
                return row
            number += 1
