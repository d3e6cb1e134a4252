"""How a text file is divided into rows and cells."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from c3rules.core.errors import Error, Place
from c3rules.core.files import opened
from c3rules.filing.sheets import Row

STATED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
"""The line in which Excel lets a file state its delimiter."""
_LONGEST_LINE = 5_000_000


@dataclass(frozen=True)
class Dialect:
    path: Path
    encoding: str
    delimiter: str

    def rows(self) -> Iterator[Row]:
        with io.TextIOWrapper(opened(self.path), self.encoding, "replace", newline="") as text:
            reader = csv.reader(
                self._lines(text), delimiter=self.delimiter, skipinitialspace=True, strict=True
            )
            try:
                for cells in reader:
                    yield reader.line_num, cells
            except csv.Error as error:
                place = Place(str(self.path), reader.line_num)
                raise Error(
                    f"This is not a CSV file: {error}.", "Save it again as CSV.", place
                ) from None

    def _lines(self, text: io.TextIOWrapper) -> Iterator[str]:
        for line in iter(partial(text.readline, _LONGEST_LINE), ""):
            if len(line) == _LONGEST_LINE or "\0" in line:
                raise csv.Error("it is not lines of text")
            yield "\n" if STATED.fullmatch(line) else line.rstrip("\x1a")
