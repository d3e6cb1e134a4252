"""A grid of cells under a row of headings, from a CSV file, a workbook or a data frame."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from c3rules.core.errors import Error, Place, listed
from c3rules.core.files import read_bytes, read_text


@dataclass(frozen=True)
class Sheet:
    name: str
    headings: Sequence[str]
    columns: Sequence[Sequence[Any]]
    lines: Sequence[int]
    """The number that each row has in its file."""

    def place(self, row: int, column: int | None = None) -> Place:
        cells = ",".join(str(cells[row]) for cells in self.columns[:20])
        detail = "" if column is None else f"column {self.headings[column]}"
        place = Place(self.name, self.lines[row], (cells,), detail=detail)
        return place if column is None else place.at(str(self.columns[column][row]) or "\n")


def from_file(path: Path, sheet: str | None) -> Sheet:
    if path.suffix.lower() in (".xlsx", ".xlsm", ".xls"):
        return _from_workbook(path, sheet)
    if sheet is not None:
        raise Error(f"{path.name} is not a workbook, so it has no sheets.", "Remove sheet.")
    reader = csv.reader(io.StringIO(read_text(path), newline=""))
    try:
        return _from_rows(str(path), [(reader.line_num, row) for row in reader])
    except csv.Error as error:
        place = Place(str(path), reader.line_num)
        raise Error(f"This is not a CSV file: {error}.", "Save it again as CSV.", place) from None


def _from_workbook(path: Path, sheet: str | None) -> Sheet:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(read_bytes(path)))
        if sheet is None and len(book.sheet_names) == 1:
            sheet = book.sheet_names[0]
        if sheet not in book.sheet_names:
            mend = f"Add sheet: and one of {listed(book.sheet_names, 'or')}."
            raise Error(f"{path.name} has no sheet {sheet}." if sheet else "Which sheet?", mend)
        rows = book.get_sheet_by_name(str(sheet)).to_python(skip_empty_area=False)
    except CalamineError as error:
        raise Error(f"{path} is not a workbook: {error}.", "Save it again from Excel.") from None
    return _from_rows(f"{path}, sheet {sheet}", list(enumerate(rows, 1)))


def _from_rows(name: str, numbered: Sequence[tuple[int, Sequence[Any]]]) -> Sheet:
    rows = [(line, row) for line, row in numbered if any(str(cell).strip() for cell in row)]
    if len(rows) < 2:
        raise Error("This file has no data.", "Give a row of headings, then the rows.", Place(name))
    (_, headings), body = rows[0], rows[1:]
    if len(headings) == 1:  # With no labels, a blank line is an empty cell.
        body = [(n, row or [""]) for n, row in numbered if rows[0][0] < n <= rows[-1][0]]
    for line, row in body:
        if len(row) != len(headings):
            raise Error(
                f"This row has {len(row)} cells, and there are {len(headings)} headings.",
                "Put quotes around a number with thousands separators, and fill every cell.",
                Place(name, line, (",".join(map(str, row)),)),
            )
    columns = zip(headings, zip(*(row for _, row in body), strict=True), strict=True)
    kept = [(str(head).strip(), cells) for head, cells in columns if head != "" or any(cells)]
    return Sheet(name, [h for h, _ in kept], [c for _, c in kept], [line for line, _ in body])


def is_frame(value: object) -> bool:
    """Whether it is a data frame or series, of pandas or of a library like it."""
    return hasattr(value, "columns") or hasattr(value, "to_frame")


def from_frame(frame: Any, name: str) -> Sheet:
    if hasattr(frame, "to_frame"):
        frame = frame.to_frame("value")
    if (index := getattr(frame, "index", None)) is not None:
        if any(index.names):
            frame = frame.reset_index()
        elif list(index) != list(range(len(index))):
            raise Error(
                "This data frame has an index with no name, which may or may not hold its labels.",
                "Name the index after its axis, or call reset_index(drop=True).",
            )
    if not len(frame):
        raise Error("This data frame has no rows.", "Give it the company's data.")
    columns = [frame[heading].to_numpy() for heading in frame.columns]
    return Sheet(name, [str(h) for h in frame.columns], columns, range(1, len(frame) + 1))
