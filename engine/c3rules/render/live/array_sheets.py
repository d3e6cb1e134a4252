"""Arrays on sheets: side by side, each under its name, with its labels."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from c3rules.backends.spreadsheet.cells import At, Cells, every_label
from c3rules.core.arrays import Axes, module_of, short
from c3rules.core.errors import Error
from c3rules.filing.sheets import MOST_COLUMNS, letters
from c3rules.render.spreadsheet import Spreadsheet

MOST_CELLS = 5_000_000
_MOST_ROWS = 1_000_000
_TOP = 3

Write = Callable[[Any, int, int, At], None]
"""Fills one cell of a sheet, given its row, its column and its labels."""


class ArraySheets:
    def __init__(self, file: Spreadsheet) -> None:
        self.file, self.cells = file, 0
        self.sheets: dict[tuple[str, str], tuple[Any, int]] = {}
        """For an owner and a module, the sheet and its first free column."""

    def add(
        self,
        owner: str,
        axes: Axes,
        heading: tuple[str, str],
        write: Write,
        along: str | None = None,
    ) -> Cells:
        """The longest axis runs down and the next across, unless `along` needs one of those."""
        down, *rest = sorted(axes, key=lambda axis: -len(axes[axis]))
        across = along if along in rest else next(iter(rest), None)
        by_row = {axis: axes[axis] for axis in (*rest, down) if axis != across}
        rows = {tuple(at.values()): _TOP + n for n, at in enumerate(every_label(by_row))}
        labels = axes[across].tolist() if across else [None]
        key = owner, module_of(down)
        sheet, left = self.sheets.get(key) or (self._sheet(*key), 0)
        columns = {label: left + len(by_row) + n for n, label in enumerate(labels)}
        self.sheets[key] = sheet, (right := left + len(by_row) + len(labels) + 1)
        self.cells += len(rows) * len(labels)
        if self.cells > MOST_CELLS or len(rows) > _MOST_ROWS or right > MOST_COLUMNS:
            mend = "Name fewer versions, or write the report as .html."
            raise Error(f"The workbook would be too large: the most is {MOST_CELLS:,} cells.", mend)
        sheet.write(0, left, heading[0], self.file.style(bold=True))
        sheet.write(1, left, heading[1], self.file.style(italic=True))
        titles = [f"{short(across)} {label}" if across else "value" for label in labels]
        sheet.write_row(2, left, [*map(short, by_row), *titles], self.file.heading)
        for own, row in rows.items():
            sheet.write_row(row, left, own)
            for label, column in columns.items():
                write(
                    sheet, row, column, {**dict(zip(by_row, own, strict=True)), across or "": label}
                )

        def address(at: At) -> str:
            row = rows[tuple(at[axis] for axis in by_row)]
            return f"${letters(columns[at[across] if across else None])}${row + 1}"

        def span(axis: str, at: At) -> str | None:
            ends = (address({**at, axis: axes[axis][end].item()}) for end in (0, -1))
            return (
                f"'{sheet.name}'!{':'.join(ends)}"
                if axis in (down, across) and len(axes[axis])
                else None
            )

        return Cells(axes, lambda at: f"'{sheet.name}'!{address(at)}", span)

    def _sheet(self, owner: str, module: str) -> Any:
        sheet = self.file.sheet(owner, [], module)
        sheet.set_column(0, MOST_COLUMNS - 1, 15)
        sheet.freeze_panes(_TOP, 0)
        return sheet
