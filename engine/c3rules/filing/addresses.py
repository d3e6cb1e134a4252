"""Cells and ranges as a spreadsheet writes them, such as B4 and B4:D1004."""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass

from c3rules.core.errors import Error

_RANGE = re.compile(r"([A-Z]{1,3})([1-9][0-9]*):([A-Z]{1,3})([1-9][0-9]*)?")


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def column_index(column: str) -> int:
    """From 0, for column A."""
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(column[::-1])) - 1


@dataclass(frozen=True)
class CellRange:
    """Lines count from 1 and columns from 0. Both ends are included."""

    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        return f"{letters(self.left)}{self.top}:{letters(self.right)}{self.bottom}"

    @classmethod
    def parse(cls, text: str) -> CellRange:
        """With no last line, as in B4:D, it runs to the end of the sheet."""
        if found := _RANGE.fullmatch(re.sub(r"[$ ]", "", text.upper())):
            left, top, right, bottom = found.groups()
            cells = cls(
                int(top), column_index(left), int(bottom or sys.maxsize), column_index(right)
            )
            if cells.top <= cells.bottom and cells.left <= cells.right:
                return cells
        mend = "Write its first and last cells, with the headings, as in B4:D1004."
        raise Error(f"{text} is not a range of cells.", mend)
