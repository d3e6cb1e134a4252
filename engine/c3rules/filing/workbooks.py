"""Excel workbooks: their sheets as rows, with each cell that has no true value marked."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from c3rules.core.errors import Error, Place, listed
from c3rules.core.files import read_bytes
from c3rules.filing.options import Options
from c3rules.filing.sheets import RawSheet, Sheet

SUFFIXES = (".xlsx", ".xlsm", ".xls")
MOST_UNPACKED = 1_000_000_000
MOST_INFLATION = 200
MOST_CELLS = 30_000_000
"""From A1 to the last row and the last column that are used."""

UNSAVED = "#UNSAVED"
"""Stands for a formula that has no saved value."""

_REFERENCE = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br="([A-Z]{1,3})([0-9]+)"[^>]*(?<!/)>')
_ODD_CELL = re.compile(
    rb'<(?:\w+:)?c(?=[^>]*\br="([A-Z]{1,3})([0-9]+)")(?=[^>]*\bt="e"|[^>]*><(?:\w+:)?f\b)'
    rb"([^>]*)(?<!/)>(.{0,9000}?)</(?:\w+:)?c>",
    re.DOTALL,
)
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]*)<")


class Workbook:
    def __init__(self, path: Path) -> None:
        from python_calamine import CalamineError, CalamineWorkbook

        self.path = path
        self._faults = (
            CalamineError,
            zipfile.BadZipFile,
            zlib.error,
            ElementTree.ParseError,
            KeyError,
            OSError,
            EOFError,
            NotImplementedError,
        )
        content = read_bytes(path)
        try:
            self._zip = self._unpacked(content) if content.startswith(b"PK") else None
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        except self._faults as error:
            raise self._unreadable(error) from None
        self.names: list[str] = self._book.sheet_names

    def _unreadable(self, error: BaseException) -> Error:
        mend = "Save it again from Excel, with no password."
        return Error(f"{self.path} is not a workbook: {error}.", mend)

    def _unpacked(self, content: bytes) -> zipfile.ZipFile:
        archive = zipfile.ZipFile(io.BytesIO(content))
        size = sum(member.file_size for member in archive.infolist())
        if size > min(MOST_UNPACKED, max(50_000_000, MOST_INFLATION * len(content))):
            mend = "Save the sheets that are needed as CSV or Parquet."
            raise Error(
                f"This workbook unpacks to {size:,} bytes, which is too much.",
                mend,
                Place(str(self.path)),
            )
        if damaged := archive.testzip():  # This also finds a part that understates its size.
            raise zipfile.BadZipFile(f"{damaged} is damaged")
        return archive

    def choose(self, sheet: str | None) -> str:
        found = [name for name in self.names if sheet is None or name.lower() == sheet.lower()]
        if len(found) != 1:
            mend = f"Add sheet: and one of {listed(self.names, 'or')}."
            message = f"has no sheet {sheet}." if sheet else "has several sheets."
            raise Error(f"{self.path.name} {message}", mend)
        return found[0]

    def rows(self, sheet: str) -> list[list[Any]]:
        try:
            marks = list(self._marks(self._zip, sheet)) if self._zip else []
            rows: list[list[Any]] = self._book.get_sheet_by_name(sheet).to_python(
                skip_empty_area=False
            )
        except self._faults as error:
            raise self._unreadable(error) from None
        for row, column, mark in marks:
            rows += [[] for _ in range(row + 1 - len(rows))]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = mark
        width = max(map(len, rows), default=0)
        return [row if len(row) == width else [*row, *[""] * (width - len(row))] for row in rows]

    def _marks(self, archive: zipfile.ZipFile, sheet: str) -> Iterator[tuple[int, int, str]]:
        """The cells with an error or an unsaved formula, which would pass for empty or for zero."""
        book = archive.read("xl/workbook.xml")
        xml = archive.read(_part(archive, book, sheet))
        last_row, columns = 0, {b"A"}
        for cell in _REFERENCE.finditer(xml):
            columns.add(cell[1])
            last_row = max(last_row, int(cell[2]))
        if last_row * max(map(_number, columns)) > MOST_CELLS:
            mend = "Clear the stray cells, or save the sheet as CSV."
            raise Error(
                f"This sheet spans over {MOST_CELLS:,} cells.", mend, Place(self.title(sheet))
            )
        never_calculated = re.search(rb'fullCalcOnLoad="(1|true)"', book)
        for column, row, attributes, body in _ODD_CELL.findall(xml):
            saved = found[1] if (found := _VALUE.search(body)) else b""
            if b't="e"' in attributes:
                yield int(row) - 1, _number(column) - 1, saved.decode(errors="replace") or "#N/A"
            elif (not saved and b't="str"' not in attributes) or (
                never_calculated and saved == b"0"
            ):
                yield int(row) - 1, _number(column) - 1, UNSAVED

    def title(self, sheet: str) -> str:
        return f"{self.path}, sheet {sheet}"

    def sheet(self, options: Options) -> Sheet:
        name = self.choose(options.sheet)
        rows = self.rows(name)
        raw = RawSheet.of(self.title(name), lambda: enumerate(rows, 1), header=options.header)
        return raw.sheet(options.mark or ".", lettered=True)


def _part(archive: zipfile.ZipFile, book: bytes, sheet: str) -> str:
    """The name in the archive of a sheet's XML."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    sheets = {one.get("name"): one for one in ElementTree.fromstring(book).iterfind(".//{*}sheet")}
    link = next((value for key, value in sheets[sheet].items() if key.endswith("}id")), None)
    target = targets[link]
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
