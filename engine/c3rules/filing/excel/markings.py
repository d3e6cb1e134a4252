"""What a sheet holds besides its values, which Calamine does not report."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from xml.etree import ElementTree

from c3rules.filing.addresses import CellRange

UNSAVED = "#UNSAVED"
"""Stands for a formula that has no saved value."""

ERROR_CODES = {
    0x00: "#NULL!",
    0x07: "#DIV/0!",
    0x0F: "#VALUE!",
    0x17: "#REF!",
    0x1D: "#NAME?",
    0x24: "#NUM!",
    0x2A: "#N/A",
}


@dataclass
class Markings:
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    """By line and column. Each would otherwise pass for an empty cell or a zero."""
    merged: list[CellRange] = field(default_factory=list)
    hidden_lines: set[int] = field(default_factory=set)
    uncalculated: list[CellRange] = field(default_factory=list)
    """Array formulas whose zeros only hold a place."""
    strays: list[str] = field(default_factory=list)
    """Cells so far from the rest that they are not loaded."""
    span: int = 0
    """The count of cells from A1 to the last row and the last column that are used."""
    rewritten: bytes | None = None
    """The workbook to give Calamine, where it cannot take the one that was saved."""


class Archive:
    """The parts of a workbook, whichever slash and case the program that saved it used."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._names

    def read(self, part: str) -> bytes:
        return self._archive.read(self._names[part.lower()])

    def linked_part(self, workbook: str, link: str | None) -> str:
        links = ElementTree.fromstring(self.read(f"xl/_rels/{workbook}.rels"))
        target = {one.get("Id"): one.get("Target", "") for one in links}[link].replace("\\", "/")
        return target[1:] if target.startswith("/") else f"xl/{target}"

    def rewritten(self, changed: Mapping[str, bytes]) -> bytes:
        parts = {part.lower(): content for part, content in changed.items()}
        with zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
            for part, name in self._names.items():
                copy.writestr(name.replace("\\", "/"), parts.get(part) or self.read(part))
        return stream.getvalue()
