"""How a text file is divided into rows and cells."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from c3rules.core.errors import Error, Place
from c3rules.filing.content import Content
from c3rules.filing.sheets import Row, is_number

STATED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
"""The line in which Excel lets a file state its delimiter."""
_LONGEST_LINE = 5_000_000


@dataclass(frozen=True)
class Dialect:
    content: Content
    encoding: str
    delimiter: str

    def rows(self) -> Iterator[Row]:
        with io.TextIOWrapper(self.content.open(), self.encoding, "replace", newline="") as text:
            reader = csv.reader(
                self._lines(text), delimiter=self.delimiter, skipinitialspace=True, strict=True
            )
            line = 0
            try:
                for cells in reader:
                    if reader.line_num > line + 1 and self._has_swallowed_a_row(cells):
                        raise self._open_quote(line + 1)
                    line = reader.line_num
                    yield line, cells
            except csv.Error as error:
                if reader.line_num > line + 1 or re.search("expected", str(error)):
                    raise self._open_quote(line + 1) from None
                place = Place(str(self.content.path), reader.line_num)
                raise Error(
                    f"This is not a CSV file: {error}.", "Save it again as CSV.", place
                ) from None

    def _has_swallowed_a_row(self, cells: Sequence[str]) -> bool:
        """Whether a cell that runs over several lines holds what looks like a row of its own."""
        for column, cell in enumerate(cells):
            lines = [own.split(self.delimiter) for own in cell.splitlines()[1:]]
            for index, parts in enumerate(lines, 1):
                width = column + 1 if index == len(lines) else len(cells)
                if 1 < len(parts) == width and any(map(is_number, parts)):
                    return True
        first = cells[0].splitlines()[0].split(self.delimiter) if cells[0] else []
        return 1 < len(first) == len(cells) and any(map(is_number, first))

    def _open_quote(self, line: int) -> Error:
        return Error(
            "A quote opens a cell on this line, and does not close at that cell's end.",
            'Rows would be lost in it. Write the file again, with "" for a quote inside a cell.',
            Place(str(self.content.path), line),
        )

    def _lines(self, text: io.TextIOWrapper) -> Iterator[str]:
        for line in iter(partial(text.readline, _LONGEST_LINE), ""):
            if len(line) == _LONGEST_LINE or "\0" in line:
                raise csv.Error("it is not lines of text")
            if self.delimiter == " ":
                line = line.strip(" \r\n") + "\n"
            yield "\n" if STATED.fullmatch(line) else line.rstrip("\x1a")
