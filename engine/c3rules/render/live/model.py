"""The cells of a live workbook that hold one value each. Every one has a name."""

from __future__ import annotations

import re
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from c3rules.backends.spreadsheet.cells import Cells
from c3rules.render.live.array_sheets import ArraySheets
from c3rules.rulebook.definitions import Definition

_LIKE_AN_ADDRESS = re.compile(r"[0-9]|(r|c|rc)([0-9]|$)|[a-z]{1,3}[0-9]+$", re.IGNORECASE)
"""Excel refuses a name that is an A1 address, or that starts as an R1C1 address does."""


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


@dataclass(frozen=True, eq=False)
class Entry:
    """A cell or an array that a user may change, with its value as it was written."""

    definition: Definition
    cells: Cells
    value: Any


@dataclass
class Model:
    arrays: ArraySheets
    inputs: list[Row] = field(default_factory=list)
    rows: dict[tuple[str, str, int], Row] = field(default_factory=dict)
    entries: dict[Hashable, Entry] = field(default_factory=dict)
    frozen: dict[str, list[Hashable]] = field(default_factory=dict)
    """By the name of each flag that a frozen value still holds, the entries that it may rest on."""
    _names: set[str] = field(default_factory=set)

    def name(self, wanted: str) -> str:
        """A name that Excel allows, and that no other cell has."""
        stem = re.sub(r"[^A-Za-z0-9]", "_", wanted)[:200]
        name = stem = f"_{stem}" if _LIKE_AN_ADDRESS.match(stem) else stem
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
