"""Arrays on sheets: side by side, each under its name, with its labels."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import partial
from itertools import compress, zip_longest
from operator import itemgetter
from typing import Any

import numpy as np

from c3rules.backends.spreadsheet.cells import At, Cells, bare, every_label
from c3rules.core.arrays import Array, Axes, aligned, located, module_of, short
from c3rules.core.choices import CODE, words
from c3rules.core.errors import Error
from c3rules.core.progress import Progress, counting
from c3rules.filing.addresses import letters
from c3rules.filing.sheets import MOST_COLUMNS
from c3rules.render.live.streaming import Saved, formula_cell, value_cell, with_rows
from c3rules.render.spreadsheet import Spreadsheet

MOST_CELLS = 5_000_000
_MOST_ROWS = 1_000_000
_TOP = 3
_CELLS_BETWEEN_REPORTS = 20_000


def saved(value: Any) -> Saved:
    """A value as it is stored in a cell, or beside a formula."""
    if isinstance(value, float | Fraction):
        return float(value)
    if isinstance(value, date):
        return (value - date(1899, 12, 30)).days
    return value if isinstance(value, bool | str | int) else ""


@dataclass(frozen=True)
class Contents:
    value: Any
    """An array along some of the axes, one value for every cell, or None."""
    style: Any
    formulas: Cells | None = None


@dataclass(frozen=True)
class _Block:
    """One array, with its labels in the columns from `left`."""

    by_row: Axes
    across: Axes
    left: int
    contents: Contents

    @property
    def height(self) -> int:
        return math.prod(map(len, self.by_row.values()))

    @property
    def columns(self) -> range:
        first = self.left + len(self.by_row)
        return range(first, first + math.prod(map(len, self.across.values())))

    def _values(self) -> Any:
        value, axes = self.contents.value, {**self.by_row, **self.across}
        data = aligned(value, axes) if isinstance(value, Array) else np.array(value, object)
        data = words(data) if data.dtype == CODE else data
        return np.broadcast_to(data, [*map(len, axes.values())]).reshape(self.height, -1)

    def rows(self, styles: Mapping[str, str]) -> Iterator[str]:
        """The XML of each row's labels and cells."""
        margin = [letters(column) for column in range(self.left, self.columns.start)]
        columns = dict(zip(map(letters, self.columns), every_label(self.across), strict=True))
        style, formulas = styles[f"{next(iter(columns))}{_TOP + 1}"], self.contents.formulas
        for row, (at, values) in enumerate(
            zip(every_label(self.by_row), self._values(), strict=True), _TOP + 1
        ):
            cells = [
                value_cell(f"{column}{row}", "", label)
                for column, label in zip(margin, at.values(), strict=True)
            ]
            for (column, own), value in zip(columns.items(), values.tolist(), strict=True):
                if formulas:
                    formula = bare(formulas.cell(at | own))
                    cells.append(formula_cell(f"{column}{row}", style, formula, saved(value)))
                else:
                    cells.append(value_cell(f"{column}{row}", style, saved(value)))
            yield "".join(cells)


@dataclass
class _Sheet:
    worksheet: Any
    blocks: list[_Block] = field(default_factory=list)

    @property
    def first_free_column(self) -> int:
        return self.blocks[-1].columns.stop + 1 if self.blocks else 0


class ArraySheets:
    """Gives each array its place at once, and writes its cells when the workbook is finished."""

    def __init__(self, file: Spreadsheet) -> None:
        self.file, self.cells, self._written = file, 0, 0
        self._sheets: dict[tuple[str, str], _Sheet] = {}
        """By owner and module."""

    def add(
        self,
        owner: str,
        axes: Axes,
        heading: tuple[str, str],
        contents: Contents,
        along: str | None = None,
    ) -> Cells:
        """The longest axis runs down and the next across, unless `along` needs one of those."""
        down, *rest = sorted(axes, key=lambda axis: -len(axes[axis]))
        across = along if along in rest else next(iter(rest), None)
        by_row = {axis: axes[axis] for axis in (*rest, down) if axis != across}
        sheet = self._sheet(owner, module_of(down))
        block = _Block(
            by_row, {across: axes[across]} if across else {}, sheet.first_free_column, contents
        )
        self.cells += block.height * len(block.columns)
        too_wide = block.columns.stop >= MOST_COLUMNS
        if self.cells > MOST_CELLS or block.height > _MOST_ROWS or too_wide:
            mend = "Name fewer versions, or write the report as .html."
            raise Error(f"The workbook would be too large: the most is {MOST_CELLS:,} cells.", mend)
        sheet.blocks.append(block)
        self._frame(sheet.worksheet, block, heading)
        labels = axes[across].tolist() if across else [None]
        columns = dict(zip(labels, map(letters, block.columns), strict=True))
        row_labels, prefix = itemgetter(*by_row), f"'{sheet.worksheet.name}'!"
        rows = {row_labels(at): row for row, at in enumerate(every_label(by_row), _TOP + 1)}

        def address(at: At) -> str:
            return f"{prefix}${columns[at[across] if across else None]}${rows[row_labels(at)]}"

        def span(axis: str, at: At) -> str | None:
            if axis not in (down, across):
                return None
            first, last = (address({**at, axis: axes[axis][end].item()}) for end in (0, -1))
            return f"{first}:{last.removeprefix(prefix)}"

        return Cells(axes, address, span)

    def _sheet(self, owner: str, module: str) -> _Sheet:
        if (owner, module) not in self._sheets:
            worksheet = self.file.sheet(owner, [], module)
            worksheet.set_column(0, MOST_COLUMNS - 1, 15)
            worksheet.freeze_panes(_TOP, 0)
            self._sheets[owner, module] = _Sheet(worksheet)
        return self._sheets[owner, module]

    def _frame(self, worksheet: Any, block: _Block, heading: tuple[str, str]) -> None:
        """The headings, and blank corners, which give the array's style and the sheet's extent."""
        worksheet.write(0, block.left, heading[0], self.file.style(bold=True))
        worksheet.write(1, block.left, heading[1], self.file.style(italic=True))
        for column, (axis, labels) in enumerate(block.by_row.items(), block.left):
            side = "right" if labels.dtype.kind == "i" else "left"
            worksheet.write(2, column, short(axis), self.file.heading(side))
        titles = [located(at) or "value" for at in every_label(block.across)]
        worksheet.write_row(2, block.columns.start, titles, self.file.heading("right"))
        for row, column in (_TOP, block.columns[0]), (_TOP + block.height - 1, block.columns[-1]):
            worksheet.write_blank(row, column, None, block.contents.style)

    def finished(self) -> bytes:
        """The content of the whole workbook."""
        position = self.file.book.worksheets().index
        with counting("Cells") as progress:
            sheets = {
                position(sheet.worksheet): partial(self._rows, sheet, progress)
                for sheet in self._sheets.values()
            }
            return with_rows(self.file.content(), sheets, _TOP)

    def _rows(self, sheet: _Sheet, progress: Progress, styles: Mapping[str, str]) -> Iterator[str]:
        widths = [len(block.columns) for block in sheet.blocks]
        for parts in zip_longest(*(block.rows(styles) for block in sheet.blocks), fillvalue=""):
            yield "".join(parts)
            before = self._written // _CELLS_BETWEEN_REPORTS
            self._written += sum(compress(widths, parts))
            if self._written // _CELLS_BETWEEN_REPORTS > before or self._written == self.cells:
                progress(self._written, self.cells)
